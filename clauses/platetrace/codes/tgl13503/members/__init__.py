"""TGL 13503/01, sections 2 to 15: members."""
