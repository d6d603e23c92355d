"""What every export starts from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from calctrace.base.text import Text
from calctrace.inputs.case import Case
from calctrace.sheets.check import Field, Number, Parts, Program
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import Entry, Given, Value


@dataclass(frozen=True)
class Excerpt:
    """Stands under the title block in place of the sheet. It has no verdict and no record."""

    title: Text
    flow: list[Entry]


@dataclass(frozen=True)
class Finished:
    case: Case
    ledger: Ledger
    program: Program
    excerpt: Excerpt | None = None

    @property
    def title(self) -> str:
        return self.case.title or self.case.check.title.plain(self.case.language)

    @property
    def main_results(self) -> list[Value]:
        values = self.ledger.values
        return [values[name] for name in self.case.check.results if name in values]

    @property
    def loads(self) -> list[Given]:
        keys = set(_load_names(self.case.check.inputs))
        inputs = (each for each in self.ledger.inputs if isinstance(each, Given))
        return [each for each in inputs if each.name in keys and each.origin == "given"]

    @cached_property
    def fingerprint(self) -> str:
        return self.case.fingerprint(
            {name: each.value for name, each in self.ledger.applied.items()}
        )

    @property
    def stamp(self) -> str:
        return f"{self.program.name} {self.program.version} · {self.fingerprint}"

    @property
    def warnings(self) -> list[str]:
        language = self.case.language
        return [
            each.text.plain(language)
            + (f" ({each.citation.text.plain(language)})" if each.citation else "")
            for each in self.ledger.warnings
        ]


def _load_names(fields: Sequence[Field]) -> Iterator[str]:
    for each in fields:
        if isinstance(each, Number) and each.load:
            yield each.key
        elif isinstance(each, Parts):
            keys = {key for kind in each.inputs.values() for key in _load_names(kind)}
            for number in range(1, each.most + 1) if keys else ():
                yield from (f"{each.names(number)[0]}.{key}" for key in keys)
