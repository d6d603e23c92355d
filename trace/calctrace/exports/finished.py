"""What every export starts from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count, groupby, product
from string import ascii_uppercase

from calctrace.base.errors import InputError, printable
from calctrace.base.text import LANGUAGES, Text
from calctrace.inputs.case import Case
from calctrace.sheets.check import Field, Number, Parts, Program
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import Entry, Given, Value, Verification
from calctrace.sheets.whole import scope_of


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

    @cached_property
    def appended(self) -> "dict[str, Finished]":
        """The sheets that follow it in one document, by their letters."""
        if self.excerpt or not (whole := self.ledger.whole) or self.case.detail == "summary":
            return {}
        shown = (whole.finish(each.case) for each in whole.parts if each.is_shown)
        return dict(zip(letters(), shown, strict=False))

    def letter_of(self, verification: Verification) -> str:
        """Of the appended sheet whose result it repeats, if any."""
        parts = self.ledger.whole.parts if self.ledger.whole else ()
        scopes = {each.name.partition(".")[0] for each in verification.step.operands}
        shown = zip(self.appended, (each for each in parts if each.is_shown), strict=False)
        return next((letter for letter, each in shown if scope_of(each.name) in scopes), "")

    def part(self, name: str | int) -> "Finished":
        """By its name in either language. A number alone means the first name that ends in it."""
        if not (whole := self.ledger.whole):
            raise InputError(f"part: a case of {self.case.check.name} has no parts.")
        wanted = _folded(str(name))
        for each in whole.parts:
            spelt = each.name, each.name.rpartition(" ")[2], *map(each.called.plain, LANGUAGES)
            if wanted in map(_folded, spelt):
                finished: Finished = whole.finish(each.case)
                return finished
        kinds = groupby((each.name for each in whole.parts), lambda each: each.rpartition(" ")[0])
        ranges = (dict.fromkeys((names[0], names[-1])) for names in ([*it] for _, it in kinds))
        known = ", ".join(" … ".join(each) for each in ranges)
        raise InputError(f"part: there is no {printable(str(name))}. The parts are {known}.")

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


def _folded(name: str) -> str:
    return "".join(name.lower().replace("_", " ").split())


def letters() -> Iterator[str]:
    """Of the sheets that follow a whole's own."""
    for length in count(1):
        yield from map("".join, product(ascii_uppercase, repeat=length))


def _load_names(fields: Sequence[Field]) -> Iterator[str]:
    for each in fields:
        if isinstance(each, Number) and each.load:
            yield each.key
        elif isinstance(each, Parts):
            keys = {key for kind in each.inputs.values() for key in _load_names(kind)}
            for number in range(1, each.most + 1) if keys else ():
                yield from (f"{each.names(number)[0]}.{key}" for key in keys)
