"""The model that the topic files fill. A chapter uses results of earlier chapters only."""

from ..core.model import Model
from . import reserved

SCREW = Model(reserved=frozenset(reserved.SYMBOLS.split()), reserved_checks=frozenset(reserved.CHECKS.split()))

GEOMETRY = SCREW.topic("geometry", "Geometry", "Geometrie")
DUTY = SCREW.topic("duty", "Duty cycle", "Lastkollektiv")
PRELOAD = SCREW.topic("preload", "Preload", "Vorspannung")
LIFE = SCREW.topic("life", "Life", "Lebensdauer")
LIMITS = SCREW.topic("limits", "Speed and load limits", "Drehzahl- und Belastungsgrenzen")
DRIVE = SCREW.topic("drive", "Drive", "Antrieb")
ACCURACY = SCREW.topic("accuracy", "Accuracy", "Genauigkeit")
MEASUREMENT = SCREW.topic("measurement", "Lead measurement", "Steigungsmessung")
RIGIDITY = SCREW.topic("rigidity", "Static axial rigidity", "Statische axiale Steifigkeit")
