"""What a case of `girder` can give."""

from dataclasses import replace

from calctrace.base import Text
from calctrace.sheets import Choice, Default, Field, Number, switch
from platetrace.checks import common
from platetrace.checks.eurocode import girder_methods, girder_service_inputs, shear_lag
from platetrace.checks.eurocode.girder_section_inputs import SECTION_INPUTS
from platetrace.checks.eurocode.girder_stage_inputs import STAGE_INPUTS
from platetrace.checks.service import waiver
from platetrace.codes.annexes.germany import weak_stiffeners
from platetrace.codes.annexes.recommended import recommended
from platetrace.codes.bmdv2023_19.symbols import A as LETTER
from platetrace.codes.en1993_1_5.s8_flange_induced import flange_induced
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.girder import FLANGE
from platetrace.symbols import COMMON

FORCES = ("N_Ed", "M_Ed", "M_Ed_2", "M_z_Ed", "V_Ed", "T_Ed", "F_Ed")

_NONE = Default(0.0)

_LOADS: tuple[Field, ...] = (
    Number(
        COMMON["N_Ed"],
        "500 kN",
        default=_NONE,
        help="It acts at the centroid of the gross section.",
    ),
    Number(
        COMMON["M_Ed"],
        "3000 kNm",
        default=_NONE,
        help="Positive compresses the top flange.",
    ),
    Number(
        EUROCODE["M_Ed_2"],
        "1000 kNm",
        help="Of any size and sign. With it, 4.6(3) is applied to a straight line between the two. "
        "The real moment must not exceed that line.",
    ),
    switch(
        "inner_support",
        Text(
            "$M_Ed$ acts at a stiffened inner support",
            "$M_Ed$ wirkt an einer ausgesteiften Innenstütze",
        ),
        "Eq. (7.1) is then verified at h_w/2 from it. Needs M_Ed_2.",
    ),
    Number(EUROCODE["M_z_Ed"], "50 kNm"),
    Number(
        COMMON["V_Ed"],
        "900 kN",
        default=_NONE,
        help="Of the whole section. Its sign does not matter.",
    ),
    Number(EUROCODE["T_Ed"], "200 kNm", help="Of a box."),
    Number(COMMON["F_Ed"], "300 kN", help="On one web, upright."),
    Number(COMMON["s_s"], "200 mm"),
    common.LOAD_TYPE,
    common.END_DISTANCE,
    Choice(
        "loaded_flange",
        Text("Loaded flange", "Belasteter Gurt"),
        dict(FLANGE),
        "top",
        default=Default("top"),
    ),
    Number(EUROCODE["M_Ed_ser"], "2000 kNm", help="With it the stiffness of E.2 is given."),
    Number(LETTER["M_Gk"], "1500 kNm", default=_NONE, help="When a stiffener's w_B was measured."),
    Number(LETTER["N_Gk"], "200 kN", default=_NONE),
)
_METHODS: tuple[Field, ...] = (
    girder_methods.METHOD,
    Choice(
        "resistance",
        Text("Resistance of the section", "Querschnittstragfähigkeit"),
        {"elastic": Text("elastic", "elastisch"), "plastic": Text("plastic", "plastisch")},
        "elastic",
        default=Default("elastic"),
        help='"plastic" is for steel sections of class 1 and 2.',
    ),
    Number(EUROCODE["L_e"], "25 m", help="With it shear lag is included."),
    replace(shear_lag.LOCATION, required=False, example="sagging", help="Needed with L_e."),
    shear_lag.ULTIMATE,
    switch(
        "iterate",
        Text(
            "Iterate the section at the given load",
            "Querschnitt unter der gegebenen Last iterieren",
        ),
        "One section for N_Ed and M_Ed together, with the reduced slenderness of 4.4(4).",
    ),
    common.REDUCTION,
    Choice(
        "analysis",
        Text(
            "What the design uses, for EN 1993-1-5, 8(1)",
            "Querschnittsausnutzung für EN 1993-1-5, 8(1)",
        ),
        flange_induced.USES,
        "elastic",
        default=Default("elastic"),
    ),
    switch(
        "reassessment",
        Text(
            "Anhang B of Obmannschreiben 2023-19 replaces 7.1",
            "Anhang B des Obmannschreibens 2023-19 ersetzt 7.1",
        ),
        "It always does if a stiffener has w_B or a steel of its own.",
    ),
    common.CRITICAL_STRESSES,
    common.STIFFENED_WEB,
    weak_stiffeners.READING,
    common.THETA,
    Number(EUROCODE["phi_h"], 2.0, default=recommended("phi_h")),
    Number(EUROCODE["rho_lim"], 0.5, default=recommended("rho_lim")),
)
INPUTS = (
    *SECTION_INPUTS,
    Number(flange_induced.EN["r"], "60 m", help="For a girder that is curved in elevation."),
    *STAGE_INPUTS,
    *_LOADS,
    *girder_service_inputs.OF_GIRDER,
    *waiver.INPUTS,
    *_METHODS,
    *common.ELASTIC_CONSTANTS,
    *common.ANNEX_VALUES,
)
