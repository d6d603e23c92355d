"""The page of commands, from what their own help says."""

from collections.abc import Iterator
from html import escape
from typing import Any

import typer

from platetrace.manual.generated import markup
from platetrace.program import PROGRAM


def page(app: typer.Typer) -> str:
    # typer exports no type for a group of commands.
    group: Any = typer.main.get_command(app)
    blocks = ["# Commands", *_described(PROGRAM.name, group, "COMMAND")]
    blocks.append("Each command prints what stands here if you add `--help`.")
    for name, command in group.commands.items():
        blocks += f"## {name}", *_described(f"{PROGRAM.name} {name}", command)
    return markup.page(blocks)


def _described(call: str, command: Any, *last: str) -> Iterator[str]:
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    options = [each for each in command.params if each not in arguments and not each.hidden]
    usage = (_spelt(each) if each.required else f"[{_spelt(each)}]" for each in arguments)
    yield escape(command.help or "", quote=False)
    yield markup.fenced("text", " ".join([call, *usage, *["[OPTIONS]"] * bool(options), *last]))
    yield markup.table(("Argument or flag", "Meaning", "Default"), map(_row, arguments + options))


def _spelt(parameter: Any) -> str:
    name: str = (parameter.metavar or parameter.name).upper()
    return f"{name}..." if parameter.nargs < 0 else name


def _row(parameter: Any) -> tuple[str, str, str]:
    default = parameter.default
    if parameter.param_type_name == "argument":
        names = [_spelt(parameter)]
    elif parameter.is_flag:
        names = [*parameter.opts, *parameter.secondary_opts]
        default = names[0] if default else None
    else:
        names = [f"{parameter.opts[0]} {_spelt(parameter)}", *parameter.opts[1:]]
    given = markup.code(default) if default not in (None, "", (), []) else ""
    return (
        markup.codes(names),
        escape(parameter.help or ""),
        "<strong>required</strong>" if parameter.required else given,
    )
