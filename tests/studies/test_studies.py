"""solve, explain, sweep and sensitivity."""

import csv
import io
import json
import math
import random

import numpy as np
import pytest
from support import REPORTS, changed, document, example, inner_design, pdf_pages, result, values, write
from support.random_designs import Q, random_design, typed
from support.reference import reference

from ballscrew_doc import InputError
from ballscrew_doc.core.formulas.tree import Variable
from ballscrew_doc.core.runs import batch
from ballscrew_doc.core.runs.run import Run
from ballscrew_doc.core.runs.sensitivity import elasticities
from ballscrew_doc.report.writers.html import render_html
from ballscrew_doc.screws.library import SCREW
from ballscrew_doc.studies.sweep.grid import read_variation, sweep

ANNEX_A, STARTER = REPORTS / "iso-3408-4-annex-a.toml", REPORTS / "starter.toml"
STARTER_LOAD = 2000 * 0.2 ** (1 / 3)  # a fifth of the revolutions is under 2 kN


def solved(cli, path, key, target):
    ended = cli("solve", path, "--for", key, "--target", target, "--json")
    return ended.status, json.loads(ended.out)


@pytest.mark.parametrize(
    ("path", "key", "target", "value", "unit"),
    [
        (STARTER, "nut.dynamic_load_rating", "L_h = 20000 h", STARTER_LOAD * (20000 * 60 * 900 / 1e6) ** (1 / 3), "N"),
        (STARTER, "mounting.unsupported_length", "n_perm_critical = 3000 rpm", math.sqrt(152e6 * 22 / 3000), "mm"),
        (ANNEX_A, "nut.preload", "R_bs = 785.717 N/µm", 4000, "N"),
    ],
)
def test_solve_finds_the_input_by_a_rearranged_formula(cli, path, key, target, value, unit):
    status, found = solved(cli, path, key, target)
    assert (status, found["value"], found["unit"]) == (0, pytest.approx(value, rel=1e-5), unit)
    assert found["method"] == "rearranged formula"


def test_solve_searches_where_the_chain_has_sums_and_cases(cli):
    _, found = solved(cli, REPORTS / "machine-tool.toml", "nut.dynamic_load_rating", "L_h = 20000 h")
    assert found["method"] == "bracketed root search"
    design = changed(example("machine-tool"), {"nut.dynamic_load_rating": f"{found['value']} N"})
    assert values(design)["L_h"] == pytest.approx(20000)


def test_a_study_frees_the_arrays_of_each_run_without_the_garbage_collector(monkeypatch):
    """With a long trace, solve makes hundreds of runs, each with arrays of its length."""
    runs = []
    monkeypatch.setattr(batch, "Run", lambda *arguments: runs.append(Run(*arguments)) or runs[-1])
    design = inner_design(example("starter"))
    sweep(design, [read_variation(design, "screw.lead=-5..20 mm:6")])
    assert len(runs) > 1
    assert not any(run.values or run.steps or run.gaps for run in runs)


def test_solve_names_several_solutions(cli):
    _, found = solved(cli, ANNEX_A, "mounting.nut_position", "R_bs = 900 N/µm")
    assert sum(found["solutions"]) == pytest.approx(1000)  # either side of the middle
    assert "several solutions" in found["remark"]


@pytest.mark.parametrize(
    ("path", "key", "target", "words"),
    [
        (ANNEX_A, "nut.preload", "R_bs = 8000 N/µm", "cannot be reached"),
        (STARTER, "screw.thread_length", "e_p = 24 µm", "jumps over it at screw.thread_length = 315"),
        (STARTER, "nut.static_load_rating", "L_h = 1 h", "does not depend on"),
    ],
)
def test_solve_says_why_there_is_no_solution(cli, path, key, target, words):
    status, found = solved(cli, path, key, target)
    assert (status, found["value"]) == (1, None)
    assert words in found["remark"]


@pytest.mark.parametrize(
    ("key", "target"), [("nut.prelod", "L_h = 1 h"), ("screw.lead", "L_h = 1 N"), ("screw.lead", "R_bs = 1 N/um")]
)
def test_solve_refuses_a_bad_question(cli, key, target):
    assert cli("solve", STARTER, "--for", key, "--target", target).status == 2


def test_explain_shows_an_equation_and_the_chain_down_to_the_inputs(cli):
    shown = cli("explain", "R_s").out
    assert all(words in shown for words in ("ISO 3408-4, eq. (5)", "range: l_s2 < l_s", "claim iso-6, proved"))
    chain = cli("explain", "R_bs", ANNEX_A).out
    assert all(words in chain for words in ("= 785.7 N/µm", "D_w = 3.5 mm (input screw.ball_diameter)", "assumption"))
    assert cli("explain", ANNEX_A, "R_bs").out == chain
    assert "did you mean R_bs" in cli("explain", "R_bss").err
    listed = cli("explain").out
    assert all(f"[{id};" in listed for id in SCREW.equations)


def test_explain_knows_every_symbol(cli):
    assert [name for name in SCREW.symbols if cli("explain", name).status] == []


RANGES = [
    "screw.lead=0.3..40 mm:5", "nut.preload=0..9000 N:5", "screw.bore_diameter=0..45 mm:5",
    "screw.thread_length=200..7000 mm:5", "mounting.ends=fixed-fixed;fixed-free", "l_s2=100..2100 mm:4",
    "requirements.reliability=88..99 %:5", "screw.conformity=0.5..0.53:5", "screw.tolerance_class=1;C5;7",
]  # fmt: skip


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("seed", range(12))
def test_a_sweep_agrees_with_single_calculations(seed):
    design = typed(random_design(seed))
    column = next((key for key in ("force", "force_to") if key in design["duty"].get("phase", [{}])[0]), None)
    of_duty = f"duty.phase[1].{column}=-9..9 kN:5" if column else "duty.motion.speed=0.2..9 m/s:5"
    read, ranges = (
        inner_design(design),
        [RANGES[seed % len(RANGES)], of_duty if seed % 2 else RANGES[seed // 2 % 9 - 4]],
    )
    study = sweep(read, [read_variation(read, text) for text in dict.fromkeys(ranges)])
    for point in range(study.batch.count):
        single = changed(design, {})
        for variation, column_values in zip(study.variations, study.columns, strict=True):
            value, symbol = column_values[point], variation.symbol
            text = f"{value / symbol.unit.scale:.17e} {symbol.unit.label}" if symbol else value
            if variation.place.row is None:
                single = changed(single, {variation.name: text})
            else:
                single["duty"]["phase"][0][column] = text
        try:
            found = result(single)
        except InputError:
            assert study.batch.verdicts[point] == "impossible"
            continue
        swept = {s.name: v[point] / s.unit.scale for s, v in study.batch.values.items() if not np.isnan(v[point])}
        alone = {name: entry["value"] for name, entry in found["results"].items() if SCREW.symbols[name].result}
        assert (swept, study.batch.verdicts[point]) == (pytest.approx(alone, rel=1e-9, abs=1e-9), found["verdict"])


def test_a_sweep_marks_an_impossible_point_and_goes_on(cli, tmp_path):
    design = changed(example("starter"), {"check": [{"id": "=1+1", "condition": "L_h < '1 h'"}]})
    ended = cli("sweep", write(tmp_path / "d.toml", design), "--vary", "screw.bore_diameter=0..30 mm:3", "-o", "s.csv")
    rows = list(csv.DictReader(io.StringIO((tmp_path / "s.csv").read_text("utf-8-sig"))))
    assert (ended.status, [row["verdict"] for row in rows]) == (0, ["fail", "fail", "impossible"])
    assert float(rows[1]["F_perm_tension [N]"]) == pytest.approx(147 * math.pi / 4 * (22**2 - 15**2))
    assert "bore leaves no shaft" in rows[2]["remark"]
    assert rows[0]["governing"] == "'=1+1"


def test_a_sweep_keeps_very_small_and_very_large_numbers(cli, tmp_path):
    design = write(tmp_path / "d.toml", {"given": {"x": 1}, "step": [{"symbol": "y", "formula": "x / 3"}]})
    rows = csv.DictReader(io.StringIO(cli("sweep", design, "--vary", "x=0;1e-30;1;-1e30").out))
    assert [float(row["y"]) for row in rows] == pytest.approx([0, 1e-30 / 3, 1 / 3, -1e30 / 3], rel=1e-9, abs=0)


def test_a_sweep_report_has_the_region_and_the_utilisations(cli, tmp_path):
    cli(
        "sweep",
        STARTER,
        "--vary",
        "l_s=500..2000 mm:9",
        "--vary",
        "mounting.ends=fixed-fixed;fixed-free",
        "-o",
        "s.pdf",
    )
    text = " ".join(pdf_pages((tmp_path / "s.pdf").read_bytes()))
    assert all(words in text for words in ("The verdict at each point", "Critical speed"))
    assert ": the utilisations. In the grey area, the design does not pass" in " ".join(text.split())


@pytest.mark.parametrize(
    "vary", ["screw.lead", "screw.lead=1..2", "screw.lead=1..2 N:3", "screw.lead=1..2 mm:999999999"]
)
def test_a_bad_range_is_refused(cli, vary):
    ended = cli("sweep", STARTER, "--vary", vary)
    assert (ended.status, ended.err[:13]) == (2, "error: --vary")


@pytest.mark.parametrize("seed", range(12))
def test_sensitivities_agree_with_differences_of_the_independent_calculation(seed):
    design = random_design(seed)
    if isinstance(design["nut"].get("preload"), str):  # a load exactly at lift-off has no derivative
        design["nut"]["preload"] = Q(900, "N")
    calculation = inner_design(typed(design)).calculate()
    keys = [(table, key) for table in ("screw", "nut", "mounting") for key, q in design[table].items() if type(q) is Q]
    for name in ("L_h", "R_bs", "M_rms"):
        found = {s.key: slope for s, slope in elasticities(calculation, Variable(SCREW.symbols[name])).items()}
        for table, key in random.Random(seed).sample(keys, 7):
            q = design[table][key]
            ends = [changed(design, {f"{table}.{key}": Q(q.value * k, q.unit)}) for k in (1 - 1e-6, 1 + 1e-6)]
            low, high = (reference(end)[0][name] for end in ends)
            assert found.get(f"{table}.{key}", 0) == pytest.approx(math.log(high / low) / 2e-6, abs=1e-5), (name, key)


def test_the_dossier_marks_assumptions_among_the_sensitivities():
    section = render_html(document(example("starter"))).rpartition("Sensitivity</h2>")[2].partition("</table>")[0]
    assert 'Load factor – <b>assumption</b></td><td class="right">−3<' in section


def test_a_target_in_years_is_refused(cli):
    ended = cli("solve", REPORTS / "belt-lift.toml", "--for", "nut.dynamic_load_rating", "--target", "L_h = 4 years")
    assert (ended.status, "give the hours" in ended.err) == (2, True)
