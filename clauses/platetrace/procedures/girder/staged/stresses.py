"""Each stage's section and stresses on one steel section, and their sum."""

from calctrace.base import (
    Symbol,
    Text,
)
from calctrace.equations.equation import Equation
from calctrace.sheets import Rows, Sheet, Value, table
from platetrace.procedures.girder.staged.stages import Stage
from platetrace.procedures.girder.staged.symbols import EN, GEOMETRY


def _geometry(*written: str) -> tuple[Equation, ...]:
    return tuple(GEOMETRY.equation("", each) for each in written)


def _equation(written: str, is_central: bool = True) -> Equation:
    return EN.equation("4.4(3), Note", written, interpreted=True, is_central=is_central)


LEVELS = _geometry("z_top = t_top/2", "z_bottom = h - t_bottom/2")
(UNDERSIDE,) = _geometry("z_cb = z_ct + h_c")
WEB_EDGE = dict(zip(("top", "bottom"), _geometry("z_i = t_1", "z_i = t_1 + h_w"), strict=True))
SECTIONS = {
    "composite": tuple(
        map(
            _equation,
            (
                "A = A_a + A_slab/n",
                "z = (A_a*z_a + A_slab*z_slab/n)/A",
                "I = I_a + A_a*(z_a - z)**2 + (I_slab + A_slab*(z_slab - z)**2)/n",
            ),
        )
    ),
    "cracked": tuple(
        map(
            _equation,
            (
                "A = A_a + A_s",
                "z = (A_a*z_a + A_s*z_s)/A",
                "I = I_a + A_a*(z_a - z)**2 + A_s*(z_s - z)**2",
            ),
        )
    ),
}
SHIFTED = _equation("M_tot = M_Ed + N_Ed*(z - z_gr)")
SHRINKING = (
    _equation("N_sh = epsilon_cs*E*A_slab/n"),
    _equation("N_tot = N_Ed + N_sh"),
    _equation("M_tot = M_0 + N_sh*(z - z_slab)"),
)
_BENT, _PRESSED = "M_tot*(z - z_i)/I", "N_tot/A + M_tot*(z - z_i)/I"
IN_STEEL = {False: _equation(f"sigma_i = {_BENT}"), True: _equation(f"sigma_i = {_PRESSED}")}
IN_CONCRETE = {
    False: _equation("sigma_i = M_tot*(z - z_i)/(n*I)"),
    True: _equation(f"sigma_i = ({_PRESSED})/n"),
}
IN_SHRINKING_CONCRETE = _equation(f"sigma_i = ({_PRESSED} - epsilon_cs*E)/n")
SUM = _equation("sigma_i = sum(sigma_i[i])", is_central=False)
BETWEEN_FLANGES = _equation(
    "sigma_i = sigma_top + (sigma_bottom - sigma_top)*(z_i - z_top)/(z_bottom - z_top)"
)

STAGE = Text("Stage", "Anteil")
_IN_FLANGES = {"sigma_top": "z_top", "sigma_bottom": "z_bottom"}
_IN_CONCRETE = {"sigma_ct": "z_ct", "sigma_cb": "z_cb"}


def levels(sheet: Sheet, concrete: Sheet) -> None:
    """Those of the stresses. From now on the sheet has the slab's values too."""
    sheet.alias(**concrete.of("A_s", "A_slab", "I_slab", "z_ct", "z_slab", "z_s"))
    sheet.alias(h_c=concrete.step("h"))
    sheet.derive(*LEVELS, UNDERSIDE)


def section(row: Sheet, steel: Sheet, stage: Stage) -> None:
    """Leaves A, z and I of what carries the stage."""
    if stage.acts_on == "steel":
        row.alias(**steel.of("A", "z", "I"))
        return
    if stage.acts_on == "composite" and stage.n:
        row.alias(n=stage.n)
    known = {f"{name}_a": steel.step(name) for name in "AzI"}
    row.derive(*SECTIONS[stage.acts_on], named=None, **known)


def by_stage(
    sheet: Sheet, steel: Sheet, stages: list[Stage], title: Text, with_slab: bool = False
) -> list[Sheet]:
    """Returns a scope for each stage, and leaves the sums of their stresses on `sheet`."""
    columns = "A", "z", "I", "N_tot", "M_tot", *_IN_FLANGES, *_IN_CONCRETE, "sigma_s"
    with table(sheet, title, STAGE, *columns) as rows:
        for stage in stages:
            row = rows.add(sheet.scope(f"load_{stage.number}", stage.sheet.index))
            section(row, steel, stage)
            _forces(row, stage)
            _stresses(row, stage, with_slab)
        for name in (*_IN_FLANGES, *_IN_CONCRETE, "sigma_s"):
            _total(rows, name)
    return rows.scopes


def of_forces(sheet: Sheet, steel: Sheet, gross: Sheet) -> Sheet:
    """As `by_stage`, for the scope's own M_Ed and N_Ed on the steel alone."""
    row = sheet.view()
    stage = Stage(1, sheet, "steel", False, None, gross if sheet.value("N_Ed") else None)
    section(row, steel, stage)
    _forces(row, stage)
    _stresses(row, stage, False)
    sheet.alias(**row.of(*_IN_FLANGES))
    return row


def at(row: Sheet, stresses: Sheet, z: Value, named: Symbol | None = None) -> Value:
    """The stress in the steel at that level."""
    known = stresses.of("sigma_top", "sigma_bottom", "z_top", "z_bottom")
    return row.derive(BETWEEN_FLANGES, named=named, z_i=z, **known)


def _forces(row: Sheet, stage: Stage) -> None:
    own = stage.sheet
    moment = own.step("M_Ed")
    if stage.gross:
        row.alias(N_tot=own.step("N_Ed"))
        named = EN["M_0"] if stage.has_shrinkage else None
        known = own.of("M_Ed", "N_Ed")
        moment = row.derive(SHIFTED, named=named, z_gr=stage.gross.step("z"), **known)
    if stage.has_shrinkage:
        row.alias(epsilon_cs=own.step("epsilon_cs"))
        moment = row.derive(*SHRINKING, N_Ed=own.step("N_Ed"), M_0=moment)
    row.alias(M_tot=moment)


def _stresses(row: Sheet, stage: Stage, with_slab: bool) -> None:
    is_pressed = row.has_own("N_tot")
    places = dict(_IN_FLANGES)
    if with_slab and stage.acts_on != "steel" and row.value("A_s"):
        places["sigma_s"] = "z_s"
    for name, level in places.items():
        row.derive(IN_STEEL[is_pressed], named=EN[name], z_i=row.step(level))
    equation = IN_SHRINKING_CONCRETE if stage.has_shrinkage else IN_CONCRETE[is_pressed]
    for name, level in _IN_CONCRETE.items() if with_slab and stage.acts_on == "composite" else ():
        row.derive(equation, named=EN[name], z_i=row.step(level))


def _total(rows: Rows, name: str) -> None:
    if any(each.has_own(name) for each in rows.scopes):
        rows.total(name, SUM, EN[name])
