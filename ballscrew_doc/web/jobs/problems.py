"""Errors as the page shows them: at their field or line, with fields named by their labels."""

import re

from markupsafe import Markup

from ...core.errors import BallscrewError, InputError, Problem
from ...core.message import in_language
from ...core.units.systems import showing
from ...design.values.quantities import example_of
from ..draft import Draft
from ..editing.changes import Change
from ..editing.fields import BETWEEN_CELLS, cell_keys, key_at, units_of
from ..editing.readings import is_bare, readings, with_unit
from ..editing.state import convention_in, form_state, units_in
from ..form import title_of
from ..links import linked
from ..markup import render
from ..messages import Answer, Json
from ..words import WORDS

_MOST_PROBLEMS = 50


def _field_of(at: str, state: Json) -> str:
    """An error may be one of a part of the field's value, such as a curve's point."""
    return next((path for path in state["values"] if at == path or at.startswith(f"{path}[")), at)


def _telling_apart(options: list[str]) -> list[str]:
    """Of several cells, the first in which the options differ."""
    cells = zip(*(re.split(r"; |\n", option) for option in options), strict=True)
    return [*next((each for each in cells if len(set(each)) > 1), options)]


def _question_at(draft: Draft, state: Json, path: str) -> Markup | None:
    """What the form says in the place of the reader's error, which speaks of the file."""
    if (key := key_at(path)) is None or path not in state["values"]:
        return None
    typed, source = state["values"][path]
    with showing(units_in(draft.text)):
        if path in state["doubts"]:
            question, options = WORDS["which_reading"], readings(key, typed, convention_in(draft.text))
        elif len(units := units_of(key)) > 1 and is_bare(typed):
            question, options = WORDS["which_of_the_units"], [with_unit(key, typed, one) for one in units]
        elif cell_keys(key) and typed.startswith(
            "["
        ):  # it is shown as TOML only if a row has too few or too many cells
            example = BETWEEN_CELLS.join(example_of(one.symbols[0]) for one in cell_keys(key))
            question, options = WORDS["as_parts" if key.parts else "as_points"](example=example), []
        else:
            return None
    answers = [(label, Change(path, one, source)) for label, one in zip(_telling_apart(options), options, strict=True)]
    return Markup(render("doubt.html", draft.language, question=question, answers=answers))


def _described(draft: Draft, problem: Problem, state: Json) -> Json:
    """One inside a table stands at the field that names the table."""
    is_own = problem.file in ("", draft.name)
    files = (key for key, (written, _) in state["values"].items() if written.endswith(problem.file))
    key = _field_of(problem.key, state) if is_own else next(files, "")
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
            one |= {"html": question, "message": question.striptags()}
        found.setdefault(one["key"] if question else number, one)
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
