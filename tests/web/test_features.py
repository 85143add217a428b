"""Each thing that the page offers, from the start page to the download."""

import re
import zipfile

import pytest
from playwright.sync_api import expect
from support import changed, example, pdf_pages, result

pytestmark = pytest.mark.slow

REVERSING = """[screw]\nnominal_diameter = "25 mm"\nlead = "5 mm"\n[nut]\ndynamic_load_rating = "16 kN"
[[duty.phase]]\nforce = "2 kN"\nspeed = "300 rpm"\nshare = "50 %"
[[duty.phase]]\nforce = "-2 kN"\nspeed = "-300 rpm"\nshare = "50 %"\n[requirements]\nlife = "40000 h"\n"""


def test_a_hand_calculation_is_written_beside_its_dossier(page):
    page.start("sheet")
    expect(page.locator("#tab-form")).to_be_hidden()
    expect(page.locator("#text .cm-lineNumbers")).to_contain_text("12")
    page.locator("#text .cm-line", has_text="check sigma").click()
    page.write("<End>", "<Enter>", "tau = 4*F/(pi*e^2) -> MPa", 0.5)
    expect(page.locator("#text .cm-lint-marker-error")).to_have_count(1)
    expect(page.locator("#verdict .problems")).to_contain_text("line 13")
    page.write(*["<ArrowLeft>"] * 10, "<Backspace>", "d", 0.5)
    page.locator("#statements button", has_text="A check").click()
    expect(page.locator("#verdict .checks tbody tr")).to_have_count(2)
    page.write("<Control+Z>")
    expect(page.locator("#verdict .checks tbody tr")).to_have_count(1)
    expect(page.dossier()).to_contain_text("My calculation")
    assert page.result()["results"]["tau"]["value"] == pytest.approx(2.8294, rel=1e-4)  # 8000 / (π · 900)
    assert "word/document.xml" in zipfile.ZipFile(page.download("Word").path()).namelist()
    assert "xl/workbook.xml" in zipfile.ZipFile(page.download("Excel").path()).namelist()


def test_tolerances_and_load_cases_are_typed_into_the_form(page):
    page.start("example", "vertical-axis")
    page.type_over("duty.motion.mass", "100 ± 10 %")
    page.type_over("duty.motion.friction_coefficient", "0.01 (0.005 ... 0.02)")
    for name, key, typed in (("Other", "screw.lead", "5"), ("Emergency stop", "duty.motion.deceleration_time", "0.02")):
        page.click("#add-case")
        page.write(name, 0.4)
        case = page.locator(".case").last
        case.get_by_label("Field to replace").select_option(key)
        case.get_by_role("button", name="Add", exact=True).click()
        page.write(typed, 0.4)
    case.locator("summary").click()
    case.locator("[value=static_load]").check()
    page.get_by_role("button", name="Remove this load case").first.click()
    expect(page.field("load_case[1].duty.motion.deceleration_time")).to_have_value("0.02 s")
    expect(page.field("duty.motion.friction_coefficient")).to_have_value("0.01 (0.005 … 0.02)")
    expect(page.locator("#verdict")).to_contain_text("Emergency stop")
    stop = {"name": "Emergency stop", "checks": ["static_load"], "duty": {"motion": {"deceleration_time": "0.02 s"}}}
    friction = {"value": 0.01, "min": 0.005, "max": 0.02}
    keys = {"duty.motion.mass": "100 kg ± 10 %", "duty.motion.friction_coefficient": friction, "load_case": [stop]}
    expected, ours = result(changed(example("vertical-axis"), keys)), page.result()
    assert (ours["checks"], ours["load_cases"]) == (expected["checks"], expected["load_cases"])


def test_a_load_case_takes_phases_of_its_own_and_shows_their_errors(page, axis):
    page.click("#add-case")
    page.get_by_label("Field to replace").select_option("duty.phase")
    page.get_by_role("button", name="Add", exact=True).click()
    page.write("Crash", "<Tab>", "9 kg", 0.5)
    expect(page.field("load_case[1].duty.phase[1].force")).to_have_attribute("aria-invalid", "true")
    page.write("<Backspace>", "N", "<Tab>")
    assert page.result()["load_cases"]["Load case 1"]["results"]["F_max"]["value"] == 9000


def test_guides_a_coupling_and_a_belt_are_typed_into_the_form(page):
    design = example("axis-with-guides")
    page.start("example", "axis-with-guides")
    for fold in ("guide", "coupling", "belt", "drive"):
        page.unfold(fold)
    expect(page.locator("[data-fold=guide] figure svg")).to_be_visible()
    page.field("guide.centre_of_gravity").locator("input").first.click()
    page.write("<Control+A>", "10", 0.6, "<Tab>", "<Delete>", 0.6, "<Tab>", "0.2 m", 0.4)
    keys = {
        "coupling.rated_torque": "9",
        "drive.ratio": "2",
        "belt.pulley_diameter": "40",
        "belt.permissible_force": "900",
    }
    for key, typed in keys.items():
        page.type_over(key, typed)
    keys = dict(zip(keys, ("9 N*m", 2, "40 mm", "900 N"), strict=True))
    expected = result(changed(design, keys | {"guide.centre_of_gravity": ["10 mm", "0 mm", "200 mm"]}))
    assert page.result()["checks"] == expected["checks"]


def test_a_position_takes_pasted_cells_and_a_load_case_starts_from_it(page):
    page.start("example", "axis-with-guides")
    page.unfold("guide")
    page.paste(page.field("guide.payload_position").locator("input").first, "10\t20\t30\r\n")
    page.click("#add-case")
    assert page.toml()["guide"]["payload_position"] == ["10 mm", "20 mm", "30 mm"]
    page.get_by_label("Field to replace").select_option("guide.payload_position")
    page.get_by_role("button", name="Add", exact=True).click()
    page.write("300", 0.5, "<Tab>")
    page.type_over("duty.move[2].cross_force", "400 500", 0.5)
    expect(page.locator("#verdict .problems")).to_contain_text("one value for each direction")
    page.write("<Control+A>", "400; 500", "<Tab>")
    assert page.toml()["load_case"][0]["guide"]["payload_position"] == ["300 mm", "20 mm", "30 mm"]
    assert page.toml()["duty"]["move"][1]["cross_force"] == ["400 N", "500 N"]


def test_a_force_curve_is_typed_point_by_point_or_given_as_a_file(page):
    page.start("example", "press-with-a-hold")
    travel = example("press-with-a-hold")["duty"]["move"][0]["travel"]
    page.type_over("duty.move[1].force_curve", "0; 0", "<Enter>", 0.4, f"{travel}; 12 kN", "<Tab>")
    assert page.toml()["duty"]["move"][0]["force_curve"] == [["0 mm", "0 N"], [travel, "12 kN"]]
    typed = page.result()["checks"]
    page.drop(
        '[data-key="duty.move[1].force_curve"]', {"c.csv": f"position,force\n0 mm,0 N\n{travel},12 kN\n".encode()}
    )
    expect(page.field("duty.move[1].force_curve")).to_have_value("c.csv")
    assert page.result()["checks"] == typed


@pytest.mark.parametrize(("answer", "verdict"), [(0, "pass"), (1, "fail")])
def test_an_open_question_has_a_button_for_each_answer(page, server, answer, verdict):
    """2 kN for half of the time give 56 889 h, and for all of it 28 444 h."""
    (server.folder / "a.toml").write_text(REVERSING)
    page.start("folder", "a.toml")
    page.locator("[data-warning=load-directions] [data-changes]").nth(answer).click()
    expect(page.locator("[data-warning=load-directions]")).to_have_count(0)
    assert page.result()["verdict"] == verdict


@pytest.mark.parametrize(
    ("name", "text"), [("a.toml", REVERSING), ("a.md", f"# A\n```calc\na = 1 m\n```\n```toml\n{REVERSING}```\n")]
)
def test_a_warning_is_accepted_with_its_reason(page, server, name, text):
    (server.folder / name).write_text(text)
    page.start("folder", name)
    page.click("[data-warning=load-directions] [data-accept-warning]")
    page.write("<Enter>", 'The maker says "no" ```', "<Enter>")
    expect(page.locator("[data-warning=load-directions]")).to_have_count(0)
    assert 'The maker says "no" ```' in page.download("HTML").path().read_text("utf-8").replace("&#34;", '"').replace(
        "&quot;", '"'
    )


ODD = b"Kanal A;Kanal B;Kanal C\n2,5;300;60\n0,5;900;40\n"


def mapped(page, columns):
    for header, (name, unit) in columns.items():
        page.get_by_label(f"It holds: {header}").select_option(name)
        page.get_by_label(f"Unit: {header}").click()
        page.write(unit)
    page.locator("#columns").get_by_role("button", name="Apply").click()


@pytest.mark.parametrize("as_a_file", [True, False])
def test_a_tables_columns_are_chosen_from_its_headers(page, axis, as_a_file):
    page.drop('[data-key="duty.file"]' if as_a_file else '[data-rows="duty.phase"]', {"odd.csv": ODD})
    if as_a_file:
        expect(page.field("duty.file")).to_have_value("odd.csv")
        page.get_by_role("button", name="Clear all: Phases").click()
        page.settled()  # the error that appears would move the button
        page.unfold("duty.file")
        page.click('[data-columns="duty.file"]')
    expect(page.locator("#columns tbody tr").first).to_have_text(re.compile("2,5.*300.*60"))
    mapped(page, {"Kanal A": ("force", "kN"), "Kanal B": ("speed", "rpm"), "Kanal C": ("share", "%")})
    if not as_a_file:
        expect(page.field("duty.phase[1].force")).to_have_value(re.compile(r"2[.,]5|2500"))
    expect(page.dossier()).to_contain_text("odd.csv" if as_a_file else re.compile(r"2\.5|2500"))
    page.settled()
    found = page.result()["results"]
    assert (found["F_max"]["value"], found["n_m"]["value"]) == pytest.approx((2500, 540))


def test_a_catalogues_columns_are_chosen_too(page):
    page.start("example", "choose-a-screw")
    page.click("#tab-studies")
    page.drop("#select", {"odd.csv": b"Sorte,Kanal A,Kanal B\nS1,10,1\nS2,10,90\n"})
    expect(page.locator("#select .error")).to_be_visible()
    page.click("#catalogue-columns")
    mapped(
        page,
        {
            "Sorte": ("screw.designation", ""),
            "Kanal A": ("screw.lead", "mm"),
            "Kanal B": ("nut.dynamic_load_rating", "kN"),
        },
    )
    expect(page.locator("#select tbody th")).to_have_text(["S2", "S1"])


def test_downloads_take_a_level_of_detail_and_an_earlier_dossier(page, axis, cli, tmp_path):
    page.click("#options summary")
    page.select_option("#detail", "brief")
    page.download("PDF").save_as(tmp_path / "old.pdf")
    assert len(pdf_pages((tmp_path / "old.pdf").read_bytes())) <= 3
    page.type_over("requirements.life", "12000", "<Tab>")
    page.locator("#fields .error").get_by_role("button", name="12000 h").click()
    page.save()
    page.click("#options summary")
    with page.expect_file_chooser() as chooser:
        page.click("#previous")
    chooser.value.set_files(tmp_path / "old.pdf")
    expect(page.locator("#previous")).to_have_text("old.pdf")
    expect(page.dossier()).to_contain_text("Changes")
    cli("report", axis, "--lang", "en", "--detail", "brief", "--previous", "old.pdf", "-o", "new.pdf")
    assert page.download("PDF").path().read_bytes() == (tmp_path / "new.pdf").read_bytes()
