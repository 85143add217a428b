"""Which column is which and which rows are data, by the names that we know or as the design says."""

import json

import pytest
from support import result, write
from support.sheets import found, sheet, step
from support.tables import calculated, csv_of, errors, value

ROWS = [(0, 2, 300), (3, -0.4, 1800), (5, 0, 0)]
MEAN_SPEED = (3 * 300 + 2 * 1800) / 5
BY_NUMBER = {
    name: {"column": at, "unit": unit}
    for at, (name, unit) in enumerate(zip(("time", "force", "speed"), ("s", "kN", "rpm"), strict=True), 1)
}
MOTION = {"mass": "20 kg", "stroke": "300 mm", "speed": "0.3 m/s", "acceleration_time": "0.2 s"}
AXIS = {"screw": {"nominal_diameter": "16 mm", "lead": "5 mm", "length": "500 mm"}, "duty": {"motion": MOTION}}


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("time [s],force actual [kN],speed actual [rpm]", {}),
        ("time_s,measured_force_kn,speed_feedback_rev_min", {}),
        ("Zeit [s],Kraft gemessen [kN],SpeedActual (rpm)", {}),
        (
            "Uhr [s],AI 3,p0063",
            {"time": "Uhr [s]", "force": {"column": "AI 3", "unit": "kN"}, "speed": BY_NUMBER["speed"]},
        ),
        ("a,b [V],c", BY_NUMBER),
        ("", BY_NUMBER),
        ("time [s],speed [kN],force [rpm]", {"force": "speed [kN]", "speed": "force [rpm]"}),
    ],
)
def test_a_trace_is_read_under_any_header(header, columns):
    answer = calculated(csv_of(header, ROWS).strip(), {"duty.columns": columns})
    assert [answer["results"][name]["value"] for name in ("F_max", "n_m")] == pytest.approx([2000, MEAN_SPEED])
    assert answer["warnings"] == []


def test_a_scale_multiplies_its_column_and_is_printed():
    answer = calculated("AI 3\n2", {"duty.columns": {"force": {"column": "AI 3", "unit": "kN", "scale": -1.5}}})
    assert answer["results"]["F_m_neg"]["value"] == pytest.approx(3000)
    assert answer["tables"]["duty.file"]["columns"][0]["scale"] == -1.5


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, ['"AI 3", "AI 5"', "[duty.columns]", 'force = "AI 3"']),
        ({"duty.columns": {"force": "AI 4"}}, ['no column "AI 4"', '"time [s]", "AI 3"']),
        ({"duty.columns": {"forse": "AI 3"}}, ["duty.columns.forse", "did you mean force"]),
        ({"duty.columns": {"force": {"column": 9}}}, ["no column 9"]),
        ({"duty.columns": {"force": {"column": 2, "scale": 0}}}, ["scale is a plain number"]),
        ({"duty.columns": {"force": 2, "speed": "AI 3"}}, ["given for force and speed"]),
        ({"duty.columns": {"force": "AI 3"}}, ["a unit is needed"]),
        ({"duty.columns": BY_NUMBER, "duty.skip_rows": ["Warm-up"]}, ['skip_rows names "Warm-up"']),
        ({"duty.keep_rows": [1.5]}, ["duty.keep_rows", "by its number"]),
    ],
)
def test_a_slip_is_refused_with_its_fix(changes, words):
    said = errors(csv_of("time [s],AI 3,AI 5", ROWS), changes)
    assert [word for word in words if word not in said] == []


def test_two_columns_that_fit_are_asked_about_and_an_exact_name_wins():
    assert '"force actual [N]", "force total [N]"' in errors("time [s],force actual [N],force total [N]\n0,1,2\n1,1,2")
    assert value("force [N],total force [N]\n1,2", "F_max") == 1
    assert value("force [N],duration [s],total time [s]\n1,2,2\n3,2,4", "F_max") == 3


@pytest.mark.parametrize("count", [5, 20000])
def test_rows_are_skipped_by_number_in_a_short_and_a_long_file(count):
    rows = [(at, 9000 if at == 2 else 100, 60) for at in range(count)]
    assert value(csv_of("time [s],force [N],speed [rpm]", rows), "F_max", {"duty.skip_rows": [4]}) == 100


def test_the_separator_gives_rows_of_equal_length_and_a_rule_is_skipped():
    table = "j | F(i,j) [N] | n(i,j) [rpm]\n--- | --- | ---\n1 | 10.5 | 60"
    answer = calculated(table, {"duty.columns": {"force": "F(i,j) [N]", "speed": "n(i,j) [rpm]"}})
    assert (answer["results"]["F_max"]["value"], answer["warnings"]) == (10.5, [])


def test_text_that_is_not_read_is_shown_and_never_obeyed():
    rows = [(f"drill x{at}", 100, 60, 1, f"gain {at} disabled") for at in range(30)]
    answer = calculated("Lift, scale factor 10\n" + csv_of("name,force [N],speed [rpm],duration [s],remark", rows))
    assert answer["warnings"] == []
    assert answer["tables"]["duty.file"]["unread_texts"] == ["Lift scale factor 10", *(row[-1] for row in rows[:19])]


def test_a_sheets_table_takes_the_same_keys(tmp_path):
    (tmp_path / "t.csv").write_text("Probe,Last [kN]\nA,1\nB,50\nC,2")
    table = {"file": "t.csv", "columns": {"F": "Last [kN]"}, "skip_rows": ["B"]}
    assert found(sheet({}, step("S", "sum(F)", "kN"), table=[table]), tmp_path)["S"] == pytest.approx(3)


@pytest.mark.parametrize(
    ("header", "options"),
    [
        ("designation,max_torque_nm,max_speed_rad_s,rotor_inertia_kgm2", []),
        (
            "designation,Mmax [Nm],w,rotor inertia [kg m^2]",
            ["--column", "peak torque=Mmax [Nm]", "--column", "max speed[rad/s]=w"],
        ),
    ],
)
def test_a_motor_that_is_too_slow_does_not_win(header, options, cli, tmp_path):
    (tmp_path / "m.csv").write_text(f"{header}\nslow,2,314.16,0.00002\nfast,4,628.32,0.00004")  # 3600 rpm are needed
    answer = json.loads(cli("select", write(tmp_path / "d.toml", AXIS), "m.csv", "--json", *options).out)
    assert (answer["winner"], answer["rejected"][0]["failed"]) == ("fast", ["motor_speed"])


def test_a_catalogue_that_gives_no_check_its_figure_is_not_ranked(cli, tmp_path):
    (tmp_path / "m.csv").write_text("model,rotor inertia [g cm^2]\nS1,17\nS2,57")
    ended = cli("select", write(tmp_path / "d.toml", AXIS), "m.csv")
    assert (ended.status, "motor_peak_torque" in ended.out, "None of" in ended.out) == (1, True, False)


def test_a_number_in_a_mapped_header_is_no_unit():
    data = csv_of("Time,Channel 1,Channel 2\ns,kN,rpm", ROWS)
    assert value(data, "F_max", {"duty.columns": {"force": "Channel 1", "speed": "Channel 2"}}) == 2000


def test_behind_a_gear_it_is_said_whose_speeds_a_file_holds():
    data = csv_of("time [s],force [kN],speed [rpm]", ROWS)
    said = [" ".join(calculated(data, {"drive.ratio": ratio})["assumptions_in_words"]) for ratio in (2, 1)]
    assert ["not the motor's" in one for one in said] == [True, False]


def test_several_runs_are_mapped_as_a_list(tmp_path):
    (tmp_path / "m.csv").write_text("P [mm],A [um],Run 1 rev (um)\n0,0,1\n100,2,5\n200,3,4\n300,1,2\n", "utf-8")
    columns = {"position": "P [mm]", "deviation": ["A [um]", "Run 1 rev (um)"]}
    read = result({"measurement": {"file": "m.csv", "columns": columns}}, tmp_path)["tables"]["measurement.file"]
    assert [str(read).count(word) for word in ("'deviation'", "rev·")] == [2, 0]
