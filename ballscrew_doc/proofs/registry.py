"""The list that the files of claims fill."""

from collections.abc import Callable, Sequence

from ..core.model.equations import Equation
from ..core.words.text import Text
from .prover import Claim, Proof, Status

Argument = Callable[[Proof], None]
CLAIMS: list[Claim] = []


def claim(
    id: str, en: str, de: str, expected: Status = "proved", about: Sequence[Equation] = ()
) -> Callable[[Argument], Argument]:
    def register(argue: Argument) -> Argument:
        CLAIMS.append(Claim(id, Text(en, de), argue, expected, tuple(about)))
        return argue

    return register
