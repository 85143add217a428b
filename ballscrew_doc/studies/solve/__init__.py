"""Finding the input that gives a result."""
