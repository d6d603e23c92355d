"""The site, as `platetrace manual` writes it."""

import re
import shutil
import zipfile
from html import unescape
from pathlib import Path
from urllib.parse import unquote

import pytest
from typer.testing import CliRunner

from platetrace.__main__ import app
from platetrace.manual import navigation, site, target, written
from platetrace.program import PROGRAM

ROOT = Path(__file__).parents[2]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def manual(*arguments):
    return CliRunner().invoke(app, ["manual", *map(str, arguments)])


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual") / "a site"
    done = manual(folder)
    assert done.exit_code == 0, done.output
    return folder, done.output


@pytest.mark.slow
def test_no_link_or_anchor_of_the_pages_is_broken(built):
    assert [each for each in built[1].splitlines() if each.startswith("Warning")] == []


@pytest.mark.slow
def test_each_address_in_the_html_is_a_file_of_the_site(built):
    """Sphinx does not check those in the generated tables."""
    texts = {path.resolve(): path.read_text("utf-8") for path in built[0].rglob("*.html")}
    assert len(texts) > 60
    faults, places = [], {}
    for page, text in texts.items():
        for tag, address in re.findall(r'<(\w+) [^>]*?\b(?:href|src)="([^"]*)"', text):
            if not (tag == "a" and re.match("https?:", address)):
                places.setdefault((page.parent, unescape(address)), page)
    for (folder, address), page in places.items():
        name, _, anchor = unquote(address).partition("#")
        path = (folder / name.partition("?")[0]).resolve() if name else page
        if not path.is_file() or (anchor and f'id="{anchor}"' not in texts[path]):
            faults.append(f"{page.name}: {address}")
    assert faults == []


@pytest.mark.slow
def test_the_menu_leads_to_each_page_and_the_examples_come_along(built):
    front = (built[0] / "index.html").read_text("utf-8")
    pages = [each.stem for each in (ROOT / "docs").glob("*.md") if each.stem != "index"]
    pages += (f"checks/{each.name}" for each in PROGRAM.checks)
    assert [each for each in pages if f'href="{each}.html"' not in front] == []
    name = "examples/composite-bridge/forces.csv"
    with zipfile.ZipFile(built[0] / "examples.zip") as archive:
        assert archive.read(name) == (built[0] / name).read_bytes() == (ROOT / name).read_bytes()


@pytest.mark.slow
def test_from_disk_the_search_finds_a_page_and_no_request_leaves_the_machine(built):
    names = "chromium", "chromium-browser", "google-chrome"
    if not (found := next(filter(None, map(shutil.which, names)), None)):
        pytest.skip("needs Chromium")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=found, args=QUIET)
        page = browser.new_page(viewport={"width": 1400, "height": 900}, offline=True)
        page.set_default_timeout(60_000)
        asked, faults = [], []
        page.on("request", lambda request: asked.append(request.url))
        page.on("requestfailed", lambda request: faults.append(request.url))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto((built[0] / "index.html").as_uri(), wait_until="networkidle")
        for words, name in ("corrugated", "corrugated-web"), ("V_bf_Rd", "shear"):
            page.fill("input.sidebar-search", words)
            page.press("input.sidebar-search", "Enter")
            page.click(f'#search-results a[href^="checks/{name}.html"] >> nth=0')
            page.wait_for_selector(".sketch svg")
            page.wait_for_load_state()
            assert name in page.inner_text("h1")
        page.set_viewport_size({"width": 390, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert faults == []
    assert asked and [each for each in asked if not each.startswith(("file:", "data:"))] == []


@pytest.mark.slow
def test_a_broken_link_and_a_broken_anchor_are_reported():
    front = "# Front\n[a](none.md) [b](other.md#nowhere) [c](other.md#σ-and-τ)\n"
    pages = {"index.md": front + navigation.branch(["other"]), "other.md": "# O\n## σ, and τ\n"}
    faults = site.rendered(pages, {})[1]
    assert len(faults) == 2 and all(each.startswith("index.md:2: ") for each in faults)
    assert "none.md" in "".join(faults) and "nowhere" in "".join(faults)


def test_a_fault_is_a_warning_unless_the_build_is_strict(tmp_path, monkeypatch):
    monkeypatch.setattr(site, "build", lambda _: ({"index.html": b"x"}, ["a.md:1: broken"]))
    strict = manual(tmp_path / "site", "--strict")
    assert (strict.exit_code, strict.output) == (2, "Error: a.md:1: broken\n")
    assert not (tmp_path / "site").exists()
    lenient = manual(tmp_path / "site")
    assert lenient.exit_code == 0 and "Warning: a.md:1: broken" in lenient.output


def test_without_its_libraries_the_command_names_the_extra(tmp_path, monkeypatch):
    monkeypatch.setattr(site, "find_spec", lambda name: name != "furo")
    done = manual(tmp_path / "site")
    assert done.exit_code == 2 and "furo" in done.output and '".[manual]"' in done.output
    assert not (tmp_path / "site").exists()


def test_an_earlier_site_is_replaced(tmp_path):
    target.write(tmp_path, {"index.html": b"old", "gone/page.html": b"old"})
    target.write(tmp_path, {"index.html": b"new"})
    assert (tmp_path / "index.html").read_bytes() == b"new" and not (tmp_path / "gone").exists()


@pytest.mark.parametrize(
    ("name", "cause"),
    [("examples/mine.toml", "is no part of a manual"), ("examples/plate.toml", "was changed")],
)
def test_a_folder_with_someones_work_is_left_alone(name, cause, tmp_path):
    target.write(tmp_path, {"index.html": b"old", "examples/plate.toml": b"old"})
    (tmp_path / name).write_bytes(b"mine")
    done = manual(tmp_path)
    assert done.exit_code == 2 and cause in done.output and Path(name).name in done.output
    assert [(tmp_path / it).read_bytes() for it in (name, "index.html")] == [b"mine", b"old"]


def test_a_file_is_no_folder(tmp_path):
    (tmp_path / "site").write_bytes(b"mine")
    done = manual(tmp_path / "site")
    assert done.exit_code == 2 and "is a file" in done.output


def test_a_page_that_the_menu_does_not_name_is_in_it():
    menu = navigation.menu(["index.md", "new.md", "checks/index.md", "checks/plate.md", "a.png"])
    entries = [each for each in menu.splitlines() if each and each[0] not in "`:"]
    assert entries == ["checks/index", "new"]


@pytest.mark.parametrize(
    ("link", "in_site"),
    [
        ("[`plate`](../examples/plate.toml)", "[`plate`](checks/plate.md)"),
        ("[a plate](../examples/plate.toml)", "[a plate](checks/plate.md#example)"),
        ("[a deck](../examples/deck.toml)", "[a deck](cases/deck.md)"),
        ("[a web](../examples/old-web/profile.csv)", "[a web](cases/old-web.md)"),
        ("[all](../examples)", "[all](cases/index.md)"),
        ("[the\nnews](../CHANGELOG.md#020)", "[the\nnews](changelog.md#020)"),
        ("![a sheet](sheet.png)", "![a sheet](sheet.png)"),
        ("[it](../.ci/run)", "it (`.ci/run` in the project's repository)"),
        ("[.ci/run](../.ci/run)", "`.ci/run`"),
        # These stay broken, for Sphinx to report.
        ("[it](../examples/none.toml)", "[it](examples/none.toml)"),
        ("[it](../tools/none.py)", "[it](tools/none.py)"),
        *((each, each) for each in ("`f[0](../a)`", "```\nf[0](../a)\n```", "[a](#b)")),
    ],
)
def test_a_link_of_the_repository_becomes_one_of_the_site(link, in_site):
    assert written.relinked(link, "docs/page.md", ROOT) == in_site


def test_a_finished_sheet_is_linked_where_it_is_there_and_else_named(tmp_path):
    link = "[a sheet](exports/a.pdf)"
    named = "a sheet (`exports/a.pdf` in the project's repository)"
    assert written.relinked(link, "README.md", tmp_path) == named
    (tmp_path / "exports").mkdir()
    (tmp_path / "exports/a.pdf").touch()
    assert written.relinked(link, "README.md", tmp_path) == link
