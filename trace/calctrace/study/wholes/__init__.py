"""The studies of a case whose parts are cases of other checks."""
