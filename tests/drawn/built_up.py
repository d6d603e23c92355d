"""Girders with more than three plates, one of each kind. Lengths are plain numbers of mm."""


def flat(y, h=200, t=20):
    return {"shape": "flat", "y": y, "h": h, "t": t}


def stage(acts_on, moment, **more):
    return {"acts_on": acts_on, "M_Ed": f"{moment} kNm", **more}


WELDED = {"h_w": 2000, "t_w": 14, "a": 2000, "steel": "S235", "end_post": "rigid"}
WELDED |= {"b_top": 500, "t_top": 14, "b_bottom": 500, "t_bottom": 14}
WELDED |= {"M_Ed": "-5000 kNm", "V_Ed": "900 kN"}
PLATES = {
    "top_plates": [{"b": 450, "t": 20}],
    "bottom_plates": [{"b": 700, "t": 8}, {"b": 400, "t": 45}],
}
ANGLES, RIVETS = {"h": 150, "b": 150, "t": 14, "g": 80}, {"d": 23, "s": 180}
RIVETED = WELDED | {"top_angles": ANGLES, "bottom_angles": ANGLES}
RIVETED |= {"top_rivets": RIVETS, "bottom_rivets": RIVETS}
OPEN = WELDED | {"section": "open-box", "s_top": 3000, "s_bottom": 2000, "b_bottom": 2100}
ROLLED = {"section": "IPE 600", "steel": "S355", "a": 3000, "M_Ed": "500 kNm"}
DECK = WELDED | {"steel": "S355", "b_top": 4800, "t_top": 10, "t_bottom": 50, "M_Ed": "9000 kNm"}
BOX = DECK | {"section": "box", "s_top": 2400, "s_bottom": 2000, "b_bottom": 2100}
SLAB = {"b": 5000, "h": 300, "f_ck": "35 MPa", "A_s": "220 cm^2"}
COMPOSITE = {"h_w": 2400, "t_w": 18, "a": 4000, "steel": "S355", "end_post": "rigid", "slab": SLAB}
COMPOSITE |= {"b_top": 700, "t_top": 40, "b_bottom": 1000, "t_bottom": 60, "V_Ed": "900 kN"}
SHRINKING = {"acts_on": "composite", "n": 15.0, "epsilon_cs": 0.00025}
SAGGING = [stage("steel", 9000), stage("composite", 5000, n=17.5), SHRINKING]
SAGGING += [stage("composite", each, n=6.2) for each in (9000, -1500, 30, 2000)]
SAGGING += [stage("cracked", -800)]
HOGGING = [stage("steel", -11000), stage("steel", 2000), stage("cracked", -9000), SHRINKING]
HOGGING += [stage("cracked", each) for each in (-9000, 1500, -20, -3000)]
STEPS = {"web_steps": [{"y": 700, "t": 12}, {"y": 1400, "t": 20}]}

KINDS = {
    "cover plates": WELDED | PLATES,
    "riveted": RIVETED | {"stiffeners": [flat(1550, 160, 14)]},
    "riveted with all": RIVETED
    | PLATES
    | STEPS
    | {"stiffeners": [flat(1550, 160, 14) | {"sides": "both"}], "loss_w": 1, "loss_top": 2}
    | {"N_Ed": "-900 kN", "F_Ed": "300 kN", "s_s": 200},
    "riveted below": WELDED
    | {"bottom_angles": ANGLES, "bottom_rivets": RIVETS, "M_Ed": "3000 kNm", "iterate": True},
    "steps": WELDED | STEPS,
    "rolled": ROLLED,
    "rolled with a slab": {"section": "HEB 800", "steel": "S355", "slab": SLAB | {"haunch": 80}}
    | {"bottom_plates": [{"b": 250, "t": 25}], "stages": [stage("composite", 2000, n=6.2)]},
    "open box": OPEN | PLATES | {"N_Ed": "500 kN", "M_Ed": "5000 kNm"},
    "tub": COMPOSITE
    | {"section": "open-box", "s_top": 4000, "s_bottom": 2800, "b_bottom": 3000, "t_bottom": 25}
    | {"bottom_stiffeners": [flat(y, 260, 26) for y in (700, 1400, 2100)], "stages": HOGGING[:3]},
    "narrow slab": COMPOSITE
    | {"section": "open-box", "s_top": 4000, "s_bottom": 2800, "b_bottom": 3000}
    | {"slab": SLAB | {"b": 3000}, "top_plates": PLATES["top_plates"], "stages": SAGGING[:2]},
    "pier": COMPOSITE | {"stiffeners": [flat(1850)], "stages": HOGGING[:3]},
    "deck": DECK | {"top_stiffeners": [flat(y) for y in (-1900, -1200, -600, 600, 1200, 1900)]},
    "one wing": DECK | {"top_stiffeners": [flat(y) for y in (1500, 2390)], "N_Ed": "500 kN"},
    "box with wings": BOX | {"top_stiffeners": [flat(y) for y in (-700, 800, 1600, 3100)]},
}
