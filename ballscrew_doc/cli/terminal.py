"""Printing in which users' text stays text, and the exit status."""

import os
import sys
from collections.abc import Callable, Iterable, Sequence

from ..core.errors import BallscrewError, InputError
from ..core.message import Message, in_language, listed_with
from .status_line import progress_shown

DONE, FAILED, BAD_INPUT = 0, 1, 2


def harmless(text: str) -> str:
    """A terminal would obey control characters; they are shown instead."""
    return text if text.isprintable() else "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)


def say(lines: Iterable[object], to_errors: bool = False) -> None:
    print("\n".join(harmless(str(line)) for line in lines), file=sys.stderr if to_errors else sys.stdout, flush=True)


def columns(rows: Sequence[Sequence[object]], indent: str = "  ") -> list[str]:
    cells = [[" ".join(str(cell).split("\n")) for cell in row] for row in rows]
    widths = [min(max(map(len, column)), 44) for column in zip(*cells, strict=True)]
    return [
        (indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))).rstrip()
        for row in cells
    ]


def error_lines(error: Exception, language: str | None = None) -> list[str]:
    if isinstance(error, BallscrewError):
        errors = [one.with_line for one in error.shown] if isinstance(error, InputError) else [str(error)]
        lines = in_language(listed_with("\n", errors), language or "en").split("\n")
        return [line if line.startswith(" ") else f"error: {line}" for line in lines]
    if os.environ.get("BALLSCREW_DOC_DEBUG"):
        raise error
    return [
        Message(
            "internal error: {error}. Please report it with the input; BALLSCREW_DOC_DEBUG=1 shows where it arose.",
            "interner Fehler: {error}. Bitte mit der Eingabe melden; BALLSCREW_DOC_DEBUG=1 zeigt, wo er entstand.",
            error=repr(error),
        )
    ]


def exit_with(command: Callable[[], int], language: str | None = None) -> None:
    """Even a fault of ours exits with 2, as 1 would read as a check that failed."""
    try:
        with progress_shown():
            status = command()
    except KeyboardInterrupt:  # click would end with 1, which reads as a check that failed
        status = 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 141  # as after SIGPIPE: the outcome is not known to have been read
    except Exception as error:
        say(error_lines(error, language), to_errors=True)
        status = BAD_INPUT
    raise SystemExit(status)
