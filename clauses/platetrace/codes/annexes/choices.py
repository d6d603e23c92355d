"""The national annexes, as data."""

from calctrace.base.citation import Citation
from calctrace.base.text import Text
from calctrace.sheets.check import Annex, Default
from calctrace.sheets.steps import Origin
from platetrace.codes.en1993_1_1.steel import BY_PRODUCT_STANDARD

NEGLECTS_WEAK_STIFFENERS = "4.5.1(3): gamma < 25"
SAME_BOUNDARIES = "4.4(6): the same boundary conditions"
CLOSED_STIFFENERS_IN_SHEAR = "5.3(2), 5.3(4): closed stiffeners"
HINGED_EDGES = "5.3(3), 10(1): hinged edges"
SHEAR_WITH_PATCH_LOAD = "7: (NA.7)"
TRANSVERSE_CURVE = "10(5): (NA.8)"
FINITE_ELEMENTS = "C.2(1), C.5(2), C.9"
CORRUGATIONS = "D.2.2(2): (NA.9) to (NA.13)"
GERMAN_BRIDGE = "Obmannschreiben 2023-19"
_GERMAN_RULES = frozenset(
    {
        NEGLECTS_WEAK_STIFFENERS,
        SAME_BOUNDARIES,
        CLOSED_STIFFENERS_IN_SHEAR,
        HINGED_EDGES,
        SHEAR_WITH_PATCH_LOAD,
        TRANSVERSE_CURVE,
        FINITE_ELEMENTS,
        CORRUGATIONS,
    }
)

# Each with the note that lets an annex choose it. The German annex keeps them all.
_RECOMMENDATIONS: dict[str, tuple[float | str, str]] = {
    "rho_lim": (0.5, "2.2(5), Note 1"),
    "ultimate": ("elastic-plastic", "3.3(1), Note 1"),
    "phi_h": (2.0, "4.3(6), Note"),
    "theta": (6.0, "9.2.1(9), Note"),
    "tolerance_share": (0.8, "C.5(2), Note 1"),
    "epsilon_limit": (0.05, "C.8(1), Note 1"),
}


def recommended(key: str) -> Default:
    value, note = _RECOMMENDATIONS[key]
    return Default(value, Citation("EN 1993-1-5", note))


def _german(value: float | str, clause: str) -> Default:
    return Default(value, Citation("DIN EN 1993-1-5/NA", clause), "annex")


_GERMAN_VALUES = {
    **{key: _german(value, f"NDP to {note}") for key, (value, note) in _RECOMMENDATIONS.items()},
    "stiffened_web": _german("NA", "NDP to 6.4(2)"),
    "alpha_1": _german(1.05, "NCI to C.9(2)"),
}


def _values(
    factors: Citation,
    gamma_M0: float,
    gamma_M1: float,
    shear: Citation,
    eta: float,
    seen: bool = True,
) -> dict[str, Default]:
    origin: Origin = "default" if factors.standard == "EN 1993-1-1" else "annex"
    return {
        name: Default(value, factors, origin if seen else "to be confirmed", is_least=True)
        for name, value in (("gamma_M0", gamma_M0), ("gamma_M1", gamma_M1))
    } | {"eta": Default(eta, shear, origin)}


_GERMAN_ETA = Citation("DIN EN 1993-1-5/NA", "NDP to 5.1(2)")
_RECOMMENDED = _values(
    Citation("EN 1993-1-1", "6.1(1)"), 1.0, 1.0, Citation("EN 1993-1-5", "5.1(2)"), 1.2
)
_BRIDGE_LOADS = Citation("EN 1990", "Table A2.4(B)")
_ROAD_BRIDGE = {
    "gamma_G": Default(1.35, _BRIDGE_LOADS),
    "gamma_Q": Default(1.35, _BRIDGE_LOADS, "to be confirmed"),
}
_BRIDGE_GAMMA_M1 = Default(1.1, Citation("EN 1993-2", "6.1(1)"), "to be confirmed", is_least=True)

ANNEXES = (
    Annex(
        "recommended",
        Text("Recommended values for buildings", "Empfohlene Werte für den Hochbau"),
        _RECOMMENDED,
    ),
    Annex(
        "recommended-bridge",
        Text("Recommended values for bridges", "Empfohlene Werte für den Brückenbau"),
        _RECOMMENDED | _ROAD_BRIDGE | {"gamma_M1": _BRIDGE_GAMMA_M1},
    ),
    Annex(
        "DE-building",
        Text("DIN EN 1993-1-5/NA:2010-12, buildings", "DIN EN 1993-1-5/NA:2010-12, Hochbau"),
        _values(Citation("DIN EN 1993-1-1/NA"), 1.0, 1.1, _GERMAN_ETA, 1.2) | _GERMAN_VALUES,
        _GERMAN_RULES,
    ),
    Annex(
        "DE-bridge",
        Text("DIN EN 1993-1-5/NA:2010-12, bridges", "DIN EN 1993-1-5/NA:2010-12, Brückenbau"),
        _values(Citation("DIN EN 1993-2/NA"), 1.1, 1.1, _GERMAN_ETA, 1.0, seen=False)
        | _GERMAN_VALUES
        | _ROAD_BRIDGE,
        _GERMAN_RULES | {GERMAN_BRIDGE},
    ),
    Annex(
        "UK-building",
        Text("United Kingdom, buildings", "Vereinigtes Königreich, Hochbau"),
        _values(Citation("BS EN 1993-1-1/NA"), 1.0, 1.0, Citation("BS EN 1993-1-5/NA"), 1.0),
        frozenset({BY_PRODUCT_STANDARD}),
    ),
)
# A check's first annex is its default.
GERMAN_BRIDGE_FIRST = tuple(sorted(ANNEXES, key=lambda annex: GERMAN_BRIDGE not in annex.rules))
