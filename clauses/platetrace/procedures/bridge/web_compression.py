"""9.2.1(5): the compressive force of a web with its longitudinal stiffeners."""

from calctrace.base import ANY, AREA, LENGTH, NOT_NEGATIVE, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s9_stiffeners import transverse_rigidity
from platetrace.procedures.bridge.station_webs import Stresses
from platetrace.standards import EN_1993_1_5

EN = EN_1993_1_5.with_symbols(
    *transverse_rigidity.EN.of("N_Ed b"),
    Symbol("sigma_1", STRESS, "Greater compression at a flange", "Größere Druckspannung am Gurt"),
    Symbol("sigma_2", STRESS, "Stress at the other flange", "Spannung am anderen Gurt", ANY),
    Symbol("t_w", LENGTH, "Greatest thickness of the web", "Größte Stegdicke"),
    Symbol(
        "A_sl", AREA, "All its longitudinal stiffeners", "Alle seine Längssteifen", NOT_NEGATIVE
    ),
    Symbol("b_c", LENGTH, "Depth in compression", "Höhe der Druckzone"),
    Symbol("A_c", AREA, "Gross area in compression", "Bruttofläche der Druckzone"),
)
FORCE = tuple(
    EN.equation("9.2.1(5)", each, interpreted=True)
    for each in (
        "b_c = b*sigma_1/(sigma_1 - min(sigma_2, 0))",
        "A_c = b_c*t_w + A_sl",
        "N_Ed = b_c*t_w*(sigma_1 + max(sigma_2, 0))/2 + A_sl*sigma_1",
    )
)
_OF_SECTION = Text("of the section {name}", "des Querschnitts {name}")
_IN_PANEL = Text("by girder, in panel {number}", "nach girder, in Beulfeld {number}")
_AT_YIELD = Text("the yield strength, on the safe side", "die Streckgrenze, auf der sicheren Seite")


def force(sheet: Sheet, stresses: Stresses) -> Value:
    """Leaves sigma_1 and A_c too."""
    web, citation = stresses.web, FORCE[0].citation
    source = _AT_YIELD if stresses.is_at_yield else _IN_PANEL(number=stresses.panel.number)
    for name, value in ("b", web.b), ("t_w", web.thickest), ("A_sl", web.ribs):
        sheet.found(EN[name], value, _OF_SECTION(name=web.section.name), citation, [])
    for name, value in ("sigma_1", stresses.sigma_1), ("sigma_2", stresses.sigma_2):
        sheet.found(EN[name], value, source, citation, [])
    return sheet.derive(*FORCE)
