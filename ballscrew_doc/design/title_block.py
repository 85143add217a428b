"""A company's own cells of the title block, and the history of revisions."""

from collections.abc import Mapping
from typing import NamedTuple

from ..core.errors import BallscrewError
from ..core.message import Message
from .reading import Reading
from .values.keys import REVISION_FIELDS, read_text

_MOST_FIELDS, _MOST_REVISIONS = 24, 200
_LONGEST_LABEL, _LONGEST_VALUE = 60, 300


class Revision(NamedTuple):
    revision: str
    date: str
    by: str
    change: str


def read_fields(reading: Reading, typed: object) -> dict[str, str]:
    if not isinstance(typed, Mapping) or len(typed) > _MOST_FIELDS:
        reading.refuse(
            "project.fields",
            Message(
                'write a table of up to {most_fields} lines such as Customer = "…"',
                'eine Tabelle mit bis zu {most_fields} Zeilen wie Kunde = "…" schreiben',
                most_fields=_MOST_FIELDS,
            ),
        )
        return {}
    found = {}
    for label, value in typed.items():
        with reading.at(f"project.fields.{label[:_LONGEST_LABEL]}"):
            found[read_text(label, _LONGEST_LABEL)] = read_text(value, _LONGEST_VALUE)
    return found


def read_revisions(reading: Reading, typed: object) -> list[Revision]:
    listed = [typed] if isinstance(typed, Mapping) else typed
    if not isinstance(listed, list) or len(listed) > _MOST_REVISIONS:
        advice = Message(
            "write up to {most_revisions} [[revision]] tables; the current one is project.revision",
            "bis zu {most_revisions} Tabellen [[revision]] schreiben; die aktuelle Revision ist project.revision",
            most_revisions=_MOST_REVISIONS,
        )
        reading.refuse("revision", advice)
        return []
    found = []
    for number, table in enumerate(listed, 1):
        with reading.at(where := f"revision[{number}]"):
            fields = reading.fields(table, where, REVISION_FIELDS)
            if isinstance(table, Mapping) and "revision" not in fields:
                raise BallscrewError(
                    Message(
                        'revision is missing; add a line such as revision = "B"',
                        'revision fehlt; eine Zeile wie revision = "B" ergänzen',
                    )
                )
            found.append(Revision(*(read_text(fields.get(name, "")) for name in REVISION_FIELDS)))
    return found
