"""DIN EN 1993-1-5/NA: its values, and its rules by the clause that they change."""

from calctrace.base import Citation, Text
from calctrace.sheets import Annex, Default, Rulebook
from platetrace.codes.annexes.germany import (
    corrugated_web,
    direct_stress,
    load_factor,
    shear,
    transverse_load,
)
from platetrace.codes.annexes.recommended import RECOMMENDATIONS, ROAD_BRIDGE, partial_factors


def _german(value: float | str, clause: str) -> Default:
    return Default(value, Citation("DIN EN 1993-1-5/NA", clause), "annex")


# It keeps every recommendation.
_VALUES = {
    **{key: _german(value, f"NDP to {note}") for key, (value, note) in RECOMMENDATIONS.items()},
    "stiffened_web": _german("NA", "NDP to 6.4(2)"),
    "alpha_1": _german(1.05, "NCI to C.9(2)"),
}
_ETA = Citation("DIN EN 1993-1-5/NA", "NDP to 5.1(2)")
_RULES = tuple(
    each.RULES for each in (direct_stress, shear, transverse_load, load_factor, corrugated_web)
)
# It has no rule of its own, but others presume it.
FOR_BRIDGES = Rulebook()

BUILDINGS = Annex(
    "DE-building",
    Text("DIN EN 1993-1-5/NA:2010-12, buildings", "DIN EN 1993-1-5/NA:2010-12, Hochbau"),
    partial_factors(Citation("DIN EN 1993-1-1/NA"), 1.0, 1.1, _ETA, 1.2) | _VALUES,
    _RULES,
)
BRIDGES = Annex(
    "DE-bridge",
    Text("DIN EN 1993-1-5/NA:2010-12, bridges", "DIN EN 1993-1-5/NA:2010-12, Brückenbau"),
    partial_factors(Citation("DIN EN 1993-2/NA"), 1.1, 1.1, _ETA, 1.0, seen=False)
    | _VALUES
    | ROAD_BRIDGE,
    (*_RULES, FOR_BRIDGES),
)
