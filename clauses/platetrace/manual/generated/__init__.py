"""Pages that are written from the program's declarations at each build, so none can be outdated."""
