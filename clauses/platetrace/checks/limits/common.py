"""Limits that several checks share, in N and mm.

A range spans cold-formed sheet to a long bridge. Where that is more than a factor of 1000, a ratio
tells the slip.
"""

from collections.abc import Callable

from calctrace.sheets import Conflict, Entries, Limit, Load, Ratio, Usual, usual
from platetrace.checks.limits import conflicts

M, KN, KNM = 1e3, 1e3, 1e6
THICKNESS = 0.3, 250
WIDTH = 5, 40 * M
DEPTH = 30, 15 * M
PANEL_LENGTH = 30, 100 * M
SPAN = 300, 1000 * M
MEMBER_LENGTH = 100, 300 * M
# Of a stiffener, or its flange.
OUTSTAND = 3, 3 * M
BEARING = 3, 20 * M
BOW = 0.1, 300
THROAT = 1, 40
PLATE_AREA = 50, 5e6
_STIFFENER_AREA = 10, 200_000
CRITICAL_STRESS = 1, 30_000
YIELD_STRENGTH = 150, 1000
# Of a bow to its length: far beyond any tolerance.
MOST_BOW = 0.04

# A capacity is crude, so one strength serves for every steel.
F_Y, F_V = 355.0, 205.0
# Of a stress to these.
_MOST_STRESS = 2.5


def stresses(keys: str, group: str | None = "main") -> tuple[Load, ...]:
    return tuple(
        Load(key, _constant(F_V if "tau" in key else F_Y), group, _MOST_STRESS)
        for key in keys.split()
    )


def _constant(capacity: float) -> Callable[[Entries], float]:
    return lambda _: capacity


def bow(key: str, length: str) -> tuple[Limit, ...]:
    return Usual(key, *BOW), Ratio(key, length, 0, MOST_BOW)


def panel(most_slender: float = 3000) -> tuple[Limit, ...]:
    """A stiffened deck may be 30 m wide, and a narrow outstand as long as its member."""
    return (
        Usual("a", *PANEL_LENGTH),
        Usual("b", *WIDTH),
        Usual("t", *THICKNESS),
        Ratio("b", "t", 2, most_slender),
        Ratio("a", "b", 0.02, 1000),
        Ratio("a", "t", 2, 50_000),
    )


def web(length: str = "a", most_slender: float = 800) -> tuple[Limit, ...]:
    return (
        Usual("h_w", *DEPTH),
        Usual("t_w", *THICKNESS),
        Ratio("h_w", "t_w", 3, most_slender),
        *(
            limit
            for key in length.split()
            for limit in (Usual(key, *PANEL_LENGTH), Ratio(key, "h_w", 0.05, 150))
        ),
    )


def flange(b: str, t: str) -> tuple[Limit, ...]:
    """Beside a web. It may be a whole deck."""
    return (
        Usual(b, 15, WIDTH[1]),
        Usual(t, *THICKNESS),
        Ratio(b, t, 2, 3000),
        Ratio(b, "h_w", 0.02, 50),
        Ratio(t, "t_w", 0.15, 30),
    )


def profile(h: str, t: str, b_f: str, t_f: str) -> tuple[Limit, ...]:
    """A stiffener of any shape. Its other inputs stand in the scope of `b_f`."""
    own = b_f.removesuffix("b_f")
    return (
        *usual(f"{h} {b_f}", *OUTSTAND),
        *usual(f"{t} {t_f}", *THICKNESS),
        Ratio(h, t, 1.5, 200),
        Ratio(b_f, t_f, 1, 200),
        Ratio(b_f, h, 0.05, 10),
        Ratio(t_f, t, 0.2, 12),
        *usual(f"{own}b_root {own}z", *OUTSTAND),
        Usual(own + "c", 3, 200),
        Usual(own + "r", 1, 60),
        Ratio(own + "c", h, 0.05, 0.3),
        Ratio(own + "r", h, 0.01, 0.1),
        Usual(own + "A", *_STIFFENER_AREA),
        *usual(f"{own}I {own}I_p", 100, 1e11),
        Usual(own + "I_T", 1, 1e10),
        Ratio(own + "A", f"{own}z*{t}", 0.5, 40),
        Ratio(own + "I", f"{own}A*{own}z*{own}z", 0.02, 5),
        Ratio(own + "I_p", own + "I", 1, 100),
        Ratio(own + "I_T", f"{own}A*{t}*{t}", 0.05, 5000),
        Ratio(own + "I_T", own + "I_p", 2e-5, 1),
    )


def stiffeners(width: str, plate: str, scope: str = "stiffener") -> tuple[Limit, ...]:
    """On a plate with this `width` across them and the thickness `plate`."""
    own = f"{scope}."
    return (
        *profile(own + "h", own + "t", own + "b_f", own + "t_f"),
        *usual(f"{own}y {own}x {own}spacing", *WIDTH),
        Usual(own + "A_eff", *_STIFFENER_AREA),
        Usual(own + "loss", 0.05, 20),
        Usual(own + "f_y", *YIELD_STRENGTH),
        *bow(own + "w_B", "a"),
        Ratio(own + "t", plate, 0.05, 8),
        Ratio(own + "h", width, 0.002, 3),
        Ratio(own + "y", width, 0.002, 2),
        Ratio(own + "x", width, 0.002, 2),
        Ratio(own + "spacing", width, 0.002, 2),
        Ratio(own + "loss", own + "t", 0, 0.5),
        Ratio(own + "A_eff", own + "A", 0.1, 2),
    )


OF_EVERY_CHECK: tuple[Limit, ...] = (
    Usual("E", 170_000, 230_000),
    Usual("nu", 0.25, 0.35),
    # Within this range, the clause on steel warns of grades that the standard does not cover.
    *(
        Usual(key, *YIELD_STRENGTH, supersedes=True)
        for key in ("f_y", "f_yw", "f_yf", "f_yk", "f_yk_St", "sigma_F", "sigma_F_S")
    ),
    Usual("f_u", 250, 1300),
    *usual("gamma_M0 gamma_M1 gamma_M2", 1, 1.5),
    Conflict(conflicts.partial_factors),
)
