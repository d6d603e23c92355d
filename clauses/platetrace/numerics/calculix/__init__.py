"""A shell model of a panel for CalculiX, on plain numbers in N and mm."""
