"""What a sheet says, written through a `Writer` and so the same in every format."""
