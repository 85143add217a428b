"""A sheet in Markdown: a second way to write the entries of a design."""
