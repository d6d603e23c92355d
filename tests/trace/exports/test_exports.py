import json
import os
import re
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import pytest

import platetrace
import scratch
from calctrace.exports.pdf import compile_typst, typst_source

EXAMPLES = sorted((Path(__file__).parents[3] / "examples").glob("*.toml"))
PLATE = {"b": "1500 mm", "t": "10 mm", "f_y": "355 MPa"}
HOSTILE = 'Girder #3 <b> $5 & \\x "ü" 桥'


class Page(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(markup)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data

    def all(self, attribute):
        return [attrs[attribute] for _, attrs in self.tags if attribute in attrs]


@pytest.mark.slow
@pytest.mark.parametrize(
    "title", [HOSTILE, "</script><!-- ]#panic() @x *a* _b_ // {c} `d` $x$", "1. -- 'a' ~ \\"]
)
def test_users_text_stays_text(tmp_path, title):
    sheet = platetrace.plate(**PLATE, title=title, project={"author": title})
    assert title in str(sheet)
    sheet.save(tmp_path / "a.json")
    assert json.loads((tmp_path / "a.json").read_text("utf-8"))["case"]["title"] == title
    page, plain = Page(scratch.html(sheet)), Page(scratch.html(platetrace.plate(**PLATE)))
    assert page.text.count(title) >= 3
    assert [t for t, _ in page.tags if t != "span"] == [t for t, _ in plain.tags if t != "span"]
    assert "".join(title.split()) in "".join(scratch.pdf_text(sheet).split())
    assert scratch.pdf(sheet).metadata.title == title


@pytest.mark.slow
def test_a_character_without_a_glyph_is_spelt_out_in_the_pdf():
    assert "[U+1F309]" in scratch.pdf_text(platetrace.plate(**PLATE, title="Bridge 🌉"))


@pytest.mark.slow
def test_the_pdf_is_archival_and_carries_its_record():
    sheet = platetrace.plate(**PLATE, language="de")
    reader = scratch.pdf(sheet)
    metadata = reader.xmp_metadata.stream.get_data().decode()
    assert re.search("pdfaid:part>3<.*pdfaid:conformance>B<", metadata, re.DOTALL)
    assert json.loads(reader.attachments["record.json"][0]) == sheet.record()
    assert f"Seite 1 von {len(reader.pages)}" in reader.pages[0].extract_text()


@pytest.mark.slow
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_in_html_each_symbol_leads_to_its_step_and_nothing_leads_outside(example):
    sheet = platetrace.run(example)
    markup = scratch.html(sheet)
    page = Page(markup)
    anchors, links = page.all("id"), page.all("href")
    assert len(anchors) == len(set(anchors))
    assert set(sheet) <= set(anchors)
    assert len(links) > 10
    assert {link.removeprefix("#") for link in links} <= set(anchors)
    assert not page.all("src")
    assert [attrs.get("type") for tag, attrs in page.tags if tag == "script"] == [
        "application/json",
        None,
    ]
    assert re.findall(r"url\((.{5})", markup) == ["data:"]


@pytest.mark.slow
def test_two_sheets_in_a_notebook_keep_their_links_apart():
    first, second = (Page(platetrace.plate(**PLATE, psi=psi)._repr_html_()) for psi in (1, 0))
    assert not set(first.all("id")) & set(second.all("id"))
    assert {link[1:] for link in first.all("href")} <= set(first.all("id"))


def test_german_has_decimal_commas_and_the_standards_terms():
    text = str(platetrace.plate(**PLATE, language="de"))
    assert "= 0,2872" in text
    assert "Gl. (4.2)" in text
    assert "Beulschlankheitsgrad" in text


@pytest.mark.slow
def test_the_same_input_gives_the_same_bytes(tmp_path):
    def export(seed, zone):
        paths = [
            tmp_path / f"{seed}.{ending}"
            for ending in ("pdf", "html", "json", "txt", "docx", "tex")
        ]
        options = [word for path in paths for word in ("-o", str(path))]
        command = [sys.executable, "-m", "platetrace", "run", str(EXAMPLES[0]), *options]
        environment = os.environ | {"PYTHONHASHSEED": seed, "TZ": zone}
        subprocess.run(command, check=True, capture_output=True, env=environment)
        return [path.read_bytes() for path in paths]

    assert export("1", "UTC0") == export("2", "JST-9")


@pytest.mark.parametrize(
    ("bad", "words"), [("none/b.html", "cannot be written"), ("b.doc", ".pdf")]
)
def test_a_failed_save_changes_nothing(tmp_path, bad, words):
    (tmp_path / "a.html").write_text("old")
    with pytest.raises(platetrace.InputError, match=words):
        platetrace.plate(**PLATE).save(tmp_path / "a.html", tmp_path / bad)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a.html", "old")]


@pytest.mark.slow
@pytest.mark.parametrize("detail", ["standard", "full"])
def test_no_table_of_a_pdf_is_wider_than_its_estimate(detail):
    """Typst spares itself the measuring where the estimate fits."""
    sheet = platetrace.run(scratch.EXAMPLES / "box-girder.toml", detail=detail)
    source, mark = typst_source(sheet._finished), "  let excess ="
    proof = '  assert("w" in kinds or measure(text(9pt, body)).width <= at-most)\n'
    assert source.count(mark) == 1
    assert compile_typst(source.replace(mark, proof + mark)).startswith(b"%PDF")
