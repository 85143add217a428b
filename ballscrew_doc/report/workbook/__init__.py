"""A calculation as a spreadsheet with live formulas."""
