"""Every panel under every load case, each as a case of `girder`."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from calctrace.base import InputError, uncollected
from calctrace.sheets import Finding, Subcase, Whole
from platetrace.procedures.bridge import load_sets
from platetrace.procedures.bridge.forces import Diagram
from platetrace.procedures.bridge.layout import Bridge, Panel, metres
from platetrace.procedures.bridge.load_sets import LoadSet, Shape
from platetrace.procedures.bridge.places import ShearLag
from platetrace.procedures.bridge.sections import WAIVER, Section
from platetrace.procedures.bridge.web_places import WebPlaces

ALL_STAGES = "all stages"
# Of a panel and a load case. Those verified at once share their tapes, and fill the memory.
MOST_PAIRS, _AT_ONCE = 1_000_000, 100_000
# About the share of the time that finding the loads takes.
_PREPARING = 0.3


class Run(NamedTuple):
    """`words` are the inputs that no load case changes. One in service has a `design_case` too."""

    finding: Finding
    load_case: str
    section: str
    loads: LoadSet
    words: Mapping[str, object]
    subcase: Subcase
    design_case: str = ""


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
    """`turns` are the load cases that are taken one by one. `bows` are by the panel's number."""

    whole: Whole
    bridge: Bridge
    sections: Mapping[str, Section]
    diagrams: Mapping[str, Diagram]
    turns: Sequence[str]
    shear_lag: ShearLag | None
    bows: Mapping[int, Mapping[str, float]]
    web_places: WebPlaces
    _subcases: dict[str, Subcase] = field(default_factory=dict)

    def verified(self) -> list[Verified]:
        panels, names = self.bridge.panels, self.turns or [ALL_STAGES]
        if (count := len(panels) * len(names)) > MOST_PAIRS:
            raise InputError(
                f"forces: {len(names)} load cases on {len(panels)} panels make {count} pairs; "
                f"the limit is {MOST_PAIRS}. Divide the load cases among several case files."
            )
        # What does not fit the web is refused before the long run.
        tight = (each for panel in self.web_places.tightest() for each in self._variants(panel))
        _findings([next(each.tasks(names[0])) for each in tight], lambda *_: None)
        step, found = max(_AT_ONCE // len(names), 1), list[Verified]()
        for start in range(0, len(panels), step):
            some = panels[start : start + step]
            found += self._verified(some, names, _Progress(self, start, len(some)))
        self.whole.progress(len(panels), len(panels))
        return found

    @uncollected()
    def _verified(
        self, panels: Sequence[Panel], names: Sequence[str], progress: "_Progress"
    ) -> list[Verified]:
        tasks = []
        for own in map(self._variants, panels):
            tasks.append([task for name in names for each in own for task in each.tasks(name)])
            progress.has_prepared(len(tasks))
        findings = _findings([task for own in tasks for task in own], progress.has_run)
        found = [
            _of_panel(panel, [task.run(next(findings)) for task in own])
            for panel, own in zip(panels, tasks, strict=True)
        ]
        alone = [
            (each, *one) for each, own in zip(found, tasks, strict=True) for one in _alone(own)
        ]
        findings = _findings([task for *_, task in alone], lambda *_: progress.has_run(1, 1))
        for (each, key, size, _), finding in zip(alone, findings, strict=True):
            if used := finding.under_load:
                each.alone[key] = min(each.alone.get(key, size / used), size / used)
        return found

    def _variants(self, panel: Panel) -> list["_Variant"]:
        return [_Variant(self, it, name) for it in self._shapes(panel) for name in panel.sections]

    def _shapes(self, panel: Panel) -> list[Shape]:
        if not (profile := self.bridge.depths):
            return [Shape(panel, None, None)]
        return [Shape(panel, each, profile) for each in profile.extremes(panel.start, panel.end)]

    def subcase(self, section: str) -> Subcase:
        """A section's panels share one, and so the ways through its branches."""
        if section not in self._subcases:
            inputs = self.sections[section].inputs_without(*WAIVER)
            self._subcases[section] = self.whole.subcase("girder", inputs)
        return self._subcases[section]

    @cached_property
    def fixed(self) -> set[str]:
        """The load cases that stages carry. All sections name the same."""
        return next(iter(self.sections.values())).fixed

    @cached_property
    def has_frequent(self) -> bool:
        return any(_is_frequent(each.columns) for each in self.diagrams.values())


def _is_frequent(keys: Iterable[str]) -> bool:
    return any(each.endswith("_freq") for each in keys)


class _Progress:
    """Some panels are verified together, so it counts their share of the work as whole panels."""

    def __init__(self, girder: Girder, before: int, count: int) -> None:
        self._tell, self._total = girder.whole.progress, len(girder.bridge.panels)
        self._before, self._count = before, count

    def has_prepared(self, panels: int) -> None:
        self._at(_PREPARING * panels / self._count)

    def has_run(self, done: int, total: int) -> None:
        self._at(_PREPARING + (1 - _PREPARING) * done / total)

    def _at(self, share: float) -> None:
        self._tell(min(self._before + int(share * self._count), self._total - 1), self._total)


class _Task(NamedTuple):
    """A run that is still to be made."""

    variant: "_Variant"
    load_case: str
    loads: LoadSet
    words: Mapping[str, object]

    def run(self, finding: Finding) -> Run:
        variant, load_case, loads, words = self
        return Run(finding, load_case, variant.section.name, loads, words, variant.subcase)

    def refusal(self, error: InputError) -> InputError:
        panel, section, name = self.variant.shape.panel, self.variant.section.name, self.load_case
        span = f"from {metres(panel.start)} to {metres(panel.end)}"
        return InputError(
            f"{panel.name}, {span}, with the section {section} under {name}:", *error.faults
        )


def _findings(tasks: Sequence[_Task], tell: Callable[[int, int], None]) -> Iterator[Finding]:
    """In their order."""
    places: dict[Subcase, list[int]] = defaultdict(list)
    for place, each in enumerate(tasks):
        places[each.variant.subcase].append(place)
    found: dict[int, Finding] = {}
    for subcase, own in places.items():
        runs = [(tasks[each].loads.numbers, tasks[each].words) for each in own]
        for place, finding in subcase.run_all(runs):
            if isinstance(finding, InputError):
                raise tasks[own[place]].refusal(finding)
            found[own[place]] = finding
            tell(len(found), len(tasks))
    return map(found.__getitem__, range(len(tasks)))


def _of_panel(panel: Panel, runs: Sequence[Run]) -> Verified:
    severity = attrgetter("finding.severity")
    found = Verified(panel, _with_design_forces(max(runs, key=severity), runs))
    for name, own in groupby(runs, attrgetter("load_case")):
        finding, _, section, loads, *_ = max(own, key=severity)
        verdict = finding.title, finding.utilisation, finding.passes
        moment, shear = (
            size or loads.numbers.get(f"{letter}_char") or loads.numbers.get(f"{letter}_freq", 0.0)
            for letter, size in (("M", loads.moment), ("V", loads.shear))
        )
        found.rows.append(Row(name, section, moment, shear, *verdict))
    found.beside = {one: None for each in runs for one in each.finding.beside}
    return found


def _with_design_forces(worst: Run, runs: Sequence[Run]) -> Run:
    """The sheet of a load case in service shows the worst design forces that fit it, too."""
    keys = {key for key in worst.loads.numbers if key.endswith(("_freq", "_char"))}
    if not keys:
        return worst
    like = worst.section, worst.words.get("h_w"), worst.loads.sags
    fitting = (
        each
        for each in runs
        if (each.section, each.words.get("h_w"), each.loads.sags) == like
        and not any(key.endswith(("_freq", "_char")) for key in each.loads.numbers)
    )
    if not (design := max(fitting, key=attrgetter("finding.severity"), default=None)):
        return worst
    numbers = design.loads.numbers | {key: worst.loads.numbers[key] for key in sorted(keys)}
    if "T_Ed" in numbers:
        numbers["T_Ed"] = max(numbers["T_Ed"], worst.loads.numbers["T_Ed"])
    loads = design.loads._replace(numbers=numbers)
    words = {**design.words, **{key: it for key, it in worst.words.items() if key in WAIVER}}
    return worst._replace(loads=loads, words=words, design_case=design.load_case)


def _alone(tasks: Sequence[_Task]) -> Iterator[tuple[str, float, _Task]]:
    """For each variant the greatest force of each kind: its key, size, and a run of it alone."""
    for variant in dict.fromkeys(each.variant for each in tasks):
        own = [each for each in tasks if each.variant is variant]
        moments, shears = [it.loads.moment for it in own], [it.loads.shear for it in own]
        kinds = {"sagging": moments, "hogging": [-each for each in moments], "shear": shears}
        for key, sizes in kinds.items():
            if (size := max(sizes)) <= 0:
                continue
            task = own[sizes.index(size)]
            kept = ("V_Ed",) if key == "shear" else ("M_Ed", "M_Ed_2")
            numbers = {
                name: each if name.endswith((*kept, "_Gk")) else 0.0
                for name, each in task.loads.numbers.items()
                if name != "F_Ed"
            }
            yield key, size, task._replace(loads=task.loads._replace(numbers=numbers))


class _Variant:
    """A panel as if it had one section and one depth throughout."""

    def __init__(self, girder: Girder, shape: Shape, section: str) -> None:
        self._girder, self.section = girder, girder.sections[section]
        self.shape = shape._replace(
            is_loaded=not {"N_Ed", "M_z_Ed"}.isdisjoint(self.section.inputs)
        )
        self.subcase = girder.subcase(section)
        self._words = {sags: self._placed(sags) for sags in (True, False)}
        self._stages = load_sets.Stages(shape)
        self._at_support = self._words[False] | {"inner_support": True}
        self._waiver = self._of_waiver()

    def tasks(self, load_case: str) -> Iterator[_Task]:
        for loads in self._load_sets(load_case):
            is_at_support = self._is_at_support(loads)
            words = self._at_support if is_at_support else self._words[loads.sags]
            # Without any frequent forces, `girder` says that they are missing.
            if self._waiver and (_is_frequent(loads.numbers) or not self._girder.has_frequent):
                words = words | self._waiver
            yield _Task(self, load_case, loads, words)

    def _load_sets(self, load_case: str) -> Iterable[LoadSet]:
        diagrams, carries = self._girder.diagrams, self.section.carries
        if not carries:
            return load_sets.of_one(self.shape, diagrams[load_case])
        staged = {number: diagrams[name or load_case] for number, name in carries.items()}
        return self._stages.load_sets(staged)

    def _is_at_support(self, loads: LoadSet) -> bool:
        is_hogging = loads.moment < 0 and "M_Ed_2" in loads.numbers
        is_open = "inner_support" not in self.section.inputs
        return is_hogging and is_open and self._girder.bridge.is_inner_support(loads.peak)

    def _placed(self, sags: bool) -> dict[str, object]:
        girder, (panel, depth, *_), given = self._girder, self.shape, self.section.inputs
        words: dict[str, object] = {"a": panel.length, **girder.bows.get(panel.number, {})}
        if depth:
            words["h_w"] = depth
        words |= girder.web_places.words(self.section.name, depth)
        if not girder.bridge.is_at_an_end(panel):
            words["end_post"] = "rigid"
        if girder.shear_lag and "L_e" not in given:
            words |= girder.shear_lag.of(panel, sags)
        return words

    def _of_waiver(self) -> dict[str, object]:
        start, end = self._girder.bridge.span_of(self.shape.panel)
        given = {key: each for key, each in self.section.inputs.items() if key in WAIVER}
        return {"span": end - start} | given if given else {}
