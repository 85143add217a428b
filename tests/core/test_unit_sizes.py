"""The table of unit sizes is only a faster way to what pint says."""

import pytest

from ballscrew_doc.core.units import sizes
from ballscrew_doc.core.units.names import all_printed_names
from ballscrew_doc.core.units.registry import size_in_pint


def test_the_table_agrees_with_pint():
    assert {name: tuple(size) for name, size in sizes._table().items()} == {
        name: size_in_pint(name) for name in all_printed_names()
    }


@pytest.mark.parametrize(
    "spoil",
    [lambda data: data.replace(b"0.0254", b"0.0255"), lambda data: data[:500], lambda data: b"\xff\xfe", None],
    ids=["changed", "cut short", "no text", "missing"],
)
def test_a_damaged_table_changes_nothing(spoil, tmp_path, monkeypatch):
    if spoil:
        (tmp_path / "sizes.txt").write_bytes(spoil(sizes.TABLE.read_bytes()))
    monkeypatch.setattr(sizes, "TABLE", tmp_path / "sizes.txt")
    monkeypatch.setattr(sizes, "_table", sizes._table.__wrapped__)
    assert sizes._table() == {}
    assert sizes.size_of("in")[0] == pytest.approx(0.0254, rel=1e-15)
