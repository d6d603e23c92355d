"""A girder by reduced stresses: each plate of the unbuckled section by section 10."""
