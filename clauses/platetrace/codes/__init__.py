"""What the standards state. A code imports no procedure, and the base standard no annex."""
