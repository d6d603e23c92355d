"""A single span under a uniform load, with a section that does not buckle."""

from reference import Case


def cases():
    rows = [
        {"x [m]": x, "M_Ed [kNm]": 100 * x * (12 - x), "V_Ed [kN]": 200 * (6 - x)}
        for x in range(13)
    ]
    plates = {"t_w": "20 mm", "b_top": "400 mm", "t_top": "30 mm"}
    plates |= {"b_bottom": "400 mm", "t_bottom": "30 mm"}
    given = {"spans": ["12 m"], "a": "4 m", "h_w": "1000 mm", "f_y": "355 MPa", "forces": rows}
    second = 20 * 1000**3 / 12 + 2 * (400 * 30 * 515**2 + 400 * 30**3 / 12)
    used = 200 * 12**2 / 8 * 1e6 * 515 / second / 355
    yield Case(
        "bridge: the middle panel of a single span",
        {"check": "bridge", "input": given | {"sections": {"one": plates}}},
        {"section_1.eta_max": used, "panel_2.utilisation": used, "shear_lag.span_1.L_e": 12_000},
    )
    # The middle panel's moment compresses the upper half of the web, up to the flange's centre.
    stress, flat = 355 * used, {"sides": "both", "h_st": "150 mm", "t_st": "15 mm"}
    expected = {"b_c": 515, "A_c": 515 * 20, "N_Ed": 515 * 20 * stress / 2}
    yield Case(
        "bridge: the compression beside a transverse stiffener",
        {
            "check": "bridge",
            "input": given | {"sections": {"one": plates}, "transverse_stiffener": flat},
        },
        {f"worst_transverse_stiffener.{name}": each for name, each in expected.items()},
    )
