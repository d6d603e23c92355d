"""A small bridge: two spans of 12 m under uniform loads, whose forces are in closed form."""

import copy

SPAN = 12
LOADS = {"light": 100, "heavy": 300}
COLUMNS = {"name": "LC", "x": "X", "M_Ed": "My", "V_Ed": "Vz"}


def plates(t_w, t_f):
    sizes = {"t_w": t_w, "b_top": 450, "t_top": t_f, "b_bottom": 450, "t_bottom": t_f}
    return {key: f"{each} mm" for key, each in sizes.items()}


def forces(loads=LOADS):
    """In m, kNm and kN: the end reaction is 3/8 of a span's load."""
    for name, q in loads.items():
        end = 3 * q * SPAN / 8
        half = [(x, end * x - q * x * x / 2, end - q * x) for x in range(0, SPAN + 1, 2)]
        mirrored = [(2 * SPAN - x, moment, -shear) for x, moment, shear in reversed(half)]
        yield from ((name, *each) for each in (*half, *mirrored))


def rows(loads=LOADS):
    head = "name", "x [m]", "M_Ed [kNm]", "V_Ed [kN]"
    return [dict(zip(head, each, strict=True)) for each in forces(loads)]


def write_forces(path, loads=LOADS):
    lines = ["LC,X [m],My [kNm],Vz [kN]", *(",".join(map(str, each)) for each in forces(loads))]
    path.write_text("\n".join(lines), "utf-8")
    return {"file": str(path), "columns": COLUMNS}


def case(pier=(), field=(), joint=8, **inputs):
    """Six panels of 4 m. Unless the `joint` moves, the middle two are of the section `pier`."""
    layout = (joint, "field"), (2 * SPAN - joint, "pier"), (2 * SPAN, "field")
    given = {
        "spans": [f"{SPAN} m"] * 2,
        "a": "4 m",
        "h_w": "1200 mm",
        "f_y": "355 MPa",
        "gamma_M1": 1.1,
        "end_post": "rigid",
        "sections": {"field": plates(11, 25) | dict(field), "pier": plates(16, 35) | dict(pier)},
        "layout": [{"to": f"{to} m", "section": name} for to, name in layout],
        "forces": rows(),
    }
    return copy.deepcopy({"check": "bridge", "input": given | inputs})
