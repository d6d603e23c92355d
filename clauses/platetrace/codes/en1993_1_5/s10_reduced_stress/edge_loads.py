"""Section 10 for loads on a part of the long edges: the stresses that they bring into the panel."""

from collections.abc import Iterator
from typing import NamedTuple

from calctrace.base import FORCE, LENGTH, MOMENT, NOT_NEGATIVE, NUMBER, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s10_reduced_stress.stress_field import PSI_F
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.girder import INDEX, SIDES


def _of_edges() -> Iterator[Symbol]:
    for side, german in zip(SIDES, ("oberen", "unteren"), strict=True):
        edge, rand, index = f"the {side} edge", f"am {german} Rand", INDEX[side]
        for name, unit, en, de in (
            ("F", FORCE, f"Load that presses on {edge}", f"Querlast (Druck) {rand}"),
            ("s", LENGTH, f"Loaded length of {edge}", f"Belastete Länge {rand}"),
            ("x", LENGTH, f"Middle of the load on {edge}", f"Mitte der Last {rand}"),
        ):
            yield Symbol(f"{name}_{side}", unit, en, de, shown=f"{name}_{index}")
        for name, shown, unit, en, de in (
            ("sigma_z", "σ_z", STRESS, f"Pressure on {edge}", f"Pressung {rand}"),
            (
                "M_F",
                "M_F",
                MOMENT,
                f"The panel's own moment that compresses {edge}",
                f"Eigenmoment des Feldes mit Druck {rand}",
            ),
            (
                "sigma_M",
                "σ_M",
                STRESS,
                f"Stress of the own moment at {edge}",
                f"Spannung aus dem Eigenmoment {rand}",
            ),
        ):
            yield Symbol(f"{name}_{side}", unit, en, de, NOT_NEGATIVE, f"{shown},{index}")


OF_EDGES = tuple(_of_edges())
EN = EUROCODE.with_symbols(
    *OF_EDGES,
    PSI_F,
    Symbol(
        "V_F", FORCE, "The panel's own shear force", "Eigene Querkraft des Feldes", NOT_NEGATIVE
    ),
    Symbol(
        "tau_F",
        STRESS,
        "Mean shear stress from the load",
        "Mittlere Schubspannung aus der Querlast",
        NOT_NEGATIVE,
    ),
    Symbol("sigma_z_F", STRESS, "Greater pressure", "Größere Pressung", shown="σ_z,F"),
    Symbol(
        "kappa_z",
        NUMBER,
        "Greatest $σ_z$ in the sub-panel, over the pressure",
        "Größtes $σ_z$ im Einzelfeld, bezogen auf die Pressung",
        NOT_NEGATIVE,
    ),
)

MIDDLE = EN.equation("10(3)", "x_top = a/2", interpreted=True)
PRESSURE = EN.equation("10(3)", "sigma_z_top = F_top/(s_top*t)", interpreted=True)
GREATER = EN.equation("10(3)", "sigma_z_F = max(sigma_z_top, sigma_z_bottom)", interpreted=True)
OWN_MOMENT = EN.equation(
    "10(3)", "M_F_top = F_top*x_top*(a - x_top)/a*(1 - s_top/(2*a))", interpreted=True
)
OWN_SHEAR = EN.equation("10(3)", "V_F = F_top*max(x_top, a - x_top)/a", interpreted=True)
BENDING = EN.equation("10(3)", "sigma_M_top = 6*M_F_top/(t*b**2)", interpreted=True)
MEAN_SHEAR = EN.equation("10(3)", "tau_F = V_F/(b*t)", interpreted=True)
# Beside a load, σ_z cannot relieve σ_x. That sets in as the loads come to cover both edges.
COVERED = EN.equation(
    "10(4)",
    "psi_F = min(sigma_z_top, sigma_z_bottom)/sigma_z_F*(10*min(s_top, s_bottom)/a - 9)",
    at_least=0,
    interpreted=True,
)
NOT_COVERED = EN.equation("10(4)", "psi_F = 0", interpreted=True)
IN_SUBPANEL = EN.equation("10(3), Note 2", "sigma_z = kappa_z*sigma_z_F", interpreted=True)
PEAK_SHEAR = EN.equation("10(3), Note 2", "tau = abs(tau) + 1.5*tau_F", interpreted=True)

_HEADING = Text("Stresses from the load", "Spannungen aus der Querlast")
_WHAT_IS_GIVEN = Text(
    "The load goes into the panel's ends as shear. This sheet adds the bending and shear of the "
    "bare plate as a simply supported beam. $σ_x$ and $τ$ must hold all else: $σ_x$ from the "
    "moments at the panel's ends, without the peak under the load, and $τ$ without the load's "
    "share.",
    "Die Querlast geht als Schub in die Querränder. Biegung und Schub des Blechs als Einfeldträger "
    "werden hier addiert. $σ_x$ und $τ$ müssen alles Übrige enthalten: $σ_x$ aus den Momenten an "
    "den Feldenden, ohne die Spitze unter der Last, und $τ$ ohne den Anteil der Last.",
)
_TRACE = Text(
    "{label} is below 0.2\u00a0% of what buckles or yields the plate, and is left out.",
    "{label} liegt unter 0,2\u00a0% der Beul- und der Fließlast des Blechs und entfällt.",
)
_SHORT = Text(
    "The panel is short, and a load covers more than half of it. For such webs section 6 gave up "
    "to 15\u00a0% less resistance than this method; compare with patch-load.",
    "Das Feld ist kurz, und eine Last bedeckt mehr als seine Hälfte. Für solche Stege ergab "
    "Abschnitt 6 bis zu 15\u00a0% weniger Tragfähigkeit als diese Methode; mit patch-load "
    "vergleichen.",
)
_BY_STATICS = Text(
    "the greatest along the panel, under both loads", "Größtwert unter beiden Lasten"
)
# Of the depth. The solver takes no shorter load.
SHORTEST = 0.005
_SLIGHT, _SECTIONS = 0.002, 2000


class Load(NamedTuple):
    side: str
    force: Value
    length: Value
    centre: Value


def sides(sheet: Sheet) -> list[str]:
    return [side for side in SIDES if sheet.has(f"F_{side}")]


def derive(sheet: Sheet, has_other_stresses: bool) -> list[Load]:
    """As `pressures`, and leaves tau_F and each loaded edge's sigma_M."""
    loads = pressures(sheet, has_other_stresses, _WHAT_IS_GIVEN)
    if loads[1:]:
        _of_both(sheet, loads)
    elif loads:
        side, force, length, centre = loads[0]
        sheet.derive(OWN_MOMENT, named=EN[f"M_F_{side}"], F_top=force, s_top=length, x_top=centre)
        sheet.derive(OWN_SHEAR, F_top=force, x_top=centre)
    for side, *_ in loads:
        sheet.derive(BENDING, named=EN[f"sigma_M_{side}"], M_F_top=sheet.step(f"M_F_{side}"))
    if loads:
        sheet.derive(MEAN_SHEAR)
    return loads


def bent(sheet: Sheet, loads: list[Load]) -> list[str]:
    """The edges that the panel's own bending compresses, unless σ_x holds that already."""
    return [each.side for each in loads if sheet.has(f"sigma_M_{each.side}")]


def pressures(sheet: Sheet, has_other_stresses: bool, scope: Text) -> list[Load]:
    """Leaves sigma_z_F, psi_F and each edge's sigma_z. `scope` says what the stresses must hold."""
    acting = []
    for side in sides(sheet):
        if has_other_stresses and _is_trace(sheet, side):
            sheet.note(_TRACE(label=sheet.step(f"F_{side}").label))
        else:
            acting.append(side)
    if not acting:
        return []
    sheet.heading(_HEADING)
    sheet.warn(scope, PRESSURE.citation)
    loads = [_load(sheet, side) for side in acting]
    if len(loads) == 1:
        ((side, _, length, _),) = loads
        sheet.alias(sigma_z_F=sheet.step(f"sigma_z_{side}"))
        if 2 * length.value > sheet.value("a") and sheet.value("a") < 1.5 * sheet.value("b"):
            sheet.warn(_SHORT, EN.cite("6.2"))
        sheet.derive(NOT_COVERED)
    else:
        sheet.derive(GREATER, COVERED)
    return loads


def _is_trace(sheet: Sheet, side: str) -> bool:
    """No hinged plate buckles below 1.8·E·t³/b, however long it is."""
    force, t = sheet.value(f"F_{side}"), sheet.value("t")
    buckles = 1.8 * sheet.value("E") * t * t * t / sheet.value("b")
    return force < _SLIGHT * min(buckles, sheet.value("f_y") * sheet.value(f"s_{side}") * t)


def _load(sheet: Sheet, side: str) -> Load:
    force, length = sheet.step(f"F_{side}"), sheet.step(f"s_{side}")
    if not sheet.has(f"x_{side}"):
        sheet.derive(MIDDLE, named=EN[f"x_{side}"])
    sheet.derive(PRESSURE, named=EN[f"sigma_z_{side}"], F_top=force, s_top=length)
    return Load(side, force, length, sheet.step(f"x_{side}"))


def _of_both(sheet: Sheet, loads: list[Load]) -> None:
    a = sheet.value("a")
    kinks = [each.centre.value + half * each.length.value for each in loads for half in (-0.5, 0.5)]
    moments, shears = [0.0], [0.0]
    for x in (*kinks, *(a * step / _SECTIONS for step in range(_SECTIONS + 1))):
        top, bottom = (_internal_forces(each, a, x) for each in loads)
        moments.append(top[0] - bottom[0])
        shears.append(abs(top[1] - bottom[1]))
    uses = [sheet.step("a"), *(one for each in loads for one in each[1:])]
    for name, value in (
        ("M_F_top", max(moments)),
        ("M_F_bottom", -min(moments)),
        ("V_F", max(shears)),
    ):
        # Rounding leaves a trace where the loads balance.
        sheet.found(EN[name], abs(round(value, 3)), _BY_STATICS, PRESSURE.citation, uses)


def _internal_forces(load: Load, a: float, x: float) -> tuple[float, float]:
    force, length, centre = (each.value for each in load[1:])
    start, reaction = centre - length / 2, force * (1 - centre / a)
    covered = min(max(x - start, 0.0), length)
    passed = force * covered / length
    return reaction * x - passed * (x - start - covered / 2), reaction - passed
