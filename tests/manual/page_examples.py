"""Runs the examples of one page, top to bottom, in a folder that holds a copy of examples/.

- A toml block whose first line is `# NAME.toml` is written to that file. Others need only parse.
- A block after the line `<!-- file: NAME.csv -->` is written to that file.
- In an sh block, each line that begins with `platetrace ` is run. It must end with status 0, or
  with that of a trailing `# exit 1`. `app`, `notebook`, `manual` and `course` are left out.
- Each line of a text block that directly follows an sh block must occur in its output.
- The python blocks run in one namespace.
- A block after the line `<!-- not run -->` is left out.
"""

import re
import shlex
import shutil
import sys
import tomllib
from contextlib import chdir
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt
from typer.testing import CliRunner

from platetrace.__main__ import app

EXAMPLES = Path(__file__).parents[2] / "examples"
LEFT_OUT = "app", "notebook", "manual", "course"


class Block(NamedTuple):
    language: str
    text: str
    line: int
    comment: str
    follows_sh: bool


def blocks(page):
    tokens = MarkdownIt().parse(page.read_text("utf-8"))
    for before, token in zip([None, *tokens], tokens, strict=False):
        if token.type == "fence":
            said = before and re.search(r"<!--\s*(.*?)\s*-->\s*$", before.content)
            comment = said[1] if said and before.type != "fence" else ""
            follows_sh = bool(before) and before.info == "sh"
            yield Block(token.info.strip(), token.content, token.map[0] + 1, comment, follows_sh)


def run(page, folder):
    shutil.copytree(EXAMPLES, folder / "examples")
    names, output = {"__name__": "__main__"}, None
    with chdir(folder):
        for block in blocks(page):
            try:
                output = _run_block(block, page, names, output)
            except Exception as error:
                error.add_note(f"In the block at {page.name}:{block.line}")
                raise


def _run_block(block, page, names, output):
    """Returns what its commands print, or None if it runs none."""
    if block.comment == "not run":
        return None
    if block.language == "toml":
        tomllib.loads(block.text)
    named = re.fullmatch(r"file: (\S+)", block.comment)
    if block.language == "toml" and not named:
        named = re.match(r"# (\S+\.toml) *\n", block.text)
    if named:
        Path(named[1]).parent.mkdir(parents=True, exist_ok=True)
        Path(named[1]).write_text(block.text, "utf-8")
    elif block.language == "python":
        _run_python(block, page, names)
    elif block.language == "sh":
        lines = block.text.replace("\\\n", " ").splitlines()
        said = [it for line in lines if line.startswith("platetrace ") for it in _run_line(line)]
        return "\n".join(said) if said else None
    elif block.language == "text" and block.follows_sh and output is not None:
        missing = [it for it in block.text.splitlines() if _folded(it) not in _folded(output)]
        assert not missing, f"Not printed: {missing}. The output begins:\n{output[:3000]}"
    return None


def _run_python(block, page, names):
    # From a file, since handcalcs reads a function's source.
    source = Path(f"{page.stem}-{block.line}.py").resolve()
    source.write_text(block.text, "utf-8")
    exec(compile(block.text, source, "exec"), names)


def _run_line(line):
    status = re.search(r"#\s*exit (\d+)", line)
    words = shlex.split(line, comments=True)
    calls = [list(own) for is_and, own in groupby(words, "&&".__eq__) if not is_and]
    for call in calls:
        if call[0] == "platetrace" and call[1] not in LEFT_OUT:
            done = CliRunner().invoke(app, call[1:], prog_name="platetrace")
            expected = int(status[1]) if status and call is calls[-1] else 0
            assert done.exit_code == expected, (
                f"{line}\nended with {done.exit_code}:\n{done.output[-2000:]}"
            )
            yield done.output


def _folded(text):
    return " ".join(text.split())


if __name__ == "__main__":
    run(*map(Path, sys.argv[1:]))
