"""A check's inputs as tables, grouped as the app's form groups them."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape

from calctrace.sheets.check import (
    Check,
    Choice,
    Default,
    Field,
    Grouped,
    Named,
    Number,
    Parts,
    Points,
    Series,
)
from platetrace.manual.generated import markup
from platetrace.manual.generated.markup import code, codes, phrase
from platetrace.showcase import SHOWCASE

_HEAD = "Key", "Symbol", "Meaning", "Unit", "Default"
_REQUIRED = "<strong>required</strong>"


def blocks(check: Check) -> Iterator[str]:
    explained: dict[str, str] = {}
    for topic in SHOWCASE.topics:
        if fields := [each for each in check.inputs if SHOWCASE.topic_of(check, each) == topic]:
            yield f"### {topic.plain()}"
            yield from _Tables(check, explained).of(fields, check.inputs)


def signs(check: Check) -> str:
    """A load is named with its list only if it has another sign there."""
    first, grouped = dict[str, str](), dict[str, dict[str, None]]()
    for within, key, words in sorted(_loads(check.inputs), key=lambda each: len(each[0])):
        name = key if first.setdefault(key, words) == words else f"{within[-1]}.{key}"
        grouped.setdefault(words, {})[name] = None
    rows = ((codes(names), words) for words, names in grouped.items())
    return markup.table(("Load", "Direction and sign"), rows)


def _loads(
    fields: Sequence[Field], within: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], str, str]]:
    for each in fields:
        if isinstance(each, Number) and each.load:
            yield within, each.key, phrase(each.load.words)
        for own in _nested(each).values():
            yield from _loads(own, (*within, each.key))


def _nested(field: Field) -> dict[str, Sequence[Field]]:
    """The keys within it, by the kind of entry that has them."""
    if isinstance(field, Parts):
        return dict(field.inputs)
    if isinstance(field, Grouped):
        return {"": field.columns}
    return {"": field.inputs} if isinstance(field, Named) else {}


class _Tables:
    """`explained` holds the lists whose keys the page has shown, since many have the same."""

    def __init__(self, check: Check, explained: dict[str, str], within: str = "") -> None:
        self._check, self._explained, self._within = check, explained, within

    def of(self, fields: Sequence[Field], siblings: Sequence[Field]) -> Iterator[str]:
        yield markup.table(_HEAD, (self._row(each, siblings) for each in fields))
        for each in (each for each in fields if _nested(each)):
            yield from self._keys_of(each)

    def _keys_of(self, field: Field) -> Iterator[str]:
        name = self._within + field.key
        inner = _Tables(self._check, self._explained, f"{name}.")
        yield f"#### The {'columns' if isinstance(field, Grouped) else 'keys'} of `{name}`"
        if not isinstance(field, Parts):
            (own,) = _nested(field).values()
            shared = [
                each for each in own if isinstance(field, Named) and each in self._check.inputs
            ]
            if shared:
                keys = ", ".join(f"`{each.key}`" for each in shared)
                yield f"These have the same meaning as under `[input]`: {keys}. The others are:"
            yield from inner.of([each for each in own if each not in shared], own)
            return
        table = markup.table(_HEAD, inner._entry_rows(field))
        first = self._explained.setdefault(table, name)
        yield table if first == name else f"They are the same as those of `{first}`."

    def _entry_rows(self, parts: Parts) -> Iterator[list[str]]:
        kinds: dict[tuple[str, ...], list[str]] = {}
        for kind, own in parts.inputs.items():
            for each in own:
                kinds.setdefault(tuple(self._row(each, own)), []).append(kind)
        if parts.kind:
            # Without a default, it is required whatever it declares.
            yield self._row(replace(parts.kind, required=True), ())
        # What one key means for several kinds stands together.
        keys = [row[0] for row in kinds]
        for row, having in sorted(kinds.items(), key=lambda each: keys.index(each[0][0])):
            key, symbol, meaning, *rest = row
            if parts.kind and len(having) < len(parts.inputs):
                meaning += f" <div>For {code(parts.kind.key)} = {codes(map(_toml, having))}.</div>"
            yield [key, symbol, meaning, *rest]

    def _row(self, field: Field, siblings: Sequence[Field]) -> list[str]:
        symbol = field.symbol if isinstance(field, Number | Series) else None
        return [
            code(field.key),
            markup.symbol(symbol.label) if symbol else "",
            " ".join([*_meaning(field), *self._rules(field)]),
            markup.unit(symbol) if symbol else "",
            self._default(field, siblings),
        ]

    def _rules(self, field: Field) -> Iterator[str]:
        if isinstance(field, Parts | Series):
            yield f"A list of up to {field.most}." if field.most > 1 else "One table."
        if isinstance(field, Named):
            yield f"Up to {field.most} tables, each under a name of your own."
        if isinstance(field, Points):
            columns = (f"{code(it.name)} ({phrase(it.meaning)})" for it in field.columns)
            yield f"Its columns are {' and '.join(columns)}."
        if isinstance(field, Choice) and (catalogue := field.catalogue):
            yield f"It can be {phrase(catalogue.hint)}, instead of {codes(catalogue.gives)}."
        if others := self._others(field, self._check.not_both):
            yield f"Not together with {codes(others, ' or ')}."

    def _others(self, field: Field, groups: Sequence[Sequence[str]]) -> list[str]:
        own = (group for group in groups if field.key in group and not self._within)
        return list(dict.fromkeys(key for group in own for key in group if key != field.key))

    def _default(self, field: Field, siblings: Sequence[Field]) -> str:
        giving = [each.key for each in siblings if field.required and field.key in _gives(each)]
        if others := self._others(field, self._check.one_of) + giving:
            return f"{_REQUIRED}, or {codes(others, ' or ')}"
        if isinstance(field, Number | Choice) and (words := self._by_annex(field)):
            return words
        return _REQUIRED if field.required else "optional"

    def _by_annex(self, field: Number | Choice) -> str:
        # An annex sets what a named table leaves out, but not what the entry of a list does.
        named = (f"{each.key}." for each in self._check.inputs if isinstance(each, Named))
        is_entry = self._within not in ("", *named)
        annexes: dict[str, list[str]] = {}
        for annex in self._check.annexes:
            default = (None if is_entry else annex.values.get(field.key)) or field.default
            annexes.setdefault(_value(field, default), []).append(annex.name)
        if len(annexes) == 1:
            return next(iter(annexes))
        return "<br> ".join(
            f"{words or 'none'} <small>({', '.join(names)})</small>"
            for words, names in annexes.items()
        )


def _meaning(field: Field) -> Iterator[str]:
    """The help of a list's key often repeats its meaning, and has no full stop."""
    if options := _options(field):
        yield f"{phrase(field.meaning)}:{options}"
    elif not field.help.startswith(field.meaning.plain()):
        yield f"{phrase(field.meaning)}."
    if field.help:
        yield f"{escape(field.help.removesuffix('.'))}."


def _gives(field: Field) -> tuple[str, ...]:
    return field.catalogue.gives if isinstance(field, Choice) and field.catalogue else ()


def _value(field: Number | Choice, default: Default | None) -> str:
    if not default:
        return ""
    doubt = ", to be confirmed" * (default.origin == "to be confirmed")
    if isinstance(field, Choice):
        return code(_toml(default.value)) + doubt
    return f"{float(default.value) / field.symbol.unit.factor:g}{doubt}"


def _options(field: Field) -> str:
    if not isinstance(field, Choice):
        return ""
    worded = {_toml(value): phrase(words) for value, words in field.options.items()}
    if all(words in (value.strip('"'), "yes", "no") for value, words in worded.items()):
        return f" {codes(worded, ' or ' if len(worded) == 2 else ', ')}." * bool(worded)
    return f" <ul>{' '.join(f'<li>{code(it)}: {words}</li>' for it, words in worded.items())}</ul>"


def _toml(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
