"""The checks to EN 1993-1-5."""
