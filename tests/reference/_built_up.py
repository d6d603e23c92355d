"""The steel of any girder as fibres, by the manual's "Parts and their steel".

Depths run down from the top flange plate's upper face, whichever flange is compressed.
"""

from math import hypot, inf, sqrt

from reference import _girders, _measured, _panels, _plates, _steel, _stiffeners, _webs
from reference._cases import scoped
from reference._fibres import Fibre, Layer, band, fillet, times, values
from reference._measured import measured_case
from reference.shear_lag import ultimate_area

SIDES = "top", "bottom"
# h, b, t_w, t_f and r of the section tables.
ROLLED = {"IPE 600": (600, 220, 12, 19, 24), "HEB 300": (300, 300, 11, 19, 27)}
_PLAIN = "n", "epsilon_cs", "gamma_G"


def girder_case(given, annex):
    def typed(name, value):
        if isinstance(value, list):
            return [typed(name, each) for each in value]
        if isinstance(value, dict):
            return {key: typed(key, each) for key, each in value.items()}
        if name in ("f_ck", "f_sk"):
            return f"{value} MPa"
        return value if name in _PLAIN else measured_case("", {name: value})["input"][name]

    return {"check": "girder", "annex": annex, "input": typed("input", given)}


def flat(parts):
    return [each for fibres in parts.values() for each in fibres]


def _left(plate):
    return plate["t"] - plate.get("loss", 0)


class Steel:
    def __init__(self, annex, given):
        self.annex, self.root, self.gamma = annex, 0, _steel.GAMMA_M0[annex]
        if given.get("section") in ROLLED:
            h, b, t_w, t_f, self.root = ROLLED[given["section"]]
            sizes = {"b_top": b, "b_bottom": b, "t_top": t_f, "t_bottom": t_f}
            given = given | sizes | {"h_w": h - 2 * t_f, "t_w": t_w}
        self.given = given
        self.t = {k: given[f"t_{k}"] - given.get(f"loss_{k}", 0) for k in ("w", *SIDES)}
        self.h = self.t["top"] + given["h_w"] + self.t["bottom"]
        self.webs = 2 if "box" in given.get("section", "") else 1
        self.f_y = {s: self.strength(given[f"t_{s}"], f"f_y_{s}", "f_yf") for s in SIDES}
        self.mid = {side: self.depth(side, self.t[side] / 2) for side in SIDES}
        gauges = {side: given.get(f"{side}_angles", {}).get("g", 0) for side in SIDES}
        self.edge = {side: self.depth(side, self.t[side] + gauges[side]) for side in SIDES}
        clear = self.edge["bottom"] - self.edge["top"]
        slant = (given["s_top"] - given["s_bottom"]) / 2 if self.webs == 2 else 0
        moved = (each | {"y": each["y"] - gauges["top"]} for each in given.get("stiffeners", ()))
        f_yw, a = self.strength(given["t_w"], "f_yw"), given.get("a", inf)
        self.web = _webs.Web(
            annex, hypot(clear, slant), self.t["w"], f_yw, a, _webs.numbered(moved)
        )
        self.joint = self.root or sqrt(2) * given.get("a_w", 0)

    def strength(self, nominal, *keys, own=None):
        own = own or {}
        if "f_y" in own or "steel" in own:
            return own.get("f_y") or _steel.yield_strength(own["steel"], nominal, self.annex)
        numbers = [self.given[key] for key in (*keys, "f_y") if key in self.given]
        if numbers:
            return numbers[0]
        return _steel.yield_strength(self.given["steel"], nominal, self.annex)

    def depth(self, side, inwards):
        return inwards if side == "top" else self.h - inwards

    def along(self, y, first="top"):
        """The depth of a point that lies `y` along the web from that flange."""
        share = y / self.web.h if first == "top" else 1 - y / self.web.h
        return self.edge["top"] + share * (self.edge["bottom"] - self.edge["top"])

    def joins_webs(self, side):
        return self.webs == 2 and (side == "bottom" or self.given["section"] == "box")

    def count(self, side):
        return 1 if self.joins_webs(side) else self.webs

    def plates(self, side):
        return _webs.numbered(self.given.get(f"{side}_plates", ()))

    def own_strength(self, side, part):
        return self.strength(part["t"], f"f_y_{side}", "f_yf", own=part)

    def _band(self, side, width, start, end):
        return band(width, self.depth(side, start), self.depth(side, end))

    def _kept(self, b, t, f_y, support):
        a = self.web.a if self.web.a < inf else None
        return _plates.effective_plate(b, t, f_y, 1, support, a)["b_eff"] if b else 0

    def _of_one_steel(self, f_y, web):
        """What the helpers for a plain girder need."""
        given = self.given | {"f_yf": f_y, "a_w": self.joint / sqrt(2)}
        return _girders.Girder(self.annex, given, None, None, web)

    def _box_flange(self, side):
        ribs = self.given.get(f"{side}_stiffeners", [])
        flange = self.given[f"b_{side}"], self.t[side], self.given[f"s_{side}"], ribs
        return self._of_one_steel(self.f_y[side], self.web), _girders.Flange(side, *flange)

    def panel(self, name):
        """The web or a box's flange, under uniform compression."""
        plate = self.web
        if name in SIDES:
            girder, flange = self._box_flange(name)
            plate = girder.between_webs(flange)
        return _panels.Panel(plate.a, plate.h, plate.t, plate.f_y, 1, plate.stiffeners)

    def outstand(self, side):
        b = self.given[f"b_{side}"]
        if f"{side}_angles" in self.given:
            return (b - self.given[f"{side}_rivets"]["s"]) / 2
        inner = self.given[f"s_{side}"] if self.joins_webs(side) else 0
        return max(0, (b - inner - self.t["w"]) / 2 - self.joint)

    def _flange_plate(self, side, buckles, lags):
        t, b, c = self.t[side], self.given[f"b_{side}"], self.outstand(side)
        if self.joins_webs(side):
            area, lever, _, _ = _girders._flange(*self._box_flange(side), buckles, lags)
            return self._band(side, area / t, lever, lever + t)
        lost = c - self._kept(c, t, self.f_y[side], _plates.FREE_EDGE) if buckles else 0
        wing = (b / 2 - lost) * t
        if lags and b / 2 >= self.given["L_e"] / 50:
            place = self.given["L_e"], self.given["location"]
            wing = ultimate_area(b / 2, t, *place, 0, wing)["A_eff"]
        return self._band(side, self.count(side) * 2 * wing / t, 0, t)

    def held_widths(self, side):
        """Of each cover plate, between its welds or rivet lines."""
        widths = [self.given[f"b_{side}"], *(each["b"] for each in self.plates(side).values())]
        lines = self.given.get(f"{side}_rivets", {}).get("s")
        return {n: lines or min(widths[n - 1 : n + 1]) for n in self.plates(side)}

    def flange(self, side, buckles=False, lags=False):
        """Its parts by the names of their rows, without holes."""
        t, found = self.t[side], {side: self._flange_plate(side, buckles, lags)}
        share = values(found[side])["A"] / values(self._flange_plate(side, False, False))["A"]
        face = 0
        for number, plate in self.plates(side).items():
            width, held = plate["b"], self.held_widths(side)[number]
            if buckles:
                own = _left(plate), self.own_strength(side, plate)
                outside = self._kept((width - held) / 2, *own, _plates.FREE_EDGE)
                width = self._kept(held, *own, _plates.INTERNAL) + 2 * outside
            width *= share * self.count(side)
            found[f"{side}_plate_{number}"] = self._band(side, width, face, face - _left(plate))
            face -= _left(plate)
        if angles := self.given.get(f"{side}_angles"):
            t_a = _left(angles)
            on_flange = self._band(side, angles["b"], t, t + t_a)
            on_web = self._band(side, t_a, t + t_a, t + angles["h"])
            found[f"{side}_angles"] = times(2, on_flange + on_web)
            found[f"{side}_web_edge"] = self._band(side, self.t["w"], t, t + angles["g"])
        if self.root:
            one = fillet(self.root, self.edge[side], 1 if side == "top" else -1)
            found[f"{side}_fillets"] = times(2, one)
        return found

    def holes(self, side):
        """Each through all that its rivet joins, as one point: their own stiffness is nothing."""
        if not (rivets := self.given.get(f"{side}_rivets")):
            return {}
        d, t, pack = rivets["d"], self.t[side], sum(map(_left, self.plates(side).values()))
        angles = self.given.get(f"{side}_angles")
        t_a = _left(angles) if angles else 0
        found = self._band(side, 2 * d, -pack, t + t_a)
        found += self._band(side, (rivets.get("n", 2) - 2) * d, -pack, t)
        if angles:
            line = t + angles["g"]
            found += self._band(side, self.t["w"] + 2 * t_a, line - d / 2, line + d / 2)
        whole = values(found)
        return {f"{side}_holes": [Fibre(-whole["A"], whole["z"])]}

    def flanges(self, buckling=(), lags=False):
        first, second = (self.flange(side, side in buckling, lags) for side in SIDES)
        return first | second

    def _web_parts(self, strips, areas, first):
        width = self.webs * self.web.t * self.web.h / (self.edge["bottom"] - self.edge["top"])
        pieces = (
            band(width * each.kept, self.along(each.start, first), self.along(each.end, first))
            for each in strips
        )
        found = {"web": [fibre for each in pieces for fibre in each]}
        for number, each in self.web.stiffeners.items():
            area = areas.get(number, _stiffeners.section(each).A)
            found[f"stiffener_{number}"] = [Fibre(self.webs * area, self.along(each["y"]))]
        return found

    def gross_web(self):
        return self._web_parts([_girders.Strip(0, self.web.h)], {}, "top")

    def gross(self):
        return self.flanges() | self.gross_web()

    def effective_web(self, stress):
        """Its parts under that stress over the depth, and its values."""
        first, second = sorted(SIDES, key=lambda side: -stress(self.edge[side]))
        if stress(self.edge[first]) <= 0:
            return self.gross_web(), {}
        psi, web = stress(self.edge[second]) / stress(self.edge[first]), self.web
        if first == "bottom":
            turned = reversed(web.stiffeners.items())
            web = web._replace(stiffeners={n: e | {"y": web.h - e["y"]} for n, e in turned})
        girder = self._of_one_steel(max(self.f_y.values()), web)
        plate, strips, areas, losses = (
            _girders._stiffened_web(girder, psi)
            if web.stiffeners
            else _girders._plain_web(girder, psi, None)
        )
        found = {name: plate[name] for name in ("psi", "A_c_eff", "y_a") if name in plate}
        places = {
            name: self.along((each.start + each.end) / 2, first)
            for name, each in losses.items()
            if (each.end - each.start) * each.kept > 1e-6
        }
        rest = {"losses": places, "rho_c": plate.get("rho_c", 1), "columns": set(areas)}
        return self._web_parts(strips, areas, first), {"values": found} | rest

    def least_inside(self, side):
        """Of the flange plate, and of what counts as if at its mid-plane."""
        angles = self.given.get(f"{side}_angles")
        inside = (self.own_strength(side, angles), self.web.f_y) if angles else ()
        return min((self.f_y[side], *inside))

    def least(self, side):
        plates = (self.own_strength(side, each) for each in self.plates(side).values())
        return min((self.least_inside(side), *plates))

    def limits(self):
        """Each level that can yield first, with its strength."""
        found = {side: (self.mid[side], self.least_inside(side)) for side in SIDES}
        gross = self.gross()
        for side in SIDES:
            for number, each in self.plates(side).items():
                name = f"{side}_plate_{number}"
                found[name] = values(gross[name])["z"], self.own_strength(side, each)
        for number, each in self.web.stiffeners.items():
            if "f_y" not in each and (f_y := self.strength(each["t"], "f_yw")) < self.web.f_y:
                found[f"stiffener_{number}"] = self.along(each["y"]), f_y
        return found

    def whole_flange(self, side, buckles, is_net):
        parts = self.flange(side, buckles, "L_e" in self.given)
        return values(flat(parts | (self.holes(side) if is_net else {})))

    def layers(self, compressed, is_pulled, web_share=1):
        """For 7.1: each flange at its centroid, and the whole web without its stiffeners."""
        found = {}
        for side in SIDES:
            whole = self.whole_flange(side, side == compressed, side != compressed or is_pulled)
            force = whole["A"] * self.least(side) / self.gamma
            found[side] = Layer(force, force, whole["z"], whole["z"])
        force = web_share * self.webs * self.web.h * self.web.t * self.web.f_y / self.gamma
        web = Layer(force, force, *self.edge.values())
        return {"top": found["top"], "web": web, "bottom": found["bottom"]}

    def lever(self, side, z):
        """From the flange plate's mid-plane, inwards."""
        return (z - self.mid[side]) * (1 if side == "top" else -1)

    def geometry(self):
        """The sheet's dimensions and its gross section."""
        gross, given = self.gross(), self.given
        found = scoped("gross", values(flat(gross))) | ({} if self.root else {"h": self.h})
        found |= {f"t_{k}_net": self.t[k] for k in self.t if f"loss_{k}" in given}
        for side in SIDES:
            found[f"{side}.c"], found[f"{side}.A_f"] = self.outstand(side), values(gross[side])["A"]
            for name, fibres in (self.flange(side) | self.holes(side)).items():
                if name != side:
                    found |= self._part(side, name, values(fibres))
            for number, held in self.held_widths(side).items():
                own = {"c": (self.plates(side)[number]["b"] - held) / 2}
                own |= {} if f"{side}_rivets" in given else {"b_held": held}
                found |= scoped(f"{side}_plate_{number}", own)
            if f"{side}_angles" in given:
                found[f"{side}.t_e"] = self.depth(side, self.edge[side])
                found["h_w_clear"] = self.web.h
        if "top_angles" in given:
            found |= {f"stiffener_{n}.y_e": e["y"] for n, e in self.web.stiffeners.items()}
        return found

    def _part(self, side, name, part):
        kind, t, e = name.removeprefix(f"{side}_"), self.t[side], self.lever(side, part["z"])
        found = {"A": part["A"], "e": e}
        if kind == "holes":
            rivets, angles = self.given[f"{side}_rivets"], self.given.get(f"{side}_angles")
            d, pack = rivets["d"], sum(map(_left, self.plates(side).values()))
            found |= {"t_p": pack, "A_1": rivets.get("n", 2) * d * (pack + t)}
            if angles:
                found["A_2"] = 2 * d * _left(angles)
                found["A_3"] = -part["A"] - found["A_1"] - found["A_2"]
            return scoped(f"{side}.holes", found)
        found |= {"I_0": part["I"]} | ({"e_a": e - t / 2} if kind == "angles" else {})
        scope = f"{side}.{kind}" if kind in ("web_edge", "fillets") else name
        return scoped(scope, found) | {f"gross.{name}.z": part["z"]}

    def reductions(self, side, buckles):
        """The sheet's steps for a flange that buckles or lags."""
        lags = "L_e" in self.given
        if not (buckles or lags):
            return {}
        gross, left = self.flange(side), self.flange(side, buckles, lags)
        area = values(left[side])["A"]
        found = {"A_f_eff": area} if lags or self.outstand(side) or self.webs == 2 else {}
        for number in self.plates(side):
            before, after = (values(each[f"{side}_plate_{number}"]) for each in (gross, left))
            own = {"A_p_eff": after["A"], "I_p_eff": after["I"]}
            own |= {"k_p": after["A"] / before["A"]} if buckles else {}
            found |= scoped(f"plate_{number}", own) | {"k_f": area / values(gross[side])["A"]}
        if buckles and f"{side}_angles" in self.given:
            found |= {"middle_is_stocky": True, "angles_are_stocky": True}
        return scoped(side, found)

    def assessed(self, permanent):
        """Anhang A for each plate. `permanent` takes a depth, and gives steps and the stress."""
        depths = {
            "web": lambda each, _: self.along(each["y"]),
            "top": lambda _, column: self.mid["top"] + column["e_2"],
            "bottom": lambda _, column: self.mid["bottom"] - column["e_2"],
        }
        return {
            name: _measured.assessments_in(
                self.panel(name), lambda *each, name=name: permanent(name, depths[name](*each))
            )
            for name in ("web", *filter(self.joins_webs, SIDES))
        }

    def is_measured(self):
        keys = "stiffeners", "top_stiffeners", "bottom_stiffeners"
        return any({"w_B", "f_y"} & set(e) for key in keys for e in self.given.get(key, ()))

    def shear_share(self, V_Ed):
        """6.2.6 and 6.2.8 for an I-section: its shear area, V_Ed/V_pl,Rd and ρ."""
        area = self.web.eta * self.web.h * self.web.t
        if self.root:
            t_f, outside = self.t["top"], self.given["b_top"] - self.t["w"] / 2 - self.root
            total = values(flat(self.gross()))["A"]
            area = max(area, total - 2 * outside * t_f)
        share = abs(V_Ed) * sqrt(3) * self.gamma / (area * self.web.f_y)
        return area, share, min(1, max(0, 2 * share - 1)) ** 2

    def in_shear(self, M_Ed, V_Ed, M_f_Rd, layers, assessed=None):
        """Section 5 for an I-section. The plate alone of the weaker flange helps."""
        web = _webs.web_in_shear(self.web, self.given.get("end_post") == "rigid")
        chi_w = _measured.in_shear(assessed, web["chi_w"])[1] if assessed else web["chi_w"]
        side = min(SIDES, key=lambda side: layers[side].push)
        t, f_y = self.t[side], self.f_y[side]
        b = min(self.given[f"b_{side}"], self.web.t + 2 * _webs.flange_reach(t, f_y))
        V_bf_Rd = _webs.flanges_in_shear(self.web, b, t, f_y, M_Ed, M_f_Rd)["V_bf_Rd"]
        V_bw_Rd = chi_w * self.web.shear_at_yield
        eta_3 = _webs.shear_verification(self.web, V_bw_Rd, V_bf_Rd, V_Ed)["eta_3"]
        return {"V_bw_Rd": V_bw_Rd, "V_bf_Rd": V_bf_Rd, "eta_3": eta_3}

    def axial_strength(self, N_Ed, rho, level):
        """6.2.10: the gross parts' plastic force, and how far below `level` it lies."""
        parts = []
        for side in SIDES:
            whole = values(flat(self.flange(side) | (self.holes(side) if N_Ed < 0 else {})))
            parts.append(Fibre(whole["A"] * self.least(side), whole["z"]))
        web = self.gross_web()
        parts += times(self.web.f_y * (1 - rho), web["web"])
        for number, each in self.web.stiffeners.items():
            f_y = min(self.web.f_y, self.strength(each["t"], "f_yw", own=each))
            parts += times(f_y, web[f"stiffener_{number}"])
        total = values(parts)
        beyond_web = self.shear_share(0)[0] - self.web.h * self.web.t if self.root else 0
        return (total["A"] - rho * beyond_web * self.web.f_y) / self.gamma, total["z"] - level


def interaction(M_Ed, V_Ed, V_bw_Rd, M_f_Rd, M_pl_Rd):
    """(7.1)."""
    moment, shear = abs(M_Ed) / M_pl_Rd, abs(V_Ed) / V_bw_Rd
    if shear <= 0.5 or abs(M_Ed) < M_f_Rd:
        return {}
    return {"interaction_7_1": moment + (1 - M_f_Rd / M_pl_Rd) * (2 * shear - 1) ** 2}
