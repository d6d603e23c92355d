"""Reads a case file as editors really save it."""

import codecs
import os
import re
import tomllib
from typing import Any

from calctrace.base.errors import InputError, printable, speaking
from calctrace.inputs.provenance import located, note_read

MOST_BYTES = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Signs of another code page, or of UTF-8 with one stray byte: Western text has no such runs.
_GARBLED = re.compile(
    r"[¡-ÿ]{4,}|[ÃÂÎÏ][\x80-¿ŒœŠšŸŽžƒˆ˜–-™]|â[€ˆ‰].|\b[A-Za-z]+[¹³¼½¾£¥¦¨¯¸][a-z]+"
)
# A file that cannot be parsed still shows its language.
_IS_GERMAN = re.compile(rb"(?im)^[^#\w\n]{0,20}language[ \t]*=[^#\w\n]{0,9}de\b")
_HINTS = (
    (r"[“”„‘’]", 'Use straight quotes ("), not typographic ones.'),
    (r"[\xa0\u202f]", "The line holds a no-break space; type an ordinary one."),
    (
        r"""^(?=\[|[^=]*=\s*\{)[^"'=#\]]*([^\x00-\x7f]|\w +\w)""",
        'A name with umlauts or spaces needs quotes, as in [input.sections."Stütze 1"].',
    ),
    (r"=\s*[-−+]?\d+,\d", 'A number with a decimal comma needs quotes, as in psi = "0,5".'),
    (r"=\s*[-−+]?[\d.]+\s*[A-Za-z°]", 'A value with a unit needs quotes, as in t = "12 mm".'),
    (r'"[^"]*\\', "Inside double quotes a backslash is written \\\\; or use 'single quotes'."),
    (r"=\s*(?!true|false)[A-Za-z]", 'Words need quotes, as in steel = "S355".'),
)


def read_case_file(path: str | os.PathLike[str]) -> dict[str, Any]:
    name = printable(os.fspath(path), 200)
    content = read_bytes(path, MOST_BYTES)
    with speaking("de" if _IS_GERMAN.search(content.replace(b"\0", b"")) else "en"):
        return parsed(decode(content, name), name)


def parsed(text: str, name: str) -> dict[str, Any]:
    # TOML's parser takes quadratic time over a key with thousands of dots.
    if dotted := re.search(r"^[^#=\n]*?(\.[^#=\n.]*){50}", text, re.MULTILINE):
        line = text.count("\n", 0, dotted.start()) + 1
        raise InputError(f"{name}, line {line}: a key with more than 50 parts.")
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(_toml_fault(name, text, str(error))) from None
    except (RecursionError, ValueError):
        raise InputError(f"{name}: brackets nest too deeply, or a number is too long.") from None


def read_bytes(path: str | os.PathLike[str], most: int) -> bytes:
    name, place = printable(os.fspath(path), 200), located(path)
    try:
        with place.open("rb") as file:
            content = file.read(most + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{name}: cannot be read: {getattr(error, 'strerror', error)}.") from None
    if len(content) > most:
        raise InputError(f"{name}: larger than the limit of {most / 1e6:g} MB.")
    note_read(path)
    return content


def decode(content: bytes, name: str) -> str:
    """By its byte-order mark; else UTF-16 if it looks so, UTF-8 if it is, or Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding == "cp1252" and (garbled := _GARBLED.search(text)):
            line = text.count("\n", 0, garbled.start()) + 1
            raise InputError(
                f"{name}, line {line}: not UTF-8, and as Windows-1252 it would read "
                f'"{printable(garbled[0])}". Save the file as UTF-8.'
            )
        if "\0" not in text:
            return re.sub(r"\r+\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a"))
    raise InputError(f"{name}: not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")


def _toml_fault(name: str, text: str, message: str) -> str:
    lines = text.rstrip("\n").split("\n")
    place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)", message)
    number = min(int(place[1]), len(lines)) if place and place[1] else len(lines)
    cause = printable(message[: place.start()] if place else message, 120)
    line = lines[number - 1].strip()[:200]
    hint = next((hint for pattern, hint in _HINTS if re.search(pattern, line)), "")
    if "overwrite" in cause or "twice" in cause:
        hint = "This key is given twice."
    return f"{name}, line {number}: not valid TOML ({cause}): {printable(line, 80)}\n{hint}".strip()
