"""A slab that is partly in tension, and the legs of flange angles. Model-computed.

The depth in compression is found by bisection on the equilibrium of a strain plane.
"""

from reference import Case

STEEL = {"h_w": "280 mm", "t_w": "8 mm", "f_y": "355 MPa"}
STEEL |= {"b_top": "150 mm", "t_top": "10 mm", "b_bottom": "150 mm", "t_bottom": "10 mm"}
AREA, CENTROID, INERTIA = 5240, 150, (150 * 300**3 - 142 * 280**3) / 12
WIDTH, DEPTH, N = 2500, 250, 6.25
SLAB = {"b": f"{WIDTH} mm", "h": f"{DEPTH} mm", "f_ck": "35 MPa"}


def forces(axis, is_at_top):
    """N, and M about z = 0, for a unit gradient of stress about that neutral axis."""
    sense, depth = (1, axis + DEPTH) if is_at_top else (-1, -axis)
    concrete, place = WIDTH / N * depth**2 / 2, axis - sense * 2 * depth / 3
    steel = sense * AREA * (axis - CENTROID)
    return concrete + steel, -concrete * place - steel * CENTROID + sense * INERTIA


def partly_cracked(name, force, moment):
    is_at_top, slab = moment > 0, WIDTH * DEPTH / N
    line = (AREA * CENTROID - slab * DEPTH / 2) / (AREA + slab)
    about_origin = moment - force * line

    def misfit(axis):
        n, m = forces(axis, is_at_top)
        return n * about_origin - m * force

    low, high = -DEPTH, 0
    for _ in range(80):
        middle = (low + high) / 2
        low, high = (middle, high) if misfit(middle) * misfit(low) > 0 else (low, middle)
    top, bottom = (-DEPTH, low) if is_at_top else (low, 0)
    depth, gradient = bottom - top, about_origin / forces(low, is_at_top)[1]
    found = {"x_c": depth, "A_slab": WIDTH * depth, "I_slab": WIDTH * depth**3 / 12}
    found |= {"z_slab": (top + bottom) / 2, "z_cb" if is_at_top else "z_ct": low}
    found["sigma_bottom"] = gradient * (low - 295) * (1 if is_at_top else -1)
    stage = {"acts_on": "composite", "n": N, "M_Ed": f"{moment / 1e6} kNm"}
    stage |= {"N_Ed": f"{force / 1e3} kN"} if force else {}
    case = {"check": "girder", "input": STEEL | {"slab": SLAB, "stages": [stage]}}
    expected = {f"cracked.{key}": each for key, each in found.items()}
    return Case(f"slab partly cracked: {name}", case, expected, tolerance=1e-4)


def compact_angles():
    given = {"h_w": "800 mm", "t_w": "16 mm", "f_y": "235 MPa", "M_Ed": "3000 kNm"}
    for side in ("top", "bottom"):
        given |= {f"b_{side}": "420 mm", f"t_{side}": "20 mm"}
        given[f"{side}_angles"] = {"h": "150 mm", "b": "180 mm", "t": "12 mm", "g": "70 mm"}
        given[f"{side}_rivets"] = {"d": "20 mm", "s": "150 mm"}
    # The leg on the flange ends 8 + 180 mm from the axis, and its rivets stand at 75 mm.
    expected = {"compact.top_angles.c": 113, "compact.top_angles.part_class": 2}
    case = {"check": "girder", "input": given | {"resistance": "plastic"}}
    return Case("plastic resistance: an angle's free leg", case, expected)


def cases():
    yield partly_cracked("sagging", 0, 500e6)
    yield partly_cracked("hogging and pushed", 1500e3, -250e6)
    yield compact_angles()
