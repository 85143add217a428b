"""The parts of a dossier, and the whole."""
