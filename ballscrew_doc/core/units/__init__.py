"""Units: their names, spelling, factors and dimensions."""
