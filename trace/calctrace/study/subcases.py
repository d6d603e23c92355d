"""Runs the parts of a whole: each an ordinary case, replayed for other numbers."""

from collections.abc import Mapping
from typing import Any

from calctrace.base.errors import InputError
from calctrace.base.text import Text
from calctrace.inputs.case import Case
from calctrace.sheets.whole import Finding
from calctrace.study.replay import Outcome, Replay
from calctrace.study.variation import Variation


class Repeated:
    """It takes its annex, language, level of detail and title block from the `whole`."""

    def __init__(self, whole: Case, check: str, inputs: Mapping[str, object]) -> None:
        assert whole.program
        self._language, self._program = whole.language, whole.program
        head = {"check": check, "annex": whole.annex.name, "language": whole.language}
        self._head = head | {"detail": whole.detail, "project": dict(whole.project)}
        self._variation = Variation(self._head | {"input": inputs}, whole.program)
        self._replay = Replay(self._variation, (), is_brief=True)
        self._asked: dict[tuple[str, ...], Replay] = {}

    def run(self, numbers: Mapping[str, float], words: Mapping[str, object]) -> Finding:
        return _finding(self._replay.outcome(numbers, words))

    def in_full(self, case: Mapping[str, Any]) -> Finding:
        return _finding(Replay(Variation(case, self._program), ()).alone())

    def case(
        self, numbers: Mapping[str, float], words: Mapping[str, object], title: Text
    ) -> dict[str, Any]:
        found = self._variation.case({**numbers, **words}).as_mapping()
        return found | {"title": title.plain(self._language)}

    def results(
        self, names: tuple[str, ...], numbers: Mapping[str, float], words: Mapping[str, object]
    ) -> dict[str, float]:
        if names not in self._asked:
            self._asked[names] = Replay(self._variation, names, is_brief=True)
        return self._asked[names].outcome(numbers, words).results


def _finding(outcome: Outcome) -> Finding:
    if not outcome.governing:
        raise InputError("This case verifies nothing, so nothing can pass. Give it a load.")
    (severity, limit), layout = outcome.governing, outcome.layout
    pairs = zip(layout.limits, outcome.values, strict=False)
    loaded = max((value / each.limit for each, value in pairs if not each.is_proportion), default=0)
    return Finding(severity, limit.title, loaded, layout.warnings, layout.beside)
