"""Section 10 for a panel of several thicknesses, which is calculated as one of the least."""

from calctrace.base import ANY, LENGTH, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value, distinct, table
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.panel.panel import Panel
from platetrace.sections import subpanels, web_steps
from platetrace.sections.web_steps import Course

_IN_ANOTHER_PLATE = {
    name: Symbol(f"{name}_t", STRESS, f"${shown}$ in that plate", f"${shown}$ in diesem Blech", ANY)
    for name, shown in (("tau", "τ"), ("tau_2", "τ_E2"), ("sigma_z", "σ_z"))
}
EN = EUROCODE.with_symbols(
    *_IN_ANOTHER_PLATE.values(),
    Symbol("t_min", LENGTH, "Least thickness", "Kleinste Blechdicke"),
)
THINNEST = EN.equation("10(1)", "t_min = min(t[i])", interpreted=True)
SAME_FLOW = EN.equation("10(1)", "tau_t = tau*t/t_min", interpreted=True, is_central=True)

_HEADING = Text("The thinnest plate", "Das dünnste Blech")
_FLOWS = Text(
    "The given $τ$ and $σ_z$ are those where the thickness is $t$. Their force per length is the "
    "same in every plate. The whole panel is taken with $t_min$.",
    "Die gegebenen $τ$ und $σ_z$ gelten für die Dicke $t$. Ihre Kraft je Länge ist in allen "
    "Blechen gleich. Das Gesamtfeld wird mit $t_min$ gerechnet.",
)
_WHOLE = Text(
    "On the safe side, the whole panel has the stiffness of its thinnest plate and the "
    "longitudinal force of its thickest.",
    "Auf der sicheren Seite hat das Gesamtfeld die Steifigkeit seines dünnsten Bleches und die "
    "Längskraft seines dicksten.",
)
_LOCAL = Text(
    "Sub-panels that lie wholly in thicker plates", "Einzelfelder ganz in dickeren Blechen"
)


def as_thinnest(sheet: Sheet, courses: list[Course]) -> None:
    """Lets the thinnest plate and its stresses stand for the given ones."""
    if not courses:
        return
    sheet.heading(_HEADING)
    sheet.note(_FLOWS)
    _into(sheet, sheet.derive(THINNEST, t=distinct([each.t for each in courses])))


def thickest(panel: Panel) -> Value | None:
    """The thickness that gives σ_x its force, where the stiffeners set the panel's stiffness.

    A bare plate gains more stiffness than force from a thicker part.
    """
    if not (panel.courses and panel.counted) or panel.sheet.is_given("sigma_cr_x"):
        return None
    found = max((each.t for each in panel.courses), key=lambda t: t.value)
    return found if found.value > panel.sheet.value("t") else None


def force_ratio(panel: Panel) -> float:
    """By which the solver's σ_x is raised."""
    found = thickest(panel)
    return found.value / panel.sheet.value("t") if found else 1.0


def tell(panel: Panel) -> None:
    if thickest(panel):
        panel.sheet.note(_WHOLE)


def in_subpanels(panel: Panel) -> None:
    """Each gets the thinnest plate within it, and the stresses of that."""
    thicker = {
        own: t
        for own in (each.sheet for each in panel.subpanels if panel.courses)
        if (t := web_steps.thinnest(panel.courses, own.value("y_a"), own.value("y_b"))).value
        > own.value("t")
    }
    if not thicker:
        return
    with table(panel.sheet, _LOCAL, subpanels.SUBPANEL, "t", "tau_t", "sigma_z_t") as rows:
        for own, t in thicker.items():
            _into(rows.add(own), t, ("tau", "sigma_z"))


def _into(sheet: Sheet, t: Value, names: tuple[str, ...] = tuple(_IN_ANOTHER_PLATE)) -> None:
    for name in names:
        if sheet.has(name) and sheet.value(name) and t.value != sheet.value("t"):
            named = _IN_ANOTHER_PLATE[name]
            sheet.alias(
                **{name: sheet.derive(SAME_FLOW, named=named, tau=sheet.step(name), t_min=t)}
            )
    sheet.alias(t=t)
