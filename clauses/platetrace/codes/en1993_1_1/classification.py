"""Table 5.2: the class of a part in compression."""

from calctrace.base import LENGTH, NUMBER, Range, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.standards import EN_1993_1_1

EN = EN_1993_1_1.with_symbols(
    Symbol("c", LENGTH, "Width of the part", "Breite des Querschnittsteils"),
    *(
        Symbol(
            f"limit_{n}",
            NUMBER,
            f"Greatest width-to-thickness ratio for class {n}",
            f"Größtes Verhältnis von Breite zu Dicke für Klasse {n}",
            shown=f"r_{n}",
        )
        for n in (1, 2, 3)
    ),
    Symbol("part_class", NUMBER, "Class of the part", "Querschnittsklasse", Range(1, 4), "CL"),
)

INTERNAL_LIMITS = (
    EN.rule("Table 5.2", {"psi > -1": "limit_1 = 33*epsilon", "psi <= -1": "limit_1 = 72*epsilon"}),
    EN.rule("Table 5.2", {"psi > -1": "limit_2 = 38*epsilon", "psi <= -1": "limit_2 = 83*epsilon"}),
    EN.rule(
        "Table 5.2",
        {
            "psi == 1": "limit_3 = 42*epsilon",
            "-1 < psi < 1": "limit_3 = 42*epsilon/(0.67 + 0.33*psi)",
            "psi <= -1": "limit_3 = 62*epsilon*(1 - psi)*sqrt(-psi)",
        },
    ),
)
OUTSTAND_LIMITS = (
    EN.equation("Table 5.2", "limit_1 = 9*epsilon"),
    EN.equation("Table 5.2", "limit_2 = 10*epsilon"),
    EN.rule(
        "Table 5.2",
        {"psi == 1": "limit_3 = 14*epsilon", "psi < 1": "limit_3 = 21*epsilon*sqrt(k_sigma)"},
    ),
)
CLASS = EN.rule(
    "Table 5.2",
    {
        "c/t <= limit_1": "part_class = 1",
        "limit_1 < c/t <= limit_2": "part_class = 2",
        "limit_2 < c/t <= limit_3": "part_class = 3",
        "c/t > limit_3": "part_class = 4",
    },
)

FOR_INFORMATION = Text(
    "The class is for information: 4.4 is applied whatever it is.",
    "Die Klasse dient der Information: 4.4 wird unabhängig von ihr angewendet.",
)
_SAFE_LIMITS = Text(
    "The limits of classes 1 and 2 depend on the plastic stresses of the whole section. On the "
    "safe side, those for {case} are taken.",
    "Die Grenzen der Klassen 1 und 2 hängen von der plastischen Spannungsverteilung im ganzen "
    "Querschnitt ab. Auf der sicheren Seite gelten die Grenzen für {case}.",
)
_COMPRESSION = Text("uniform compression", "reinen Druck")
_BENDING = Text("pure bending", "reine Biegung")


def classify(sheet: Sheet, width: str, is_internal: bool) -> Value:
    if sheet.value("psi") not in ((1, -1) if is_internal else (1,)):
        is_bent = is_internal and sheet.value("psi") < -1
        sheet.note(_SAFE_LIMITS(case=_BENDING if is_bent else _COMPRESSION))
    sheet.derive(*(INTERNAL_LIMITS if is_internal else OUTSTAND_LIMITS))
    return sheet.derive(CLASS, c=sheet.step(width))
