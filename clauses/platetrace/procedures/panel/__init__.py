"""A panel with its stiffeners."""
