"""What the generated pages are made of. Their tables are HTML, which Sphinx reads much faster."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from calctrace.app import markup
from calctrace.base.symbols import Symbol
from calctrace.base.text import Label, Language, Text


def page(blocks: Iterable[str]) -> str:
    return "\n\n".join(filter(None, blocks)) + "\n"


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The cells are HTML. Each knows its column, as a narrow window shows no head."""
    # Without the spaces, the search would take neighbouring cells for one word.
    lines = [
        " ".join(f'<td data-head="{name}">{it}</td>' for name, it in zip(head, row, strict=True))
        for row in rows
    ]
    if not lines:
        return ""
    top = " ".join(f'<th data-head="{name}">{name}</th>' for name in head)
    body = "\n".join(f"<tr>{each}</tr>" for each in lines)
    return (
        f'<table class="docutils listing"><thead><tr>{top}</tr></thead>\n'
        f"<tbody>{body}</tbody></table>"
    )


def code(text: object) -> str:
    """A long name may break after an underscore or a dot."""
    name = escape(str(text))
    return f"<code>{re.sub(r'(?<=[_.])(?=[a-z]{4})', '<wbr>', name) if name[16:] else name}</code>"


def codes(names: Iterable[object], between: str = ", ") -> str:
    return between.join(map(code, names))


def phrase(text: Text, language: Language = "en") -> str:
    return markup.phrase(text, language)


def symbol(label: Label) -> str:
    return markup.symbol(label, "en")


def unit(of: Symbol) -> str:
    return escape(of.unit.pretty)


def fenced(language: str, text: str) -> str:
    return f"````{language}\n{text.rstrip()}\n````"
