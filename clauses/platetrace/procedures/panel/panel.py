"""A stiffened panel, as far as its calculation has come."""

from dataclasses import dataclass, field
from functools import cached_property

from calctrace.equations.formula import related
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.annex_a.ribs import Ribs, ribs_of
from platetrace.codes.en1993_1_5.s4_direct_stress import points
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.codes.en1993_1_5.s10_reduced_stress import outstand
from platetrace.numerics import eigenvalue
from platetrace.numerics.ritz.model import Model
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.subpanels import SubPanel
from platetrace.sections.web_steps import Course


@dataclass
class Panel:
    """Without stiffeners that are `counted` it is one plain plate, and has no sub-panels."""

    sheet: Sheet
    stiffeners: list[Stiffener]
    counted: list[Stiffener]
    subpanels: list[SubPanel] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    # Columns that carry no stress, and serve only the solver's model.
    modelled: list[Column] = field(default_factory=list)
    courses: list[Course] = field(default_factory=list)
    rho_c_as_designed: Value | None = None

    @cached_property
    def ribs(self) -> Ribs:
        """Derived when first asked for. A column keeps the plate that it has in σ_cr,c."""
        if outstand.is_one(self.sheet):
            self.sheet.note(outstand.FREE_IN_THE_MODEL)
        else:
            eigenvalue.describe_design_model(self.sheet)
        columns = {column.stiffener: column.sheet for column in self.columns or self.modelled}
        return ribs_of(self.sheet.scope("model", "R"), self.counted, columns)

    def model(self) -> tuple[Model, list[Value]]:
        """Without stresses, and the values from which it comes."""
        a, b, nu = self.sheet.of("a", "b", "nu").values()
        edges = outstand.EDGES[outstand.support_of(self.sheet)]
        model = Model(a.value / b.value, nu.value, longitudinal=self.ribs.ribs, edges=edges)
        return model, [a, b, nu, *self.ribs.uses]

    @property
    def loses_area(self) -> bool:
        return related(self.sheet.value("A_c_eff"), "<", self.sheet.value("A_gross"))


def panel_of(sheet: Sheet, stiffeners: list[Stiffener], level: int) -> Panel:
    return Panel(sheet, stiffeners, stiffeners and points.counted(sheet, stiffeners, level))
