"""What the page builds its form from, and how faults and dimensions find their inputs."""

import re
import tomllib
from dataclasses import replace
from html import unescape
from pathlib import Path

import pytest

import scratch
from calctrace import app
from calctrace.app import jobs
from calctrace.app.documents import spelt
from calctrace.app.examples import examples_of
from calctrace.app.forms import form_of
from calctrace.app.uploads import Uploads
from calctrace.base.symbols import Symbol
from calctrace.base.text import Text
from calctrace.base.units import LENGTH
from calctrace.sheets.check import Number
from platetrace.program import PROGRAM
from platetrace.showcase import SHOWCASE

STATIC = Path(app.__file__).with_name("static")


@pytest.fixture
def ask(tmp_path):
    desk = jobs.Desk(SHOWCASE, Uploads(tmp_path), "", 60.0)

    def asking(job, **request):
        found = {}
        jobs.answer(desk, {"job": job, **request}, found.update)
        return found

    return asking


def case_of(name):
    return spelt(tomllib.loads((scratch.EXAMPLES / f"{name}.toml").read_text("utf-8")), PROGRAM)


def changed(case, path, value):
    holder = case
    for key in path[:-1]:
        holder = holder[key] if isinstance(holder, list) else holder.setdefault(key, {})
    holder[path[-1]] = value
    return case


@pytest.mark.parametrize("check", PROGRAM.checks, ids=lambda check: f"of-{check.name}")
def test_a_form_has_each_input_once(check):
    topics = form_of(check, SHOWCASE, "de")["topics"]
    keys = [field["key"] for each in topics for field in each["fields"]]
    assert sorted(keys) == sorted(each.key for each in check.inputs)


def test_a_new_check_needs_no_entry():
    depth = Number(Symbol("d_hole", LENGTH, "Depth <of> the hole", "Tiefe"), "1 mm", required=True)
    check = replace(PROGRAM.checks[0], name="hole", title=Text("Hole", "Loch"), inputs=(depth,))
    [topic] = form_of(check, SHOWCASE, "en")["topics"]
    [field] = topic["fields"]
    assert (topic["title"], field["unit"], field["isUsual"]) == ("Dimensions", "mm", True)
    assert field["meaning"] == "Depth &lt;of&gt; the hole"
    assert SHOWCASE.shelf_of(check) in SHOWCASE.shelves


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    ("name", "path", "value"),
    [
        ("box-girder", ("input", "t_w"), "16 kN"),
        ("box-girder", ("input", "t_w"), None),
        ("box-girder", ("input", "bottom_stiffeners", 2, "h"), "-1 mm"),
        ("box-girder", ("input", "steel"), "S999"),
        ("box-girder", ("input", "f_y"), "355 MPa"),
        ("box-girder", ("input", "stel"), "S355"),
        ("box-girder", ("annex",), "none"),
        ("box-girder", ("project", "logo"), "logo.png"),
        ("box-girder", ("override", "rho_x"), 0.5),
        ("deck", ("input", "top_stiffeners", 1, "t"), "thick"),
        ("composite-pier", ("input", "slab", "h"), "3"),
        ("bridge", ("input", "spans", 1), "20"),
        ("bridge", ("input", "sections", "pier", "t_w"), "x"),
        ("bridge", ("input", "layout", 1, "to"), "x"),
    ],
)
def test_a_fault_names_the_place_of_its_input(ask, name, path, value, language):
    case = changed(case_of(name), path, value) | {"language": language}
    [fault] = ask("sheet", case=case)["faults"]
    assert path in fault["paths"], fault


@pytest.mark.slow
def test_a_slip_stands_at_its_input(ask):
    found = ask("sheet", case=changed(case_of("girder"), ("input", "t_w"), "12 m"))
    flags = found.get("slips") or found["faults"]
    assert [("input", "t_w")] in [each["paths"] for each in flags]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "path", "labels"),
    [
        ("box-girder", ["t_w"], ["2433.1 × 16"]),
        # The web's stiffener is 22 mm thick too.
        ("box-girder", ["t_top"], ["4400 × 22"]),
        ("box-girder", ["a"], ["a = 4000"]),
        ("box-girder", ["stiffeners", 0, "h"], ["Web, st1: flat, h × t = 220 × 22"]),
        ("box-girder", ["bottom_stiffeners", 1, "y"], ["700", "700"]),
        ("box-girder", ["gamma_M1"], []),
        ("girder", ["s_s"], ["ss = 200"]),
        ("bridge", ["sections", "pier", "t_w"], ["1500 × 16"]),
        ("bridge", ["spans", 1], ["20"]),
    ],
)
def test_the_drawing_marks_the_input(ask, name, path, labels):
    found = ask("drawing", case=case_of(name), at=["input", *path])
    texts = re.findall(r"<text[^>]*>(.*?)</text>", found["figure"]["svg"])
    marked = [unescape(re.sub("<[^>]*>|\u200a", "", texts[each])) for each in found["marks"]]
    assert [" ".join(each.split()) for each in marked] == labels


@pytest.mark.slow
def test_each_card_of_the_gallery_has_a_drawing(ask):
    cards = [each for shelf in ask("gallery")["shelves"] for each in shelf["cards"]]
    assert sorted(each["name"] for each in cards) == sorted(examples_of(SHOWCASE))
    assert len(cards) == len(list(scratch.EXAMPLES.rglob("*.toml")))
    for card in (each for each in cards if not each["isSlow"]):
        assert "<text" in ask("thumbnail", example=card["name"], language="de")["svg"], card


@pytest.mark.slow
def test_solve_answers_in_german(ask):
    case = case_of("girder") | {"language": "de"}
    found = ask("solve", case=case, at=["input", "t_w"], step="0,5 mm", language="de")["solution"]
    assert found["lines"][0].startswith("Kleinstes t_w, das den Nachweis erfüllt: ")
    assert not re.search(r"\b(the|of|that|Utilisation)\b", " ".join(found["lines"]))


def test_each_word_of_the_page_is_in_both_languages_and_in_use():
    english, german = (
        set(re.findall(r"(?m)^  (\w+):", (STATIC / f"words.{each}.js").read_text("utf-8")))
        for each in ("en", "de")
    )
    code = "".join(each.read_text("utf-8") for each in STATIC.glob("*.js"))
    by_key = {"solve", "sweep", "low", "high", "step", "parts", "rows"}
    assert english == german == by_key | set(re.findall(r"\bw\.(\w+)", code))
