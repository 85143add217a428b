"""Linear guides: the load on each block, and the life and the static safety of the worst."""
