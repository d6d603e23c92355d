"""A girder in service: the breathing of its web, and the limits on its stresses."""
