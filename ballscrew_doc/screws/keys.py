"""The keys of all topics."""

from ..design.keys import keys_of
from . import SCREW
from .library import TABLES

KEYS = keys_of(SCREW, list(TABLES))
