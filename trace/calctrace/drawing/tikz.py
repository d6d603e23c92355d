"""A Canvas's SVG as TikZ, so that a LaTeX file needs no picture beside it."""

import re
from collections.abc import Callable, Iterator
from itertools import cycle
from xml.etree import ElementTree

from calctrace.base.text import BAR, Label
from calctrace.drawing.canvas import SIZE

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
    return "\n".join([*lines, *_drawn(root, say), r"\end{tikzpicture}"])


def _drawn(group: ElementTree.Element, say: Callable[[str | Label], str]) -> Iterator[str]:
    for element in group:
        kind, given = element.tag.rpartition("}")[2], element.attrib
        if kind == "g" and "transform" in given:
            yield rf"\begin{{scope}}[shift={{({_shift(element)})}}]"
            yield from _drawn(element, say)
            yield r"\end{scope}"
        elif kind == "g":
            yield from _drawn(element, say)
        elif kind == "text":
            yield _label(element, say)
        elif kind == "circle":
            yield rf"\path[{_style(given)}] ({given['cx']},{given['cy']}) circle ({given['r']});"
        elif points := given["points"].split():
            path = " -- ".join(
                [*(f"({each})" for each in points), *["cycle"] * (kind == "polygon")]
            )
            yield rf"\path[{_style(given)}] {path};"


def _shift(element: ElementTree.Element) -> str:
    return ",".join(re.findall(r"-?[\d.]+", element.attrib["transform"])[:2])


def _style(given: dict[str, str]) -> str:
    options = [
        f"{option}={_colour(colour)}"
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


def _colour(written: str) -> str:
    """From #rgb or #rrggbb."""
    digits = written[1:] if written[4:] else "".join(each * 2 for each in written[1:])
    red, green, blue = bytes.fromhex(digits)
    if red == green == blue:
        return f"black!{100 - red * 100 // 255}"
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _label(element: ElementTree.Element, say: Callable[[str | Label], str]) -> str:
    runs: list[str | Label] = [element.text or ""]
    for span in element:
        if "font-style" in span.attrib:
            runs.append(Label((span.text or "") + BAR * ("text-decoration" in span.attrib)))
        elif "font-size" in span.attrib and isinstance(letter := runs[-1], Label):
            runs[-1] = letter._replace(subscript=span.text or "")
        runs += filter(None, [span.tail])
    transform = element.attrib["transform"]
    options = f"anchor={_ANCHORS[element.attrib['text-anchor']]}" + ", rotate=90" * (
        "rotate" in transform
    )
    if size := element.get("font-size"):
        options += f", scale={float(size) / SIZE:.2f}"
    return rf"\node[{options}] at ({_shift(element)}) {{{''.join(map(say, runs))}}};"
