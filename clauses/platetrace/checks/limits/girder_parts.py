"""The limits of what a `girder` has beside its plates: cover plates, angles, a slab, stages."""

from calctrace.sheets import Entries, Limit, Load, Ratio, Usual, usual
from platetrace.checks.limits import capacities, common, girder
from platetrace.checks.limits.common import M

_LOSS = 0.05, 30


def _on_flange(side: str) -> tuple[Limit, ...]:
    plate, angles, rivets = (f"{side}_{part}." for part in ("plate", "angles", "rivets"))
    return (
        Usual(f"f_y_{side}", *common.YIELD_STRENGTH, supersedes=True),
        Usual(plate + "b", 40, 20 * M),
        *usual(f"{plate}t {angles}t", 2, common.THICKNESS[1]),
        Ratio(plate + "b", plate + "t", 2, 500),
        *usual(f"{angles}h {angles}b {angles}g", 15, 400),
        Usual(rivets + "d", 6, 50),
        Usual(rivets + "s", 30, 1.5 * M),
        *usual(f"{plate}f_y {angles}f_y", *common.YIELD_STRENGTH),
        *usual(f"loss_{side} {plate}loss {angles}loss", *_LOSS),
    )


def _with_slab(given: Entries) -> float:
    """A slab makes the top flange as strong as need be."""
    bottom = given["b_bottom"] * given["t_bottom"]
    return capacities.bending(given) + bottom * given["h_w"] * common.F_Y / 2


LIMITS: tuple[Limit, ...] = (
    *_on_flange("top"),
    *_on_flange("bottom"),
    Usual("loss_w", *_LOSS),
    Usual("web_step.y", *common.DEPTH),
    Usual("web_step.t", 2, common.THICKNESS[1]),
    Ratio("web_step.t", "t_w", 0.25, 4),
    Usual("slab.b", 200, 40 * M),
    Usual("slab.h", 50, 1.5 * M),
    Usual("slab.haunch", 5, 1 * M),
    Usual("slab.d_s", 15, 1.5 * M),
    Usual("slab.A_s", 50, 500_000),
    Ratio("slab.A_s", "slab.b*slab.h", 0.001, 0.06),
    Usual("slab.f_ck", 12, 90),
    Usual("slab.f_sk", 200, 700),
    Usual("stage.n", 4, 40),
    Usual("stage.gamma_G", 1, 1.5),
    Load("stage.N_Ed", capacities.axial),
    Load("stage.M_Ed", _with_slab),
    Load("stage.V_Ed", capacities.web_in_shear),
    Load("stage.T_Ed", capacities.torsion),
    *girder.in_service("stage.", _with_slab),
)
