"""Sets the atlas as a PDF, from the words and the code of its notebook.

uv run python tools/atlas.py                          # exports/atlas.pdf
uv run python tools/atlas.py --language de atlas.pdf
"""

import argparse
import ast
import io
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from calctrace.base.text import LANGUAGES, Language
from calctrace.exports.pdf import compile_typst
from platetrace.course.folder import lessons

ROOT = Path(__file__).parents[1]
PAGE = """
#set page(paper: "a4", margin: (x: 19mm, top: 17mm, bottom: 19mm), numbering: "1 / 1")
#set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 11pt)
#set par(leading: .55em, spacing: .9em)
#show heading: set block(above: 1.3em, below: .8em)
#show heading.where(level: 1): set text(18pt)
#set table(inset: (x: 5pt, y: 3.2pt))
#set table(stroke: (_, y) => (bottom: if y == 0 { .6pt } else { .2pt + gray }))
#show table: it => block(breakable: false, text(9.5pt, it))
#show regex("[a-zτ]/[a-z√]"): box
#show table.cell.where(y: 0): strong
"""
AROUND = {
    "strong": "#strong[{}]",
    "list_item": "[{}],",
    "ordered_list": "#enum(spacing: .7em, {})\n\n",
    "th": "[{}],",
    "td": "[{}],",
    "paragraph": "{}\n\n",
    **dict.fromkeys(("root", "inline", "thead", "tbody", "tr"), "{}"),
}
TAGS = {"<sub>": "#sub[", "</sub>": "];"}


def quoted(words: str) -> str:
    return json.dumps(words, ensure_ascii=False)


def typeset(node: SyntaxTreeNode) -> str:
    """As much of Markdown as the atlas uses. Anything else is a KeyError."""
    inner = "".join(map(typeset, node.children))
    match node.type:
        case "text":
            # An equation or a percentage stays on one line.
            words = node.content.replace(" = ", "\u00a0=\u00a0").replace(" %", "\u00a0%")
            return f"#{quoted(words)};"
        case "softbreak":
            return " "
        case "code_inline":
            return f"#raw({quoted(node.content)});"
        case "html_inline":
            return TAGS[node.content]
        case "heading":
            return f"#heading(level: {node.tag[1]})[{inner}]\n\n"
        case "table":
            head = node.children[0].children[0].children
            aligned = ", ".join(str(each.attrs["style"]).partition(":")[2] for each in head)
            return f"#table(columns: {len(head)}, align: ({aligned}), {inner})\n\n"
    return AROUND[node.type].format(inner)


def from_markdown(source: str) -> str:
    return typeset(SyntaxTreeNode(MarkdownIt().enable("table").parse(source)))


def outputs(code: str, names: dict[str, Any]) -> Iterator[str]:
    """Runs a cell. It may draw, or end with Markdown."""
    *first, last = ast.parse(code).body
    exec(ast.unparse(ast.Module(first, [])), names)
    shown = (eval if isinstance(last, ast.Expr) else exec)(ast.unparse(last), names)
    if shown is not None:
        yield from_markdown(shown.data)
    while plt.get_fignums():
        plt.savefig(svg := io.StringIO(), format="svg", metadata={"Date": None})
        plt.close()
        yield f"#image(bytes({quoted(svg.getvalue())}), width: 100%)\n\n"


def as_pdf(language: Language) -> bytes:
    plt.switch_backend("svg")
    plt.rcParams["svg.hashsalt"] = "atlas"
    (atlas,) = (each for each in lessons() if each.key == "atlas")
    title = quoted(atlas.title(language))
    blocks = [f'#set document(title: {title}, date: auto)\n#set text(lang: "{language}")', PAGE]
    names: dict[str, Any] = {}
    # The last text and its code invite the reader to calculate, which paper cannot.
    for cell in atlas.cells[language][:-2]:
        if cell.kind == "plot":
            # Its heading and the words that introduce it stay on its page.
            body, heading, lead = blocks.pop().rpartition("#heading")
            blocks += body, f"#block(sticky: true, above: 1.5em)[{heading}{lead}]\n\n"
        blocks += (
            [from_markdown(cell.source)] if cell.kind == "text" else outputs(cell.source, names)
        )
    return compile_typst("".join(blocks))


def main() -> None:
    parser = argparse.ArgumentParser(description="Sets the atlas as a PDF.")
    parser.add_argument("path", nargs="?", type=Path, default=ROOT / "exports" / "atlas.pdf")
    parser.add_argument("--language", choices=LANGUAGES, default="en")
    asked = parser.parse_args()
    if not asked.path.parent.is_dir():
        parser.error(f"{asked.path.parent}: no such folder.")
    asked.path.write_bytes(as_pdf(asked.language))


if __name__ == "__main__":
    main()
