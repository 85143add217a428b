"""A model at work: one calculation, many at once, and what follows from them."""
