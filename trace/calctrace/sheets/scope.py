"""Which value a name stands for, at one place of a calculation."""

import copy
from collections.abc import Callable, Collection, Mapping
from typing import Self

from calctrace.base.errors import SheetError
from calctrace.base.names import DECLARED, Binding, require_declared
from calctrace.base.symbols import Symbol
from calctrace.base.text import Subscript, Text, verbatim
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.rulebook import Rulebook
from calctrace.sheets.steps import (
    Given,
    Input,
    Result,
    Selected,
    Value,
)


class Scope:
    """What it does not know, it looks up in the scope around it."""

    def __init__(
        self, ledger: Ledger, parent: Self | None = None, prefix: str = "", index: str = ""
    ) -> None:
        self.ledger = ledger
        self.parent = parent
        self.prefix = prefix
        self.index = index
        self.own: dict[str, Value] = {}
        self.parts: dict[str, list[Self]] = {}
        self.points: dict[str, list[tuple[float, float]]] = {}
        # Wraps the titles of verifications and first-level headings, as in "{title}, as designed".
        self.qualifier: Text | None = parent.qualifier if parent else None
        self.rulebooks: tuple[Rulebook, ...] = parent.rulebooks if parent else ()
        self._variants: Mapping[Symbol, Symbol] = parent._variants if parent else {}
        # A table replaces this, to keep repeated lines out of the running text.
        self.is_shown: Callable[[Result], bool] = lambda step: True
        self._selected: dict[str, Selected] = {}
        self._inherits: Collection[str] | None = None
        self._bindings: dict[str, Binding] = {}

    def scope(self, name: str, index: str, **aliases: Value) -> Self:
        """A repeated part: its results are named `name.rho` and printed with `index`."""
        part = type(self)(self.ledger, self, f"{self.prefix}{name}.", self._index_with(index))
        if aliases:
            part.alias(**aliases)
        return part

    def view(self, **aliases: Value) -> Self:
        """A scope with aliases of its own, whose results are named and printed as this one's."""
        part = type(self)(self.ledger, self, self.prefix, self.index)
        if aliases:
            part.alias(**aliases)
        return part

    def inheriting(self, names: str) -> Self:
        """Makes this scope a sub-calculation: of the values around it, it may use only these.

        Options and constants, such as a partial factor, hold everywhere.
        """
        require_declared(inherited := frozenset(names.split()))
        self._inherits = inherited
        return self

    def reindexed(self, index: str) -> Self:
        """The same scope, but what is derived on it prints with a further index."""
        same = copy.copy(self)
        same.index = self._index_with(index)
        return same

    def print_as(self, variant: Symbol) -> None:
        """It stands for its original in this scope, and in the parts that it gets from now on."""
        self._variants = {**self._variants, variant.original or variant: variant}

    def draft(self, with_overrides: bool = True) -> Self:
        """A copy for a trial: it has the same values, and records nothing."""
        overrides = self.ledger.overrides if with_overrides else {}
        ledger = Ledger(overrides, crossed=self.ledger.crossed)
        ledger.aliases = set(self.ledger.aliases)
        trial = type(self)(ledger, self, self.prefix, self.index)
        trial.own, trial._bindings = dict(self.own), dict(self._bindings)
        return trial

    def alias(self, **aliases: Value) -> None:
        """Lets values stand for other names in this scope from now on."""
        require_declared(aliases)
        if aliases and (watch := self.ledger.watch):
            self._bindings |= watch.note(aliases)
        self.own.update(aliases)
        self.ledger.aliases.update(aliases.items())

    def give(self, key: str, given: Input) -> None:
        self.ledger.inputs.append(given)
        if isinstance(given, Selected):
            self._selected[key] = given
        else:
            self.ledger.add(given)
            self.own[key] = given

    def choose(self, **options: str | bool) -> None:
        """Fixes options in this scope, where the case has no say or a clause has chosen."""
        require_declared(options)
        for name, value in options.items():
            wording = verbatim(str(value))
            self._selected[name] = Selected(name, wording, value, wording, "default")

    def of(self, *names: str) -> dict[str, Value]:
        """Values of this scope by name, to be bound or aliased in another."""
        return {name: self.step(name) for name in names}

    def has(self, name: str) -> bool:
        return self._holder(name) is not None

    def is_given(self, name: str) -> bool:
        """Whether the case itself gives this input, and no default or equation."""
        holder = self._holder(name)
        found = holder and (holder._selected.get(name) or holder.own[name])
        return isinstance(found, Given | Selected) and found.origin == "given"

    def has_own(self, name: str) -> bool:
        if name not in DECLARED:
            require_declared((name,))
        return name in self.own or name in self._selected

    def step(self, name: str) -> Value:
        if (found := self.own.get(name)) is None or self._bindings:
            holder = self._holder(name)
            if holder is None or (found := holder.own.get(name)) is None:
                raise SheetError(f"{name} is not known at this point of the sheet")
        if type(found) is Given:
            found.used = True
        return found

    def _holder(self, name: str) -> "Scope | None":
        """The nearest scope that has it."""
        scope: Scope | None = self
        closed = None
        while scope and name not in scope.own:
            if name in scope._selected:
                return scope
            if scope._inherits is not None and name not in scope._inherits:
                closed = scope
            scope = scope.parent
        if scope is None:
            require_declared((name,))
        elif closed and not scope.own[name].symbol.is_constant:
            raise SheetError(f"{closed.prefix}{name}: neither bound here, nor said to be inherited")
        elif self.ledger.watch and name in scope._bindings:
            self.ledger.watch.used.add(scope._bindings[name])
        return scope

    def value(self, name: str) -> float:
        return self.step(name).value

    def option(self, name: str) -> str | bool:
        holder = self._holder(name)
        if holder is None or (found := holder._selected.get(name)) is None:
            raise SheetError(f"{name} is no option at this point of the sheet")
        found.used = True
        return found.value

    def is_on(self, name: str) -> bool:
        """For a switch that a check may not have at all."""
        return self.has(name) and self.option(name) is True

    def follow(self, *rulebooks: Rulebook) -> None:
        """They hold in this scope, and in the parts that it gets from now on. The last prevails."""
        self.rulebooks = (*self.rulebooks, *rulebooks)

    def without(self, rulebook: Rulebook) -> Self:
        self.rulebooks = tuple(each for each in self.rulebooks if each is not rulebook)
        return self

    @property
    def given_values(self) -> list[Given]:
        """The numbers of the case, with the defaults. This does not count as using them."""
        return [each for each in self.ledger.inputs if isinstance(each, Given)]

    def result(self, name: str) -> Value | None:
        """One that a part of this scope has derived, such as `x.rho`."""
        require_declared((name.rpartition(".")[2],))
        return self.ledger.values.get(self.prefix + name)

    def _index_with(self, index: str) -> str:
        return Subscript(f"{self.index},{index}" if self.index and index else self.index or index)
