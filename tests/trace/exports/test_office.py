"""Word, LaTeX and Markdown, and the office's name and logo."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import docx
import pypdf
import pytest
from markdown_it import MarkdownIt

import platetrace
import scratch
from calctrace.base.text import Label
from calctrace.equations.parsing import parse
from calctrace.equations.tree import Variable
from calctrace.exports.anchors import Anchors, resolved
from calctrace.exports.columns import Extent, fitted
from calctrace.exports.word_markup import as_text
from calctrace.inputs.printed import plain
from calctrace.maths.latex import Latex
from calctrace.maths.lines import Lines
from calctrace.maths.omml import Omml
from calctrace.maths.printer import unbroken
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
    assert (len(document.tables), len(document.inline_shapes)) == (5, 2)
    # The standard level saves room by a slash.
    full = docx.Document(saved(tmp_path, "docx", language="de", detail="full"))
    roots = ["".join(each.itertext()) for each in full.element.iter(f"{MATHS}rad")]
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


@pytest.fixture(scope="module")
def box():
    return platetrace.run(scratch.EXAMPLES / "box-girder.toml")


def written(sheet, path):
    sheet.save(path)
    return path


def pages_of(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


def assert_true_pages(pages, record):
    """Each page that the contents and the table of verifications name holds what they say."""
    front = " ".join(pages[:2])
    listed = re.findall(
        r"(\d+) ?([A-Z][^.\d]+?) ?(?:\. ?){2,}(\d+)", front.partition("Contents")[2]
    )
    assert len(listed) >= 20
    for number, title, page in listed:
        assert re.sub(r"\s", "", number + title) in re.sub(r"\s", "", pages[int(page) - 1])
    cited = re.findall(r"satisfied(?:, governs)?[ █]*(\d+)", pages[0])
    made = [each["title"] for each in record["verifications"] if each["state"] == "made"]
    assert len(cited) == len(made)
    for title, page in zip(made, cited, strict=True):
        assert f"Verification:{title}".replace(" ", "") in plain(pages[int(page) - 1]).replace(
            " ", ""
        )


@pytest.mark.slow
def test_word_cites_pages_by_fields_that_hold_no_number_yet(tmp_path, box):
    with zipfile.ZipFile(written(box, tmp_path / "a.docx")) as archive:
        body, settings, head, foot = (
            archive.read(f"word/{name}.xml").decode()
            for name in ("document", "settings", "header1", "footer1")
        )
    places = re.findall(r'<w:bookmarkStart w:id="\d+" w:name="(\w+)"', body)
    cited = re.findall(r"PAGEREF (\w+)", body)
    assert len(places) == len(set(places))
    assert len(cited) > 30
    assert {*cited, *re.findall(r'w:anchor="(\w+)"', body)} == set(places)
    cached = re.findall(r'"separate"/></w:r><w:r>.*?<w:t [^>]*>(.*?)<', body + foot)
    assert cached == ["?"] * (len(cited) + 2)
    assert '<w:updateFields w:val="true"/><w:compat>' in re.sub(r">\s+<", "><", settings)
    assert "Clauses are those of EN 1993-1-5" in re.sub("<.*?>", "", head)


@pytest.mark.slow
def test_word_has_signatures_bars_and_the_formulas_that_its_tables_cite(tmp_path, box):
    document = docx.Document(written(box, tmp_path / "a.docx"))
    head, verifications, *others = document.tables
    assert "Checker's signature" in head.rows[-1].cells[2].text
    bar = verifications.rows[3].cells[4].paragraphs[0].runs[-2:]
    # 0.8242 of 25 steps.
    assert [each.text for each in bar] == ["█" * 20, "█" * 5]
    assert bar[0].font.color.rgb != bar[1].font.color.rgb
    cells = " ".join(cell.text for each in others for row in each.rows for cell in row.cells)
    cited, running = (
        set(re.findall(r"\[(\d+)\]", cells)),
        "\n".join(each.text for each in document.paragraphs),
    )
    assert len(cited) > 20
    assert all(re.search(rf"(^|\s)\[{each}\][\u2002\u00a0]", running) for each in cited)


def test_columns_follow_their_content():
    narrow, number, words = Extent(1, 1), Extent(9, 9), Extent(5, 60)
    assert fitted("lr", [[narrow, number]], 50, 1) == ([2, 10], [False, False], 1)
    assert fitted("wr", [[words, number]], 50, 1) == ([40, 10], [True, False], 1)
    assert fitted("wr", [[narrow, number]], 50, 1).widths == [40, 10]
    # Numbers never wrap: the type shrinks.
    assert fitted("r" * 10, [[number] * 10], 50, 1) == ([5] * 10, [False] * 10, 0.5)


def test_a_link_needs_its_place_and_a_place_its_link():
    anchors = Anchors()
    marked = [anchors.link("a", "A"), anchors.link("b", "B"), *map(anchors.place, "aac")]
    assert resolved("".join(marked), "<{}>".format, "({}:{})".format) == "(1:A)B<1>"


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("-a*(b - 2)", "(−a)⋅(b − 2)"),
        ("abs(a)**2 + (-b)", "|a|2 + (−b)"),
        ("sqrt(a)", ""),
        ("a**(b**2)", ""),
    ],
)
def test_word_sets_as_text_only_what_text_can_show(formula, shown):
    lines = Lines(Omml("en"))
    names = {Variable(each): lines.symbol(Label(each)) for each in "ab"}
    piece = unbroken(lines.walk(parse(formula), names))
    text = "".join(re.findall("<w:t [^>]*>(.*?)<", as_text(f"<m:oMath>{piece.markup}</m:oMath>")))
    assert text.replace("\u00a0", " ") == shown


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_fills_in_the_true_pages_and_breaks_no_number(tmp_path, box):
    path, profile = written(box, tmp_path / "a.docx"), (tmp_path / "profile").as_uri()
    command = "soffice", f"-env:UserInstallation={profile}", "--headless", "--convert-to", "pdf"
    subprocess.run([*command, path.name], cwd=tmp_path, check=True, capture_output=True)
    pages = pages_of(path.with_suffix(".pdf"))
    assert_true_pages(pages, box.record())
    # A number that is wider than its column would be broken over two lines.
    numbers = {
        number
        for each in docx.Document(path).tables
        for row in each.rows
        for cell in row.cells
        for number in re.findall(r"\d[\d.]{3,}\d", cell.text.partition("⋅")[0])
    }
    assert len(numbers) > 100
    assert [each for each in numbers if each not in " ".join(pages)] == []


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_latex_cites_the_true_pages_and_leaves_no_margin(tmp_path, box):
    source = written(box, tmp_path / "a.tex").read_text("utf-8")
    assert all(each in source for each in (r"\usage{0.879}", r"\formula{1}", r"signature}\tosign"))
    for _ in range(2):
        subprocess.run(
            ["pdflatex", "-halt-on-error", "a.tex"], cwd=tmp_path, check=True, capture_output=True
        )
    log = (tmp_path / "a.log").read_text("latin-1")
    assert not re.findall(r"Overfull \\hbox.*|.*undefined.*|.*multiply.*", log)
    pages = pages_of(tmp_path / "a.pdf")
    assert_true_pages(pages, box.record())
    assert "Clauses are those of EN" in pages[1]


@pytest.mark.slow
def test_markdown_leads_to_sections_and_formulas(tmp_path, box):
    text = written(box, tmp_path / "a.md").read_text("utf-8")
    assert sorted(set(re.findall('href="#(.*?)"', text))) == sorted(
        re.findall('name="(.*?)"', text)
    )
    row = re.search(r'governs</b><br>████████░░ \| <a href="#(.*?)">(\d+)</a>', text)
    before = text.partition(f'name="{row[1]}"')[0]
    assert re.findall(r"^## (?:<a.*?</a>)?(\d+) ", before, re.MULTILINE)[-1] == row[2]
    assert "| Checker's signature | \\_" in text
    assert r"<b>\[1\]</b>" in text
    assert "Clauses are those of" not in text
