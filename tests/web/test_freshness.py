"""Nothing outdated is shown as current, and an error leads to its cause in the page's language."""

import re

import pytest
from playwright.sync_api import expect
from support import REPORTS

pytestmark = pytest.mark.slow

RATINGS = (REPORTS / "rexroth-ratings.csv").read_bytes()
DESIGN = """[screw]\nnominal_diameter = "25 mm"\nlead = "5 mm"\n[nut]\ndynamic_load_rating = "16 kN"
[duty]\nfile = "duty.csv"\n[requirements]\nlife = "10000 h"\n"""
STEPS = """[given]\nd = "1 mm"\n[[step]]\nsymbol = "a"\nformula = "2*d"\n[[step]]\nsymbol = "b"\nformula = "3*a"\n"""


def duty(force):
    return f"force [N],speed [rpm],share [%]\n{force},300,100\n".encode()


@pytest.fixture
def table(page, server):
    (server.folder / "a.toml").write_text(DESIGN)
    (server.folder / "duty.csv").write_bytes(duty(1000))
    (server.folder / "mine.csv").write_bytes(RATINGS)
    page.start("folder", "a.toml")
    page.click("#tab-studies")
    return server.folder / "duty.csv"


def ranked(page):
    page.get_by_role("button", name="Rank").click()
    expect(page.locator("#select .outcome")).to_contain_text("rows pass")
    expect(page.locator("#select .outcome")).to_have_attribute("data-state", "current")


def is_stale(page, study):
    expect(page.locator(f"#{study} .outcome")).to_have_attribute("data-state", "outdated")
    expect(page.locator(f"#{study} [data-stale]")).to_be_visible()


def test_studies_are_outdated_by_another_table_of_the_same_name(page, table):
    ranked(page)
    page.get_by_role("button", name="Plot").click()
    expect(page.locator("#sweep figure")).to_be_visible()
    page.drop("#bar", {"duty.csv": duty(9000)})
    page.shows("fail")
    is_stale(page, "select")
    is_stale(page, "sweep")
    expect(page.locator("#saved")).to_have_text("not saved")
    page.click("#undo")
    expect(page.locator("#select .outcome")).to_have_attribute("data-state", "current")


def test_a_ranking_is_outdated_by_another_catalogue_and_by_a_change_of_its_file(page, table):
    ranked(page)
    page.select_option("#select [name=name]", "mine.csv")
    is_stale(page, "select")
    ranked(page)
    table.with_name("mine.csv").write_bytes(RATINGS[: RATINGS.rindex(b"\n", 0, -2)])
    is_stale(page, "select")


def test_the_verdict_follows_a_table_on_disk_and_so_agrees_with_the_download(page, table):
    table.write_bytes(duty(9000))
    page.shows("fail")
    expect(page.locator("#notice")).to_contain_text("duty.csv has changed on disk")
    table.write_bytes(duty(1000))
    assert page.result()["verdict"] == "pass"
    assert page.get_attribute("#verdict", "data-state") != "fail"


def test_an_error_goes_with_its_cause(page, server, table):
    page.click("#sweep [name=low]")
    page.write("<Control+A>", "1 kg", "<Enter>")
    expect(page.locator("#sweep .error")).to_be_visible()
    page.write("<Backspace>")
    expect(page.locator("#sweep .error")).to_be_hidden()
    page.route(f"{server.address}**", lambda route: route.abort())
    page.click("#tab-form")
    page.type_over("requirements.life", "900000 h")
    expect(page.locator("#notice")).to_contain_text("does not answer")
    page.unroute(f"{server.address}**")
    expect(page.locator("#notice")).to_be_hidden()
    page.shows("fail")


@pytest.mark.parametrize("points", ["4", "21"])
def test_a_sweep_is_grey_from_the_limit_on_and_its_curves_have_colours(page, axis, points):
    page.click("#tab-studies")
    page.select_option("#sweep [name=key]", "mounting.unsupported_length")
    page.click("#sweep [name=low]")
    page.write("<Control+A>", "400", "<Tab>", "2000", "<Tab>", points, "<Enter>")
    expect(page.locator("#sweep figcaption")).to_contain_text(re.compile(r"^Unsupported length.*changes at 1363\smm"))
    grey, level = (
        page.locator(f"#sweep figure > svg path{one}").first.bounding_box()
        for one in ('[fill="#adadad"]', '[stroke-width="0.3"]')
    )
    assert 400 + 1600 * (grey["x"] - level["x"]) / level["width"] == pytest.approx(1363, abs=12)
    colours = page.locator("#sweep .legend path").evaluate_all("all => all.map((one) => getComputedStyle(one).stroke)")
    assert len(set(colours)) == len(colours) > 3


def test_an_error_in_a_formula_is_marked_at_its_line_and_leads_there(page, server):
    (server.folder / "a.toml").write_text(STEPS)
    page.start("folder", "a.toml")
    page.editor().click()
    page.write("<Control+End>", "<Backspace>", "<ArrowLeft>", " + c", 0.5, "<Control+Home>")
    expect(page.locator("#text .cm-lintRange-error").first).to_contain_text("formula")
    page.click("#verdict [data-go]")
    page.write('formula = "4*a"')
    assert page.text() == STEPS.replace("3*a", "4*a").rstrip()


def test_the_german_page_has_german_errors_units_and_titles(page, server):
    page.start("example", "starter", "de")
    expect(page.field("project.title")).to_have_value("Vorschubachse")
    expect(page.field("requirements.life")).to_have_accessible_description(re.compile("Zyklen"))
    page.click("#tab-studies")
    page.click("#sweep [name=low]")
    page.write("<Control+A>", "x", "<Enter>")
    expect(page.locator("#sweep .error")).to_contain_text("ist keine Zahl")
    page.click("#tab-form")
    page.type_over("screw.lead", "fünf")
    expect(page.field("screw.lead")).to_have_accessible_description(re.compile(r"ist keine Zahl; .* etwa \d+ mm"))
    page.write("<Control+A>", "5")
    page.fill("#name", "a/b.toml")
    page.click("#save")
    expect(page.locator("#notice")).to_contain_text("ist kein Name für einen Entwurf")
    page.drop("#bar", {"a.pdf": page.download("PDF").path().read_bytes()})
    expect(page.locator("#notice p")).to_contain_text("aus den eingebetteten Eingaben")


def test_a_message_names_fields_by_their_labels_which_lead_to_them(page):
    page.start("example", "vertical-axis")
    page.type_over("duty.motion.cycle_time", "0.2", 0.5)
    expect(page.locator("#verdict .problems")).to_contain_text(re.compile(r"shortest cycle is \d"))
    page.write("<Control+A>", "60")
    page.type_over("duty.motion.dwell", "1", 0.5)
    page.locator("#verdict .problems").get_by_role("button", name="Cycle time").click()
    expect(page.field("duty.motion.cycle_time")).to_be_focused()
