"""The forces of the frequent and the characteristic combination."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calctrace.base import ANY, FORCE, MOMENT, Symbol
from calctrace.sheets import Sheet
from platetrace.codes.en1993_2 import breathing
from platetrace.procedures.girder.staged.stages import Stage

_FORCES = {
    "M": (MOMENT, "Moment", "Moment"),
    "V": (FORCE, "Shear force", "Querkraft"),
    "N": (FORCE, "Axial force", "Normalkraft"),
    "T": (MOMENT, "Torque", "Torsionsmoment"),
}


@dataclass(frozen=True)
class Combination:
    """`symbols` are its forces by their letter."""

    name: str
    index: str
    symbols: dict[str, Symbol]

    def key(self, letter: str) -> str:
        return self.symbols[letter].name

    def keys_in(self, sheet: Sheet) -> list[str]:
        return [each.name for each in self.symbols.values() if sheet.has_own(each.name)]

    def is_given(self, sheet: Sheet) -> bool:
        return any(map(self.keys_in, (sheet, *sheet.parts["stages"])))

    def loads(self, sheet: Sheet, stages: list[Stage]) -> list[Stage]:
        """The stages with these forces for their design forces. Without any, the girder is one."""
        whole = Stage(1, sheet.reindexed("1"), "steel", is_permanent=False, n=None)
        return [replace(each, sheet=self._instead(each.sheet)) for each in stages or [whole]]

    def _instead(self, sheet: Sheet) -> Sheet:
        given = (letter for letter in self.symbols if sheet.has_own(self.key(letter)))
        forces = {f"{letter}_Ed": sheet.step(self.key(letter)) for letter in given}
        shrinkage = sheet.of("epsilon_cs") if sheet.has_own("epsilon_cs") else {}
        return sheet.view(**forces, **shrinkage)


def _combination(name: str, index: str, ending: str, german: str) -> Combination:
    symbols = {
        letter: Symbol(f"{letter}_{ending}", unit, f"{en}, {name}", f"{de}, {german}", ANY)
        for letter, (unit, en, de) in _FORCES.items()
    }
    return Combination(name, index, symbols)


FREQUENT = _combination("frequent", "fr", "freq", "häufig")
CHARACTERISTIC = _combination("characteristic", "k", "char", "charakteristisch")
BOTH = FREQUENT, CHARACTERISTIC


def faults(sheet: Sheet, is_loaded: bool) -> Iterator[str]:
    """A force that is forgotten would count as zero, so each design force needs its match."""
    yield from breathing.gaps(sheet)
    if sheet.has("span") and not FREQUENT.is_given(sheet):
        yield "span: is for web breathing, which needs M_freq or V_freq."
    stages = sheet.parts["stages"]
    for combination in (each for each in BOTH if each.is_given(sheet)):
        if not is_loaded:
            yield "M_Ed or V_Ed: missing. Forces in service are verified beside the design forces."
            return
        for key in combination.keys_in(sheet) if stages else ():
            yield f"{key}: is not taken beside stages. Give each stage its own."
        for letter in combination.symbols:
            yield from _unmatched(sheet, stages, f"{letter}_Ed", combination.key(letter))
        for own in stages or [sheet]:
            torque = combination.key("T")
            if _acts(own, torque) and not (_acts(own, "T_Ed") or _acts(sheet, "T_Ed")):
                yield f"{own.prefix}T_Ed: missing, though {own.prefix}{torque} acts."


def _unmatched(sheet: Sheet, stages: list[Sheet], design: str, key: str) -> Iterator[str]:
    lacking = [each for each in stages if _acts(each, design) and not each.has_own(key)]
    is_whole = _acts(sheet, design) or (design == "M_Ed" and _acts(sheet, "M_Ed_2"))
    if is_whole and not any(each.has_own(key) for each in (sheet, *stages)):
        lacking = stages or [sheet]
    for each in lacking:
        yield f"{each.prefix}{key}: missing, though {design} acts. Give it, if only as zero."


def _acts(sheet: Sheet, key: str) -> bool:
    return sheet.has_own(key) and bool(sheet.value(key))
