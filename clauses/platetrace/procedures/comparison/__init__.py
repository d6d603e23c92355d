"""One panel by EN 1993-1-5 and by TGL 13503/01, and why the results differ."""
