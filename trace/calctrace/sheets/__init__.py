"""The sheet that a calculation writes on, and what a check declares."""
