"""The library for ball and roller screws. `library.py` lists its topics."""
