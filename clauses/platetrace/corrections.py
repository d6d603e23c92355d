"""The corrected results of CHANGELOG.md, for `verify` to name."""

from calctrace.corrections import Correction

CORRECTIONS = (
    Correction(
        "0.2.0",
        "The cross-section is verified for N, M and V together",
        checks=(
            "girder",
            "shear",
        ),
        names=("strength.*",),
    ),
    Correction(
        "0.2.0",
        "Plastic moments take the flanges at yield",
        checks=("girder",),
        names=("at_yield.*", "F_c|F_t|M_f_Rd|f_N|d_c|d_t|limit_8|b_f_eff|c_f|V_bf_Rd"),
    ),
    Correction(
        "0.2.0",
        "The sub-panels of a box flange get the interaction",
        checks=("girder",),
        names=("*_shear.subpanels.*",),
        inputs=("section=box",),
    ),
    Correction(
        "0.2.0",
        "A stiffener of a weaker steel must not yield",
        checks=(
            "girder",
            "stiffened-panel",
            "reduced-stress",
            "nonlinear-panel",
        ),
        names=(
            "own_steel.*",
            "stiffener_*.epsilon|stiffener_*.eta_st|stiffener_*.lambda_p|sigma_Ed",
        ),
        inputs=("*stiffener_*.f_y|*stiffener_*.steel",),
    ),
    Correction(
        "0.2.0",
        "A trace of N or M_z no longer changes the rule",
        checks=("girder",),
        names=(
            "w_c|w_N|interaction_w|eta_z|sigma_M_z|M_eq_Ed|weak_axis_counts|w_t|W_eff_t",
            "stretched.*|sigma_max|is_in_tension",
            "V_bf_Rd|b_f_eff|c_f|eta_1_bar|web_carries_moment|interaction_7_1|interaction_B_1",
            "r_f|M_f_Rk|M_eff_Rk|M_eff_N_Rk|near_support.*|interaction.*",
            "*_edge.*|interaction_7_2|eta_T|rho_min|x|place.*|axial.*.I_[Tzpw]",
        ),
        inputs=("N_Ed|M_z_Ed",),
    ),
    Correction(
        "0.2.0",
        "A section in tension does not buckle under a slight M_z",
        checks=("girder",),
        names=(
            "top.*|bottom.*|web.*|stage_*|I_eff|d_top|d_bottom|*class*|limit_?|rho_*|keeps_*",
            "analysis|k|A_w|eta_8*|theta",
        ),
        inputs=("N_Ed", "M_z_Ed"),
    ),
    Correction(
        "0.2.0",
        "A varying moment is taken where it acts",
        checks=("girder",),
        names=("x|place.*|greater.*", "*_edge.*|interaction_7_2"),
        inputs=("M_Ed_2",),
    ),
    Correction(
        "0.2.0",
        "A given end post holds",
        checks=(
            "girder",
            "shear",
            "reduced-stress",
            "compare",
        ),
        names=("chi_w",),
        inputs=("end_post=non-rigid",),
    ),
    Correction(
        "0.2.0",
        "Reduced stresses near the neutral axis",
        checks=(
            "reduced-stress",
            "compare",
            "nonlinear-panel",
        ),
        names=(
            "sigma_cr_x|sigma_cr_p|sigma_cr_num|sigma_cr_w|k_sigma_p|k_sigma_p_*|w_A|xi|rho_x",
            "rho_c|rho|alpha_cr|model.*",
        ),
        inputs=("stiffeners", "psi"),
    ),
    Correction(
        "0.2.0",
        "Reduced stresses verify yield, and shear without tension",
        checks=(
            "reduced-stress",
            "compare",
            "nonlinear-panel",
        ),
        names=("corner.*", "no_tension.*", "eta_max|eta_stage_1|utilisation_subpanels"),
    ),
    Correction(
        "0.2.0",
        "A short panel has its own buckling factor",
        checks=(
            "reduced-stress",
            "compare",
            "nonlinear-panel",
        ),
        names=("k_sigma", "[xz].Phi|[xz].chi_c|[xz].alpha_imp"),
    ),
    Correction(
        "0.2.0",
        "Weak stiffeners are neglected for the longitudinal stress alone",
        checks=(
            "reduced-stress",
            "compare",
            "nonlinear-panel",
        ),
        names=(
            "tau_cr|k_tau|k_tau_*|shear.*|sigma_cr_z|k_sigma_z*|z.*|alpha_cr|subpanel_*",
            "utilisation_subpanels|alpha_cr_loc|model.*|column_*|stiffener_*.psi_sl|strip_*",
            "I_p|gamma",
        ),
        inputs=("stiffeners",),
    ),
    Correction(
        "0.2.0",
        "The critical stress and the governing column change gradually",
        checks=(
            "girder",
            "stiffened-panel",
            "reduced-stress",
            "compare",
            "nonlinear-panel",
        ),
        names=(
            "smeared.*|r_irr|w_A|sigma_cr_num|sigma_cr_p",
            "w_col|rho_c_w|rho_c_edge|rho_c|rho_x|column_*.rho_c",
        ),
        inputs=("*stiffeners",),
    ),
    Correction(
        "0.2.0",
        "The flanges of a corrugated web are always verified across",
        checks=("corrugated-web",),
        names=("flange_*.eta_z*",),
    ),
    Correction(
        "0.2.0",
        "TGL: plates are limited to their allowable stress",
        checks=(
            "tgl-plate",
            "tgl-stiffened-panel",
            "compare",
        ),
        names=("eta_zul*|zul_sigma|utilisation|eta_max",),
    ),
    Correction(
        "0.2.0",
        "TGL: stresses beyond pure bending",
        checks=(
            "tgl-plate",
            "tgl-stiffened-panel",
            "compare",
        ),
        names=("k_sigma|k_h|psi_v|sigma_vki|sum_25|p_25",),
        inputs=("psi",),
    ),
    Correction(
        "0.2.0",
        "TGL: bowed, bent and weaker stiffeners",
        checks=(
            "tgl-stiffened-panel",
            "compare",
        ),
        names=(
            "straight.*|raised.*|strut_*|utilisation*|lambda_*|zul_sigma*|eta_zul_S|b_m|F_q",
            "M_q",
        ),
        inputs=("stiffeners",),
    ),
    Correction(
        "0.2.0",
        "TGL: members at their edge in tension, and under two moments",
        checks=(
            "tgl-beam",
            "tgl-beam-column",
            "tgl-built-up",
        ),
        names=("utilisation_t|eta_zul|sigma_d|sigma_t|sigma_bz*|f_N|utilisation_14",),
    ),
    Correction(
        "0.2.0",
        "The UK annex takes the yield strength of the product standard",
        checks=(
            "compare",
            "corrugated-web",
            "girder",
            "measured-transverse-stiffener",
            "nonlinear-panel",
            "patch-load",
            "plate",
            "reduced-stress",
            "shear",
            "stiffened-panel",
            "stiffener",
        ),
        names=("f_y", "f_yw", "f_yf", "f_yk_St"),
        annexes=("UK-building",),
        inputs=("steel",),
    ),
    Correction(
        "0.2.0",
        "The comparison takes a bridge's load factor",
        checks=("compare",),
        names=("gamma_Q",),
        annexes=("DE-bridge",),
        inputs=("permanent_share",),
    ),
)
