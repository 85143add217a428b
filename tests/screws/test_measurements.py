"""Lead measurements of several runs, and those that leave the thread uncovered."""

import csv
import io
import random

import pytest
from support import changed, document, inner_design, write
from support.tables import csv_of

from ballscrew_doc import InputError
from ballscrew_doc.report.result import result_json
from ballscrew_doc.report.writers.html import render_html

DESIGN = {"screw": {"tolerance_class": "3"}, "measurement": {"file": "lead.csv"}}
HEADER = "position [mm],deviation [um]"
XS = range(0, 1001, 50)
GOOD, STEEP = [(x, 0.002 * x) for x in XS], [(x, 40 + 0.03 * x) for x in XS]
FIGURES = ("e_actual", "v_u_actual", "v_300_actual")


def measured(table, changes=None):
    design = inner_design(changed(DESIGN, changes or {}), measurement__file=table.encode())
    return result_json(design, design.calculate())


def figures(found):
    return [found["results"][name]["value"] for name in FIGURES]


@pytest.mark.parametrize("header", ["nominal position [mm],actual position [mm]", "Sollweg [mm],Istweg [mm]"])
def test_nominal_and_actual_position_give_the_deviation(header):
    found = measured(csv_of(header, [(x, f"{x + e / 1000:.4f}") for x, e in GOOD]))
    assert (figures(found), found["warnings"]) == (pytest.approx([2, 0, 0], abs=1e-6), [])


def side_by_side(first, second):
    return [(x, e, f) for (x, e), (_, f) in zip(first, second, strict=True)]


FORMS = {
    "a column for the way back": lambda a, b: csv_of(HEADER + ",deviation backward [um]", side_by_side(a, b)),
    "German": lambda a, b: csv_of("Weg [mm],Abweichung (vorwärts) [µm],Abweichung rück [µm]", side_by_side(a, b)),
    "named by the run alone": lambda a, b: csv_of("x [mm],run 1 [um],run 2 [um]", side_by_side(a, b)),
    "actual positions": lambda a, b: csv_of(
        "nominal [um],actual forward [um],actual reverse [um]",
        [(1000 * x, f"{1000 * x + e:.4f}", f"{1000 * x + f:.4f}") for x, e, f in side_by_side(a, b)],
    ),
    "out and back": lambda a, b: csv_of(HEADER, a + b[::-1]),
    "turning at the last point": lambda a, b: csv_of(HEADER, a + b[-2::-1]),
    "twice out": lambda a, b: csv_of(HEADER, a + b),
    "two readings at each point": lambda a, b: csv_of(HEADER, [p for pair in zip(a, b, strict=True) for p in pair]),
    "a column of directions": lambda a, b: csv_of(
        HEADER + ",direction", [(*p, "+") for p in a] + [(*p, "-") for p in b[1:]]
    ),
}


@pytest.mark.slow(keep=3)
@pytest.mark.parametrize("form", FORMS)
def test_each_run_is_judged_and_the_worst_governs(form):
    for runs, worst in (((GOOD, STEEP), 2), ((STEEP, GOOD), 1)):
        found = measured(FORMS[form](*runs))
        assert (found["verdict"], found["warnings"]) == ("fail", [])
        assert figures(found) == pytest.approx([30, 0, 0], abs=1e-6)
        assert f"the worst, run {worst}, governs" in " ".join(found["notes"])
    assert measured(FORMS[form](GOOD, [(x, e + 40) for x, e in GOOD]))["verdict"] == "pass"


@pytest.mark.slow
@pytest.mark.parametrize("line", ["least-squares", "end-points"])
def test_runs_together_fare_as_the_worst_of_them_alone(line):
    chance, changes = random.Random(4), {"measurement.mean_line": line, "measurement.target": "-5 um"}
    for _ in range(10):
        slopes = [(chance.uniform(-0.03, 0.02), chance.uniform(1, 7)) for _ in range(3)]
        runs = [[(x, round(b * x + chance.uniform(-noise, noise), 2)) for x in XS] for b, noise in slopes]
        alone = [measured(csv_of(HEADER, run), changes) for run in runs]
        worst = max(alone, key=lambda found: found["checks"]["lead_measurement"]["utilisation"])
        together = measured(csv_of(HEADER, [point for run in runs for point in run]), changes)
        assert (figures(together), together["verdict"]) == (pytest.approx(figures(worst)), worst["verdict"])


def test_a_sweep_finds_the_worst_run_at_each_point(cli, tmp_path):
    (tmp_path / "lead.csv").write_text(csv_of(HEADER, GOOD + STEEP))
    cli("sweep", write(tmp_path / "d.toml", DESIGN), "--vary", "measurement.target=0 um..30 um:2", "-o", "s.csv")
    rows = list(csv.reader(io.StringIO((tmp_path / "s.csv").read_text("utf-8-sig"))))
    column = next(at for at, name in enumerate(rows[0]) if name.startswith("e_actual"))
    assert [float(row[column]) for row in rows[1:]] == pytest.approx([30, 2 - 30])


def test_a_slip_in_one_position_starts_no_run():
    with pytest.raises(InputError, match="there twice"):
        measured(csv_of(HEADER, [*GOOD[:5], GOOD[4], *GOOD[6:]]))


def test_the_dossier_says_which_rows_each_run_has():
    page = render_html(document(DESIGN, measurement__file=csv_of(HEADER, GOOD + STEEP[::-1]).encode()))
    assert "2 is “deviation [um]”, rows 23 to 43" in page
    assert "run 2, governs" in page


@pytest.mark.parametrize(
    ("points", "thread", "verdict"),
    [(GOOD, "1300 mm", "pass"), (GOOD, "1301 mm", "incomplete"), (STEEP, "1301 mm", "fail")],
)
def test_more_than_300_mm_uncovered_can_fail_but_not_pass(points, thread, verdict):
    assert measured(csv_of(HEADER, points), {"screw.thread_length": thread})["verdict"] == verdict


def test_a_thread_that_follows_from_the_stroke_or_a_short_run_counts_too():
    axis = {"mounting.stroke": "1500 mm", "nut.length": "100 mm", "screw.lead": "10 mm"}
    assert "covers only" in measured(csv_of(HEADER, GOOD), axis)["checks"]["lead_measurement"]["reason"]
    assert measured(csv_of(HEADER, GOOD + GOOD[:13]))["verdict"] == "incomplete"
    assert "screw.thread_length" in measured(csv_of(HEADER, GOOD), {"screw.length": "3 m"})["warnings"][0]


def test_runs_that_lie_apart_are_warned_of_and_a_level_one_has_no_deviation():
    found = measured(csv_of(HEADER, [*((x, -40) for x in XS), *((x, 40) for x in reversed(XS))]))
    assert "80 µm apart" in " ".join(found["warnings"])
    assert figures(found) == [0, 0, 0]


def test_millimetres_under_a_header_in_micrometres_are_doubted():
    found = measured(csv_of(HEADER, [(x, f"{0.00006 * x:.4f}") for x in XS]))
    assert "within 0.06 µm" in " ".join(found["warnings"])


@pytest.mark.parametrize(("required", "warned"), [("23 µm", True), ("26 µm", False)])
def test_a_screw_within_its_class_that_misses_the_accuracy_is_warned_of(required, warned):
    bowed = [(x, round(0.02 * x + 14 * (1 - (x / 500 - 1) ** 2), 1)) for x in XS]  # 24.1 µm at 850 mm
    found = measured(csv_of(HEADER, bowed), {"requirements.positioning_accuracy": required})
    assert found["verdict"] == "pass"
    assert ("off by up to" in " ".join(found["warnings"])) == warned


def test_a_limit_that_a_class_does_not_have_is_named_with_no_warning():
    found = measured(csv_of(HEADER, GOOD), {"screw.tolerance_class": "C7"})
    assert "has no limit for" in str(found)
    assert found["warnings"] == []


def test_the_same_error_at_every_point_is_doubted():
    assert "single steps" in str(measured(csv_of(HEADER, [(x, 4) for x in XS]))["warnings"])
