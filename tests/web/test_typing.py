"""What is typed lands where it is meant, stays, and means what its field shows. All of it key by key, with pauses."""

import re

import pytest
from playwright.sync_api import expect
from support import REPORTS
from support.serving import STARTER, Page, Server

pytestmark = pytest.mark.slow


def test_tab_leads_to_the_next_field_however_long_one_waits(page):
    page.start()
    page.type_over("screw.nominal_diameter", "20", 1, "<Tab>", "20")
    page.type_over("nut.dynamic_load_rating", "5 kN", 1, "<Shift+F2>", "p. 3", 0.5)
    page.type_over("nut.dynamic_load_rating", "6 kN", 1, "<Tab>", "7 kN", "<Tab>")
    assert page.toml()["screw"] == {"nominal_diameter": "20 mm", "lead": "20 mm"}
    assert page.toml()["nut"] == {
        "dynamic_load_rating": {"value": "6 kN", "source": "p. 3"},
        "static_load_rating": "7 kN",
    }


def test_tab_leads_from_a_rows_last_cell_to_the_next_row_and_a_double_click_removes_one(page):
    page.start()
    page.type_over("duty.phase[1].name", "Feed", "<Tab>", "100", "<Tab>", "5 rpm", "<Tab>", "50", 1, "<Tab>")
    page.write("Rough cut", "<Tab>", "200", "<Tab>", "<Tab>", "<Tab>", "Third", "<Tab>")
    assert [row["name"] for row in page.toml()["duty"]["phase"]] == ["Feed", "Rough cut", "Third"]
    page.get_by_role("button", name="Remove: row 1").dblclick(delay=80)
    assert [row["name"] for row in page.toml()["duty"]["phase"]] == ["Rough cut", "Third"]
    page.type_over("duty.phase[2].name", "<Alt+Delete>")
    assert page.toml()["duty"]["phase"] == [{"name": "Rough cut", "force": "200 N"}]


def test_a_source_outlasts_an_empty_field_but_a_catalogues_row_goes_with_its_value(page):
    page.start("example", "choose-a-screw")
    page.click("#tab-studies")
    page.get_by_role("button", name="Rank").click()
    page.locator("#select .outcome button").first.click()
    page.click("#tab-form")
    assert ".csv: " in page.toml()["screw"]["lead"]["source"]
    page.type_over("screw.lead", "1", 0.6, "2", "<Tab>")
    assert page.toml()["screw"]["lead"] == "12 mm"
    page.type_over("screw.lead", "<Shift+F2>", "drawing 7")
    page.type_over("screw.lead", "<Delete>", 2.2, "16", "<Tab>")
    assert page.toml()["screw"]["lead"] == {"value": "16 mm", "source": "drawing 7"}


def test_undo_takes_back_a_whole_entry_or_a_fix_also_in_the_other_language(page):
    page.start("example", "too-slender")
    original, length = page.text(), page.field("mounting.unsupported_length")
    typed = length.input_value()
    page.type_over("mounting.unsupported_length", "2500", 0.5, pace=500)
    page.click("#undo")
    expect(length).to_have_value(typed)
    page.write("<Control+Y>")
    expect(length).to_have_value("2500 mm")
    page.type_over("screw.lead", "8", 0.5, "<Control+Z>")
    expect(page.field("screw.lead")).not_to_have_value(re.compile("^8"))
    page.click("[data-fix=life]")
    expect(page.locator("[data-check=life]")).to_have_class("pass")
    page.write("<Control+Z>")
    expect(page.locator("[data-check=life]")).to_have_class("fail")
    page.get_by_role("link", name="Deutsch").click()
    page.get_by_role("button", name="Rückgängig").click()
    expect(length).to_have_value(typed)
    assert page.text() == original


def test_each_tab_keeps_its_own_unsaved_work(page, server, axis):
    (server.folder / "other.toml").write_text(STARTER, "utf-8")
    page.type_over("project.title", "First", 0.5)
    tabs = [Page(page.context.new_page(), server) for _ in range(2)]
    for tab, title in zip(tabs, ("Second", "Third"), strict=True):
        tab.start("folder", "other.toml")
        tab.type_over("project.title", title, 0.5)
    tabs[1].save()
    later = Page(page.context.new_page(), server)
    for tab in (page, *tabs):
        tab.close()
    later.goto(server.address)
    expect(later.field("project.title")).to_have_value("Second")
    later.click("#show-start")
    expect(later.locator("#kept button")).to_have_count(1)
    later.click("#kept button")
    later.get_by_role("button", name="Discard them").click()
    expect(later.field("project.title")).to_have_value("First")


def test_work_outlasts_a_new_start_of_the_server_and_an_examples_table_is_saved(browser, tmp_path):
    with browser.new_context(locale="en-GB") as context:
        with Server(tmp_path) as server:
            page = Page(context.new_page(), server)
            page.start("example", "machine-tool")
            page.editor().click()
            page.click("#tab-form")
        page.type_over("requirements.life", "12345 h", 0.5)
        expect(page.locator("#notice")).to_contain_text("does not answer")
        page.editor().click()
        page.write("<Control+Home>", "# mine", "<Enter>", 0.5)
        with Server(tmp_path, port=server.port) as server:
            page = Page(context.new_page(), server)  # the old tab stays open, as it does for a user
            page.goto(server.address)
            expect(page.field("requirements.life")).to_have_value("12345 h")
            page.save()
    assert (tmp_path / "machine-tool.toml").read_text("utf-8").startswith("# mine\n")
    assert (tmp_path / "machine-tool-lead.csv").read_bytes() == (REPORTS / "machine-tool-lead.csv").read_bytes()


def test_a_share_is_the_percentage_that_is_typed(page, axis):
    page.type_over("duty.phase[1].share", "0,5", "<Tab>")
    page.type_over("duty.phase[2].share", "1", "<Tab>")
    assert [row["share"] for row in page.toml()["duty"]["phase"]] == ["0,5 %", "1 %"]


def test_no_field_changes_how_another_is_read_and_two_readings_are_asked_at_the_field(page, axis):
    page.paste("duty.phase[1].force", "250,5\t300 rpm\t30\r\n1.200\t300 rpm\t30\r\n600,25\t300 rpm\t40\r\n")
    expect(page.field("duty.phase[2].force")).to_have_value("1200 N")
    page.type_over("screw.root_diameter", "17.5", 0.5, "<Tab>")
    assert page.result()["results"]["F_max"]["value"] == 1200
    page.type_over("duty.phase[2].force", "1.500", 0.5, "<Tab>")
    page.shows("refused")
    expect(page.field("duty.phase[2].force")).to_have_value("1.500 N")
    expect(page.locator("#fields .error button")).to_have_text([re.compile("1.5 N"), "1500 N"])
    page.locator("#fields .error").get_by_role("button", name="1500 N").click()
    assert page.result()["results"]["F_max"]["value"] == 1500


def test_a_study_asks_too(page):
    page.start("example", "too-slender", "de")
    page.click("#tab-studies")
    page.select_option("#solve [name=key]", "nut.dynamic_load_rating")
    page.select_option("#solve [name=result]", "L_h")
    page.click("#solve [name=target]")
    page.write("40.000 h", "<Enter>")
    page.locator("#solve .error").get_by_role("button", name="40000 h").click()
    expect(page.locator("#solve .solution")).to_contain_text(re.compile(r"40\s?000\sh"))


def test_pasted_speeds_get_one_question_for_their_unit(page, axis):
    page.paste("duty.phase[1].name", '"Rough\ncut"\t900\t200\t70\r\nBack\t100\t1500\t30\r\n')
    page.locator("#question").get_by_role("button", name="1/min").click()
    expect(page.field("duty.phase[2].speed")).to_have_value("1500 1/min")
    expect(page.field("duty.phase[1].name")).to_have_value("Rough cut")
    page.shows("pass")


@pytest.mark.parametrize("pause", [0.1, 2])
def test_a_phase_that_is_erased_is_gone_and_a_motion_has_its_pause(page, pause):
    page.start()
    page.enter({"screw.lead": "10"})
    page.type_over("duty.phase[1].force", "5", 0.6, "<Backspace>", pause)
    page.unfold("duty.motion")
    for name, typed in {
        "mass": "50",
        "stroke": "400",
        "speed": "0.4 m/s",
        "acceleration_time": "0.1",
        "dwell": "1",
    }.items():
        page.type_over(f"duty.motion.{name}", typed)
    page.write("<Tab>")
    assert [*page.toml()["duty"]] == ["motion"]
    assert page.result()["results"]["t_cycle"]["value"] == pytest.approx(2 * (1 + 0.1 + 1))


def test_an_erased_row_between_others_goes_when_it_is_left(page):
    page.start()
    page.paste("duty.phase[1].name", "A\r\nB\r\nC\r\n")
    page.type_over("duty.phase[2].name", "<Backspace>", 2, *["<Tab>"] * 4, "<End>", "x", "<Tab>")
    assert page.toml()["duty"]["phase"] == [{"name": "A"}, {"name": "Cx"}]


def test_a_source_stays_although_the_server_has_not_answered_yet(page):
    page.start()
    page.type_over("screw.lead", "10", "<Tab>")
    page.settled()
    held = []
    page.route("**/edit", lambda route: held.append(route))
    page.type_over("screw.lead", "<Shift+F2>", "drawing 7")
    page.type_over("screw.lead", "16", "<Tab>")
    held.pop().continue_()
    page.unroute("**/edit")
    assert page.toml()["screw"]["lead"] == {"value": "16 mm", "source": "drawing 7"}
