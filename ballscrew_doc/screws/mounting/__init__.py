"""How the shaft is held: pretension, the fixed bearing, lost motion and vibration."""
