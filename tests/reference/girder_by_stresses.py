"""`girder` by reduced stresses: each plate's stresses from statics, then section 10 on it."""

from math import pi, sqrt

from reference import Case, _plates, _steel, reduced_stress
from reference._cases import scoped
from reference._plates import FREE_EDGE
from reference._typed import typed_case

I_GIRDER = {"h_w": 1600, "t_w": 12, "a": 3200, "f_y": 355, "method": "reduced-stress"}
I_GIRDER |= {"b_top": 520, "t_top": 18, "b_bottom": 600, "t_bottom": 30}
BOX = I_GIRDER | {"section": "box", "b_top": 1412, "b_bottom": 1412, "t_top": 22}
WEAK = {"shape": "flat", "h": 60, "t": 8}
OF_A_PANEL = "alpha_ult_k", "alpha_cr", "rho_x", "chi_w", "utilisation_10_4", "utilisation_10_5"


def _case(name, given, expected, annex="recommended"):
    case = typed_case("girder", given, annex)
    case["input"] |= {"T_Ed": f"{given['T_Ed']} Nmm"} if "T_Ed" in given else {}
    return Case(f"girder by reduced stresses: {name}", case, expected)


def _section(given, more=()):
    """Area, centroid and I of the plates, and of `more` as (area, level, own I)."""
    top, h_w, bottom = given["t_top"], given["h_w"], given["t_bottom"]
    webs = given["t_w"] * (2 if "section" in given else 1)
    plates = (given["b_top"], 0, top), (webs, top, h_w), (given["b_bottom"], top + h_w, bottom)
    parts = [*((b * d, z + d / 2, b * d**3 / 12) for b, z, d in plates), *more]
    area = sum(each[0] for each in parts)
    centroid = sum(A * z for A, z, _ in parts) / area
    return area, centroid, sum(own + A * (z - centroid) ** 2 for A, z, own in parts)


def _stress(given, z, more=()):
    area, centroid, inertia = _section(given, more)
    return given.get("N_Ed", 0) / area + given["M_Ed"] * (centroid - z) / inertia


def _panel(given, b, t, sigma_x, psi, tau):
    field = {"a": given["a"], "b": b, "t": t, "f_y": 355, "sigma_x": sigma_x, "psi": psi}
    found = reduced_stress.expected("recommended", field | {"tau": tau})
    return {name: found[name] for name in OF_A_PANEL}


def _single(stress, b, t, support=FREE_EDGE):
    slenderness = _plates.slenderness(b, t, 355, _plates.buckling_factor(1, support))
    return stress / (_plates.reduction(slenderness, 1, support) * 355)


def _i_girder():
    given = I_GIRDER | {"M_Ed": 2.5e9, "N_Ed": 4e5, "V_Ed": -7e5}
    top, first, last, bottom = (_stress(given, z) for z in (9, 18, 1618, 1633))
    tau = 7e5 / (1600 * 12)
    expected = scoped("web", _panel(given, 1600, 12, first, last / first, tau))
    expected |= {"sigma_top": top, "sigma_bottom": bottom, "web.mean.tau": tau}
    expected["web.yield_1.eta_v"] = sqrt(first**2 + 3 * tau**2) / 355
    expected["top.outstand.eta_p"] = _single(top, 254, 18)
    expected |= {"flange_yield.bottom.eta_v": -bottom / 355, "flange_yield.eta_v": top / 355}
    yield _case("an I-section", given, expected)

    given = I_GIRDER | {"M_Ed": 2.5e9, "top_plates": [{"b": 640, "t": 10}]}
    cover = [(6400, -5, 6400 * 100 / 12)]
    in_cover = _stress(given, -5, cover)
    found = [_single(in_cover, 520, 10, _plates.INTERNAL), _single(in_cover, 60, 10)]
    found.append(_single(_stress(given, 9, cover), 254, 18))
    names = "top.plate_1.inner.eta_p", "top.plate_1.outstand.eta_p", "top.outstand.eta_p"
    yield _case(
        "a cover plate", given, dict(zip(names, found, strict=True)) | {"top.eta_p": max(found)}
    )


def _box():
    given = BOX | {"M_Ed": 6e9, "V_Ed": 1.5e6, "T_Ed": 4e8, "M_z_Ed": 5e8}
    _, centroid, inertia = _section(given)
    upright = (22 + 30) * 1412**3 / 12 + 2 * 1600 * 12 * 700**2
    at_web, at_tip = (5e8 * each / upright for each in (700, 706))
    flow = 4e8 / (2 * 1400 * 1626)
    tau = (1.5e6 / 3200 + flow) / 12
    peak = 1.5e6 * 700 * (centroid - 11) / inertia + flow / 22
    top, first, last = (_stress(given, z) for z in (11, 22, 1622))
    web = _panel(given, 1600, 12, first + at_web, (last + at_web) / (first + at_web), tau)
    flange = _panel(given, 1388, 22, top + at_web, 1, (peak + flow / 22) / 2)
    expected = scoped("web", web) | scoped("top.panel", flange)
    expected |= {"web.mean.tau": tau, "top.shear.tau_max": peak}
    expected |= {"weak_axis.web_edge.sigma_M_z": at_web, "web.top.sigma_x_z": first + at_web}
    expected["other_web.bottom.sigma_x_z"] = last - at_web
    expected["flange_yield.top.eta_v"] = sqrt((top + at_tip) ** 2 + 3 * peak**2) / 355
    yield _case("a box under every force", given, expected)


def _neglected():
    given = BOX | {"M_Ed": 1e9, "N_Ed": 9e6, "stiffeners": [WEAK | {"y": 500}]}
    given |= {f"{side}_stiffeners": [WEAK | {"y": 700}] for side in ("top", "bottom")}
    area, centroid, _ = _section(given)
    expected = {"counted.A": area, "counted.z": centroid, "counted.stiffener_1.A": -960}
    expected |= {"counted.top_stiffener_1.A": -480, "counted.top_stiffener_1.z": 52}
    expected["counted.bottom_stiffener_1.z"] = 1592
    yield _case("weak stiffeners", given, expected, "DE-building")


def _loaded():
    given = I_GIRDER | {"M_Ed": 1e9, "M_Ed_2": 0, "V_Ed": 1e5, "F_Ed": 5e5, "s_s": 200}
    expected = {"web.load.s_top": 236, "web.sigma_z_top": 5e5 / (236 * 12), "web.x": 0}
    expected |= {"web.tau_F": 1.5e5 / 19200, "web.section.sigma_top": _stress(given, 18)}
    yield _case("a transverse load", given, expected)
    yield _case("a load on both flanges", given | {"load_type": "b"}, {"web.tau_F": 0})


def _wing():
    """Each rib is a strut with half the plate to the web, and all of the free strip."""
    for name, h, t in ("strong", 200, 20), ("slight", 50, 8):
        ribs = [{"shape": "flat", "y": y, "h": h, "t": t} for y in (-400, 400)]
        given = I_GIRDER | {"b_top": 1000, "top_stiffeners": ribs, "M_Ed": 3e9}
        plate = 18 * ((394 - t / 2) / 2 + t / 2 + 100)
        area, lever = plate + h * t, h / 2 + 9
        inertia = t * h**3 / 12 + plate * 18**2 / 12 + plate * h * t / area * lever**2
        critical = pi**2 * 210000 * inertia / (area * 3200**2)
        eccentricity = lever * max(plate, h * t) / area
        imperfection = 0.49 + 0.09 * eccentricity / sqrt(inertia / area)
        factor = _steel.column_curve(sqrt(355 / critical), imperfection)["chi_c"]
        expected = {"top.wing.rho_c": factor}
        bare = 1 / _single(355, 494, 18)
        if bare > factor:
            factor = (factor * h * t + bare * 494 * 18) / (h * t + 494 * 18)
            expected["top.wing.rho_K"] = factor
        stress = _stress(given, 9, [(2 * h * t, 18 + h / 2, 2 * t * h**3 / 12)])
        expected["top.wing.columns.eta_p"] = stress / (factor * 355)
        yield _case(f"a wing with {name} ribs", given, expected)


def cases():
    for each in _i_girder, _box, _neglected, _loaded, _wing:
        yield from each()
