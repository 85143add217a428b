"""Life, static safety and speed of the fixed bearing."""
