"""What a check declares. Commands, case files and Python functions are driven by this."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from calctrace.base.citation import Citation
from calctrace.base.names import DECLARED
from calctrace.base.symbols import Symbol
from calctrace.base.text import Text
from calctrace.equations.equation import Condition, Equation
from calctrace.sheets.corrections import Correction
from calctrace.sheets.duties import Duty
from calctrace.sheets.plausible import Limit
from calctrace.sheets.rulebook import Rulebook
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.steps import Origin

COUNT, SPACING = "count", "spacing"


@dataclass(frozen=True)
class Default:
    """A value that the case need not give. Numbers are in N and mm."""

    value: float | str | bool
    citation: Citation | None = None
    origin: Origin = "default"
    # A lower value may be given, with a warning.
    is_least: bool = False


@dataclass(frozen=True)
class Convention:
    """A load's axis and sign in `words`, and the standard's other `spellings` of its key.

    One that `is_main` is what an analysis program exports.
    """

    words: Text
    spellings: tuple[str, ...] = ()
    is_signed: bool = False
    is_main: bool = True


@dataclass(frozen=True)
class Number:
    symbol: Symbol
    example: str | float
    required: bool = False
    default: Default | None = None
    help: str = ""
    load: Convention | None = None
    is_whole: bool = False

    @property
    def key(self) -> str:
        return self.symbol.name

    @property
    def meaning(self) -> Text:
        return self.symbol.meaning


class _Keyed:
    key: str

    def __post_init__(self) -> None:
        DECLARED.add(self.key)


@dataclass(frozen=True)
class Catalogue:
    """Names too many to list, of which `hint` gives the idea.

    `find` returns a name's own spelling, or raises an InputError. An entry `gives` some inputs,
    which the case then must not.
    """

    hint: Text
    find: Callable[[str], str]
    gives: tuple[str, ...] = ()


@dataclass(frozen=True)
class Choice(_Keyed):
    """One of some words, or true or false. Each option has its wording on the sheet."""

    key: str
    meaning: Text
    options: Mapping[str, Text] | Mapping[bool, Text]
    example: str | bool
    required: bool = False
    default: Default | None = None
    help: str = ""
    catalogue: Catalogue | None = None


@dataclass(frozen=True)
class Words(_Keyed):
    """Free text, such as a name."""

    key: str
    meaning: Text
    example: str
    required: bool = False
    default: None = None
    help: str = ""


@dataclass(frozen=True)
class Points(_Keyed):
    """Pairs of values from a CSV file, or from a list in the case."""

    key: str
    meaning: Text
    columns: tuple[Symbol, Symbol]
    example: str
    required: bool = False
    default: None = None
    help: str = ""


@dataclass(frozen=True)
class Parts(_Keyed):
    """A list of repeated parts. Each may have a `kind`, which decides its other inputs.

    Part 2 gets the scope `{scope}_2` and is printed with the subscript `{index}2`. Where one is
    the `most`, it may be given without a list; if it has no kind either, it has no number.
    Without a kind, `inputs` has the one key "".

    Where `along` names their position, they have the inputs `count` and `spacing`, with which one
    entry stands for several parts. It has the name of the first. Where `instead` names another
    position, each entry gives exactly one of the two, and the spacing adds to that one.
    """

    key: str
    meaning: Text
    scope: str
    index: str
    kind: Choice | None
    inputs: Mapping[str, tuple[Number | Choice | Words, ...]]
    most: int
    example: tuple[Mapping[str, object], ...]
    required: bool = True
    help: str = ""
    along: str = ""
    # Their order matters, so all kinds stand in one table.
    is_sequence: bool = False
    instead: str = ""

    def names(self, number: int) -> tuple[str, str]:
        """The scope and the subscript of that part."""
        if self.most == 1 and not self.kind:
            return self.scope, self.index
        return f"{self.scope}_{number}", f"{self.index}{number}"

    def fields(self, part: Mapping[str, object]) -> tuple[Number | Choice | Words, ...]:
        """Those of a part that has been read, with its kind."""
        if not self.kind:
            return self.inputs[""]
        return self.kind, *self.inputs[str(part[self.kind.key])]


@dataclass(frozen=True)
class Series(_Keyed):
    """A list of numbers of one kind. With a `scope`, each is a value that formulas can use."""

    key: str
    symbol: Symbol
    example: tuple[str | float, ...]
    most: int
    required: bool = False
    default: None = None
    help: str = ""
    scope: str = ""

    @property
    def meaning(self) -> Text:
        return self.symbol.meaning


@dataclass(frozen=True)
class Named(_Keyed):
    """Tables of `inputs`, each under a name of the case's own. Theirs are `{key}.{name}.t`.

    `replaces` has, by a table's own input, the other shared ones that then do not hold for it.
    """

    key: str
    meaning: Text
    inputs: "tuple[Field, ...]"
    example: Mapping[str, Mapping[str, object]]
    most: int
    required: bool = True
    default: None = None
    help: str = ""
    replaces: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Grouped(_Keyed):
    """A CSV or xlsx table with these `columns`, whose rows belong to named load cases.

    `along` names the column that says where a row lies.
    """

    key: str
    meaning: Text
    columns: tuple[Number, ...]
    example: Mapping[str, object]
    required: bool = True
    default: None = None
    help: str = ""
    along: str = ""


Field: TypeAlias = Number | Choice | Words | Points | Parts | Series | Named | Grouped


def required_of(fields: Sequence[Field]) -> list[str]:
    """The keys that every case gives, whatever it names from a catalogue."""
    catalogues = [each.catalogue for each in fields if isinstance(each, Choice) and each.catalogue]
    spared = {key for each in catalogues for key in each.gives}
    return [each.key for each in fields if each.required and each.key not in spared]


@dataclass(frozen=True)
class Annex:
    """National choices: defaults for inputs, and added rules."""

    name: str
    title: Text
    values: Mapping[str, Default] = field(default_factory=dict)
    rulebooks: tuple[Rulebook, ...] = ()


@dataclass(frozen=True)
class Check:
    """Of each group in `one_of` exactly one key is given, and of `not_both` at most one.

    `results` stand on the first page. `typical` are the optional inputs that a new case gives.
    """

    name: str
    title: Text
    standard: str
    inputs: tuple[Field, ...]
    calculate: Callable[[Sheet], None]
    results: tuple[str, ...]
    not_covered: tuple[Text, ...]
    annexes: tuple[Annex, ...]
    one_of: tuple[tuple[str, ...], ...] = ()
    not_both: tuple[tuple[str, ...], ...] = ()
    typical: tuple[str, ...] = ()
    # Own words for pass, fail or none, where a verdict is not one on safety.
    verdicts: Mapping[str, Text] = field(default_factory=dict)
    # Every verification of its clauses. Each sheet accounts for each.
    duties: tuple[Duty, ...] = ()
    # A costly one is not run again for the other side of a jump.
    is_costly: bool = False
    # What a new case names, if that is not the default.
    usual_annex: str = ""
    # Its parts are cases of other checks, which it runs through `Sheet.whole`.
    has_parts: bool = False
    # What is plausible input. Anything else gets a warning.
    limits: tuple[Limit, ...] = ()


@dataclass(frozen=True)
class Program:
    name: str
    version: str
    checks: tuple[Check, ...]
    statements: tuple[Equation | Condition, ...]
    # For a user's own check: its module and function, or "" if it cannot be imported.
    defined_in: str | None = None
    corrections: tuple[Correction, ...] = ()


def switch(key: str, meaning: Text, help: str, default: bool | None = None) -> Choice:
    """True or false. Without a default it is off, and stays off the sheet."""
    options = {True: Text("yes", "ja"), False: Text("no", "nein")}
    given = None if default is None else Default(default)
    return Choice(key, meaning, options, not default, default=given, help=help)
