"""The limits of the checks to Obmannschreiben 2023-19, by the check's name."""

from calctrace.sheets import Conflict, Entries, Limit, Load, Ratio, Usual, usual
from platetrace.checks.limits import common, conflicts, eurocode
from platetrace.checks.limits.common import F_Y, M, stresses


def _stiffener(given: Entries) -> float:
    """Without its area, a strip of plate stands for it."""
    return (given.get("A_St_eff") or 40 * given["t"] * given["t"]) * F_Y


def _panel(given: Entries) -> float:
    return given["b"] * given["t"] * F_Y


def _transverse(given: Entries) -> float:
    return (given["h_st"] * given["t_st"] + 30 * given["t"] * given["t"]) * F_Y


def _bending(given: Entries) -> float:
    """With a radius of gyration of 1 m, as the depth is not known."""
    return given["I_eff"] / M * F_Y


LIMITS: dict[str, tuple[Limit, ...]] = {
    "measured-survey": (
        *usual("item.a item.b item.a_1 item.a_2", 50, common.WIDTH[1]),
        *usual("item.w item.w_across", *common.BOW),
        Ratio("item.w", "item.a", 0, 0.1),
        Ratio("item.w", "item.b", 0, 0.1),
        Ratio("item.a", "item.b", 0.02, 150),
        # A percentage is typed as easily as a share.
        Usual("item.utilisation", 0, 5),
    ),
    "measured-stiffener": (
        Usual("a", 200, 30 * M),
        Usual("t", *common.THICKNESS),
        *common.bow("w_B", "a"),
        *common.stiffeners("a", "t"),
        *usual("b_eff b_1 b_2", 30, 10 * M),
        *(Ratio(key, "t", 2, 500) for key in ("b_eff", "b_1", "b_2")),
        *usual("Y_u y_St_o y_St_u e_1 e_2", 0.5, M),
        Usual("A_St_eff", 300, 300_000),
        Usual("I_St_eff", 30_000, 1e10),
        Ratio("I_St_eff", "A_St_eff*y_St_u*y_St_u", 0.005, 5),
        Usual("z_o_St", 3, common.DEPTH[1]),
        Usual("A_eff", 3000, 1e7),
        Usual("I_eff", 1e8, 3e14),
        Ratio("I_eff", "A_eff*A_eff", 0.1, 2000),
        *stresses("sigma_Gk"),
        Load("N_Gk_St", _stiffener),
        Load("M_Gk", _bending, most=20),
        Load("N_Gk", lambda given: given["A_eff"] * F_Y),
        Conflict(conflicts.survey),
    ),
    "measured-transverse-stiffener": (
        *eurocode.TRANSVERSE_STIFFENER,
        *usual("a_1 a_2", *common.PANEL_LENGTH),
        Usual("t", *common.THICKNESS),
        *common.bow("w_mB", "b"),
        Ratio("b", "t", 10, 3000),
        *(Ratio(key, "b", 0.02, 150) for key in ("a_1", "a_2")),
        Ratio("A_c_eff", "b*t", 0.02, 10),
        Load("N_Ed", _panel),
        Load("N_st", _transverse),
        Load("N_Gk", _panel, "permanent"),
        Load("N_st_Gk", _transverse, "permanent"),
    ),
}
