"""The limits of the checks to TGL 13503, by the check's name."""

from collections.abc import Callable

from calctrace.sheets import Entries, Limit, Load, Ratio, Usual, usual
from platetrace.checks.limits import common
from platetrace.checks.limits.common import F_Y, KN, KNM, M, stresses

_AREA = 100, 500_000
_GYRATION = 2, 2 * M
_MODULUS = 500, 3e8


def _yielding(key: str) -> Callable[[Entries], float]:
    """Of an area or a modulus."""
    return lambda given: given[key] * F_Y


def _strut(length: str, gyration: str) -> tuple[Limit, ...]:
    return (
        Usual(length, *common.MEMBER_LENGTH),
        Usual(gyration, *_GYRATION),
        Ratio(length, gyration, 2, 600),
    )


def _moduli(keys: str, gyration: str) -> tuple[Limit, ...]:
    return (
        *usual(keys, *_MODULUS),
        *(Ratio(key, f"A*{gyration}", 0.1, 5) for key in keys.split()),
    )


def _ideal_moment(modulus: str) -> tuple[Limit, ...]:
    return Usual("M_ki", 0.1 * KNM, 1e7 * KNM), Load(
        "M_ki", _yielding(modulus), "ideal moment", 300
    )


_PLATE = (
    *common.bow("w_0", "b"),
    Usual("c", *common.BEARING),
    *stresses("sigma_z sigma_y tau"),
    *stresses("Delta_tau", "post-critical"),
)
_MEMBER = (
    Usual("A", *_AREA),
    Usual("t_m", *common.THICKNESS),
    Usual("N_ki", KN, 1e6 * KN),
    Load("N", _yielding("A")),
    # An ideal load lies far above the squash load if the member is stocky.
    Load("N_ki", _yielding("A"), "ideal", 300),
)

LIMITS: dict[str, tuple[Limit, ...]] = {
    "tgl-plate": (*common.panel(1500), *_PLATE),
    "tgl-stiffened-panel": (
        *common.panel(),
        *common.stiffeners("b", "t"),
        *_PLATE,
        *common.bow("e_S", "a"),
        Usual("W_q", 1000, 5e7),
        Usual("a_w", *common.THROAT),
        # A flat of 15 t by t, with its plate.
        Load("M_S", lambda given: 100 * given["t"] * given["t"] * given["t"] * F_Y, None, 40),
    ),
    "tgl-column": (
        *_MEMBER,
        *_strut("l_k", "i"),
        *_strut("l", "i"),
        Usual("I", 500, 1e12),
        Ratio("A", "i*i", 0.02, 30),
        Ratio("I", "A*A", 0.01, 100),
        Usual("e", 0.1, M),
        Usual("part.b", 5, 5 * M),
        Usual("part.t", *common.THICKNESS),
        Ratio("part.b", "part.t", 1, 500),
    ),
    "tgl-built-up": (
        *_MEMBER,
        Usual("i_1", *_GYRATION),
        Ratio("A", "i_1*i_1", 0.05, 200),
        *_strut("axis.l_k", "axis.i"),
        *_strut("axis.l_k2", "axis.i_0"),
        *usual("axis.l_1 axis.c axis.d axis.e", 30, 20 * M),
        Ratio("axis.l_1", "i_1", 2, 400),
        Usual("axis.A_D", 30, 50_000),
        Ratio("axis.A_D", "A", 0.003, 2),
        Load("axis.M", lambda given: given["A"] * 10 * given["i_1"] * F_Y, None, 20),
        Load("axis.Q_a", lambda given: given["A"] / 10 * F_Y, None),
    ),
    "tgl-beam-column": (
        *_MEMBER,
        *_strut("l_kx", "i_x"),
        *_strut("l_ky", "i_y"),
        Ratio("A", "i_x*i_x", 0.02, 30),
        *_moduli("W_dx W_zx W_plx", "i_x"),
        *_moduli("W_dy W_zy W_ply", "i_y"),
        Load("M_x", _yielding("W_dx")),
        Load("M_y", _yielding("W_dy")),
        Load("M_own", _yielding("W_dx"), None),
        *_ideal_moment("W_dx"),
    ),
    "tgl-beam": (
        *_MEMBER,
        *usual("W W_pl W_z", 8000, _MODULUS[1]),
        Ratio("W_pl", "W", 0.5, 3),
        Ratio("W_z", "W", 0.15, 7),
        *_strut("l_G", "i_G"),
        *_strut("l_k", "i"),
        Usual("h_s", *common.DEPTH),
        Usual("s", *common.THICKNESS),
        Ratio("h_s", "s", 3, 800),
        Load("M", _yielding("W")),
        *_ideal_moment("W"),
    ),
    "tgl-bracing": (
        # It knows no section to judge them by.
        *usual("N sum_N sum_V", 5 * KN, 300_000 * KN),
        *usual("l b h", 300, 300 * M),
        Ratio("l", "b", 0.3, 100),
    ),
    "tgl-shell": (
        Usual("r", 10, 100 * M),
        Usual("t", *common.THICKNESS),
        Ratio("r", "t", 3, 5000),
        *usual("l l_k", *common.MEMBER_LENGTH),
        *(Ratio(key, "r", 0.02, 500) for key in ("l", "l_k")),
        Usual("b", 20, common.WIDTH[1]),
        *common.bow("w_0", "r"),
        *stresses("sigma_c sigma_b tau"),
    ),
}
