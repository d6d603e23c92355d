"""What a program tells the app beside its checks."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from calctrace.base.text import Text
from calctrace.sheets.check import Check, Field, Program


@dataclass(frozen=True)
class Showcase:
    """The gallery has `shelves`, and a form `topics`, in that order.

    `comparison` names the check that has a view of its own.
    """

    program: Program
    examples: Path
    shelves: tuple[Text, ...]
    shelf_of: Callable[[Check], Text]
    topics: tuple[Text, ...]
    topic_of: Callable[[Check, Field], Text]
    comparison: str = ""
