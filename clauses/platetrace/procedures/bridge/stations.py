"""Where a bridge's transverse stiffeners stand, of which kind they are, and their given shapes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from calctrace.base import InputError, Text
from calctrace.sheets import Whole
from platetrace.procedures.bridge.layout import SAME, Bridge, Panel, metres
from platetrace.procedures.bridge.sections import Section


class Kind(NamedTuple):
    key: str
    title: Text
    short: Text


INTERMEDIATE = Kind(
    "transverse_stiffener",
    Text("Intermediate stiffeners", "Zwischensteifen"),
    Text("span", "Feld"),
)
BEARING = Kind(
    "bearing_stiffener",
    Text("Stiffeners at inner supports", "Steifen an Innenstützen"),
    Text("support", "Stütze"),
)
END = Kind(
    "end_stiffener", Text("Stiffeners at the ends", "Steifen an den Enden"), Text("end", "Ende")
)
KINDS = INTERMEDIATE, BEARING, END
SINGLE = "single_stiffeners"


class Design(NamedTuple):
    """A stiffener's `inputs` as the case has them, but for its own `load`, in N."""

    inputs: Mapping[str, Any]
    load: float


@dataclass(frozen=True)
class Station:
    """It has two `designs` where sections meet that differ in it, and none if one lacks it."""

    number: int
    x: float
    kind: Kind
    panels: tuple[Panel, ...]
    designs: tuple[Design, ...]

    @property
    def name(self) -> str:
        return f"stiffener {self.number}"

    @property
    def sections(self) -> list[str]:
        return list(dict.fromkeys(name for each in self.panels for name in each.sections))


def for_girder(section: Section) -> Section:
    """Without the keys that `girder` does not know."""
    return replace(section, inputs=section.inputs_without(*(each.key for each in KINDS)))


def stations_of(whole: Whole, bridge: Bridge) -> list[Station]:
    panels = bridge.panels
    places = [*(each.start for each in panels), bridge.length]
    single, found = _single(whole, places), []
    for n, x in enumerate(places):
        beside = tuple(panels[max(n - 1, 0) : n + 1])
        kind = END if not beside[1:] else BEARING if bridge.is_inner_support(x) else INTERMEDIATE
        designs = [single[x]] if x in single else list(_of_sections(whole, bridge, kind, x))
        known = [each for at, each in enumerate(designs) if each and each not in designs[:at]]
        found.append(Station(n + 1, x, kind, beside, tuple(known) if all(designs) else ()))
    return found


def has_shapes(whole: Whole) -> bool:
    tables = whole.typed, *whole.typed["sections"].values()
    return any(each.get(key) for each in tables for key in (SINGLE, *(it.key for it in KINDS)))


def _of_sections(whole: Whole, bridge: Bridge, kind: Kind, x: float) -> Iterator[Design | None]:
    for each in bridge.stretches:
        if each.start - SAME <= x <= each.end + SAME:
            given = whole.data["sections"][each.section].values.get(kind.key)
            given = whole.data.get(kind.key) if given is None else given
            yield _design(given[0]) if given else None


def _single(whole: Whole, places: list[float]) -> dict[float, Design]:
    found = {}
    for each in whole.data.get(SINGLE, ()):
        x = each.values["x"]
        if abs((nearest := min(places, key=lambda place: abs(place - x))) - x) > SAME:
            raise InputError(
                f"single_stiffeners: none stands at {metres(x)}. The nearest is at "
                f"{metres(nearest)}."
            )
        if nearest in found:
            raise InputError(f"single_stiffeners: {metres(x)} stands twice.")
        found[nearest] = _design(each)
    return found


def _design(given: Any) -> Design:
    inputs = {key: each for key, each in given.typed.items() if key not in ("x", "F_Ed")}
    return Design(inputs, abs(given.values.get("F_Ed", 0.0)))
