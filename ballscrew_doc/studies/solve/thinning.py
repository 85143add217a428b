"""A design with a long trace cut down to a few rows that behave much like it. It guides a search, and no more."""

from dataclasses import replace

import numpy as np

from ...design.design import Design
from ...screws.load.phases.symbols import F_i, M_drive_i, q_i, s_i, t_i

_LONG = 4000
_STRATA = 300


def thinned(design: Design) -> Design | None:
    """None if there is no long trace."""
    phases = design.listed
    if phases is None or (count := len(next(iter(phases.columns.values())).value)) <= _LONG:
        return None
    columns = {symbol: np.nan_to_num(given.value) for symbol, given in phases.columns.items()}
    load = columns.get(F_i, columns.get(M_drive_i, next(iter(columns.values()))))
    # The rows that hold an extreme stand for themselves, and each other one for its neighbours in order of load.
    extremes = np.unique([find(values) for values in columns.values() for find in (np.argmin, np.argmax)])
    others = np.setdiff1d(np.arange(count), extremes)
    strata = [*extremes[:, None], *np.array_split(others[np.argsort(load[others])], _STRATA)]
    rows = np.array([stratum[len(stratum) // 2] for stratum in strata])
    kept = {symbol: replace(given, value=given.value[rows]) for symbol, given in phases.columns.items()}
    for symbol in kept.keys() & {t_i, s_i, q_i}:
        sums = np.array([columns[symbol][stratum].sum() for stratum in strata])
        kept[symbol] = replace(kept[symbol], value=np.where(np.isnan(kept[symbol].value), np.nan, sums))
    return replace(design, listed=replace(phases, columns=kept, names=(), typed=()))
