"""What the name of a phase or a move says of its direction."""

import re

_UP = re.compile(r"(?i)\b(?:lift\w*|rais\w+|hoist\w*|up(?:wards?)?|(?:an)?heben|aufwärts|hoch)\b")
_DOWN = re.compile(r"(?i)\b(?:lower(?:ing)?|down(?:wards?)?|descend\w*|(?:ab)?senken|abwärts|runter)\b")
_NO_DIRECTION = re.compile(r"(?i)\b(?:pick|set|put|slow|speed|ramp|warm|start|back|cool|clean|line)[ -]?(?:up|down)")


def named_direction(name: object) -> int:
    """1 for up, -1 for down, else 0."""
    words = _NO_DIRECTION.sub("", str(name)[:200])
    return bool(_UP.search(words)) - bool(_DOWN.search(words))
