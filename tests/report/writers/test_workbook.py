"""The workbook, recomputed by LibreOffice with no stored value left in it."""

import copy
import random

import openpyxl
import pytest
from support import EXAMPLES, MACHINE, REPORTS, changed, example, result
from support.sheets import sheet, solved, step

import ballscrew_doc
from ballscrew_doc.core.formulas.functions import FUNCTIONS
from ballscrew_doc.core.model.ranges import Place

AGREES = "All values agree with those of the dossier."
LISTS = sheet(
    {"F": ["1 kN", "-2 kN", "6 kN"], "X": ["9 mm", "4 mm", "1 mm"], "x": "2 mm", "k": 2, "T": "20 °C", "n": "900 rpm"},
    step("S", "cumsum(F)", "kN"),
    step("m", "mean(F, F > 0) + F[k] + smallest(abs(S))", "kN"),
    step("y", "interp(x, X, F) + lookup(x, X, F) + interp(-x, -X, F) + lookup(-x, -X, F)", "kN"),
    step("z", "-x^2/x if k > 1 and not k == 5 else (-x)^2/x", "in"),
    step("p", "(T/'300 K')^4"),
    step("w", "2*pi*n + derivative(u^2, u, n)", "rad/s"),
    step("c", "2*k", when="k < 3"),
    step("c", "k^2", when="k >= 3"),
    {"symbols": ["A", "B"], "equations": ["A + B == m", "A - 2*B == y"], "units": ["kN", "N"]},
    solved("r", "cos(r) == r*k", between=[0, 2]),
    check=[
        {"id": "rows", "condition": "abs(F) <= '7 kN'", "when": "F > 0"},
        {"id": "both", "condition": "1 <= k <= 9"},
    ],
)


def written(design, path, folder=REPORTS, **options):
    ballscrew_doc.from_dict(design, folder).calculate().write(path, **options)
    return path


def lines_of(page):
    rows = list(page.iter_rows())
    at = next(number for number, row in enumerate(rows) if {"Symbol", "Value", "Unit"} <= {cell.value for cell in row})
    names = [cell.value for cell in rows[at]]
    return {row[1].value: dict(zip(names, row, strict=True)) for row in rows[at + 1 :] if row[1].value}


def stripped(path, name, **values):
    """openpyxl keeps the formulas, and drops their values."""
    book = openpyxl.load_workbook(path)
    for symbol, value in values.items():
        lines_of(book["Calculation"])[symbol]["Value"].value = value
    book.save(path.with_name(name))
    return path.with_name(name)


def assert_agrees(page, expected):
    lines = lines_of(page)
    for name, entry in expected["results"].items():
        assert (lines[name]["Value"].value, lines[name]["Unit"].value or "") == (
            pytest.approx(entry["value"], rel=1e-9, abs=1e-12),
            entry["unit"],
        ), name
    for id, check in (
        (id, check) for id, check in expected["checks"].items() if "demand" in check and "worst" not in check
    ):
        id = f"check.{id}" if id in expected["results"] else id
        assert lines[id]["Status"].value.lower() == check["status"], id
        assert lines[id]["Value"].value == pytest.approx(check.get("utilisation"), rel=1e-9), id


def recomputed(libreoffice, *paths):
    return [openpyxl.load_workbook(path, data_only=True) for path in libreoffice("xlsx", *paths)]


def test_machine_tool_is_recomputed_and_follows_a_changed_input(libreoffice, tmp_path):
    design = example("machine-tool")
    path, expected = written(design, tmp_path / "a.xlsx"), result(design)
    lines = lines_of(openpyxl.load_workbook(path)["Calculation"])
    assert sum(lines[name]["Value"].data_type == "f" for name in expected["results"]) >= 0.8 * len(expected["results"])
    assert_agrees(openpyxl.load_workbook(path, data_only=True)["Calculation"], expected)
    same, other = recomputed(libreoffice, stripped(path, "same.xlsx"), stripped(path, "other.xlsx", F_pr=2000, C=9000))
    assert same["Calculation"]["A2"].value == AGREES
    assert_agrees(same["Calculation"], expected)
    assert other["Calculation"]["A2"].value.startswith("Some values differ")
    assert "FAILS" in other["Calculation"]["A3"].value
    assert_agrees(
        other["Calculation"], result(changed(design, {"nut.preload": "2000 N", "nut.dynamic_load_rating": "9 kN"}))
    )


def test_every_function_and_every_kind_of_formula(libreoffice, tmp_path):
    design = copy.deepcopy(LISTS)
    design["step"] += [
        step(f"f_{name}", function.example) for name, function in FUNCTIONS.items() if "bessel" not in name
    ]
    path = written(design, tmp_path / "a.xlsx")
    lines = lines_of(openpyxl.load_workbook(path)["Calculation"])
    assert [name for name in result(design)["results"] if lines[name]["Value"].data_type != "f"] == ["r"]
    files = stripped(path, "same.xlsx"), stripped(path, "x.xlsx", x=7, T=35), stripped(path, "k.xlsx", k=3)
    same, moved, stale = (book["Calculation"] for book in recomputed(libreoffice, *files))
    assert same["A2"].value == AGREES
    assert_agrees(same, result(design))
    assert_agrees(moved, result(changed(design, {"given.x": "7 mm", "given.T": "35 °C"})))
    assert stale["A2"].value.startswith("NOT CONFIRMED")
    assert [name for name, line in lines_of(stale).items() if line["Status"].value == "MAY BE OUTDATED"] == ["r"]
    assert lines_of(stale)["c"]["Value"].value == 9


@pytest.mark.slow
def test_each_example_agrees_and_a_changed_input_is_followed_or_said_not_to_be(libreoffice, tmp_path):
    chance, files, expected = random.Random(1), [], []
    for name, file in EXAMPLES.items():
        design = ballscrew_doc.load(file)
        design.calculate().write(path := tmp_path / f"{name}.xlsx")
        files.append(stripped(path, f"{name}-same.xlsx"))
        expected.append(None)
        inner = design._design
        symbols = [one for one in inner.given if hasattr(one, "unit") and not one.index and not one.domain.integer]
        for symbol in chance.sample(symbols, min(len(symbols), 2)):
            value = inner.given[symbol].value * chance.choice((0.4, 0.8, 1.3, 3))
            try:
                found = inner.at_one_point({Place(symbol): value})
            except ballscrew_doc.InputError:
                continue
            files.append(stripped(path, f"{name}-{symbol.name}.xlsx", **{symbol.name: value / symbol.unit.scale}))
            expected.append({one.name: value / one.unit.scale for one, value in found.results.items()})
    followed = 0
    for file, book, values in zip(files, recomputed(libreoffice, *files), expected, strict=True):
        tops, lines = [page["A2"].value for page in book if page["A6"].value == "Name"], lines_of(book["Calculation"])
        if values is None:
            assert set(tops) == {AGREES}, file.name
        elif not tops[0].startswith("NOT CONFIRMED"):
            followed += 1
            shown = {name: lines[name]["Value"].value for name in values if name in lines}
            assert shown == pytest.approx({name: values[name] for name in shown}, rel=1e-9, abs=1e-12), file.name
    assert followed > 15


def test_a_worst_point_or_a_load_case_is_on_the_first_sheet_and_does_not_outlast_its_inputs(libreoffice, tmp_path):
    design = {"given": {"a": "9 mm", "b": "10 mm"}, "check": [{"id": "fits", "condition": "a <= b"}]}
    ranged = written(changed(design, {"given.a": "9 mm ± 2 mm"}), tmp_path / "range.xlsx")
    cased = written(design | {"load_case": [{"name": "Hot", "given": {"a": "11 mm"}}]}, tmp_path / "case.xlsx")
    files = [stripped(path, f"{b}-{path.name}", b=b) for path in (ranged, cased) for b in (10, 12)]
    books = recomputed(libreoffice, *files)
    assert ["FAILS" in book["Calculation"]["A3"].value for book in books[::2]] == [True, True]
    assert [book["Calculation"]["A2"].value[:13] for book in books] == [AGREES[:13], "NOT CONFIRMED"] * 2
    assert "inputs of its own" in books[2]["Case 1"]["A4"].value


@pytest.mark.slow
def test_ranges_cases_and_parts_have_sheets_of_their_own(tmp_path):
    book = openpyxl.load_workbook(written(example("lift-with-tolerances"), tmp_path / "a.xlsx"), data_only=True)
    assert {"Calculation", "Worst", "Case 1"} <= set(book.sheetnames)
    assert "nominal values" in book["Calculation"]["A4"].value
    case = next(iter(result(example("lift-with-tolerances"))["load_cases"].values()))
    assert_agrees(book["Case 1"], case)
    ballscrew_doc.load(MACHINE).calculate().write(tmp_path / "m.xlsx", language="de")
    assert {"Calculation", "Teil 1", "Teil 3"} <= set(openpyxl.load_workbook(tmp_path / "m.xlsx").sheetnames)


@pytest.mark.parametrize("text", ['=HYPERLINK("x")', "{=1+1}", "<r><t>a</t></r>", "mailto:a", "a\x0bb"])
def test_users_text_stays_text_and_the_bytes_repeat(text, tmp_path):
    design = sheet(
        {"a": {"value": 1, "name": text, "source": text}}, step("b", "a", name=text), project={"title": text}
    )
    first, second = (written(design, tmp_path / name) for name in ("a.xlsx", "b.xlsx"))
    page = openpyxl.load_workbook(first)["Calculation"]
    cells = [page["A1"], *(lines_of(page)[name]["Name"] for name in "ab")]
    assert {(cell.data_type, cell.value[0], cell.hyperlink) for cell in cells} == {("s", text[0], None)}
    assert first.read_bytes() == second.read_bytes()
