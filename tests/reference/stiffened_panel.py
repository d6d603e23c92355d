"""The check `stiffened-panel`."""

from reference import Case, _panels, _plates, _steel, _stiffeners
from reference._cases import case_of, scoped


def expected(annex, given):
    stiffeners = dict(sorted(enumerate(given["stiffeners"], 1), key=lambda each: each[1]["y"]))
    found = _material(given)
    elastic = {name: given[name] for name in ("E", "nu") if name in given}
    sizes = given["a"], given["b"], given["t"]
    panel = _panels.Panel(*sizes, found["f_y"], given.get("psi", 1), stiffeners, **elastic)
    for number, stiffener in stiffeners.items():
        if stiffener["shape"] != "section":
            found |= scoped(f"stiffener_{number}", _stiffeners.gross_values(stiffener))
    if annex.startswith("DE"):
        stiffnesses, panel = _without_weak_stiffeners(panel, given.get("weak_stiffeners"))
        found |= stiffnesses
    if panel.stiffeners:
        found |= _panels.effective_panel(panel, given.get("sigma_cr_p"))
        found |= _panels.torsional_buckling(panel)
    else:
        found |= _unstiffened(panel)
    f_yd = panel.f_y / _steel.GAMMA_M0[annex]
    load = given.get("sigma_Ed"), given.get("N_Ed")
    found |= _plates.verification(found["A_gross"], found["A_c_eff"], panel.psi, f_yd, *load)
    is_reduced = panel.stiffeners and found["A_c_eff"] < found["A_gross"]
    if is_reduced and panel.psi != 1 and "sigma_Ed" in given:
        found |= _panels.under_gradient(panel, found, given["sigma_Ed"], f_yd)
    if given.get("area_at_stress"):
        stress = given.get("sigma_Ed") or given["N_Ed"] / found["A_gross"]
        found |= _panels.area_at_stress(panel, found, stress, _steel.GAMMA_M1[annex])
    return found


def _material(given):
    if "f_y" in given:
        return {"f_y": given["f_y"]}
    parts = given, *given["stiffeners"]
    t_max = max(part.get(name, 0) for part in parts for name in ("t", "t_f"))
    return {"t_max": t_max, "f_y": _steel.yield_strength(given["steel"], t_max)}


def _without_weak_stiffeners(panel, option):
    if option == "each":
        found = _panels.single_stiffnesses(panel)
        kept = {n: each for n, each in panel.stiffeners.items() if found[f"strip_{n}.gamma"] >= 25}
    else:
        found = _panels.panel_stiffness(panel)
        found["stiff_enough"] = found["gamma"] >= 25
        kept = panel.stiffeners if found["stiff_enough"] else {}
    return found, panel._replace(stiffeners=kept)


def _unstiffened(panel):
    length = panel.a if panel.a < panel.b else None
    found = _plates.effective_plate(panel.b, panel.t, panel.f_y, panel.psi, a=length)
    gross = _plates.compressed_width(panel.b, panel.psi) * panel.t
    return found | {"A_gross": gross, "A_c_eff": found["b_eff"] * panel.t}


def flat(y, h=170, t=13):
    return {"shape": "flat", "y": y, "h": h, "t": t}


def tee(y, h=260, t=6, b_f=230, t_f=8):
    return {"shape": "tee", "y": y, "h": h, "t": t, "b_f": b_f, "t_f": t_f}


def angle(y, h=240, t=6, b_f=115, **more):
    return {"shape": "angle", "y": y, "h": h, "t": t, "b_f": b_f} | more


def trapezoid(y, h=230, t=5, b_root=420, b_f=210):
    return {"shape": "trapezoid", "y": y, "h": h, "t": t, "b_root": b_root, "b_f": b_f}


def given_section(y, **more):
    return {"shape": "section", "y": y, "A": 2300, "I": 5.5e6, "z": 85, "t": 7} | more


def _case(name, stiffeners, annex="recommended", **changes):
    strength = {} if "steel" in changes else {"f_y": 345}
    given = {"a": 3300, "b": 2500, "t": 11, "stiffeners": stiffeners} | strength | changes
    case = case_of("stiffened-panel", given, annex)
    return Case(f"stiffened panel: {name}", case, expected(annex, given))


def _one_stiffener():
    yield _case("web in bending", [flat(520), flat(1700)], psi=-0.9, sigma_Ed=140)
    yield _case("long, several half-waves", [flat(900, 110, 10)], a=9000, psi=0.4)
    yield _case("sub-panel beyond psi = -3", [angle(380)], "DE-bridge", psi=-2.4, sigma_Ed=90)
    yield _case("short sub-panel", [tee(700)], a=950, N_Ed=2e6, area_at_stress=True)
    yield _case("thick flange", [tee(1100, t_f=42)], steel="S355", E=200_000, nu=0.28)
    yield _case("in tension", [flat(1500)], psi=-1.1, sigma_Ed=110)
    yield _case("closed, over the neutral axis", [trapezoid(1150)], psi=-1)
    yield _case("closed and wide", [trapezoid(800, b_root=640)], a=9000, psi=-0.2, sigma_Ed=100)
    yield _case("closed, loaded at the axis", [trapezoid(1150, 70)], a=9000, psi=-1, sigma_Ed=99)


def _two_stiffeners():
    unlike = [tee(600), trapezoid(1600)]
    yield _case("open and closed", unlike, a=7000, psi=0.2, sigma_Ed=120)
    yield _case("closed first", [trapezoid(550), angle(1250, t_f=7)], a=6000, psi=-0.5)
    yield _case("weak second", [tee(800), flat(1700, 90, 9)], psi=0.8)
    yield _case("out of order", [angle(1800), flat(700)], psi=0.3)
    yield _case("short, with a given critical stress", unlike, a=600, sigma_cr_p=9000)
    sections = [given_section(700, A_eff=2100, b_root=240), given_section(1750, I_T=6e4, I_p=2.4e7)]
    yield _case("given by section values", sections, sigma_cr_p=410)
    flats = [flat(650), flat(1500)]
    yield _case(
        "area at stress", flats, "DE-building", a=5000, psi=0.1, sigma_Ed=290, area_at_stress=True
    )
    overloaded = {"psi": 0.7, "sigma_Ed": 300, "area_at_stress": True}
    yield _case("area at stress, below its cap", flats, "DE-building", a=5000, **overloaded)


def _orthotropic():
    flats = [flat(y, 120, 12) for y in (500, 1000, 1500, 2000)]
    yield _case("orthotropic", flats, psi=0.6)
    yield _case("orthotropic, long", flats, a=12_000, N_Ed=2.5e6)
    troughs = [trapezoid(y) for y in (900, 1800, 2700)]
    yield _case("orthotropic, closed", troughs, "DE-bridge", a=8000, b=3600, sigma_Ed=150)


def _german_limit():
    yield _case("all too weak", [flat(1250, 70, 8)], "DE-building", sigma_Ed=50)
    yield _case("all too weak, short", [flat(1250, 70, 8)], "DE-building", a=1400, psi=-0.2)
    close = [flat(110), trapezoid(520, b_root=250, b_f=130), flat(850, 60, 8)]
    yield _case("one too weak", close, "DE-building", weak_stiffeners="each", psi=0.5)
    apart = [flat(600, 60, 8), trapezoid(1400), angle(2420)]
    yield _case("first too weak", apart, "DE-building", weak_stiffeners="each")


def _shifted(name, stiffeners, psi=1, annex="recommended"):
    case = _case(f"shift of the centroid, {name}", stiffeners, annex, psi=psi, sigma_Ed=110)
    found, f_yd = case.expected, 345 / _steel.GAMMA_M0[annex]
    panel = _panels.Panel(3300, 2500, 11, 345, psi, dict(enumerate(stiffeners, 1)))
    shifted = _panels.with_shifted_centroid(panel, found["rho_c"], found["eta_1"], 110, f_yd)
    return case._replace(expected=found | shifted)


def _unsymmetric():
    yield _shifted("wide sub-panel last", [flat(500)])
    yield _shifted("wide sub-panel first", [tee(1500), trapezoid(2050)], annex="DE-bridge")
    yield _shifted("gradient, wide sub-panel last", [trapezoid(520)], psi=0.9)
    yield _shifted("gradient, wide sub-panel first", [angle(1900)], psi=0.4)


def cases():
    yield from _unsymmetric()
    yield from _one_stiffener()
    yield from _two_stiffeners()
    yield from _orthotropic()
    yield from _german_limit()
