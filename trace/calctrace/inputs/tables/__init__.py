"""Tables of loads: their files, layout, columns and cells."""
