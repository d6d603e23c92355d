"""What a format must be able to write. `compose` decides what is written, and in which order.

Arguments called `words` are raw text. All other strings are already in the format's markup.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

from calctrace.base.text import Label, Language, Text
from calctrace.inputs.logo import Logo
from calctrace.maths.lines import Lines
from calctrace.maths.notation import Notation
from calctrace.maths.printer import Piece

Style = Literal["note", "repeat", "warning", "verdict", "small"]


class Export(NamedTuple):
    content: str | bytes
    beside: Mapping[str, str | bytes]


class Head(NamedTuple):
    """The title block."""

    title: str
    fields: Sequence[tuple[str, str]]
    office: str
    logo: Logo | None


class Calculation(NamedTuple):
    """Under its caption: `before`, then `rows` aligned behind `left`, then `after`."""

    anchor: str
    caption: str
    reference: str
    before: Sequence[str] = ()
    left: str = ""
    rows: Sequence[str] = ()
    after: Sequence[str] = ()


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

    def __init__(self, notation: Notation) -> None:
        self.language = notation.language
        self.lines = Lines(notation)
        # Files that must lie beside the document, by name.
        self.beside: dict[str, str | bytes] = {}

    def say(self, text: Text) -> str:
        return "".join(
            self.maths(self.lines.symbol(run)) if isinstance(run, Label) else self.text(run)
            for run in text.runs(self.language)
        )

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
    def title_block(self, head: Head) -> str: ...

    @abstractmethod
    def heading(self, level: int, number: str, title: str) -> str: ...

    @abstractmethod
    def contents(self, title: str, headings: Sequence[tuple[str, str]]) -> str:
        """Number and title of each first-level heading."""

    @abstractmethod
    def paragraph(self, markup: str, style: Style) -> str: ...

    @abstractmethod
    def calculation(self, block: Calculation) -> str: ...

    @abstractmethod
    def table(self, grid: Grid) -> str: ...

    @abstractmethod
    def figure(self, draw: Callable[[Language], str], caption: str) -> str: ...
