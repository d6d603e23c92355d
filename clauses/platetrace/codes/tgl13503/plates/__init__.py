"""TGL 13503/01, sections 16 to 18: plates and shells."""
