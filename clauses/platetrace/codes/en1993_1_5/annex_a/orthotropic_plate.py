"""A.1: three or more stiffeners, smeared over the width."""

from collections.abc import Iterator
from itertools import pairwise

from calctrace.base import AREA, FIRST_MOMENT, LENGTH, NUMBER, SECOND_MOMENT, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.annex_a import critical_stress
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER

_SYMBOLS = (
    Symbol(
        "z_m",
        LENGTH,
        "Stiffener's centroid above the plate's mid-plane",
        "Schwerpunkt der Steife über der Blechmittelebene",
    ),
    Symbol(
        "S_m",
        FIRST_MOMENT,
        "First moment about the mid-plane",
        "Statisches Moment um die Mittelebene",
    ),
    Symbol(
        "I_m",
        SECOND_MOMENT,
        "Second moment about the mid-plane",
        "Flächenträgheitsmoment um die Mittelebene",
    ),
    Symbol("A_sl", AREA, "Gross area of all stiffeners", "Bruttofläche aller Längssteifen"),
    Symbol(
        "S_m_sl",
        FIRST_MOMENT,
        "First moment of all stiffeners",
        "Statisches Moment aller Längssteifen",
    ),
    Symbol(
        "I_m_sl",
        SECOND_MOMENT,
        "Second moment of all stiffeners",
        "Flächenträgheitsmoment aller Längssteifen",
    ),
    Symbol("A_p", AREA, "Gross area of the plate", "Bruttofläche des Blechs"),
    Symbol(
        "I_sl",
        SECOND_MOMENT,
        "Second moment of area of the whole stiffened panel",
        "Flächenträgheitsmoment des gesamten längsversteiften Blechfeldes",
    ),
)
GEOMETRY = SECTION.with_symbols(*STIFFENER.of("A z I"), *_SYMBOLS)
EN = EUROCODE.with_symbols(
    *_SYMBOLS,
    Symbol(
        "I_p",
        SECOND_MOMENT,
        "Second moment for bending of the plate",
        "Flächenträgheitsmoment für Plattenbiegung",
    ),
    Symbol("gamma", NUMBER, "Relative bending stiffness", "Bezogene Biegesteifigkeit"),
    Symbol("delta", NUMBER, "Relative area of the stiffeners", "Bezogene Fläche der Steifen"),
    Symbol("alpha", NUMBER, "Aspect ratio", "Seitenverhältnis"),
)

Z_M = GEOMETRY.equation("", "z_m = z + t/2")
S_M = GEOMETRY.equation("", "S_m = A*z_m")
I_M = GEOMETRY.equation("", "I_m = I + A*z_m**2")
TOTALS = {
    "A": GEOMETRY.equation("", "A_sl = sum(A[i])"),
    "S_m": GEOMETRY.equation("", "S_m_sl = sum(S_m[i])"),
    "I_m": GEOMETRY.equation("", "I_m_sl = sum(I_m[i])"),
}
A_P = EN.equation("A.1(2), Note 4", "A_p = b*t")
I_SL = GEOMETRY.equation("", "I_sl = b*t**3/12 + I_m_sl - S_m_sl**2/(A_p + A_sl)")
I_P = EN.equation("A.1(2), Note 4", "I_p = b*t**3/(12*(1 - nu**2))")
GAMMA = EN.equation("A.1(2), Note 4", "gamma = I_sl/I_p")
DELTA = EN.equation("A.1(2), Note 4", "delta = A_sl/A_p")
ALPHA = EN.equation("A.1(2), Note 4", "alpha = a/b")
_RANGE = Text("Range of Eq. (A.2)", "Geltungsbereich von Gl. (A.2)")
MILD_GRADIENT = EN.condition("A.1(2), Note 4", "mild_gradient", "psi >= 0.5", _RANGE)
LONG_ENOUGH = EN.condition("A.1(2), Note 4", "long_enough", "a/b >= 0.5", _RANGE)
K_SIGMA_P = EN.rule(
    "A.1(2), Note 4",
    {
        "alpha <= root(gamma, 4)": (
            "k_sigma_p = 2*((1 + alpha**2)**2 + gamma - 1)/(alpha**2*(psi + 1)*(1 + delta))"
        ),
        "alpha > root(gamma, 4)": "k_sigma_p = 4*(1 + sqrt(gamma))/((psi + 1)*(1 + delta))",
    },
    number="A.2",
)

ALIKE = 1.05
_EDGE_DISTANCE = 0.5, 1.5
_PARTS = Text(
    "The stiffeners about the plate's mid-plane", "Die Steifen, bezogen auf die Blechmittelebene"
)
_SMEARED = Text(
    "The {count} stiffeners are alike and evenly spaced, to within 5\u00a0%, so they may be "
    "smeared.",
    "Die {count} Steifen sind bis auf 5\u00a0% gleich und gleichmäßig "
    "verteilt; sie dürfen verschmiert werden.",
)
_UNEVEN = Text(
    "the stiffeners are not evenly spaced", "die Steifen sind nicht gleichmäßig verteilt"
)
_EDGES = Text(
    "an outer stiffener is not half to one and a half spacings from its edge",
    "eine äußere Steife liegt nicht einen halben bis anderthalb Steifenabstände vom Rand",
)
_UNLIKE = Text("the stiffeners are not alike", "die Steifen sind nicht gleich")
_STEEP = Text("psi is below 0.5", "psi liegt unter 0,5")
_SHORT = Text("a/b is below 0.5", "a/b liegt unter 0,5")


def irregularities(sheet: Sheet, stiffeners: list[Stiffener]) -> dict[Text, float]:
    """Ratios that are 1 for a panel as (A.2) has it in mind."""
    places = [each.y for each in stiffeners]
    spacings = [second - first for first, second in pairwise(places)]
    edges = places[0], sheet.value("b") - places[-1]
    nearest, farthest = _EDGE_DISTANCE[0] * min(spacings), _EDGE_DISTANCE[1] * max(spacings)
    sizes = ([each.sheet.value(name) for each in stiffeners] for name in "AIz")
    return {
        _UNEVEN: max(spacings) / min(spacings),
        _EDGES: max(nearest / min(edges), ALIKE * max(edges) / farthest),
        _UNLIKE: max(map(_spread, sizes)),
    }


def _spread(values: list[float]) -> float:
    """The z of stiffeners on both sides is negative, so a mix of signs is far from alike."""
    low, high = min(values), max(values)
    return high / low if low > 0 or high < 0 else 1.0 + high


def objections(sheet: Sheet, stiffeners: list[Stiffener]) -> Iterator[Text]:
    """Why (A.2) does not hold for this panel."""
    yield from (why for why, ratio in irregularities(sheet, stiffeners).items() if ratio > ALIKE)
    if not sheet.holds(MILD_GRADIENT):
        yield _STEEP
    if not sheet.holds(LONG_ENOUGH):
        yield _SHORT


def stiffness(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    with table(sheet, _PARTS, STIFFENER_ROW, "A", "I", "z_m", "S_m", "I_m") as rows:
        for stiffener in stiffeners:
            rows.add(stiffener.sheet).derive(Z_M, S_M, I_M, t=sheet.step("t"))
        for column, total in TOTALS.items():
            rows.total(column, total)
    sheet.derive(A_P, I_SL)
    if not sheet.has_own("I_p"):
        sheet.derive(I_P)
    sheet.derive(GAMMA)


def admit(sheet: Sheet, count: int) -> None:
    sheet.note(_SMEARED(count=count), EN.cite("A.1(1)"))
    sheet.require(MILD_GRADIENT, "")
    sheet.require(LONG_ENOUGH, "")


def smeared(panel: Sheet, stiffeners: list[Stiffener], own: Sheet) -> Value:
    """σ_cr,p on `own`, which is the panel's scope or one within it."""
    if not panel.has_own("gamma"):
        stiffness(panel, stiffeners)
    factor = own.derive(DELTA, ALPHA, K_SIGMA_P)
    critical_stress.euler_stress(panel)
    return own.derive(critical_stress.SIGMA_CR_P, k_sigma=factor)
