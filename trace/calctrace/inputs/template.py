"""A commented case file for a check, which runs as it is."""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence

from calctrace.base.text import Language, Text, decimal_mark
from calctrace.inputs.case import FORMAT, PROJECT_KEYS
from calctrace.inputs.fields import in_a_sentence, listed
from calctrace.sheets.check import (
    Check,
    Choice,
    Field,
    Grouped,
    Named,
    Number,
    Parts,
    Series,
    Words,
)

_HOW = Text(
    "Lines that begin with # are optional or explain. Dimensions need their unit.",
    "Zeilen mit # am Anfang sind optional oder erläutern. Größen brauchen ihre Einheit.",
)
_PROJECT = Text("for the title block", "für das Schriftfeld")
_LOGO = Text("beside this file: PNG, JPEG or SVG", "neben dieser Datei: PNG, JPEG oder SVG")
_OVERRIDE = Text(
    "# Replaces a computed value, visibly. Use its name in the JSON record, as in\n"
    '# name = "310 MPa", or name = { value = "310 MPa", reason = "from charts" }.',
    "# Ersetzt sichtbar einen berechneten Wert. Es gilt sein Name im JSON-Datensatz, etwa\n"
    '# name = "310 MPa", oder name = { value = "310 MPa", reason = "aus Beulwerttafeln" }.',
)
_EACH = Text("Each: {inputs}", "Jeweils: {inputs}")
_ONE_OF = Text("One of {options}.", "Zur Wahl: {options}.")
_OF_CATALOGUE = Text(
    "It can be {hint}, instead of {keys}.", "Statt {keys} kann hier stehen: {hint}."
)
_DEFAULT = Text("Default: {value}.", "Voreinstellung: {value}.")
_FROM_ANNEX = Text("Default: from the annex.", "Voreinstellung: nach dem Nationalen Anhang.")
_INSTEAD = Text("Instead of {others}.", "Statt {others}.")
_OR = Text(" or ", " oder ")
_PART_INPUT = Text("{key} {meaning}", "{key}: {meaning}")
_AS_FOR = Text("Its keys are those of {other}.", "Die Schlüssel sind die von {other}.")
_WITHOUT = Text("Not: {keys}.", "Ohne: {keys}.")
_FURTHER = Text("Also: {inputs}", "Dazu: {inputs}")
# From so many keys on, a list is worth referring to, and too long to run on.
_WORTH_A_REFERENCE, _TOO_MANY = 5, 12


def template(check: Check, language: Language = "en") -> str:
    annexes = [each.name for each in check.annexes if each.values]
    lines = [
        f"# {check.title.plain(language)} ({check.standard})",
        f"# {_HOW.plain(language)}",
        f"format = {FORMAT}",
        f'check = "{check.name}"',
        f"title = {_toml(check.title.plain(language))}",
        *(
            f'annex = "{check.usual_annex or first}"  # {", ".join(annexes)}'
            for first in annexes[:1]
        ),
        f'language = "{language}"  # en, de',
        "",
        f"[project]  # {_PROJECT.plain(language)}",
        *(f'# {key} = ""' for key in PROJECT_KEYS),
        f'# logo = "logo.png"  # {_LOGO.plain(language)}',
        "",
    ]
    # TOML gives every key after a table's header to that table. So the tables come before
    # [input], where its many optional keys cannot bury them.
    tables = [each for each in check.inputs if isinstance(each, Named | Grouped)]
    others = [each for each in check.inputs if each not in tables]
    if tables:
        others.sort(key=lambda each: not _is_live(each, check))
    lines += (line for each in tables for line in _entry(each, check, language))
    lines.append("[input]")
    if tables:
        lines += _briefly(others, check, language)
    else:
        lines += (line for each in others for line in _entry(each, check, language))
    return "\n".join([*lines, "[override]", _OVERRIDE.plain(language)]) + "\n"


def _briefly(fields: Sequence[Field], check: Check, language: Language) -> Iterator[str]:
    """A check with tables has another's inputs beside its own, too many for a paragraph each."""
    single = [
        each for each in fields if isinstance(each, Number | Choice) and not _is_live(each, check)
    ]
    earlier: list[Parts] = []
    for each in (each for each in fields if each not in single):
        if isinstance(each, Parts):
            own = explain(each, check, language)[0]
            yield from _entry(each, check, language, [own, *_keys_once(each, earlier, language)])
            earlier.append(each)
        else:
            yield from _entry(each, check, language)
    for each in single:
        (example,), (words,) = _example(each), explain(each, check, language)
        yield from textwrap.wrap(
            words,
            98,
            initial_indent=f"# {example}  # ",
            subsequent_indent="#     ",
            break_on_hyphens=False,
        )
    yield ""


def _keys_once(parts: Parts, earlier: Sequence[Parts], language: Language) -> list[str]:
    """By reference, where an earlier list has explained them."""
    in_full, own = [*_kinds(parts, language)], _worded(parts, language)
    for other in earlier:
        known = _worded(other, language)
        unlike = [words for key, words in own.items() if known.get(key) != words]
        further = dict.fromkeys(unlike)
        if len(own) - len(unlike) >= max(_WORTH_A_REFERENCE, 3 * len(unlike)):
            lacking = dict.fromkeys(key for kind, key in known if (kind, key) not in own)
            sentences = [_AS_FOR(other=other.key)]
            sentences += [_WITHOUT(keys=", ".join(lacking))] * bool(lacking)
            sentences += [_FURTHER(inputs="; ".join(further))] * bool(further)
            if parts.inputs.keys() == other.inputs.keys():
                return [" ".join(each.plain(language) for each in sentences)]
    if parts.kind or len(own) < _TOO_MANY:
        return in_full
    return [f"  {key}: {words.partition(' ')[2]}" for (_, key), words in own.items()]


def _worded(parts: Parts, language: Language) -> dict[tuple[str, str], str]:
    return {
        (kind, each.key): _part_input(each, language)
        for kind, inputs in parts.inputs.items()
        for each in inputs
    }


def _entry(
    declared: Field, check: Check, language: Language, paragraphs: Sequence[str] = ()
) -> Iterator[str]:
    for paragraph in paragraphs or explain(declared, check, language):
        yield from textwrap.wrap(paragraph, 98, initial_indent="# ", subsequent_indent="#   ")
    text = "\n".join(_example(declared))
    if paragraphs and len(short := re.sub(r"\[\n +(.*),\n\]$", r"[\1]", text)) < 98:
        text = short
    yield text if _is_live(declared, check) else textwrap.indent(text, "# ")
    yield ""


def _is_live(declared: Field, check: Check) -> bool:
    needed = (group[0] for group in check.one_of)
    return declared.required or declared.key in (*needed, *check.typical)


def _example(declared: Field) -> Iterator[str]:
    if isinstance(declared, Named):
        for place, (name, own) in enumerate(declared.example.items()):
            yield "\n" * bool(place) + f"[input.{declared.key}.{_key(name)}]"
            yield from _pairs(own)
    elif isinstance(declared, Grouped):
        yield f"[input.{declared.key}]"
        yield from _pairs(declared.example)
    elif isinstance(declared, Series):
        yield f"{declared.key} = [{', '.join(map(_toml, declared.example))}]"
    elif isinstance(declared, Parts) and declared.most == 1:
        yield from _pairs({declared.key: declared.example[0]})
    else:
        yield from _pairs({declared.key: declared.example})


def explain(declared: Field, check: Check | None = None, language: Language = "en") -> list[str]:
    """One input in words: for case files, `help()` and the manual."""
    own = f"{declared.meaning.plain(language)}. {help_of(declared, language)}".rstrip()
    if isinstance(declared, Parts):
        return [own, *_kinds(declared, language)]
    sentences = []
    if isinstance(declared, Choice) and declared.options:
        sentences.append(_ONE_OF(options=listed(declared.options)))
    if isinstance(declared, Choice) and (catalogue := declared.catalogue):
        sentences.append(_OF_CATALOGUE(hint=catalogue.hint, keys=", ".join(catalogue.gives)))
    if isinstance(declared, Number | Choice) and declared.default:
        sentences.append(_DEFAULT(value=_default(declared, language)))
    elif check and declared.key in check.annexes[0].values:
        sentences.append(_FROM_ANNEX)
    for group in (*check.one_of, *check.not_both) if check else ():
        if declared.key in group:
            others = _OR.plain(language).join(key for key in group if key != declared.key)
            sentences.append(_INSTEAD(others=others))
    return [" ".join([own, *(each.plain(language) for each in sentences)])]


def help_of(declared: Field, language: Language) -> str:
    if language == "en":
        return declared.help
    from calctrace.base import german

    return german.phrase(declared.help)


def _kinds(parts: Parts, language: Language) -> Iterator[str]:
    def worded(inputs: Iterable[Number | Choice | Words]) -> str:
        return "; ".join(_part_input(each, language) for each in inputs)

    lists = list(parts.inputs.values())
    shared = [each for each in lists[0] if len(lists) > 1 and all(each in one for one in lists)]
    if shared:
        yield _EACH(inputs=worded(shared)).plain(language)
    for kind, inputs in parts.inputs.items():
        own = worded(one for one in inputs if one not in shared)
        if not parts.kind:
            yield own
        elif own:
            yield f'{parts.kind.key} = "{kind}": {own}'


def _part_input(declared: Number | Choice | Words, language: Language) -> str:
    meaning = in_a_sentence(
        help_of(declared, language) or declared.meaning.plain(language), language
    )
    optional = " (optional)" * (not declared.required)
    return _PART_INPUT(key=declared.key, meaning=meaning).plain(language) + optional


def _default(declared: Number | Choice, language: Language) -> str:
    assert declared.default
    value = declared.default.value
    if isinstance(declared, Choice):
        return _toml(value)
    unit = declared.symbol.unit
    return decimal_mark(f"{float(value) / unit.factor:g} {unit.pretty}".rstrip(), language)


def _pairs(table: Mapping[str, object]) -> Iterator[str]:
    return (f"{_key(key)} = {_toml(each)}" for key, each in table.items())


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _toml(key)


def _toml(value: object) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(_pairs(value)) + " }"
    if isinstance(value, tuple):
        return "[\n" + "".join(f"    {_toml(each)},\n" for each in value) + "]"
    return json.dumps(value, ensure_ascii=False)
