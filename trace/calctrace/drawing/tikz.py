"""A Canvas's SVG as TikZ, so that a LaTeX file needs no picture beside it."""

import re
from collections.abc import Callable
from itertools import cycle
from xml.etree import ElementTree

from calctrace.base.text import BAR, Label

_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}
# Points in one CSS pixel, less a little so that the widest figure fits the text.
_SCALE = 0.74


def to_tikz(svg: str, say: Callable[[str | Label], str]) -> str:
    root = ElementTree.fromstring(svg)
    _, _, width, height = root.attrib["viewBox"].split()
    lines = [
        rf"\begin{{tikzpicture}}[x={_SCALE}pt, y=-{_SCALE}pt, inner sep=0, font=\footnotesize]",
        rf"\useasboundingbox (0,0) rectangle ({width},{height});",
    ]
    for element in root:
        kind, given = element.tag.rpartition("}")[2], element.attrib
        if kind == "text":
            lines.append(_label(element, say))
        elif kind == "circle":
            lines.append(
                rf"\path[{_style(given)}] ({given['cx']},{given['cy']}) circle ({given['r']});"
            )
        elif points := given["points"].split():
            path = " -- ".join(
                [*(f"({each})" for each in points), *["cycle"] * (kind == "polygon")]
            )
            lines.append(rf"\path[{_style(given)}] {path};")
    return "\n".join([*lines, r"\end{tikzpicture}"])


def _style(given: dict[str, str]) -> str:
    options = [
        f"{option}=black!{100 - int(colour[1] * 2, 16) * 100 // 255}"
        for option, key in (("draw", "stroke"), ("fill", "fill"))
        if (colour := given.get(key, "none")) != "none"
    ]
    options.append(f"line width={float(given.get('stroke-width', 1)) * _SCALE:.2f}pt")
    if dashes := given.get("stroke-dasharray"):
        lengths = zip(cycle(("on", "off")), dashes.split(), strict=False)
        options.append(
            "dash pattern="
            + " ".join(f"{word} {float(each) * _SCALE:.1f}pt" for word, each in lengths)
        )
    return ", ".join(options)


def _label(element: ElementTree.Element, say: Callable[[str | Label], str]) -> str:
    runs: list[str | Label] = [element.text or ""]
    for span in element:
        if "font-style" in span.attrib:
            runs.append(Label((span.text or "") + BAR * ("text-decoration" in span.attrib)))
        elif "font-size" in span.attrib and isinstance(letter := runs[-1], Label):
            runs[-1] = letter._replace(subscript=span.text or "")
        runs += filter(None, [span.tail])
    transform = element.attrib["transform"]
    x, y = re.findall(r"-?[\d.]+", transform)[:2]
    options = f"anchor={_ANCHORS[element.attrib['text-anchor']]}" + ", rotate=90" * (
        "rotate" in transform
    )
    return rf"\node[{options}] at ({x},{y}) {{{''.join(map(say, runs))}}};"
