"""A calculation whose parts are cases of another check, each with a ledger of its own."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol, TypeAlias

from calctrace.base.errors import InputError
from calctrace.base.text import Text, verbatim
from calctrace.sheets.steps import Remark

Datum: TypeAlias = str | float | None


class Finding(NamedTuple):
    """Of one run of a part. The greatest `severity` governs, and `title` names what gives it.

    `under_load` leaves out the rules of proportion. `beside` has the warnings that qualify the
    verdict, each with whether it is a verification that was not made.
    """

    severity: tuple[bool, bool, float]
    title: str
    under_load: float
    beside: tuple[tuple[str, bool], ...]
    # The other warnings, of a run in full.
    remarks: Sequence[Remark] = ()

    @property
    def utilisation(self) -> float:
        return self.severity[2]

    @property
    def passes(self) -> bool:
        return not self.severity[0]


class Subcase(Protocol):
    """A case of which some inputs are still open. `numbers` are in N and mm."""

    def run(self, numbers: Mapping[str, float], words: Mapping[str, object]) -> Finding:
        """Quickly, and so without the warnings that need a second run or print a number."""

    def run_all(
        self, runs: Sequence[tuple[Mapping[str, float], Mapping[str, object]]]
    ) -> Iterator[tuple[int, Finding | InputError]]:
        """As `run`, but far quicker. Each comes with its place in `runs`, in any order."""

    def in_full(self, case: Mapping[str, Any], supplied: Collection[str] = ()) -> Finding:
        """For what `case` has returned. No user gave the inputs `supplied`, so none is unused."""

    def case(
        self,
        numbers: Mapping[str, float],
        words: Mapping[str, object],
        title: Text,
        notes: Iterable[Text] = (),
    ) -> dict[str, Any]:
        """As a case file would have it. The `notes` say where its loads come from."""

    def results(
        self, names: tuple[str, ...], numbers: Mapping[str, float], words: Mapping[str, object]
    ) -> dict[str, float]:
        """Those of these values that its sheet has, in N and mm."""


@dataclass(frozen=True)
class Part:
    """`case` is an ordinary case that gives `utilisation`. `place` has its position, in mm.

    The sheet of one that `is_shown` follows the whole's own, in the same document. `tables` are the
    named tables of inputs that it is made of, the governing one first. `title` is its name in
    print, in both languages.
    """

    name: str
    place: Mapping[str, float]
    utilisation: float
    passes: bool
    load_case: str
    governing: str
    case: Mapping[str, Any]
    is_shown: bool = False
    tables: tuple[str, ...] = ()
    title: Text | None = None

    @property
    def called(self) -> Text:
        return self.title or verbatim(self.name)


def scope_of(part: str) -> str:
    """Of that part's values on the whole's sheet."""
    return part.lower().replace(" ", "_")


class ResultRows(NamedTuple):
    """Every result of every part, for a spreadsheet."""

    head: Sequence[str]
    rows: Callable[[], Iterable[Sequence[Datum]]]


@dataclass
class Whole:
    """`typed` are the case's inputs as they can be handed on, and `data` those that are no number.

    `subcase` takes a check's name and the inputs that are settled. `finish` turns a part's case
    into its sheet, for the exports. `indirect` has, for a named table, those of its inputs that
    change a part's case otherwise than by standing in it.
    """

    typed: Mapping[str, Any]
    data: Mapping[str, Any]
    subcase: Callable[[str, Mapping[str, object]], Subcase]
    progress: Callable[[int, int], None]
    finish: Callable[[Mapping[str, Any]], Any]
    parts: list[Part] = field(default_factory=list)
    table: ResultRows | None = None
    indirect: dict[str, set[str]] = field(default_factory=dict)


@dataclass(frozen=True)
class LoadCases:
    """A table's columns in N and mm, by load case. `values` is a hash of them."""

    cases: Mapping[str, Mapping[str, Sequence[float]]]
    values: str
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()

    @property
    def keys(self) -> list[str]:
        return list(next(iter(self.cases.values())))
