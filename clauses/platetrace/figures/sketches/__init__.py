"""Small drawings that a clause places among its steps. They know sections, and no procedure."""
