"""The symbols of bending about the upright axis. There z runs sideways, and is printed as y."""

from calctrace.base import ANY, AREA, LENGTH, MODULUS, NUMBER, SECOND_MOMENT, Range, Symbol
from calctrace.equations.equation import Equation
from platetrace.codes.en1993_1_5.s4_direct_stress.hybrid import EN as OF_HYBRID
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.effective_web import EN as OF_WEB
from platetrace.procedures.panel.panel_losses import EN as OF_LOSSES
from platetrace.sections.flange_parts import GEOMETRY as OF_PARTS
from platetrace.sections.girder_builder import GEOMETRY
from platetrace.sections.symbols import SECTION, STIFFENER

EN = EUROCODE.with_symbols(
    *SECTION.of("A A_f I I_0 b_out c e h_s n_w s s_top s_bottom w z"),
    *OF_PARTS.of("A_1 A_2 A_3 b_a d h_a n_r t_a"),
    *OF_LOSSES.of("A_lost y_m"),
    STIFFENER["y"],
    OF_HYBRID["n_w_h"],
    OF_WEB["t_m"],
    *GEOMETRY.of("b_clear s_r y_e"),
    Symbol("A_out_p", AREA, "Effective plate of a wing", "Wirksames Blech eines Kragarms"),
    Symbol("A_gr", AREA, "Gross area", "Bruttofläche"),
    Symbol("I_z_d", SECOND_MOMENT, "Share of the holes", "Anteil der Löcher", ANY, "I_z"),
    Symbol("I_z_p", SECOND_MOMENT, "Share of the plate", "Anteil des Bleches"),
    Symbol("I_z_sl", SECOND_MOMENT, "Share of the ribs", "Anteil der Steifen", ANY),
    Symbol(
        "W_z_eff",
        MODULUS,
        "Effective section modulus about the upright axis",
        "Effektives Widerstandsmoment um die lotrechte Achse",
    ),
    Symbol("b_L", LENGTH, "Width over both angles", "Breite über beide Winkel"),
    Symbol("b_z", LENGTH, "Width of the widest part", "Breite des breitesten Teils"),
    Symbol(
        "e_z_M",
        LENGTH,
        "Shift of the neutral axis towards the tension",
        "Verschiebung der Nulllinie zur Zugseite",
        ANY,
    ),
    Symbol(
        "e_z_N",
        LENGTH,
        "Sideways shift of the centroid",
        "Seitliche Verschiebung der Schwerelinie",
        ANY,
    ),
    Symbol(
        "k_z",
        NUMBER,
        "Share that the flange's compressed half keeps",
        "Wirksamer Anteil der gedrückten Gurthälfte",
        Range(0, 1),
    ),
    Symbol(
        "w_0",
        LENGTH,
        "Width lost by its own buckling",
        "Durch eigenes Beulen ausfallende Breite",
        ANY,
    ),
    Symbol("y_z", LENGTH, "From the upright axis", "Abstand von der lotrechten Achse", ANY),
    Symbol(
        "z_st",
        LENGTH,
        "The stiffener's centroid from the plate's face",
        "Schwerpunktabstand der Steife von der Blechoberfläche",
        ANY,
    ),
)


def equation(written: str, clause: str = "4.3(4)", at_least: str | None = None) -> Equation:
    return EN.equation(clause, written, interpreted=True, at_least=at_least)
