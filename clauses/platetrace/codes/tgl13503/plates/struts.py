"""17.2.1 and 17.2.2: each stiffener with its effective plate."""

from dataclasses import dataclass, field, replace

from calctrace.base import AREA, LENGTH, SECOND_MOMENT, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.tgl13503 import jumps
from platetrace.codes.tgl13503.plates import stiffened_layout
from platetrace.numerics.ritz.model import Model, Rib
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener
from platetrace.sections.subpanels import SubPanel
from platetrace.sections.symbols import STIFFENER

TGL = stiffened_layout.TGL.with_symbols(
    *STIFFENER.of("z gamma delta"),
    Symbol("A_S", AREA, "Area of the stiffener alone", "Fläche der Steife allein"),
    Symbol("I_S", SECOND_MOMENT, "Second moment of the stiffener alone", "Eigenträgheitsmoment"),
    Symbol(
        "b_p",
        LENGTH,
        "Effective width at the stiffener",
        "Mitwirkende Breite an der Steife",
        shown="b_m",
    ),
    Symbol(
        "A_sl_1",
        AREA,
        "Area of the stiffener with its effective plate",
        "Fläche von Steife und mitwirkendem Blech",
        shown="A_m",
    ),
    Symbol(
        "e_2",
        LENGTH,
        "Their centroidal axis, from the plate's mid-plane",
        "Abstand ihrer Schwerlinie von der Blechmitte",
    ),
    Symbol(
        "e_1",
        LENGTH,
        "Their centroidal axis, from the stiffener's centroid",
        "Abstand ihrer Schwerlinie vom Schwerpunkt der Steife",
    ),
    Symbol(
        "I_sl_1",
        SECOND_MOMENT,
        "Second moment of the stiffener with its effective plate",
        "Trägheitsmoment von Steife und mitwirkendem Blech",
        shown="I_m",
    ),
    Symbol(
        "I_red",
        SECOND_MOMENT,
        "Second moment for the buckling factor",
        "Trägheitsmoment für den Beulwert",
    ),
)

SECTION = tuple(
    TGL.equation("17.2.1", each, interpreted=True)
    for each in (
        "b_p = sum(b_side[i])/2",
        "A_sl_1 = A_S + b_p*t",
        "e_2 = A_S*(z + t/2)/A_sl_1",
        "e_1 = z + t/2 - e_2",
        "I_sl_1 = I_S + A_S*e_1**2 + b_p*t**3/12 + b_p*t*e_2**2",
    )
)
REDUCED = {
    1: TGL.equation("17.2.2", "I_red = I_sl_1", case=Text("one stiffener", "eine Steife")),
    2: TGL.equation(
        "17.2.2",
        "I_red = I_sl_1/2",
        case=Text("two stiffeners, or more closed ones", "zwei Steifen oder mehr torsionssteife"),
    ),
    3: TGL.equation(
        "17.2.2",
        "I_red = I_sl_1/3",
        case=Text("three or more, not all closed", "drei und mehr, nicht alle torsionssteif"),
    ),
}
GAMMA = TGL.equation("17.2.1", "gamma = 12*(1 - mu**2)*I_red/(b*t**3)", interpreted=True)
DELTA = TGL.equation("17.2.1", "delta = A_S/(b*t)", interpreted=True)

_STIFFENERS = Text("The stiffeners with their plate", "Die Steifen mit mitwirkendem Blech")
_NEAR_NEUTRAL = Text(
    "A stiffener lies near the neutral axis, where the rules for compressed stiffeners set in. On "
    "its other side {outcome}.",
    "Eine Steife liegt nahe der Nulllinie, an der die Regeln für gedrückte Steifen einsetzen. Auf "
    "deren anderer Seite {outcome}.",
)


@dataclass
class Strut:
    """A stiffener with its plate. `sides` are the sub-panels beside it, and twice one inside it."""

    sheet: Sheet
    stiffener: Stiffener
    sides: list[Sheet]
    is_compressed: bool
    # Its scopes as a column, by whether the slenderness is l/i.
    columns: dict[bool, Sheet] = field(default_factory=dict)

    @property
    def is_flat(self) -> bool:
        return self.stiffener.shape.name == "flat"

    @property
    def is_flat_or_bulb(self) -> bool:
        return self.stiffener.shape.name in ("flat", "bulb")


def divisor(stiffeners: list[Stiffener]) -> int:
    """Of I, by 17.2.2."""
    return min(len(stiffeners), 2 if all(each.is_closed for each in stiffeners) else 3)


def with_plates(
    sheet: Sheet, stiffeners: list[Stiffener], parts: list[SubPanel], given: list[str]
) -> list[Strut]:
    sheet.heading(_STIFFENERS)
    reduced, found = REDUCED[divisor(stiffeners)], []
    names = "psi_y", "b_p", "A_sl_1", "e_2", "e_1", "I_sl_1", "I_red", "gamma", "delta"
    with table(sheet, _STIFFENERS, STIFFENER_ROW, *names) as rows:
        for each in stiffeners:
            sides = [
                part.sheet for part in parts for end in (part.before, part.after) if end is each
            ]
            own = rows.add(
                sheet.scope(
                    f"strut_{each.number}",
                    f"st{each.number}",
                    A_S=each.sheet.step("A"),
                    I_S=each.sheet.step("I"),
                    **each.sheet.of("z", "y"),
                )
            )
            is_compressed = "z" in given and _is_compressed(own)
            widths = [side.step("b_m") for side in sides]
            own.derive(*SECTION, reduced, GAMMA, DELTA, b_side=widths)
            found.append(Strut(own, each, sides, is_compressed))
    return found


def _is_compressed(own: Sheet) -> bool:
    share = own.derive(stiffened_layout.STRESS_AT)
    if jumps.is_near(1 - share.value, 1) and own.crosses(_NEAR_NEUTRAL, TGL.cite("17.2.4")):
        # The other side begins with no stress, or with a trace of it.
        own.alias(psi_y=replace(share, value=0.0 if share.value > 0 else 1e-9))
    return own.value("psi_y") > 0


def model(sheet: Sheet, struts: list[Strut]) -> tuple[Model, list[Value]]:
    width = sheet.value("b")
    ribs = tuple(
        Rib(
            each.stiffener.y / width,
            each.sheet.value("gamma"),
            each.sheet.value("delta"),
            0.0,
            each.stiffener.size("b_root") / width,
        )
        for each in struts
    )
    uses = [value for each in struts for value in each.sheet.of("y", "gamma", "delta").values()]
    return Model(1.0, longitudinal=ribs), uses
