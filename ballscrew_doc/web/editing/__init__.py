"""A design as the form reads and changes it. The text of the file stays the one truth."""
