"""The shear in a girder's web in service: its mean stress, and its greatest elastic flow."""

from calctrace.base import ANY, FIRST_MOMENT, LENGTH, LINE_LOAD, NOT_NEGATIVE, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_2.symbols import SERVICE
from platetrace.procedures.girder import box_shear
from platetrace.procedures.girder.elastic_section import Steel
from platetrace.procedures.girder.staged import stresses
from platetrace.procedures.girder.staged.stages import Stage
from platetrace.sections.girder import Girder
from platetrace.sections.symbols import SECTION


def _flow(name: str, en: str, de: str) -> Symbol:
    return Symbol(name, LINE_LOAD, en, de, NOT_NEGATIVE)


EN = SERVICE.with_symbols(
    *SECTION.of("A z I n_w w"),
    *box_shear.EN.of("v_T T_Ed A_m"),
    Symbol("z_0", LENGTH, "Centroid of the section", "Schwerpunkt des Querschnitts", ANY),
    Symbol("S_j", FIRST_MOMENT, "Share of a strip of the web", "Anteil eines Stegstreifens", ANY),
    Symbol(
        "S_max",
        FIRST_MOMENT,
        "First moment of the steel below the centroid",
        "Statisches Moment des Stahls unter der Schwerelinie",
        ANY,
    ),
    _flow("v_V", "Shear flow in a web from the shear force", "Schubfluss je Steg aus Querkraft"),
)


def _equation(clause: str, written: str) -> Equation:
    return EN.equation(clause, written, interpreted=True)


NO_SHEAR = _equation("7.3", "v_V = 0")
MEAN = _equation("7.4", "v_V = abs(sum(V_Ed[i]))/(n_w*h_w)")
OF_TORQUE = _equation("7.3", "v_T = abs(sum(T_Ed[i]))/(2*A_m)")
OF_STRIP = _equation(
    "7.3", "S_j = A*(max(z + w/2 - z_0, 0*mm)**2 - max(z - w/2 - z_0, 0*mm)**2)/(2*w)"
)
BELOW = _equation("7.3", "S_max = S_j + sum(A[i]*(z[i] - z_0))")
STRIPS = _equation("7.3", "S_j = sum(S_j[i])")
GREATEST = _equation("7.3", "v_V = abs(V_Ed)*S_max/(n_w*I)")
OF_ALL = _equation("7.3", "v_V = sum(v_V[i])")
# By whether a torque acts. An I-section's flange takes half of the flow to each side.
IN_PLATE = {False: _equation("7.3", "tau = v_V/t"), True: _equation("7.3", "tau = (v_V + v_T)/t")}
IN_OUTSTAND = _equation("7.3", "tau = v_V/(2*t)")

_FLOWS = Text("Greatest shear flow in a web", "Größter Schubfluss in einem Steg")


def torque(own: Sheet, girder: Girder, loads: list[Stage]) -> None:
    """Leaves v_T, if any acts."""
    torques = [each.sheet.step("T_Ed") for each in loads if each.gives("T_Ed")]
    if any(each.value for each in torques):
        spacings = {f"s_{side}": each.sheet.step("s") for side, each in girder.flanges.items()}
        own.derive(box_shear.TORQUE[0], OF_TORQUE, named=None, T_Ed=torques, **spacings)


def mean_flow(own: Sheet, loads: list[Stage]) -> None:
    if forces := [each.sheet.step("V_Ed") for each in loads if each.gives("V_Ed")]:
        own.derive(MEAN, V_Ed=forces)
    else:
        own.derive(NO_SHEAR)


def greatest_flow(own: Sheet, steel: Steel, loads: list[Stage], sections: list[Sheet]) -> None:
    """Each stage's is that at its own centroid. They add up whatever their signs and places."""
    acting = [pair for pair in zip(loads, sections, strict=True) if pair[0].gives("V_Ed")]
    if not acting:
        own.derive(NO_SHEAR)
        return
    with table(own, _FLOWS, stresses.STAGE, "S_j", "S_max", "v_V") as rows:
        for load, section in acting:
            row = rows.add(own.scope(f"shear_{load.number}", load.sheet.index))
            _first_moment(row, steel, section.step("z"))
            flow = row.derive(GREATEST, V_Ed=load.sheet.step("V_Ed"), I=section.step("I"))
        own.alias(v_V=rows.total("v_V", OF_ALL) if acting[1:] else flow)


def in_plate(own: Sheet, flows: Sheet, t: Value, is_outstand: bool = False) -> Value:
    if is_outstand:
        return own.derive(IN_OUTSTAND, t=t)
    return own.derive(IN_PLATE[flows.has_own("v_T")], t=t)


def _first_moment(row: Sheet, steel: Steel, centroid: Value) -> None:
    """From below, where there is no slab."""
    strips = [each for each in steel.rows if each.prefix.endswith(".web.") or each.has_own("w")]
    shares = []
    for number, each in enumerate(strips, 1):
        part = row.scope(f"strip_{number}", f"w{number}") if strips[1:] else row
        depth = each.step("w" if each.has_own("w") else "h_w")
        shares.append(part.derive(OF_STRIP, named=None, w=depth, z_0=centroid, **each.of("A", "z")))
    if strips[1:]:
        row.derive(STRIPS, S_j=shares)
    others = [each for each in steel.rows if each not in strips]
    below = [each for each in others if each.value("z") > centroid.value]
    if not below:
        row.alias(S_max=row.step("S_j"))
        return
    parts = {name: [each.step(name) for each in below] for name in "Az"}
    row.derive(BELOW, named=None, z_0=centroid, **parts)
