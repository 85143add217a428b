"""The keys of all topics."""

from ..design.values.keys import keys_of
from . import SCREW
from .shared.chapters import TABLES

KEYS = keys_of(SCREW, list(TABLES))
