"""Linear differential equations, solved as a textbook solves them."""
