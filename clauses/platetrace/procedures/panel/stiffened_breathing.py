"""The breathing of a stiffened web as a whole. 7.4 takes its stiffeners as rigid, unproven."""

from dataclasses import replace

from calctrace.base import Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.annex_a import critical_stress
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.codes.en1993_2 import breathing
from platetrace.numerics import eigenvalue
from platetrace.procedures.panel import numerical_field, qualifiers
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.sections.web_steps import Course

EN = breathing.EN.with_symbols(*EUROCODE.of("alpha_cr epsilon"))
OF_WHOLE = EN.equation("7.4", "breathing = 1/alpha_cr", interpreted=True, is_central=True)
# That of S460, for a check without a steel. It gives the stiffeners little plate.
LEAST_EPSILON = EN.equation("7.4", "epsilon = 0.71", interpreted=True)
_ON_SHEAR = 1.1

_HEADING = Text("The whole panel", "Gesamtfeld")
_OF_WHOLE = Text("{title} of the whole panel", "{title} des Gesamtfeldes")
_WHY = Text(
    "The stiffeners must keep those edges straight. So the whole panel gets the same limit, with "
    "$α_cr$ under $σ$ and 1.1·$τ$.",
    "Die Steifen müssen diese Ränder gerade halten. Für das Gesamtfeld gilt daher dieselbe Grenze, "
    "mit $α_cr$ unter $σ$ und 1,1·$τ$.",
)
_GLOBAL = Text("without sub-panel buckling", "ohne Einzelfeldbeulen")


def derive(
    sheet: Sheet, stiffeners: list[Stiffener], edges: tuple[Value, Value], courses: list[Course]
) -> Sheet | None:
    """A scope with `breathing`, unless nothing can buckle the panel or it has no length."""
    first, last = (each.value for each in edges)
    if not (max(first, last) > 0 or sheet.value("tau")):
        return None
    if not sheet.has("a"):
        sheet.leave_out(breathing.DUTY, "a", title=_OF_WHOLE(title=breathing.DUTY.title))
        return None
    own = sheet.scope("whole", "G")
    own.heading(_HEADING, 2)
    own.note(_WHY, OF_WHOLE.citation)
    if not own.has("epsilon"):
        own.derive(LEAST_EPSILON)
    ribs = placed(own, stiffeners)
    panel = Panel(own, ribs, ribs, courses=courses)
    model, uses = panel.model()
    unit = own.derive(critical_stress.SIGMA_E)
    model = replace(model, tau=_ON_SHEAR * abs(own.value("tau")) / unit.value)
    if max(first, last) > 0:
        along = numerical_field.sigma_x_in_model(panel, first / unit.value, last / unit.value)
        model = replace(model, sigma_x=along)
    factor = eigenvalue.least(model, f"{own.prefix}alpha_cr", "", without_local=True)
    uses += [unit, *edges, own.step("tau")]
    own.found(EN["alpha_cr"], factor, _GLOBAL, eigenvalue.CITATION, uses)
    own.derive(OF_WHOLE)
    qualifiers.qualify(own, _OF_WHOLE)
    return own
