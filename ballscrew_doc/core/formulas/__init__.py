"""A formula as a tree: parsed, checked for its dimension, evaluated."""
