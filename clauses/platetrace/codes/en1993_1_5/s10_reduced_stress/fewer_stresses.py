"""10(5): a field once more with fewer of its stresses, where the others would relieve it."""

from collections.abc import Callable

from calctrace.base import Text
from calctrace.sheets import Given, Result, Sheet, Value
from platetrace.codes.en1993_1_5.s10_reduced_stress.reduced_stress import (
    EN,
    OF_A_COLUMN,
    STRESSES,
    TITLES,
    Field,
)

NO_STRESS = EN.equation("10(5), Note 2", "sigma_x = 0", interpreted=True)

_WITHOUT_TENSION = Text(
    "Tension lowers the slenderness, and so raises the reduction factors. The panel is therefore "
    "verified without it too.",
    "Zug senkt den Schlankheitsgrad und hebt damit die Abminderungsfaktoren. Das Feld wird daher "
    "auch ohne ihn nachgewiesen.",
)
_NO_TENSION = Text("Without the tension", "Ohne den Zug")
_ALONE = Text("{stress} alone", "{stress} allein")
_WHY_ALONE = Text(
    "The other stresses lower the common slenderness so much that the panel would gain from them. "
    "It is therefore verified under {label} alone too.",
    "Die übrigen Spannungen senken den gemeinsamen Schlankheitsgrad so weit, dass das Feld durch "
    "sie gewänne. Es wird daher auch unter {label} allein nachgewiesen.",
)
_SHARED = "alpha_ult_k", "alpha_cr", "lambda_p", "rho_x", "rho_z", "chi_w"
_OF_A_DIRECTION = "sigma_cr_p", "psi", *OF_A_COLUMN


def without_tension(field: Field) -> Field | None:
    """The same field again, if tension acts beside a stress that can buckle it."""
    sheet = field.sheet
    tension = [name for name in "xz" if sheet.value(f"sigma_{name}") < 0]
    is_given = sheet.has_own("alpha_ult_k") and sheet.is_given("alpha_ult_k")
    if not tension or not field.directions or is_given:
        return None
    if field.level:
        sheet.heading(_NO_TENSION, field.level)
    sheet.note(_WITHOUT_TENSION)
    own = sheet.scope("no_tension", "C", alpha_cr=sheet.step("alpha_cr"))
    return _with_only(field, own, list(field.directions), tension)


def worse_alone(field: Field, than: float, utilisation: Callable[[Field], Value]) -> Field | None:
    """The same field with one of its direct stresses alone, if that is worse than all of them.

    All share one slenderness, which a stress that hardly buckles the panel lowers.
    """
    sheet = field.sheet
    if len(field.directions) < 2 or any(_is_set(sheet, name) for name in _SHARED):
        return None
    force = field.thickest.value / sheet.value("t") if field.thickest else 1
    trials = {
        name: utilisation(_alone(field, sheet.draft(), name)).value
        for name in field.directions
        if name != "tau"
        if force * sheet.value("f_y") / sheet.value(f"sigma_cr_{name}")
        > sheet.value("lambda_p") * sheet.value("lambda_p")
    }
    worst = max(trials, key=trials.__getitem__, default="")
    if not worst or trials[worst] <= than:
        return None
    if field.level:
        sheet.heading(_ALONE(stress=TITLES[worst]), field.level)
    sheet.note(_WHY_ALONE(label=sheet.step(STRESSES[worst]).label))
    return _alone(field, sheet, worst)


def _is_set(sheet: Sheet, name: str) -> bool:
    """By the case, whose value must not be overruled."""
    found = sheet.own.get(name)
    return isinstance(found, Given) or (isinstance(found, Result) and found.overridden)


def _alone(field: Field, sheet: Sheet, name: str) -> Field:
    others = [each for each in STRESSES if each != name and sheet.value(STRESSES[each])]
    fewer = _with_only(field, sheet.scope("alone", "A"), [name], others)
    if {"x", "z"} <= field.directions.keys():
        fewer.relief = field.sheet.step("V")
    return fewer


def _with_only(field: Field, own: Sheet, kept: list[str], dropped: list[str]) -> Field:
    for name in dropped:
        own.derive(NO_STRESS, named=EN[STRESSES[name]])
    fewer = Field(own, field.shear_curve, 0)
    fewer.columns, fewer.thickest = field.columns, field.thickest
    for name in kept:
        before = field.directions[name].own
        known = {key: before[key] for key in _OF_A_DIRECTION if key in before}
        fewer.directions[name] = own.scope(name, name, **known) if name != "tau" else own
    return fewer
