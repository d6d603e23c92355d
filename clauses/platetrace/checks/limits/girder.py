"""The limits of `girder`."""

from collections.abc import Callable

from calctrace.sheets import Conflict, Entries, Limit, Load, Ratio, Usual, usual
from platetrace.checks.limits import capacities, common, conflicts, location
from platetrace.checks.limits.common import M
from platetrace.checks.service import waiver


def in_service(scope: str, bending: Callable[[Entries], float]) -> tuple[Load, ...]:
    """The forces of both combinations, of the girder or of a stage."""
    of = {
        "M": bending,
        "N": capacities.axial,
        "V": capacities.web_in_shear,
        "T": capacities.torsion,
    }
    return tuple(
        Load(f"{scope}{letter}_{ending}", capacity, ending)
        for ending in ("freq", "char")
        for letter, capacity in of.items()
    )


LIMITS: tuple[Limit, ...] = (
    *common.web(),
    *common.flange("b_top", "t_top"),
    *common.flange("b_bottom", "t_bottom"),
    *usual("s_top s_bottom", 30, common.WIDTH[1]),
    Usual("a_w", *common.THROAT),
    *common.stiffeners("h_w", "t_w"),
    *common.stiffeners("b_top", "t_top", "top_stiffener"),
    *common.stiffeners("b_bottom", "t_bottom", "bottom_stiffener"),
    Usual("r", 500, 30_000 * M),
    Ratio("r", "h_w", 2, 100_000),
    Usual("L_e", *common.SPAN),
    Ratio("L_e", "h_w", 0.5, 500),
    *usual("s_s c", *common.BEARING),
    Ratio("s_s", "h_w", 0.002, 10),
    Load("N_Ed", capacities.axial),
    Load("M_Ed", capacities.bending),
    Load("M_z_Ed", capacities.sideways),
    Load("V_Ed", capacities.web_in_shear),
    Load("T_Ed", capacities.torsion),
    Load("F_Ed", capacities.web_under_patch),
    Load("M_Ed_2", capacities.bending, None),
    Load("M_Ed_ser", capacities.bending, "service"),
    Load("M_Gk", capacities.bending, "permanent"),
    Load("N_Gk", capacities.axial, "permanent"),
    *in_service("", capacities.bending),
    *waiver.LIMITS,
    Conflict(location.contradiction),
    Conflict(conflicts.service_signs),
    Conflict(conflicts.service_order),
)
