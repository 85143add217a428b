"""Traces and curves as drives and instruments write them."""

import math

import pytest
from support import refusal, values
from support.tables import calculated, csv_of, errors, said, value

TRACE = "time [s],force [N],speed [rpm]"


def test_the_last_row_counts_for_the_peaks_and_not_for_the_means():
    table = csv_of(TRACE, [*((t, 1000, 300) for t in range(40)), (40, -90000, 5000)])
    found = {name: value(table, name) for name in ("F_max", "n_max", "F_m", "n_m")}
    assert found == pytest.approx({"F_max": 90000, "n_max": 5000, "F_m": 1000, "n_m": 300})


@pytest.mark.parametrize(("last", "speed"), [("5,,", 300), ("5,,900", 900), ("5,7,", 300)])
def test_the_last_row_may_have_gaps(last, speed):
    table = f"{TRACE}\n0,1000,300\n{last}"
    assert (value(table, "F_max"), value(table, "n_max")) == pytest.approx((1000, speed))


def test_repeated_times_are_warned_of():
    assert "after 36 of 40 rows, first after row 2" in said(csv_of(TRACE, [(n // 10, 100, 300) for n in range(40)]))


@pytest.mark.parametrize("count", [8, 200])
def test_a_pause_of_the_logger_is_warned_of(count):
    table = csv_of(TRACE, [(n / 10 + 60 * (n > 3), 100, 300) for n in range(count)])
    assert "row 5 holds for 60.1" in said(table)


def test_jitter_a_lost_sample_and_a_typed_list_of_events_stay_quiet():
    assert said(csv_of(TRACE, [(n / 10 + n % 3 / 100, 100, 300) for n in range(100) if n != 50])) == ""
    assert said(csv_of(TRACE, [(t, 100, 300) for t in (0, 0.1, 1.5, 1.6, 2, 2.2, 30)])) == ""


@pytest.mark.slow(keep=4)
@pytest.mark.parametrize(
    "times",
    [
        ["21.12.2026 12:00:00", "21.12.2026 12:00:03", "21.12.2026 12:00:04"],
        ["31.12.26 23:59:58,5", "1.1.27 00:00:01,5", "1.1.27 00:00:02,5"],
        ["2026-10-25T02:59:58+02:00", "2026-10-25T02:00:01+01:00", "2026-10-25T01:00:02Z"],
        ["25.10.2026 02:59:58 MESZ", "25.10.2026 02:00:01 MEZ", "24.10.2026 19:30:02 -0530"],
        ["01/02/2026 11:59:58 PM", "01/03/2026 12:00:01 AM", "01/03/2026 12:00:02 AM"],
        ["01/02/2026 23:59:58", "02/02/2026 00:00:01", "02/02/2026 00:00:02"],
        ["31 Dec 2026 23:59:58", "Jan 1, 2027 00:00:01", "1. Januar 2027 00:00:02"],
        ["00:58.5", "01:01.5", "01:02.5"],
        ["31.12.2026;23:59:58", "01.01.2027;00:00:01", "01.01.2027;00:00:02"],
    ],
)
@pytest.mark.parametrize("name", ["Zeit", "Datum"])
def test_dates_and_zones(times, name):
    header = "Datum;Uhrzeit" if ";" in times[0] else name
    table = f"{header};Kraft [kN];Drehzahl [rpm]\n{times[0]};1;300\n{times[1]};1;600\n{times[2]};1;300"
    assert (value(table, "n_m"), said(table)) == (pytest.approx(375), "")


def test_times_with_and_without_a_zone_are_refused():
    assert 'row 3, column "time": "12:00:01" cannot be read as a time' in errors(
        "time,force [N]\n12:00:00+01:00,1\n12:00:01,1"
    )


def scope(rows, names=("Force", "Axes.Axis 1.ActVelo"), units=("N", "mm/s (None)"), factor="1"):
    keys = {"Name": names, "Data-Type": ["REAL64"] * 9, "ScaleFactor": [factor] * 9, "Unit": units}
    head = ["\t".join(f"{key}\t{entry}" for entry in entries[: len(names)]) for key, entries in keys.items()]
    body = ["\t".join(map(str, row)).replace(".", ",") for row in rows]
    return "\r\n".join(["Name\tScope Project", "Starttime of export\t134112\tMontag", "", *head, "", *body, "EOF"])


SAMPLES = [(0, 2000.5, 0, 50), (300, -400, 300, -300), (500, 0, 500, 0)]  # n_m = 0.6 · 300 + 0.4 · 1800


def test_a_scope_export_is_a_trace():
    table = scope(SAMPLES)
    assert (value(table, "F_max"), value(table, "n_m"), said(table)) == (2000.5, pytest.approx(900), "")
    assert value("Name,Force [N],Name,ActVelo [mm/s]\n0,1,0,50\n3,1,3,300\n5,1,5,0", "n_m") == pytest.approx(900)


def test_channels_with_their_own_times_are_merged():
    table = scope([(0, 1000, 0, 50), (100, 2000, 300, 100), (200, 1000, 400, 0), (300, 1000, "", ""), (400, 0, "", "")])
    assert value(table, "F_m") == pytest.approx(1000 * ((1 + 8 + 1 + 2) / 5) ** (1 / 3))
    short = scope([(100 * n, 1, 10 * n, 50) for n in range(9)])
    assert "covers only 0.08" in said(short)


def test_what_a_scope_export_leaves_open_is_said():
    assert "scale factor" in said(scope(SAMPLES, factor="0,1"))
    assert "a unit is needed" in errors(scope(SAMPLES, units=("(None)", "mm/s")))
    assert said(scope(SAMPLES, names=("Force", "Lag"))).endswith("not used: “Lag”.")


def test_a_torque_stands_in_for_the_force():
    force = 2 * math.pi * 1.3 / 0.01
    found = calculated("time [ms],motor torque [Nm],velocity [mm/s]\n0,1.2,25\n100,1.3,25\n200,0,0")
    assert found["results"]["F_max"]["value"] == pytest.approx(force)
    assert "torques" in " ".join(found["assumptions_in_words"])
    design = {"screw": {"lead": "10 mm"}, "duty": {"phase": [{"torque": "1.3 Nm", "duration": "1 s"}]}}
    assert values(design)["F_max"] == pytest.approx(force)
    design["duty"]["phase"].append({"force": "5 N", "duration": "1 s"})
    assert "duty.phase[1].torque: give either forces or torques" in refusal(design)


def test_a_torque_or_a_position_that_is_not_needed_is_named_and_never_refused():
    table = "time,force,speed,torque,position,actual position\ns,N,rpm,%,inc,inc\n0,7,300,50,1,1\n1,7,300,50,2,2"
    assert value(table, "F_max") == 7
    assert "“torque”, “position”, “actual position”" in said(table)


@pytest.mark.parametrize(
    "table",
    [
        "time [s],force [N],position\n0,1500,5\n1,1500,7",
        "date,force [N],duration [s]\n2026-12-21 12:00:00,1500,1\n2026-12-21 12:00:01,200,1",
        "Position;Kraft [N];Dauer [s]\n1.1;100,5;1\n1.2;1.500;1",
    ],
)
def test_a_position_or_date_that_is_of_no_use_leaves_the_rest_as_it_is(table):
    assert value(table, "F_max") == 1500


@pytest.mark.parametrize("name", ["position", "Weg"])
def test_a_trace_with_no_speed_takes_it_from_the_position(name):
    assert value(f"time [s],{name} [mm],force [N]\n0,0,1\n3,150,1\n5,-450,1", "n_m") == pytest.approx(900)


PRESS = [(x, 10000 if x < 10 else 1000) for x in range(101)]
# 9 mm at 10 kN, a ramp of 1 mm that counts as (1 + 2 · 10)/3 kN, and 90 mm at 1 kN
PRESS_LOAD = 1000 * ((9 * 10**3 + 7**3 + 90) / 100) ** (1 / 3)


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("rows", [PRESS, PRESS[::-1], PRESS + PRESS[::-1], [(x - 500, f) for x, f in PRESS]])
def test_a_curve_is_weighted_by_the_steps_of_its_position(rows):
    for name in ("position", "travel"):
        table = csv_of(f"{name} [mm],force [N]", rows)
        assert value(table, "F_m") == pytest.approx(PRESS_LOAD)
        assert ("read as positions" in said(table)) == bool(said(table)) == (name == "travel")


def test_a_curve_may_have_speeds_and_a_standstill():
    table = "position [mm],force [N],speed [rpm]\n0,100,300\n10,100,0\n10,9000,0\n10,100,0\n0,100,300"
    assert (value(table, "F_max"), value(table, "F_m")) == pytest.approx((9000, 100))


def test_rising_travels_between_dwells_are_doubted_too():
    rows = [(100, 300, 10, ""), (100, 0, "", 1), (100, 300, 20, ""), (100, 300, 30, "")]
    assert "could be positions" in said(csv_of("force [N],speed [rpm],travel [mm],duration [s]", rows))


@pytest.mark.parametrize(
    ("header", "travels", "words"),
    [
        ("travel", [10, 50, 200], "read as the travel of each phase"),
        ("travel", [0, 50, 200], "read as positions"),
        ("phase travel", range(1, 30), ""),
        ("travel", [10, 50, 10, 70], ""),
        ("travel", [10] * 20, ""),
    ],
)
def test_where_travel_could_be_either_the_warning_says_which_was_taken(header, travels, words):
    table = csv_of(f"{header} [mm],force [N]", [(travel, 100) for travel in travels])
    assert words in said(table)
    assert bool(words) == bool(said(table))
    assert sum(calculated(table)["phases"]["s_i"]["values"]) == pytest.approx(sum(travels) - 50 * ("pos" in words))


def test_corner_points_that_may_be_ramps_are_warned_of():
    rows = [(0, 0, 300), (5, 5000, 300), (5.01, 400, -1800), (5.8, 400, -1800)]
    assert "row 2 is taken to hold" in said(csv_of("time [s],force [N],speed [rpm]", rows))


def test_a_trace_that_travels_beyond_the_shaft_is_warned_of():
    trace = csv_of("time [s],force [N],position [mm]", [(0, 500, 0), (10, 500, 2400), (20, 500, 0)])
    shaft = {"mounting.ends": "fixed-fixed", "screw.root_diameter": "20 mm"}
    assert "stroke of 2400 mm" in said(trace, {**shaft, "mounting.unsupported_length": "800 mm"})
    assert "stroke of" not in said(trace, {**shaft, "mounting.unsupported_length": "2600 mm"})


def test_a_trace_with_steeper_ramps_than_stated_is_warned_of():
    trace = csv_of("time [s],force [N],speed [rpm]", [(0, 500, 0), (0.01, 500, 2000), (2, 500, 0), (3, 500, 0)])
    drive = {"drive.efficiency": 0.9, "drive.screw_inertia": "1 kg*cm^2"}
    assert "ramp of 0.01 s" in said(trace, drive | {"drive.acceleration_time": "0.5 s"})
    assert not said(trace, drive | {"drive.acceleration_time": "0.01 s"})


@pytest.mark.parametrize(
    ("rows", "warned"),
    [
        (["start,0,0", "press,2300,300", "return,-400,0"], True),
        ([",0,0", "press,2300,300", "return,-400,0"], True),
        (["press,0,0", "press,900,100", "press,2300,300"], False),
        (["start,500,0", "out,500,300", "back,500,0"], False),
    ],
)
def test_named_steps_to_positions_are_warned_of_where_a_ramp_changes_their_force(rows, warned):
    assert ("read as points of a curve" in said("\n".join(["name,force [N],position [mm]", *rows]))) == warned


def test_typed_corner_points_are_warned_of_where_ramps_would_cost_less_than_half_the_life():
    # In 10¹² N³·rpm·s: 19.2 + 23.6 + 2.4 with steps, and 50.4 + 23.6 + 0.6 with ramps.
    rows = [(0, 2000, 600), (4, 3400, 600), (5, 3400, 600), (5.1, 200, -1500), (7, 200, -1500)]
    assert "the life is about 61" in said(csv_of("time [s],force [N],speed [rpm]", rows))


@pytest.mark.parametrize(("positions", "warned"), [((0, 500, 500, 0), True), ((0, 250, 500, 250, 0), False)])
def test_waypoints_give_no_top_speed(positions, warned):
    rows = [(time, 500, position) for time, position in enumerate(positions)]
    assert ("feed rates are means" in said(csv_of("time [s],force [N],position [mm]", rows))) == warned
