"""The stresses of one state of a girder, at each end of its panel."""

from dataclasses import dataclass

from calctrace.base import Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import stiffener_plates
from platetrace.codes.en1993_1_5.s10_reduced_stress import fewer_stresses
from platetrace.codes.en1993_1_5.s10_reduced_stress.reduced_stress import on_use
from platetrace.procedures.girder import box_shear
from platetrace.procedures.girder.direct_stress import is_biaxial
from platetrace.procedures.girder.reduced.carrying_section import CarryingSection
from platetrace.procedures.girder.reduced.symbols import EN, equation
from platetrace.procedures.girder.staged import stresses
from platetrace.procedures.girder.staged.stages import Stage
from platetrace.sections.girder import SIDES, Girder

MORE = equation("sigma_x_z = sigma_i + sigma_M_z")
LESS = equation("sigma_x_z = sigma_i - sigma_M_z")

HEADING = Text("Stresses on the unbuckled section", "Spannungen am ungebeulten Querschnitt")
_METHOD = Text(
    "No plate loses area, and none sheds load to another. Each must keep within its own limit.",
    "Kein Blech fällt aus, und keines lagert Last um. Jedes muss seine Grenzspannung einhalten.",
)
_INDICES = Text(
    "Further subscripts: L with shear lag; n without neglected stiffeners; wt and wb the web's "
    "edges; E1 and E2 the panel's ends; Y for yield; F with the transverse load; C without "
    "tension; A under one stress alone; R beside effective widths; D as designed.",
    "Weitere Indizes: L mit Schubverzerrungen; n ohne vernachlässigte Steifen; wo und wu die "
    "Stegränder; E1 und E2 die Feldenden; Y für das Fließen; F mit der Querlast; C ohne Zug; A "
    "unter einer Spannung allein; R neben wirksamen Breiten; D planmäßig.",
)
_IN_FLANGES = Text(
    "Stresses in the flanges' mid-planes", "Spannungen in den Mittelebenen der Gurte"
)
_AT_END = Text("End {number} of the panel, with {moment}", "Feldende {number}, mit {moment}")


@dataclass(frozen=True)
class Stressed:
    """Each of the `ends` has the stresses in the flanges. `sections` carry the shear.

    `sideways` has the stress from M_z,Ed by the name of the plate. `plane` is what a plate without
    a transverse stress needs of section 10's inputs.
    """

    girder: Girder
    ends: list[Sheet]
    sections: list[Sheet]
    sideways: dict[str, Value]
    plane: dict[str, Value]

    @property
    def peaks(self) -> list[int]:
        """The end with the greater sagging moment, if there are two. Only a warning needs it."""
        if not self.ends[1:] or self.ends[0].is_mute:
            return []
        moments = [end.value("M_Ed") for end in self.ends]
        return [moments.index(max(moments))] if max(moments) > 0 else []

    def at(self, row: Sheet, end: Sheet, level: Value | str) -> Value:
        """At a level z, or in the mid-plane of the flange of that name."""
        return (
            end.step(f"sigma_{level}") if isinstance(level, str) else stresses.at(row, end, level)
        )

    def with_sideways(self, row: Sheet, stress: Value, plate: str, is_more: bool = True) -> Value:
        if plate not in self.sideways:
            return stress
        return row.derive(MORE if is_more else LESS, sigma_i=stress, sigma_M_z=self.sideways[plate])

    def row_in(self, sheet: Sheet, end: Sheet, name: str, index: str) -> Sheet:
        """A scope for a place at that end."""
        if not self.ends[1:]:
            return sheet.scope(name, index)
        number = self.ends.index(end) + 1
        return sheet.scope(f"{name}_at_{number}", ",".join(filter(None, (index, f"E{number}"))))


def tell_of_method(own: Sheet) -> None:
    own.note(_METHOD, EN.cite("2.4"))
    own.note(_INDICES)
    on_use(own)


def derive(own: Sheet, girder: Girder, section: CarryingSection, stages: list[Stage]) -> Stressed:
    """`own` has the sums of the forces, and is left with the stresses of the first end."""
    if not own.has("z_top"):
        own.derive(*stresses.LEVELS)
    ends, moments = [own], [own.step("M_Ed")]
    if own.has("M_Ed_2"):
        ends = [own.reindexed("E1"), own.scope("other_end", "E2", M_Ed=own.step("M_Ed_2"))]
        moments.append(own.step("M_Ed_2"))
    sections = []
    for number, (end, moment) in enumerate(zip(ends, moments, strict=True), 1):
        if ends[1:]:
            own.heading(_AT_END(number=number, moment=moment.label), 2)
        sections += under(end, section, stages if girder.slab else [])
    if girder.is_box:
        box_shear.flow_of_torque(own, girder)
    none = own.scope("plane", "")
    plane: dict[str, Value] = {
        "sigma_z": none.derive(fewer_stresses.NO_STRESS, named=EN["sigma_z"]),
        "psi_z": none.derive(stiffener_plates.UNIFORM, named=EN["psi_z"]),
    }
    sideways = section.sideways(own) if is_biaxial(own) else {}
    return Stressed(girder, ends, sections if girder.slab else [section.gross], sideways, plane)


def under(own: Sheet, section: CarryingSection, stages: list[Stage]) -> list[Sheet]:
    """Leaves the stresses of the stages, or else of the scope's forces. Returns their sections."""

    def on(sheet: Sheet, steel: Sheet) -> list[Sheet]:
        if stages:
            return stresses.by_stage(sheet, steel, stages, _IN_FLANGES, with_slab=True)
        return [stresses.of_forces(sheet, steel, section.gross)]

    on(trial := own.draft(), section.elastic.whole.sheet)
    return on(own, section.under(own, {side: trial.value(f"sigma_{side}") for side in SIDES}).sheet)
