"""A commented case file for a check, which runs as it is."""

import json
import textwrap
from collections.abc import Mapping

from calctrace.inputs.case import FORMAT, PROJECT_KEYS
from calctrace.inputs.fields import listed
from calctrace.sheets.check import Check, Choice, Field, Number, Parts, Words


def template(check: Check) -> str:
    annexes = [each.name for each in check.annexes if each.values]
    lines = [
        f"# {check.title.plain()} ({check.standard})",
        "# Lines that begin with # are optional or explain. Dimensions need their unit.",
        f"format = {FORMAT}",
        f'check = "{check.name}"',
        f"title = {_toml(check.title.plain())}",
        *(
            f'annex = "{check.usual_annex or first}"  # {", ".join(annexes)}'
            for first in annexes[:1]
        ),
        'language = "en"  # en, de',
        "",
        "[project]  # for the title block",
        *(f'# {key} = ""' for key in PROJECT_KEYS),
        '# logo = "logo.png"  # beside this file: PNG, JPEG or SVG',
        "",
        "[input]",
    ]
    needed = {group[0] for group in check.one_of}
    for declared in check.inputs:
        for paragraph in explain(declared, check):
            lines += textwrap.wrap(paragraph, 98, initial_indent="# ", subsequent_indent="#   ")
        is_live = declared.required or declared.key in needed or declared.key in check.typical
        example: object = declared.example
        if isinstance(declared, Parts) and declared.most == 1:
            example = declared.example[0]
        line = f"{declared.key} = {_toml(example)}"
        lines += [line if is_live else textwrap.indent(line, "# "), ""]
    lines += [
        "[override]",
        "# Replaces a computed value, visibly. Use its name in the JSON record, as in",
        '# name = "310 MPa", or name = { value = "310 MPa", reason = "from charts" }.',
    ]
    return "\n".join(lines) + "\n"


def explain(declared: Field, check: Check | None = None) -> list[str]:
    """One input in words: for case files, `help()` and the manual."""
    sentences = [declared.meaning.plain() + ".", declared.help]
    if isinstance(declared, Parts):
        lists = list(declared.inputs.values())
        shared = [each for each in lists[0] if len(lists) > 1 and all(each in one for one in lists)]
        kinds = [
            f'{declared.kind.key} = "{kind}": '
            + "; ".join(_part_input(each) for each in inputs if each not in shared)
            for kind, inputs in declared.inputs.items()
        ]
        every = ["Each: " + "; ".join(map(_part_input, shared))] * bool(shared)
        return [" ".join(filter(None, sentences)), *every, *kinds]
    if isinstance(declared, Choice):
        sentences.append(f"One of {listed(declared.options)}.")
    if isinstance(declared, Number | Choice) and declared.default:
        sentences.append(f"Default: {_default(declared)}.")
    elif check and declared.key in check.annexes[0].values:
        sentences.append("Default: from the annex.")
    for group in (*check.one_of, *check.not_both) if check else ():
        if declared.key in group:
            others = " or ".join(key for key in group if key != declared.key)
            sentences.append(f"Instead of {others}.")
    return [" ".join(filter(None, sentences))]


def _part_input(number: Number | Choice | Words) -> str:
    meaning = number.help or number.meaning.plain()
    return f"{number.key} {meaning[0].lower()}{meaning[1:]}" + " (optional)" * (not number.required)


def _default(declared: Number | Choice) -> str:
    assert declared.default
    value = declared.default.value
    if isinstance(declared, Choice):
        return _toml(value)
    unit = declared.symbol.unit
    return f"{float(value) / unit.factor:g} {unit.pretty}".rstrip()


def _toml(value: object) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{key} = {_toml(each)}" for key, each in value.items()) + " }"
    if isinstance(value, tuple):
        return "[\n" + "".join(f"    {_toml(each)},\n" for each in value) + "]"
    return json.dumps(value, ensure_ascii=False)
