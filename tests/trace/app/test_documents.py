"""Cases on their way into the form and back into a file."""

import copy
import json
import random
import re
import tomllib
from collections import Counter

import pytest

import platetrace
import scratch
from calctrace.app.documents import spelt
from calctrace.app.saving import as_toml
from calctrace.base.errors import InputError
from platetrace.program import PROGRAM

FILES = sorted(scratch.EXAMPLES.rglob("*.toml"))
BOX = (scratch.EXAMPLES / "box-girder.toml").read_text("utf-8")
BRIDGE = (scratch.EXAMPLES / "composite-bridge/bridge.toml").read_text("utf-8")
AS_TYPED = """# Typed in haste
Check = "Girder"
annex = "de_bridge"

[project]
Revision = 1.0  # the first

[input]
H_W = "1,5 m"  # clear
t_w = "12 mm"
b_top = "400 mm"
t_top = "20 mm"
b_bottom = "450 mm"
t_bottom = "25 mm"
a = "3 m"
steel = "s355"
MEd = "2000 kNm"

# The upper one
[[input.stiffeners]]
Shape = "Flat"
y = "400 mm"  # from the top
h = "160 mm"
t = "16 mm"

[override]
web.subpanel_1.rho = 0.9  # by judgement
"""


def in_the_page(source):
    """A browser makes 1 of 1.0."""
    text = json.dumps(spelt(tomllib.loads(source), PROGRAM))
    return json.loads(
        text, parse_float=lambda it: int(float(it)) if it.endswith(".0") else float(it)
    )


def comments(text):
    return re.findall(r"#.*", text)


def saved(case, source):
    text = as_toml(case, source, PROGRAM).text
    assert in_the_page(text) == case
    assert Counter(comments(source)) <= Counter(comments(text))
    return text


@pytest.mark.slow
@pytest.mark.parametrize("path", FILES, ids=lambda path: f"file-{path.stem}")
def test_an_unchanged_case_is_saved_as_it_was(path):
    source = path.read_text("utf-8")
    assert saved(in_the_page(source), source) == source
    assert "#" not in saved(in_the_page(source), "")


def test_keys_and_words_get_the_forms_spelling_and_mean_the_same():
    case = in_the_page(AS_TYPED)
    assert (case["check"], case["annex"], case["project"]) == (
        "girder",
        "DE-bridge",
        {"revision": "1.0"},
    )
    assert {"h_w", "M_Ed"} <= case["input"].keys() and case["input"]["steel"] == "S355"
    assert case["input"]["stiffeners"][0]["shape"] == "flat"
    assert platetrace.run(case).record() == platetrace.run(tomllib.loads(AS_TYPED)).record()


def test_a_key_that_stands_twice_is_not_lost():
    case = spelt({"check": "plate", "input": {"T": "8 mm", "t": "10 mm", "stel": 1}}, PROGRAM)
    assert case["input"] == {"T": "8 mm", "t": "10 mm", "stel": 1}


def test_a_change_touches_its_own_line_alone():
    case = in_the_page(AS_TYPED)
    case["input"]["h_w"], case["input"]["stiffeners"][0]["y"] = "1,6 m", "450 mm"
    assert saved(case, AS_TYPED) == AS_TYPED.replace("1,5 m", "1,6 m").replace(
        '"400 mm"  #', '"450 mm"  #'
    )


def test_lists_grow_and_shrink_under_their_comments():
    case = in_the_page(BOX)
    del case["input"]["bottom_stiffeners"][1], case["input"]["T_Ed"]
    case["input"]["stiffeners"].append({"shape": "flat", "y": "900 mm"})
    case["input"]["N_Ed"], case["detail"] = "100 kN", "full"
    text = saved(case, BOX)
    assert comments(text) == comments(BOX) and text.index("format") < text.index("# y runs")
    assert len(text.splitlines()) == len(BOX.splitlines()) + 1


def test_a_renamed_section_keeps_its_comments():
    case = in_the_page(BRIDGE)
    sections = case["input"]["sections"]
    case["input"]["sections"] = {'Feld "1"': sections["span"], "pier": sections["pier"]}
    assert sorted(comments(saved(case, BRIDGE))) == sorted(comments(BRIDGE))


def test_a_changed_override_under_a_dotted_key_is_saved():
    case = in_the_page(AS_TYPED)
    case["override"]["web.subpanel_1.rho"] = {"value": "0,8", "reason": "a # is text"}
    assert "# from the top" in saved(case, AS_TYPED)


def test_an_entry_keeps_its_comment_when_another_goes():
    source = BOX.replace(
        '"700 mm", h = "260 mm", t = "26 mm" },', '"700 mm", h = "90 mm" },  # old'
    )
    source = source.replace(
        '"1400 mm", h = "260 mm", t = "26 mm" },', '"1400 mm", h = "260 mm" },  # kept'
    )
    case = in_the_page(source)
    del case["input"]["bottom_stiffeners"][0]
    case["input"]["bottom_stiffeners"][0]["h"] = "280 mm"
    text, moved = as_toml(case, source, PROGRAM)
    assert '"1400 mm", h = "280 mm" },  # kept' in text
    assert moved == 1 and text.endswith("\n\n# old\n")


def holders(node):
    yield node
    for each in node.values() if isinstance(node, dict) else node:
        if isinstance(each, dict | list):
            yield from holders(each)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(60))
def test_any_edits_read_back_and_leave_the_files_head_in_place(seed):
    rng = random.Random(seed)
    source = rng.choice(
        [BOX, BRIDGE, AS_TYPED, (scratch.EXAMPLES / "bridge.toml").read_text("utf-8")]
    )
    case = in_the_page(source)
    for _ in range(4):
        holder = rng.choice([each for each in holders(case["input"]) if each])
        key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        if (chance := rng.random()) < 0.3:
            del holder[key]
        elif isinstance(holder, list):
            holder.insert(key, copy.deepcopy(holder[-1]))
        elif chance < 0.6:
            holder[f"{key}_2"] = copy.deepcopy(holder[key])
        elif not isinstance(holder[key], dict | list):
            holder[key] = rng.choice(['2,5 "m" \\ #', 1.5, True])
    case = spelt(case, PROGRAM)
    assert saved(case, source).split("\n")[:3] == source.split("\n")[:3]


def test_a_case_too_large_to_be_opened_again_is_not_saved():
    with pytest.raises(InputError, match="limit of 1 MB"):
        as_toml({"check": "plate", "title": "x" * 1_000_000}, "", PROGRAM)
