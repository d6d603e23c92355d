"""A whole girder over several spans: its panels, their forces, and the worst of each."""
