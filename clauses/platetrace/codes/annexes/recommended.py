"""The values that the Eurocodes recommend."""

from calctrace.base import Citation, Text
from calctrace.sheets import Annex, Default, Origin

# Each with the note that lets an annex choose it.
RECOMMENDATIONS: dict[str, tuple[float | str, str]] = {
    "rho_lim": (0.5, "2.2(5), Note 1"),
    "ultimate": ("elastic-plastic", "3.3(1), Note 1"),
    "phi_h": (2.0, "4.3(6), Note"),
    "theta": (6.0, "9.2.1(9), Note"),
    "tolerance_share": (0.8, "C.5(2), Note 1"),
    "epsilon_limit": (0.05, "C.8(1), Note 1"),
}


def recommended(key: str) -> Default:
    value, note = RECOMMENDATIONS[key]
    return Default(value, Citation("EN 1993-1-5", note))


def partial_factors(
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


_RECOMMENDED = partial_factors(
    Citation("EN 1993-1-1", "6.1(1)"), 1.0, 1.0, Citation("EN 1993-1-5", "5.1(2)"), 1.2
)
_BRIDGE_LOADS = Citation("EN 1990", "Table A2.4(B)")
ROAD_BRIDGE = {
    "gamma_G": Default(1.35, _BRIDGE_LOADS),
    "gamma_Q": Default(1.35, _BRIDGE_LOADS, "to be confirmed"),
}
_BRIDGE_GAMMA_M1 = Default(1.1, Citation("EN 1993-2", "6.1(1)"), "to be confirmed", is_least=True)

BUILDINGS = Annex(
    "recommended",
    Text("Recommended values for buildings", "Empfohlene Werte für den Hochbau"),
    _RECOMMENDED,
)
BRIDGES = Annex(
    "recommended-bridge",
    Text("Recommended values for bridges", "Empfohlene Werte für den Brückenbau"),
    _RECOMMENDED | ROAD_BRIDGE | {"gamma_M1": _BRIDGE_GAMMA_M1},
)
