"""EN 1993-1-5, 4.3 for a girder: its sections, summed from the pieces that remain effective."""

from math import hypot, inf, sqrt
from typing import NamedTuple

from reference import _panels, _plates, _steel, _stiffeners, _webs
from reference._cases import scoped
from reference._stiffeners import Part, inertia_about, joined
from reference.shear_lag import ultimate_area


class Flange(NamedTuple):
    """`s` is the distance of a box's webs, and 0 for an I-section."""

    side: str
    b: float
    t: float
    s: float
    stiffeners: list


class Girder(NamedTuple):
    """Depths run from the outer face of `first`, and so do the `y` of the web's stiffeners."""

    annex: str
    given: dict
    first: Flange
    second: Flange
    web: _webs.Web

    @property
    def flanges(self):
        return self.first, self.second

    @property
    def webs(self):
        return 2 if self.first.s else 1

    @property
    def depth(self):
        return self.first.t + self.given["h_w"] + self.second.t

    @property
    def f_yf(self):
        return self.given["f_yf"]

    @property
    def f_yd(self):
        return self.f_yf / _steel.GAMMA_M0[self.annex]

    @property
    def web_strength(self):
        """Over that of the flanges."""
        return min(1, self.web.f_y / self.f_yf)

    @property
    def weld_leg(self):
        return sqrt(2) * self.given.get("a_w", 0)

    @property
    def mid_planes(self):
        return {self.first.side: self.first.t / 2, self.second.side: self.depth - self.second.t / 2}

    def outstand(self, flange):
        return max(0, (flange.b - flange.s - self.web.t) / 2 - self.weld_leg)

    def depth_at(self, y):
        """Of a point that lies `y` along the web."""
        return self.first.t + y / self.web.h * self.given["h_w"]

    def seen_from(self, side):
        if side == self.first.side:
            return self
        stiffeners = reversed(self.web.stiffeners.items())
        turned = {number: each | {"y": self.web.h - each["y"]} for number, each in stiffeners}
        web = self.web._replace(stiffeners=turned)
        return self._replace(first=self.second, second=self.first, web=web)

    def between_webs(self, flange):
        """A box's flange, as a plate from face to face."""
        moved = (each | {"y": each["y"] - self.web.t / 2} for each in flange.stiffeners)
        width, stiffeners = flange.s - self.web.t, _webs.numbered(moved)
        return _webs.Web(self.annex, width, flange.t, self.f_yf, self.web.a, stiffeners)


class Section(NamedTuple):
    """`values` has the sheet's names. `plates` maps what is compressed to its values."""

    girder: Girder
    total: Part
    flanges: dict
    values: dict
    plates: dict


class Strip(NamedTuple):
    """A piece of the web, of which the share `kept` is effective."""

    start: float
    end: float
    kept: float = 1


def girder_of(annex, given):
    def flange(side):
        b = given[f"b_{side}"]
        s = given.get(f"s_{side}", b - given["t_w"]) if given.get("section") == "box" else 0
        return Flange(side, b, given[f"t_{side}"], s, given.get(f"{side}_stiffeners", []))

    top, bottom = flange("top"), flange("bottom")
    web = _webs.web_of(annex, given)
    web = web._replace(h=hypot(web.h, (top.s - bottom.s) / 2))
    return Girder(annex, given, top, bottom, web)


def tabulated(name, part):
    values = {"A": part.A, "z": part.z, "S": part.A * part.z, "J": inertia_about(0, part)}
    return scoped(name, values)


def summed(name, part):
    return tabulated(name, part) | {f"{name}.I": part.own_inertia}


def _row(name, part):
    return tabulated(name, part) | {f"{name}.I_0": part.own_inertia}


def _plate(girder, b, t, psi=1, support=_plates.INTERNAL, stress=None):
    """Unstiffened. A `stress` is the method of 4.4(4) or E.2, and its level over yield."""
    found = {"psi": psi}
    if psi < -3:
        b, psi = 4 * _plates.compressed_width(b, psi), -3
        found |= {"b_cut": b, "psi_cut": psi}
    a = girder.web.a if girder.web.a < inf else None
    plate = _plates.effective_plate(b, t, girder.f_yf, psi, support, a)
    factor, lambda_p = plate.get("rho_c", plate["rho"]), plate["lambda_p"]
    if stress:
        method, level = stress
        reduced = lambda_p * sqrt(min(1, level))
        if method == "annex-E":
            factor = _plates.annex_e_reduction(lambda_p, reduced, psi, support)
        else:
            factor = _plates.reduction(reduced, psi, support)
        if a:
            factor = _plates.interpolated(factor, plate["chi_c"], plate["xi"])
    found |= _plates.effective_widths(b, psi, factor, support)
    is_internal = support == _plates.INTERNAL
    limits = _steel.classification(b, t, girder.f_yf, psi, is_internal, plate["k_sigma"])
    return found | {
        "lambda_p": lambda_p,
        "A_gross": _plates.compressed_width(b, psi) * t,
        "A_c_eff": found["b_eff"] * t,
        "part_class": limits["part_class"],
    }


def _stiffened(girder, plate, psi):
    panel = _panels.Panel(plate.a, plate.h, plate.t, girder.f_yf, psi, plate.stiffeners)
    return panel, _panels.effective_panel(panel)


def _summary(panel):
    names = "A_gross", "A_c_eff", *(("rho_c", "sigma_cr_p") if "rho_c" in panel else ())
    found = {name: panel[name] for name in names}
    return found | {"part_class": 3 if panel["A_c_eff"] > panel["A_gross"] - 1e-6 else 4}


def _flange(girder, flange, buckles, lags, stress=None):
    """Its area, the lever of that from the plate's mid-plane, its values and its plates."""
    t, c = flange.t, girder.outstand(flange)
    own = [_stiffeners.section(each) for each in flange.stiffeners]
    widths = {"outside": (flange.b - flange.s) / 2, "inside": flange.s / 2}
    wings = {name: width * t for name, width in widths.items()}
    areas, plates, found = [part.A for part in own], {}, {}
    if buckles and c:
        plates["outstand"] = _plate(girder, c, t, 1, _plates.FREE_EDGE, stress)
        wings["outside"] -= (c - plates["outstand"]["b_eff"]) * t
    wings["inside"] += sum(areas) / 2
    if buckles and flange.s:
        plate = girder.between_webs(flange)
        if own:
            _, panel = _stiffened(girder, plate, 1)
            plates["panel"] = _summary(panel)
            areas = [panel["rho_c"] * panel[f"stiffener_{n}.A_eff"] for n in plate.stiffeners]
            found |= {f"panel.stiffener_{n}.y_e": e["y"] for n, e in plate.stiffeners.items()}
        else:
            plates["panel"] = _plate(girder, plate.h, t, stress=stress)
        wings["inside"] -= (plates["panel"]["A_gross"] - plates["panel"]["A_c_eff"]) / 2
    found |= {"A_out": wings["outside"]} | ({"A_in": wings["inside"]} if flange.s else {})
    shares = dict.fromkeys(wings, 1)
    for name, b_0 in widths.items():
        if lags and b_0 >= girder.given["L_e"] / 50:
            A_sl = sum(part.A for part in own) / 2 if name == "inside" else 0
            place = girder.given["L_e"], girder.given["location"]
            method = girder.given.get("ultimate", "elastic-plastic")
            area = ultimate_area(b_0, t, *place, A_sl, wings[name], method)["A_eff"]
            found |= {f"{name}.A_eff": area, f"{name}.A_sl_0": A_sl}
            shares[name] = area / wings[name]
    area = found["A_f_eff"] = 2 * sum(shares[name] * wings[name] for name in wings)
    moment = sum(A * (part.z + t / 2) for A, part in zip(areas, own, strict=True))
    lever = shares["inside"] * moment / area
    if own:
        found["e_f_eff"] = lever
    return area, lever, found if buckles or lags else {}, plates


def _strip(girder, strip, count):
    top, bottom = girder.depth_at(strip.start), girder.depth_at(strip.end)
    thickness = girder.web.t * girder.web.h / girder.given["h_w"]
    return _stiffeners.rectangle(count * strip.kept * thickness, top, bottom)


def _web_stiffeners(girder, areas):
    """Each is a point at its foot, and counts with the web's strength."""
    count, stiffeners = girder.webs * girder.web_strength, girder.web.stiffeners
    return {n: Part(count * A, girder.depth_at(stiffeners[n]["y"]), 0) for n, A in areas.items()}


def _gross_stiffeners(girder):
    carrying = girder.web.stiffeners if girder.given.get("continuous", True) else {}
    return {number: _stiffeners.section(each).A for number, each in carrying.items()}


def _plain_web(girder, psi, stress):
    web, leg = girder.web, girder.weld_leg
    plate = _plate(girder, web.h - 2 * leg, web.t, psi, stress=stress)
    start, end = leg + plate["b_e1"], leg + plate["A_gross"] / web.t - plate["b_e2"]
    if leg:
        plate |= {"y_a": leg, "b_bar": web.h - 2 * leg}
    return plate, [Strip(0, start), Strip(end, web.h)], {}, {"hole": Strip(start, end)}


def _stiffened_web(girder, psi):
    """Walks down the web. What a compressed stiffener holds keeps the share ρ_c."""
    panel, values = _stiffened(girder, girder.web, psi)
    held = {n: each for n, each in panel.stiffeners.items() if panel.stress_at(each["y"]) > 0}
    owners = {
        face: number
        for number, each in held.items()
        for foot in _stiffeners.webs(each)
        for face in foot
    }
    strips, columns, losses = [], {number: [] for number in held}, {}

    def keep(start, end, owner=None):
        strips.append(Strip(start, end, values["rho_c"] if owner else 1))
        columns.get(owner, []).extend((start, end))

    for each in panel.stiffeners.values():
        for start, end in _stiffeners.webs(each):
            keep(start, end, owners.get(start))
    for number, (start, end) in enumerate(girder.web.subpanels, 1):
        if panel.stress_at(start) <= 0:
            keep(start, end)
            continue
        zone_end = min(end, _plates.compressed_width(panel.b, psi))
        hole = Strip(
            start + values[f"subpanel_{number}.b_e1"], zone_end - values[f"subpanel_{number}.b_e2"]
        )
        keep(start, hole.start, owners.get(start))
        keep(hole.end, end, owners.get(end))
        is_enclosed = start in owners and owners[start] == owners.get(end)
        # The sheet takes a column's loss across its hole, and the rest of the hole separately.
        losses[f"hole_{number}"] = hole._replace(kept=values["rho_c"] if is_enclosed else 1)
    for number, ends in columns.items():
        losses[f"column_{number}"] = Strip(min(ends), max(ends), 1 - values["rho_c"])
    areas = {n: values["rho_c"] * values[f"stiffener_{n}.A_eff"] for n in held}
    return _summary(values) | {"psi": psi}, strips, areas, losses


def section(girder, buckling, lags=False, web_psi=None, web_count=None, stresses=None):
    """`buckling` names the compressed flanges. `web_psi` gives ψ from the web's gross section.

    `stresses` maps a flange or the web to the `stress` of a plate that is below yield.
    """
    stresses, count = stresses or {}, web_count or girder.webs
    values, plates, flanges = {}, {}, {}
    for flange, inwards in zip(girder.flanges, (1, -1), strict=True):
        side = flange.side
        area, lever, found, own = _flange(
            girder, flange, side in buckling, lags, stresses.get(side)
        )
        place = girder.mid_planes[side] + inwards * lever
        flanges[side] = Part(area, place, area * flange.t**2 / 12)
        values |= scoped(side, found) | _row(f"stage_1.{side}", flanges[side])
        del values[f"stage_1.{side}.A"]  # The row repeats the flange's own step.
        plates |= scoped(side, own)
    gross = _gross_stiffeners(girder)
    web, points = _strip(girder, Strip(0, girder.web.h), count), _web_stiffeners(girder, gross)
    total = joined(*flanges.values(), web, *points.values())
    values |= _row("stage_1.web", web) | summed("stage_1", total)
    for number, point in points.items():
        values |= tabulated(f"stage_1.stiffener_{number}", point)
    if web_psi:
        psi = web_psi(total)
        plates["web"], strips, areas, losses = (
            _stiffened_web(girder, psi)
            if girder.web.stiffeners
            else _plain_web(girder, psi, stresses.get("web"))
        )
        areas = {number: areas.get(number, area) for number, area in gross.items()}
        pieces = [_strip(girder, strip, count) for strip in strips]
        kept = joined(*flanges.values(), *pieces, *_web_stiffeners(girder, areas).values())
        if kept.A < total.A - 1e-6:
            values |= summed("stage_2", kept) | _lost_rows(girder, losses, count)
            for number in (number for number in gross if areas[number] < gross[number]):
                values[f"stage_2.stiffener_{number}.A_lost"] = gross[number] - areas[number]
        total = kept
    for name, plate in plates.items():
        values |= scoped(name, plate)
    return Section(girder, total, flanges, values, plates)


def _lost_rows(girder, losses, count):
    found = {}
    for name, strip in losses.items():
        width = strip.end - strip.start
        if width * strip.kept > 1e-6:
            row = {"y_m": strip.start + width / 2, "A_lost": strip.kept * width * girder.web.t}
            found |= scoped(f"stage_2.{name}", row)
            found |= _row(f"stage_2.{name}", _strip(girder, strip, -count))
            if name.startswith("hole") or _is_closed_column(girder, name):
                found[f"stage_2.{name}.w"] = width
    return found


def _is_closed_column(girder, name):
    return _stiffeners.is_closed(girder.web.stiffeners[int(name.removeprefix("column_"))])


def gross_section(girder):
    """A hybrid girder's stiffeners count in full here."""
    of_one_steel = girder._replace(web=girder.web._replace(f_y=girder.f_yf))
    return section(of_one_steel, ())._replace(girder=girder)


def under_axial_force(girder, buckles):
    count = girder.webs * girder.web_strength
    if buckles:
        return section(girder, ("top", "bottom"), web_psi=lambda _: 1, web_count=count)
    return section(girder, (), web_count=count)


def under_moment(girder, buckles):
    """4.4(3), with the first flange compressed."""

    def web_psi(with_gross_web):
        first, last = (with_gross_web.z - girder.depth_at(y) for y in (0, girder.web.h))
        return last / first

    buckling, lags = (girder.first.side,) if buckles else (), "L_e" in girder.given
    found = section(girder, buckling, lags, web_psi if buckles else None)
    return _with_yielded_web(found) if girder.web_strength < 1 else found


def _with_yielded_web(elastic):
    """4.3(6) a): each wedge of stress above f_yw, as the area that would carry its force."""
    girder, axis = elastic.girder, elastic.total.z
    reach = max(abs(z - axis) for z in girder.mid_planes.values())
    z_y = girder.web_strength * reach
    thickness = girder.webs * girder.web.t * girder.web.h / girder.given["h_w"]
    values, wedges = {"stage_3.z_y": z_y}, []
    for number, (y, outwards) in enumerate(((0, -1), (girder.web.h, 1)), 1):
        depth = max(0, abs(girder.depth_at(y) - axis) - z_y)
        lever = z_y + depth - depth / 3
        force = thickness * depth * (depth / reach * girder.f_yf) / 2
        wedges.append(Part(-force / (girder.f_yf * lever / reach), axis + outwards * lever, 0))
        values |= tabulated(f"stage_3.yield_{number}", wedges[-1])
        values[f"stage_3.yield_{number}.g"] = depth
    total = joined(elastic.total, *wedges)
    return elastic._replace(total=total, values=elastic.values | values | summed("stage_3", total))


def plastic_state(bent, N_Ed, z_gr):
    """Compresses the section from its first flange on, until the forces balance N_Ed.

    The moment is about the depth `z_gr`, at which N_Ed acts.
    """
    girder = bent.girder
    first, second = (bent.flanges[each.side] for each in girder.flanges)
    F_w = girder.webs * girder.web.h * girder.web.t * girder.f_yd * girder.web.f_y / girder.f_yf
    top, bottom = girder.depth_at(0), girder.depth_at(girder.web.h)
    parts = [
        (first.A * girder.f_yd, first.z, first.z),
        (F_w, top, bottom),
        (second.A * girder.f_yd, second.z, second.z),
    ]

    def blocks(front):
        """Two for each part: its compressed and its stretched share. `front` runs from 0 to 3."""
        for number, (force, start, end) in enumerate(parts):
            share = min(1, max(0, front - number))
            axis = start + share * (end - start)
            yield share * force, (start + axis) / 2
            yield (share - 1) * force, (axis + end) / 2

    low, high = 0, 3
    for _ in range(60):
        front = (low + high) / 2
        low, high = (front, high) if sum(F for F, _ in blocks(front)) < N_Ed else (low, front)
    forces = [force for force, _ in blocks(front)]
    values = {
        "alpha_pl": min(1, max(0, front - 1)),
        "N_c": sum(forces[:2]),
        "N_t": -sum(forces[4:]),
    }
    capacities = dict(zip(("F_c", "F_w", "F_t"), (part[0] for part in parts), strict=True))
    return sum(force * (z_gr - z) for force, z in blocks(front)), values, capacities
