"""Bridges in service, by EN 1993-2."""
