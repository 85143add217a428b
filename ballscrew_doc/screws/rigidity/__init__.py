"""Static axial rigidity."""
