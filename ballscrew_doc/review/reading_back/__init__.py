"""Pages that cannot be drawn again are read back instead, and held against the document that they should show."""
