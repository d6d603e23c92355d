"""Webs whose thickness steps. Model-computed, from slices of 1 mm."""

import itertools

from reference import Case, _plates

GIRDER = {"h_w": 2000, "t_w": 10, "b_top": 400, "t_top": 30, "b_bottom": 500, "t_bottom": 30}
STEPS = ((500, 14), (1600, 18))
F_Y = 355


def thickness(y):
    return next((t for start, t in reversed(STEPS) if y > start), GIRDER["t_w"])


def slices():
    """Depth below the top and area."""
    yield from ((z + 0.5, 400) for z in range(30))
    yield from ((30.5 + y, thickness(y + 0.5)) for y in range(2000))
    yield from ((2030.5 + z, 500) for z in range(30))


def gross():
    area = sum(each for _, each in slices())
    centroid = sum(z * each for z, each in slices()) / area
    return area, centroid, sum(each * ((z - centroid) ** 2 + 1 / 12) for z, each in slices())


def case(name, expected, **more):
    given = {key: f"{each} mm" for key, each in GIRDER.items()} | {"f_y": f"{F_Y} MPa"}
    given["web_steps"] = [{"y": f"{y} mm", "t": f"{t} mm"} for y, t in STEPS]
    return Case(f"stepped web: {name}", {"check": "girder", "input": given | more}, expected)


def area_between(start, end):
    edges = sorted({start, end, *(y for y, _ in STEPS if start < y < end)})
    return sum((b - a) * thickness((a + b) / 2) for a, b in itertools.pairwise(edges))


def unstiffened(sags):
    area, centroid, inertia = gross()
    compressed = centroid - 30 if sags else 2030 - centroid
    psi = 1 - 2000 / compressed
    rho = _plates.reduction(_plates.slenderness(2000, 10, F_Y, _plates.buckling_factor(psi)), psi)
    hole = 0.4 * rho * compressed, (1 - 0.6 * rho) * compressed
    lost = area_between(*(hole if sags else (2000 - hole[1], 2000 - hole[0])))
    expected = {"t_w_min": 10, "gross.A": area, "gross.z": centroid, "gross.I": inertia}
    expected |= {"web.psi": psi, "web.rho": rho, "stage_2.A": area - lost}
    expected |= {"stage_2.hole.t_m": lost / (hole[1] - hole[0]), "stage_2.hole.A": -lost}
    fibres = [hole[0] + (hole[1] - hole[0]) * (each + 0.5) / 2e5 for each in range(200_000)]
    weights = [thickness(y if sags else 2000 - y) for y in fibres]
    moment = sum(y * each for y, each in zip(fibres, weights, strict=True))
    expected["stage_2.hole.y_c"] = centre = moment / sum(weights)
    spread = sum(each * (y - centre) ** 2 for y, each in zip(fibres, weights, strict=True))
    expected["stage_2.hole.w_c"] = (12 * spread / sum(weights)) ** 0.5
    expected |= {"web_plate_1.y_a": 0, "web_plate_2.w": 1100, "web_plate_2.y_m": 1050}
    expected |= {"gross.web_plate_3.A": 400 * 8, "gross.web_plate_3.z": 1830}
    moment = "5000 kNm" if sags else "-5000 kNm"
    return case("sagging" if sags else "hogging", expected, M_Ed=moment)


def stiffened():
    """Under uniform compression, the upper sub-panel has 10 mm and the lower one 18 mm."""
    expected = {"axial.web.f_y_eq": F_Y * 1.8}
    for number, (b, t) in enumerate([(1640, 10), (340, 18)], 1):
        slenderness = _plates.slenderness(b, t, F_Y, 4)
        expected[f"axial.web.subpanel_{number}.rho"] = _plates.reduction(slenderness, 1)
    flat = {"shape": "flat", "y": "1650 mm", "h": "200 mm", "t": "20 mm"}
    return case("stiffened", expected, N_Ed="2000 kN", a="4000 mm", stiffeners=[flat])


def riveted():
    angles = {"h": "120 mm", "b": "120 mm", "t": "12 mm", "g": "65 mm"}
    expected = {"web_plate_2.y_a": 435, "gross.A": gross()[0] + 2 * 228 * 12}
    return case("riveted", expected, top_angles=angles, top_rivets={"d": "23 mm", "s": "142 mm"})


def cases():
    return [unstiffened(True), unstiffened(False), stiffened(), riveted()]
