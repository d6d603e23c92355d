"""The LaTeX of a notebook's text, of sympy and of handcalcs as MathML, which needs no script."""

import re
from html import escape, unescape
from xml.etree import ElementTree

from latex2mathml.converter import convert_to_element

_ALIGNED = re.compile(r"\\begin\{(align(?:ed|\*)?)\}(.*)\\end\{\1\}", re.S)
_DECIMAL_COMMA = re.compile(r"(?<![\^_\d])(\d+)\{,\}(\d+)")
_ROW_MARKS = re.compile(r"(\\begin\b|\\end\b|\\\\(?:\[\w+\])?|(?<!\\)&)")


def as_mathml(latex: str, is_block: bool) -> str:
    """What the converter cannot read stays as it is written."""
    latex = latex.strip().strip("$").strip().removeprefix(r"\[").removesuffix(r"\]").strip()
    aligned = _ALIGNED.fullmatch(latex)
    try:
        rows = [_converted(each, is_block) for each in (_rows(aligned[2]) if aligned else [latex])]
    except Exception:  # The converter's errors have no common base.
        return f"<code>{escape(latex)}</code>"
    return "".join(f'<span class="formula">{each}</span>' for each in rows) if is_block else rows[0]


def _rows(body: str) -> list[str]:
    """The converter knows no `aligned`, so each row is set by itself."""
    rows, depth = [""], 0
    for piece in _ROW_MARKS.split(body):
        depth += (piece == r"\begin") - (piece == r"\end")
        if not depth and piece.startswith("\\\\"):
            rows.append("")
        elif depth or piece != "&":
            rows[-1] += piece
    return [each for each in rows if each.strip()]


def _converted(latex: str, is_block: bool) -> str:
    # The converter would set a decimal comma as it does one in a list.
    root = convert_to_element(_DECIMAL_COMMA.sub(r"\\text{\1,\2}", latex))
    root.set("displaystyle", str(is_block).lower())
    for each in root.iter():
        each.text = each.text and unescape(each.text)
        each.attrib = {key: unescape(value) for key, value in each.attrib.items()}
    return ElementTree.tostring(root, "unicode", short_empty_elements=False)
