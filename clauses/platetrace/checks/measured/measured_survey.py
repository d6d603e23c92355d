"""The check `measured-survey`."""

from dataclasses import replace

from calctrace.base import InputError, Symbol, Text
from calctrace.sheets import Check, Choice, Number, Parts, Sheet, Words
from platetrace.checks import common
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.bmdv2023_19 import survey
from platetrace.codes.bmdv2023_19.annex import warn_of_another_annex
from platetrace.codes.bmdv2023_19.survey import SURVEY
from platetrace.codes.en1993_1_5.symbols import B_BETWEEN_FLANGES, EUROCODE
from platetrace.figures.schemes import deformations, scheme


def calculate(sheet: Sheet) -> None:
    items = sheet.parts["items"]
    if not items:
        raise InputError("items: the list is empty.")
    for item in items:
        if item.has_own("steel") and not item.has("plate_steel"):
            raise InputError(
                f"plate_steel: missing. {item.prefix}steel is compared with it (section 3 c)."
            )
    scheme.place(sheet, deformations.CAPTION, deformations.draw)
    warn_of_another_annex(sheet)
    survey.screen(sheet, items)
    survey.account(sheet, items)


def _needed(symbol: Symbol, help: str = "") -> Number:
    return Number(symbol, "", required=True, help=help)


_PLATE_STEEL = replace(
    common.STEEL,
    key="plate_steel",
    meaning=Text("Steel of the plate", "Materialgüte Blech"),
    help="",
)
_OF_ALL = (
    Words("name", Text("Name", "Bezeichnung"), ""),
    _needed(SURVEY["w"]),
    Number(SURVEY["utilisation"], 1.0),
)
_STEELS = (
    replace(common.STEEL, meaning=Text("Steel of the stiffener", "Materialgüte Steife"), help=""),
    _PLATE_STEEL,
)
_ITEMS = Parts(
    "items",
    Text("Measured parts", "Aufgemessene Teile"),
    "item",
    "",
    Choice(
        "kind",
        Text("Kind of part", "Art des Teils"),
        {
            "longitudinal-stiffener": Text("longitudinal stiffener", "Längssteife"),
            "transverse-stiffener": Text("transverse stiffener", "Quersteife"),
            "subpanel": Text("sub-panel", "Einzelblechfeld"),
        },
        "subpanel",
        required=True,
    ),
    {
        "longitudinal-stiffener": (*_OF_ALL, _needed(SURVEY["a"]), *_STEELS),
        "transverse-stiffener": (
            *_OF_ALL,
            *map(_needed, (B_BETWEEN_FLANGES, *EUROCODE.of("a_1 a_2"))),
            *_STEELS,
        ),
        "subpanel": (
            *_OF_ALL,
            _needed(SURVEY["a"], "Its length, along which w is measured"),
            _needed(SURVEY["b"]),
            Number(SURVEY["w_across"], ""),
        ),
    },
    most=200,
    example=(
        {
            "kind": "longitudinal-stiffener",
            "name": "Web, S1",
            "a": "2500 mm",
            "w": "6 mm",
            "steel": "S355",
            "utilisation": 0.95,
        },
        {
            "kind": "subpanel",
            "name": "Web, F2",
            "a": "2500 mm",
            "b": "740 mm",
            "w": "5 mm",
            "w_across": "2 mm",
            "utilisation": 0.8,
        },
    ),
)

CHECK = Check(
    "measured-survey",
    Text("Which measured parts need a closer investigation", "Auswertung der Aufmaße"),
    common.LETTER_EDITION,
    (
        _ITEMS,
        replace(_PLATE_STEEL, help="For every part that has none of its own."),
        *(
            Number(SURVEY[key], float(each.value), default=each)
            for key, each in survey.RECALLED.items()
        ),
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("n_investigate",),
    (
        Text(
            "the closer investigation itself: a criterion that is not satisfied calls for it, and "
            "is no verdict on safety",
            "die genauere Untersuchung selbst: Ein nicht erfülltes Kriterium verlangt sie und ist "
            "kein Urteil über die Tragsicherheit",
        ),
    ),
    ANNEXES,
    typical=("plate_steel",),
    verdicts={
        "pass": Text(
            "No closer investigation is needed", "Keine genauere Untersuchung erforderlich"
        ),
        "fail": Text(
            "A closer investigation is needed", "Objektbezogene Schadensanalyse (OSA) erforderlich"
        ),
    },
    duties=survey.DUTIES,
    usual_annex="DE-bridge",
)
