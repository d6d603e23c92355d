"""Values that others published, each with its credit and a tolerance for its rounding."""

from reference import Case

_JRC_PATCH = "JRC EUR 22898, 15.1, seen as quoted by a third party"
_JRC_STIFFENER = "JRC EUR 22898, 17.5.12, seen as quoted by a third party"
_EBPLATE = "EBPlate 2.01 result file, in the repository muellvin/BA"
_THESIS = "a thesis program's report, in the repository muellvin/BA"
_TKP = "a design calculation to TKP EN 1993-1-5; the section was inferred from its results"
_LIBRARY = "tests of the library eurocodedesign"
_SCI = "SCI AD 368, seen as quoted by a third party"
_LEE_CHIEW = (
    "Lee and Chiew, Advanced Steel Construction 15(3), 2019, seen as quoted by a third party; "
    "some inputs inferred"
)
_SINUSOIDAL = "a table of sinusoidal webs, in the repository TiYooY/Corrugated-Beam-Calculator"

_CASES = [
    Case(
        "jrc launching patch",
        {
            "check": "patch-load",
            "annex": "recommended",
            "input": {
                "h_w": "2846 mm",
                "t_w": "22 mm",
                "b_f": "392 mm",
                "t_f": "26 mm",
                "f_y": "420 MPa",
                "a": "7400 mm",
                "s_s": "500 mm",
                "gamma_M1": 1.1,
            },
        },
        {
            "k_F": 6.3,
            "F_cr": 4450000.0,
            "m_1": 17.8,
            "m_2": 240,
            "l_y": 1380,
            "lambda_F": 1.69,
            "chi_F": 0.296,
            "F_Rd": 3430000.0,
        },
        _JRC_PATCH,
        0.007,
    ),
    Case(
        "jrc stiffener 9 6",
        {
            "check": "stiffener",
            "annex": "recommended",
            "input": {
                "h_w": "2000 mm",
                "t_w": "8 mm",
                "a_1": "2000 mm",
                "a_2": "2000 mm",
                "sides": "both",
                "h_st": "200 mm",
                "t_st": "20 mm",
                "f_y": "235 MPa",
            },
        },
        {"I_st_V": 1536000.0},
        _JRC_STIFFENER,
        0.002,
    ),
    Case(
        "ebplate trapezoid",
        {
            "check": "critical-stress",
            "annex": "recommended",
            "input": {
                "a": "3000 mm",
                "b": "2000 mm",
                "t": "20 mm",
                "sigma_x": "200 MPa",
                "psi": -1,
                "stiffeners": [
                    {
                        "y": "1000 mm",
                        "gamma": 25.46,
                        "theta": 5.487,
                        "delta": 0.107,
                        "b_root": "150 mm",
                    }
                ],
            },
        },
        {"alpha_cr": 3.7846},
        _EBPLATE,
        0.003,
    ),
    Case(
        "ba shear lag bottom",
        {
            "check": "shear-lag",
            "annex": "recommended",
            "input": {
                "b_0": "1500 mm",
                "t": "10 mm",
                "A_sl": "12246.2 mm²",
                "location": "hogging",
                "L_e": "10 m",
            },
        },
        {"beta": 0.44121108},
        _THESIS,
        0.002,
    ),
    Case(
        "tkp shear flanges 1",
        {
            "check": "shear",
            "annex": "recommended",
            "input": {
                "h_w": "1930 mm",
                "t_w": "9 mm",
                "a": "1200 mm",
                "f_y": "355 MPa",
                "b_f": "500 mm",
                "t_f": "35 mm",
                "M_Ed": "2616.96 kNm",
                "V_Ed": "2320 kN",
                "slenderness": "note-2",
            },
        },
        {
            "lambda_w": 1.67,
            "chi_w": 0.497,
            "V_bw_Rd": 1769390.0,
            "c_f": 335,
            "V_bf_Rd": 619240.0,
            "V_b_Rd": 2388630.0,
            "eta_3": 0.971,
        },
        _TKP,
        0.002,
    ),
    Case(
        "tkp shear flanges 3",
        {
            "check": "shear",
            "annex": "recommended",
            "input": {
                "h_w": "1930 mm",
                "t_w": "9 mm",
                "a": "1600 mm",
                "f_y": "355 MPa",
                "b_f": "500 mm",
                "t_f": "35 mm",
                "M_Ed": "7630.19 kNm",
                "V_Ed": "1728.4 kN",
                "slenderness": "note-2",
            },
        },
        {
            "lambda_w": 2.054,
            "chi_w": 0.4041,
            "V_bw_Rd": 1438650.0,
            "c_f": 447,
            "V_b_Rd": 1735050.0,
            "eta_3": 0.996,
        },
        _TKP,
        0.002,
    ),
    Case(
        "tkp shear flanges 5",
        {
            "check": "shear",
            "annex": "recommended",
            "input": {
                "h_w": "1930 mm",
                "t_w": "9 mm",
                "a": "3750 mm",
                "f_y": "355 MPa",
                "b_f": "500 mm",
                "t_f": "35 mm",
                "M_Ed": "11600 kNm",
                "V_Ed": "870 kN",
                "slenderness": "note-2",
            },
        },
        {
            "lambda_w": 2.786,
            "chi_w": 0.2979,
            "V_bw_Rd": 1060570.0,
            "c_f": 1047,
            "V_bf_Rd": 20160.0,
            "V_b_Rd": 1080730.0,
            "eta_3": 0.805,
        },
        _TKP,
        0.002,
    ),
    Case(
        "ecd reduced stress",
        {
            "check": "reduced-stress",
            "annex": "recommended",
            "input": {
                "a": "3000 mm",
                "b": "1000 mm",
                "t": "20 mm",
                "f_y": "355 MPa",
                "sigma_x": "245 MPa",
                "tau": "41 MPa",
                "sigma_cr_x": "1029.735 MPa",
                "tau_cr": "417.298 MPa",
            },
        },
        {"alpha_ult_k": 1.392, "alpha_cr": 3.66, "lambda_p": 0.617},
        _LIBRARY,
        0.002,
    ),
    Case(
        "ecd shear",
        {
            "check": "shear",
            "annex": "recommended",
            "input": {"h_w": "1000 mm", "t_w": "12 mm", "a": "600 mm", "f_y": "355 MPa"},
        },
        {"k_tau": 18.833, "tau_cr": 515.27, "lambda_w": 0.631, "V_b_Rd": 2951414.576},
        _LIBRARY,
        0.002,
    ),
    Case(
        "ecd short plate t10",
        {
            "check": "plate",
            "annex": "recommended",
            "input": {
                "b": "1000 mm",
                "t": "10 mm",
                "a": "600 mm",
                "f_y": "355 MPa",
                "sigma_Ed": "90 MPa",
            },
        },
        {
            "lambda_p": 2.17,
            "rho": 0.414,
            "sigma_cr_p": 76,
            "sigma_cr_c": 52.78,
            "rho_c": 0.327,
            "eta_1": 0.776,
        },
        _LIBRARY,
        0.005,
    ),
    Case(
        "sci ad368 shear",
        {
            "check": "shear",
            "annex": "UK-building",
            "input": {
                "h_w": "380.8 mm",
                "t_w": "6.4 mm",
                "f_y": "355 MPa",
                "slenderness": "note-2",
            },
        },
        {"lambda_w": 0.85, "chi_w": 0.976, "V_bw_Rd": 488000.0},
        _SCI,
        0.006,
    ),
    Case(
        "lee chiew box",
        {
            "check": "girder",
            "annex": "recommended",
            "input": {
                "h_w": "980 mm",
                "t_w": "10 mm",
                "b_top": "1000 mm",
                "t_top": "10 mm",
                "b_bottom": "1000 mm",
                "t_bottom": "10 mm",
                "section": "box",
                "f_y": "355 MPa",
                "N_Ed": "1000 kN",
            },
        },
        {"axial.web.lambda_p": 2.12, "axial.web.rho": 0.423, "A_eff": 16980},
        _LEE_CHIEW,
        0.002,
    ),
    Case(
        "sin beam arc",
        {
            "check": "corrugated-web",
            "annex": "recommended",
            "input": {
                "shape": "sinusoidal",
                "h_w": "333 mm",
                "t_w": "1.9 mm",
                "a_3": "40 mm",
                "w": "77.5 mm",
                "f_y": "350 MPa",
                "E": "200000 MPa",
            },
        },
        {"s": 88.985},
        _SINUSOIDAL,
        0.002,
    ),
]


def cases():
    yield from _CASES
