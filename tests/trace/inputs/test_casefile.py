"""Files as editors save them. ρ = 0.28721 is (4.2) for b/t = 150 in S355, model-computed."""

import codecs

import pytest

import platetrace

CASE = """format = 1
check = "plate"
title = "Träger über Süd – 1"
[input]
b = "1,5 m"
t = "10 mm"
f_y = "35,5 kN/cm²"
"""
SAVED = {
    "byte-order mark": CASE.encode("utf-8-sig"),
    "UTF-16": CASE.encode("utf-16"),
    "UTF-16 big-endian": codecs.BOM_UTF16_BE + CASE.encode("utf-16-be"),
    "UTF-16 without a mark": CASE.encode("utf-16-le"),
    "UTF-32": CASE.encode("utf-32"),
    "Windows-1252": CASE.encode("cp1252"),
    "CRLF": CASE.replace("\n", "\r\n").encode(),
    "CR": CASE.replace("\n", "\r").encode(),
}


def run_bytes(folder, content):
    path = folder / "case.toml"
    path.write_bytes(content)
    return platetrace.run(path)


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_reads_the_same(tmp_path, content):
    record = run_bytes(tmp_path, content).record()
    assert record["results"]["rho"]["value"] == pytest.approx(0.28721, rel=1e-4)
    assert record == run_bytes(tmp_path, CASE.encode()).record()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("a = 3000 mm", "needs quotes"),
        ("psi = 0,5", "decimal comma"),
        ("a = “3 m”", "straight quotes"),
        ("support = internal", "Words need quotes"),
        ("[input.sections.Stütze]", "umlauts or spaces needs quotes"),
        ("[input.sections.span 1]", "umlauts or spaces needs quotes"),
        ('Stütze = { t = "9 mm" }', "umlauts or spaces needs quotes"),
        ('t = "12 mm"', "twice"),
        ('a = "3 m', "not valid TOML"),
        ("a" + ".a" * 100_000 + " = 1", "50 parts"),
    ],
    ids=lambda each: each[:20],
)
def test_a_fault_names_its_line(tmp_path, line, words):
    with pytest.raises(platetrace.InputError, match=f"(?s)case.toml, line 8: .*{words}"):
        run_bytes(tmp_path, (CASE + line + "\n").encode())


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"#" * 1_000_001, "limit of 1 MB"),
        (b"PK\x03\x04\x00\x00\x81\x8d", "not text"),
        (b"a = " + b"[" * 5000, "nest too deeply"),
        (b"a = " + b"1" * 5000, "too long"),
        (b"", "check: missing"),
    ],
    ids=["large", "binary", "nested", "long number", "empty"],
)
def test_is_refused(tmp_path, content, words):
    with pytest.raises(platetrace.InputError, match=words):
        run_bytes(tmp_path, content)


def test_a_missing_file_or_a_folder_is_named(tmp_path):
    for path in (tmp_path / "none.toml", tmp_path):
        with pytest.raises(platetrace.InputError, match=f"{path.name}: cannot be read"):
            platetrace.run(path)


@pytest.mark.parametrize(
    "title", ["Мост".encode("cp1251"), "Träger".encode() + b" \xff"], ids=["Cyrillic", "mixed"]
)
def test_text_that_windows_1252_would_garble_is_refused(tmp_path, title):
    (tmp_path / "case.toml").write_bytes(b'check = "plate"\ntitle = "' + title + b'"\n')
    with pytest.raises(platetrace.InputError, match="line 2: not UTF-8"):
        platetrace.run(tmp_path / "case.toml")
