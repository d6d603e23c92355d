"""Random cases of the TGL checks in N and mm, and the factor on their loads at which they fail."""

import math
import random

import platetrace
from reference._tgl import tgl_case

LOADS = {"sigma_z", "sigma_y", "tau", "M_S", "sigma_c", "sigma_b", "N", "M", "M_x", "M_y", "M_own"}
LOADS |= {"Q_a", "sum_N", "sum_V"}


def _some(rng, chance=0.5, **inputs):
    return inputs if rng.random() < chance else {}


def _spread(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def _steel(rng):
    return {"sigma_F": rng.uniform(240, 440), "load_case": rng.choice(["H", "HZ", "S"])}


def _field(rng, width):
    """The stresses and the curve of a plate whose narrowest part has this width."""
    psi = rng.choice([1, 1, rng.uniform(-1, 1), rng.uniform(-1, 1), rng.uniform(-4, -1)])
    sign = rng.choice([1, 1, -1]) if psi == 1 else 1
    loads = _some(rng, 0.85, sigma_z=sign * rng.uniform(10, 150), psi=psi)
    loads |= _some(rng, 0.5 if loads else 1, tau=rng.uniform(5, 80))
    loads |= _some(rng, 0.25, sigma_y=rng.uniform(5, 60), F_ratio=rng.choice([1, rng.random()]))
    welds = {"welds": rng.choice(["edge", "middle"]), "w_0": rng.uniform(0, width / 180)}
    loads |= rng.choice([{"curve": rng.choice("abcd")}, welds])
    return (
        _steel(rng)
        | loads
        | _some(rng, 0.3, interaction="25")
        | _some(rng, 0.2, post_critical=True)
    )


def plate(rng):
    b = rng.uniform(400, 2400)
    given = {"a": b * _spread(rng, 0.3, 3), "b": b, "t": b / _spread(rng, 20, 200)} | _field(rng, b)
    if "sigma_y" not in given:
        given |= _some(
            rng, 0.15, support=rng.choice(["outstand-free-edge", "outstand-supported-edge"])
        )
    return given


def stiffened_panel(rng):
    b, count = rng.uniform(1200, 2800), rng.choice([1, 1, 2, 3, 4])
    h = rng.uniform(50, 200)
    shape = rng.choice([{"shape": "flat"}, {"shape": "tee", "b_f": h / 2, "t_f": h / 12}])
    places = [b * (n + rng.uniform(-0.25, 0.25)) / (count + 1) for n in range(1, count + 1)]
    given = {"a": b * _spread(rng, 0.5, 1.8), "b": b, "t": _spread(rng, 7, 24)}
    given["stiffeners"] = [shape | {"y": y, "h": h, "t": h / 12} for y in places]
    given |= _field(rng, b / (count + 1) / 2) | _some(rng, 0.3, method="column")
    given |= _some(rng, 0.3, column_slenderness="l/i") | _some(rng, 0.3, e_S=_spread(rng, 1, 30))
    given |= _some(rng, 0.25, M_S=_spread(rng, 1e5, 5e6)) | _some(
        rng, 0.2, W_q=_spread(rng, 3e4, 3e5)
    )
    return given | _some(rng, 0.25, sigma_F_S=rng.uniform(190, 240))


def column(rng):
    given = {"A": 8000, "i": rng.uniform(30, 120), "l_k": _spread(rng, 300, 8000), "N": 5e5}
    welded = {"section": "unfavourable", "residual_stresses": "high", "t_m": rng.uniform(25, 55)}
    given |= rng.choice([{"curve": rng.choice("abcd")}, welded])
    return given | _steel(rng) | _some(rng, N_ki=_spread(rng, 5e5, 2e7))


def beam_column(rng):
    given = {"A": 8000, "N": rng.uniform(1e4, 6e5), "M_x": rng.uniform(1e6, 8e7), "W_dx": 6e5}
    given |= {"i_x": 90, "l_kx": _spread(rng, 500, 12000), "curve": rng.choice("abcd")}
    given |= _some(rng, W_zx=rng.uniform(2.5e5, 8e5)) | _some(rng, 0.3, M_own=rng.uniform(1e6, 9e6))
    given |= _some(rng, W_plx=min(6e5, given.get("W_zx", 6e5)) * rng.uniform(1.05, 1.7))
    if rng.random() < 0.7:
        given |= {"i_y": 50, "l_ky": _spread(rng, 500, 7000), "curve_y": rng.choice("abcd")}
        given |= _some(rng, 0.7, M_y=rng.uniform(1e6, 1e7), W_dy=2e5)
        given |= _some(rng, N_ki=_spread(rng, 8e5, 8e6))
    given |= _steel(rng) | {"delta_M": rng.uniform(-0.4, 0.3)}
    lateral = {"M_ki": _spread(rng, 1e8, 5e9), "curve_M": rng.choice("abcd")}
    return given | _some(rng, 0.5 * ("i_y" in given), **lateral)


def beam(rng):
    given = {
        "W": 1e6,
        "M": 1e8,
        "M_ki": _spread(rng, 1e8, 2e10),
        "formula": rng.choice(["16a", "16b"]),
    }
    welded = {"fabrication": "welded", "h_s": rng.uniform(1000, 2200), "s": 8}
    given |= rng.choice([{"curve": rng.choice("abcd")}, welded]) | _some(
        rng, 0.3, W_z=rng.uniform(4e5, 1.3e6)
    )
    given |= _some(
        rng, W_pl=min(1e6, given.get("W_z", 1e6)) * rng.uniform(0.8 + 0.25 * ("W_z" in given), 1.5)
    )
    bar = {"A": 8000, "i": 50, "l_k": _spread(rng, 300, 6000), "column_curve": "b"}
    return given | _steel(rng) | _some(rng, N=rng.uniform(1e5, 1e6), n=rng.uniform(1, 2.5), **bar)


def built_up(rng):
    solid = {"kind": "material", "i": 80, "l_k": _spread(rng, 1500, 9000)}
    laced = {"kind": "lacing", "i": 150, "l_k": _spread(rng, 2000, 16000), "m": 2, "z": 2}
    laced |= {"l_1": rng.uniform(500, 1600), "A_D": 300, "c": 400, "e": 295}
    laced |= _some(rng, 0.7, M=rng.uniform(1e6, 4e7))
    given = {"A": 6400, "i_1": 21, "N": 4e5, "curve": rng.choice("abcd"), "axes": [solid, laced]}
    return given | _steel(rng)


def shell(rng):
    r = rng.uniform(300, 2000)
    t = r / _spread(rng, 15, 400)
    given = {"r": r, "t": t, "l": r * rng.uniform(1.5, 8)}
    given |= {"tube": rng.choice(["rolled", "seam-welded"]), "w_0": t * rng.uniform(0, 1.9)}
    loads = _some(rng, 0.7, sigma_c=rng.uniform(5, 90)) | _some(rng, sigma_b=rng.uniform(5, 90))
    given |= loads | _some(rng, 0.5 if loads else 1, tau=rng.uniform(5, 50))
    given |= _some(rng, l_k=r * rng.uniform(5, 100), column_curve="b")
    return given | _steel(rng) | _some(rng, 0.25, b=r * rng.uniform(0.1, 1), plate_curve="b")


def bracing(rng):
    sizes = {"l": rng.uniform(1e4, 4e4), "b": rng.uniform(3e3, 8e3), "h": rng.uniform(4e3, 2e4)}
    return sizes | {name: rng.uniform(1e5, 5e6) for name in ("N", "sum_N", "sum_V")}


MAKERS = {
    f"tgl-{each.__name__.replace('_', '-')}": each
    for each in (plate, stiffened_panel, column, beam_column, beam, built_up, shell, bracing)
}


def case(check, seed):
    return MAKERS[check](random.Random(f"{check} {seed}"))


def run(check, given):
    return platetrace.run(tgl_case(check, given))


def ledger(check, given):
    return run(check, given)._finished.ledger


def scaled(given, factor):
    def of(key, value):
        if isinstance(value, list):
            return [scaled(each, factor) for each in value]
        return factor * value if key in LOADS else value

    return {key: of(key, value) for key, value in given.items()}


def utilisation(check, given):
    """Without the rules of proportion, which no load changes."""
    found = [each for each in ledger(check, given).verifications if not each.is_proportion]
    # Beyond the ideal load a sheet gives the share of that load, which may be just 1.
    if any(each.relation == "<" for each in found):
        return 2 * max(each.utilisation for each in found)
    return max((each.utilisation for each in found), default=0)


def failure(check, given):
    """The factor on all loads at which the utilisation reaches 1."""
    low, high, factor = 0, math.inf, 1
    for step in range(60):
        if not (used := utilisation(check, scaled(given, factor))):
            return math.inf
        if abs(used - 1) < 1e-5 or high - low < 1e-5 * low:
            break
        low, high = (factor, high) if used < 1 else (low, factor)
        factor /= used
        if not low < factor < high or (step % 2 and low and high < math.inf):
            factor = (low + high) / 2
    return factor
