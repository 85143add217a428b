"""What is typed is used, or said not to be; what contradicts itself is warned of."""

from support import changed, document, result, write
from support.axes import ORDINARY

from ballscrew_doc.report.html import render_html

IDLE_KEYS = changed(ORDINARY, {"nut.speed_factor": 90000, "mounting.overrun": "5 mm"})


def section(cli, tmp_path, design, heading):
    return cli("check", write(tmp_path / "d.toml", design)).out.partition(f"\n{heading}\n")[2].partition("\n\n")[0]


def test_keys_that_were_not_used_are_named(cli, tmp_path):
    assert result(IDLE_KEYS)["unused"] == ["nut.ball_return", "mounting.overrun"]
    assert section(cli, tmp_path, IDLE_KEYS, "Given, but not used").split() == ["nut.ball_return", "mounting.overrun"]
    assert "Given, but not used: nut.ball_return, mounting.overrun." in render_html(document(IDLE_KEYS))
    assert result(ORDINARY)["unused"] == []


def test_check_shows_the_assumptions_behind_its_checks_and_no_others(cli, tmp_path):
    assumed = section(cli, tmp_path, ORDINARY, "Assumptions")
    assert all(words in assumed for words in ("screw.root_diameter = 22 mm", "factors.buckling = 2"))
    assert not any(words in assumed for words in ("inertia", "friction_angle"))
    with_a_motor = section(cli, tmp_path, changed(ORDINARY, {"drive.motor_rated_torque": "9 Nm"}), "Assumptions")
    assert all(words in with_a_motor for words in ("inertia", "drive.friction_angle = 0.6°"))


def test_check_shows_the_headline_results(cli, tmp_path):
    def names(design):
        return {line.split()[0] for line in section(cli, tmp_path, design, "Results").splitlines()}

    assert {"F_m", "n_m", "M_a", "M_e", "L_h"} <= names(ORDINARY)
    assert {"n_perm_critical", "F_perm_buckling"} <= names(changed(ORDINARY, {"duty": None}))
