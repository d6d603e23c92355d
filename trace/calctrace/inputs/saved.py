"""The record within a sheet that was saved as JSON, HTML or PDF."""

import io
import json
import logging
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from calctrace.base.errors import InputError, printable
from calctrace.inputs.casefile import decode, read_bytes

ENDINGS = (".json", ".html", ".htm", ".pdf")
MOST_BYTES = 100_000_000
HTML_OPENING = '<script type="application/json" id="calctrace-record">'
ATTACHMENT = "record.json"

Read = TypeVar("Read")


def is_saved_sheet(path: str | os.PathLike[str]) -> bool:
    return Path(path).suffix.lower() in ENDINGS


def read_record(path: str | os.PathLike[str]) -> dict[str, Any]:
    name, ending = printable(os.fspath(path), 200), Path(path).suffix.lower()
    if ending not in ENDINGS:
        raise InputError(f"{name}: expected a sheet saved as .json, .html or .pdf.")
    content = read_bytes(path, MOST_BYTES)
    text = decode(_attached(content, name) if ending == ".pdf" else content, name)
    if ending in (".html", ".htm"):
        text = text.partition(HTML_OPENING)[2].partition("</script>")[0]
    if not text.strip():
        raise InputError(
            f"{name}: holds no record. An excerpt has none, and printing or saving a sheet anew "
            f"can drop it."
        )
    try:
        record = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name}: its record is damaged ({printable(str(error))}).") from None
    if not isinstance(record, dict) or not isinstance(record.get("case"), dict):
        raise InputError(f"{name}: not the record of a sheet, as it holds no case.")
    return record


def pdf_pages(content: bytes, name: str) -> list[str]:
    """The text of each."""
    return from_pdf(
        content,
        name,
        lambda reader: [re.sub(r"[ \t]+", " ", page.extract_text()) for page in reader.pages],
    )


def _attached(content: bytes, name: str) -> bytes:
    return from_pdf(
        content, name, lambda reader: next(iter(reader.attachments.get(ATTACHMENT, ())), b"")
    )


def from_pdf(content: bytes, name: str, read: Callable[[Any], Read]) -> Read:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        return read(pypdf.PdfReader(io.BytesIO(content)))
    # On a damaged file pypdf raises errors of many kinds.
    except Exception as error:
        raise InputError(f"{name}: not a PDF that can be read ({printable(str(error))}).") from None
