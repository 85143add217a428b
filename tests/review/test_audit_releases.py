"""The audit of a dossier that an earlier release wrote: page one is read, and only corrections excuse a difference."""

import copy
import re

import pytest
from support import REPORTS, ROOT, changed, example, inner_design, pdf_pages
from support.pdf_edits import edited, in_attachment, in_json, painted_over, retyped

import ballscrew_doc
from ballscrew_doc.report.result import result_json
from ballscrew_doc.review.differences import since_release

FOLDER = ROOT / "tests" / "released" / "1.0.0"
FAILING, MOTION = ((FOLDER / f"{name}.pdf").read_bytes() for name in ("too-slender", "vertical-axis"))


@pytest.fixture
def audited(cli, tmp_path):
    def run(data, *options):
        (tmp_path / "d.pdf").write_bytes(data)
        return cli("audit", "d.pdf", *options)

    return run


def test_it_says_first_that_the_pages_were_not_compared_and_strict_then_fails(audited):
    ended = audited(FAILING)
    assert (ended.status, audited(FAILING, "--strict").status) == (0, 1)
    assert ended.out.startswith("The pages were not compared")
    assert "RESULTS AGREE" in ended.out


@pytest.mark.slow
def test_the_recomputed_dossier_passes_a_strict_audit(audited, cli, tmp_path):
    audited(FAILING, "-o", "again.pdf", "--engine", "typst")
    assert f"ballscrew-doc {ballscrew_doc.__version__}" in pdf_pages((tmp_path / "again.pdf").read_bytes())[0]
    assert cli("audit", "again.pdf", "--strict").status == 0


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize(
    ("words", "what"), [("FAIL", "the verdict"), ("1148", "the check critical_speed"), ("20119", "C_req")]
)
def test_a_patch_on_page_one_is_found(audited, words, what):
    ended = audited(edited(FAILING, painted_over(FAILING, words)))
    assert (ended.status, f"page one: {what} is hidden" in ended.out) == (1, True)


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("FAIL", "FILL", "the verdict cannot be read"),
        ("2 failed", "0 failed", "does not count the checks"),
        ("278", "78", "not the outcome of the check life"),
        ("2.163", "1.163", "but M_peak is 2.16"),
    ],
)
def test_other_words_on_page_one_are_found(audited, old, new, words):
    ended = audited(retyped(FAILING, old, new))
    assert (ended.status, words in ended.out) == (1, True)


def test_a_result_is_compared_even_if_the_record_has_lost_it(audited):
    lost = in_json("result.json", lambda record: record["results"].pop("M_peak"))
    assert "but M_peak is 2.16" in audited(edited(retyped(FAILING, "2.163", "1.163"), lost)).out


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (in_json("result.json", lambda record: record.update(version="1.0.1")), "but result.json"),
        (in_json("dossier.json", lambda record: record.update(version="1.0.0 ·")), "no release"),
        (in_json("result.json", lambda record: record.update(verdict="pass")), "verdict: the dossier has pass"),
        (in_json("result.json", lambda record: record["results"]["n_m"].update(value=1)), "results.n_m.value"),
        (in_json("result.json", lambda record: record["checks"].pop("life")), "the dossier lacks them"),
        (in_attachment("design.toml", b"[screw]", b"[screws]"), "refused now"),
    ],
    ids=range(6),
)
def test_a_changed_record_is_named(audited, edit, words):
    ended = audited(edited(FAILING, edit))
    assert (ended.status, words in ended.out) == (1, True)


def test_a_changed_equation_is_named(audited):
    edit = in_json("result.json", lambda record: record["hashes"]["each_equation"].update({"static-load": "old"}))
    assert "changed since: static-load" in audited(edited(FAILING, edit)).out


def test_a_corrected_equation_is_named_with_the_results_that_moved(audited):
    ended = audited(MOTION)
    assert (ended.status, "CORRECTED SINCE" in ended.out) == (0, True)
    assert "corrected the motor torque of a motion (equation motion-torque)" in ended.out
    moved = [line.split(":")[0].strip() for line in ended.out.splitlines() if "→" in line]
    assert moved == ["M_peak", "M_rms", "P_peak", "motor_peak_torque", "motor_rated_torque"]


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("name", ["L_h", "M_peak"])
def test_a_correction_excuses_no_other_result_and_no_record_that_the_pages_contradict(audited, name):
    ended = audited(edited(MOTION, in_json("result.json", lambda record: record["results"][name].update(value=7.77))))
    assert (ended.status, f"results.{name}.value: the dossier has 7.77" in ended.out) == (1, True)


def test_a_pass_that_corrections_overturn_fails_the_audit(cli):
    ended = cli("audit", FOLDER / "outdated" / "feed-axis.pdf")
    assert (ended.status, "OUTDATED" in ended.out, "CHANGED" in ended.out) == (1, True, False)
    for words in (
        "factors.critical_speed, which is taken as 1",
        "F_perm_static: 40000 N → 20000 N",
        "the last row of a trace",
        "F_max: 1500 N → 30000 N",
        "back-driving with a given efficiency",
        "a_2: 0.004 m → 4e+06 m",
        "the verdict: pass → fail",
    ):
        assert words in ended.out
    assert ended.out.count("F_max:") == ended.out.count("critical_speed:") == 1  # each under its own cause


def compared(design, change):
    """With a record that differs from today's results by `change`."""
    read = inner_design(design)
    fresh = result_json(read, calculation := read.calculate())
    change(stored := copy.deepcopy(fresh))
    return since_release("1.0.0", read, calculation, stored, fresh)


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("40 °C", ["temperatures", "shares of a temperature"]),
        ("900 rpm", ["2π between", "times an angle"]),
        ("3 rad/s", ["2π between", "times an angle"]),
        ("5 ns", ["letter case"]),
        ("5 mVA", ["mVA"]),
        ("2 mm", []),
    ],
)
def test_an_own_step_is_excused_only_where_its_units_were_corrected(value, words):
    design = {"given": {"a": value}, "step": [{"symbol": "b", "formula": "a"}]}
    found = compared(design, lambda record: record["results"]["b"].update(value=7))
    assert all(word in line for word, line in zip(words, found.explained[::2], strict=True))
    assert bool(found.unexplained) == (not words)


def test_a_factor_on_the_safe_side_excuses_nothing():
    design = changed(example("starter"), {"factors.static": 3})
    assert compared(design, lambda record: record["results"]["F_perm_static"].update(value=7)).unexplained


def test_a_check_that_a_correction_stops_is_named():
    design = changed(example("starter"), {"drive.motor_inertia": "5 kg*cm^2", "drive.motor_peak_torque": "99 N*m"})

    def passed(record):
        record["verdict"] = record["checks"]["motor_peak_torque"]["status"] = "pass"

    found = compared(design, passed)
    assert (found.overturned, found.unexplained, "drive.acceleration_time" in found.explained[0]) == (True, [], True)


def test_a_unit_that_is_read_otherwise_accounts_for_the_results_that_are_lost_with_it():
    then, now = (inner_design(changed(example("starter"), {"screw.lead": lead})) for lead in ("5 mm", "5 Mm"))
    stored, fresh = result_json(then, then.calculate()), result_json(now, calculation := now.calculate())
    assert "eta" in stored["results"].keys() - fresh["results"]
    assert since_release("1.0.0", now, calculation, stored, fresh).unexplained == []


def test_a_verdict_that_a_claim_has_changed_is_named():
    read = inner_design({**example("starter"), "claim": [{"left": "2 * P_h", "right": "P_h"}]})
    stored = result_json(starter := inner_design(example("starter")), starter.calculate())
    found = since_release("1.0.0", read, read.calculate(), stored, stored | {"verdict": "fail"})
    assert (found.overturned, found.unexplained, "claims now count" in found.explained[0]) == (True, [], True)


@pytest.mark.slow
def test_page_one_in_us_units_is_read_and_compared(audited):
    stepper = (FOLDER.parent / "1.1.0" / "acme-stepper.pdf").read_bytes()
    force = re.search(r"Largest axial force \S+ ?max ?= ?([0-9.]+) lbf", pdf_pages(stepper)[0])[1]
    ended = audited(edited(stepper, painted_over(stepper, force)))
    assert (audited(stepper).status, ended.status, "is hidden" in ended.out) == (0, 1, True)


OWN_UNITS = {
    "given": {"R": "5 ohm", "I": "2 A", "T": "300 K", "F": ["1 kN", "3 kN"], "n": "900 rpm"},
    "step": [{"symbol": "U", "formula": "R * I"}],
    "check": [{"condition": one} for one in ("'9 V' <= U", "T <= '20 °C'", "F <= '2 kN'", "n > 1.2 * '50 rad/s'")],
}


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize(("units", "language"), [("si", "de"), ("us", "en")])
@pytest.mark.parametrize("name", ["acme-stepper", "belt-lift", "pretensioned-axis", "shaft-deflection", "own units"])
def test_the_next_release_can_read_page_one_of_this(name, units, language, audited, tmp_path, monkeypatch):
    design = changed(OWN_UNITS if name == "own units" else example(name), {"project.units": units})
    ballscrew_doc.from_dict(design, REPORTS).calculate().write(tmp_path / "x.pdf", language=language, engine="typst")
    monkeypatch.setattr("ballscrew_doc.review.audit.__version__", "99.0.0")
    ended = audited((tmp_path / "x.pdf").read_bytes())
    assert (ended.status, "RESULTS AGREE" in ended.out) == (0, True), ended.out
