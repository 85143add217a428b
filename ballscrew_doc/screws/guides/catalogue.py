"""How guides are chosen from a catalogue."""

import numpy as np

from ...core.formulas.symbols import Value
from ..shared.parts import PARTS, Columns, Part
from .life_equations import BASES
from .symbols import C_0_guide, C_guide, F_pr_guide, M_0_guide, guide_basis, rolling_element


def _size(columns: Columns) -> list[Value]:
    """By the rating for 100 km. One for 50 km is 1.26 times as large for balls, and 1.23 times for rollers."""
    exponent = np.where(columns[rolling_element] == "roller", 3 / 10, 1 / 3)
    basis = np.array([BASES.values.get(one, np.nan) for one in columns[guide_basis]])
    return [columns[C_0_guide], columns[C_guide] * (basis / 100) ** exponent]


PARTS["guide"] = Part(
    "guide",
    of_one_size=[C_guide, C_0_guide, M_0_guide, F_pr_guide],
    of_a_series=[guide_basis, rolling_element],
    figures=[C_guide, C_0_guide],
    size=_size,
    headers={M_0_guide: ["roll moment", "M_0x", "M_R", "M_t0", "Rollmoment"], guide_basis: ["basis", "Bezugsweg"]},
)
