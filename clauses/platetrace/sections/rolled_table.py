"""The table of rolled I and H sections, and their names as people type them."""

import math
import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from calctrace.base import InputError


class Figures(NamedTuple):
    """In mm."""

    h: float
    b_f: float
    t_w: float
    t_f: float
    r_root: float

    @property
    def h_w(self) -> float:
        return self.h - 2 * self.t_f


SERIES = "IPE", "HEA", "HEB", "HEM", "UB", "UC"
_OTHER_NAMES = {"IPBL": "HEA", "IPB": "HEB", "IPBV": "HEM", "UKB": "UB", "UKC": "UC"}
_NUMBER = re.compile(r"[0-9]+")
# Between the numbers of a name these mean nothing. Any other sign makes the name unknown.
_FILLING = re.compile(r"[0-9\s_×*‐‑–-]|(?<=[0-9\s])X(?=\s*[0-9])")
_SUGGESTED = 3


@cache
def table() -> dict[str, Figures]:
    lines = Path(__file__).with_name("rolled.csv").read_text("utf-8").splitlines()
    rows = (line.split(",") for line in lines if not line.startswith("#"))
    return {name: Figures(*map(float, figures)) for name, *figures in rows}


def find(typed: str) -> str:
    """The table's own spelling. A near miss is never taken, since it is another section."""
    letters, numbers = _FILLING.sub("", typed.upper()), _NUMBER.findall(typed)
    series = _OTHER_NAMES.get(letters, letters)
    if (name := f"{series} {'x'.join(numbers)}") in table():
        return name
    if not numbers:
        raise InputError("")
    raise InputError(f"The nearest in the table: {', '.join(_nearest(series, numbers))}.")


def _nearest(series: str, numbers: list[str]) -> list[str]:
    def distance(name: str) -> tuple[bool, float]:
        own, _, size = name.partition(" ")
        theirs = size.split("x")
        # "UB 457x67" names the depth and the mass.
        pairs = zip(numbers, theirs[::2] if len(numbers) == 2 else theirs, strict=False)
        apart = sum(abs(math.log(max(1, int(one[:9])) / int(other))) for one, other in pairs)
        is_akin = own == series if series in SERIES else own[:2] == series[:2]
        return not is_akin, apart + (bool(numbers[1:]) != bool(theirs[1:]))

    return sorted(table(), key=distance)[:_SUGGESTED]
