"""Errors as the page shows them: at their field or line, with fields named by their labels."""

from markupsafe import Markup

from ...core.errors import BallscrewError, InputError, Problem
from ...core.message import in_language
from ...core.units.systems import showing
from ..draft import Draft
from ..editing.changes import Change
from ..editing.fields import key_at, units_of
from ..editing.readings import is_bare, readings, with_unit
from ..editing.state import convention_in, form_state, units_in
from ..form import title_of
from ..links import linked
from ..markup import render
from ..messages import Answer, Json
from ..words import WORDS

_MOST_PROBLEMS = 50


def _question_at(draft: Draft, state: Json, at: str) -> tuple[str, Markup] | None:
    """For a number with two readings, or without a unit where several would fit: its field, and the buttons."""
    path = at if at in state["values"] else at.rpartition("[")[0]  # an error may be one of a part, or of a point
    if (key := key_at(path)) is None or path not in state["values"]:
        return None
    typed, source = state["values"][path]
    with showing(units_in(draft.text)):
        if path in state["doubts"]:
            question, options = WORDS["which_reading"], readings(key, typed, convention_in(draft.text))
        elif len(units := units_of(key)) > 1 and is_bare(typed):
            question, options = WORDS["which_of_the_units"], [with_unit(key, typed, one) for one in units]
        else:
            return None
    changes = [Change(path, one, source) for one in options]
    return path, Markup(render("doubt.html", draft.language, question=question, changes=changes))


def _described(draft: Draft, problem: Problem, state: Json) -> Json:
    """One inside a table stands at the field that names the table."""
    is_own = problem.file in ("", draft.name)
    files = (key for key, (written, _) in state["values"].items() if written.endswith(problem.file))
    key = problem.key if is_own else next(files, "")
    message = in_language(problem.message if is_own else problem.with_line, draft.language)
    return {
        "key": str(key),
        "title": title_of(key) if title_of(key).plain() != key else in_language(key, draft.language),
        "message": message,
        "html": linked(Markup.escape(message), draft.language, key),
        "line": problem.line if is_own else 0,
    }


def _listed(draft: Draft, error: InputError) -> list[Json]:
    state = form_state(draft.text, draft.name)
    found: dict[object, Json] = {}
    for number, problem in enumerate(error.problems[:_MOST_PROBLEMS]):
        one = _described(draft, problem, state)
        if question := _question_at(draft, state, one["key"]):
            path, html = question
            one |= {"key": path, "title": title_of(path), "html": html, "message": html.striptags()}
        found.setdefault(question[0] if question else number, one)
    return [*found.values()]


def refused(draft: Draft, error: InputError) -> Answer:
    problems = _listed(draft, error)
    return Answer(
        {
            "standing": "refused",
            "html": render("problems.html", draft.language, problems=problems, has_banner=True),
            "problems": [[one["key"], one["message"]] for one in problems],
            "marks": [{name: one[name] for name in ("key", "message", "html", "line")} for one in problems],
        }
    )


def error_html(error: BallscrewError, draft: Draft) -> str:
    if isinstance(error, InputError):
        return render("problems.html", draft.language, problems=_listed(draft, error), has_banner=False)
    return str(linked(Markup.escape(in_language(error, draft.language)), draft.language))
