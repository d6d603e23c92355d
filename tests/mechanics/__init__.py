"""Tools for tests that rest on mechanics and invariants, and not on a reading of the standards."""
