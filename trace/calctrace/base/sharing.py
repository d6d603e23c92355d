"""Lets a numerical method share its work among runs of which no sheet is shown."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass


@dataclass
class Sharing:
    """A method sets `is_used` if its last digits may differ from those of a single run."""

    is_used: bool = False


SHARING: ContextVar[Sharing | None] = ContextVar("sharing", default=None)


@contextmanager
def sharing(offer: Sharing | None) -> Iterator[None]:
    """With None, what runs inside gets the values of a single run."""
    before = SHARING.set(offer)
    try:
        yield
    finally:
        SHARING.reset(before)
