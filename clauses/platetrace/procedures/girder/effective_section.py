"""4.3 and 4.4(3): a girder's effective section under one distribution of stress."""

from dataclasses import dataclass
from typing import Literal

from calctrace.base import ANY, LENGTH, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import hybrid, stiffener_plates
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder import built_up_flange, effective_web
from platetrace.procedures.girder.effective_flange import EffectiveFlange, effective_flange
from platetrace.procedures.panel import panel_losses
from platetrace.procedures.panel.panel import Panel
from platetrace.sections import girder_parts, parts
from platetrace.sections.girder import FLANGE, FROM_BELOW, Flange, Girder, Side
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    *hybrid.EN.of("z_c t_2"),
    *SECTION.of("t_1 h t_e"),
    Symbol(
        "sigma_f",
        STRESS,
        "Stress in the flange's mid-plane",
        "Spannung in der Gurtmittelebene",
        ANY,
    ),
    Symbol(
        "sigma_1",
        STRESS,
        "Stress in the more compressed flange",
        "Spannung im stärker gedrückten Gurt",
        ANY,
    ),
    Symbol("sigma_2", STRESS, "Stress in the other flange", "Spannung im anderen Gurt", ANY),
    Symbol(
        "sigma_a",
        STRESS,
        "Stress at the web's more compressed edge",
        "Spannung am stärker gedrückten Stegrand",
        ANY,
    ),
    Symbol("sigma_b", STRESS, "Stress at its other edge", "Spannung am anderen Stegrand", ANY),
    Symbol("h_m", LENGTH, "Distance of the flanges' mid-planes", "Abstand der Gurtmittelebenen"),
)

PSI_OF_WEB = EN.equation("4.4(3)", "psi = (z_c - t_1 - h_w)/(z_c - t_1)", interpreted=True)
WEB_EDGES = tuple(
    EN.equation("4.4(4), Note 1", each, interpreted=True)
    for each in (
        "h_m = h_w + (t_1 + t_2)/2",
        "sigma_a = sigma_1 + (sigma_2 - sigma_1)*(t_1/2)/h_m",
        "sigma_b = sigma_2 + (sigma_1 - sigma_2)*(t_2/2)/h_m",
    )
)
AT_RIVETS = tuple(
    EN.equation("4.4(4), Note 1", each, interpreted=True)
    for each in (
        "h_m = h - (t_1 + t_2)/2",
        "sigma_a = sigma_1 + (sigma_2 - sigma_1)*(t_e - t_1/2)/h_m",
        "sigma_b = sigma_a + (sigma_2 - sigma_1)*h_w/h_m",
    )
)
PSI_OF_STRESSES = EN.equation("4.4(4), Note 1", "psi = sigma_b/sigma_a", interpreted=True)
STRESS_FOR_BUCKLING = {
    "ultimate": EN.equation(
        "4.4(4)", "sigma_com_Ed = sigma_f", at_most="f_y/gamma_M0", interpreted=True
    ),
    "service": EN.equation("E.2(1)", "sigma_com_Ed_ser = sigma_f", at_most="f_y", interpreted=True),
}

_GROSS_WEB = Text("Effective flanges with the gross web", "Effektive Gurte mit dem Bruttosteg")
_STRESS = Text("{flange}: stress", "{flange}: Spannung")
_WEB = Text("Web", "Steg")
_LOSSES = Text("Effective section", "Effektiver Querschnitt")
_NET = Text("Net section", "Nettoquerschnitt")
_WHY_NET = Text(
    "The holes of a flange in tension are deducted. In compression the rivets fill them.",
    "Die Löcher eines Zuggurtes werden abgezogen. Unter Druck sind sie von den Nieten ausgefüllt.",
)
_WEB_IN_TENSION = Text("The web is wholly in tension.", "Der Steg steht ganz unter Zug.")

Limit = Literal["ultimate", "service"]


@dataclass(frozen=True)
class Section:
    """`total` holds A, z and I, with z from the outer face of the flange `origin`."""

    sheet: Sheet
    flanges: tuple[EffectiveFlange, EffectiveFlange]
    web: Panel | None
    total: Sheet
    origin: Side

    @property
    def first(self) -> Side:
        return self.flanges[0].flange.side

    @property
    def panels(self) -> list[Panel]:
        """Those of wings too, which have a free edge."""
        of_flanges = [panel for each in self.flanges for panel in each.panels]
        return [*of_flanges, self.web] if self.web else of_flanges

    @property
    def plates(self) -> list[Sheet]:
        """The scopes of all that is compressed, each with A_gross and A_c_eff."""
        outstands = [each.outstand for each in self.flanges if each.outstand]
        of_parts = [own for each in self.flanges for _, own, _ in each.of_parts]
        return [*outstands, *of_parts, *(each.sheet for each in self.panels)]

    def flange(self, side: Side) -> EffectiveFlange:
        return self.flanges[side != self.first]


def under_axial_force(sheet: Sheet, girder: Girder, buckles: bool) -> Section:
    """4.3(3), or the section in tension."""
    state = State(sheet, girder, "top")
    flanges = state.flanges(buckles, buckles, lags=False)
    count = hybrid.weighted_webs(sheet)
    total = state.with_gross_web(flanges, count, count)
    panel = None
    if buckles:
        sheet.heading(_WEB, 2)
        state.web.derive(stiffener_plates.UNIFORM)
        panel = state.buckled_web()
        total = state.less_losses(total, panel, count, count)
    else:
        total = state.less_holes(total, state.first, state.second)
    return Section(sheet, flanges, panel, total, "top")


def under_moment(
    sheet: Sheet, girder: Girder, compressed: Side, buckles: bool, is_stretched: bool
) -> Section:
    """4.3(4), in the one pass of 4.4(3). If it `is_stretched`, both flanges lose their holes."""
    state = State(sheet, girder, compressed)
    flanges = state.flanges(buckles, False, lags=sheet.has("L_e"))
    counts = sheet.step("n_w"), hybrid.weighted_webs(sheet)
    total = state.with_gross_web(flanges, *counts)
    panel = None
    if buckles:
        sheet.heading(_WEB, 2)
        if total.value("z") > state.sheet.value("t_1"):
            state.web.derive(PSI_OF_WEB, z_c=total.step("z"))
            panel = state.buckled_web()
            total = state.less_losses(total, panel, *counts)
        else:
            sheet.note(_WEB_IN_TENSION)
    total = state.less_holes(total, *[state.first] * is_stretched, state.second)
    if hybrid.is_hybrid(sheet):
        total = hybrid.with_yield(state.sheet, total, state.first, state.second)
    return Section(sheet, flanges, panel, total, compressed)


def flanges_in_bending(
    sheet: Sheet, girder: Girder, compressed: Side
) -> tuple[EffectiveFlange, EffectiveFlange]:
    return State(sheet, girder, compressed).flanges(True, False, lags=sheet.has("L_e"))


def under_stresses(
    sheet: Sheet, girder: Girder, stresses: dict[Side, Value], limit: Limit
) -> Section:
    """4.4(4) or E.2: each plate buckles at its own stress. `stresses` are the flanges'."""
    first: Side = "top" if stresses["top"].value >= stresses["bottom"].value else "bottom"
    state = State(sheet, girder, first)
    sigma_1, sigma_2 = (stresses[each.side] for each in (state.first, state.second))
    state.stresses = {state.first: sigma_1, state.second: sigma_2}
    state.limit = limit
    lags = limit == "ultimate" and sheet.has("L_e")
    flanges = state.flanges(sigma_1.value > 0, sigma_2.value > 0, lags)
    count = sheet.step("n_w")
    total = state.with_gross_web(flanges, count, count)
    if panel := state.web_under(first, sigma_1, sigma_2):
        total = state.less_losses(total, panel, count, count)
    if limit == "ultimate":
        total = state.less_holes(
            total, *(each for each, at in state.stresses.items() if at.value < 0)
        )
    return Section(sheet, flanges, panel, total, first)


def _web_edges(web: Sheet, first: Flange, second: Flange, sigma_1: Value, sigma_2: Value) -> None:
    """sigma_a and sigma_b, from the stresses in the flanges' mid-planes."""
    known = {"sigma_1": sigma_1, "sigma_2": sigma_2}
    known |= {"t_1": first.sheet.step("t"), "t_2": second.sheet.step("t")}
    if first.is_riveted or second.is_riveted:
        web.derive(*AT_RIVETS, named=None, t_e=first.to_web, **known)
    else:
        web.derive(*WEB_EDGES, named=None, **known)


def _web_scope(sheet: Sheet) -> Sheet:
    """It buckles as if it were of the stronger flange's steel."""
    own = sheet.scope("web", "w", b=sheet.step("h_s"), t=sheet.step("t_w"))
    own.alias(f_y=sheet.step("f_y_ref"), epsilon=sheet.step("epsilon_ref"))
    return own.inheriting("N_Ed a a_w e_N h h_s h_w r_root t_1")


def flange_of(own: Sheet, flange: Flange, buckles: bool, lags: bool) -> EffectiveFlange:
    """With its parts. `own` comes from `Flange.scope_in`."""
    return built_up_flange.with_parts(effective_flange(own, flange, buckles, lags), buckles)


class State:
    """What all distributions do alike. z runs from `first`; the sections are `name`_1 and _2."""

    def __init__(self, sheet: Sheet, girder: Girder, first: Side, name: str = "stage") -> None:
        self.girder, self.name, self.web_from = girder, name, first
        self.first, self.second = girder.from_side(first)
        self.sheet = sheet.view(t_1=self.first.to_web)
        self.web = _web_scope(self.sheet)
        self.stiffeners: list[Stiffener] = []
        self.stresses: dict[Flange, Value] = {}
        self.limit: Limit = "ultimate"

    def flanges(
        self, first_buckles: bool, second_buckles: bool, lags: bool
    ) -> tuple[EffectiveFlange, EffectiveFlange]:
        return self._flange(self.first, first_buckles, lags), self._flange(
            self.second, second_buckles, lags
        )

    def with_gross_web(
        self, flanges: tuple[EffectiveFlange, EffectiveFlange], webs: Value, stiffeners: Value
    ) -> Sheet:
        """`webs` and `stiffeners` are how many times each counts."""
        girder = self.girder
        self.sheet.heading(_GROSS_WEB, 2)
        if self.name == "stage":
            # Under stages, the compressed edge is not known yet.
            self._place(self.first.side)
        stage = self.sheet.scope(f"{self.name}_1", "I", n_w=webs)
        with girder_parts.section(stage, _GROSS_WEB, self.first) as rows:
            for each in flanges:
                girder_parts.add_flange(rows, stage, each.flange, each.sheet, each is flanges[0])
                girder_parts.add_parts(rows, stage, each.flange, each.parts, each is flanges[0])
            carrying = girder.carrying_stiffeners and (self.stiffeners or girder.stiffeners)
            girder_parts.add_web(rows, stage, girder, carrying, stiffeners)
            girder_parts.add_steps(rows, stage, girder, self.first.side == "bottom")
        return stage

    def web_under(self, first: Side, sigma_1: Value, sigma_2: Value) -> Panel | None:
        """From the stresses in the flanges' mid-planes, of which that of `first` is greater."""
        self.sheet.heading(_WEB, 2)
        self.web_from = first
        _web_edges(self.web, *self.girder.from_side(first), sigma_1, sigma_2)
        if self.web.value("sigma_a") <= 0:
            self.sheet.note(_WEB_IN_TENSION)
            return None
        self.web.derive(PSI_OF_STRESSES)
        if self.stresses:
            self.web.derive(STRESS_FOR_BUCKLING[self.limit], sigma_f=self.web.step("sigma_a"))
        return self.buckled_web()

    def buckled_web(self) -> Panel:
        """Once it has its psi."""
        stiffeners = self.stiffeners or self._place(self.web_from)
        return effective_web.effective_web(self.web, self.girder, stiffeners, self.web_from)

    def less_losses(self, whole: Sheet, panel: Panel, webs: Value, stiffeners: Value) -> Sheet:
        if not panel.loses_area and panel.counted == panel.stiffeners:
            return whole
        self.sheet.heading(_LOSSES, 2)
        self.sheet.note(panel_losses.LEGEND if panel.stiffeners else panel_losses.PLAIN_LEGEND)
        stage = self.sheet.scope(f"{self.name}_2", "II", n_w=webs)
        with girder_parts.section(stage, _LOSSES, self.first) as rows:
            parts.add_whole(rows, stage, whole)
            effective_web.add_losses(
                rows, stage, self.girder, panel, stiffeners, self.web_from, self.first.side
            )
        return stage

    def less_holes(self, whole: Sheet, *stretched: Flange) -> Sheet:
        """After the web's buckling, which holes this small do not change."""
        if not (holed := [(each, each.holes) for each in stretched if each.holes]):
            return whole
        self.sheet.heading(_NET, 2)
        self.sheet.note(_WHY_NET)
        stage = self.sheet.scope("net", "net")
        with girder_parts.section(stage, _NET, self.first) as rows:
            parts.add_whole(rows, stage, whole)
            for flange, holes in holed:
                girder_parts.add_parts(rows, stage, flange, [holes], flange is self.first)
        return stage

    def _place(self, first: Side) -> list[Stiffener]:
        position = None if first == "top" else FROM_BELOW
        self.stiffeners = placed(self.web, self.girder.stiffeners, position)
        return self.stiffeners

    def _flange(self, flange: Flange, buckles: bool, lags: bool) -> EffectiveFlange:
        own = flange.scope_in(self.sheet)
        if buckles and self.stresses:
            own.heading(_STRESS(flange=FLANGE[flange.side]), 2)
            own.derive(STRESS_FOR_BUCKLING[self.limit], sigma_f=self.stresses[flange])
        return flange_of(own, flange, buckles, lags)
