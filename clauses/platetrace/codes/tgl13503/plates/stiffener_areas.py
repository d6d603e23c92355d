"""17.2.3: the area with which a compressed stiffener counts in the girder's section."""

from calctrace.base import AREA, LENGTH, NOT_NEGATIVE, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Sheet, table
from platetrace.codes.tgl13503.plates import (
    plate_curves,
    struts,
)
from platetrace.sections.stiffeners import STIFFENER_ROW

TGL = struts.TGL.with_symbols(
    Symbol(
        "A_S_red",
        AREA,
        "Its area in the girder's section",
        "Ihre Fläche im Trägerquerschnitt",
        NOT_NEGATIVE,
    ),
)
_BY_26 = Symbol(
    "b_m",
    LENGTH,
    "Effective width of that sub-panel",
    "Mitwirkende Breite dieses Einzelfeldes",
    shown="b_m,26",
)

IN_SECTION = Rule(
    TGL.equation("17.2.3", "A_S_red = 0", when="t < 2*mm"),
    TGL.equation("17.2.3", "A_S_red = A_S", when="b/t <= 60"),
    TGL.equation(
        "17.2.3",
        "A_S_red = A_S*(1 - 0.04*(1 - b_m/b)*(b/t - 60))",
        number="28",
        when="60 < b/t < 85",
    ),
    TGL.equation("17.2.3", "A_S_red = A_S*(b_m/b)", number="29", when="b/t >= 85"),
)

_AREAS = Text("The stiffeners in the girder's section", "Die Steifen im Trägerquerschnitt")
_WIDER = Text(
    "Each takes the wider compressed sub-panel beside it. It must pass the transverse stiffeners "
    "unweakened.",
    "Es gilt jeweils das breitere gedrückte Nachbarfeld. Die Steife muss an den Queraussteifungen "
    "ungeschwächt durchlaufen.",
)


def in_section(sheet: Sheet, compressed: list[struts.Strut]) -> None:
    sheet.heading(_AREAS)
    sheet.note(_WIDER)
    with table(sheet, _AREAS, STIFFENER_ROW, "A_S", "b", "b_m", "A_S_red") as rows:
        for each in compressed:
            sides = [side for side in each.sides if side.has_own("phi_B_z")]
            if not sides:
                continue
            widest = max(sides, key=lambda side: side.value("b"))
            number = each.stiffener.number
            own = rows.add(
                sheet.scope(
                    f"section_{number}",
                    f"st{number}",
                    A_S=each.sheet.step("A_S"),
                    b=widest.step("b"),
                ).inheriting("t")
            )
            width = own.derive(plate_curves.B_M, named=_BY_26, phi_B=widest.step("phi_B_z"))
            own.derive(IN_SECTION, b_m=width)
