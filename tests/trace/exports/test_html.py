"""The HTML sheet as a tool for checking, without its script and with it in a real browser."""

import html
import json
import re
import shutil
import subprocess
import tomllib
from functools import cache

import pytest

import platetrace
import scratch

pytestmark = pytest.mark.slow
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FOLD = re.compile("<details class=.steps.>.*?</details>", re.DOTALL)
PROBE = """<script>addEventListener("load", async () => {
  const one = (selector) => document.querySelector(selector);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const press = (on, key) => on.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
  const marked = (within = "") => all(`${within} .marked`).map((each) => each.dataset.step);
  const box = (element) => element.getBoundingClientRect();
  await document.fonts.ready;
  const found = await (async () => { STEPS })().catch(String);
  document.documentElement.textContent = `FOUND${JSON.stringify(found)}FOUND`;
})</script>"""


@cache
def example(name="bottom-flange", **more):
    case = tomllib.loads((scratch.EXAMPLES / f"{name}.toml").read_text("utf-8"))
    return platetrace.run(case | more)


def ids(markup):
    return re.findall(r'<\w+ id="([^"]*)"', markup)


def links(markup):
    return set(re.findall(r'href="#([^"]*)"', markup))


@pytest.fixture
def browser(tmp_path):
    if not CHROMIUM:
        pytest.skip("needs Chromium")

    def run(steps, width=1300):
        page = scratch.html(example()).replace("</body>", PROBE.replace("STEPS", steps) + "</body>")
        (path := tmp_path / "a.html").write_text(page, "utf-8")
        # Its sandbox does not start as root, as in a container.
        options = [
            "headless",
            "no-sandbox",
            "disable-gpu",
            "disable-background-networking",
            "dump-dom",
        ]
        options += "virtual-time-budget=5000", f"window-size={width},800"
        options.append(f"user-data-dir={tmp_path / 'profile'}")
        command = [CHROMIUM, *(f"--{each}" for each in options), path.as_uri()]
        shown = subprocess.run(command, capture_output=True, check=True, timeout=120).stdout
        return json.loads(html.unescape(shown.decode().split("FOUND")[1]))

    return run


@pytest.mark.parametrize("detail", ["summary", "standard", "full"])
@pytest.mark.parametrize("name", ["girder", "compare"])
def test_no_link_dangles_and_no_id_stands_twice(name, detail):
    sheet = example(name, detail=detail)
    for markup in (scratch.html(sheet), sheet._repr_html_(), sheet.summary()._repr_html_()):
        assert len(ids(markup)) == len(set(ids(markup)))
        assert links(markup) <= set(ids(markup))
    assert bool(FOLD.search(scratch.html(sheet))) == (detail == "standard")


def test_the_standard_level_holds_every_step_in_full_and_links_outside_the_folds():
    markup = scratch.html(sheet := example())
    steps = {each["name"] for each in sheet.record()["steps"] if each["kind"] == "equation"}
    assert steps <= set(re.findall(r'<section[^>]* data-step="([^"]*)"', markup))
    unfolded = FOLD.sub("", markup)
    standing = set(re.findall(r'<(?:span|section)[^>]* data-step="([^"]*)"', unfolded))
    assert standing <= set(ids(unfolded))


def test_each_symbol_and_cell_says_its_meaning_value_and_name():
    markup = scratch.html(platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa", language="de"))
    title = re.escape('title="Beulschlankheitsgrad: λ̄_p = 3,246&#10;lambda_p"')
    assert re.search(f'<a href="#lambda_p" {title}', markup)
    assert re.search(f'data-of="lambda_p" tabindex="0" {title}', markup)
    for detail in ("standard", "full"):
        cells = re.findall('<td class="r">(.*?)</td>', scratch.html(example(detail=detail)))
        assert all(' title="' in each for each in cells if "<math" in each)


def test_a_notebook_gets_neither_a_script_nor_fixed_contents():
    markup = example()._repr_html_().partition("</style>")[2]
    assert "<script" not in markup and "calctrace page" not in markup
    assert not set(ids(markup)) & set(ids(example(detail="full")._repr_html_()))


def test_choosing_a_result_marks_what_it_rests_on(browser):
    found = browser("""
      const symbol = one("section [data-of=rho_c]"), before = one("article").textContent;
      symbol.click();
      const found = {all: marked(), folded: marked("details"), cells: marked("td")};
      found.count = one("output").textContent;
      one("[name=previous]").click();
      found.visited = one(".visited").dataset.step;
      one("[name=clear]").click();
      found.cleared = marked();
      press(symbol, "Enter");
      found.byKey = marked();
      press(symbol, "Escape");
      return {...found, escaped: marked(), isUnchanged: before === one("article").textContent};
    """)
    due = {"rho_c"}
    for step in reversed(example().record()["steps"]):
        due.update(step["uses"] if step["name"] in due else ())
    assert set(found["all"]) == due and found["byKey"] == found["all"]
    assert found["folded"] and found["cells"] and found["visited"] in due - {"rho_c"}
    assert found["count"] == str(len(due) - 1)
    assert found["cleared"] == found["escaped"] == [] and found["isUnchanged"]


def test_one_control_opens_and_closes_all_and_the_keyboard_shows_a_title(browser):
    before, opened, closed, tip = browser("""
      const states = () => [...new Set(all("details").map((each) => each.open))];
      const toggle = () => (one("aside > button:not([hidden])").click(), states());
      const found = [states(), toggle(), toggle()], operand = one("section a[href='#f_y']");
      operand.focus({focusVisible: true});
      return [...found, getComputedStyle(operand, "::before").content];
    """)
    assert (before, opened, closed) == ([False], [True], [False])
    assert "Yield strength: f_y = 355" in tip


@pytest.mark.parametrize("width", [500, 1300])
def test_the_contents_stay_in_view_and_cover_no_target(browser, width):
    steps = """
      all("nav a")[3].click();
      dispatchEvent(new Event("scroll"));
      const nav = box(one("nav")), heading = box(one(":target")), root = document.documentElement;
      return [
        scrollY > 0 && nav.top === 0,
        heading.top >= nav.bottom || heading.left >= nav.right,
        one("[aria-current]") === all("nav a")[3],
        root.scrollWidth <= root.clientWidth,
      ];
    """
    assert browser(steps, width) == [True] * 4


def test_a_subscript_hangs_no_lower_under_a_letter_with_a_descender(browser):
    low, usual = browser("""
      const drop = (letter) => {
        one("footer").innerHTML = `<math style="font-size: 100px"><mtext>1</mtext>
          <msub><mi>${letter}</mi><mtext>1</mtext></msub></math>`;
        const [plain, lowered] = all("footer mtext").map(box);
        return lowered.bottom - plain.bottom;
      };
      return [drop("η"), drop("a")];
    """)
    # In hundredths of an em. TeX lowers it by 15, and by 25 under a superscript.
    assert 12 <= usual <= low <= 25
