"""Keys, choices and column names are compared without their letter case, spaces and hyphens."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache

from ...core.errors import UnitError, nearest, quoted
from ...core.formulas.symbols import Choice
from ...core.message import Message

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
    # Words that all occur in the options are no slip: supported-free is not fixed-supported.
    known = {word for option in choice.options for word in option.split("-")}
    words = re.split(r"[\W_]+", str(typed)[:80].lower())
    is_slip = match and len(match) > 3 and not (len(words) > 1 and known.issuperset(words))
    hint = (
        Message(' (did you mean "{option}"?)', ' (ist "{option}" gemeint?)', option=_spellings(choice)[match])
        if match and is_slip
        else ""
    )
    return UnitError(
        Message(
            "{typed} is not a choice here{hint}; write one of: {options}",
            "{typed} steht hier nicht zur Wahl{hint}; möglich sind: {options}",
            typed=quoted(typed),
            hint=hint,
            options=", ".join(choice.options),
        )
    )
