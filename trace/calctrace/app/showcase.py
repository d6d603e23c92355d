"""What a program tells the app beside its checks."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from pathlib import Path

from calctrace.base.text import Text
from calctrace.sheets.check import Check, Field, Program


@dataclass(frozen=True)
class Showcase:
    """The gallery has `shelves`, and a form `topics`, in that order.

    An input that `is_usual` is in sight in any form. `german_titles` are those of the examples.
    A rule may replace the default of a `varying` input, so the form does not show it.
    `comparison` names the check that has a view of its own.
    """

    program: Program
    examples: Path
    shelves: tuple[Text, ...]
    shelf_of: Callable[[Check], Text]
    topics: tuple[Text, ...]
    topic_of: Callable[[Check, Field], Text]
    is_usual: Callable[[Field], bool]
    german_titles: Mapping[str, str]
    varying: Collection[str] = ()
    comparison: str = ""
