"""The keys with which a `bridge` gives the shapes of its transverse stiffeners."""

from dataclasses import replace

from calctrace.base import DISTANCE, NOT_NEGATIVE, Symbol, Text
from calctrace.sheets import Choice, Number, Parts
from platetrace.checks import transverse_inputs
from platetrace.checks.eurocode import stiffener
from platetrace.procedures.bridge.layout import MOST_PANELS
from platetrace.procedures.bridge.stations import BEARING, END, INTERMEDIATE, SINGLE, Kind

_HELP = {
    "f_y": "If it is not the web's",
    "steel": "If it is not the web's",
    "F_Ed": "A design load on it that the table of forces does not show, in every load case",
}
_OF_SHAPE = (each.key for each in transverse_inputs.section_inputs("both", "", "", may_twist=True))
_OF_ALL = *_OF_SHAPE, "f_y", "steel", "F_Ed", "l_cr", "cope", "h_cutout"
_AT_AN_END = "overhang", "e", "W_post"
_PLACE = Symbol(
    "x", DISTANCE, "Place, from the left end", "Stelle ab dem linken Ende", NOT_NEGATIVE
)


def _fields(*keys: str) -> tuple[Number | Choice, ...]:
    """`stiffener` has the defaults."""
    known = {each.key: each for each in stiffener.CHECK.inputs if isinstance(each, Number | Choice)}
    return tuple(
        replace(known[key], default=None, help=_HELP.get(key, known[key].help)) for key in keys
    )


def _of_kind(kind: Kind, index: str, more: tuple[str, ...], help: str, **example: str) -> Parts:
    fields = {"": _fields(*_OF_ALL, *more)}
    return Parts(kind.key, kind.title, kind.key, index, None, fields, 1, (example,), False, help)


OF_SECTION = (
    _of_kind(
        INTERMEDIATE,
        "Q",
        ("method",),
        help="Those between the supports, with the keys of the check stiffener.",
        sides="one",
        h_st="180 mm",
        t_st="18 mm",
    ),
    _of_kind(
        BEARING,
        "A",
        (),
        help="Those at the inner supports.",
        sides="both",
        h_st="220 mm",
        t_st="30 mm",
    ),
    _of_kind(
        END,
        "E",
        _AT_AN_END,
        help="Those at the two ends. A rigid end post needs e or W_post.",
        sides="both",
        h_st="200 mm",
        t_st="20 mm",
        e="300 mm",
    ),
)
OF_PLACE = Parts(
    SINGLE,
    Text("Single stiffeners", "Einzelne Steifen"),
    "single_stiffener",
    "X",
    None,
    {"": (Number(_PLACE, "", required=True), *_fields(*_OF_ALL, "method", *_AT_AN_END))},
    MOST_PANELS,
    ({"x": "16 m", "sides": "both", "h_st": "160 mm", "t_st": "16 mm"},),
    required=False,
    help="Each takes the place of the stiffener that the sections give there.",
)
