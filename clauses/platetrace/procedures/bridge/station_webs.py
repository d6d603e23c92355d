"""What a transverse stiffener needs to know of the webs beside it, from cases of `girder`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from calctrace.base import InputError
from calctrace.sheets import Subcase
from platetrace.procedures.bridge.forces import Diagram
from platetrace.procedures.bridge.layout import Panel
from platetrace.procedures.bridge.panels import Girder
from platetrace.procedures.bridge.sections import WAIVER, Section

_RIBS = tuple(f"gross.stiffener_{number}.A" for number in range(1, 101))
_STEPS = tuple(f"web_step_{number}.t" for number in range(1, 11))
# A sheet of girder has each value under the first of its names that it knows.
_NAMES = {
    "h_w": ("h_w", "rolled.h_w"),
    "h_s": ("h_s", "h_w", "rolled.h_w"),
    "t_least": ("t_w_min", "t_w_net", "t_w", "rolled.t_w"),
    "t_w": ("t_w", "rolled.t_w"),
    "t_top": ("t_top", "rolled.t_f"),
    "t_bottom": ("t_bottom", "rolled.t_f"),
    "f_y": ("f_yw", "f_y", "f_yf"),
    "count": ("n_w",),
    "s_top": ("s_top", "top.s"),
    "s_bottom": ("s_bottom", "bottom.s"),
}
_OF_WEB = *dict.fromkeys(name for each in _NAMES.values() for name in each), *_RIBS, *_STEPS
_EDGES = ("sigma_top", "sigma_bottom"), ("cracked.sigma_top", "cracked.sigma_bottom")
_OF_STRESS = tuple(name for each in _EDGES for name in each)


@dataclass(frozen=True)
class Web:
    """One web. `h` and `b` run along it, and `slant` is their ratio to the upright ones.

    `t` is its least thickness. A box has the `spacings` of its webs at the top and the bottom.
    """

    section: Section
    depth: float | None
    h: float
    b: float
    slant: float
    t: float
    thickest: float
    ribs: float
    f_y: float
    count: int
    spacings: tuple[float, ...]


class Stresses(NamedTuple):
    """At a web's two flanges, the greater compression first. Without `loads` both are f_y.

    Those are inputs of `girder`, whose first `stages` act.
    """

    web: Web
    panel: Panel
    sigma_1: float
    sigma_2: float
    loads: Mapping[str, float] | None = None
    stages: int = 0


class Webs:
    def __init__(self, girder: Girder) -> None:
        self._girder = girder
        self._webs: dict[tuple[str, float | None], Web] = {}
        self._subcases: dict[tuple[str, int], Subcase] = {}
        self._columns = next(iter(girder.diagrams.values())).columns.keys()

    def beside(self, panels: tuple[Panel, ...]) -> list[Web]:
        """Each section of these panels, with their least and their greatest depth."""
        profile = self._girder.bridge.depths
        depths = profile.extremes(panels[0].start, panels[-1].end) if profile else (None,)
        homes = {name: each for each in panels for name in each.sections}
        return [self._near(name, depth, home) for name, home in homes.items() for depth in depths]

    def slenderness(self, web: Web, panels: tuple[Panel, ...]) -> float | None:
        """The greater λ̄_w, where longitudinal stiffeners count in it as they are designed."""
        given, bows = web.section.inputs, self._girder.bows
        ribs = given.get("stiffeners", ())
        is_bowed = any("w_B" in it for it in ribs) or any(it.number in bows for it in panels)
        # Between rivet lines, girder has it for a shallower web.
        if not ribs or is_bowed or given.get("top_angles") or given.get("bottom_angles"):
            return None
        try:
            found = [
                self._unloaded(("lambda_w",), web.section, web.depth, each, "effective-width")
                for each in panels
            ]
        except InputError:
            return None
        return max(each["lambda_w"] for each in found) if all(found) else None

    def stresses(self, panel: Panel) -> Iterator[Stresses]:
        """Of each state, under the extremes of all load cases."""
        extremes = self._extremes(panel)
        for web in self.beside((panel,)):
            try:
                found = [] if self._is_not_plane(web) else list(self._elastic(web, panel, extremes))
            except InputError:
                # The extremes of several load cases can be more than girder takes together.
                found = []
            yield from found or [Stresses(web, panel, web.f_y, web.f_y)]

    def _is_not_plane(self, web: Web) -> bool:
        """Whether the stresses at the flanges' middles fail to give the web's."""
        given = web.section.inputs
        is_biaxial = web.count > 1 and ("M_z_Ed" in given or "M_z_Ed" in self._columns)
        return is_biaxial or given.get("resistance") == "plastic"

    def _extremes(self, panel: Panel) -> list[dict[str, float]]:
        """The greatest and the least moment of the load cases in turn, with their greatest N_Ed."""
        girder = self._girder
        found = [girder.diagrams[name].between(panel.start, panel.end)[1] for name in girder.turns]
        if not found:
            return [{}]
        axial = {"N_Ed": max(max(it["N_Ed"]) for it in found)} if "N_Ed" in self._columns else {}
        moments = (pick(pick(it["M_Ed"]) for it in found) for pick in (max, min))
        return [{"M_Ed": each} | axial for each in moments]

    def _elastic(
        self, web: Web, panel: Panel, extremes: list[dict[str, float]]
    ) -> Iterator[Stresses]:
        section = web.section
        for count, loads, total in self._states(section, panel, extremes):
            found = self._results(_OF_STRESS, section, count, web.depth, panel, loads, total >= 0)
            for top, bottom in _EDGES:
                if top in found and bottom in found:
                    pair = found[top], found[bottom]
                    yield Stresses(web, panel, max(pair), min(pair), loads, count)

    def _states(
        self, section: Section, panel: Panel, extremes: list[dict[str, float]]
    ) -> Iterator[tuple[int, dict[str, float], float]]:
        """Each with the count of its stages, their forces, and their total moment."""
        if not section.carries:
            yield from ((0, each, each["M_Ed"]) for each in extremes)
            return
        named = {n: self._girder.diagrams[name] for n, name in section.carries.items() if name}
        seen = []
        for count in range(1, len(section.inputs["stages"]) + 1):
            fixed = {number: each for number, each in named.items() if number <= count}
            for free, (x, is_after) in product(extremes, _places(panel, list(fixed.values()))):
                stages = {
                    number: fixed[number].at(x, is_after) if name else free
                    for number, name in section.carries.items()
                    if number <= count
                }
                loads = {
                    f"stage_{number}.{key}": own[key]
                    for number, own in stages.items()
                    for key in ("M_Ed", "N_Ed")
                    if key in own
                }
                if (count, loads) not in seen:
                    seen.append((count, loads))
                    yield count, loads, sum(own["M_Ed"] for own in stages.values())

    def _near(self, name: str, depth: float | None, home: Panel) -> Web:
        """A section need not fit a depth that only its neighbour has. Its own nearest does."""
        try:
            return self._web(name, depth, home)
        except InputError:
            if not (depth and (profile := self._girder.bridge.depths)):
                raise
            own = profile.extremes(home.start, home.end)
            return self._web(name, min(max(depth, own[0]), own[-1]), home)

    def _web(self, name: str, depth: float | None, panel: Panel) -> Web:
        if (name, depth) not in self._webs:
            section = self._girder.sections[name]
            self._webs[name, depth] = _web_of(
                section, depth, self._unloaded(_OF_WEB, section, depth, panel)
            )
        return self._webs[name, depth]

    def _unloaded(
        self,
        names: tuple[str, ...],
        section: Section,
        depth: float | None,
        panel: Panel,
        method: str = "",
    ) -> dict[str, float]:
        loads = {f"stage_{number}.M_Ed": 0.0 for number in section.carries} or {"M_Ed": 0.0}
        count = len(section.inputs.get("stages", ()))
        return self._results(names, section, count, depth, panel, loads, True, method)

    def _results(
        self,
        names: tuple[str, ...],
        section: Section,
        count: int,
        depth: float | None,
        panel: Panel,
        loads: Mapping[str, float],
        sags: bool,
        method: str = "",
    ) -> dict[str, float]:
        girder, given = self._girder, section.inputs
        placed: dict[str, object] = {"a": panel.length} | ({"h_w": depth} if depth else {})
        placed |= girder.web_places.words(section.name, depth)
        if girder.shear_lag and "L_e" not in given:
            placed |= girder.shear_lag.of(panel, sags)
        if method:
            placed["method"] = method
        return self._subcase(section, count).results(names, loads, placed)

    def _subcase(self, section: Section, count: int) -> Subcase:
        """With its first stages alone, since a sheet does not keep every earlier state."""
        if (key := (section.name, count)) not in self._subcases:
            inputs = section.inputs_without("inner_support", *WAIVER)
            if count:
                inputs["stages"] = inputs["stages"][:count]
            self._subcases[key] = self._girder.whole.subcase("girder", inputs)
        return self._subcases[key]


def _places(panel: Panel, diagrams: list[Diagram]) -> list[tuple[float, bool]]:
    """Its ends, and where the sum of these moments is greatest and least."""
    ends = [(panel.start, True), (panel.end, False)]
    inner = {x for each in diagrams for x in each.between(panel.start, panel.end)[0][1:-1]}
    totals = {
        place: sum(each.at(*place)["M_Ed"] for each in diagrams)
        for place in (*ends, *product(sorted(inner), (False, True)))
    }
    peaks = (pick(totals, key=totals.__getitem__) for pick in (max, min))
    return list(dict.fromkeys((*ends, *peaks)))


def _web_of(section: Section, depth: float | None, values: Mapping[str, float]) -> Web:
    known = {
        key: values[name]
        for key, names in _NAMES.items()
        for name in reversed(names)
        if name in values
    }
    count, slant = int(known["count"]), known["h_s"] / known["h_w"]
    return Web(
        section,
        depth,
        known["h_s"],
        known["h_s"] + slant * (known["t_top"] + known["t_bottom"]) / 2,
        slant,
        known["t_least"],
        max([known["t_w"], *(values.get(name, 0.0) for name in _STEPS)]),
        sum(values.get(name, 0.0) for name in _RIBS) / count,
        known["f_y"],
        count,
        (known["s_top"], known["s_bottom"]) if count > 1 else (),
    )
