"""Word, LaTeX and Markdown, and the office's name and logo."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import docx
import pytest
from markdown_it import MarkdownIt

import platetrace
import scratch
from calctrace.maths.latex import Latex
from calctrace.maths.lines import Lines
from platetrace.program import PROGRAM

LOGO = Path(__file__).parents[2] / "format-1" / "logo.svg"
PLATE = {"b": "1500 mm", "t": "10 mm", "f_y": "355 MPa"}
TITLES = [
    'Girder #3 <b> $5 & \\x "ü" 桥',
    r"\input{/x} %~^_ -- `a` *b* [c](d) </w:t> | $x$ www.a.de",
]
MATHS = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def saved(tmp_path, ending, **more):
    platetrace.plate(**PLATE, **more).save(path := tmp_path / f"my sheet.{ending}")
    return path


@pytest.mark.slow
def test_word_has_native_equations_headings_tables_and_figures(tmp_path):
    document = docx.Document(saved(tmp_path, "docx", language="de"))
    assert [each.text for each in document.paragraphs if each.style.name == "Heading 1"][:2] == [
        "1\u2002Eingaben",
        "2\u2002Werkstoff",
    ]
    assert (len(document.tables), len(document.inline_shapes)) == (4, 2)
    roots = ["".join(each.itertext()) for each in document.element.iter(f"{MATHS}rad")]
    assert "235\u00a0MPa355\u00a0MPa" in roots
    assert any(each.text == "0,2872" for each in document.element.iter(f"{MATHS}t"))


@pytest.mark.slow
@pytest.mark.parametrize("title", TITLES)
def test_users_text_stays_text(tmp_path, title):
    more = {"title": title, "project": {"office": title}}
    assert title in [
        cell.text
        for row in docx.Document(saved(tmp_path, "docx", **more)).tables[0].rows
        for cell in row.cells
    ]
    page = MarkdownIt().enable("table").render(saved(tmp_path, "md", **more).read_text("utf-8"))
    heading = re.search("<h1>(.*)</h1>", page)[1].replace("<span>$</span>", "$")
    assert heading == title.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace(
        '"', "&quot;"
    )
    line = re.search(
        r"\\Large\\textbf\{(.*)\}\} \\\\", saved(tmp_path, "tex", **more).read_text("utf-8")
    )[1]
    assert not re.search(r"[\\#$%&_^~<>|]", re.sub(r"\\text[a-z]+\{\}|\\[#$%&_{}]", "", line))


def test_markdown_has_githubs_maths_and_its_figures_beside_it(tmp_path):
    text = saved(tmp_path, "md").read_text("utf-8")
    assert r"\sqrt{\dfrac{235\,\mathrm{MPa}}{355\,\mathrm{MPa}}}" in text
    assert not re.search(r"\S\$`[^$]", re.sub(r"`\$", "", text))
    assert [(tmp_path / name).exists() for name in re.findall(r"!\[\]\((.+)\)", text)] == [
        True,
        True,
    ]


def test_latex_can_spell_every_symbol():
    lines = Lines(Latex("en"))
    symbols = {symbol for each in PROGRAM.statements for symbol in each.symbols.values()}
    assert all(lines.symbol(each.label).markup.isascii() for each in symbols)


@pytest.mark.slow
@pytest.mark.parametrize(
    "example", sorted(scratch.EXAMPLES.glob("*.toml")), ids=lambda path: path.stem
)
def test_latex_needs_no_code_for_our_own_words(tmp_path, example):
    platetrace.run(example).save(tmp_path / "a.tex")
    assert "U+" not in (tmp_path / "a.tex").read_text("utf-8")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_latex_compiles(tmp_path):
    path = saved(tmp_path, "tex", title=TITLES[1], project={"office": TITLES[0], "logo": str(LOGO)})
    subprocess.run(
        ["pdflatex", "-halt-on-error", path.name], cwd=tmp_path, check=True, capture_output=True
    )
    assert path.with_suffix(".pdf").exists()


@pytest.mark.slow
def test_the_logo_stands_in_each_format(tmp_path):
    more = {"project": {"office": "Müller & Co", "logo": str(LOGO)}}
    assert 'src="data:image/png' in saved(tmp_path, "html", **more).read_text("utf-8")
    assert len(scratch.pdf(platetrace.plate(**PLATE, **more)).pages[0].images) == 1
    assert (
        sum(
            "media/" in each for each in zipfile.ZipFile(saved(tmp_path, "docx", **more)).namelist()
        )
        == 3
    )
    assert "my-sheet-logo.png" in saved(tmp_path, "md", **more).read_text("utf-8")
    assert "Müller & Co" in saved(tmp_path, "txt", **more).read_text("utf-8")


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"GIF8", "not a PNG"), (b"", "empty"), (b"x" * 600_000, "limit of 0.5 MB")],
    ids=range(3),
)
def test_a_bad_logo_is_refused(tmp_path, content, words):
    (logo := tmp_path / "logo.png").write_bytes(content)
    with pytest.raises(platetrace.InputError, match=f"project.logo: .*{words}"):
        platetrace.plate(**PLATE, project={"logo": str(logo)})
