"""The outcome of `verify` as shipped with this version, so that a dossier can cite it without running a proof."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..core.model.model import Model
from ..core.words.text import Text

STATUS_WORDS = {
    "proved": Text("proved", "bewiesen"),
    "bounded": Text("bounded", "eingegrenzt"),
    "refuted": Text("refuted", "widerlegt"),
    "undecided": Text("undecided", "unentschieden"),
    "holds": Text("holds here", "gilt hier"),
    "stale": Text("not verified", "nicht geprüft"),
}


@dataclass(frozen=True)
class Recorded:
    id: str
    statement: Text
    status: str  # "stale" if an equation has changed since
    detail: Text
    equations: tuple[str, ...]


@cache
def _claims(path: Path) -> list[dict]:  # type: ignore[type-arg]
    return json.loads(path.read_text("utf-8"))["claims"]


def claims_behind(ids: Mapping[str, object], model: Model) -> list[Recorded]:
    library = model.equations

    def recorded(claim: dict) -> Recorded:  # type: ignore[type-arg]
        current = all(id in library and library[id].digest == digest for id, digest in claim["equations"].items())
        status, detail = (claim["status"], Text(**claim["detail"])) if current else ("stale", Text("", ""))
        return Recorded(claim["id"], Text(**claim["statement"]), status, detail, tuple(claim["equations"]))

    claims = _claims(model.record) if model.record else []
    return [recorded(claim) for claim in claims if ids.keys() & (claim["about"] or claim["equations"])]
