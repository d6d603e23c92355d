"""`verify` holds the print against the record, whichever version made the file."""

import re
import tomllib
from dataclasses import replace
from functools import cache
from pathlib import Path

import pypdf
import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from calctrace.exports import pdf
from calctrace.layout import labels
from calctrace.study.verify import verify
from platetrace.__main__ import app
from platetrace.program import PROGRAM

# A German sheet as version 0.1.0 saved it. It fails with 110/(0.2872·355) = 1.079.
OLD = Path(__file__).parents[2] / "version-0.1.0"
LATER = replace(PROGRAM, version="99.0.0")
PLATE = {"b": "1500 mm", "t": "10 mm", "f_y": "355 MPa", "sigma_Ed": "110 MPa"}
CELL = '<td class="r">(?:<(?:span|a) [^>]*>)*<math displaystyle="true"><mn>'


def edited(path, markup, old, new, count=1):
    head, _, body = markup.partition("<body>")
    body, made = re.subn(old, new, body, count=count)
    assert made
    path.write_text(f"{head}<body>{body}", "utf-8")
    return path


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["html", "pdf"])
def test_a_true_old_sheet_agrees_and_the_first_line_says_what_was_not_compared(ending):
    result = CliRunner().invoke(app, ["verify", str(OLD / f"plate.{ending}")])
    first, last = result.stdout.splitlines()
    assert first.startswith("Made by platetrace 0.1.0. Not compared: wording")
    assert ("stamps" in first) == (ending == "pdf")
    assert result.exit_code == 0 and "printed verdict, utilisations and results" in last


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Nachweis nicht erfüllt", "Nachweis erfüllt", 'verdict: the file prints "Nachweis erf'),
        ("Nachweis nicht erfüllt", "In Ordnung", "verdict: the file prints none"),
        ("1,079", "0,979", "utilisation: the file prints 0,979, its record has 1.07"),
        ("1,079", "1", "utilisation: the file prints 1,"),
        (" · Ausnutzung .*?</math>", "", "utilisation: the file prints none"),
        ("(</mo><mn>)1,079", r"\g<1>1,078", "eta_1: the file prints 1,078"),
        ("NICHT erfüllt", "erfüllt", "not satisfied"),
        ("(&gt;</mo><mn>)1,0<", r"\g<1>1,1<", "against 1,"),
        ("0,2872", "0,8136", "rho: the file prints 0,8136"),
        ("(110</mn><mtext>&nbsp;)MPa", r"\1kPa", "sigma_Ed: the file prints 110kPa"),
        ("<mn>0,2872", "<mtext>see below</mtext><mn>", "rho: the file prints no result"),
    ],
)
def test_an_edited_old_sheet_differs(tmp_path, old, new, said):
    markup = (OLD / "plate.html").read_text("utf-8")
    audit = platetrace.verify(edited(tmp_path / "a.html", markup, old, new))
    assert said in "\n".join(audit.differences)


@pytest.mark.slow
@pytest.mark.parametrize("detail", ["standard", "full"])
def test_the_result_of_each_step_is_compared_to_its_last_digit(tmp_path, detail):
    markup = scratch.html(platetrace.plate(**PLATE, detail=detail))
    # It ends a line, stands before its condition or its verdict, or in running text.
    ends = "</math>(</div></div></section>|\u2003|</span>)|<mo form=.infix.>&gt;</mo><mn>1.0<"
    ending = rf"(?=</mn>(<mtext>[^<]*</mtext>)?({ends}))"
    digits = list(re.finditer(rf"=</mo><mn>[\d.]{{4,}}(\d){ending}", markup))
    assert len(digits) >= 5
    for digit in digits:
        other = str((int(digit[1]) + 1) % 10)
        (path := tmp_path / "a.html").write_text(
            markup[: digit.start(1)] + other + markup[digit.end() :], "utf-8"
        )
        assert "the file prints" in verify(path, LATER).differences[0]


def test_a_missing_verification_or_another_fingerprint_differs(tmp_path):
    markup, path = scratch.html(sheet := platetrace.plate(**PLATE)), tmp_path / "a.html"
    audit = verify(edited(path, markup, r"(?m)^.*</mo><mn>1\.079.*$", "", 0), LATER)
    assert any(each.startswith("eta_1: the file does not print") for each in audit.differences)
    audit = verify(edited(path, markup, sheet.record()["fingerprint"], "0" * 12, 0), LATER)
    assert audit.differences == ["fingerprint: the file does not print that of its record."]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "said"),
    [('"Fails"', '"Passes"', "verdict"), ("1.079", "0.979", "utilis"), ("0.2872", "0.29", "rho")],
)
def test_an_edited_pdf_differs(tmp_path, old, new, said):
    source = pdf.typst_source(platetrace.plate(**PLATE)._finished)
    head, mark, body = source.partition("#verdict[")
    (path := tmp_path / "a.pdf").write_bytes(
        pdf.compile_typst(head + mark + body.replace(old, new))
    )
    assert verify(path, LATER).differences[0].startswith(said)


@pytest.mark.slow
def test_a_pdf_saved_anew_agrees_but_not_under_another_sheets_record(tmp_path):
    pypdf.PdfWriter(clone_from=OLD / "plate.pdf").write(path := tmp_path / "a.pdf")
    assert platetrace.verify(path)
    passing = scratch.pdf(platetrace.plate(**PLATE | {"t": "12 mm"}, language="de"))
    writer = pypdf.PdfWriter(clone_from=passing)
    del writer.root_object["/Names"]
    writer.add_attachment("record.json", pypdf.PdfReader(path).attachments["record.json"][0])
    writer.write(path)
    assert platetrace.verify(path).differences[0].startswith("verdict: the file prints")


@cache
def example(name, **more):
    case = tomllib.loads((scratch.EXAMPLES / f"{name}.toml").read_text("utf-8"))
    return platetrace.run(case | more)


@pytest.mark.slow
@pytest.mark.parametrize(("detail", "shown"), [("standard", "681"), ("full", "681mm")])
def test_a_number_in_a_table_is_compared(tmp_path, detail, shown):
    markup = scratch.html(example("bottom-flange", detail=detail))
    path = edited(tmp_path / "a.html", markup, rf"({CELL})680<", r"\g<1>681<")
    assert verify(path, LATER).differences == [
        f"The file prints {shown} in a table, its record has no such value."
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        pytest.param(rf"({CELL})680<", r"\g<1>690<", "690 in a table", id="of-another-row"),
        pytest.param(rf"({CELL})680<", r"\g<1>3000<", "3000 in a table", id="of-another-column"),
        pytest.param("<br><small>mm<", "<br><small>m<", "in a table", id="unit-of-a-column"),
        pytest.param('(<td class="r">)6937', r"\g<1>6947", "against 6947kN", id="resistance"),
        pytest.param(r"(;\u2003<span id=.*?=</mo><mn>)(\d)", r"\g<1>1\2", "prints 1", id="in-text"),
        pytest.param("(</math>\u2003<strong>)satisfied", r"\1NOT satisfied", "NOT", id="state"),
    ],
)
def test_an_edit_of_the_short_layout_differs(tmp_path, old, new, said):
    path = edited(tmp_path / "a.html", scratch.html(example("bottom-flange")), old, new)
    assert said in verify(path, LATER).differences[0]


@pytest.mark.slow
@pytest.mark.parametrize("before", ["<mtext>\u2032</mtext>", "→"], ids=["primed", "bounded"])
def test_a_primed_symbol_and_a_bound_that_bites_are_compared(tmp_path, before):
    markup = scratch.html(example("box-girder"))
    result = r"(?=[\d.]+</mn>(<mtext>[^<]*</mtext>)?</math>(</div></div></section>|,))"
    path = edited(tmp_path / "a.html", markup, f"({before}.*?=</mo><mn>){result}", r"\g<1>7")
    assert "the file prints 7" in verify(path, LATER).differences[0]


@pytest.mark.slow
def test_a_cell_of_a_pdf_is_read_under_its_head(tmp_path):
    head, mark, body = pdf.typst_source(example("bottom-flange")._finished).partition("#verdict[")
    cell = 'display("680")'
    assert cell in body
    body = body.replace(cell, cell.replace("680", "3000"), 1)
    (path := tmp_path / "a.pdf").write_bytes(pdf.compile_typst(head + mark + body))
    assert verify(path, LATER).differences == [
        "The file prints 3000 in a table, its record has no such value."
    ]


@pytest.mark.slow
def test_a_version_that_shortens_subscripts_otherwise_raises_no_alarm(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(labels, "_label", lambda value, *_: value.symbol.label)
        example("girder").save(path := tmp_path / "a.html")
    assert verify(path, LATER).differences == []


@pytest.mark.slow
def test_a_subscript_in_another_spelling_raises_no_alarm(tmp_path):
    markup = scratch.html(example("bottom-flange"))
    path = edited(tmp_path / "a.html", markup, "<mtext>c,eff,loc<", "<mtext>loc<", 0)
    assert verify(path, LATER).differences == []


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["html", "pdf"])
@pytest.mark.parametrize("detail", ["summary", "standard", "full"])
def test_a_later_version_can_read_each_level_in_german(tmp_path, detail, ending):
    example("girder", detail=detail, language="de").save(path := tmp_path / f"a.{ending}")
    assert verify(path, LATER).differences == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "ending"),
    [
        *((each.name, "html") for each in PROGRAM.checks if not each.is_costly),
        *((name, "pdf") for name in ("bottom-flange", "compare", "tgl-beam")),
    ],
)
def test_a_later_version_can_read_todays_layout(tmp_path, name, ending):
    platetrace.run(scratch.EXAMPLES / f"{name}.toml").save(path := tmp_path / f"a.{ending}")
    assert verify(path, LATER).differences == []


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["html", "pdf"])
def test_the_users_words_overrides_and_lines_raise_no_alarm(tmp_path, ending):
    platetrace.plate(
        **PLATE,
        title="Passes under the bridge",
        project={"name": "Passes", "part": "rho = 0.1"},
        override={"rho": {"value": 0.25, "reason": "Passes with 0.5"}},
        own=[{"lines": "q = sigma_Ed*t\nw = 1e9*q/b**2"}],
    ).save(path := tmp_path / f"a.{ending}")
    assert verify(path, LATER).differences == []


def test_what_stood_beside_another_versions_verdict_must_still_be_there(tmp_path):
    own = [{"lines": "b < 1*m"}]
    sheet = platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa", sigma_Ed="20 MPa", own=own)
    sheet.save(path := tmp_path / "sheet.html")
    other = path.read_text("utf-8").replace(platetrace.__version__, "0.1.9")
    path.write_text(other, "utf-8")
    assert platetrace.verify(path)
    path.write_text(other.replace("1 own verification NOT satisfied", ""), "utf-8")
    assert "does not print" in platetrace.verify(path).differences[0]
