"""Text beside the numbers of a table. Only a unit or an amount that contradicts its column gets a warning."""

import pytest
from support.tables import calculated, said

TABLE = "{title}\nname,force [N],speed [rpm],duration [s],range\nfeed,2000,500,5,\n{name},30,100,1,{remark}"


def table(title="Axis X", name="press", remark=""):
    return TABLE.format(title=title, name=name, remark=remark)


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ({"remark": "kN"}, "row 4 says kN, but “force [N]”"),
        ({"remark": "in kN"}, "says kN"),
        ({"remark": "unit: ms"}, "says ms, but “duration [s]”"),
        ({"name": "press (kN)"}, "says kN"),
        ({"title": "All forces in lbf."}, "row 1 says lbf"),
        *(({"title": f"Forces in {unit}"}, f"says {unit}") for unit in ("lbs", "pounds", "kg")),
        ({"title": "Speeds in mm/s"}, "says mm/s, but “speed [rpm]”"),
        ({"title": "Times in 1/100 sec"}, "1/100"),
        ({"name": "press (30 kN)"}, "says 30 kN, but “force [N]”"),
        ({"name": "cut (1 min)"}, "says 1 min, but “duration [s]”"),
        ({"remark": "peak 16000 N at contact"}, "row 4 mentions 16000 N, more than any number in “force [N]”"),
        ({"title": "Max. force: 15 kN"}, "row 1 mentions 15 kN"),
        ({"name": "press 30 t"}, "says 30 t"),
        ({"remark": "min"}, "says min, but “duration [s]”"),
        ({"title": "# Peak force (kN): 35"}, "row 1 mentions 35 kN"),
        ({"remark": "speed up to 4000 rpm"}, "more than any number in “speed [rpm]”"),
        ({"name": "cut for 1 minute"}, "says 1 minute"),
        ({"name": "press 30 tonnes"}, "says 30 tonnes"),
    ],
)
def test_they_are_warned_of(parts, words):
    assert words in said(table(**parts))


@pytest.mark.parametrize(
    "parts",
    [
        *(
            {"name": name}
            for name in (
                "go to X200",
                "4 x M8 clamp",
                "go to x200",
                "spindle 8000 rpm",
                "cut 20 x 5",
                "cut 20 × 5",
                "move in",
                "load (min)",
                "press 30 N",
                "lift 900 kg",
            )
        ),
        *(
            {"title": title}
            for title in (
                "Forces in N",
                "Scale factor,1",
                "Offset: 0.0",
                "Gain: 1 1.0 1",
                "Sample time [ms],1",
                "Safety factor 2",
                "Lengths in mm",
                "Load cell 50 kN",
            )
        ),
        {"remark": "-"},
    ],
)
def test_other_words_stay_quiet(parts):
    assert said(table(**parts)) == ""


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("rows", ['",30,1\n",1,5', '"press,30,1\nreturn",1,5'])
def test_a_row_between_two_quotes_is_named(rows, delimiter):
    assert "quote in row 3" in said(f"name,force [kN],duration [s]\nfeed,2,5\n{rows}".replace(",", delimiter))


def test_a_name_of_two_lines_is_no_swallowed_row():
    assert said('name,force [kN],duration [s]\n"feed, slowly, dry\nand cold",2,5') == ""


def test_a_column_of_signs_is_named():
    assert "signs in the column “side”" in said("force [N],duration [s],side\n5,1,+\n7,1,-")


def test_a_number_above_the_header_is_listed_as_skipped():
    assert calculated(table("Weight [N],3000"))["tables"]["duty.file"]["skipped_rows"] == [1]
