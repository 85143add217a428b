"""The screw's diameters, lead and material."""
