"""Ways in which the page could show a pass that its inputs do not bear out."""

import tomllib

import pytest

import platetrace
import scratch
from in_chromium import box, current, downloaded, drop, expect, field, opened, record, utilisation

pytestmark = pytest.mark.slow
GIRDER = scratch.EXAMPLES / "girder.toml"


def table(folder, name, *lines):
    (path := folder / name).write_text("\n".join(lines))
    return path


def with_girder(page, server, *others):
    page.goto(server.address)
    drop(page, GIRDER, *others)
    return current(page)


def test_a_row_under_another_annex_says_nothing_of_its_table(page, server, tmp_path):
    loads = table(tmp_path, "f.csv", "name,M_Ed [kNm],V_Ed [kN]", "bend,5000,100", "shear,500,1900")
    with_girder(page, server, loads)
    page.click("#use-table")
    drop(page, downloaded(page, tmp_path, "text=Governing row as PDF"))
    page.click("text=Open its case")
    expect(page.locator(".raw")).to_contain_text("row of a table")
    assert "table" in record(page, tmp_path)["case"]
    assert "table" not in tomllib.loads(downloaded(page, tmp_path, "text=Save case").read_text())
    box(page, "annex").select_option("DE-bridge")
    assert "table" not in record(page, tmp_path)["case"]


def test_grouped_digits_follow_the_page_and_survive_a_change_of_language(page, server):
    page.goto(server.address)
    page.click(".language")
    page.wait_for_selector("html[lang=de] .language[lang=en]")
    drop(page, GIRDER)
    current(page)
    field(page, "a").fill("3,125 m")
    expect(page.locator(".verdict-bar")).to_contain_text(due := utilisation(GIRDER, a="3125 mm"))
    field(page, "M_Ed").fill("7.500")
    for speaks, typed in ("en", "7,500"), ("de", "7.500"), ("en", "7,500"):
        expect(page.locator(".verdict-bar .banner.fault")).to_contain_text("7500")
        page.click(".language")
        page.wait_for_selector(f"html[lang={speaks}]")
        expect(field(page, "M_Ed")).to_have_value(typed)
    field(page, "M_Ed").fill(tomllib.loads(GIRDER.read_text("utf-8"))["input"]["M_Ed"])
    expect(current(page)).to_contain_text(due)


def test_two_tables_at_once_are_refused(page, server, tmp_path):
    heavy = table(tmp_path, "uls1.csv", "name,M_Ed [kNm]", "a,9000")
    with_girder(page, server, heavy, table(tmp_path, "uls2.csv", "name,M_Ed [kNm]", "b,500"))
    expect(page.locator(".notice.fails")).to_contain_text("Not read: uls1.csv, uls2.csv")
    expect(page.locator("#use-table")).to_have_count(0)


def test_a_panel_on_the_old_forces_asks_before_it_is_downloaded(page, server, tmp_path):
    opened(page, server, "bridge")
    page.click(".sketch [data-part='panel 7']")
    verdict = page.locator(".piece .banner.pass")
    green = verdict.evaluate("(it) => getComputedStyle(it).borderColor")
    drop(page, table(tmp_path, "new.csv", "name,x [m],M_Ed [kNm],V_Ed [kN]", "a,0,0,1"))
    expect(page.locator("#use-table")).to_be_visible()
    page.click(".tabs [name=piece]")
    page.click(".piece .outdated button")
    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.message), dialog.dismiss()))
    page.click("text=Download this sheet")
    page.click(".piece button:text-is('PDF')")
    assert "do not rest on the new table" in asked[0]
    expect(verdict).not_to_have_css("border-color", green)


def test_an_old_answer_of_solve_cannot_be_used(page, server):
    with_girder(page, server)
    field(page, "t_w").press("F2")
    use = page.locator("text=Use this value")
    expect(use).to_be_visible()
    field(page, "M_Ed").fill("100")
    assert use.evaluate("(it) => !!it.closest('[inert]')")
    page.click(".study .outdated button")
    use.click()
    case = tomllib.loads(GIRDER.read_text("utf-8"))
    case["input"]["M_Ed"] = "100 kNm"
    least = platetrace.solve(case, "t_w", step="1 mm").value.m
    expect(field(page, "t_w")).to_have_value(f"{least:g}")


def test_a_columns_unit_acts_as_it_is_typed(page, server, tmp_path):
    with_girder(page, server, table(tmp_path, "f.csv", "name,M_Ed", "a,6", "b,9"))
    page.locator("#unit-1").press_sequentially("kNm", delay=30)
    page.click("#use-table")
    expect(page.locator(".table .banner")).to_contain_text("All rows pass")
    page.locator("#unit-1").select_text()
    page.keyboard.type("MNm", delay=30)
    expect(page.locator(".table .outdated")).to_be_visible()
    page.click("#use-table")
    expect(page.locator(".table .banner")).to_contain_text("2 of 2 rows fail")


def test_the_preview_follows_a_new_stiffener(page, server, tmp_path):
    with_girder(page, server, table(tmp_path, "f.csv", "M_Ed [kNm],stiffener_1.h [mm]", "6,100"))
    expect(page.locator("#column-1")).to_have_value("")
    page.fill("input.search", "stiffeners")
    field(page, "stiffeners", "+").click()
    expect(page.locator("#column-1")).to_have_value("stiffener_1.h")


def test_a_section_shows_what_it_takes_of_the_shared_inputs(page, server, tmp_path):
    text = (scratch.EXAMPLES / "bridge.toml").read_text("utf-8")
    flat = 'stiffeners = [{ shape = "flat", y = "400 mm", h = "150 mm", t = "15 mm" }]'
    page.goto(server.address)
    drop(page, table(tmp_path, "b.toml", text.replace("[input]", f"[input]\n{flat}", 1)))
    page.fill("input.search", "stiffeners")
    expect(page.locator(".named .aside").first).to_contain_text("As for all")
    # Both "steel" and "yield strength" have these letters.
    page.fill("input.search", "el")
    steel = field(page, "sections", "pier", "steel").locator(":checked")
    expect(steel).to_have_text("(S355)")
    field(page, "sections", "pier", "f_y").fill("235")
    expect(steel).to_have_text("–")


def test_a_mistyped_number_does_not_become_a_unit(page, server):
    with_girder(page, server)
    field(page, "M_Ed").fill("3OOO")
    expect(field(page, "M_Ed")).to_have_attribute("aria-invalid", "true")
    page.keyboard.press("Tab")
    field(page, "M_Ed").fill("3000")
    expect(current(page)).to_contain_text(utilisation(GIRDER, M_Ed="3000 kNm"))
