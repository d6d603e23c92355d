"""Lets a crude capacity see the plates of a rolled section, which are no inputs."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from calctrace.sheets import Entries, Limit, Load
from platetrace.sections import rolled


def also_by_name(*limits: Limit) -> tuple[Limit, ...]:
    return tuple(
        replace(each, capacity=partial(_capacity, each.capacity))
        if isinstance(each, Load)
        else each
        for each in limits
    )


def _capacity(of_plates: Callable[[Entries], float], given: Entries) -> float:
    if not rolled.is_name(name := given.words.get("section")):
        return of_plates(given)
    size = rolled.lookup(str(name))
    plates = {"h_w": size.h_w, "t_w": size.t_w}
    for flange in ("f", "top", "bottom"):
        plates |= {f"b_{flange}": size.b_f, f"t_{flange}": size.t_f}
    return of_plates(replace(given, numbers=given.numbers | plates))
