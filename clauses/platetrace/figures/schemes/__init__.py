"""What a check's inputs mean, where it has no section to draw. They are not to scale."""
