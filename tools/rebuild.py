"""Rebuilds what is generated.

uv run python tools/rebuild.py --quick   # the types, the schema and the examples
uv run python tools/rebuild.py           # also exports/, the README's pictures, the coverage page

The first takes seconds. The second takes some minutes.
"""

import argparse
import subprocess
import sys
import tomllib
from contextlib import chdir
from pathlib import Path

import typst

import platetrace
from calctrace.api.generated import generated
from calctrace.drawing.raster import fonts
from calctrace.exports.pdf import typst_source
from calctrace.inputs.template import template
from platetrace.program import PROGRAM

ROOT = Path(__file__).parents[1]
EXPORTS = {
    "bottom-flange.pdf": ("bottom-flange", "en"),
    "composite-bridge.pdf": ("composite-bridge/bridge", "en"),
    "launching-bearing.pdf": ("launching-bearing", "en"),
    "comparison.pdf": ("compare", "en"),
    "anhang-c.pdf": ("anhang-c", "de"),
}


def example(name: str, language: str) -> platetrace.Report:
    path = ROOT / "examples" / f"{name}.toml"
    with chdir(path.parent):
        return platetrace.run(tomllib.loads(path.read_text("utf-8")) | {"language": language})


def picture(name: str, second: int) -> bytes:
    """The first page and another, side by side."""
    source = typst_source(example(name, "en")._finished).encode()
    pages = typst.compile(source, font_paths=fonts(), format="png", ppi=96)
    assert isinstance(pages, list)
    images = (f"image(bytes({tuple(page)}), width: 794pt)" for page in (pages[0], pages[second]))
    both = (
        "#set page(width: 1588pt, height: 1123pt, margin: 0pt)\n"
        f"#grid(columns: 2, stroke: .5pt + gray, {', '.join(images)})"
    )
    png = typst.compile(both.encode(), format="png", ppi=72)
    assert isinstance(png, bytes)
    return png


def from_declarations() -> None:
    examples = {ROOT / "examples" / f"{each.name}.toml": template(each) for each in PROGRAM.checks}
    for path, text in (examples | generated(platetrace, PROGRAM)).items():
        path.write_text(text, "utf-8", newline="\n")


def from_calculations() -> None:
    (ROOT / "exports").mkdir(exist_ok=True)
    for name, source in EXPORTS.items():
        example(*source).save(ROOT / "exports" / name)
    (ROOT / "docs" / "sheet.png").write_bytes(picture("bottom-flange", -1))
    (ROOT / "docs" / "bridge.png").write_bytes(picture("composite-bridge/bridge", 1))
    for script in ("tools/atlas.py", "tests/coverage_page.py"):
        subprocess.run([sys.executable, ROOT / script], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuilds what is generated.")
    parser.add_argument("--quick", action="store_true", help="only what needs no calculation")
    is_quick = parser.parse_args().quick
    from_declarations()
    if not is_quick:
        from_calculations()


if __name__ == "__main__":
    main()
