"""The symbols that the steps of a girder in stages share."""

from calctrace.base import (
    ANY,
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    SECOND_MOMENT,
    STRESS,
    Symbol,
)
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.codes.en1994_2 import materials
from platetrace.procedures.girder.staged.stages import MODULAR_RATIO, SHRINKAGE
from platetrace.sections import slab
from platetrace.sections.symbols import SECTION

_SYMBOLS = (
    *SECTION.of("A z I h t_1 t_top t_bottom"),
    *slab.GEOMETRY.of("A_s A_slab I_slab z_ct z_slab z_s"),
    *materials.EN.of("sigma_ct sigma_cb sigma_s f_cd f_sd"),
    MODULAR_RATIO,
    SHRINKAGE,
    Symbol("A_a", AREA, "Area of the steel", "Fläche des Stahlquerschnitts"),
    Symbol("z_a", LENGTH, "Its centroid", "Sein Schwerpunkt"),
    Symbol("I_a", SECOND_MOMENT, "Its second moment", "Sein Flächenträgheitsmoment"),
    Symbol("h_c", LENGTH, "Thickness of the slab", "Dicke der Betonplatte"),
    Symbol("z_top", LENGTH, "Mid-plane of the top flange", "Mittelebene des Obergurtes"),
    Symbol(
        "z_bottom",
        LENGTH,
        "Mid-plane of the bottom flange",
        "Mittelebene des Untergurtes",
        shown="z_bot",
    ),
    Symbol("z_cb", LENGTH, "Place of the slab's underside", "Lage der Plattenunterkante", ANY),
    Symbol("z_i", LENGTH, "Place of the fibre", "Lage der Faser", ANY),
    Symbol("N_sh", FORCE, "Force that would restrain the shrinkage", "Schwindnormalkraft", ANY),
    Symbol("N_tot", FORCE, "Axial force on the section", "Normalkraft am Querschnitt", ANY),
    Symbol("M_0", MOMENT, "Moment without shrinkage", "Moment ohne Schwinden", ANY),
    Symbol("sigma_i", STRESS, "Stress in the fibre", "Spannung in der Faser", ANY, "σ"),
)
EN = EUROCODE.with_symbols(*_SYMBOLS)
GEOMETRY = SECTION.with_symbols(*_SYMBOLS)
