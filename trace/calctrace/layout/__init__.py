"""What stands where on a sheet, and how briefly. It is decided here for every format."""
