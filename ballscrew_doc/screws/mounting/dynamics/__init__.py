"""Lost motion, the axial natural frequency, and the stress and sag of the shaft."""
