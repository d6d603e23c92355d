"""The page as an engineer uses it. Expected values are those of the same case in Python."""

import re
import tomllib

import openpyxl
import pytest

import platetrace
import scratch
from in_chromium import box, current, downloaded, drop, expect, field, opened, record, utilisation
from platetrace.program import PROGRAM
from served import serving

pytestmark = pytest.mark.slow
BOX = scratch.EXAMPLES / "box-girder.toml"
GIRDER = {"h_w": "1500", "t_w": "12,5", "a": "3 m", "b_top": "400", "t_top": "20"}
GIRDER |= {"b_bottom": "450", "t_bottom": "25", "M_Ed": "2400", "V_Ed": "0,6 MN"}


def test_from_an_empty_form_to_a_pdf_that_verifies(page, server, tmp_path):
    page.goto(server.address)
    page.click("[data-example=girder] footer button")
    expect(page.locator(".verdict-bar")).to_contain_text("still to give: Annex, hw, tw")
    box(page, "annex").select_option("DE-bridge")
    expect(page.locator(".sketch")).to_contain_text("This is the example")
    for key, value in GIRDER.items():
        field(page, key).fill(value)
    field(page, "steel").select_option("S355")
    typed = {key: each if " " in each else f"{each} mm" for key, each in GIRDER.items()}
    sheet = platetrace.girder(**typed | {"M_Ed": "2400 kNm", "steel": "S355"}, annex="DE-bridge")
    expect(current(page)).to_contain_text(f"Passes · Utilisation {sheet.utilisation:.4f}")
    expect(page.locator(".sketch")).to_contain_text("1500 × 12.5")
    pdf = downloaded(page, tmp_path, ".head .primary")
    assert platetrace.verify(pdf) and platetrace.run(pdf).record() == sheet.record()
    drop(page, pdf)
    expect(page.locator("dialog")).to_contain_text("All agree")
    page.click("text=Open its case")
    expect(page.locator(".head .icon").first).to_be_disabled()
    assert record(page, tmp_path) == sheet.record()


def test_each_checks_example_opens_and_gives_the_command_lines_record(page, server, tmp_path):
    page.goto(server.address)
    for check in (each for each in PROGRAM.checks if not each.is_costly):
        page.click(f"[data-example='{check.name}'] .open")
        current(page)
        assert page.locator(".raw, .flag.fault").count() == 0, check.name
        expected = platetrace.run(scratch.EXAMPLES / f"{check.name}.toml").record()
        assert record(page, tmp_path) == expected, check.name
        page.click(".brand")


@pytest.mark.calculix
def test_a_costly_check_waits_to_be_asked(page, server, tmp_path):
    page.goto(server.address)
    page.click("[data-example=nonlinear-panel] .open")
    expect(page.locator(".sketch svg")).to_be_visible()
    page.click(".verdict-bar button:text-is('Calculate')")
    page.wait_for_selector("[data-state=current]", timeout=600_000)
    expected = platetrace.run(scratch.EXAMPLES / "nonlinear-panel.toml").record()
    assert record(page, tmp_path) == expected


def test_a_bad_input_stands_at_its_field_and_the_last_sheet_stays_as_stale(page, server):
    verdict = opened(page, server, "box-girder")
    field(page, "t_w").fill("16 kN")
    expect(page.locator(".field:has([aria-invalid]) .flag")).to_contain_text("wrong kind of unit")
    expect(verdict).to_contain_text("Not calculated")
    expect(verdict).not_to_contain_text("Passes")
    page.click(".tabs [name=sheet]")
    expect(page.locator(".sheet .outdated")).to_be_visible()
    expect(page.locator(".sheet .verdict")).to_contain_text(utilisation(BOX))
    page.click(".head .primary")
    expect(page.locator(".notice.fails")).to_contain_text("t_w")
    field(page, "t_w").fill("1,2 cm")
    expect(current(page)).to_contain_text(f"Fails · Utilisation {utilisation(BOX, t_w='12 mm')}")
    expect(page.locator(".sheet .verdict")).to_contain_text(utilisation(BOX, t_w="12 mm"))
    assert page.locator(".flag").count() == 0 and page.locator(".sheet .outdated").is_hidden()


def test_a_bare_number_takes_the_unit_beside_its_box(page, server, tmp_path):
    opened(page, server, "box-girder")
    field(page, "L_e").fill("35")
    field(page, "a").fill("3,5 m")
    field(page, "a").blur()
    field(page, "a").fill("3")
    expect(page.locator(".amount", has=field(page, "a"))).to_have_text("m")
    given = record(page, tmp_path)["case"]["input"]
    assert (given["L_e"], given["a"]) == ("35 m", "3 m")
    field(page, "h_w").fill("2,400")
    expect(page.locator(".flag")).to_contain_text("can mean 2400 or 2.4")


def test_a_reload_loses_nothing_and_undo_goes_back_past_it(page, server, tmp_path):
    opened(page, server, "box-girder")
    field(page, "t_w").fill("18")
    page.get_by_role("button", name="Remove 3").click()
    field(page, "a").fill("half typed")
    page.reload()
    expect(field(page, "a")).to_have_value("half typed")
    expect(field(page, "bottom_stiffeners", 2, "y")).to_have_count(0)
    for _ in range(2):
        page.keyboard.press("Control+z")
    expect(current(page)).to_contain_text(utilisation(BOX, t_w="18 mm"))
    page.keyboard.press("Control+z")
    page.keyboard.press("Control+y")
    saved = downloaded(page, tmp_path, "text=Save case").read_text("utf-8")
    assert saved == BOX.read_text("utf-8").replace('t_w = "16 mm"', 't_w = "18 mm"')
    page.click(".brand")
    page.click(".recent .open")
    expect(field(page, "t_w")).to_have_value("18")


def test_a_case_and_its_files_outlast_the_server(page):
    folder = scratch.EXAMPLES / "old-web"
    with serving(folder / "2-stiffener.toml") as first:
        page.goto(first.address)
        before = current(page).inner_text()
        box(page, "title").fill("Kept")
        current(page)
    box(page, "title").fill("Kept too")
    expect(page.locator(".verdict-bar")).to_contain_text("The app does not answer")
    with serving(port=first.port) as second:
        page.goto(second.address)
        page.click(".recent .open:has-text('Kept too')")
        assert current(page).inner_text() == before


def test_a_late_answer_never_replaces_a_newer_one(page, server):
    verdict = opened(page, server, "box-girder")
    held, seen = [], "new MutationObserver(() => seen.push(bar.innerText))"
    page.evaluate(
        f"() => {{ window.seen = []; const bar = document.querySelector('.verdict-bar');"
        f"{seen}.observe(bar, {{ childList: true, subtree: true }}) }}"
    )

    def hold(route):
        held.append(route) if '"t_w":"20 mm"' in route.request.post_data else route.continue_()

    page.route("**/ask*", hold)
    field(page, "t_w").fill("20")
    while not held:
        page.wait_for_timeout(50)
    expect(verdict).to_contain_text("Calculating")
    field(page, "t_w").fill("10")
    held[0].continue_()
    expect(current(page)).to_contain_text(utilisation(BOX, t_w="10 mm"))
    assert not any("Passes" in each for each in page.evaluate("seen"))


def test_a_table_is_ranked_with_the_chosen_columns_and_signs(page, server, tmp_path):
    rows = [("wind", 40000.5, 3000), ("traffic", 75000, 5000), ("erection", 61000, 1000)]
    lines = [f"{name};{str(moment).replace('.', ',')};{shear}" for name, moment, shear in rows]
    (table := tmp_path / "forces.csv").write_text("\n".join(["LF;My [kNm];Vz", *lines]))
    opened(page, server, "box-girder")
    drop(page, table)
    expect(page.locator("#use-table")).to_be_disabled()
    for place, key in enumerate(["name", "M_Ed", "V_Ed"]):
        page.select_option(f"#column-{place}", key)
    page.check("#sign-1")
    expect(page.locator("#use-table")).to_be_disabled()
    page.fill("#unit-2", "kN")
    page.keyboard.press("Tab")
    expect(page.locator("#use-table")).to_be_enabled()
    page.reload()
    expect(page.locator(".verdict-bar")).to_contain_text("Its rows are not calculated")
    page.click("#use-table")
    due = {name: utilisation(BOX, M_Ed=f"{-m} kNm", V_Ed=f"{v} kN") for name, m, v in rows}
    ranked = sorted(due, key=lambda name: -float(due[name]))
    expect(page.locator(".ranked tr:has(td)")).to_contain_text([f"{it} {due[it]}" for it in ranked])
    expect(page.locator(".verdict-bar")).to_contain_text("Not all of its rows pass")
    results = downloaded(page, tmp_path, "text=Download all rows", ".table >> text=Excel table")
    assert openpyxl.load_workbook(results).worksheets[0].max_row == 4
    page.click(".ranked .link >> nth=0")
    expect(page.locator(".piece .banner")).to_contain_text(f"Fails · Utilisation {due['traffic']}")
    field(page, "t_w").fill("20")
    expect(page.locator(".piece .outdated")).to_be_visible()
    page.click(".tabs [name=table]")
    expect(page.locator(".table .outdated")).to_be_visible()
    # The row's sheet must not outlive the sign that it was made with.
    page.uncheck("#sign-1")
    expect(page.locator(".tabs [name=piece]")).to_have_count(0)
    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.message), dialog.dismiss()))
    page.click(".head .primary")
    assert "not for the table" in asked[0]
    page.click("text=Remove the table")
    expect(page.locator(".of-the-form")).to_be_hidden()


def test_a_table_that_comes_with_its_case_is_not_passed_over(page, server, tmp_path):
    (table := tmp_path / "f.csv").write_text("name,M_Ed [kNm]\nLC1,-90000\n")
    page.goto(server.address)
    drop(page, BOX, table)
    page.click("#use-table")
    expect(page.locator(".table .banner")).to_contain_text("1 of 1 rows fails")
    pdf = downloaded(page, tmp_path, "text=Governing row as PDF")
    assert f"{platetrace.run(pdf).utilisation:#.4g}" == utilisation(BOX, M_Ed="-90000 kNm")
    (other := tmp_path / "g.csv").write_text("name,M_Ed [kNm]\nLC1,-50000\n")
    held = []
    page.route("**/ask*", lambda route: held.append(route))
    drop(page, other)
    expect(page.locator("#use-table")).to_have_count(0)
    expect(page.locator(".table .outdated")).to_be_visible()


def test_a_section_shows_the_shared_input_that_it_takes(page, server):
    opened(page, server, "bridge")
    page.click("summary:text-is('pier')")
    field(page, "steel").select_option("S460")
    expect(field(page, "sections", "pier", "steel").locator(":checked")).to_have_text("(S460)")
    field(page, "sections", "pier", "t_w").focus()
    expect(page.locator(".sketch .edited")).to_have_text("1500 × 16")
    expect(page.locator(".sketch [data-part='panel 1']")).to_be_visible()


def test_a_girder_becomes_a_rolled_section_by_its_name(page, server):
    page.goto(server.address)
    page.click("[data-example=girder] footer button")
    box(page, "annex").select_option("recommended")
    field(page, "section").select_option(label="by its name…")
    field(page, "section", "name").fill("ipe 600")
    field(page, "steel").select_option("S235")
    field(page, "M_Ed").fill("500")
    due = platetrace.girder(section="IPE 600", steel="S235", M_Ed="500 kNm").utilisation
    expect(current(page)).to_contain_text(f"{due:#.4g}")


def test_a_bridge_takes_a_table_and_opens_a_panels_sheet(page, server, tmp_path):
    case = tomllib.loads((scratch.EXAMPLES / "bridge.toml").read_text("utf-8"))
    lines = [
        f"LC1,{row['x [m]']},{-1.1 * row['M_Ed [kNm]']:g},{1.1 * row['V_Ed [kN]']:g}"
        for row in case["input"]["forces"]["rows"]
    ]
    (table := tmp_path / "forces.csv").write_text(
        "\n".join(["Case,x [m],My [kNm],Vz [kN]", *lines])
    )
    columns = {"name": "Case", "M_Ed": "-My", "V_Ed": "Vz"}
    case["input"]["forces"] = {"file": str(table), "columns": columns}
    bridge = platetrace.run(case)
    opened(page, server, "bridge")
    drop(page, table)
    for place, key in (0, "name"), (2, "M_Ed"), (3, "V_Ed"):
        page.select_option(f"#column-{place}", key)
    page.check("#sign-2")
    page.click("#use-table")
    expect(page.locator(".verdict-bar")).to_contain_text(f"{bridge.utilisation:.4f}")
    page.click(".sketch [data-part='panel 7']")
    expect(page.locator(".piece .banner")).to_contain_text(f"{bridge.part(7).utilisation:.4f}")
    pdf = downloaded(page, tmp_path, "text=Download this sheet", ".piece button:text-is('PDF')")
    assert platetrace.verify(pdf) and platetrace.run(pdf).utilisation == bridge.part(7).utilisation
    saved = downloaded(page, tmp_path, "text=Save case")
    assert platetrace.run(saved).utilisation == bridge.utilisation
    # A revised file replaces the old one also while its columns are being chosen.
    page.click(".tabs [name=table]")
    page.uncheck("#sign-2")
    expect(page.locator(".of-the-form")).to_contain_text("do not rest on the new table")
    page.check("#sign-2")
    table.write_text(table.read_text().replace("LC1", "LC2"))
    drop(page, table)
    expect(page.locator(".preview")).to_contain_text("LC2")
    page.click("#use-table")
    expect(current(page)).to_contain_text("under LC2")


def test_a_renamed_section_stays_in_the_layout(page, server, tmp_path):
    before = opened(page, server, "bridge").inner_text()
    page.click("summary:text-is('pier')")
    field(page, "sections", "pier").fill("Stütze")
    page.keyboard.press("Enter")
    expect(field(page, "layout", 1, "section")).to_have_value("Stütze")
    assert current(page).inner_text() == before.replace("pier", "Stütze")


def test_long_work_shows_its_progress_and_can_be_stopped(page, server):
    page.goto(server.address)
    page.click("[data-example='composite-bridge/bridge'] .open")
    expect(page.locator(".progress")).to_contain_text(re.compile(r"\d+ of 26 parts"))
    page.click(".progress button")
    expect(page.locator(".verdict-bar")).to_contain_text("Not calculated · Stopped.")
    expect(page.locator(".progress")).to_be_hidden()


def test_why_solve_and_sweep_are_one_click_away(page, server):
    opened(page, server, "box-girder")
    page.click(".line.governs")
    expect(page.locator(".study .verdict")).to_contain_text(f"= {utilisation(BOX)}")
    page.click(".tabs [name=sheet]")
    page.click(".sheet [data-of='eta_3'] >> nth=0")
    expect(page.locator(".study h2").first).to_have_text("Why eta_3")
    tools = page.locator(".field", has=field(page, "t_w"))
    tools.locator("[name=sweep]").click()
    expect(page.locator(".study figure svg")).to_be_visible()
    tools.locator("[name=solve]").click()
    least = platetrace.solve(BOX, "t_w", step="1 mm").value.m
    page.click("text=Use this value")
    expect(field(page, "t_w")).to_have_value(f"{least:g}")
    expect(current(page)).to_contain_text(utilisation(BOX, t_w=f"{least} mm"))


def test_the_comparisons_curves_follow_a_slider(page, server):
    page.goto(server.address)
    page.click("text=Eurocode against TGL")
    page.locator(".sliders [name=t]").fill("15")
    case = tomllib.loads((scratch.EXAMPLES / "compare.toml").read_text("utf-8"))
    case["input"]["t"] = "15 mm"
    expect(page.locator(".figures")).to_contain_text(f"{platetrace.run(case)['ratio'].m:#.4g}")
    expect(field(page, "t")).to_have_value("15")


def test_it_works_by_keyboard_in_german_in_a_narrow_window(page, server, tmp_path):
    def tab_to(selector, key="Tab"):
        for _ in range(80):
            page.keyboard.press(key)
            if page.evaluate("(it) => document.activeElement.matches(it)", selector):
                return
        pytest.fail(f"{selector} is out of reach")

    page.set_viewport_size({"width": 380, "height": 740})
    page.goto(server.address)
    page.wait_for_selector(".tile")
    tab_to(".language")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text("Nachweis wählen")
    tab_to("[data-example=girder] .open")
    page.keyboard.press("Enter")
    current(page)
    tab_to("""[id='["input","t_w"]']""")
    page.keyboard.type("8,5")
    due = utilisation(scratch.EXAMPLES / "girder.toml", t_w="8.5 mm").replace(".", ",")
    expect(current(page)).to_contain_text(f"Ausnutzung {due}")
    expect(page.locator(".sketch .edited")).to_have_text("1500 × 8,5")
    with page.expect_download() as coming:
        page.keyboard.press("Control+s")
    assert tomllib.loads(coming.value.path().read_text("utf-8"))["input"]["t_w"] == "8,5 mm"
    page.keyboard.press("F2")
    expect(page.locator(".study")).to_contain_text("Kleinstes t_w")
    for view in ("inputs", "overview", "sheet", "table", "study"):
        page.click(f".tabs [name={view}]")
        assert page.evaluate("document.documentElement.scrollWidth") <= 380, view


def test_a_users_text_stays_text(page, server, tmp_path):
    markup = "<img src=x onerror=alert(1)>"
    source = (scratch.EXAMPLES / "bridge.toml").read_text("utf-8").replace("full load", markup)
    source = source.replace("sections.pier", f'sections."{markup}"').replace(
        '"pier"', f'"{markup}"'
    )
    (case := tmp_path / "case.toml").write_text(source.replace("Bridge girder", markup), "utf-8")
    page.goto(server.address)
    drop(page, case)
    expect(current(page)).to_contain_text(markup)
    page.click(".chip >> nth=4")
    expect(page.locator(".piece h2").first).to_contain_text(markup)
    field(page, "a").fill(markup)
    expect(page.locator(".flag")).to_contain_text(markup)
    (table := tmp_path / "t.csv").write_text(f"{markup},x [m],M_Ed [kNm]\n{markup},0,1\n")
    drop(page, table)
    expect(page.locator(".preview")).to_contain_text(markup)
    assert page.locator("main img").count() == 0
    page.click(".brand")
    expect(page.locator(".recent")).to_contain_text(markup)
    assert page.locator("main img").count() == 0


def test_what_the_form_has_no_box_for_is_shown_and_can_be_removed(page, server, tmp_path):
    (case := tmp_path / "case.toml").write_text(BOX.read_text("utf-8") + 'M_y = "5 kNm"\n', "utf-8")
    page.goto(server.address)
    drop(page, case)
    expect(page.locator(".raw .flag")).to_contain_text("M_y: unknown key")
    page.click(".raw button")
    expect(current(page)).to_contain_text(utilisation(BOX))


def test_an_altered_sheet_is_told_apart(page, server, tmp_path):
    platetrace.run(BOX).save(sheet := tmp_path / "sheet.html")
    sheet.write_text(
        sheet.read_text("utf-8").replace(f"<mn>{utilisation(BOX)}", "<mn>0.5"), "utf-8"
    )
    page.goto(server.address)
    drop(page, sheet)
    expect(page.locator("dialog")).to_contain_text("The file differs")


def test_an_override_is_typed_with_its_reason(page, server, tmp_path):
    opened(page, server, "plate")
    page.click("summary:text-is('Overrides')")
    box(page, "override", "+").press_sequentially("rho\n")
    page.keyboard.type("0,5")
    page.keyboard.press("Tab")
    page.keyboard.type("from a test")
    expect(page.locator(".banner.qualified, .banner.fail")).to_be_visible()
    found = record(page, tmp_path)
    assert found["case"]["override"] == {"rho": {"value": "0,5", "reason": "from a test"}}
    assert found["results"]["rho"]["value"] == 0.5
