"""Numerical methods. They know plain numbers alone. Only `model` is quick to import."""
