"""The claims about the library as a whole, and the record of all outcomes."""
