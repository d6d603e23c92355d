"""What each name in a user's own lines means: their value, the sheet's, or a unit."""

from collections.abc import Mapping
from contextlib import suppress
from itertools import count
from math import isclose

from calctrace.base.errors import InputError, printable, suggestion
from calctrace.base.symbols import ANY, Symbol
from calctrace.base.text import Label, Language, Text
from calctrace.base.units import NUMBER, Unit
from calctrace.equations.angles import Measure, measure_in
from calctrace.equations.dimensions import unit_of
from calctrace.equations.tree import Constant, Node, Variable, variables
from calctrace.inputs.own import Amount, Own
from calctrace.inputs.own_lines import reassigned
from calctrace.inputs.own_script import names_assigned
from calctrace.inputs.own_units import AS_UNIT, METRIC, UNIT_MODULES, UNITS, Factors
from calctrace.own.amounts import places, with_units
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.steps import Given, Value

# No stress ratio is multiplied by this much.
_MANY_PSI = 100
_OWN = {"en": "own", "de": "eig"}
_MARKED = Text(
    "{label} is the author's own {name}, and not the sheet's {other}.",
    "{label} ist das eigene {name} des Aufstellers, nicht das {other} dieser Berechnung.",
)
_KEPT = Text(
    "No branch that applies assigns {name}, so the value that was given for it holds.",
    "Kein zutreffender Zweig weist {name} zu; daher gilt der dafür angegebene Wert.",
)
_PSI = Text(
    "In the author's {written}, psi is read as this sheet's {label}, and not as the unit.",
    "In {written} des Aufstellers gilt psi als das {label} dieser Berechnung, nicht als Einheit.",
)


class Names:
    """Of all own calculations of one sheet. In the trees that it returns, names are step names."""

    def __init__(self, scope: Sheet, language: Language) -> None:
        self._scope, self._values, self._index = scope, scope.ledger.values, _OWN[language]
        self._labels = {each.label: each for each in self._values.values()}
        self._bound: dict[str, Value] = {}
        self._given: Mapping[str, Amount | str] = {}
        self._assigned: set[str] = set()
        # Why a name has no value, although a line assigns it.
        self._missing: dict[str, str] = {}
        self.measures = {
            name: Measure.BARE for name, each in self._values.items() if each.symbol.unit is NUMBER
        }

    def begin(self, own: Own, where: str) -> None:
        self._bound, self._given = {}, own.values
        self._assigned = names_assigned(own.script.lines)
        for name, given in own.values.items():
            try:
                # A value that a line may replace stands on the sheet only if it is read first.
                if given != AS_UNIT and (isinstance(given, str) or name not in self._assigned):
                    self._take(name, given)
            except InputError as error:
                raise InputError(f"{where}values.{name}: {error}") from None

    def resolved(self, written: str, *trees: Node) -> tuple[Node, ...]:
        found = [place for tree in trees for place in places(tree)]
        meanings = {
            name: self._meaning(name, [before for each, before in found if each == name])
            for name in (each.name for each in variables(*trees))
        }
        if meanings.get("psi") == Variable("psi") and "psi" not in self._given:
            self._doubt_psi(
                written, trees, meanings, [each for name, each in found if name == "psi"]
            )
        return tuple(with_units(each, meanings) for each in trees)

    def operands(self, *trees: Node) -> dict[str, Value]:
        return {each.name: self._values[each.name] for each in variables(*trees)}

    def symbols(self, *trees: Node) -> dict[str, Symbol]:
        return {name: each.symbol for name, each in self.operands(*trees).items()}

    def symbol(self, name: str, unit: Unit, meaning: str) -> Symbol:
        """For a new value. No other on the sheet prints like it."""
        if f"own.{name}" in self._values:
            raise InputError(reassigned(name))
        *owners, last = name.split(".")
        shown = "_".join([*owners, last] if last.isdigit() else [last, *owners])
        other = self._values.get(name) or self._labels.get(Label.of(shown))
        if other or Label.of(shown) == Label("π"):
            marked = (f"{shown}_{self._index}{each if each > 1 else ''}" for each in count(1))
            shown = next(each for each in marked if Label.of(each) not in self._labels)
        if other:
            self._scope.note(_MARKED(label=Label.of(shown), name=name, other=other.label))
        return Symbol(name, unit, meaning or name, "", ANY, shown)

    def bind(self, value: Value, measure: Measure) -> None:
        name = value.symbol.name
        self._bound[name] = self._labels[value.label] = value
        self.measures[value.name] = measure
        self._missing.pop(name, None)

    def give(self, name: str, amount: Amount, measure: Measure, meaning: str = "") -> None:
        symbol = self.symbol(name, amount.unit, meaning)
        given = Given(f"own.{name}", symbol, "", amount.value, "given", used=True)
        self._scope.give(name, given)
        self.bind(given, measure)

    def skip(self, names: set[str], line: int) -> None:
        for name in (each for each in names if f"own.{each}" not in self._values):
            self._missing.setdefault(
                name,
                f"{name} has no value here: the if of line {line} assigns it only in a branch "
                "that does not apply. Add an else.",
            )

    def worded(self, name: str) -> None:
        if f"own.{name}" in self._values:
            raise InputError(reassigned(name))
        self._bound.pop(name, None)
        self._given = {key: each for key, each in self._given.items() if key != name}
        self._missing[name] = f"{name} is text, so no formula can use it."

    def _take(self, name: str, given: Amount | str) -> None:
        if isinstance(given, str):
            if given not in self._values:
                raise InputError(
                    f"{printable(given)} is no value of this sheet. "
                    f"{suggestion(given, self._values)}"
                )
            self._bound[name] = self._values[given]
        elif (earlier := self._values.get(f"own.{name}")) is None:
            self.give(name, given, measure_in(given.unit))
        elif earlier.symbol.unit.dimension == given.unit.dimension and isclose(
            earlier.value, given.value
        ):
            self._bound[name] = earlier
        else:
            raise InputError(f"the sheet has {earlier}, which differs. Give yours another name.")

    def _meaning(self, name: str, befores: list[Node | None]) -> Variable | Factors:
        """`befores` has, for each use of the name, the number or unit before it."""
        given, last = self._given.get(name), name.rpartition(".")[2]
        if name not in self._bound and isinstance(given, Amount):
            if name in self._missing:
                self._scope.warn(_KEPT(name=name))
            self._take(name, given)
        if (value := self._bound.get(name)) is None:
            if given == AS_UNIT:
                return UNITS[last]
            if name in self._missing:
                raise InputError(self._missing[name])
            value = self._values.get(f"own.{name}") or self._values.get(name)
            if value and name in METRIC and any(befores):
                raise InputError(
                    f"{name} can be the unit or the sheet's {value}. Among the values, give "
                    f'{name} = "{AS_UNIT}" or {name} = "{value.name}".'
                )
        if value is None:
            return self._unit(name, befores)
        if isinstance(value, Given):
            value.used = True
        return Variable(value.name)

    def _unit(self, name: str, befores: list[Node | None]) -> Factors:
        owner, _, last = name.rpartition(".")
        is_value = owner in {*self._assigned, *self._given} or not self._values.keys().isdisjoint(
            (owner, f"own.{owner}")
        )
        if last in UNITS and owner in UNIT_MODULES and not is_value:
            return UNITS[last]
        if name in self._assigned:
            hint = "A later line assigns it" + ", so it is no unit" * (name in UNITS) + "."
        elif name == "psi" or (name in ("N", "m") and not all(befores)):
            # More likely a stress ratio, a force or a count that was forgotten.
            hint = f'For the unit, write si.{name}, or give {name} = "{AS_UNIT}" among the values.'
        elif name in UNITS:
            return UNITS[name]
        elif last in ("value", "magnitude", "m") and owner:
            hint = f"For its bare number, name the unit, as in {owner}/(1*mm)."
        elif last in ("kg", "s", "K", "degC", "degF") and all(befores):
            hint = "If it is a unit: a sheet knows no mass, time or temperature."
        elif name == "e":
            hint = "For Euler's number, write math.e."
        else:
            hint = suggestion(name, (each.removeprefix("own.") for each in self._values))
        raise InputError(f"{printable(name)} has no value here. {hint}")

    def _doubt_psi(
        self,
        written: str,
        trees: tuple[Node, ...],
        meanings: Mapping[str, Variable | Factors],
        befores: list[Node | None],
    ) -> None:
        """psi after a number is the unit to some, and the stress ratio to others."""
        if any(isinstance(each, Constant) and each.value >= _MANY_PSI for each in befores):
            raise InputError(
                f"psi can be the unit or the sheet's {self._values['psi']}. Among the values, give "
                f'psi = "{AS_UNIT}" or psi = "psi".'
            )
        if any(befores):
            # Where the units rule the other reading out, there is no doubt.
            with suppress(InputError):
                other = [with_units(each, {**meanings, "psi": UNITS["psi"]}) for each in trees]
                unit_of(other, self.symbols(*other))
                self._scope.warn(_PSI(written=written, label=self._values["psi"].label))
