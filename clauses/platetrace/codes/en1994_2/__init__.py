"""Single rules of EN 1994-2. Its text was not at hand, so each is to be confirmed."""
