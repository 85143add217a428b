"""A design whose words say "vertical", and whose keys do not."""

import re

from ...core.words.text import Text
from ...design.entries import Entries
from ..load.motion.symbols import orientation, theta_axis

_RISES = re.compile(
    r"(?i)\b(?:verti[ck]al\w*|senkrecht\w*|lift(?:s|er|ing)?|hoist|elevator|jack|inclined|geneigt\w*"
    r"|hub(?:achse|tisch|werk|säule|bühne|einheit)|z[- ]?(?:axis|achse))\b"
)
_IS_LEVEL = re.compile(r"(?i)horizontal|waagerecht|lathe|drehmaschine|\b[xy][- ]?(?:axis|achse)")
_IS_VERTICAL = re.compile(r"(?i)\b(?:verti[ck]al(?:e[rs]?|achse)?|senkrechte?[rs]?)\b(?! (?:mill|machin|fräs|bearb))")
_NEARLY_LEVEL = 0.03  # rad; so is a right angle in radians that was typed as degrees
_TAKEN_AS_LEVEL = Text(
    "{key} says “{word}”, but the axis is taken as horizontal or nearly so, with no weight to lift. If it rises, give "
    'duty.motion.orientation as "vertical", or as its angle from the level.',
    "{key} nennt „{word}“, aber die Achse gilt als (fast) horizontal, ohne Gewicht, das zu heben wäre. Steigt "
    'sie an, duty.motion.orientation als "vertical" oder als Winkel zur Waagerechten angeben.',
)


def warn_of_a_lift_in_words_alone(entries: Entries) -> None:
    typed = next((entries.given[item].value for item in (orientation, theta_axis) if item in entries.given), 0)
    is_named = isinstance(typed, str)
    if typed != "horizontal" if is_named else abs(typed) > _NEARLY_LEVEL:
        return
    for key in ("project.title", "project.notes"):
        words = entries.texts.get(key, "")
        if _IS_LEVEL.search(words):
            return
        if found := (_IS_VERTICAL if is_named else _RISES).search(words):  # the screw of a scissor lift may lie level
            entries.reading.warnings.append(_TAKEN_AS_LEVEL(key=key, word=found[0]))
            return
