"""4.3(2) and 3.3: a flange's effective area, after plate buckling and shear lag."""

from dataclasses import dataclass, field

from calctrace.base import AREA, LENGTH, NOT_NEGATIVE, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import YES, Sheet, Value
from platetrace.codes.en1993_1_5.s3_shear_lag import shear_lag, shear_lag_ultimate
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    effective_width,
    single_plate,
    stiffener_plates,
)
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.deck import effective_wings, ribbed_wing
from platetrace.procedures.girder.deck.effective_wings import EffectiveWing
from platetrace.procedures.panel.panel import Panel
from platetrace.procedures.panel.stiffened_panel import effective_panel
from platetrace.sections.flange_parts import Part
from platetrace.sections.girder import FLANGE, FROM_WEB_FACE, Flange
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.sections.symbols import SECTION, STIFFENER
from platetrace.sections.wings import Wing

EN = EUROCODE.with_symbols(
    *STIFFENER.of("A A_eff z"),
    *SECTION.of("b_out b_in c n_f"),
    Symbol("A_in_lag", AREA, "The same after shear lag", "Dieselbe mit Schubverzerrungen"),
    Symbol(
        "A_sl_0",
        AREA,
        "Area of the stiffeners within $b_0$",
        "Fläche der Längssteifen innerhalb von $b_0$",
        NOT_NEGATIVE,
    ),
    Symbol("A_f_eff", AREA, "Effective area of the flange", "Effektive Fläche des Gurtes"),
    Symbol(
        "e_f_eff",
        LENGTH,
        "From the plate's mid-plane in to the effective flange's centroid",
        "Abstand des Schwerpunktes des effektiven Gurtes von der Blechmittelebene",
        NOT_NEGATIVE,
    ),
)


def _equation(written: str) -> Equation:
    return EN.equation("4.3(2)", written, interpreted=True)


OUTSIDE = _equation("A_out = b_out*t")
OUTSIDE_BUCKLED = _equation("A_out = (b_out - c + b_eff)*t")
INSIDE = _equation("A_in = b_in*t + A_sl_0")
INSIDE_BUCKLED = _equation("A_in = (A_c_eff + t_w*t)/2")
NO_STIFFENERS = EN.equation("Table 3.1", "A_sl_0 = 0")
HALF_THE_STIFFENERS = EN.equation("Table 3.1", "A_sl_0 = sum(A[i])/2")
ALL_STIFFENERS = EN.equation("Table 3.1", "A_sl_0 = sum(A[i])")
OF_UNLIKE_WINGS = _equation("A_f_eff = sum(A_out[i])")
OF_I_SECTION = _equation("A_f_eff = 2*A_out")
ON_EACH_WEB = _equation("A_f_eff = 2*n_f*A_out")
OF_BOX = _equation("A_f_eff = 2*(A_out + A_in)")
CENTROID = _equation("e_f_eff = (A_in_lag/A_in)*sum(A[i]*(z[i] + t/2))/A_f_eff")
CENTROID_BUCKLED = _equation("e_f_eff = rho_c*(A_in_lag/A_in)*sum(A_eff[i]*(z[i] + t/2))/A_f_eff")

OUTSTAND = Text("{flange}: outstand", "{flange}: Überstand")
PANEL = Text("{flange}: between the webs", "{flange}: zwischen den Stegen")
WING = Text("{flange}: {wing}", "{flange}: {wing}")
_AREA = Text("{flange}: effective area", "{flange}: effektive Fläche")
_OUTSIDE = Text("Shear lag outside the web:", "Schubverzerrungen außerhalb des Steges:")
_OF_WING = Text("Shear lag, {wing}:", "Schubverzerrungen, {wing}:")
_LESSER = Text(
    "The lesser wing counts on both sides, so that the box stays symmetric.",
    "Der kleinere Kragarm gilt beiderseits, damit der Kasten symmetrisch bleibt.",
)
_INSIDE = Text("Shear lag between the webs:", "Schubverzerrungen zwischen den Stegen:")


@dataclass(frozen=True)
class EffectiveFlange:
    """`sheet` holds A_f, and e_f if stiffeners count. A flange in tension has no plates.

    `parts` are the flange's with their effective areas, and `of_parts` their plates that can
    buckle, each with its title and whether it is held along both edges. It has `wings` as the
    flange has, unless it neither buckles nor lags. With any in the girder, `sheet` holds I_f too.
    """

    flange: Flange
    sheet: Sheet
    outstand: Sheet | None = None
    panel: Panel | None = None
    parts: list[Part] = field(default_factory=list)
    of_parts: list[tuple[Text, Sheet, bool]] = field(default_factory=list)
    wings: list[EffectiveWing] = field(default_factory=list)

    @property
    def panels(self) -> list[Panel]:
        """That between the webs, and those of its wings."""
        return [each for each in (self.panel, *(one.panel for one in self.wings)) if each]

    def panel_with(self, stiffener: Stiffener) -> Panel | None:
        """The one in which this rib of the flange, or its twin, is a column."""
        number = stiffener.number
        for each in self.wings:
            if stiffener in each.wing.twins:
                number = each.wing.stiffeners[each.wing.twins.index(stiffener)].number
        found = (one for one in self.panels if number in [at.number for at in one.counted])
        return next(found, None)


Flanges = tuple[EffectiveFlange, EffectiveFlange]


def effective_flange(own: Sheet, flange: Flange, buckles: bool, lags: bool) -> EffectiveFlange:
    """On a scope from `Flange.scope_in`, under a first-level heading."""
    is_box, name = flange.joins_webs, FLANGE[flange.side]
    if not (lags or (buckles and (is_box or flange.has_outstand))):
        return EffectiveFlange(flange, own)
    outstand = panel = None
    wings = [_wing(own, flange, each, buckles) for each in flange.wings]
    if buckles and flange.has_outstand and not (wings and all(each.panel for each in wings)):
        own.heading(OUTSTAND(flange=name), 2)
        outstand = own.scope("outstand", "c", b_bar=own.step("c"))
        outstand.derive(stiffener_plates.UNIFORM)
        effective_width.area(outstand, single_plate.effective_widths(outstand, FREE_EDGE))
    if buckles and is_box:
        own.heading(PANEL(flange=name), 2)
        plate = own.scope("panel", "p")
        plate.derive(stiffener_plates.UNIFORM)
        panel = effective_panel(plate, placed(plate, flange.inner, FROM_WEB_FACE), 3)

    own.heading(_AREA(flange=name), 2)
    outside = [_wing_area(each, outstand, lags) for each in wings]
    halves = {"A_out": _lesser(outside) if wings else _outside(own, flange, outstand, lags)}
    counted = panel.counted if panel else flange.inner
    if is_box:
        halves["A_in"] = _inside(own, panel, counted, lags)
    if wings[1:] and not is_box:
        area, summed = own.derive(OF_UNLIKE_WINGS, A_out=outside), wings
    else:
        if wings[1:]:
            own.note(_LESSER)
        plain = ON_EACH_WEB if own.has_own("n_f") else OF_I_SECTION
        area = own.derive(OF_BOX if is_box else plain, named=None, **halves)
        summed = [each for each in wings if each.sheet.step("A_lag") is halves["A_out"]][:1]
    own.alias(A_f=area)
    own.own.pop("e_f", None)
    if own.own.pop("I_f", None):
        _own_section(own, summed, panel, counted, halves.get("A_in"))
    elif counted:
        _centroid(own, panel, counted, halves["A_in"])
    return EffectiveFlange(flange, own, outstand, panel, wings=wings)


def _wing(own: Sheet, flange: Flange, wing: Wing, buckles: bool) -> EffectiveWing:
    if not (buckles and wing.stiffeners):
        return EffectiveWing(wing, wing.scope_in(own), wing.stiffeners)
    own.heading(WING(flange=FLANGE[flange.side], wing=wing.title), 2)
    plate = wing.plate_in(own, flange.sheet)
    panel = ribbed_wing.buckled(plate, wing.placed_in(plate), 3)
    return EffectiveWing(wing, plate, panel.counted if panel else [], panel)


def _wing_area(wing: EffectiveWing, outstand: Sheet | None, lags: bool) -> Value:
    own, ribs = wing.sheet, [each.sheet.step("A") for each in wing.counted]
    area: Value
    if wing.panel:
        area = own.derive(effective_wings.BUCKLED)
    else:
        area = own.derive(effective_wings.WHOLE, A=ribs) if ribs else _plain(own, outstand)
    if lags:
        own.note(_OF_WING(wing=wing.wing.title))
        lag = own.scope("outside", "", b_0=own.step("b_out"))
        area = _after_lag(lag, area, wing.counted, ALL_STIFFENERS)
    own.alias(A_lag=area)
    return area


def _lesser(areas: list[Value]) -> Value:
    return min(areas, key=lambda each: each.value)


def _plain(own: Sheet, outstand: Sheet | None) -> Value:
    if outstand:
        return own.derive(OUTSIDE_BUCKLED, b_eff=outstand.step("b_eff"))
    return own.derive(OUTSIDE)


def _outside(own: Sheet, flange: Flange, outstand: Sheet | None, lags: bool) -> Value:
    area = _plain(own, outstand)
    if not (lags and flange.has_outstand):
        return area
    own.note(_OUTSIDE)
    return _after_lag(own.scope("outside", "out", b_0=own.step("b_out")), area, [])


def _own_section(
    own: Sheet,
    wings: list[EffectiveWing],
    panel: Panel | None,
    inner: list[Stiffener],
    inside: Value | None,
) -> None:
    """e_f and I_f. One wing stands for both sides."""
    ribs = [
        effective_wings.add_ribs(
            each.sheet,
            2 // len(wings),
            (each.sheet.step("A_out"), each.sheet.step("A_lag")),
            each.counted,
            each.panel,
        )
        for each in wings
        if each.counted
    ]
    if inner and inside:
        areas = own.step("A_in"), inside
        ribs.append(effective_wings.add_ribs(own.scope("inner", "in"), 1, areas, inner, panel))
    if ribs:
        effective_wings.sum_up(own, ribs, EN["e_f_eff"])


def _inside(own: Sheet, panel: Panel | None, stiffeners: list[Stiffener], lags: bool) -> Value:
    wing = own.scope("inside", "in", b_0=own.step("b_in"))
    if panel:
        area = own.derive(INSIDE_BUCKLED, A_c_eff=panel.sheet.step("A_c_eff"))
    else:
        area = own.derive(INSIDE, A_sl_0=_stiffeners_within(wing, stiffeners))
    if not lags:
        return area
    own.note(_INSIDE)
    return _after_lag(wing, area, stiffeners)


def _after_lag(
    wing: Sheet, area: Value, stiffeners: list[Stiffener], within: Equation = HALF_THE_STIFFENERS
) -> Value:
    if wing.decide(shear_lag.NEGLIGIBLE, YES, shear_lag.MUST_BE_CONSIDERED):
        return area
    wing.alias(A_sl=_stiffeners_within(wing, stiffeners, within), A_c_eff=area)
    shear_lag.elastic_factor(wing)
    return shear_lag_ultimate.by_method(wing)


def _stiffeners_within(
    wing: Sheet, stiffeners: list[Stiffener], within: Equation = HALF_THE_STIFFENERS
) -> Value:
    if wing.has_own("A_sl_0"):
        return wing.step("A_sl_0")
    if not stiffeners:
        return wing.derive(NO_STIFFENERS)
    return wing.derive(within, A=[each.sheet.step("A") for each in stiffeners])


def _centroid(own: Sheet, panel: Panel | None, stiffeners: list[Stiffener], inside: Value) -> None:
    area = "A_eff" if panel else "A"
    each = {name: [one.sheet.step(name) for one in stiffeners] for name in (area, "z")}
    if panel:
        own.alias(rho_c=panel.sheet.step("rho_c"))
    own.alias(
        e_f=own.derive(CENTROID_BUCKLED if panel else CENTROID, named=None, A_in_lag=inside, **each)
    )
