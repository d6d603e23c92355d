"""A plate girder or box girder."""
