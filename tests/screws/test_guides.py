"""Linear guides, against a rigid table on springs and against what users get wrong."""

import copy
import json
import random

import pytest
from support import changed, document, example, refusal, result, values, write
from support.guides import THK_TABLE, as_design, expected, random_layout

import ballscrew_doc
from ballscrew_doc.design.values.numbers import Convention
from ballscrew_doc.opening import load_design
from ballscrew_doc.report.writers.html import render_html
from ballscrew_doc.studies.select.catalogue import part_named, read_catalogue
from ballscrew_doc.studies.select.output import selection_json, winner_design
from ballscrew_doc.studies.select.ranking import select

REQUIRED = changed(THK_TABLE, {"requirements.life": "5000 h", "nut.dynamic_load_rating": "90 kN"})


@pytest.mark.slow(keep=6)
@pytest.mark.parametrize("seed", range(40))
def test_random_layouts_agree_with_a_table_on_springs(seed):
    layout = random_layout(random.Random(seed), curve=(3000, 12000) if seed % 4 == 0 else None)
    layout |= {"slope": 0} if layout["curve"] else {}
    found, wanted = values(as_design(layout)), expected(layout)
    assert {name: found[name] for name in wanted} == pytest.approx(wanted, rel=1e-8)


@pytest.mark.parametrize("acts_on", ["run", "stroke"])
def test_a_process_force_tilts_the_table_where_it_acts(acts_on):
    motion = {
        "mass": "0 kg", "stroke": "1 m", "speed": "1 m/s", "acceleration_time": "0.5 s", "process_force": "6 kN",
        "process_force_on": acts_on,
    }  # fmt: skip
    place = {"guide.force_position": ["0 mm", "0 mm", "300 mm"], "guide.payload_position": None}
    found = values(changed(THK_TABLE, {"duty": {"motion": motion}, **place}))
    load = 6000 * 300 / 600 / 2
    assert found["P_guide_max"] == pytest.approx(load)
    assert found["P_guide_m"] == pytest.approx(load * (0.25 if acts_on == "run" else 0.5) ** (1 / 3))


@pytest.mark.parametrize(
    ("life", "used"), [("5000 h", 5000 / 11857.54), ("10000 km", 10000 / 20567), ("1e6 cycles", 2900 / 20567)]
)
def test_each_kind_of_required_life_takes_the_reliability(life, used):
    design = changed(THK_TABLE, {"requirements.life": life, "requirements.reliability": "95 %"})
    assert result(design)["checks"]["guide_life"]["utilisation"] == pytest.approx(used / 0.62, rel=0.005)


@pytest.mark.parametrize(
    ("changes", "lacks"),
    [
        ({"guide.rating_basis": None}, "guide.rating_basis"),
        ({"guide.centre_of_gravity": None}, "guide.centre_of_gravity"),
        ({"guide.rails": 1}, "guide.static_roll_moment"),
        ({"guide.rail_spacing": None}, "guide.rail_spacing"),
        ({"duty": {"phase": [{"force": "1 kN", "speed": "100 rpm"}]}}, "duty.motion"),
    ],
)
def test_a_check_says_what_it_lacks(changes, lacks):
    found = result(changed(REQUIRED, changes))
    assert found["verdict"] == "incomplete"
    assert lacks in found["checks"]["guide_life"]["missing"]
    assert not any("[" in key for key in found["checks"]["guide_life"]["missing"])


@pytest.mark.parametrize(
    ("key", "typed", "said"),
    [
        ("guide.centre_of_gravity", ["0 mm", "200 mm"], "it needs 3 values, along x, y and z"),
        ("guide.screw_position", "20 mm", "it needs 2 values, along y and z"),
        ("guide.centre_of_gravity", ["0 mm", "0 mm", "2 kg"], "guide.centre_of_gravity[z]: "),
        ("guide.block_spacing", "0 mm", "guide.block_spacing: must be above 0 mm"),
        ("guide.rails", 3, "at most 2"),
        ("guide.rating_basis", "75 km", "100 km"),
    ],
)
def test_impossible_guides_are_refused(key, typed, said):
    assert said in refusal(changed(REQUIRED, {key: typed}))


def test_blocks_without_load_last_for_ever():
    design = changed(REQUIRED, {"duty.motion.mass": "0 kg", "duty.move": [{"travel": "1 m"}, {"travel": "-1 m"}]})
    checks = result(design)["checks"]
    assert checks["guide_life"]["status"] == checks["guide_static"]["status"] == "pass"


def test_one_part_of_a_position_has_a_range_a_load_case_and_a_sweep(cli, tmp_path):
    def moved(y):
        return changed(REQUIRED, {"guide.payload_position": ["120 mm", y, "350 mm"]})

    worst = result(moved("150 mm"))["checks"]["guide_life"]["utilisation"]
    assert result(moved("50 ± 100 mm"))["checks"]["guide_life"]["utilisation"] == pytest.approx(worst)
    case = {"name": "Aside", "guide": {"payload_position": ["120 mm", "150 mm", "350 mm"]}}
    found = result({**REQUIRED, "load_case": [case]})["load_cases"]["Aside"]
    assert found["checks"]["guide_life"]["utilisation"] == pytest.approx(worst)
    path = write(tmp_path / "a.toml", REQUIRED)
    life = values(moved("150 mm"))["L_guide"]
    solved = cli("solve", path, "--for", "guide.payload_position[y]", "--target", f"L_guide={life} km", "--json")
    assert json.loads(solved.out)["value"] == pytest.approx(150, rel=1e-4)


def test_a_users_own_names_still_win():
    own = {
        "step": [{"symbol": "L_guide", "formula": "2 * P_h", "unit": "mm"}],
        "check": [{"id": "belt", "condition": "L_guide <= '50 mm'"}],
    }
    found = result({**example("press-with-a-hold"), **own})
    assert found["results"]["L_guide"]["value"] == pytest.approx(20)
    assert found["checks"]["belt"]["utilisation"] == pytest.approx(0.4)
    assert found["checks"]["builtin.belt"]["status"] == "pass"


def test_page_one_names_the_guides_unless_they_are_checked():
    pages = [render_html(document(one)) for one in (example("starter"), REQUIRED)]
    assert ["The linear guides are not checked." in page for page in pages] == [True, False]


def ranked(tmp_path, design, text, part=None, **options):
    (tmp_path / "c.csv").write_text(text, "utf-8")
    catalogue = read_catalogue(tmp_path / "c.csv", Convention(), part=part_named(part))
    return select(load_design(write(tmp_path / "a.toml", design)), catalogue, **options)


GUIDES = "guide.designation,C [kN],C0 [kN],rating basis\nA,45,80,100 km\nB,52,80,50 km\nC,36,80,50 km\nD,90,99,\n"


@pytest.mark.parametrize("rank_by", [None, "dynamic_load_rating"])
def test_guides_are_ranked_by_their_rating_for_one_distance(tmp_path, rank_by):
    selection = ranked(tmp_path, REQUIRED, GUIDES, rank_by=rank_by)
    found = selection_json(selection)
    assert [row["designation"] for row in found["passing"]] == ["B", "A"]  # 52 kN for 50 km is 41 kN for 100 km
    assert {row["designation"]: row["verdict"] for row in found["rejected"]} == {"C": "fail", "D": "incomplete"}
    assert winner_design(selection).texts["guide.designation"] == "B"


def test_a_catalogue_without_a_basis_says_whose_it_takes(tmp_path):
    said = selection_json(ranked(tmp_path, REQUIRED, "model,C [kN],C0 [kN]\nA,60,80\n", "guide"))["warnings"]
    assert any("guide.rating_basis" in one for one in said)


def test_bearings_do_not_inherit_the_speed_of_the_designs_own(tmp_path):
    design = copy.deepcopy(example("pretensioned-axis"))
    text = "name,bearing.dynamic_load_rating [kN],static load rating [kN]\nsmall,3,4\nlarge,200,400\nfit,100,200\n"
    selection = ranked(tmp_path, design, text)
    found = selection_json(selection)
    assert (found["winner"], found["rejected"][0]["failed"]) == ("fit", ["bearing_life", "bearing_static"])
    assert "bearing.max_speed" in selection.without(0)


def test_one_catalogue_lists_one_kind_of_part(tmp_path):
    with pytest.raises(ballscrew_doc.InputError, match="its own catalogue"):
        ranked(tmp_path, REQUIRED, "guide.dynamic_load_rating [kN],nut.dynamic_load_rating [kN]\n40,30\n")


ONE_RAIL = {"guide.rails": 1, "guide.rail_spacing": None, "guide.dynamic_load_rating": "200 kN"}


@pytest.mark.parametrize(
    ("keys", "doubtful", "usual", "id"),
    [
        ({}, {"factors.guide_load": 0.5}, {"factors.guide_load": 1}, "factor-lengthens-life"),
        (
            ONE_RAIL,
            {"guide.static_roll_moment": "1.5 MN*m"},
            {"guide.static_roll_moment": "1.5 kN*m"},
            "unusual-value",
        ),
        (ONE_RAIL, {"guide.static_roll_moment": "1.5 N*m"}, {"guide.static_roll_moment": "1.5 kN*m"}, "unusual-value"),
        (  # THK's largest block load is 7959 N
            {},
            {"guide.dynamic_load_rating": "15.9 kN"},
            {"guide.dynamic_load_rating": "16 kN"},
            "block-load-over-half-the-rating",
        ),
    ],
)
def test_a_doubtful_guide_gets_a_warning(keys, doubtful, usual, id):
    assert [id in result(changed(THK_TABLE, keys | one))["warning_ids"] for one in (doubtful, usual)] == [True, False]


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize(
    ("force", "place", "said"), [("800 N", None, True), ("0 N", None, False), ("800 N", ["0 mm"] * 3, False)]
)
@pytest.mark.parametrize("as_moves", [True, False])
def test_a_force_without_a_position_is_named_as_an_assumption(force, place, said, as_moves):
    motion = {"mass": "10 kg", "speed": "1 m/s", "acceleration_time": "0.5 s"}
    duty = {"motion": motion | {"stroke": "1 m", "process_force": force}}
    if as_moves:
        duty = {"motion": motion, "move": [{"travel": "1 m", "force": force}, {"travel": "-1 m"}]}
    design = changed(THK_TABLE, {"duty": duty, "guide.force_position": place, "guide.payload_position": None})
    assert ("where it does not load the guides" in render_html(document(design))) == said
