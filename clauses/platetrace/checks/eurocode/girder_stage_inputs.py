"""The slab of a `girder`, and the stages in which it is loaded."""

from calctrace.base import Text
from calctrace.sheets import Choice, Default, Field, Number, Parts, switch
from platetrace.checks.eurocode import girder_service_inputs
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.codes.en1994_2 import materials
from platetrace.procedures.girder.staged import stages
from platetrace.sections import slab
from platetrace.symbols import COMMON

SLAB = Parts(
    "slab",
    Text("Concrete slab", "Betonplatte"),
    "slab",
    "c",
    None,
    {
        "": (
            Number(slab.WIDTH, "", required=True),
            Number(slab.DEPTH, "", required=True),
            Number(materials.EN["f_ck"], "", required=True),
            Number(slab.GEOMETRY["A_s"], "", default=Default(0.0), help="All bars within b"),
            Number(slab.GEOMETRY["d_s"], "", help="Their centroid below the top, if not h/2"),
            Number(slab.GEOMETRY["haunch"], "", help="From the steel up to the slab; not counted"),
            Number(materials.EN["f_sk"], "", default=materials.F_SK),
            Number(materials.EN["gamma_C"], "", default=materials.GAMMA_C),
            Number(materials.EN["gamma_S"], "", default=materials.GAMMA_S),
        )
    },
    1,
    ({"b": "3000 mm", "h": "250 mm", "f_ck": "35 MPa", "A_s": "90 cm^2"},),
    required=False,
    help="It lies on the top flange, and needs stages.",
)

_FORCES = (
    Number(COMMON["M_Ed"], "", help="Positive compresses the top flange"),
    Number(COMMON["V_Ed"], "", help="With its sign, as the stages add up"),
    Number(COMMON["N_Ed"], "", help="At the centroid of this stage's gross section"),
    Number(EUROCODE["T_Ed"], "", help="Of a box, with its sign"),
    *girder_service_inputs.OF_STAGE,
)
_AS_MEASURED = (
    switch(
        "permanent",
        Text("Permanent", "Ständig"),
        "True if it acted when a w_B was measured; without it, only stages on the steel did",
    ),
    Number(stages.GAMMA_G, "", default=Default(1.35), help="By which a permanent stage is divided"),
)
_OF_CONCRETE = (
    Number(stages.MODULAR_RATIO, "", required=True),
    Number(stages.SHRINKAGE, "", help="For the primary stresses of shrinkage; positive"),
)
STAGES = Parts(
    "stages",
    Text("Stages", "Lastanteile"),
    "stage",
    "S",
    Choice(
        "acts_on",
        Text("Section that carries it", "Tragender Querschnitt"),
        stages.ACTS_ON,
        "steel",
        required=True,
    ),
    {
        kind: (*_OF_CONCRETE * (kind == "composite"), *_FORCES, *_AS_MEASURED)
        for kind in stages.ACTS_ON
    },
    20,
    (
        {"acts_on": "steel", "M_Ed": "1500 kNm", "V_Ed": "300 kN"},
        {"acts_on": "composite", "n": 6.2, "M_Ed": "2500 kNm", "V_Ed": "500 kN"},
    ),
    required=False,
    help="In their order, each with the design forces that it adds.",
    is_sequence=True,
)
STAGE_INPUTS: tuple[Field, ...] = (SLAB, STAGES)
