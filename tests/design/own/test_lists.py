"""Lists, tables and look-ups."""

import warnings

import numpy as np
import pytest
from pytest import approx
from support import example, refusal, result, warnings_of, write
from support.sheets import found, lines, sheet, step

import ballscrew_doc

LOADS = {"F": ["2 kN", "3000 N", "1 kN"], "a": ["1 m", "2 m", "4 m"]}


def test_formulas_work_row_by_row():
    steps = [
        step("M", "F*a", "kN*m"),
        step("s", "sum(M)/sum(F)", "m"),
        step("N", "count(F, F > '1.5 kN')"),
        step("y", "F[2] - smallest(F) + (F*a)[3]/'1 m' + max(F)", "kN"),
        step("share", "F/sum(F)"),
    ]
    expected = {"M": [2, 6, 4], "s": 2, "N": 2, "y": 9, "share": approx([1 / 3, 1 / 2, 1 / 6])}
    assert {name: found(sheet(LOADS, *steps))[name] for name in expected} == expected
    assert "M_2 = 3 kN · 2 m = 6 kN·m" in lines(sheet(LOADS, *steps))


def test_a_function_with_a_sum_takes_each_row_of_a_list_on_its_own():
    moment = step("M", "sum(F*(x - a), a < x)", "kN*m", arguments={"x": "m"})
    for places, expected in ((["1.5 m", "3 m", "5 m"], [1, 7, 18]), (["3 m", "5 m"], [7, 18])):
        steps = (
            step("y", "M(X)", "kN*m"),
            step("V", "derivative(M(x), x, X)", "kN"),
            step("top", "largest(M(X))", "kN*m"),
        )
        design = sheet(LOADS | {"X": places}, moment, *steps)
        assert found(design)["y"] == approx(expected) and found(design)["V"][-2:] == approx([5, 6])
        assert "18 kN·m" in lines(design)


@pytest.mark.parametrize(
    ("given", "formula", "words"),
    [
        ({"b": [1, 2]}, "F*b", "need the same rows"),
        ({"b": [1, 2]}, "sum(F, b > 1)", "need the same rows"),
        ({}, "F[0]", "count from 1 to 3"),
        ({}, "F[4]", "count from 1 to 3"),
        ({}, "F[1.5]", "count from 1 to 3"),
        ({"b": 2}, "sum(b)", "must use a list"),
        ({"case": ["idle", "jam"]}, "1", "no list of values is as long"),
        ({"b": []}, "1", "a list has 1 to"),
        ({"b": [1] * 10_001}, "1", "a list has 1 to"),
        ({"b": ["1 m", "2 N"]}, "1", "row 2"),
        ({"b": ["1 m", 2]}, "1", "has no unit"),
        ({"b": ["1 °C", "300 K"]}, "1", "mixes temperature scales"),
        ({"b": [[1, 2]]}, "1", "is not a value"),
        ({}, "interp('5 m', a, F)", "outside the table"),
        ({}, "lookup('5 m', a, F)", "outside the table"),
        ({}, "lookup('0.5 m', a, F)", "outside the table"),
        ({}, "interp('2 kN', F, a)", "must rise or fall"),
    ],
)
def test_refusals(given, formula, words):
    assert words in refusal(sheet(LOADS | given, step("y", formula)))


def test_a_check_must_hold_in_each_row():
    given = LOADS | {"case": ["idle", "jam", "run"], "F_max": "2.5 kN"}
    check = result(sheet(given, check=[{"id": "c", "condition": "F <= F_max"}]))["checks"]["c"]
    assert (check["status"], check["utilisation"], check["demand"]["value"]) == ("fail", approx(1.2), 3)
    assert "fails in 1 of 3 rows (2); shown is row 2 (jam)" in check["reason"]
    either = {"id": "c", "condition": "F <= F_max or a >= '3 m'"}
    assert result(sheet(given, check=[either]))["verdict"] == "fail"


def test_a_sweep_checks_each_row_at_each_point(cli, tmp_path):
    write(tmp_path / "a.toml", sheet(LOADS | {"k": 1}, check=[{"condition": "k*F <= '4 kN'"}]))
    cli("sweep", "a.toml", "--vary", "k=1..1.5:3", "-o", "a.csv")
    rows = (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()[1:]
    assert ["fail" in row for row in rows] == [False, False, True]


def test_interpolation_prints_its_two_rows():
    design = sheet(
        LOADS, step("y", "interp('3 m', a, F)", "kN"), step("A", "integral(interp(x, a, F), x, a[1], a[3])", "kN*m")
    )
    assert (found(design)["y"], found(design)["A"]) == (2, approx(6.5))
    assert "between rows 2 and 3" in lines(design)


def test_a_look_up_in_the_case_that_does_not_apply_needs_no_value():
    design = sheet(LOADS | {"z": "9 m"}, step("y", "F[3] if z > a[3] else interp(z, a, F)", "kN"))
    assert found(design)["y"] == 1 and "1 kN" in lines(design)


def test_temperatures_in_lists_keep_their_scale():
    given = {"T": ["20 °C", "100 °C"], "k": [1, 2], "t": "333.15 K", "T_lim": "200 °F"}
    steps = step("y", "interp(t, T, k)"), step("T_m", "sum(T)/count(T)", "°F"), step("T_max", "largest(T)", "°C")
    design = sheet(given, *steps, check=[{"condition": "T <= T_lim"}])
    assert [found(design)[name] for name in ("y", "T_m", "T_max")] == approx([1.5, 140, 100])
    assert result(design)["verdict"] == "fail"


def with_table(tmp_path, text, formula="interp('25 mm', d, D)"):
    (tmp_path / "k.csv").write_text(text, "utf-8")
    return sheet({}, step("y", formula, "mm"), table=[{"file": "k.csv"}]), tmp_path


@pytest.mark.parametrize(
    "text",
    [
        "d [mm],D [mm]\n20,1\n30,2\n",
        "Title\n\nd in cm;D (m)\n2;0,001\n3;0,002\n",
        "d\tD\nmm\tmm\n30\t2\n20\t1\n",
        "name,d,D\nsmall,20 mm,1 mm\nlarge,3 cm,2 mm\n",
    ],
)
def test_a_tables_columns_are_lists_named_by_their_headers(tmp_path, text):
    assert found(*with_table(tmp_path, text))["y"] == approx(1.5)
    assert not warnings_of(*with_table(tmp_path, text))


def test_a_column_that_nothing_uses_is_named(tmp_path):
    assert "“e [mm]”" in warnings_of(*with_table(tmp_path, "d [mm],D [mm],e [mm]\n20,1,5\n30,2,6\n"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("d [mm],D [mm]\n20,1\n25,\n30,2\n", "row 3"),
        ("d [mm],D [mm]\n20,1\n30,x\n", "row 3"),
        ("d [mm],D [mm]\n20,n/a\n30,2\n", "row 2"),
        ("d [mm],D [foo]\n20,1\n30,2\n", "foo"),
        ("a,b\n20,1\n", "no formula uses a column"),
        ("d [mm],d [mm]\n20,1\n", "both give d"),
    ],
)
def test_a_bad_table_is_refused(tmp_path, text, words):
    assert words in refusal(*with_table(tmp_path, text))


def test_lists_from_python_may_be_arrays():
    import pint

    units = pint.UnitRegistry()
    given = {
        "F": np.array([1.0, 2.5]) * units.kN,
        "k": np.array([2, 4]),
        "T": units.Quantity(np.array([0.0, 100.0]), "degC"),
    }
    answer = found(sheet(given, step("y", "sum(k*F)", "kN"), step("z", "2*T", "K")))
    assert answer["y"] == 12 and answer["z"] == approx([546.3, 746.3])


def test_lists_beside_a_screw_leave_its_phases_alone():
    design = example("machine-tool") | sheet({"k_c": [1, 2, 3]}, step("F_c", "k_c*F_m", "N"))
    answer = result(design)
    assert answer["lists"]["F_c"]["values"][2] == approx(3 * answer["results"]["F_m"]["value"])
    assert answer["phases"] == result(example("machine-tool"))["phases"]
    assert "F_(c,3)" in lines(design) or "F_c,3" in lines(design)


@pytest.mark.parametrize(
    ("claim", "is_false"), [("sum(F) == F[1] + F[2]", False), ("sum(F) >= largest(F)", False), ("F[2] == 2*F[1]", True)]
)
def test_a_counter_example_keeps_the_rows_and_signs_of_a_list(claim, is_false, tmp_path):
    calculation = ballscrew_doc.from_dict(sheet({"F": ["1 kN", "2 kN"]}, claim=[{"condition": claim}])).calculate()
    with warnings.catch_warnings(action="ignore"):
        calculation.write(tmp_path / "a.json")
    assert (calculation.verdict == "fail") == is_false


@pytest.mark.parametrize(
    "names", [["1.4D", "1.2D+1.6L", "0.9D"], ["1st gear", "2nd gear", "3rd"], ["empty", "50%", "full"]]
)
def test_the_name_of_a_row_may_start_with_a_digit(names):
    design = sheet(LOADS | {"case": names}, step("N", "count(F > '1.5 kN')"), check=[{"id": "c", "condition": "F > 0"}])
    assert found(design)["N"] == 2 and f"({names[0]})" in result(design)["checks"]["c"]["reason"]
