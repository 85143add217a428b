"""From a question to its job, and from whatever goes wrong to an answer."""

import inspect
import os
import traceback
from collections.abc import Callable
from typing import get_origin

from ...core.errors import BallscrewError
from ...core.message import Message
from ...opening import screws
from ..draft import Draft
from ..messages import Answer, Question, refusal
from . import columns, editing, outputs, saving, starting, studies, verdict
from .problems import error_html

JOBS: dict[str, Callable[..., Answer]] = {
    "page": starting.page,
    "open": starting.open_design,
    "audit": starting.open_dossier,
    "edit": editing.edit,
    "paste": editing.paste,
    "attach": editing.attach,
    "columns": columns.columns,
    "stamps": editing.stamps,
    "save": saving.save,
    "verdict": verdict.verdict,
    "dossier": outputs.dossier,
    "download": outputs.download,
    "solve": studies.solve,
    "select": studies.select,
    "sweep": studies.sweep,
}


def warm_up() -> None:
    screws()


def _arguments(job: Callable[..., Answer], question: Question) -> dict[str, object]:
    """What the job names after its draft, each of the type that it declares."""
    _, *wanted = inspect.signature(job).parameters.values()
    arguments = {one.name: question.sent.get(one.name, one.default) for one in wanted}
    if not all(isinstance(arguments[one.name], get_origin(one.annotation) or one.annotation) for one in wanted):
        raise TypeError(question.job)
    return arguments


def answer(question: Question) -> Answer:
    job = JOBS[question.job]
    try:
        draft, arguments = Draft.of(question), _arguments(job, question)
    except (TypeError, ValueError):
        return refusal(
            Message(
                "the request is not one that the page sends; reload the page",
                "diese Anfrage stammt nicht von der Seite; die Seite neu laden",
            ),
            400,
        )
    try:
        found = job(draft, **arguments)
    except BallscrewError as error:
        found = refusal(error)
        found.json["html"] = error_html(error, draft)
    except Exception as error:
        if os.environ.get("BALLSCREW_DOC_DEBUG"):
            traceback.print_exc()
        return refusal(
            Message(
                "internal error: {error}. Please report it with the design's text.",
                "interner Fehler: {error}. Bitte mit dem Text des Entwurfs melden.",
                error=repr(error),
            ),
            500,
        )
    found.json["read"] = draft.read
    return found
