"""A girder that is loaded in stages, with or without a slab: 4.4(3), Note."""
