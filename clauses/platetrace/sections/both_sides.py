"""Two like stiffeners, one on each face of the plate, as one.

Its A, z, I and A_eff are those of the pair. Whatever else it has is that of one side.
"""

from collections.abc import Sequence

from calctrace.base import ANY, AREA, LENGTH, SECOND_MOMENT, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value
from platetrace.sections.symbols import STIFFENER
from platetrace.sections.torsion import GEOMETRY as OF_TORSION

SIDES = {
    "one": Text("one side of the plate", "einseitig"),
    "both": Text("both sides of the plate", "beidseitig"),
}
OF_ONE = {
    "A": Symbol("A_one", AREA, "Area on one side", "Fläche einer Seite", shown="A_half"),
    "z": Symbol(
        "z_one",
        LENGTH,
        "Centroid of one side from the plate's face",
        "Schwerpunktabstand einer Seite von der Blechoberfläche",
        shown="z_half",
    ),
    "I": Symbol(
        "I_one",
        SECOND_MOMENT,
        "Own second moment of one side",
        "Eigenträgheitsmoment einer Seite",
        shown="I_half",
    ),
    "A_eff": Symbol(
        "A_eff_one",
        AREA,
        "Effective area on one side",
        "Wirksame Fläche einer Seite",
        shown="A_eff,half",
    ),
}
# A section that is given by its values has the plain names taken by its inputs.
_OF_GIVEN = {
    "A": Symbol("A_both", AREA, "Area of both sides", "Fläche beider Seiten", shown="A_tot"),
    "z": Symbol(
        "z_both",
        LENGTH,
        "Their centroid from the plate's face",
        "Ihr Schwerpunktabstand von der Blechoberfläche",
        ANY,
        "z_tot",
    ),
    "I": Symbol(
        "I_both", SECOND_MOMENT, "Their second moment", "Ihr Trägheitsmoment", shown="I_tot"
    ),
    "A_eff": Symbol(
        "A_eff_both", AREA, "Their effective area", "Ihre wirksame Fläche", shown="A_eff,tot"
    ),
}
GEOMETRY = STIFFENER.with_symbols(OF_TORSION["t_p"], *OF_ONE.values())

PAIR = tuple(
    GEOMETRY.equation("", each)
    for each in ("A = 2*A_one", "z = -t_p/2", "I = 2*(I_one + A_one*(z_one + t_p/2)**2)")
)
EFFECTIVE = GEOMETRY.equation("", "A_eff = 2*A_eff_one")


def derive(sheet: Sheet, of_shape: Sequence[Equation], plate: Value) -> None:
    """`of_shape` gives one side, unless the sheet has its values already."""
    sheet.alias(t_p=plate)
    for equation in of_shape:
        if equation.name in OF_ONE:
            sheet.alias(**{equation.name: sheet.derive(equation, named=OF_ONE[equation.name])})
        else:
            sheet.derive(equation)
    if of_shape:
        sheet.derive(*PAIR)
        return
    for equation in (*PAIR, *[EFFECTIVE] * sheet.has_own("A_eff")):
        sheet.alias(**{OF_ONE[equation.name].name: sheet.step(equation.name)})
        sheet.alias(**{equation.name: sheet.derive(equation, named=_OF_GIVEN[equation.name])})
