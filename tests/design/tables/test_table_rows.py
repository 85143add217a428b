"""Totals, decimal marks, and the rows and columns that are not read."""

import math
import random

import pytest
from support.tables import calculated, csv_of, errors, said, value

PHASES = "name,force [kN],speed [rpm],duration [s]\nA,2,300,3\nB,0.4,1800,2\n"  # n_m = 900


@pytest.mark.slow(keep=3)
@pytest.mark.parametrize(
    "row",
    ["Total cycle,2.4,0,5", "Gesamtzyklus,2,900,5", "Sum:,2.4,2100,5", ",2.4,0,5", "Average,1.2,1050,2.5",
     "Mittelwert,1.36,900,5", "Total,,,7", "Cycle,,,5", "Mean,1.7,900,"],
)  # fmt: skip
def test_a_total_row_is_skipped_and_named(row):
    assert value(PHASES + row, "n_m") == pytest.approx(900)
    assert "row 4" in said(PHASES + row)
    assert "not read as data" in said(PHASES + row)


@pytest.mark.parametrize("row", ["Total,,,5", "Summe,2.4,,5", "Max,2,1800,", "Total"])
def test_a_total_that_cannot_be_a_phase_and_adds_up_is_skipped_quietly(row):
    assert (value(PHASES + row, "n_m"), said(PHASES + row)) == (pytest.approx(900), "")


def test_subtotals_and_a_total_on_top_are_skipped():
    table = PHASES.replace("\nA", "\nTotal,,,10\nA") + "Subtotal,,,5\nC,1,900,1\nD,1,900,4\nSubtotal,2,1800,5"
    assert value(table, "n_m") == pytest.approx(900)
    assert calculated(table)["phases"]["t_i"]["values"] == [3, 2, 1, 4]


@pytest.mark.slow(keep=3)
@pytest.mark.parametrize("name", ["Average", "Mean", "Max", "Total load", "Return"])
@pytest.mark.parametrize("place", [1, 2, 3])
def test_a_phase_that_is_only_named_like_a_total_counts(name, place):
    lines = PHASES.splitlines()
    table = "\n".join([*lines[:place], f"{name},50,300,4", *lines[place:]])
    assert (value(table, "F_max"), said(table)) == (50000, "")


@pytest.mark.parametrize("row", ["Total,50,300,4", "Cycle,2.4,0,5", "Total return,1,3000,5"])
def test_a_row_that_may_be_either_counts_and_is_named(row):
    assert len(calculated(PHASES + row)["phases"]["t_i"]["values"]) == 3
    assert "row 4" in said(PHASES + row)
    assert "looks like a total" in said(PHASES + row)


@pytest.mark.parametrize("name", ["Max", "Return"])
def test_a_steady_phase_among_ramps_is_no_total(name):
    table = f"name,force_from [N],force_to [N],force [N],rpm,duration [s]\nA,1,2,,30,1\nB,1,2,,30,1\n{name},,,900,30,2"
    assert (value(table, "F_max"), said(table)) == (900, "")


def test_every_skipped_row_of_numbers_is_counted_however_many():
    assert "row 4 " in said(PHASES + "# x,1,1,1\n" * 40)
    assert "28, 15 more" in said(PHASES + "# x,1,1,1\n" * 40)
    assert "row 1 " in said("7\n" + PHASES)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("force [N]\tspeed [rpm]\tshare [%]\n12.517\t30\t60\n400\t300\t40", "row 2, column “force [N]”: “12.517”"),
        ("force [N],speed [rpm],duration [s]\n500,300,0.5\n400,2.950,1.5", "read as 2.95, not as 2950"),
        ("force,speed\n500 N,2.951 rpm", "not as 2951 rpm"),
        ('force [kN],duration [s]\n"1,250",0.5', "not as 1.25"),
    ],
)
def test_a_column_that_could_be_1000_times_larger_or_smaller_is_flagged(table, words):
    assert words in said(table)


@pytest.mark.parametrize(
    "table",
    [
        "force [N],share [%]\n12.500,60\n0.125,40",  # the column shows its mark
        "force [N],share [%]\n500,33.333\n400,66.667",
        "force [kN],speed [m/min],duration [s]\n1.250,1.500,0.5",
        "time [s],force [N]\n0.000,523.125\n0.001,522.250",  # three decimals throughout
        "Kraft [N];Dauer [s]\n12.500;0,5",
    ],
)
def test_a_column_whose_other_reading_is_out_of_the_question_stays_quiet(table):
    assert said(table) == ""


@pytest.mark.slow(keep=3)
@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize(("mark", "force"), [(",", 12500), (".", 12.5)])
def test_the_stated_mark_holds_unless_the_table_shows_its_own(delimiter, mark, force):
    table, stated = "force [N],duration [s]\n12.500,3\n4,2".replace(",", delimiter), {"project.decimal": mark}
    assert (value(table, "F_max", stated), said(table, stated)) == (force, "")
    assert value(table + ".5", "F_max", stated) == 12.5
    assert ("12.500" in said(table + ".5", stated)) == (mark == ",")


@pytest.mark.parametrize(
    "table",
    [
        "force [kN],duration [s],comment\n2,5,3\n1,2,back",
        "force [kN],duration [s],comment\n2,5,3,out\n1,2,back",
        "force [kN],duration [s],Bemerkung\n2,5,3,\n1,5,7,",
        "force [kN],duration [s],name\n2,5,3,out\n1,2,back",
        "force [kN],duration [s],why\n1,2,\n2,5,3",
    ],
)
def test_a_decimal_comma_that_spills_into_a_column_of_words_is_caught(table):
    assert "decimal comma" in said(table)


def test_a_column_of_numbers_that_is_not_used_is_named():
    table = "no,force [N],Oil,,duration [s],remark\n1,5,20,7,1,2nd pass\n2,6,21,8,1,21.12.2026"
    assert said(table) == "duty.csv: these columns hold numbers and are not used: “Oil”, “#4”."
    assert "“no”" in said(table.replace("\n2,", "\n40,"))


@pytest.mark.parametrize("header", ["force [kN],rpm,share [%]", "kN,[1/min],%", "Kraft [kN],(U/min),%"])
def test_a_unit_alone_names_a_column(header):
    table = header + "\n2,300,60\n-0.4,9000,40"
    assert (value(table, "n_max"), value(table, "F_max"), said(table)) == (pytest.approx(9000), 2000, "")


def test_a_unit_names_no_column_that_is_there_already_or_twice():
    assert value("N;rpm\n700;50", "F_max") == 700
    assert "“rpm”" in said("force [N],speed [rpm],rpm\n1,2,3")
    assert "“rpm”, “mm/s”" in said("force [N],rpm,mm/s\n1,2,3")


def test_a_cell_is_read_in_full_after_a_plain_one_with_the_same_unit():
    table = "force,duration [s]\n1 N,1\n{},1"
    for cell, force in {"2 000 N": 2000, "2e3 N": 2000, "2 x 10^3 N": 2000, "2 1/2 N": 2.5, "2 kN": 2000}.items():
        assert value(table.format(cell), "F_max") == force
    assert "row 3" in errors(table.format("1e999 N"))


@pytest.mark.parametrize(("name", "warned"), [("Cycle time", True), ("Taktzeit", True), ("Dwell", False)])
def test_a_last_row_that_only_adds_up_the_times_is_warned_of_unless_it_is_named_a_pause(name, warned):
    rows = [("Feed", 2500, 300, 6), ("Return", -400, 1800, 1), (name, 0, 0, 7)]
    assert bool(said(csv_of("name,force [N],speed [rpm],duration [s]", rows))) == warned


@pytest.mark.parametrize(
    ("force", "speed", "warned"),
    [(1192, 260, True), (4657, 260, True), (1192, 500, False), (700, 260, False)],
    ids=["means over time", "cubic mean over revolutions", "another speed", "another force"],
)
def test_a_last_row_of_weighted_means_is_warned_of(force, speed, warned):
    rows = [("Press", 9000, 300, 3), ("Lift", 400, 1800, 2), ("Feed", 100, 100, 20), ("Zyklus", force, speed, 25)]
    assert bool(said(csv_of("name,force [N],speed [rpm],duration [s]", rows))) == warned


OUT_AND_BACK = ["out,2100,1200,2", "back,2100,1200,2", "rest,0,0,3"]


@pytest.mark.parametrize(
    ("rows", "doubted"),
    [
        (["Cycle time,0,0,7", *OUT_AND_BACK], "row 2"),
        (["Whole cycle,1200,686,7", *OUT_AND_BACK], "row 2"),
        ([",0,0,7", *OUT_AND_BACK], "row 2"),
        ([*OUT_AND_BACK, "Cycle time,0,0,7", "Max,2100,1200,"], "row 5"),
        ([*OUT_AND_BACK[:2], "Cycle time,0,0,7", OUT_AND_BACK[2]], "row 4"),
        ([*OUT_AND_BACK, "Taktzeit,0,0,7", "Setup,900,100,30"], "row 5"),
        ([*OUT_AND_BACK, "Cleaning cycle,0,0,9", "Setup,900,100,30"], ""),
        (["Dwell,0,0,7", *OUT_AND_BACK], ""),
        (["Press,9000,100,7", *OUT_AND_BACK], ""),
        (["Load a part,0,0,7", *OUT_AND_BACK, "Total,,,14"], ""),
    ],
)
def test_a_row_that_adds_up_is_doubted_on_top_and_above_a_statistic_too(rows, doubted):
    warnings = said("\n".join(["name,force [N],speed [rpm],duration [s]", *rows]))
    assert (doubted in warnings and "looks like a total" in warnings) if doubted else not warnings


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        *(("repeat", cell) for cell in ("50x", "x50", "50 ×", "50 times", "50-mal")),
        *(("shock", cell) for cell in ("±30000", "+/-30 kN", "~30000", "> 30 kN", "ca. 30 kN")),
        ("shock [N]", "20000 to 30000"),
        ("torque [Nm]", "±40"),
        ("parts", "12 Stk"),
        ("shock", "10..20 kN"),
        ("shock", "10 to 20 kN"),
    ],
)
def test_an_unused_column_is_named_though_its_numbers_carry_marks(column, cell):
    assert f"“{column}”" in said(f"force [N],duration [s],{column}\n400,1,{cell}\n4000,2,{cell}")


@pytest.mark.parametrize("column", ["unit", "Einheit", "Einh.", "force unit", ""])
def test_a_column_of_units_is_warned_of_where_it_differs_from_the_header(column):
    table = f"force [N],{column},duration [s]\n400,N,1\n7,kN,2"
    assert "row 3 has the unit kN" in said(table)
    assert said(table.replace("kN", "N")) == ""


@pytest.mark.parametrize("column", ["#", "", "No."])
def test_a_column_that_numbers_the_rows_is_quiet(column):
    assert said(f"{column},force [N],duration [s]\n1,400,1\n2,700,2\n3,100,5") == ""


def test_an_unused_column_with_a_unit_and_dashes_is_no_spill():
    table = "force [N],duration [s],Peak force [N]\n400,1,-\n700,2,9000"
    assert said(table) == "duty.csv: these columns hold numbers and are not used: “Peak force [N]”."


def test_an_empty_column_of_speeds_is_named():
    assert "“speed [rpm]” is empty" in said("force [N],speed [rpm],duration [s]\n400,,1\n700,,2")


def test_without_a_force_the_unknown_columns_are_named():
    assert '"force mean [kN]"' in errors("force mean [kN],duration [s]\n4,1")


def test_a_header_in_megaseconds_is_doubted():
    assert "M for a million" in said("force [N],duration [Ms]\n4,1\n5,2")


def test_shares_beside_speeds_are_said_to_be_of_the_time():
    account = calculated("force [N],rpm,percentage [%]\n4,10,60\n5,90,40")["tables"]["duty.file"]
    assert "of the time, not of the travel" in str(account["notes"])


@pytest.mark.parametrize("row", ["Pressing,N,rpm,min", "Crash stop,max,,", "Press,max,min,tbd", "Max,2.4,,"])
def test_a_row_that_only_has_a_word_like_max_is_not_skipped_quietly(row):
    assert "row 4" in said(PHASES + row)


def test_a_second_row_of_units_is_named_with_its_unit():
    assert "row 4 says daN" in said(PHASES + "Pressing,daN,rpm,min\nPress,20,100,2")


def test_without_a_measure_the_unknown_columns_are_named():
    assert '"end time [s]"' in errors("force [N],end time [s]\n4,1\n5,2")
    assert "remark" not in errors("force [N],duration [s],remark\n,1,a\n5,2,b")


@pytest.mark.parametrize(
    ("press", "row"), [(((300, 5), (320, 200)), "row 4"), (((300, 200), (320, 5)), "row 5"), (((300, 5), (320, 5)), "")]
)
def test_a_slow_speed_in_one_row_of_a_curve_is_warned_of(press, row):
    rows = [(0, 200, 200), (299, 200, 200), *((x, 5000, v) for x, v in press), (319, 200, 200), (0, 200, 200)]
    warnings = said(csv_of("position [mm],force [N],speed [mm/s]", rows))
    assert f"speed of {row} gives way" in warnings if row else not warnings


@pytest.mark.parametrize("cell", ["40-50", "50 per part", "50/part", "50"])
def test_a_column_of_repeats_is_named_however_it_is_filled(cell):
    assert "each row counts once" in said(f"force [N],duration [s],repeats\n400,1,\n4000,2,{cell}")


def test_steps_that_are_numbered_in_tens_are_quiet():
    assert said("step,force [N],duration [s]\n10,400,1\n20,700,2\n30,100,5") == ""


@pytest.mark.parametrize(("rows", "warned"), [("27,25,12,\n40,22,out", True), ("27,25,a,\n40,22,b,", False)])
def test_a_split_number_that_pushes_an_empty_cell_beyond_the_header_is_caught(rows, warned):
    assert ("row 2 has more cells" in said(f"force [kN],duration [s],name\n{rows}")) == warned


@pytest.mark.parametrize("header_end", ["", ","])
@pytest.mark.parametrize("unit", ["kN", "min"])
def test_a_unit_in_a_last_column_without_a_header_is_warned_of(header_end, unit):
    assert f"row 3 has the unit {unit}" in said(f"force [N],duration [s]{header_end}\n400,1,\n35,2,{unit}")


def test_a_recorded_travel_that_jitters_at_rest_is_a_curve():
    jitter = random.Random(1)

    def rest(at):
        return [(round(at + jitter.uniform(-0.002, 0.002), 4), 0) for _ in range(300)]

    way = [*rest(10), *((x, 6000) for x in range(11, 210)), *rest(210), *((x, 0) for x in range(206, 9, -4))]
    table = csv_of("travel [mm],force [N]", way)
    assert value(table, "F_m") == pytest.approx(6000 / 2 ** (1 / 3), rel=0.01)
    assert "read as positions" in said(table)


@pytest.mark.parametrize(
    ("title", "travels", "warned"),
    [("", (5, 105, 106, 500, 600, 500, 5), True), ("Absolute (G90)", (700, 20), False), ("", (25, 450, 25) * 2, False)],
)
def test_a_short_travel_column_is_read_as_phases_and_says_so(title, travels, warned):
    found = calculated(f"{title}\n" + csv_of("travel [mm],force [N]", [(travel, 900) for travel in travels]))
    assert ("could be positions" in str(found["warnings"])) == warned
    assert ("If it holds positions" in str(found["tables"])) != warned


@pytest.mark.parametrize(("step", "warned"), [(0.5, True), (0.05, False)])
def test_positions_that_are_logged_three_times_a_cycle_give_only_mean_speeds(step, warned):
    rows = [(round(n * step, 2), round(155 * math.sin(2 * math.pi * n * step / 1.5), 1), 500) for n in range(120)]
    assert ("feed rates are means" in said(csv_of("time [s],position [mm],force [N]", rows))) == warned


@pytest.mark.parametrize(("step", "warned"), [(1, True), (0.1, False)])
def test_a_long_log_with_two_positions_for_a_move_gives_only_mean_speeds(step, warned):
    def position(time):
        return 500 * (min(time % 10, 2) - min(max(time % 10 - 5, 0), 2)) / 2

    rows = [(round(n * step, 1), round(position(n * step), 1), 500) for n in range(round(100 / step))]
    assert ("feed rates are means" in said(csv_of("time [s],position [mm],force [N]", rows))) == warned


@pytest.mark.parametrize(("held", "warned"), [(3, True), (0, False)])
def test_a_loaded_standstill_before_a_short_run_may_be_a_ramp(held, warned):
    rows = [(0, held, 0), (1.5, 3, 1500), (1.7, held, 0), (4, held, 0)]
    warnings = said(csv_of("time [s],force [kN],speed [rpm]", rows))
    assert ("speed of row 2 is taken to hold" in warnings and "about 24 %" in warnings) == warned
