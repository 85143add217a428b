"""A cycle of several moves, with payloads and dwells."""
