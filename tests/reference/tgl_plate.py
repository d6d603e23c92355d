"""The check `tgl-plate`."""

from reference import Case, _tgl, _tgl_factors, _tgl_plates

TABLE_7 = {"both-held": 250, "sheeting": 500, "stiffened-edge": 90, "lip": 60, "free-edge": 30}
SOLVER = 1e-3


def expected(given):
    b, t, found = given["b"], given["t"], {"mu": 0.3}
    if "welds" in given:
        is_flat = given["w_0"] <= b / 250
        found |= {"is_flat": is_flat} | ({} if is_flat else {"is_covered": given["w_0"] <= b / 175})
        given = given | {"curve": _tgl.shifted("b", (given["welds"] == "middle") + (not is_flat))}
    found |= _tgl_plates.field(given) | {"n": _tgl_plates.TABLE_6[given["curve"]]}
    found |= _tgl_plates.strength(given)
    found["utilisation"] = max(found["utilisation"], found["eta_zul"])
    if given.get("psi", 1) < -1:
        found["b_i"] = 2 * b * given["sigma_z"] / (given["sigma_z"] * (1 - given["psi"]))
        found["alpha_i"] = given["a"] / found["b_i"]
    if given.get("minus_tolerance", True):
        found["t_red"] = _tgl_plates.reduced_thickness(t)
    if given.get("post_critical") and "sigma_z" in given:
        found["b_m"] = found["z.phi_B"] * b
    if -1 < given.get("psi", 1) < 0 and "k_sigma" not in given:
        found["k_0"] = _tgl_plates.k_sigma(found["alpha"], 0)
        found["k_b"] = _tgl_plates.k_sigma(found["alpha"], -1)
    edges = given.get("edges", "free-edge" if "support" in given else "both-held")
    return found | ({"is_within_table_7": b / t <= TABLE_7[edges]} if "nu_z" in found else {})


def _case(name, solved=None, **changes):
    """`solved` holds the factors that the program must find by itself."""
    curve = {} if "welds" in changes else {"curve": "b"}
    given = {"a": 2300, "b": 1300, "t": 11, "steel": "S 52/36"} | curve | changes
    found = expected(given | (solved or {}))
    case = Case(f"tgl-plate: {name}", _tgl.tgl_case("tgl-plate", given), found)
    return case._replace(tolerance=SOLVER) if solved else case


def _one_stress():
    yield _case("thin sheeting", t=3, sigma_z=2, curve="a", edges="sheeting", load_case="HZ")
    yield _case("short", a=800, t=7, sigma_z=20, psi=0.4, load_case="S", edges="stiffened-edge")
    yield _case("stocky", t=42, sigma_z=200, psi=0, welds="middle", w_0=5, edges="lip")
    yield _case("changing sign", t=16, sigma_z=120, psi=-0.6, welds="middle", w_0=7)
    yield _case("changing sign, short", a=700, t=8, sigma_z=70, psi=-0.3, welds="edge", w_0=6)
    yield _case("beyond bending", t=5, sigma_z=30, psi=-1.6, welds="edge", w_0=5, load_case="HZ")
    yield _case("beyond bending, short", a=400, t=6, sigma_z=50, psi=-2.5)
    yield _case("the edge in tension governs", t=20, sigma_z=90, psi=-3)
    yield _case("post-critical", sigma_z=60, phi=0.83, post_critical=True, minus_tolerance=False)
    yield _case("no reserve across", sigma_y=14, k_y=3.1, post_critical=True)
    yield _case("shear, short", a=900, t=14, tau=-90, load_case="S")
    yield _case("tension field", t=7, tau=40, post_critical=True, Delta_tau=35, load_case="HZ")


def _several_stresses():
    z, y, tau = {"sigma_z": 70, "psi": -0.4}, {"sigma_y": 14, "k_y": 3.1}, {"tau": 33}
    for name, stresses in {
        "z and shear": z | tau,
        "z and y": z | y | {"F_ratio": 0.3},
        "y and shear": y | tau | {"F_ratio": 0.6, "load_case": "HZ"},
        "all three": z | y | tau | {"F_ratio": 0.2, "load_case": "S"},
    }.items():
        yield _case(name, **stresses)
        yield _case(f"{name}, by (25)", **stresses, interaction="25")
        yield _case(f"{name}, post-critical", **stresses, post_critical=True)
    yield _case("stocky, z and shear", t=22, sigma_z=150, psi=0.5, tau=70)
    yield _case("tension with shear", t=22, sigma_z=-210, tau=80)
    yield _case("tension with σ_y", t=30, sigma_z=-200, **y | {"sigma_y": 70})
    for interaction in "24", "25":
        beyond = {"sigma_z": 40, "psi": -2.4, "interaction": interaction}
        yield _case(f"beyond bending with shear, by ({interaction})", **beyond, **tau)


def _from_the_solver():
    free = {"k_sigma": _tgl_factors.outstand(4)}
    yield _case("outstand", free, a=1000, b=250, sigma_z=90, support="outstand-free-edge")
    # At α = 0.95 the garland of a clamped plate has a peak of about 8, its envelope 6.97.
    clamped = _tgl_factors.envelope(_tgl_factors.clamped, 0.95)
    mean = {"k_sigma": (clamped + _tgl_plates.k_sigma(0.95, 1)) / 2}
    yield _case("restrained, on the envelope", mean, a=1235, sigma_z=40, restrained=True)
    # Between equal loads on both edges the plate takes one half-wave each way.
    yield _case("uniform σ_y", {"k_y": (1 + (1300 / 2300) ** 2) ** 2}, sigma_y=9)


def cases():
    yield from _one_stress()
    yield from _several_stresses()
    yield from _from_the_solver()
