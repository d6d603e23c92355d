"""EN 1993-2, 7.3 and 7.4 for a girder, from rectangles (width, top, bottom) summed as they are."""

from math import sqrt

from reference import Case
from reference.in_service import breathing

PLATES = {"h_w": "2000 mm", "t_w": "14 mm", "a": "3500 mm", "f_y": "355 MPa"}
PLATES |= {"b_top": "600 mm", "t_top": "30 mm", "b_bottom": "800 mm", "t_bottom": "40 mm"}
STEEL = [(600, 0, 30), (14, 30, 2030), (800, 2030, 2070)]


def section(parts):
    area = sum(b * (low - top) for b, top, low in parts)
    z = sum(b * (low**2 - top**2) / 2 for b, top, low in parts) / area
    return area, z, sum(b * ((low - z) ** 3 - (top - z) ** 3) / 3 for b, top, low in parts)


def stress(loads, level):
    """Each load is its section's rectangles, with M, V and N."""
    found = 0
    for parts, moment, _, force in loads:
        area, z, inertia = section(parts)
        found += force / area + moment * (z - level) / inertia
    return found


def flow(loads):
    """From what lies above each centroid."""
    found = 0
    for parts, _, shear, _ in loads:
        _, z, inertia = section(parts)
        above = sum(
            b * ((z - top) ** 2 - max(z - low, 0) ** 2) / 2 for b, top, low in parts if top < z
        )
        found += abs(shear) * above / inertia
    return found


def _expected(loads, faces=(0, 2070), webs=1, torque=0):
    edges = [stress(loads, level) for level in (30, 2030)]
    mean = abs(sum(each[2] for each in loads)) / (webs * 2000)
    greatest = flow(loads) / webs
    places = {
        "top": (faces[0], 30 * (3 - webs)),
        "bottom": (faces[1], 40 * (3 - webs)),
        "web_top": (30, 14),
        "web_bottom": (2030, 14),
    }
    found = {"frequent.v_V": mean, "frequent.tau": (mean + torque) / 14}
    found["frequent.breathing"] = breathing(3500, 2000, 14, edges, found["frequent.tau"])
    shares = []
    for name, (level, t) in places.items():
        tau = (greatest + torque) / t
        shares.append(sqrt(stress(loads, level) ** 2 + 3 * tau**2) / 355)
        own = {"z_i": level, "tau": tau, "eta_ser": shares[-1]}
        found |= {f"characteristic.{name}.{key}": value for key, value in own.items()}
    return found | {"characteristic.eta_ser": max(shares)}


def _forces(**given):
    units = {"M": "kNm", "T": "kNm", "V": "kN", "N": "kN"}
    return {
        f"{letter}_{ending}": f"{value * factor} {units[letter]}"
        for letter, value in given.items()
        for ending, factor in (("Ed", 1.4), ("freq", 1), ("char", 1))
    }


def _case(name, given, expected):
    return Case(
        f"girder in service: {name}", {"check": "girder", "input": PLATES | given}, expected
    )


def _plain():
    loads = [(STEEL, 6e9, 9e5, 5e5)]
    _, z, inertia = section(STEEL)
    shear = {"S_j": 14 * (2030 - z) ** 2 / 2, "S_max": flow(loads) * inertia / 9e5}
    shear["v_V"] = flow(loads)
    found = _expected(loads) | {f"characteristic.shear_1.{key}": one for key, one in shear.items()}
    yield _case("welded", _forces(M=6000, V=900, N=500), found)
    found = _expected([(STEEL, -6e9, 0, 0)]) | {"characteristic.v_V": 0}
    yield _case("hogging without shear", _forces(M=-6000), found)


def _built_up():
    plate = [{"b": "500 mm", "t": "20 mm"}]
    parts = [(500, -20, 0), *STEEL, (500, 2070, 2090)]
    given = _forces(M=8000, V=900) | {"top_plates": plate, "bottom_plates": plate}
    yield _case("cover plates", given, _expected([(parts, 8e9, 9e5, 0)], (-20, 2090)))
    parts = [*STEEL, (4, 830, 2030)]
    given = _forces(M=6000, V=900) | {"web_steps": [{"y": "800 mm", "t": "18 mm"}]}
    found = {"characteristic.shear_1.S_j": 18 * (2030 - section(parts)[1]) ** 2 / 2}
    yield _case("a stepped web", given, _expected([(parts, 6e9, 9e5, 0)]) | found)


def _box():
    beta = 1 / (1 + 6.4 * (993 / 12000) ** 2)
    width = 14 + 1986 * beta
    parts = [(width, 0, 30), (28, 30, 2030), (width, 2030, 2070)]
    given = {"section": "box", "b_top": "2000 mm", "b_bottom": "2000 mm"}
    given |= {"L_e": "12 m", "location": "sagging"} | _forces(M=15000, V=1800, T=900)
    torque = 9e8 / (2 * 1986 * 2035)
    found = {"frequent.v_T": torque, "elastic.top.inside.A_ser": beta * 993 * 30}
    found |= _expected([(parts, 15e9, 18e5, 0)], webs=2, torque=torque)
    yield _case("a box with shear lag and torque", given, found)


def _composite():
    slab = {"b": "2 m", "h": "200 mm", "f_ck": "35 MPa"}
    wet = {"acts_on": "steel"} | _forces(M=2500, V=400)
    hard = {"acts_on": "composite", "n": 6.25}
    loads = [(STEEL, 25e8, 4e5, 0), ([(320, -200, 0), *STEEL], 5e9, 6e5, 0)]
    given = {"slab": slab, "stages": [wet, hard | _forces(M=5000, V=600)]}
    yield _case("in stages", given, _expected(loads) | {"characteristic.v_V": flow(loads)})
    wet = {"acts_on": "steel"} | _forces(M=-2500)
    given = {"slab": slab, "stages": [wet, hard | _forces(M=-4000)]}
    found = {"characteristic.eta_ser": -stress([(STEEL, -65e8, 0, 0)], 0) / 355}
    yield _case("a slab that cracks, whatever its stage says", given, found)


def cases():
    for each in (_plain, _built_up, _box, _composite):
        yield from each()
