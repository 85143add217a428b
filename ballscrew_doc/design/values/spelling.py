"""Keys, choices and column names are compared without their letter case, spaces and hyphens."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache

from ...core.errors import UnitError, nearest, quoted
from ...core.formulas.symbols import Choice

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def folded(word: str) -> str:
    """A mark between digits stays, so that class 1.0 is not class 10."""
    plain = unicodedata.normalize("NFKC", word[:200]).casefold().translate(_UMLAUTS)
    return re.sub(r"(?<![0-9])[.,]|[.,](?![0-9])|[^\w.,]|_", "", plain)


@cache
def _spellings(choice: Choice) -> Mapping[str, str]:
    names = {name: option for option, text in choice.options.items() for name in (text.en, text.de) if "{" not in name}
    return {
        folded(name): option for name, option in {**names, **choice.aliases, **{o: o for o in choice.options}}.items()
    }


def option_of(choice: Choice, typed: object) -> str | None:
    if isinstance(typed, float) and typed.is_integer():
        typed = int(typed)
    return _spellings(choice).get(folded(str(typed))) if isinstance(typed, str | int) else None


def no_such_option(choice: Choice, typed: object) -> UnitError:
    match = nearest(folded(str(typed)), _spellings(choice))
    hint = f' (did you mean "{_spellings(choice)[match]}"?)' if match and len(match) > 3 else ""
    return UnitError(f"{quoted(typed)} is not a choice here{hint}; write one of: {', '.join(choice.options)}")
