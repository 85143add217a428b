"""A document as a Word file, with Word's own headings, tables and equations."""
