"""The page in Chromium, as a designer uses it."""

import json
import re

import pytest
from playwright.sync_api import expect
from support import REPORTS
from support.serving import STARTER, Page, Server


@pytest.mark.slow
def test_from_the_empty_page_to_a_pdf_that_passes_its_audit(page, cli, tmp_path):
    page.start()
    page.shows("unchecked")
    for label, typed in {
        "Title": "My axis",
        "Nominal diameter": "25",
        "Lead": "5",
        "Ball diameter": "3",
        "Dynamic load rating": "15.9 kN",
        "Static load rating": "27.2 kN",
        "Unsupported length": "0.8 m",
        "Required life": "20000 h",
        "Axial force, row 1": "2000",
        "Speed, row 1": "300 rpm",
    }.items():
        page.get_by_role("textbox", name=label, exact=True).first.fill(typed)
    page.get_by_label("Ball return", exact=True).select_option("tube")
    page.get_by_role("radio", name="fixed–supported").check()
    page.shows("pass")
    expect(page.field("screw.lead")).to_have_value("5 mm")
    # (15 900 / 2000)³ · 10⁶ revolutions at 300 rpm
    expect(page.locator("[data-check=life]")).to_contain_text("27914 h")
    expect(page.dossier()).to_contain_text("My axis")
    page.download("PDF").save_as(tmp_path / "axis.pdf")
    ended = cli("audit", "axis.pdf", "--strict")
    assert ended.status == 0 and "Its verdict: pass" in ended.out

    page.drop("#bar", {"signed.pdf": (tmp_path / "axis.pdf").read_bytes()})
    page.get_by_role("button", name="Discard them").click()
    expect(page.locator("#notice.good")).to_contain_text("AGREES")
    expect(page.locator("#name")).to_have_value("signed.toml")
    expect(page.field("project.title")).to_have_value("My axis")


@pytest.mark.slow
def test_an_error_stands_at_its_field_until_it_is_fixed(page, axis):
    page.dossier()
    page.enter({"screw.lead": "5 kg", "duty.phase[2].speed": "fast"})
    page.shows("refused")
    expect(page.field("screw.lead")).to_have_accessible_description(re.compile("a length is needed"))
    expect(page.locator("[aria-invalid]")).to_have_count(2)
    expect(page.locator("#outdated")).to_be_visible()
    expect(page.get_by_role("button", name="PDF")).to_be_disabled()
    page.get_by_role("button", name="Speed, row 2").click()
    expect(page.field("duty.phase[2].speed")).to_be_focused()
    page.enter({"screw.lead": "5 mm", "duty.phase[2].speed": "1800 rpm"})
    page.shows("pass")
    expect(page.locator("[aria-invalid], .error:visible")).to_have_count(0)
    assert page.text() == STARTER


@pytest.mark.slow
def test_a_failed_check_offers_its_fix_which_takes_no_source_and_can_be_undone(page):
    page.start("example", "too-slender")
    page.click("[data-fix=life]")
    expect(page.locator("[data-check=life]")).to_have_class("pass")
    assert isinstance(page.toml()["nut"]["dynamic_load_rating"], str)
    page.click("#undo")
    expect(page.locator("[data-check=life]")).to_have_class("fail")
    assert page.text() == (REPORTS / "too-slender.toml").read_text("utf-8")


@pytest.mark.slow
def test_each_key_that_a_check_needs_leads_to_a_field(page):
    page.start()
    keys = set(page.locator("[data-go]").evaluate_all("links => links.map((link) => link.dataset.go)"))
    assert {"duty", "mounting.ends", "drive.motor_peak_torque"} <= keys
    for key in keys:
        page.locator(f'[data-go="{key}"]').first.click()
        assert page.evaluate("document.activeElement.closest('[data-key]').dataset.key").startswith(key)


@pytest.mark.slow
def test_rows_are_pasted_typed_and_removed(page, axis):
    page.paste("duty.phase[1].name", "Name\tForce [kN]\tFeed [m/min]\tDuration [s]\r\nA\t1\t2\t3\r\nB\t4\t5\t6\r\n")
    expect(page.field("duty.phase[2].duration")).to_have_value("6 s")
    page.paste("duty.phase[3].speed", "8 m/min\t9\r\n")
    expect(page.field("duty.phase[3].duration")).to_have_value("9 s")
    page.enter({"duty.phase[3].force": "7 kN"})
    page.get_by_role("button", name="Remove: row 1").click()
    assert page.toml()["duty"]["phase"] == [
        {"name": "B", "force": "4 kN", "speed": "5 m/min", "duration": "6 s"},
        {"force": "7 kN", "speed": "8 m/min", "duration": "9 s"},
    ]


@pytest.mark.slow
def test_files_are_chosen_or_dropped_and_saved_with_the_design(page, server, axis):
    with page.expect_file_chooser() as chooser:
        page.click('[data-import="duty.phase"]')
    chooser.value.set_files(REPORTS / "roller-press-duty.csv")
    expect(page.field("duty.phase[2].force_to")).to_have_value("60 kN")
    page.drop('[data-key="measurement.file"]', {"lead.csv": (REPORTS / "machine-tool-lead.csv").read_bytes()})
    expect(page.field("measurement.file")).to_have_value("lead.csv")
    page.save()
    assert sorted(path.name for path in server.folder.iterdir()) == ["axis.toml", "lead.csv"]


@pytest.mark.slow
def test_a_design_is_dropped_with_its_table(page, server):
    page.goto(server.address)
    page.drop(
        "#start", {name: (REPORTS / name).read_bytes() for name in ("roller-press.toml", "roller-press-duty.csv")}
    )
    page.shows("pass")


@pytest.mark.slow
def test_the_text_and_the_form_stay_in_step(page, axis):
    page.replace_text(STARTER.replace('"5 mm"\n', '"8 mm"\n') + '[[check]]\nid = "own"\ncondition = "P_h <= D_w"\n')
    expect(page.locator("[data-check=own]")).to_have_class("fail")
    expect(page.field("screw.lead")).to_have_value("8 mm")
    page.replace_text("format = 1\n[screw]\nlead = 5 mm\n")
    page.get_by_role("tab", name="Form").click()
    expect(page.locator("#unreadable")).to_be_visible()
    page.get_by_role("button", name="line 3").click()
    expect(page.locator("#text .cm-content")).to_be_focused()
    page.keyboard.type('lead = "4 mm"')
    expect(page.field("screw.lead")).to_have_value("4 mm")


def test_save_changes_one_line_and_takes_what_was_just_typed(page, axis):
    page.field("screw.ball_diameter").fill("3.5")
    page.keyboard.press("Control+S")
    expect(page.locator("#saved")).to_have_text("saved")
    assert axis.read_text("utf-8") == STARTER.replace('"3 mm"', '"3.5 mm"')
    page.enter({"screw.ball_diameter": "3"})
    page.save()
    assert axis.read_text("utf-8") == STARTER


@pytest.mark.slow
def test_a_change_on_disk_is_kept_and_so_is_mine(page, axis):
    page.enter({"screw.lead": "10"})
    axis.write_text("# theirs\n")
    page.click("#save")
    page.get_by_role("button", name="Save as axis-2.toml").click()
    expect(page.locator("#saved")).to_have_text("saved")
    assert axis.read_text() == "# theirs\n" and 'lead = "10 mm"' in axis.with_name("axis-2.toml").read_text("utf-8")


@pytest.mark.slow
def test_unsaved_work_survives_a_reload_and_a_closed_tab(page, server, axis):
    page.field("project.title").fill("Not yet sent")
    page.reload()
    expect(page.field("project.title")).to_have_value("Not yet sent")
    later = Page(page.context.new_page(), server)
    page.close()
    later.goto(server.address)
    expect(later.field("project.title")).to_have_value("Not yet sent")
    assert axis.read_text("utf-8") == STARTER


@pytest.mark.slow
def test_the_named_file_opens_in_its_language_and_a_reload_reads_it_anew(browser, tmp_path):
    (tmp_path / "axis.toml").write_text(german := STARTER.replace("# language", "language"), "utf-8")
    with Server(tmp_path, "axis.toml") as server, browser.new_context(locale="en-GB") as context:
        page = Page(context.new_page(), server)
        page.goto(server.address)
        expect(page.locator("#verdict .banner b")).to_have_text("ERFÜLLT")
        expect(page.dossier()).to_contain_text("Berechnungsnachweis")
        (tmp_path / "axis.toml").write_text(german.replace("Feed axis", "Neu"), "utf-8")
        page.get_by_role("link", name="English").click()
        expect(page.get_by_role("textbox", name="Title", exact=True)).to_have_value("Neu")
        page.shows("pass")
        server.process.terminate()
        server.process.wait()
        page.field("screw.lead").fill("50")
        expect(page.locator("#notice")).to_contain_text("does not answer")
        page.shows("outdated")


@pytest.mark.slow
def test_solve_takes_over_a_value_that_passes(page):
    page.start("example", "too-slender")
    page.get_by_role("tab", name="Studies").click()
    page.select_option("#solve [name=key]", "nut.dynamic_load_rating")
    page.select_option("#solve [name=result]", "L_h")
    page.fill("#solve [name=target]", "15000")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Apply").click()
    expect(page.locator("[data-check=life]")).to_have_class("pass")
    expect(page.get_by_role("button", name="Apply")).to_be_disabled()
    life = page.result()["results"]["L_h"]["value"]
    assert life == pytest.approx(15000, rel=1e-4)


@pytest.mark.slow
def test_a_row_that_is_taken_over_gives_the_results_of_select(page, cli, tmp_path):
    page.start("example", "choose-a-screw")
    page.get_by_role("tab", name="Studies").click()
    page.drop("#select", {"mine.csv": (REPORTS / "rexroth-ratings.csv").read_bytes()})
    page.locator("#select .outcome button").first.click()
    page.settled()
    ours = page.result()
    cli("select", REPORTS / "choose-a-screw.toml", REPORTS / "rexroth-ratings.csv", "-o", "winner.json")
    assert ours["results"] == json.loads((tmp_path / "winner.json").read_text("utf-8"))["results"]
    assert ours["inputs"]["screw.lead"]["source"].startswith("mine.csv")


@pytest.mark.slow
def test_a_sweep_has_its_plot_or_its_error(page, axis):
    page.get_by_role("tab", name="Studies").click()
    page.select_option("#sweep [name=key]", "mounting.unsupported_length")
    page.get_by_role("button", name="Plot").click()
    expect(page.locator("#sweep figure svg[role=img]")).to_be_visible()
    with page.expect_popup() as opened:
        page.get_by_role("link", name="with its table").click()
    expect(opened.value.locator("body")).to_contain_text(re.compile(r"from 400\smm to 1200\smm"))
    page.bring_to_front()
    page.fill("#sweep [name=low]", "1 kg")
    page.keyboard.press("Enter")
    expect(page.locator("#sweep .error")).to_have_text(re.compile(r'^"1 kg": a length is needed'))


@pytest.mark.slow
@pytest.mark.parametrize("job", ["edit", "verdict", "dossier"])
def test_an_older_answer_never_replaces_a_newer_one(page, axis, job):
    page.dossier()
    # The first answer arrives late, even though its request is aborted.
    page.evaluate(
        """job => {
            const plain = window.fetch;
            window.fetch = async (address, options) => {
                if (address !== job || window.release) return plain(address, options);
                const response = await plain(address, { ...options, signal: null });
                await new Promise((resolve) => (window.release = resolve));
                return response;
            };
        }""",
        job,
    )
    page.field("requirements.life").fill("1111 h")
    while not page.evaluate("() => Boolean(window.release)"):
        page.wait_for_timeout(50)
    page.field("requirements.life").fill("9999999 h")
    if job != "edit":  # edits wait for each other
        page.dossier()
    page.evaluate("() => window.release()")
    page.wait_for_timeout(700)
    expect(page.dossier()).to_contain_text("FAIL")
    page.shows("fail")
    expect(page.field("requirements.life")).to_have_value("9999999 h")


@pytest.mark.slow
def test_users_text_stays_text(page, server):
    mark = "<img src=x id=made onerror=document.title=1>'"
    text = STARTER.replace("Feed", mark) + f'[[check]]\nname = "{mark}"\nnote = "{mark}"\ncondition = "P_h <= D_w"\n'
    (server.folder / f"{mark}.toml").write_text(text, "utf-8")
    page.start("folder", f"{mark}.toml")
    expect(page.locator("#verdict")).to_contain_text(mark)
    expect(page.dossier()).to_contain_text(mark)
    page.drop("#select", {f"{mark}.csv": f"designation,lead [mm],{mark}\n{mark},5,1\n".encode()})
    expect(page.locator("#select .outcome tbody")).to_contain_text(mark)
    assert page.locator("#made").count() == page.dossier().locator("#made").count() == 0
    page.enter({"screw.lead": mark})
    expect(page.locator("#verdict .problems")).to_contain_text(mark)
    assert page.locator("#made").count() == 0


@pytest.mark.slow
def test_the_policy_stops_a_script_that_got_into_the_page(page, axis):
    page.evaluate("""() => document.body.insertAdjacentHTML("beforeend", "<p id=in onclick='this.remove()'>x</p>")""")
    page.dispatch_event("#in", "click")
    expect(page.locator("#in")).to_have_count(1)
    assert len(page.faults) == 1
    page.faults.clear()


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("language", ["en", "de"])
def test_each_control_has_a_name_and_all_fits_a_laptop(page, language):
    page.set_viewport_size({"width": 1280, "height": 720})
    page.start("example", "too-slender", language)
    page.evaluate("() => document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
    unnamed = """all => all.filter((one) => !(one.ariaLabel || one.labels?.[0]?.textContent.trim()
        || (one.matches("button") && /\\p{L}/u.test(one.textContent)))).map((one) => one.outerHTML)"""
    assert page.locator("input, select, textarea, button:not([hidden])").evaluate_all(unnamed) == []
    too_wide = "all => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.id)"
    assert page.locator("html, #panel-form, #results").evaluate_all(too_wide) == []


@pytest.mark.slow
def test_the_keyboard_is_enough(page, server):
    page.goto(server.address)
    page.locator("[data-open=new]").press("Enter")
    expect(page.get_by_role("tab", name="Form")).to_be_focused()
    page.settled()
    for typed in ("Keys", "25"):
        page.keyboard.press("Tab")
        page.keyboard.type(typed)
    page.get_by_role("radio", name="fixed–fixed").press("Space")
    page.keyboard.press("ArrowRight")
    page.get_by_role("tab", name="Form").press("ArrowRight")
    expect(page.locator("#text")).to_be_visible()
    assert page.toml() == {
        "format": 1,
        "project": {"title": "Keys"},
        "screw": {"nominal_diameter": "25 mm"},
        "mounting": {"ends": "fixed-supported"},
    }


@pytest.mark.slow
def test_moves_are_pasted_and_give_the_results_of_the_file(page, cli):
    page.start("example", "belt-lift")
    page.get_by_role("button", name="Clear all: Moves").click()
    expect(page.field("duty.move[2].name")).to_have_count(0)
    page.paste("duty.move[1].name", "Name\tWeg [m]\tNutzlast [kg]\tdwell [s]\nauf\t0,8\t120\t3\nab\t-0,8\t\t5\n")
    expect(page.field("duty.move[2].travel")).to_have_value("-0.8 m")
    expected = json.loads(cli("check", REPORTS / "belt-lift.toml", "--json").out)["results"]
    assert page.result()["results"] == expected
    page.enter({"duty.move[2].travel": "0"})
    expect(page.field("duty.move[2].travel")).to_have_accessible_description(re.compile("other than 0"))


@pytest.mark.slow
def test_a_motors_curve_is_pairs_or_a_file_and_a_motor_is_taken_over(page):
    page.start("example", "belt-lift")
    page.click("[data-fold=drive] summary")
    page.field("drive.motor_curve").fill('[["0 rpm", "1 Nm"],\n ["5000 rpm", "1 kg"]]')
    page.locator("#verdict .problems [data-go]").click()
    expect(page.field("drive.motor_curve")).to_be_focused()
    page.drop('[data-key="drive.motor_curve"]', {"curve.csv": b"speed [rpm],torque [Nm]\n0,1\n5000,1\n"})
    expect(page.locator("[data-check=motor_curve]")).to_have_class("fail")
    expect(page.field("drive.motor_curve")).to_have_value("curve.csv")
    page.get_by_role("tab", name="Studies").click()
    page.drop("#select", {"motors.csv": b"motor,peak torque [Nm],rated torque [Nm],inertia [kg*cm^2]\nM9,9,3,2\n"})
    page.get_by_role("button", name="Apply: M9").click()
    drive = page.toml()["drive"]
    assert drive["motor_designation"] == "M9" and "motor_curve" not in drive


@pytest.mark.slow
def test_in_us_units_a_bare_number_and_a_fix_take_the_unit_beside_the_field(page):
    page.start("example", "too-slender")
    expect(page.field("screw.ball_diameter")).to_have_accessible_description("mm")
    page.click("[data-fold=project] summary")
    page.field("project.units").select_option("us")
    expect(page.field("screw.ball_diameter")).to_have_accessible_description("in")
    page.enter({"screw.ball_diameter": "0.12"})
    expect(page.field("screw.ball_diameter")).to_have_value("0.12 in")
    page.click("[data-fix=life]")
    expect(page.locator("[data-check=life]")).to_have_class("pass")
    # 240 turns at 2400 N in each 22 s are 589·10⁶ in 15 000 h: C = 2400 N · ∛589 = 4523 lbf
    expect(page.field("nut.dynamic_load_rating")).to_have_value("4530 lbf")
    expect(page.locator("[data-check=static_load]")).to_contain_text("lbf")


@pytest.mark.slow
def test_a_fix_can_be_clicked_straight_from_the_field_that_failed_it(page, axis):
    page.field("requirements.life").fill("90000 h")
    page.click("[data-fix=life]")
    page.shows("pass")


@pytest.mark.slow
def test_a_field_that_stays_empty_no_longer_counts(page, axis):
    page.field("nut.static_load_rating").fill("")
    page.shows("partial")
