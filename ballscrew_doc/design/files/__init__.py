"""Bytes from a folder or a dossier become text, TOML or a picture."""
