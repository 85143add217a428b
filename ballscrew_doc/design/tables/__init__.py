"""CSV and XLSX tables, with an account of what was read."""
