"""The verifications that a check owes, and why a sheet leaves one out."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calctrace.base.citation import Citation
from calctrace.base.text import Text, joined
from calctrace.sheets.steps import Decision

_LACKS = Text("It needs {keys}.", "Dafür fehlt {keys}.")
_LACKS_SOME = Text("It needs {keys}.", "Dafür fehlen {keys}.")
_BOTH = Text("{first} {second}", "{first} {second}")
_NOT_MADE = Text("Not verified: {title}. {why}", "Nicht nachgewiesen: {title}. {why}")


@dataclass(frozen=True, eq=False)
class Duty:
    """A verification fulfils it if its title is, or holds, `title` or one of `also`.

    It is not needed if the case gives none of the inputs `called_by`, and cannot be made without
    all of `needs`. A sheet that does not make one that `is_optional` says nothing of it.
    """

    title: Text
    citation: Citation
    called_by: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    also: tuple[Text, ...] = ()
    replaces: "Duty | None" = None
    is_optional: bool = False
    # Those that are accounted for when this one is.
    includes: "tuple[Duty, ...]" = ()

    def by(self, citation: Citation) -> "Duty":
        """The same duty, where another rule takes the place of its own."""
        return replace(self, citation=citation, replaces=self.replaces or self)

    def covers(self, title: Text) -> bool:
        return not {each.en for each in (self.title, *self.also)}.isdisjoint(_templates(title))


@dataclass(slots=True, eq=False)
class Omission:
    """One that `is_needed` was not made. `title` may name a part of the duty.

    `instead` says what covers one that a decision waives.
    """

    duty: Duty
    title: Text
    is_needed: bool
    reason: Decision | Text | None = None
    lacks: tuple[str, ...] = ()
    instead: Text | None = None

    @property
    def why(self) -> Text:
        """In words, where no decision says it in numbers."""
        lacks = (_LACKS_SOME if self.lacks[1:] else _LACKS)(keys=joined(self.lacks))
        if not isinstance(self.reason, Text):
            return lacks
        return _BOTH(first=lacks, second=self.reason) if self.lacks else self.reason

    @property
    def warning(self) -> Text:
        return _NOT_MADE(title=self.title, why=self.why)


def _templates(title: Text) -> Iterator[str]:
    yield title.en
    for each in title.values.values():
        if isinstance(each, Text):
            yield from _templates(each)
