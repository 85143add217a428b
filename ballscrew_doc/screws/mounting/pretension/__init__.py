"""The force in a shaft between two fixed ends: by pretension, and by warming."""
