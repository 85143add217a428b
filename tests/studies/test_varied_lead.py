"""A duty in torques or in rpm means another load on another lead, and each study says so."""

import pytest
from support import changed, example, write
from support.axes import ORDINARY

LEADS = "designation,lead [mm]\nfine,5\ncoarse,10\n"
STUDIES = [
    ("select", "c.csv"),
    ("solve", "--for", "screw.lead", "--target", "L_h = 90000 h"),
    ("sweep", "--vary", "screw.lead=5;10 mm"),
    ("sweep", "--vary", "screw.lead=5;10 mm", "-o", "s.html"),
]


@pytest.mark.slow(keep=2)
@pytest.mark.parametrize("study", STUDIES)
@pytest.mark.parametrize(
    ("load", "force_moves"), [({"torque": "2 Nm"}, True), ({"force": "2 kN"}, False)], ids=["torque", "force"]
)
def test_a_torque_is_another_force_on_another_lead(study, load, force_moves, cli, tmp_path):
    (tmp_path / "c.csv").write_text(LEADS)
    design = write(tmp_path / "d.toml", changed(ORDINARY, {"duty.phase": [{**load, "speed": "25 mm/s"}]}))
    ended = cli(study[0], design, *study[1:])
    said = (tmp_path / "s.html").read_text("utf-8") if "-o" in study else ended.out + ended.err
    assert (ended.status, "carries another force" in said, "another feed rate" in said) == (0, force_moves, False)


@pytest.mark.parametrize(
    ("design", "catalogue", "warned"),
    [
        (ORDINARY, LEADS, True),
        (ORDINARY, "designation,lead [mm]\nsame,5\n", False),
        (changed(example("belt-lift"), {"duty.motion.speed": "1500 rpm"}), LEADS, True),
    ],
)
def test_a_speed_in_rpm_is_another_feed_rate(design, catalogue, warned, cli, tmp_path):
    (tmp_path / "c.csv").write_text(catalogue)
    assert ("another feed rate" in cli("select", write(tmp_path / "d.toml", design), "c.csv").out) == warned


@pytest.mark.parametrize("study", STUDIES[:3])
def test_a_given_efficiency_is_named_where_the_lead_changes(study, cli, tmp_path):
    (tmp_path / "c.csv").write_text(LEADS)
    design = changed(ORDINARY, {"drive.efficiency": 0.85, "duty.phase": [{"force": "2 kN", "speed": "25 mm/s"}]})
    ended = cli(study[0], write(tmp_path / "d.toml", design), *study[1:])
    assert "change with screw.lead: drive.efficiency" in ended.out + ended.err


def test_the_ratings_are_named_where_a_sweep_changes_the_diameter(cli, tmp_path):
    ended = cli("sweep", write(tmp_path / "d.toml", ORDINARY), "--vary", "screw.nominal_diameter=20;25 mm")
    assert "nut.dynamic_load_rating, nut.static_load_rating" in ended.err
