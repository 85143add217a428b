"""The warnings that a design accepts, each with its author's reason."""

from collections.abc import Iterator, Sequence

from ..errors import nearest
from ..model.model import Model
from ..words.text import Text
from ..words.warnings import WarningText, warning

# These come up only with a proof, a page or a study, so their absence from a calculation says nothing.
_RAISED_LATER = ("claim-undecided", "missing-glyph", "catalogue-", "study-")

UNMATCHED = warning(
    "accept-matches-nothing",
    "[[accept]] names “{id}”, but the design has no such warning. {fix}",
    "[[accept]] nennt „{id}“, der Entwurf hat aber keine solche Warnung. {fix}",
    "An `[[accept]]` is misspelt, or its warning has gone. Left in place, it would hide that warning if it came back.",
)
_REMOVE = Text("Remove the entry.", "Den Eintrag entfernen.")
_NEAREST = Text('Is warning = "{id}" meant?', 'Ist warning = "{id}" gemeint?')
_CHOOSE = Text("Remove the entry, or name one of: {ids}.", "Den Eintrag entfernen oder eine dieser nennen: {ids}.")
_A_CHECK = Text(
    "That is a check, and a check cannot be accepted; remove the entry.",
    "Das ist ein Nachweis, und ein Nachweis lässt sich nicht akzeptieren; den Eintrag entfernen.",
)


def unmatched(model: Model, raised: Sequence[WarningText]) -> Iterator[WarningText]:
    ids = dict.fromkeys(one.id for one in raised)
    left = [id for id in ids if id not in model.accepted]
    for id in (id for id in model.accepted if id not in ids and not id.startswith(_RAISED_LATER)):
        if any(check.id == id for check in model.checks):
            fix = _A_CHECK
        elif near := nearest(id, left):
            fix = _NEAREST(id=near)
        else:
            fix = _CHOOSE(ids=", ".join(left)) if left else _REMOVE
        yield UNMATCHED(id=id, fix=fix)
