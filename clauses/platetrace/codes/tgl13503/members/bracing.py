"""Section 15: the forces that hold compressed members in place."""

from calctrace.base import FORCE, LENGTH, Symbol, Text
from calctrace.sheets import Sheet
from platetrace.codes.tgl13503.symbols import TGL as _TGL

TGL = _TGL.with_symbols(
    Symbol(
        "F", FORCE, "Force on a support of the member", "Kraft auf eine Abstützung des Druckstabes"
    ),
    Symbol(
        "sum_N",
        FORCE,
        "Sum of the greatest forces in the braced top chords",
        "Summe der größten Obergurt-Druckkräfte",
        shown="ΣN_i",
    ),
    Symbol("l", LENGTH, "Span of the bracing", "Spannweite des Verbandes"),
    Symbol("b", LENGTH, "Depth of the bracing", "Systemhöhe des Verbandes"),
    Symbol("S", FORCE, "Greatest chord force in the bracing", "Größte Gurtkraft im Verband"),
    Symbol("Q", FORCE, "Greatest shear in the bracing", "Größte Querkraft im Verband"),
    Symbol(
        "sum_V",
        FORCE,
        "Sum of the forces in the columns that a portal holds",
        "Summe der Kräfte der vom Portal stabilisierten Stützen",
        shown="ΣV",
    ),
    Symbol("h", LENGTH, "Height of the columns", "Höhe der Stützen"),
    Symbol("u", LENGTH, "Assumed sway", "Anzunehmende Schrägstellung"),
    Symbol(
        "H",
        FORCE,
        "Force on the portal, to first order",
        "Stabilisierungskraft nach Theorie I. Ordnung",
    ),
)

SUPPORT = TGL.equation("15.1", "F = N/100")
ROOF = (
    TGL.equation("15.2", "S = (sum_N/900)*(l/b)", number="19"),
    TGL.equation("15.2", "Q = sum_N/300", number="20"),
)
PORTAL = (
    TGL.equation("15.3", "u = h/800"),
    TGL.equation("15.3", "H = sum_V*u/h", interpreted=True),
)

_KINDS = {
    "N": (
        Text("Support of a compression member", "Abstützung eines Druckstabes"),
        (SUPPORT,),
        Text(
            "It adds to the forces from the loads.",
            "Sie wirkt zusätzlich zu den planmäßigen Kräften.",
        ),
    ),
    "sum_N": (
        Text("Roof bracing", "Dachverband"),
        ROOF,
        Text(
            "Along the bracing $S$ runs as a sine and $Q$ as a cosine. They add to the forces from "
            "the loads, and do not reach the vertical bracing or the columns.",
            "$S$ verläuft sinusförmig, $Q$ cosinusförmig. Beide wirken zusätzlich zu den "
            "planmäßigen Kräften und werden nicht auf die Vertikalverbände und Stützen "
            "übertragen.",
        ),
    ),
    "sum_V": (
        Text("Portal frame along the building", "Rahmenartiges Längsportal"),
        PORTAL,
        Text(
            "If its legs carry more than the steelwork's weight, it must be analysed to second "
            "order.",
            "Tragen die Portalstiele mehr als die Eigenlast der Stahlkonstruktion, ist nach "
            "Theorie II. Ordnung zu rechnen.",
        ),
    ),
}
LOADS = tuple(_KINDS)


def forces(sheet: Sheet) -> None:
    for load, (heading, equations, note) in _KINDS.items():
        if sheet.has(load):
            sheet.heading(heading)
            sheet.derive(*equations)
            sheet.note(note)
