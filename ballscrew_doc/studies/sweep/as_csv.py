"""A sweep as CSV: one row a point."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

import numpy as np
import orjson

from ...core.formulas.symbols import Symbol, Value
from ...core.model.checks import IN_PART
from ...core.runs.batch import texts
from .csv_text import text_cell
from .grid import Sweep

_AT_ONCE = 2000  # rows whose text still fits the processor's cache
_FIGURES = 10


def _header(name: str, symbol: Symbol | None) -> str:
    return f"{name} [{symbol.unit.json_label}]" if symbol and symbol.unit.factors else name


def _number_rows(columns: Sequence[Value]) -> list[str]:
    """orjson formats an array several times faster than Python does its numbers one by one."""
    table = np.column_stack(columns)
    with np.errstate(all="ignore"):
        shift = 10.0 ** np.maximum(_FIGURES - 1 - np.floor(np.log10(np.abs(table))), 0)
        rounded = np.where(shift <= 1e22, np.round(table * shift) / shift, table)  # larger powers are not exact
    text = orjson.dumps(rounded, option=orjson.OPT_SERIALIZE_NUMPY).decode()
    return (text.replace("null", "") if np.isnan(table).any() else text)[2:-2].split("],[")


def _columns(study: Sweep) -> list[tuple[str, Value, float]]:
    """Each with its header, and the scale of its unit."""

    def column(name: str, values: Value, symbol: Symbol | None = None) -> tuple[str, Value, float]:
        return _header(name, symbol), values, symbol.unit.scale if symbol else 1.0

    batch = study.batch
    governing, utilisation = batch.governing()
    unmet = texts(batch.count)
    for id, reasons in batch.unmet.items():
        unmet[reasons != ""] += f"{id}: " + reasons[reasons != ""] + "; "
    in_part = batch.standings == IN_PART
    unmet[in_part] = "passed in part, without: " + batch.lacking[in_part]
    return [
        *(column(v.name, values, v.symbol) for v, values in zip(study.variations, study.columns, strict=True)),
        column("verdict", batch.verdicts),
        column("governing", governing),
        column("utilisation", utilisation),
        *(column(f"utilisation {id}", values) for id, values in batch.utilisations.items()),
        *(column(s.name, batch.values[s], s) for s in study.design.model.symbols.values() if s in batch.values),
        column("remark", batch.problems + unmet),
        column("complete", np.array(["false", "true"], dtype=object)[batch.complete.astype(int)]),
    ]


def csv_chunks(study: Sweep) -> Iterator[str]:
    columns = _columns(study)
    yield ",".join(text_cell(name) for name, _, _ in columns) + "\n"
    for start in range(0, study.batch.count, _AT_ONCE):
        rows = slice(start, start + _AT_ONCE)
        parts: list[Iterable[str]] = []
        for are_texts, group in groupby(columns, key=lambda column: column[1].dtype == object):
            if are_texts:
                parts += [map(text_cell, values[rows].tolist()) for _, values, _ in group]
            else:
                parts.append(_number_rows([values[rows] / scale for _, values, scale in group]))
        yield "\n".join(map(",".join, zip(*parts, strict=True))) + "\n"
