"""The [[accept]] tables of a design: the warnings that its author has looked at."""

from collections.abc import Mapping

from ..core.errors import BallscrewError
from ..core.message import Message
from .files.limits import OWN_ENTRIES
from .reading import Reading
from .values.keys import ACCEPT_FIELDS, read_text


def read_accepted(reading: Reading, listed: object) -> dict[str, str]:
    """The reason for each id."""
    listed = [listed] if isinstance(listed, Mapping) else listed
    if not isinstance(listed, list) or len(listed) > OWN_ENTRIES:
        reading.refuse(
            "accept",
            Message(
                'write one [[accept]] table for each warning, with warning = "its-id" and because',
                'für jede Warnung eine Tabelle [[accept]] schreiben, mit warning = "ihre-id" und because',
            ),
        )
        return {}
    accepted: dict[str, str] = {}
    for number, table in enumerate(listed, 1):
        fields = reading.fields(table, f"accept[{number}]", ACCEPT_FIELDS)
        with reading.at(f"accept[{number}]"):
            id, reason = (read_text(fields.get(name, "")) for name in ACCEPT_FIELDS)
            if not id:
                raise BallscrewError(
                    Message(
                        'warning is missing; add the id in brackets after it: warning = "its-id"',
                        "warning fehlt; die Kennung angeben, die in Klammern hinter der Warnung steht: warning = "
                        '"ihre-id"',
                    )
                )
            if not reason:
                raise BallscrewError(
                    Message(
                        'because is missing; give the reviewer your reason: because = "..."',
                        'because fehlt; dem Prüfer den Grund nennen: because = "..."',
                    )
                )
            id = id.strip("[]").lower()[:80]
            accepted[id] = f"{accepted[id]} {reason}" if id in accepted else reason
    return accepted
