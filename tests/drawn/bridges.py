"""Bridges to draw, with the forces of a continuous beam by the three-moment equation."""

from itertools import accumulate

import numpy as np

MARKUP = r"<b>&amp; $x_1$ {name} #set \end 100% ~*"


def plates(t_w=14, b=700, t_f=40, **more):
    sizes = {"t_w": t_w, "b_top": b, "t_top": t_f, "b_bottom": b, "t_bottom": t_f}
    return {key: f"{each} mm" for key, each in sizes.items()} | more


def rows(name, spans, loads, points=10):
    """`loads` has each span's, in kN/m."""
    count = len(spans)
    matrix, right = np.eye(count + 1), np.zeros(count + 1)
    for n in range(1, count):
        a, b = spans[n - 1 : n + 1]
        matrix[n, n - 1 : n + 2] = a, 2 * (a + b), b
        right[n] = -(loads[n - 1] * a**3 + loads[n] * b**3) / 4
    ends, found = np.linalg.solve(matrix, right).tolist(), []
    for n, (start, span, q) in enumerate(zip([0, *accumulate(spans)], spans, loads, strict=False)):
        shear = q * span / 2 + (ends[n + 1] - ends[n]) / span
        for x in (span * each / points for each in range(points + 1)):
            forces = {"M_Ed [kNm]": ends[n] + shear * x - q * x * x / 2, "V_Ed [kN]": shear - q * x}
            found.append({"name": name, "x [m]": round(start + x, 6)} | forces)
    return found


def patterns(spans, dead, live):
    """The live load on all spans, on the odd ones, and on the even ones."""
    loaded = {"all": (1, 1), "odd": (1, 0), "even": (0, 1)}
    return [
        row
        for name, on in loaded.items()
        for row in rows(name, spans, [dead + live * on[n % 2] for n in range(len(spans))])
    ]


def case(spans, a, forces, language="en", **more):
    given = {"spans": [f"{each} m" for each in spans], "a": f"{a} m", "h_w": "2400 mm"}
    given |= {"f_y": "355 MPa", "end_post": "rigid", "forces": {"rows": forces}}
    given |= {"sections": {"main": plates()}} | more
    given = {key: each for key, each in given.items() if each is not None}
    return {"check": "bridge", "language": language, "input": given}


def layout(*ends):
    return [{"to": f"{to} m", "section": name} for to, name in ends]


def three_spans(language="en", a=5, dead=70, live=50, names=("span", "pier"), **more):
    spans, (span, pier) = (40, 50, 40), names
    sections = {span: plates(), pier: plates(20, 900, 50)}
    where = layout((30, span), (50, pier), (80, span), (100, pier), (130, span))
    given = {"sections": sections, "layout": where} | more
    return case(spans, a, patterns(spans, dead, live), language, **given)


def one_panel(language):
    return case((4,), 4, rows("only", (4,), (900,)), language, sections={MARKUP: plates()})


def haunched(language):
    depths = (0, 1800), (25, 1800), (40, 3000), (55, 1900), (75, 1900), (90, 3000), (105, 1800)
    given = [{"x": f"{x} m", "h_w": f"{h} mm"} for x, h in (*depths, (130, 1800))]
    return three_spans(language, 5, 90, 60, (MARKUP, "W" * 40), h_w=None, depths=given)


def staged(language):
    spans = 40, 50, 40
    slab = {"b": "5 m", "h": "300 mm", "f_ck": "35 MPa", "A_s": "220 cm^2"}
    sections = {
        name: own | {"stages": [{"acts_on": "steel", "load_case": "wet"}, {"acts_on": acts_on}]}
        for name, own, acts_on in (
            ("span", plates(), "cracked"),
            ("pier", plates(20, 900, 50), "cracked"),
        )
    }
    found = three_spans(language, sections=sections, slab=slab)
    forces = rows("wet", spans, (55, 55, 55), 16) + patterns(spans, 25, 65)
    found["input"]["forces"] = {"rows": forces}
    return found


def viaduct(language, a=2, is_even=False):
    """50 spans, of which one pier is too weak. Uneven ones have 99 sections."""
    spans = [40 if is_even else 36 + n * 7 % 5 * 2 for n in range(50)]
    ends = [*(x for each in accumulate(spans[:-1]) for x in (each - 6, each + 6)), sum(spans)]
    names = [f"{n % 2 if is_even else n:02} {MARKUP}"[:40] for n in range(len(ends))]
    names[61] = "weak"
    sections = {name: plates(9 if name == "weak" else 16) for name in names}
    more = {"sections": sections, "layout": layout(*zip(ends, names, strict=True))}
    return case(spans, a, rows("all", spans, [120] * 50), language, **more)


def stepped(language):
    """A rolled section and a deeper welded one, with uneven stiffeners."""
    sections = {"rolled": {"section": "HEB 600"}, "welded": plates(12, 300, 30, h_w="900 mm")}
    found = case((12, 12), 1, patterns((12, 12), 40, 40), language, h_w=None, sections=sections)
    del found["input"]["a"]
    stations = [f"{x} m" for x in (0.3, 4, 9, 11.5, 11.8, 12.2, 12.5, 15, 20)]
    found["input"] |= {"layout": layout((9, "rolled"), (15, "welded"), (24, "rolled"))}
    found["input"] |= {"stations": stations}
    return found


KINDS = {
    "three spans": three_spans,
    "one panel": one_panel,
    "haunched": haunched,
    "staged": staged,
    "stepped": stepped,
    "overloaded": lambda language: three_spans(language, 3, 140, 80),
    "100 panels": lambda language: three_spans(language, 1.32, 105, 70),
}
