"""Single rules of EN 1993-2. Its text was not at hand, so each is to be confirmed."""
