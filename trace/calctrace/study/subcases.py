"""Runs the parts of a whole: each an ordinary case, replayed for other numbers."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np

from calctrace.base.errors import InputError
from calctrace.base.text import Text
from calctrace.equations.columns import Column
from calctrace.equations.formula import NOISE, RELATIONS
from calctrace.inputs.case import Case
from calctrace.inputs.table_origin import shortened
from calctrace.sheets.ledger import severity
from calctrace.sheets.whole import Finding
from calctrace.study.replay import Layout, Outcome, Replay
from calctrace.study.together import Alike, replayed
from calctrace.study.variation import Variation

_PART_OF = Text("A part of “{title}”.", "Ein Teil von „{title}“.")
# Its numbers and its words.
Open: TypeAlias = tuple[Mapping[str, float], Mapping[str, object]]


class Repeated:
    """It takes its annex, language and title block from the `whole`."""

    def __init__(self, whole: Case, check: str, inputs: Mapping[str, object]) -> None:
        assert whole.program
        self._language, self._program = whole.language, whole.program
        head = {"check": check, "annex": whole.annex.name, "language": whole.language}
        self._head = head | {"project": dict(whole.project)}
        self._variation = Variation(self._head | {"input": inputs}, whole.program)
        self._replay = Replay(self._variation, (), is_brief=True)
        self._origin = _PART_OF(title=whole.title or whole.check.title)
        self._asked: dict[tuple[str, ...], Replay] = {}

    def run(self, numbers: Mapping[str, float], words: Mapping[str, object]) -> Finding:
        return _finding(self._replay.outcome(numbers, words))

    def run_all(self, runs: Sequence[Open]) -> Iterator[tuple[int, Finding | InputError]]:
        for places in _of_one_kind(runs):
            for alike in self._replayed([runs[each] for each in places]):
                own = [places[each] for each in alike.rows.tolist()]
                if alike.layout and alike.layout.limits:
                    yield from zip(own, _findings(alike.layout, alike.values), strict=True)
                else:
                    yield from ((each, self._in_full(*runs[each])) for each in own)

    def _replayed(self, runs: Sequence[Open]) -> Iterator[Alike]:
        """Sizes among the words are traced too, so that unlike parts share their tapes."""
        (numbers, words), rows = runs[0], np.arange(len(runs))
        if not self._replay.can_trace(*numbers, *words):
            yield Alike(rows)
            return
        loads = {key: np.array([each[key] for each, _ in runs], float) for key in numbers}
        sizes = {
            key: column
            for key, value in words.items()
            if isinstance(value, float)
            and np.ptp(column := np.array([each[key] for _, each in runs], float))
        }
        fixed = {key: each for key, each in words.items() if key not in sizes}
        left: dict[object, list[int]] = defaultdict(list)
        for alike in replayed(self._replay, loads | sizes, fixed, rows):
            if alike.layout or not sizes:
                yield alike
            else:
                for row in alike.rows.tolist():
                    left[tuple(runs[row][1].values())].append(row)
        # A size may have ended a tape that the loads alone would not.
        for same in left.values():
            yield from replayed(self._replay, loads, runs[same[0]][1], np.array(same))

    def _in_full(
        self, numbers: Mapping[str, float], words: Mapping[str, object]
    ) -> Finding | InputError:
        try:
            return _finding(self._replay.in_full({**numbers, **words}))
        except InputError as error:
            return error

    def in_full(self, case: Mapping[str, Any], supplied: Collection[str] = ()) -> Finding:
        variation = Variation(case, self._program)
        outcome = Replay(variation, ()).outcome_of(sheet := variation.run())
        for each in sheet.ledger.inputs:
            each.used |= each.name in supplied
        return _finding(outcome)._replace(remarks=sheet.ledger.other_warnings)

    def case(
        self,
        numbers: Mapping[str, float],
        words: Mapping[str, object],
        title: Text,
        notes: Iterable[Text] = (),
    ) -> dict[str, Any]:
        found = self._variation.case({**numbers, **words}).as_mapping()
        origin = shortened(notes=[each.plain(self._language) for each in (self._origin, *notes)])
        return found | {"title": title.plain(self._language), "table": origin.saved}

    def results(
        self, names: tuple[str, ...], numbers: Mapping[str, float], words: Mapping[str, object]
    ) -> dict[str, float]:
        if names not in self._asked:
            self._asked[names] = Replay(self._variation, names, is_brief=True)
        return self._asked[names].outcome(numbers, words).results


def _of_one_kind(runs: Sequence[Open]) -> list[list[int]]:
    """The places of the runs that differ in nothing but the values of floats."""
    found: dict[object, list[int]] = defaultdict(list)
    kinds: dict[int, tuple[object, ...]] = {}
    for place, (numbers, words) in enumerate(runs):
        if id(words) not in kinds:
            kinds[id(words)] = tuple(
                key if isinstance(each, float) else (key, each) for key, each in words.items()
            )
        found[tuple(numbers), kinds[id(words)]].append(place)
    return list(found.values())


def _findings(layout: Layout, values: Sequence[Column]) -> Iterator[Finding]:
    """As `_finding`, for each row of the columns."""
    limits, pairs = layout.limits, list(zip(layout.limits, values, strict=True))
    used = np.array([column / each.limit for each, column in pairs])
    passes = np.array([_related(column, each.relation, each.limit) for each, column in pairs])
    grades = np.array(
        [
            np.where(own, _grade(True, each.is_proportion), _grade(False, each.is_proportion))
            for each, own in zip(limits, passes, strict=True)
        ]
    )
    worst = np.where(grades == grades.max(axis=0), used, -np.inf).argmax(axis=0)
    rows, of_loads = np.arange(len(worst)), used[[not each.is_proportion for each in limits]]
    loaded = of_loads.max(axis=0) if len(of_loads) else np.zeros(len(rows))
    found = worst, passes[worst, rows], used[worst, rows], loaded
    for place, is_passed, utilisation, load in zip(*(it.tolist() for it in found), strict=True):
        rank = severity(is_passed, limits[place].is_proportion, utilisation)
        yield Finding(rank, limits[place].title, load, layout.beside)


def _related(left: Column, relation: str, right: float) -> Any:
    """As `related`."""
    is_same = abs(left - right) <= NOISE * abs(right)
    return RELATIONS[relation](left, np.where(is_same, left, right))


def _grade(passes: bool, is_proportion: bool) -> int:
    """What a severity ranks by before the utilisation, as one number."""
    first, second, _ = severity(passes, is_proportion, 0.0)
    return 2 * first + second


def _finding(outcome: Outcome) -> Finding:
    if not outcome.governing:
        raise InputError("This case verifies nothing, so nothing can pass. Give it a load.")
    (rank, limit), layout = outcome.governing, outcome.layout
    pairs = zip(layout.limits, outcome.values, strict=False)
    loaded = max((value / each.limit for each, value in pairs if not each.is_proportion), default=0)
    return Finding(rank, limit.title, loaded, layout.beside)
