"""What EN 1993-1-5 takes from EN 1993-1-1."""
