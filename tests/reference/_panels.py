"""EN 1993-1-5 for a longitudinally stiffened panel: 4.5, Annex A and the German limit on γ."""

from math import pi, sqrt
from typing import NamedTuple

from reference import _plates, _steel, _stiffeners, _torsion
from reference._cases import scoped


class Panel(NamedTuple):
    """`stiffeners` maps each one's number to its inputs, in order from the compressed edge."""

    a: float
    b: float
    t: float
    f_y: float
    psi: float
    stiffeners: dict
    E: float = _steel.YOUNG
    nu: float = _steel.POISSON

    @property
    def elastic(self):
        return {"E": self.E, "nu": self.nu}

    def stress_at(self, y):
        """Over the stress at the more compressed edge."""
        return (1 - y / self.b) + self.psi * y / self.b


def effective_panel(panel, sigma_cr_p=None):
    """Every intermediate up to A_c,eff, under the sheet's names."""
    found, columns, edges = _local_buckling(panel)
    if not columns:
        areas = {"A_gross": edges["b_edge"] * panel.t, "A_c_eff": edges["b_edge_eff"] * panel.t}
        return found | edges | areas
    gross = sum(column["A_sl_1"] for column in columns.values())
    local = sum(column["A_sl_1_eff"] for column in columns.values())
    found |= {"A_c": gross, "A_c_eff_loc": local, "beta_A_c": local / gross}
    found |= {"sigma_cr_p": sigma_cr_p} if sigma_cr_p else _critical_stress(panel, columns)
    found["lambda_p"] = sqrt(local * panel.f_y / (gross * found["sigma_cr_p"]))
    found["rho"] = _plates.reduction(found["lambda_p"], panel.psi)
    found |= _column_buckling(panel, columns, found["rho"], found["sigma_cr_p"])
    found["A_c_eff"] = found["rho_c"] * local + edges["b_edge_eff"] * panel.t
    return found | edges | {"A_gross": gross + edges["b_edge"] * panel.t}


def area_at_stress(panel, effective, sigma_Ed, gamma_M1):
    """A.2.1(4) and (5), from the values of `effective_panel`."""
    found, total = {}, effective["b_edge_eff"] * panel.t
    strength = effective["rho_c"] * panel.f_y / gamma_M1
    for number, stiffener in in_compression(panel).items():
        stress = sigma_Ed * panel.stress_at(stiffener["y"])
        area = effective[f"column_{number}.A_sl_1_eff"]
        if stress > strength:
            area = min(area, effective[f"column_{number}.A_sl_1"] * strength / stress)
        found |= scoped(f"column_{number}", {"sigma_com_Ed": stress, "A_c_eff_loc": area})
        total += area
    return found | {"A_c_eff_A3": total}


def critical_stresses(panel, sigma_cr_p=None):
    """What section 10 takes from 4.5: σ_cr,p, and σ_cr,c and α_e of the first stiffener."""
    _, columns, _ = _local_buckling(panel)
    sigma_cr_p = sigma_cr_p or _critical_stress(panel, columns)["sigma_cr_p"]
    first = _column_buckling(panel, columns, 1, sigma_cr_p)
    return {"sigma_cr_p": sigma_cr_p} | {name: first[name] for name in ("sigma_cr_c", "alpha_e")}


def torsional_buckling(panel):
    """Of the open stiffeners in compression. Only the first of several equal ones is listed."""
    found, utilisations = {}, {}
    for number, stiffener in in_compression(panel).items():
        sizes = tuple((stiffener | {"y": None}).items())
        is_known = stiffener["shape"] != "section" or "I_T" in stiffener
        if is_known and not _stiffeners.is_closed(stiffener) and sizes not in utilisations:
            own = _torsion.buckling(stiffener, panel.a, panel.f_y, **panel.elastic)
            found |= scoped(f"stiffener_{number}", own)
            utilisations[sizes] = own["eta_T"]
    return found | ({"eta_T": max(utilisations.values())} if len(utilisations) > 1 else {})


def under_gradient(panel, effective, sigma_Ed, f_yd):
    """Sums the force that the effective parts carry, where the program takes off what is lost."""
    compressed, rho_c = in_compression(panel), effective.get("rho_c", 1)
    strips = list(_effective_strips(panel, effective))
    found = {"Q_p": _force(panel, 0, panel.b)} | _lost_plate(panel, effective, strips)
    gross = found["Q_p"]
    carried = sum((rho_c if owner else 1) * _force(panel, *faces) for owner, *faces in strips)
    for number, stiffener in compressed.items():
        area, stress = _stiffeners.section(stiffener).A, panel.stress_at(stiffener["y"])
        left = rho_c * _stiffeners.effective_values(stiffener, panel.f_y, **panel.elastic)[1]
        gross, carried = gross + stress * area, carried + stress * left
        lost = {"A_lost": area - left, "Q_lost": stress * (area - left)}
        found |= scoped(f"lost.stiffener_{number}", lost) | {"Q": gross}
    return found | {"Q_lost": gross - carried, "eta_1": sigma_Ed * gross / (carried * f_yd)}


def with_shifted_centroid(panel, rho_c, eta_1, sigma_Ed, f_yd):
    """(4.14) in the panel's plane. It adds up what is left, where the program takes off losses."""
    uniform = panel._replace(psi=1)
    local, _, _ = _local_buckling(uniform)
    gross = [(panel.b * panel.t, panel.b / 2, panel.b)]
    left = [
        ((rho_c if owner else 1) * (end - start) * panel.t, (start + end) / 2, end - start)
        for owner, start, end in _effective_strips(uniform, local)
    ]
    for each in panel.stiffeners.values():
        gross.append((_stiffeners.section(each).A, each["y"], 0))
        area = _stiffeners.effective_values(each, panel.f_y, **panel.elastic)[1]
        left.append((rho_c * area, each["y"], 0))
    (A, y_G, I_G), (A_eff, y_eff, I_eff) = _in_plane(gross), _in_plane(left)
    e_N = y_G - y_eff
    modulus = I_eff / (panel.b - y_eff if e_N >= 0 else y_eff)
    at_edge = eta_1 * (panel.psi if e_N >= 0 else 1)
    found = {"y_G": y_G, "I_G": I_G, "e_N": e_N, "W_edge": modulus, "S_lost": A_eff * e_N}
    found["I_lost"] = I_G - I_eff - A_eff * e_N**2
    for number, each in panel.stiffeners.items():
        lost, arm = gross[number][0] - left[number - 1 - len(panel.stiffeners)][0], each["y"] - y_G
        found |= scoped(f"stiffener_{number}", {"S_lost": lost * arm, "I_lost": lost * arm**2})
    for place, (start, _) in enumerate(clear_widths(panel)):
        if (hole := _hole(local, place, start)) and place in (0, len(_webs(panel))):
            first, last = (each - y_G for each in hole)
            found[f"hole_{place + 1}.I_lost"] = panel.t * (last**3 - first**3) / 3
    moment = panel.psi * sigma_Ed * A * abs(e_N)
    return scoped("shift", found) | {"eta_1_N": at_edge + moment / (modulus * f_yd)}


def _in_plane(parts):
    """Area, centroid and second moment of parts, each with its area, middle and width."""
    area = sum(A for A, _, _ in parts)
    centroid = sum(A * y for A, y, _ in parts) / area
    return area, centroid, sum(A * ((y - centroid) ** 2 + w**2 / 12) for A, y, w in parts)


def _lost_plate(panel, effective, strips):
    """A column's plate is one strip, so a hole inside it has lost 1 − ρ_c already."""
    found, owners, rho_c = {}, _owners(panel), effective.get("rho_c", 1)
    spans_hole = set()
    for place, (start, _) in enumerate(clear_widths(panel)):
        if hole := _hole(effective, place, start):
            owner = owners[place] if owners[place] == owners[place + 1] else None
            found |= _lost(panel, f"hole_{place + 1}", *hole, rho_c if owner else 1)
            spans_hole.add(owner)
    for number in in_compression(panel) if rho_c < 1 else ():
        faces = [face for owner, *both in strips if owner == number for face in both]
        if panel.stress_at(max(faces)) > 0:
            found |= _lost(panel, f"column_{number}", min(faces), max(faces), 1 - rho_c)
            if number not in spans_hole:
                del found[f"lost.column_{number}.w"]
    return found


def _force(panel, start, end):
    """Of a strip of plate, as far as it is compressed, for a unit stress at the first edge."""
    neutral_axis = _plates.compressed_width(panel.b, panel.psi)
    start, end = min(start, neutral_axis), min(end, neutral_axis)
    return panel.t * (end - start) * (panel.stress_at(start) + panel.stress_at(end)) / 2


def _lost(panel, row, start, end, share):
    strip = {"w": end - start, "y_m": (start + end) / 2, "A_lost": share * (end - start) * panel.t}
    return scoped(f"lost.{row}", strip | {"Q_lost": share * _force(panel, start, end)})


def _hole(effective, place, start):
    b_sup, b_inf, b_e1, b_e2 = (
        effective.get(f"subpanel_{place + 1}.{name}", 0)
        for name in ("b_sup", "b_inf", "b_e1", "b_e2")
    )
    first, last = start + b_e1, start + b_sup + b_inf - b_e2
    return (first, last) if last - first > 1e-6 else None


def _effective_strips(panel, effective):
    """Owner, start and end of each strip of plate that local buckling leaves."""
    owners = _owners(panel)
    for owner, (_, faces) in zip(owners[1:], _webs(panel), strict=False):
        yield owner, *faces
    for place, (start, end) in enumerate(clear_widths(panel)):
        split = start + effective.get(f"subpanel_{place + 1}.b_e1", 0)
        first, last = _hole(effective, place, start) or (split, split)
        if panel.stress_at(start) > 0:
            yield owners[place], start, first
            yield _last_owner(panel, owners, place, end), last, end


def panel_stiffness(panel):
    """γ of Annex A. First and second moments are about the plate's mid-plane."""
    parts = {number: _stiffeners.section(each) for number, each in panel.stiffeners.items()}
    found, totals = {}, dict.fromkeys(("A_sl", "S_m_sl", "I_m_sl"), 0.0)
    for number, part in parts.items():
        lever = part.z + panel.t / 2
        first, second = part.A * lever, _stiffeners.inertia_about(-panel.t / 2, part)
        found |= scoped(f"stiffener_{number}", {"z_m": lever, "S_m": first, "I_m": second})
        for name, share in zip(totals, (part.A, first, second), strict=True):
            totals[name] += share
    plate = _stiffeners.rectangle(panel.b, -panel.t, 0)
    I_sl, I_p = _stiffeners.joined(plate, *parts.values()).own_inertia, _plate_inertia(panel)
    return found | totals | {"A_p": plate.A, "I_sl": I_sl, "I_p": I_p, "gamma": I_sl / I_p}


def single_stiffnesses(panel):
    """γ of each stiffener with the plate of Figure 9.1: up to 15εt beside each web."""
    reach = 15 * _steel.epsilon(panel.f_y) * panel.t
    webs = _webs(panel)
    gaps = [end - start for start, end in clear_widths(panel)]
    shares = [gaps[0], *(gap / 2 for gap in gaps[1:-1]), gaps[-1]]
    beside = [min(reach, share) for share in shares]
    found = {"b_max": reach, "I_p": _plate_inertia(panel)}
    for number, stiffener in panel.stiffeners.items():
        own = [place for place, (owner, _) in enumerate(webs) if owner == number]
        width = sum(beside[place] + stiffener["t"] + beside[place + 1] for place in own)
        strip = _stiffeners.with_plate(stiffener, width, panel.t)
        strip |= {"b_a": beside[own[0]], "b_b": beside[own[-1] + 1]}
        if _stiffeners.is_closed(stiffener):
            strip["w_st"] = webs[own[-1]][1][1] - webs[own[0]][1][0]
        found |= scoped(f"strip_{number}", strip | {"gamma": strip["I_sl_1"] / found["I_p"]})
    return found


def _plate_inertia(panel):
    return panel.b * panel.t**3 / (12 * (1 - panel.nu**2))


def in_compression(panel):
    return {n: each for n, each in panel.stiffeners.items() if panel.stress_at(each["y"]) > 0}


def _webs(panel):
    return [(n, web) for n, each in panel.stiffeners.items() for web in _stiffeners.webs(each)]


def clear_widths(panel):
    faces = [0, *(face for _, web in _webs(panel) for face in web), panel.b]
    return list(zip(faces[::2], faces[1::2], strict=True))


def _subpanel(panel, start, end):
    found = {"y_a": start, "y_b": end}
    first, last = panel.stress_at(start), panel.stress_at(end)
    if panel.psi != 1:
        found |= {"psi_a": first, "psi_b": last}
    if first <= 0:
        return found
    psi, width = last / first, end - start
    if psi < -3:
        # Table 4.1 ends where the compression zone is a quarter of the width.
        psi, width = -3, 4 * _plates.compressed_width(width, psi)
    if panel.psi != 1:
        found["psi"] = psi
    length = panel.a if panel.a < width else None
    found |= _plates.effective_plate(width, panel.t, panel.f_y, psi, a=length, **panel.elastic)
    zone, share = _plates.compressed_width(width, psi), _plates.first_share(psi)
    return found | {"b_bar": width, "b_sup": share * zone, "b_inf": (1 - share) * zone}


def _owners(panel):
    """Of each edge and each web in turn: the number of its column, or None."""
    compressed = in_compression(panel)
    return [None, *(number if number in compressed else None for number, _ in _webs(panel)), None]


def _last_owner(panel, owners, place, end):
    """The part next to the neutral axis is an edge part, except inside a closed stiffener."""
    is_enclosed = owners[place] == owners[place + 1]
    return owners[place + 1] if is_enclosed or panel.stress_at(end) >= 0 else None


def _local_buckling(panel):
    """Hands each end of each sub-panel to the stiffener that holds it, or else to the edges."""
    found, compressed = {}, in_compression(panel)
    owners = _owners(panel)
    gross = dict.fromkeys(owners, 0.0)
    for number in filter(None, owners):
        gross[number] += panel.stiffeners[number]["t"]
    effective = dict(gross)
    for place, (start, end) in enumerate(clear_widths(panel)):
        subpanel = _subpanel(panel, start, end)
        found |= scoped(f"subpanel_{place + 1}", subpanel)
        if "b_eff" in subpanel:
            for owner, whole, part in (
                (owners[place], "b_sup", "b_e1"),
                (_last_owner(panel, owners, place, end), "b_inf", "b_e2"),
            ):
                gross[owner] += subpanel[whole]
                effective[owner] += subpanel[part]
    columns = {}
    for number, stiffener in panel.stiffeners.items():
        found[f"stiffener_{number}.psi_sl"] = panel.stress_at(stiffener["y"])
    for number, stiffener in compressed.items():
        own, area = _stiffeners.effective_values(stiffener, panel.f_y, **panel.elastic)
        columns[number] = _stiffeners.with_plate(stiffener, gross[number], panel.t) | {
            "b_p_eff": effective[number],
            "A_sl_1_eff": area + effective[number] * panel.t,
        }
        found |= scoped(f"stiffener_{number}", own) | scoped(f"column_{number}", columns[number])
        found["A_sl_eff"] = found.get("A_sl_eff", 0) + area
    return found, columns, {"b_edge": gross[None], "b_edge_eff": effective[None]}


def _critical_stress(panel, columns):
    if len(columns) > 2:
        return _orthotropic_plate(panel)
    struts = [
        (panel.stiffeners[number]["y"], column["A_sl_1"], column["I_sl_1"])
        for number, column in columns.items()
    ]
    if len(struts) == 1:
        mode = _on_elastic_foundation(panel, *struts[0], 0, panel.b)
        return {"sigma_cr_p": mode.pop("sigma_cr_p")} | scoped("mode_I", mode)
    (y_1, A_1, I_1), (y_2, A_2, I_2) = struts
    force_1, force_2 = A_1 * panel.stress_at(y_1), A_2 * panel.stress_at(y_2)
    y = y_1 + (y_2 - y_1) * force_2 / (force_1 + force_2)
    lumped = {"y": y, "A_sl_1": A_1 + A_2, "I_sl_1": I_1 + I_2}
    modes = {
        "I": _on_elastic_foundation(panel, *struts[0], 0, y_2) | {"B_star": y_2},
        "II": _on_elastic_foundation(panel, *struts[1], y_1, panel.b) | {"B_star": panel.b - y_1},
        "III": _on_elastic_foundation(panel, *lumped.values(), 0, panel.b) | lumped,
    }
    found = {"sigma_cr_p": min(mode["sigma_cr_p"] for mode in modes.values())}
    for name, mode in modes.items():
        found |= scoped(f"mode_{name}", mode)
    return found


def _on_elastic_foundation(panel, y, area, inertia, left, right):
    """(A.4). The spring is a strip of plate, simply supported at `left` and `right`."""
    b_1, b_2, width, t, a = y - left, right - y, right - left, panel.t, panel.a
    a_c = 4.33 * (inertia * (b_1 * b_2) ** 2 / (t**3 * width)) ** 0.25
    if a >= a_c:
        force = 1.05 * panel.E * sqrt(inertia * t**3 * width) / (b_1 * b_2)
    else:
        spring = 3 * panel.E * t**3 / (12 * (1 - panel.nu**2)) * width / (b_1 * b_2) ** 2
        force = panel.E * inertia * (pi / a) ** 2 + spring * (a / pi) ** 2
    stresses = {"sigma_cr_sl": force / area, "sigma_cr_p": force / area / panel.stress_at(y)}
    return {"b_1": b_1, "b_2": b_2, "a_c": a_c} | stresses


def _orthotropic_plate(panel):
    found = panel_stiffness(panel)
    gamma, delta, alpha = found["gamma"], found["A_sl"] / found["A_p"], panel.a / panel.b
    if alpha**4 <= gamma:
        uniform = ((1 + alpha**2) ** 2 + gamma - 1) / alpha**2
    else:
        uniform = 2 * (1 + sqrt(gamma))
    k_sigma_p = uniform / ((1 + panel.psi) / 2 * (1 + delta))
    sigma_E = _plates.euler_stress(panel.b, panel.t, **panel.elastic)
    found |= {"delta": delta, "alpha": alpha, "k_sigma_p": k_sigma_p, "sigma_E": sigma_E}
    in_range = {"mild_gradient": panel.psi >= 0.5, "long_enough": alpha >= 0.5}
    return found | in_range | {"sigma_cr_p": k_sigma_p * sigma_E}


def _column_buckling(panel, columns, rho, sigma_cr_p):
    """4.5.3 with the first stiffener, and with any other that the docs say can govern."""
    found, results = {}, {}
    for number, column in columns.items():
        stiffener = panel.stiffeners[number]
        own = pi**2 * panel.E * column["I_sl_1"] / (column["A_sl_1"] * panel.a**2)
        found[f"column_{number}.sigma_cr_sl"] = own
        at_edge = own / panel.stress_at(stiffener["y"])
        results[number] = _column_reduction(panel, stiffener, column, at_edge, rho, sigma_cr_p)
    first, *_, last = [*columns, *columns]
    weakest = min(results, key=lambda number: round(results[number]["sigma_cr_c"], 6))
    candidates = {first, weakest, last if panel.psi == 1 else first}
    return found | results[first] | {"rho_c": min(results[n]["rho_c"] for n in candidates)}


def _column_reduction(panel, stiffener, column, sigma_cr_c, rho, sigma_cr_p):
    share = column["A_sl_1_eff"] / column["A_sl_1"]
    lambda_c = sqrt(share * panel.f_y / sigma_cr_c)
    i, e = sqrt(column["I_sl_1"] / column["A_sl_1"]), max(column["e_1"], column["e_2"])
    alpha = _steel.CURVE_B if _stiffeners.is_closed(stiffener) else _steel.CURVE_C
    alpha_e = alpha + 0.09 * e / i
    curve, xi = _steel.column_curve(lambda_c, alpha_e), _plates.plate_weight(sigma_cr_p, sigma_cr_c)
    return curve | {
        "sigma_cr_c": sigma_cr_c,
        "beta_A_sl": share,
        "lambda_c": lambda_c,
        "i": i,
        "e": e,
        "alpha_imp": alpha,
        "alpha_e": alpha_e,
        "xi": xi,
        "rho_c": _plates.interpolated(rho, curve["chi_c"], xi),
    }
