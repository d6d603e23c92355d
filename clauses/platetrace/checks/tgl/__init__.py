"""The checks to TGL 13503."""
