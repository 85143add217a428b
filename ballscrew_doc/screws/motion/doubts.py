"""A design whose words say "vertical", and whose keys do not."""

import re

from ...core.words.text import Text
from ...design.entries import Entries
from .symbols import orientation, theta_axis

_RISES = re.compile(
    r"(?i)\b(?:verti[ck]al\w*|senkrecht\w*|lift(?:s|er|ing)?|hoist|elevator|jack|inclined|geneigt\w*"
    r"|hub(?:achse|tisch|werk|säule|bühne|einheit)|z[- ]?(?:axis|achse))\b"
)
_IS_LEVEL = re.compile(r"(?i)horizontal|waagerecht|lathe|drehmaschine|\b[xy][- ]?(?:axis|achse)")
_TAKEN_AS_LEVEL = Text(
    "{key} says “{word}”, but duty.motion.orientation is not given. The axis is taken as horizontal, with no weight to "
    "lift or hold.",
    "{key} nennt „{word}“, aber duty.motion.orientation fehlt. Die Achse gilt als horizontal, ohne Gewicht, das zu "
    "heben oder zu halten wäre.",
)


def warn_of_a_lift_in_words_alone(entries: Entries) -> None:
    if entries.given.keys() & {orientation, theta_axis}:
        return
    for key in ("project.title", "project.notes"):
        words = entries.texts.get(key, "")
        if _IS_LEVEL.search(words):
            return
        if found := _RISES.search(words):
            entries.reading.warnings.append(_TAKEN_AS_LEVEL(key=key, word=found[0]))
            return
