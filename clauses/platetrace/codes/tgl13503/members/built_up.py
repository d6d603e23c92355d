"""Sections 7 and 10: members of several chords, with battens or lacing."""

from calctrace.base import (
    AREA,
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    NUMBER,
    InputError,
    Range,
    Symbol,
    Text,
)
from calctrace.sheets import Duty, Sheet, Value
from platetrace.codes.tgl13503 import jumps
from platetrace.codes.tgl13503.members import column, column_curves, second_order
from platetrace.codes.tgl13503.members.column_curves import CLASSED
from platetrace.codes.tgl13503.symbols import CURVES, ratio

TGL = second_order.TGL.with_symbols(
    Symbol(
        "m",
        NUMBER,
        "Number of chords or groups of them",
        "Zahl der Einzelstäbe oder Stabgruppen",
        Range(2, 20),
    ),
    Symbol(
        "z",
        NUMBER,
        "Number of parallel planes of lacing",
        "Zahl der nebeneinanderliegenden Querverbände",
        Range(1, 20),
    ),
    Symbol(
        "i_1",
        LENGTH,
        "Least radius of gyration of one chord",
        "Kleinster Trägheitsradius des Einzelstabes",
    ),
    Symbol(
        "i_0",
        LENGTH,
        "Radius of gyration about the axis along the longer leg",
        "Trägheitsradius um die Achse parallel zum längeren Schenkel",
    ),
    Symbol(
        "l_1", LENGTH, "Greatest buckling length of one chord", "Größte Knicklänge des Einzelstabes"
    ),
    Symbol("l_k2", LENGTH, "Buckling length in the other plane", "Knicklänge in der anderen Ebene"),
    Symbol("l_km", LENGTH, "Mean buckling length", "Mittlere Knicklänge"),
    Symbol(
        "A_1",
        AREA,
        "Area of one chord or group",
        "Querschnittsfläche eines Einzelstabes oder einer Gruppe",
    ),
    Symbol(
        "A_D",
        AREA,
        "Area of one diagonal, or of a crossed pair",
        "Fläche einer Diagonale oder eines gekreuzten Paares",
    ),
    Symbol(
        "c",
        LENGTH,
        "Length of a diagonal along the member",
        "Länge einer Diagonale in Stabrichtung",
    ),
    Symbol("d", LENGTH, "Length of a diagonal", "Länge einer Diagonale"),
    Symbol("e", LENGTH, "Distance of the chords' centroids", "Spreizung"),
    Symbol(
        "lambda_x",
        NUMBER,
        "Slenderness about the material axis",
        "Schlankheitsgrad um die Stoffachse",
    ),
    Symbol(
        "lambda_1", NUMBER, "Slenderness for shear deformation", "Hilfswert für die Schubverformung"
    ),
    Symbol("lambda_c", NUMBER, "Slenderness of one chord", "Schlankheitsgrad des Einzelstabes"),
    Symbol("lambda_m", NUMBER, "Equivalent slenderness", "Ideeller Schlankheitsgrad"),
    Symbol("phi_1", NUMBER, "Reduction factor of one chord", "Knickfaktor des Einzelstabes"),
    Symbol(
        "N_1",
        FORCE,
        "Force in one chord or group",
        "Druckkraft eines Einzelstabes oder einer Gruppe",
        NOT_NEGATIVE,
    ),
    Symbol("Q_a", FORCE, "Shear from the loads", "Querkraft aus äußeren Lasten", NOT_NEGATIVE),
    Symbol(
        "Q_i", FORCE, "Ideal shear, for the battens or lacing", "Ideelle Querkraft", NOT_NEGATIVE
    ),
    Symbol("Q_m", FORCE, "Shear for the lacing", "Querkraft für die Querverbände", NOT_NEGATIVE),
    ratio("r_M", "Share with which section 10 acts", "Anteil, mit dem Abschnitt 10 wirkt"),
    Symbol(
        "phi_r",
        NUMBER,
        "Reduction factor of one chord under a slight moment",
        "Knickfaktor des Einzelstabes bei geringem Moment",
    ),
    ratio("mu_i", "Geometric imperfection", "Geometrische Imperfektion"),
    ratio("utilisation_1", "Utilisation of one chord", "Ausnutzung des Einzelstabes", "η_c"),
    ratio(
        "utilisation_14",
        "Utilisation of one chord, with the moment",
        "Ausnutzung des Einzelstabes mit dem Moment",
        "η_14",
    ),
)

MEAN_LENGTH = TGL.equation("7.1", "l_km = (l_k + l_k2)/2")
UNEQUAL_ANGLES = TGL.equation("7.1", "i = i_0/1.15")
OF_CHORD = TGL.equation("7.1", "lambda_c = l_1/i_1")
DIAGONAL = TGL.equation("7.1, Figure 6", "d = sqrt(c**2 + e**2)", interpreted=True)
LAMBDA_1 = {
    "battens": TGL.equation("7.1", "lambda_1 = l_1/i_1", number="7a"),
    "lacing": TGL.equation("7.1", "lambda_1 = pi*sqrt((A/(z*A_D))*(d**3/(c*e**2)))", number="7b"),
    "lacing-6f": TGL.equation(
        "7.1", "lambda_1 = pi*sqrt(2*(A/(z*A_D))*(d**3/(c*e**2)))", number="7c"
    ),
}
LAMBDA_M = {
    number: TGL.equation(
        "7.1", "lambda_m = sqrt(slenderness**2 + (m/2)*lambda_1**2)", number=number
    )
    for number in ("5a", "5b", "5c")
}
_STOCKY = Text("Is one chord stocky enough?", "Ist der Einzelstab gedrungen genug?")
IS_STOCKY = TGL.condition("7.1", "chord_is_stocky", "lambda_c <= 50", _STOCKY)
IS_STOCKY_BESIDE = TGL.condition(
    "7.1", "chord_is_stocky", "lambda_c <= max(lambda_x/2, 50)", _STOCKY
)
A_1 = TGL.equation("7.1", "A_1 = A/m")
N_1 = TGL.equation("7.1", "N_1 = N/m")
CHORD = TGL.equation("7.1", "utilisation_1 = (N_1/(phi*A_1))/(zul_sigma*phi_1)", number="6")
MU_I = TGL.equation("7.2", "mu_i = (lambda_m - 10)/320", at_least=0)
Q_I = {
    "8a": TGL.equation("7.2", "Q_i = N*pi*(mu_i/lambda_m)*f_N", number="8a"),
    "8b": TGL.equation("7.2", "Q_i = (N/100)*f_N", number="8b"),
    "8c": TGL.equation("7.2", "Q_i = A*zul_sigma/65", number="8c"),
}
BENT_CHORD = TGL.equation(
    "10",
    "utilisation_14 = ((N/(2*A_1))*(1 + mu_N*f_N) + (M/(e*A_1))*f_M)/(zul_sigma*phi_1)",
    number="14",
)
# 7.1 has no φ_1 for a stocky chord, and (14) has it with the least moment.
SLIGHT = TGL.equation("10", "r_M = (M/e)/(0.02*N/2)", interpreted=True)
IN_PART = TGL.equation("10", "phi_r = 1 - r_M*(1 - phi_1)", interpreted=True)
Q_M = TGL.equation("10", "Q_m = Q_a + Q_i + (M/l_k)*pi*(f_M - 1)", number="15")

_MATERIAL = Text("Axis {index}: through the material", "Achse {index}: Stoffachse")
_FREE = Text("Axis {index}: free of material", "Achse {index}: stofffreie Achse")
_CHORD = Text("One chord", "Einzelstab")
_CHORD_OF = Text("Axis {index}: one chord", "Achse {index}: Einzelstab")
_BENT = Text(
    "Axis {index}: one chord, under compression and bending",
    "Achse {index}: Einzelstab bei Druck und Biegung",
)
_SIDEWAYS = Text("One chord about {axis}", "Einzelstab um {axis}")
_EXTRA_FORCE = Text(
    "$M$ adds a force to it, for which section 10 has no rule about that axis.",
    "$M$ erhöht seine Kraft; dafür enthält Abschnitt 10 um diese Achse keine Regel.",
)
_MATERIAL_AXIS = Text("the material axis", "die Stoffachse")
_OTHER_AXIS = Text("the other axis", "die andere Achse")
_NO_SHEAR = Text(
    "$Q_a$ is not given and taken as 0, so $Q_m$ holds no shear from the loads that cause $M$.",
    "$Q_a$ ist nicht angegeben und mit 0 angesetzt; $Q_m$ enthält keine Querkraft aus den Lasten, "
    "die $M$ erzeugen.",
)
_SHEAR = Text("Shear for the battens or lacing", "Querkraft der Bindebleche oder Ausfachung")
_SOLID = Text(
    "Yes: the member may be verified like a solid one.",
    "Ja: Der Stab darf wie ein einteiliger nachgewiesen werden.",
)
_NO_FREE_AXIS = Text(
    "Crossed angles are verified about the material axis alone.",
    "Übereck gestellte Winkel werden nur um die Stoffachse nachgewiesen.",
)
_NO_MOMENT = Text("No moment is given.", "Es ist kein Moment angegeben.")
_NEAR_STOCKY = jumps.at_limit(
    "The slenderness of one chord", "Der Schlankheitsgrad des Einzelstabes"
)
_SLIGHT = jumps.at_onset("$M$", "$M$")

OF_CHORDS = Duty(_CHORD, CHORD.citation, also=(_CHORD_OF,))
WITH_MOMENT = Duty(
    Text("One chord, under compression and bending", "Einzelstab bei Druck und Biegung"),
    BENT_CHORD.citation,
    also=(_BENT,),
)
DUTIES = (
    Duty(column.BUCKLING, TGL.cite("7.1"), also=(_MATERIAL, _FREE, second_order.STABLE)),
    OF_CHORDS,
    WITH_MOMENT,
    column.LIMITED,
)


def waive_the_rest(sheet: Sheet, free: list[Sheet]) -> None:
    if not free:
        sheet.waive(OF_CHORDS, _NO_FREE_AXIS)
    if not any(each.has_own("M") for each in free):
        sheet.waive(WITH_MOMENT, _NO_MOMENT)


def about_material_axis(axis: Sheet, curve: str) -> Value:
    """Returns its slenderness."""
    title = _MATERIAL(index=axis.index)
    axis.heading(title)
    if axis.option("kind") == "crossed-angles":
        axis.derive(OF_CHORD)
        axis.require(IS_STOCKY, "Crossed angles need their battens closer.")
        if axis.has_own("l_k2"):
            axis.alias(l_k=axis.derive(MEAN_LENGTH))
        if not axis.has_own("i"):
            axis.derive(UNEQUAL_ANGLES)
    column.reduction(axis, curve)
    column.verify(axis, title)
    return axis.step("slenderness")


def about_free_axis(axis: Sheet, number: str, beside: Value | None, chord_curve: str) -> Value:
    """By Eq. `number`, `beside` the slenderness about a material axis. Returns its own."""
    kind, title = str(axis.option("kind")), _FREE(index=axis.index)
    is_laced = kind != "battens"
    axis.heading(title)
    if is_laced and not axis.has_own("d"):
        axis.derive(DIAGONAL)
    slenderness = axis.derive(column.SLENDERNESS, LAMBDA_1[kind], LAMBDA_M[number])
    axis.derive(column.RELATIVE, slenderness=slenderness)
    curve = "a" if is_laced and not axis.is_on("welded_chords") else "b"
    axis.note(CLASSED(curve=CURVES[curve]), TGL.cite("7.1"))
    column_curves.reduction(axis, curve)
    axis.derive(OF_CHORD)
    stocky, bound = (IS_STOCKY_BESIDE, {"lambda_x": beside}) if beside else (IS_STOCKY, {})
    if not is_laced:
        axis.require(
            stocky,
            "The chords then need a second-order analysis with their moments. Eq. (6) is for "
            "lacing.",
            **bound,
        )
    is_stocky = not is_laced or jumps.decide(axis, stocky, _NEAR_STOCKY, _SOLID, **bound)
    if is_stocky:
        axis.waive(OF_CHORDS, axis.last_decision, _CHORD_OF(index=axis.index))
    column.verify(axis, title)
    is_bent = axis.has_own("M")
    if is_bent or not is_stocky:
        _reduce_chord(axis, chord_curve)
    if not is_stocky:
        axis.verify(axis.derive(N_1, CHORD), _CHORD_OF(index=axis.index))
    axis.heading(_SHEAR, 2)
    if second_order.is_stable(axis, slenderness):
        formula = str(axis.option("ideal_shear"))
        axis.derive(second_order.F_N, *[MU_I] * (formula == "8a"), Q_I[formula])
        if is_bent:
            _bend(axis, _MATERIAL_AXIS if beside else _OTHER_AXIS)
    elif is_bent:
        axis.leave_out(WITH_MOMENT, why=second_order.NO_EQUILIBRIUM)
    return slenderness


def _reduce_chord(axis: Sheet, curve: str) -> None:
    axis.heading(_CHORD, 2)
    chord = axis.scope("chord", "c", slenderness=axis.step("lambda_c")).inheriting("lambda_S")
    chord.derive(column.RELATIVE)
    axis.alias(phi_1=column_curves.reduction(chord, curve))
    axis.derive(A_1)


def _bend(axis: Sheet, other: Text) -> None:
    if axis.value("m") != 2:
        raise InputError(f"{axis.step('m')}: TGL 13503/01, Eq. (14) is for two chords or groups.")
    axis.derive(second_order.F_M, Q_M)
    if axis.value("M") and not axis.is_given("Q_a"):
        axis.warn(_NO_SHEAR, Q_M.citation)
    title = _BENT(index=axis.index)
    axis.heading(title, 2)
    is_slight = axis.value("N") and jumps.onset(axis, SLIGHT, _SLIGHT)
    factor = axis.derive(IN_PART) if is_slight else axis.step("phi_1")
    axis.verify(axis.derive(BENT_CHORD, phi_1=factor), title)
    if axis.value("M"):
        axis.leave_out(WITH_MOMENT, why=_EXTRA_FORCE, title=_SIDEWAYS(axis=other))
