"""The keys of all topics."""

from ..design.values.keys import keys_of
from .library import SCREW, TABLES

KEYS = keys_of(SCREW, list(TABLES))
