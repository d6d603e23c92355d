"""A check's declared inputs, as the data from which the page builds its form."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from calctrace.app import markup
from calctrace.app.showcase import Showcase
from calctrace.base.symbols import Symbol
from calctrace.base.text import Language, decimal_mark
from calctrace.exports import phrases
from calctrace.exports.files import endings_of
from calctrace.inputs.case import PROJECT_KEYS
from calctrace.inputs.template import help_of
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
    required_of,
)

Data = dict[str, Any]


def has_annexes(check: Check) -> bool:
    return sum(bool(each.values) for each in check.annexes) > 1


def form_of(check: Check, showcase: Showcase, language: Language) -> Data:
    form, numbers = _Form(check, showcase, language), {each.key: each for each in check.inputs}
    annexes = [
        {
            "value": annex.name,
            "label": annex.title.plain(language),
            "defaults": {
                key: form.default(numbers[key], each)
                for key, each in annex.values.items()
                if key in numbers
            },
        }
        for annex in check.annexes
    ]
    titles = {key: words.plain(language) for key, words in phrases.PROJECT.items()}
    return {
        "title": check.title.plain(language),
        "standard": check.standard,
        "topics": form.topics(check.inputs, check.typical),
        "annexes": annexes,
        "project": {key: titles.get(key, "") for key in PROJECT_KEYS},
        "oneOf": check.one_of,
        "hasAnnexes": has_annexes(check),
        "endings": endings_of(check.has_parts),
        "isCostly": check.is_costly,
        "hasParts": check.has_parts,
    }


class _Form:
    def __init__(self, check: Check, showcase: Showcase, language: Language) -> None:
        self._check, self._showcase, self._language = check, showcase, language

    def topics(self, fields: Sequence[Field], usual: Collection[str]) -> list[Data]:
        grouped = {each: list[Data]() for each in self._showcase.topics}
        for each in fields:
            # A whole has those in its named tables.
            is_shared = self._check.has_parts and fields is self._check.inputs
            is_common = self._showcase.is_usual(each) and not is_shared
            field = self.field(each, is_common or each.key in usual)
            field["isRequired"] = each.key in required_of(fields)
            grouped[self._showcase.topic_of(self._check, each)].append(field)
        return [
            {"title": title.plain(self._language), "fields": own}
            for title, own in grouped.items()
            if own
        ]

    def field(self, field: Field, is_usual: bool = False) -> Data:
        language = self._language
        data = {
            "key": field.key,
            "kind": type(field).__name__.lower(),
            "meaning": markup.phrase(field.meaning, language),
            "help": help_of(field, language),
            "isRequired": field.required,
            "isUsual": is_usual or field.required,
            "variesByRule": field.key in self._showcase.varying,
        }
        if isinstance(field, Number | Choice) and field.default:
            data["default"] = self.default(field, field.default)
        return data | self._own(field)

    def default(self, field: Field, default: Default) -> object:
        """A number comes in the unit that the form shows."""
        if not isinstance(field, Number):
            return default.value
        return decimal_mark(f"{float(default.value) / field.symbol.unit.factor:g}", self._language)

    def _own(self, field: Field) -> Data:
        language = self._language
        if isinstance(field, Number):
            sign = field.load.words.plain(language) if field.load else ""
            ends = field.symbol.range.low, field.symbol.range.high
            bounds = [each if math.isfinite(each) else None for each in ends]
            own = {"sign": sign, "isLoad": bool(field.load), "bounds": bounds}
            return self._symbol(field.symbol) | own
        if isinstance(field, Series):
            return self._symbol(field.symbol) | {"most": field.most}
        if isinstance(field, Choice):
            options = [[value, words.plain(language)] for value, words in field.options.items()]
            hint = field.catalogue.hint.plain(language) if field.catalogue else ""
            return {"options": options, "catalogue": hint}
        if isinstance(field, Parts):
            return self._parts(field)
        if isinstance(field, Named):
            usual = {key for each in field.example.values() for key in each}
            topics = self.topics(field.inputs, usual)
            return {"topics": topics, "most": field.most, "replaces": field.replaces}
        if isinstance(field, Points):
            return {"columns": [self._symbol(each) for each in field.columns]}
        return {"columns": [*map(self.field, field.columns)]} if isinstance(field, Grouped) else {}

    def _symbol(self, symbol: Symbol) -> Data:
        return {"symbol": markup.symbol(symbol.label, self._language), "unit": symbol.unit.pretty}

    def _parts(self, parts: Parts) -> Data:
        usual = {key for each in parts.example for key in each}
        first: Mapping[str, object] = parts.example[0] if parts.example else {}
        kinds = {
            kind: [self.field(each, each.key in usual) for each in inputs]
            for kind, inputs in parts.inputs.items()
        }
        data = {"kinds": kinds, "most": parts.most, "isSequence": parts.is_sequence}
        if not parts.kind:
            return data
        first_kind = first.get(parts.kind.key, next(iter(parts.inputs)))
        return data | {"selector": self.field(parts.kind, True), "firstKind": first_kind}
