"""The limits of the checks to EN 1993-1-5, by the check's name."""

from functools import partial

from calctrace.base import Text
from calctrace.sheets import Entries, Limit, Load, Ratio, StandsIn, Usual, usual
from platetrace.checks.limits import capacities, common, girder
from platetrace.checks.limits.common import F_Y, KNM, M, stresses
from platetrace.checks.limits.rolled import also_by_name


def _squash(given: Entries) -> float:
    return given["b"] * given["t"] * F_Y


def _under_patch(side: str, given: Entries) -> float:
    return given.get(f"s_{side}", given["a"] / 4) * given["t"] * F_Y


def _stiffened_web(given: Entries) -> float:
    return 2 * given["h_w"] * given["t_w"] * F_Y


def _flange(given: Entries) -> float:
    """Without its dimensions, it is taken to be as large as the web."""
    return (given.get("b_f") * given.get("t_f") or given["h_w"] * given["t_w"]) * F_Y


def _corrugated_flange(given: Entries) -> float:
    return given["b_1"] * given["t_1"] * F_Y


def _critical(keys: str) -> tuple[StandsIn, ...]:
    """Clamped edges give a long plate 1.75 times as much, and the formulas are on the safe side."""
    return tuple(StandsIn(key, 2.5, _SAME_PANEL) for key in keys.split())


_SAME_PANEL = Text(
    "Check that it was found for this panel and these stresses, and what restrains its edges.",
    "Bitte prüfen, ob der Wert für dieses Beulfeld und diese Spannungen gilt und was die Ränder "
    "einspannt.",
)
_COMPOSITE = Text(
    "Only a composite girder may have that much. Otherwise leave it out.",
    "So viel kann nur ein Verbundträger haben. Andernfalls die Angabe weglassen.",
)
_STIFFENED = (*common.panel(), *common.stiffeners("b", "t"))
_PATCHES: tuple[Limit, ...] = (
    *usual("s_top s_bottom", 10, common.PANEL_LENGTH[1]),
    *usual("x_top x_bottom", 3, common.PANEL_LENGTH[1]),
    *(Ratio(key, "a", 0.001, 2) for key in ("s_top", "s_bottom", "x_top", "x_bottom")),
)
_PERMANENT = stresses("sigma_Gk tau_Gk", "permanent")
TRANSVERSE_STIFFENER: tuple[Limit, ...] = (
    *common.profile("h_st", "t_st", "b_f", "t_f"),
    Usual("b", 100, common.WIDTH[1]),
    Ratio("h_st", "b", 0.005, 1),
    Usual("A_c_eff", *common.PLATE_AREA),
    *usual("sigma_cr_c sigma_cr_p", *common.CRITICAL_STRESS),
    *stresses("sigma_Ed", "edge"),
)

LIMITS: dict[str, tuple[Limit, ...]] = {
    "shear-lag": (
        Usual("b_0", 20, 25 * M),
        Usual("t", *common.THICKNESS),
        Usual("y", *common.WIDTH),
        *usual("L_e L_1 L_2 L_3", *common.SPAN),
        *usual("A_sl A_c_eff", *common.PLATE_AREA),
        Ratio("b_0", "t", 1, 2000),
        *(Ratio(key, "b_0", 0.2, 2000) for key in ("L_e", "L_1", "L_2", "L_3")),
        Ratio("A_sl", "b_0*t", 0.005, 5),
        Ratio("A_c_eff", "b_0*t", 0.02, 6),
        *stresses("sigma_1"),
    ),
    "load-introduction": (
        *common.web(""),
        Usual("t_f", *common.THICKNESS),
        Ratio("t_f", "t_w", 0.15, 30),
        *usual("s_s s_st", *common.BEARING),
        Usual("z", 1, common.DEPTH[1]),
        Usual("A_st", 50, 500_000),
        Load("F_Ed", lambda given: (given["s_s"] + 50 * given["t_w"]) * given["t_w"] * F_Y),
    ),
    "plate": (
        *common.panel(1500),
        Usual("r", 300, 30_000 * M),
        Ratio("r", "t", 20, 5e6),
        Load("N_Ed", _squash),
        *stresses("sigma_Ed"),
        *stresses("sigma_com_Ed", "effective"),
        *stresses("sigma_com_Ed_ser", "service"),
    ),
    "stiffened-panel": (
        *_STIFFENED,
        Usual("sigma_cr_p", *common.CRITICAL_STRESS),
        *_critical("sigma_cr_p"),
        Load("N_Ed", _squash),
        *stresses("sigma_Ed"),
        *_PERMANENT,
    ),
    "shear": also_by_name(
        *common.web(),
        *common.flange("b_f", "t_f"),
        *common.stiffeners("h_w", "t_w"),
        *common.stiffeners("a", "t_w", "transverse_stiffener"),
        Usual("A_f2", *common.PLATE_AREA),
        Ratio("A_f2", "h_w*t_w", 0.02, 100),
        Usual("M_f_Rd", KNM, 3e6 * KNM),
        StandsIn("M_f_Rd", 1.1, _COMPOSITE),
        Load("V_Ed", capacities.web_in_shear),
        Load("M_f_Rd", lambda given: _flange(given) * given["h_w"], "resistance", 30),
        Load("M_Ed", lambda given: (_flange(given) + _stiffened_web(given)) * given["h_w"], None),
        Load("N_Ed", lambda given: 2 * _flange(given) + _stiffened_web(given), None),
        *_PERMANENT,
    ),
    "patch-load": also_by_name(
        *common.web(),
        *common.flange("b_f", "t_f"),
        *common.stiffeners("h_w", "t_w"),
        *usual("s_s c", *common.BEARING),
        Ratio("s_s", "h_w", 0.002, 10),
        Load("F_Ed", capacities.web_under_patch),
    ),
    "girder": girder.LIMITS,
    "stiffener": (
        *common.web("a_1 a_2", 3000),
        *TRANSVERSE_STIFFENER,
        Ratio("t_st", "t_w", 0.15, 20),
        Ratio("b", "h_w", 0.3, 5),
        Usual("l_cr", *common.DEPTH),
        Ratio("l_cr", "h_w", 0.2, 5),
        *usual("overhang x_joint b_0 e", *common.BEARING),
        *usual("cope l_cutout h_cutout", *common.OUTSTAND),
        Usual("t_min", *common.THICKNESS),
        Usual("W_post", 3000, 1e8),
        Usual("sigma_x_Rd", 10, 1000),
        Ratio("A_c_eff", "h_w*t_w", 0.02, 10),
        Load("N_Ed", _stiffened_web),
        Load("V_Ed", capacities.web_in_shear),
        Load("F_Ed", lambda given: _stiffened_web(given) / 2 + given["h_st"] * given["t_st"] * F_Y),
        *stresses("sigma_x_Ed", "cut-out"),
    ),
    "reduced-stress": (
        *_STIFFENED,
        *usual("sigma_cr_x sigma_cr_z tau_cr", *common.CRITICAL_STRESS),
        *_critical("sigma_cr_x sigma_cr_z tau_cr alpha_cr"),
        *stresses("sigma_x sigma_z tau sigma_x_2 tau_2"),
        Usual("step.y", *common.DEPTH),
        Usual("step.t", 2, common.THICKNESS[1]),
        Ratio("step.t", "t", 0.25, 4),
        *_PATCHES,
        *(Load(f"F_{side}", partial(_under_patch, side)) for side in ("top", "bottom")),
        *_PERMANENT,
    ),
    "corrugated-web": (
        *common.web("", 1500),
        *common.flange("b_1", "t_1"),
        *common.flange("b_2", "t_2"),
        *usual("a_1 a_2 a_3 a_4 w", *common.OUTSTAND),
        Ratio("a_3", "t_w", 2, 200),
        Load("V_Ed", capacities.web_in_shear),
        Load("M_Ed", lambda given: _corrugated_flange(given) * given["h_w"]),
        Load("M_z", lambda given: _corrugated_flange(given) * given["b_1"] / 4, None),
    ),
    "fe-assessment": (
        Usual("a", *common.PANEL_LENGTH),
        *usual("b b_sub", 20, common.WIDTH[1]),
        Usual("c", *common.OUTSTAND),
        Usual("L", *common.SPAN),
        Usual("tolerance", *common.BOW),
        Ratio("a", "b", 0.02, 150),
    ),
    "critical-stress": (
        *_STIFFENED,
        *common.stiffeners("a", "t", "transverse_stiffener"),
        *_PATCHES,
        # Its loads are only a pattern, which may be as slight as one likes.
        *stresses("sigma_x sigma_z tau", None),
        *(Load(key, _squash, None) for key in ("F_top", "F_bottom")),
    ),
    "nonlinear-panel": (*_STIFFENED, *stresses("sigma_x tau"), *_PERMANENT),
    "compare": (*_STIFFENED, *common.bow("w_0", "b"), *stresses("sigma_k tau_k")),
}
