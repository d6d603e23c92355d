"""9.2.1(5): the compressive force of a web with its longitudinal stiffeners."""

from calctrace.base import ANY, AREA, FORCE, LENGTH, NOT_NEGATIVE, STRESS, Symbol, Text, joined
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.symbols import B_BETWEEN_FLANGES
from platetrace.procedures.bridge.station_webs import Stresses
from platetrace.standards import EN_1993_1_5

EN = EN_1993_1_5.with_symbols(
    B_BETWEEN_FLANGES,
    Symbol("N_Ed", FORCE, "Compressive force of the web", "Druckkraft des Steges"),
    Symbol("sigma_1", STRESS, "Greater compression at a flange", "Größere Druckspannung am Gurt"),
    Symbol("sigma_2", STRESS, "Stress at the other flange", "Spannung am anderen Gurt", ANY),
    Symbol("t_w", LENGTH, "Greatest thickness of the web", "Größte Stegdicke"),
    Symbol(
        "A_sl", AREA, "All its longitudinal stiffeners", "Alle seine Längssteifen", NOT_NEGATIVE
    ),
    Symbol("b_c", LENGTH, "Depth in compression", "Höhe der Druckzone"),
    Symbol("A_c", AREA, "Gross area in compression", "Bruttofläche der Druckzone"),
)
COMPRESSION = tuple(
    EN.equation("9.2.1(5)", each, interpreted=True)
    for each in (
        "b_c = b*sigma_1/(sigma_1 - min(sigma_2, 0))",
        "A_c = b_c*t_w + A_sl",
        "N_Ed = b_c*t_w*(sigma_1 + max(sigma_2, 0))/2 + A_sl*sigma_1",
    )
)
_OF_SECTION = Text("of the section {name}", "des Querschnitts {name}")
_BY_GIRDER = Text("by girder", "nach girder")
_YIELD = Text("the yield strength", "die Streckgrenze")
_UNDER = Text(
    "$σ_1$ and $σ_2$ are those of panel {number} with the section {name}{depth}{stages}, under "
    "{loads}.",
    "$σ_1$ und $σ_2$ gelten für Beulfeld {number} mit dem Querschnitt {name}{depth}{stages}, unter "
    "{loads}.",
)
_DEPTH = Text(" at $h_w$ = {depth}\u00a0mm", " bei $h_w$ = {depth}\u00a0mm")
_AFTER = Text(", after stage {count}", ", nach Anteil {count}")
_OWN_LOADS = Text("its own loads", "seinen eigenen Lasten")
_AT_YIELD = Text(
    "On the safe side, the whole web of the section {name} is taken at its yield strength.",
    "Auf der sicheren Seite gilt im ganzen Steg des Querschnitts {name} die Streckgrenze.",
)
_UNITS = {"M_Ed": (1e6, "kNm"), "N_Ed": (1e3, "kN")}


def force(sheet: Sheet, stresses: Stresses) -> Value:
    """Leaves sigma_1 and A_c too."""
    web, citation = stresses.web, COMPRESSION[0].citation
    sheet.note(_origin(stresses))
    for name, value in ("b", web.b), ("t_w", web.thickest), ("A_sl", web.ribs):
        sheet.found(EN[name], value, _OF_SECTION(name=web.section.name), citation, [])
    for name, value in ("sigma_1", stresses.sigma_1), ("sigma_2", stresses.sigma_2):
        sheet.found(EN[name], value, _YIELD if stresses.loads is None else _BY_GIRDER, citation, [])
    return sheet.derive(*COMPRESSION)


def _stage_of(key: str) -> str:
    return f",S{key.removeprefix('stage_').partition('.')[0]}" if "." in key else ""


def _origin(stresses: Stresses) -> Text:
    web = stresses.web
    if stresses.loads is None:
        return _AT_YIELD(name=web.section.name)
    loads = [
        f"{key[-4:]}{_stage_of(key)}\u00a0=\u00a0{round(each / size)}\u00a0{unit}".replace("-", "−")
        for key, each in stresses.loads.items()
        for size, unit in [_UNITS[key[-4:]]]
    ]
    return _UNDER(
        number=stresses.panel.number,
        name=web.section.name,
        depth=_DEPTH(depth=round(web.depth)) if web.depth else "",
        stages=_AFTER(count=stresses.stages) if stresses.stages else "",
        loads=joined(loads) if loads else _OWN_LOADS,
    )
