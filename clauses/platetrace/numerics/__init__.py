"""Solvers on plain numbers, and their results on a sheet. They know no standard."""
