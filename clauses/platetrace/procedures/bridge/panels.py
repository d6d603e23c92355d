"""Every panel under every load case, each as a case of `girder`."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calctrace.base import InputError
from calctrace.sheets import Finding, Subcase, Whole
from platetrace.procedures.bridge import load_sets
from platetrace.procedures.bridge.forces import Diagram
from platetrace.procedures.bridge.layout import Bridge, Panel, metres
from platetrace.procedures.bridge.load_sets import LoadSet, Shape
from platetrace.procedures.bridge.places import ShearLag
from platetrace.procedures.bridge.sections import Section

ALL_STAGES = "all stages"


class Run(NamedTuple):
    """`words` are the inputs that no load case changes."""

    finding: Finding
    load_case: str
    section: str
    loads: LoadSet
    words: Mapping[str, object]
    subcase: Subcase


class Row(NamedTuple):
    """A panel's worst run under one load case."""

    load_case: str
    section: str
    moment: float
    shear: float
    title: str
    utilisation: float
    passes: bool


@dataclass
class Verified:
    """`alone` is what the panel resists of a sagging moment, a hogging one and a shear force.

    `beside` has the warnings that qualify a verdict, under whichever load case.
    """

    panel: Panel
    worst: Run
    rows: list[Row] = field(default_factory=list)
    alone: dict[str, float] = field(default_factory=dict)
    beside: dict[tuple[str, bool], None] = field(default_factory=dict)


@dataclass
class Girder:
    """`turns` are the load cases that are taken one by one, and `bows` are by the panel's number."""

    whole: Whole
    bridge: Bridge
    sections: Mapping[str, Section]
    diagrams: Mapping[str, Diagram]
    turns: Sequence[str]
    shear_lag: ShearLag | None
    bows: Mapping[int, Mapping[str, float]]
    _subcases: dict[object, Subcase] = field(default_factory=dict)

    def verified(self) -> list[Verified]:
        found = []
        for panel in self.bridge.panels:
            found.append(self._verified(panel))
            self.whole.progress(panel.number, len(self.bridge.panels))
        return found

    def _verified(self, panel: Panel) -> Verified:
        variants = [
            _Variant(self, shape, name) for shape in self._shapes(panel) for name in panel.sections
        ]
        found = None
        for name in self.turns or [ALL_STAGES]:
            runs = [run for each in variants for run in each.runs(name)]
            worst = max(runs, key=lambda each: each.finding.severity)
            found = found or Verified(panel, worst)
            if worst.finding.severity > found.worst.finding.severity:
                found.worst = worst
            finding, forces = worst.finding, (worst.loads.moment, worst.loads.shear)
            found.rows.append(
                Row(
                    name, worst.section, *forces, finding.title, finding.utilisation, finding.passes
                )
            )
            found.beside |= {one: None for each in runs for one in each.finding.beside}
        assert found
        for key, resisted in (pair for each in variants for pair in each.resisted_alone()):
            found.alone[key] = min(found.alone.get(key, resisted), resisted)
        return found

    def _shapes(self, panel: Panel) -> list[Shape]:
        if not (profile := self.bridge.depths):
            return [Shape(panel, None, None)]
        return [Shape(panel, each, profile) for each in profile.extremes(panel.start, panel.end)]

    def subcase(self, section: str, shape: Shape) -> Subcase:
        """Like panels share one, and so the ways through its branches that it has recorded."""
        key = section, shape.panel.length, shape.depth
        if key not in self._subcases:
            self._subcases[key] = self.whole.subcase("girder", self.sections[section].inputs)
        return self._subcases[key]


class _Variant:
    """A panel as if it had one section and one depth throughout."""

    def __init__(self, girder: Girder, shape: Shape, section: str) -> None:
        self._girder, self._shape, self._section = girder, shape, girder.sections[section]
        self._subcase = girder.subcase(section, shape)
        self._greatest: dict[str, tuple[float, Run]] = {}
        self._words = {sags: self._placed(sags) for sags in (True, False)}

    def runs(self, load_case: str) -> Iterator[Run]:
        for loads in self._load_sets(load_case):
            words = self._words[loads.moment >= 0]
            if self._is_at_support(loads):
                words = words | {"inner_support": True}
            finding = self._run(loads.numbers, words, load_case)
            run = Run(finding, load_case, self._section.name, loads, words, self._subcase)
            sizes = {"sagging": loads.moment, "hogging": -loads.moment, "shear": loads.shear}
            for key, size in sizes.items():
                if size > (self._greatest[key][0] if key in self._greatest else 0):
                    self._greatest[key] = size, run
            yield run

    def resisted_alone(self) -> Iterator[tuple[str, float]]:
        """From the greatest force of each kind, without the others."""
        for key, (size, run) in self._greatest.items():
            kept = ("V_Ed",) if key == "shear" else ("M_Ed", "M_Ed_2")
            numbers = {
                name: each if name.endswith((*kept, "_Gk")) else 0.0
                for name, each in run.loads.numbers.items()
                if name != "F_Ed"
            }
            if used := self._run(numbers, run.words, run.load_case).under_load:
                yield key, size / used

    def _run(self, numbers: Mapping[str, float], words: Mapping[str, object], name: str) -> Finding:
        try:
            return self._subcase.run(numbers, words)
        except InputError as error:
            panel, section = self._shape.panel, self._section.name
            span = f"from {metres(panel.start)} to {metres(panel.end)}"
            raise InputError(
                f"{panel.name}, {span}, with the section {section} under {name}:", *error.faults
            ) from None

    def _load_sets(self, load_case: str) -> Iterable[LoadSet]:
        diagrams, carries = self._girder.diagrams, self._section.carries
        if not carries:
            return load_sets.of_one(self._shape, diagrams[load_case])
        staged = {number: diagrams[name or load_case] for number, name in carries.items()}
        return load_sets.of_stages(self._shape, staged)

    def _is_at_support(self, loads: LoadSet) -> bool:
        is_hogging = loads.moment < 0 and "M_Ed_2" in loads.numbers
        is_open = "inner_support" not in self._section.inputs
        return is_hogging and is_open and self._girder.bridge.is_inner_support(loads.peak)

    def _placed(self, sags: bool) -> dict[str, object]:
        girder, (panel, depth, _), given = self._girder, self._shape, self._section.inputs
        words: dict[str, object] = {"a": panel.length, **girder.bows.get(panel.number, {})}
        if depth:
            words["h_w"] = depth
        if not girder.bridge.is_at_an_end(panel):
            words["end_post"] = "rigid"
        if girder.shear_lag and "L_e" not in given:
            words |= girder.shear_lag.of(panel, sags)
        if "traffic" in given and "span" not in given:
            start, end = girder.bridge.span_of(panel)
            words["span"] = end - start
        return words
