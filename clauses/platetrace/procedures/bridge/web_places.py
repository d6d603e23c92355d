"""Where a web's stiffeners lie at each depth: `y_bottom` as the `y` that `girder` takes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from calctrace.base import LENGTH, InputError, Symbol, Text
from calctrace.sheets import Sheet, Subcase, Whole
from platetrace.procedures.bridge.layout import Bridge, Panel, metres
from platetrace.procedures.bridge.sections import Section

Y_BOTTOM = Symbol(
    "y_bottom", LENGTH, "Position from the web's bottom", "Lage ab Stegunterkante", shown="y_bot"
)
_FROM_BOTTOM = Text(
    "A stiffener with $y_bot$ keeps that distance from the web's bottom, measured along the web, "
    "and its like follow upwards. A panel's own sheet has its $y$ from the top.",
    "Eine Steife mit $y_bot$ behält diesen Abstand von der Stegunterkante, entlang des Steges "
    "gemessen; gleiche Steifen folgen nach oben. Das Blatt eines Beulfeldes nennt ihr $y$ ab "
    "Stegoberkante.",
)
# The inputs of girder that decide how long the web is, and the names of that length.
_OUTLINE = (
    *("section", "h_w", "t_w", "loss_w", "web_steps"),
    *(f"{key}_{side}" for key in "bts" for side in ("top", "bottom")),
)
_LENGTHS = "h_s", "h_w", "rolled.h_w"


class _Rib(NamedTuple):
    """It stands in the `entry` that begins with the stiffener of that number."""

    number: int
    entry: int
    distance: float
    is_from_bottom: bool

    def y(self, length: float) -> float:
        return round(length - self.distance, 3) if self.is_from_bottom else self.distance


class _Spot(NamedTuple):
    depth: float | None
    x: float
    panel: Panel


def for_girder(whole: Whole, section: Section) -> Section:
    """Without `y_bottom`. A negative spacing runs upwards, and keeps the stiffeners' numbers."""
    if not any(each.is_from_bottom for each in _ribs(whole, section.name)):
        return section
    entries = [
        {key: each for key, each in typed.items() if key != "y_bottom"}
        | ({"spacing": _length(-values["spacing"])} if _is_turned(values) else {})
        for typed, values in zip(
            section.inputs["stiffeners"], _entries(whole, section.name), strict=True
        )
    ]
    return replace(section, inputs={**section.inputs, "stiffeners": entries})


class WebPlaces:
    """Refuses a stiffener that leaves the web, or that crosses another."""

    def __init__(self, whole: Whole, bridge: Bridge, sections: Mapping[str, Section]) -> None:
        self._whole, self._bridge, self._sections = whole, bridge, sections
        ribs = {name: list(_ribs(whole, name)) for name in sections}
        self._ribs = {k: own for k, own in ribs.items() if any(it.is_from_bottom for it in own)}
        self._outlines: dict[str, Subcase] = {}
        self._lengths: dict[tuple[str, float | None], float] = {}
        for name, own in self._ribs.items():
            whole.indirect[name] = set(_indirect(sections[name].inputs, own))
            for least, greatest in self._extremes(name):
                self._refuse_misfits(name, least, greatest)

    def words(self, section: str, depth: float | None) -> dict[str, float]:
        """Floats, so that the panels of all depths share their tapes."""
        return {
            f"stiffener_{each.number}.y": each.y(self._length(section, depth))
            for each in self._ribs.get(section, ())
            if each.is_from_bottom and each.number == each.entry
        }

    def tightest(self) -> list[Panel]:
        """What fits the web in these panels fits it in those between them."""
        found = {
            (name, each.depth): each.panel
            for name, section in self._sections.items()
            if self._bridge.depths and any(map(section.inputs.get, ("stiffeners", "web_steps")))
            for pair in self._extremes(name)
            for each in pair
        }
        return sorted(set(found.values()), key=lambda each: each.number)

    def tell(self, sheet: Sheet) -> None:
        if self._ribs:
            sheet.note(_FROM_BOTTOM)

    def _extremes(self, name: str) -> Iterator[tuple[_Spot, _Spot]]:
        """The least and the greatest depth of each row of panels that have this section."""
        for has_it, panels in groupby(self._bridge.panels, lambda each: name in each.sections):
            if has_it:
                spots = [spot for each in panels for spot in self._spots(each)]
                yield min(spots, key=_depth), max(spots, key=_depth)

    def _spots(self, panel: Panel) -> list[_Spot]:
        if not (profile := self._bridge.depths):
            return [_Spot(None, panel.start, panel)]
        kinks = (x for x in profile.places if panel.start < x < panel.end)
        return [_Spot(round(profile.at(x), 3), x, panel) for x in (panel.start, *kinks, panel.end)]

    def _length(self, name: str, depth: float | None) -> float:
        """Along the web, as `girder` finds it for the bare plates. Any steel will do for that."""
        if name not in self._outlines:
            given = self._sections[name].inputs
            plates = {key: given[key] for key in _OUTLINE if key in given}
            self._outlines[name] = self._whole.subcase("girder", plates | {"f_y": "235 MPa"})
        if (name, depth) not in self._lengths:
            found = self._outlines[name].results(_LENGTHS, {"h_w": depth} if depth else {}, {})
            self._lengths[name, depth] = next(found[key] for key in _LENGTHS if key in found)
        return self._lengths[name, depth]

    def _refuse_misfits(self, name: str, least: _Spot, greatest: _Spot) -> None:
        ribs, lengths = self._ribs[name], []
        for depth, x, panel in least, greatest:
            try:
                lengths.append(self._length(name, depth))
                _refuse_outside(ribs, lengths[-1])
            except InputError as error:
                raise InputError(
                    f"{panel.name}, at {metres(x)}, with the section {name}:", *error.faults
                ) from None
        in_order = sorted(ribs, key=lambda each: each.y(lengths[0]))
        for upper, lower in pairwise(in_order):
            if upper.y(lengths[1]) > lower.y(lengths[1]):
                start, end = sorted((least.x, greatest.x))
                raise InputError(
                    f"sections.{name}: stiffener_{upper.number} and stiffener_{lower.number} cross "
                    f"between {metres(start)} and {metres(end)}, as only one of them follows the "
                    "web's bottom."
                )


def _refuse_outside(ribs: Sequence[_Rib], length: float) -> None:
    """By their centre lines. `girder` knows how wide they are."""
    if not (rib := next((each for each in ribs if each.distance >= length), None)):
        return
    key = "y_bottom" if rib.is_from_bottom else "y"
    raise InputError(
        f"stiffener_{rib.number}.{key} = {rib.distance:g} mm: lies outside the web, which measures "
        f"{length:g} mm there."
    )


def _entries(whole: Whole, name: str) -> list[Mapping[str, Any]]:
    """In N and mm. A section's own list replaces the shared one."""
    own = whole.data["sections"][name].values
    return [each.values for each in own.get("stiffeners", whole.data.get("stiffeners", ()))]


def _ribs(whole: Whole, name: str) -> Iterator[_Rib]:
    first = 1
    for each in _entries(whole, name):
        count, is_from_bottom = int(each.get("count", 1)), "y_bottom" in each
        start = each["y_bottom" if is_from_bottom else "y"]
        for place in range(count):
            yield _Rib(first + place, first, start + place * each.get("spacing", 0), is_from_bottom)
        first += count


def _indirect(given: Mapping[str, Any], ribs: Sequence[_Rib]) -> Iterator[str]:
    """The inputs that move a `y` in the panels' cases."""
    yield "h_w"
    for entry in {each.entry for each in ribs if each.is_from_bottom}:
        yield from (f"stiffener_{entry}.{key}" for key in ("y", "y_bottom", "spacing"))
    if given.get("section") not in ("box", "open-box"):
        return
    flush = [side for side in ("top", "bottom") if f"s_{side}" not in given]
    yield from ("s_top", "s_bottom", *(f"b_{side}" for side in flush))
    if len(flush) == 1:
        steps = range(1, len(given.get("web_steps", ())) + 1)
        yield from ("t_w", "loss_w", *(f"web_step_{number}.t" for number in steps))


def _is_turned(entry: Mapping[str, Any]) -> bool:
    return "y_bottom" in entry and "spacing" in entry


def _length(value: float) -> str:
    """Four decimals are not taken for grouped digits in either language."""
    whole, _, decimals = f"{value + 0.0:.9f}".rstrip("0").partition(".")
    return f"{whole}.{decimals:0<4} mm" if decimals else f"{whole} mm"


def _depth(spot: _Spot) -> float:
    return spot.depth or 0.0
