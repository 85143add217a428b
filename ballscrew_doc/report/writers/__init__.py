"""A document as HTML, LaTeX or PDF, and onto the disk."""
