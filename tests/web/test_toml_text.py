"""A change in the form touches one line of the file, however the file is laid out."""

import difflib
import tomllib
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, REPORTS
from support import changed as changed_dict

from ballscrew_doc import BallscrewError
from ballscrew_doc.core.units.unit import unit
from ballscrew_doc.design.values.numbers import Convention
from ballscrew_doc.web.editing.changes import Change, changed
from ballscrew_doc.web.editing.fields import spelled
from ballscrew_doc.web.editing.state import convention_in, form_state
from ballscrew_doc.web.editing.toml_text import entry_at, route_of

STARTER = (REPORTS / "starter.toml").read_text("utf-8")


def after(text, *changes):
    return changed(text, [Change(*change) for change in changes])


def difference(old, new):
    return [line for line in difflib.ndiff(old.splitlines(), new.splitlines()) if line[0] in "+-"]


def test_a_new_value_keeps_the_comment_of_its_line():
    assert difference(STARTER, after(STARTER, ("screw.ball_diameter", "3.5 mm"))) == [
        '- ball_diameter = "3 mm"   # or give root_diameter',
        '+ ball_diameter = "3.5 mm"   # or give root_diameter',
    ]


def test_a_removed_key_leaves_its_comment():
    assert difference(STARTER, after(STARTER, ("screw.ball_diameter",)))[1:] == ["+ # or give root_diameter"]


def test_a_new_key_stands_before_the_comment_that_introduces_the_next_table():
    assert 'stroke = "600 mm"\noverrun = "9 mm"\n\n# One table for each' in after(STARTER, ("mounting.overrun", "9"))


def test_a_new_table_takes_its_place_and_goes_with_its_last_key():
    text = after(STARTER, ("factors.load", "1.2"))
    assert 'share = "40 %"\n\n[factors]\nload = 1.2\n\n[requirements]' in text
    assert after(text, ("factors.load",)) == STARTER


def test_rows_are_added_and_removed_under_their_comment():
    text = after(STARTER, ("duty.phase[3].name", "Rest"), ("duty.phase[1]",), ("duty.phase[2].force", "0"))
    first, second = tomllib.loads(text)["duty"]["phase"]
    assert (first["name"], second) == ("Return", {"name": "Rest", "force": "0 N"})
    assert 'acceleration_time.\n[[duty.phase]]\nname = "Return"' in text


def test_a_replaced_list_stays_under_its_comment():
    text = after(STARTER, ("duty.phase",), ("duty.phase[1].force", "1 kN"))
    assert 'acceleration_time.\n[[duty.phase]]\nforce = "1 kN"\n\n[requirements]' in text


def test_steps_and_checks_in_turn_keep_their_order():
    text = '[given]\nD = "2 mm"\nd = { value = "1 mm", name = "Bore" }\n[[step]]\n[[check]]\n[[step]]\n'
    assert after(text, ("given.d", "3 mm")) == text.replace("1 mm", "3 mm")


@pytest.mark.parametrize(
    "text",
    [
        '[screw]\nlead = "5 mm"',
        '[Screw]\nLEAD = "5 mm"\n',
        'screw.lead = "5 mm"\n',
        'screw = { lead = "5 mm" }\n',
        '[screw]\nlead = { value = "5 mm" }\n',
        '[screw.lead]\nvalue = "5 mm"\n',
        '[screw]\nlead = "5 mm"\nnominal diameter = "1 mm"\n',
        '[project]\nnotes = """\n[screw]\n# lead = 1\n"""\n[screw]\nlead = "5 mm"\n',
    ],
)
def test_each_layout_of_a_table_is_read_and_changed(text):
    assert form_state(text, "a.toml")["values"]["screw.lead"] == ("5 mm", "")
    text = after(text, ("screw.lead", "8 mm", "p. 3"), ("screw.length", "1 m"))
    assert [form_state(text, "a.toml")["values"][f"screw.{name}"] for name in ("lead", "length")] == [
        ("8 mm", "p. 3"),
        ("1 m", ""),
    ]
    assert "screw.lead" not in form_state(after(text, ("screw.lead",)), "a.toml")["values"]


@pytest.mark.parametrize(
    "text",
    ['[[duty.phase]]\nforce = "1 N"\n', '[duty.phase]\nforce = "1 N"\n', '[duty]\nphase = [{ force = "1 N" }]\n'],
)
def test_each_layout_of_a_list_takes_a_row(text):
    text = after(text, ("duty.phase[2].force", "2 N"))
    assert tomllib.loads(text)["duty"]["phase"] == [{"force": "1 N"}, {"force": "2 N"}]
    assert tomllib.loads(after(text, ("duty.phase[1]",)))["duty"]["phase"] == [{"force": "2 N"}]
    assert tomllib.loads(after(text, ("duty.phase[1]",), ("duty.phase[1]",))) == {}


@pytest.mark.parametrize(
    ("key", "typed", "written"),
    [
        ("screw.lead", "10", "10 mm"),
        ("screw.lead", "0,2 in", "0,2 in"),
        ("screw.lead", "5 TPI", "5 TPI"),
        ("screw.contact_angle", "45", "45°"),
        ("screw.tolerance_class", "5", "5"),
        ("drive.margin", "30", "30 %"),
        ("drive.margin", "0,5", "0,5 %"),
        ("drive.margin", "1", "1 %"),
        ("screw.lead", "20 ± 0.1", "20 ± 0.1 mm"),
        ("screw.lead", "20 +0.2/0", "20 +0.2/0 mm"),
        ("duty.motion.mass", "400 ± 10 %", "400 kg ± 10 %"),
        ("nut.preload", "2 kN (1 … 3)", {"value": "2 kN", "min": "1 kN", "max": "3 kN"}),
        ("nut.length", "40 (..41)", {"value": "40 mm", "max": "41 mm"}),
        ("screw.ball_diameter", "3,175", "3.1750 mm"),  # no ball has 3175 mm
        ("duty.motion.process_force", "1.500", "? 1.500 N"),
        ("duty.motion.process_force", "1.500 ± 0,5", "1500 ± 0,5 N"),
        ("guide.centre_of_gravity", "\t20\t0,1 m", ["0 mm", "20 mm", "0,1 m"]),
        ("drive.motor_curve", "0\t2\n3000; 1 Nm\n", [["0 1/min", "2 N·m"], ["3000 1/min", "1 Nm"]]),
        ("drive.motor_curve", "n [rpm]\tM [Ncm]\r\n0\t20\r\n9\t10", [["0 rpm", "20 Ncm"], ["9 rpm", "10 Ncm"]]),
        ("drive.motor_curve", "M\tn\n2\t0", [["M", "n"], ["2", "0"]]),  # it is refused
        ("guide.centre_of_gravity", "0; 12,5; 2.125", ["0 mm", "12,5 mm", "? 2.125 mm"]),
        ("guide.screw_position", "400;0", ["400 mm", "0 mm"]),
        ("drive.motor_curve", "curve 1.500.csv", "curve 1.500.csv"),
        ("factors.load", "1.2", 1.2),
        ("factors.load", "1,2", "1,2"),
        ("drive.efficiency", "1.000", 1),
        ("duty.motion.speed", "300", 300),  # rpm or a feed rate: the reader asks for the unit
        ("requirements.backlash_free", "true", True),
        ("nut.length", '{ value = "4 mm", source = "p. 2" }', {"value": "4 mm", "source": "p. 2"}),
        ("project.revision", "1.10", "1.10"),
        ("project.title", '"\n[nut]\\', '"\n[nut]\\'),
    ],
)
def test_what_a_field_writes(key, typed, written):
    assert tomllib.loads(after("", (key, typed))) == changed_dict({}, {key: written})


@pytest.mark.parametrize(
    ("text", "change"),
    [("screw = 5\n", ("screw.lead", "1")), ("a = = 1", ("screw.lead", "1")), ("", ("no.such", "1")), ("", ("",))],
)
def test_a_change_that_cannot_be_made_is_refused(text, change):
    with pytest.raises(BallscrewError):
        after(text, change)


@pytest.mark.parametrize("convention", [Convention(), Convention(german=True), Convention(","), Convention(",", True)])
@pytest.mark.parametrize("number", [3.969, 20200, 0.125, 1e-7, 1234.5, 1.5e13])
def test_our_numbers_have_one_reading(number, convention):
    assert convention.read(spelled(number, unit("mm"), convention)) == (number, "mm")


@pytest.mark.parametrize(
    "case",
    [
        'screw.lead = "5 mm"\nduty.motion.mass = "1 kg"\nduty.motion.stroke = "1 m"\n',
        '[load_case.screw]\nlead = "5 mm"\n[load_case.duty.motion]\nmass = "1 kg"\nstroke = "1 m"\n',
        'screw = { lead = "5 mm" }\nduty = { motion = { mass = "1 kg", stroke = "1 m" } }\n',
    ],
)
@pytest.mark.parametrize("number", [1, 2])
def test_each_layout_of_a_load_case_is_changed_and_leaves_the_other_case(case, number):
    text = "".join(f'[[load_case]]\nname = "{name}"\n{case}' for name in "AB")
    changes = {"screw.lead": "", "duty.motion.mass": "2", "duty.motion.dwell": "3", "nut.length": "4", "checks": "life"}
    changes |= {"duty.move[1].travel": "5", "duty.move[2].travel": "6"}
    for key, typed in changes.items():
        text = after(text, (f"load_case[{number}].{key}", typed))
    cases = tomllib.loads(text)["load_case"]
    assert cases[2 - number] == tomllib.loads(f'name = "{"BA"[number - 1]}"\n' + case.replace("load_case.", ""))
    assert {table: keys for table, keys in cases[number - 1].items() if keys} == {
        "name": "AB"[number - 1],
        "checks": ["life"],
        "nut": {"length": "4 mm"},
        "duty": {
            "motion": {"mass": "2 kg", "stroke": "1 m", "dwell": "3 s"},
            "move": [{"travel": "5 mm"}, {"travel": "6 mm"}],
        },
    }
    assert tomllib.loads(after(text, (f"load_case[{number}]",)))["load_case"] == [cases[2 - number]]


NUMBERS = st.sampled_from(["", "17.5", "17,5", "1.200", "1,200", "250", "1.200,5", "0,125"])
FORCES = ["nut.preload", "nut.static_load_rating", "duty.motion.process_force", "bearing.preload"]


@settings(max_examples=60)
@given(st.tuples(*[NUMBERS] * 4), st.booleans(), st.sampled_from(FORCES), NUMBERS)
def test_no_field_changes_how_another_is_read(in_the_file, is_german, key, typed):
    """A number that would be read in another way may be refused, and its field then asks."""

    def read(text):
        document, convention, found = tomllib.loads(text), convention_in(text), {}
        for other in set(FORCES) - {key}:
            with suppress(BallscrewError):
                found[other] = convention.read(entry_at(document, route_of(other)) or "")[0]
        return found

    text = 'project.language = "de"\n' * is_german
    text += "".join(f'{path} = "{number} N"\n' for path, number in zip(FORCES, in_the_file, strict=True) if number)
    before, now = read(text), read(after(text, (key, typed)))
    assert {other: now[other] for other in before.keys() & now.keys()} == {
        one: before[one] for one in now if one in before
    }


KEYS = ["project.notes", "project.title", "screw.designation", "nut.length", "factors.load", "method.rigidity_load"]
TEXTS = st.text("ab \"'\\#[]=\n\té\x07", max_size=8).map(lambda text: f"x{text}x")


@settings(max_examples=60)
@given(
    st.sampled_from([name for name, path in EXAMPLES.items() if path.suffix == ".toml"]),
    st.lists(st.tuples(st.sampled_from(KEYS), st.just("") | TEXTS), max_size=6),
)
def test_any_changes_give_what_a_dict_would_and_lose_no_comment(name, changes):
    text = (REPORTS / f"{name}.toml").read_text("utf-8")
    expected = changed_dict(tomllib.loads(text), {key: typed or None for key, typed in changes})
    edited = after(text, *changes)
    assert {table: keys for table, keys in tomllib.loads(edited).items() if keys} == {
        table: keys for table, keys in expected.items() if keys
    }
    comments = [line for line in text.splitlines() if line.startswith("#")]
    assert [line for line in edited.splitlines() if line in comments] == comments
