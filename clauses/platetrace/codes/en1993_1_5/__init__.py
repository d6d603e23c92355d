"""EN 1993-1-5:2006 + AC:2009 and its national annexes, a module for each subject."""
