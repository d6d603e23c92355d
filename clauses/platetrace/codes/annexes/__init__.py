"""The national annexes: their values, and their rule books."""
