"""Looking at finished dossiers: audit and diff."""
