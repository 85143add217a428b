"""Questions about a design beyond its dossier: solve, sweep, select and explain."""
