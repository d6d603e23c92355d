"""Every transverse stiffener under every load case, each as a case of `stiffener`."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple, TypeVar

from calctrace.base import InputError
from calctrace.sheets import Finding, Sheet, Subcase
from platetrace.procedures.bridge import station_forces, web_compression
from platetrace.procedures.bridge.forces import Diagram, has_signs, tidy
from platetrace.procedures.bridge.layout import Panel, metres
from platetrace.procedures.bridge.panels import ALL_STAGES, Girder
from platetrace.procedures.bridge.station_forces import InPanel, OnStiffener
from platetrace.procedures.bridge.station_webs import Stresses, Web, Webs
from platetrace.procedures.bridge.stations import END, Design, Station

_SHARED = "E", "nu", "gamma_M1", "theta"
# Only these are verified with γ_M0.
_CUT = "cope", "h_cutout"
_STEEL = "f_y", "steel"
_Forces = TypeVar("_Forces", InPanel, OnStiffener)


class Compression(NamedTuple):
    force: float
    area: float
    stresses: Stresses


class Variant(NamedTuple):
    """A stiffener with this `web` on both sides, under the tension field of the web `in_shear`.

    That lies in the station's panels at the places `sides`. No load case changes `numbers`,
    and like stiffeners share `words`.
    """

    web: Web
    in_shear: Web
    sides: tuple[int, ...]
    design: Design
    subcase: Subcase
    numbers: Mapping[str, float]
    words: Mapping[str, object]


class Run(NamedTuple):
    finding: Finding
    load_case: str
    variant: Variant
    loads: Mapping[str, float]


class Row(NamedTuple):
    """A stiffener's worst run under one load case."""

    load_case: str
    section: str
    shear: float | None
    title: str
    utilisation: float
    passes: bool


@dataclass
class Verified:
    """`beside` has the warnings that qualify a verdict, under whichever load case."""

    station: Station
    compression: Compression | None
    worst: Run
    rows: list[Row] = field(default_factory=list)
    beside: dict[tuple[str, bool], None] = field(default_factory=dict)


class Stiffeners:
    def __init__(self, sheet: Sheet, girder: Girder) -> None:
        self._sheet, self._girder, self.webs = sheet, girder, Webs(girder)
        self._fixed = [girder.diagrams[n] for n in sorted(girder.fixed)]
        self._typed = {name: self._typed_forces(name) for name in girder.sections}
        self._has_signs = has_signs(girder.whole.data["forces"])
        self._subcases: dict[object, Subcase] = {}
        self._compressions: dict[int, Compression | None] = {}
        self._shears: dict[int, list[InPanel]] = {}

    def verified(self, station: Station) -> Verified:
        try:
            return self._verified(station)
        except InputError as error:
            raise InputError(
                f"The {station.kind.key} at {metres(station.x)}:", *error.faults
            ) from None

    def _verified(self, station: Station) -> Verified:
        girder, inner = self._girder, () if station.kind is END else station.panels
        compression = max(filter(None, map(self._compression, inner)), key=_force, default=None)
        kink, signs = station_forces.kink_at(station, girder.bridge.depths), self._has_signs
        entering = _with_stages(
            [station_forces.on_stiffener(station, kink, each, signs) for each in self._fixed],
            [station_forces.on_stiffener(station, kink, each, signs) for each in self._turns()],
        )
        shears = [self._in_panel(each) for each in inner]
        webs = self.webs.beside(station.panels)
        variants = [
            self._variant(station, web, in_shear, design, compression)
            for web, design in product(webs, station.designs)
            for in_shear in (webs if inner else [web])
            if in_shear.depth == web.depth
        ]
        own = {
            name: station_forces.on_stiffener(station, kink, self._typed[name], signs)
            for name in station.sections
        }
        found = None
        for name, on_it, *beside in zip(
            girder.turns or [ALL_STAGES], entering, *shears, strict=True
        ):
            runs = []
            for each in variants:
                loads = {"F_Ed": _load(each, on_it, own[each.web.section.name])}
                if beside:
                    loads["V_Ed"] = _shear(each, beside, self._typed[each.in_shear.section.name])
                finding = each.subcase.run({**each.numbers, **loads}, each.words)
                runs.append(Run(finding, name, each, loads))
            worst = max(runs, key=_rank)
            found, finding = found or Verified(station, compression, worst), worst.finding
            if _rank(worst) > _rank(found.worst):
                found.worst = worst
            result = finding.title, finding.utilisation, finding.passes
            section = worst.variant.web.section.name
            found.rows.append(Row(name, section, worst.loads.get("V_Ed"), *result))
            found.beside |= {one: None for run in runs for one in run.finding.beside}
        assert found
        return found

    def _turns(self) -> list[Diagram]:
        return [self._girder.diagrams[name] for name in self._girder.turns]

    def _typed_forces(self, section: str) -> Diagram:
        data = self._girder.whole.data
        given = {**data, **data["sections"][section].values}
        stages = (each.values for each in given.get("stages", ()))
        return station_forces.typed_forces(self._girder.bridge, [given, *stages])

    def _in_panel(self, panel: Panel) -> list[InPanel]:
        """For each load case in turn."""
        if panel.number not in self._shears:
            profile = self._girder.bridge.depths
            depth = min(each.h / each.slant for each in self.webs.beside((panel,)))
            self._shears[panel.number] = _with_stages(
                [station_forces.in_panel(panel, depth, profile, each) for each in self._fixed],
                [station_forces.in_panel(panel, depth, profile, each) for each in self._turns()],
            )
        return self._shears[panel.number]

    def _compression(self, panel: Panel) -> Compression | None:
        if panel.number not in self._compressions:
            found = []
            for stresses in (each for each in self.webs.stresses(panel) if each.sigma_1 > 0):
                trial = self._sheet.draft().scope("trial", "")
                force = web_compression.force(trial, stresses)
                found.append(Compression(force.value, trial.value("A_c"), stresses))
            self._compressions[panel.number] = max(found, key=_force, default=None)
        return self._compressions[panel.number]

    def _variant(
        self,
        station: Station,
        web: Web,
        in_shear: Web,
        design: Design,
        compression: Compression | None,
    ) -> Variant:
        subcase, sizes = self._subcase(web, design), _sizes(station, web)
        steel, f_y = _steel(subcase, sizes, web, design)
        words, numbers = sizes | steel, dict[str, float]()
        if compression:
            found = compression.force, compression.area, compression.stresses.sigma_1
            numbers = dict(zip(("N_Ed", "A_c_eff", "sigma_Ed"), map(tidy, found), strict=True))
        slenderness = self._slenderness(station, in_shear, design, in_shear is web)
        if slenderness:
            # So scaled, λ̄_w gives that web's critical shear force with this case's plate and steel.
            ratio = f_y * web.h * web.t / (in_shear.f_y * in_shear.h * in_shear.t)
            words["lambda_w"] = tidy(slenderness * math.sqrt(ratio))
        name = in_shear.section.name
        sides = tuple(n for n, each in enumerate(station.panels) if name in each.sections)
        return Variant(web, in_shear, sides, design, subcase, numbers, words)

    def _slenderness(
        self, station: Station, web: Web, design: Design, is_own: bool
    ) -> float | None:
        """None where the case finds it itself."""
        if station.kind is END:
            return None
        if (found := self.webs.slenderness(web, station.panels)) or is_own:
            return found
        words = _sizes(station, web) | {"f_y": web.f_y, "V_Ed": 0.0, "F_Ed": 0.0}
        return self._subcase(web, design).results(("lambda_w",), {}, words)["lambda_w"]

    def _subcase(self, web: Web, design: Design) -> Subcase:
        keys = *_SHARED, *["gamma_M0"] * any(key in design.inputs for key in _CUT)
        shared = {key: each for key, each in web.section.inputs.items() if key in keys}
        inputs = shared | {key: each for key, each in design.inputs.items() if key not in _STEEL}
        if (key := tuple(inputs.items())) not in self._subcases:
            self._subcases[key] = self._girder.whole.subcase("stiffener", inputs)
        return self._subcases[key]


def _rank(run: Run) -> tuple[tuple[bool, bool, float], float]:
    """Below the critical shear all load cases are alike, and the greatest shear is shown."""
    return run.finding.severity, run.loads.get("V_Ed", 0.0)


def _force(each: Compression) -> float:
    return each.force


def _sizes(station: Station, web: Web) -> dict[str, object]:
    lengths = {f"a_{n}": each.length for n, each in enumerate(station.panels, 1)}
    return {"h_w": web.h, "t_w": web.t, "b": web.b, **lengths}


def _with_stages(fixed: list[_Forces], turns: list[_Forces]) -> list[_Forces]:
    """The stages add up whatever their signs, which covers every earlier state too."""
    if not fixed:
        return turns
    kind = type(fixed[0])
    base = kind(*map(sum, zip(*fixed, strict=True)))
    return [kind(*map(sum, zip(base, each, strict=True))) for each in turns] or [base]


def _steel(
    subcase: Subcase, sizes: Mapping[str, object], web: Web, design: Design
) -> tuple[dict[str, object], float]:
    """The weaker of the stiffener's and the web's, since `stiffener` has one for both."""
    own = {key: each for key, each in design.inputs.items() if key in _STEEL}
    own = own or {key: each for key, each in web.section.inputs.items() if key == "steel"}
    if (
        own
        and (f_y := subcase.results(("f_y",), {"F_Ed": 0.0}, {**sizes, **own})["f_y"]) <= web.f_y
    ):
        return own, f_y
    return {"f_y": web.f_y}, web.f_y


def _load(variant: Variant, on_it: OnStiffener, own: OnStiffener) -> float:
    """Along one web. `own` is of the forces that the section gives itself."""
    web = variant.web
    force = (on_it.force + own.force) / web.count + on_it.on_web + own.on_web + variant.design.load
    # A torque enters a box as a couple under its webs.
    couple = (on_it.torque + own.torque) / min(web.spacings) if web.spacings else 0.0
    return web.slant * (force + couple)


def _shear(variant: Variant, beside: Sequence[InPanel], own: Diagram) -> float:
    """Along one web, with the flow T/(2·A_m) of a box."""
    web, shear, torque = variant.in_shear, own.columns["V_Ed"][0], own.columns["T_Ed"][0]
    share = 1 / sum(web.spacings) if web.spacings else 0.0
    return web.slant * max(
        (beside[n].shear + shear) / web.count + (beside[n].torque + torque) * share
        for n in variant.sides
    )
