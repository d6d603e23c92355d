"""What a format must be able to write. `compose` decides what is written, and in which order.

Arguments called `words` are raw text. All other strings are already in the format's markup.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from calctrace.base.citation import Citation
from calctrace.base.text import Label, Language, Text
from calctrace.inputs.logo import Logo
from calctrace.layout.labels import MOST_PARTS
from calctrace.maths.lines import Lines
from calctrace.maths.notation import Notation
from calctrace.maths.printer import Piece
from calctrace.sheets.steps import Value

Style = Literal["note", "values", "warning", "verdict", "small"]


class Export(NamedTuple):
    content: str | bytes
    beside: Mapping[str, str | bytes]


class Head(NamedTuple):
    """The title block."""

    title: str
    fields: Sequence[tuple[str, str]]
    office: str
    logo: Logo | None
    # The names of the fields to sign in.
    signatures: Sequence[str] = ()


class Calculation(NamedTuple):
    """Under its caption: `before`, then `rows` aligned behind `left`, then `after`."""

    anchor: str
    caption: str
    reference: str
    before: Sequence[str] = ()
    left: str = ""
    rows: Sequence[str] = ()
    after: Sequence[str] = ()
    # By which other steps cite its formula.
    number: str = ""
    # The height of its caption beside it, or 0 if there is no room for that.
    caption_lines: float = 0


class Grid(NamedTuple):
    """`columns` has a letter for each: l left, r right, w left and takes the spare width."""

    caption: str
    columns: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    has_totals: bool = False


class Writer(ABC):
    # The width of a line, in the units in which `Piece` measures.
    room = 78.0
    # A table is set smaller than a line, so more fits into it.
    table_gain = 1.25
    has_pages = False
    # Whether pages are scarce: a fraction may then take a slash, and a min or max is only marked.
    saves_room = False
    # The head of each page names it, so that a step need not.
    usual_source = ""
    # Whether it can hold what the reader opens on demand.
    can_fold = False

    def __init__(self, notation: Notation) -> None:
        self.language = notation.language
        self.lines = Lines(notation)
        # Files that must lie beside the document, by name.
        self.beside: dict[str, str | bytes] = {}

        self._shorter: dict[Label, Label] = {}

    def introduce(self, labels: Mapping[Value, Label], is_linked: bool) -> None:
        """The values of the sheet, and whether they lead to where they are found."""
        self.lines.labels, self.lines.is_linked = labels, is_linked
        self._shorter = {
            value.label.said_in(self.language): label.said_in(self.language)
            for value, label in labels.items()
            if value.label.subscript.count(",") >= MOST_PARTS
        }

    def open_part(self, letter: str, title: str) -> str:
        """Of a further sheet in the same document. Its steps are named apart from all others."""
        self.lines.scope = ""
        opening = self.part_heading(letter, title)
        self.lines = self.fresh_lines()
        self.lines.scope = f"{letter}:"
        return opening

    def fresh_lines(self) -> Lines:
        return Lines(self.lines.notation)

    def part_heading(self, letter: str, title: str) -> str:
        """On a new page, where there are pages."""
        return self.heading(1, letter, title)

    def place_of_part(self, letter: str) -> str:
        return self.place_of(f"§{letter}", letter)

    def scoped(self, name: str) -> str:
        return name and self.lines.scope + name

    def say(self, text: Text, as_recorded: bool = False) -> str:
        """Long subscripts are shortened, unless the words must be those of the record."""
        return "".join(
            self.in_sentence(run if as_recorded else self._shorter.get(run, run))
            if isinstance(run, Label)
            else self.text(run)
            for run in text.runs(self.language)
        )

    def cited(self, citation: Citation) -> Text:
        is_usual = citation.standard == self.usual_source and citation.clause
        return (replace(citation, standard="") if is_usual else citation).text

    def cite(self, citation: Citation) -> str:
        return self.say(self.cited(citation))

    def in_sentence(self, label: Label) -> str:
        return self.maths(self.lines.symbol(label))

    def linked(self, name: str, markup: str) -> str:
        """Leads to the place of that step."""
        return markup

    def place_of(self, name: str, section: str) -> str:
        """The page of that step if there are pages, or else its section."""
        return self.linked(name, self.text(section))

    def minor(self, markup: str) -> str:
        """Smaller, where the format can."""
        return markup

    def line_number(self, number: str) -> str:
        return self.minor(self.text(f"[{number}]"))

    def bar(self, utilisation: float) -> str:
        """Filled by that share, where the format can draw."""
        return ""

    def abreast(self, grids: Sequence[Grid]) -> Iterable[str]:
        """Several narrow tables side by side, where the format can."""
        return map(self.table, grids)

    def folded(self, title: str, blocks: Iterable[str]) -> str:
        return ""

    def anchored(self, name: str, markup: str) -> str:
        """Makes this the place to which the symbol of that step leads."""
        return markup

    @abstractmethod
    def text(self, words: str) -> str: ...

    @abstractmethod
    def strong(self, markup: str) -> str: ...

    @abstractmethod
    def maths(self, piece: Piece) -> str: ...

    @abstractmethod
    def stacked(self, lines: Sequence[str]) -> str:
        """Several lines in one cell."""

    @abstractmethod
    def title_block(self, head: Head) -> str: ...

    @abstractmethod
    def heading(self, level: int, number: str, title: str) -> str: ...

    @abstractmethod
    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        """Number and title of each chapter. In print only a long sheet has them."""

    @abstractmethod
    def paragraph(self, markup: str, style: Style) -> str: ...

    @abstractmethod
    def calculation(self, block: Calculation) -> str: ...

    @abstractmethod
    def table(self, grid: Grid) -> str: ...

    @abstractmethod
    def figure(self, draw: Callable[[Language], str], caption: str) -> str: ...
