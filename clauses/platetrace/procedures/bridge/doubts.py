"""Signs that a table of forces is misread, or is not of this girder. They qualify the verdict."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from calctrace.base import Text, joined
from platetrace.procedures.bridge.findings import in_kilonewtons, in_metres
from platetrace.procedures.bridge.forces import NOISE, Diagram, greatest_shear
from platetrace.procedures.bridge.layout import SAME, Bridge

# Shares of a load case's greatest shear.
_MISFIT, _REACTION = 0.1, 0.5
# Between an envelope's greatest slope and its greatest shear.
_FACTOR = 2.0
_SAMPLE = 50
_SLOPE = Text(
    "The shear does not fit the slope of the moment in {count} of {all} load cases. In {name}, "
    "from {start} to {end}, the slope is {slope} and the shear {shear}. Check for swapped columns, "
    "wrong units, or a jump that the table lacks. If it holds envelopes, give envelopes = true.",
    "In {count} von {all} Lastfällen passt die Querkraft nicht zur Steigung des Momentes. In "
    "{name} beträgt die Steigung von {start} bis {end} {slope} und die Querkraft {shear}. Bitte "
    "auf vertauschte Spalten, falsche Einheiten und fehlende Sprünge prüfen. Für Umhüllende "
    "envelopes = true angeben.",
)
_SIZES = Text(
    "The greatest slope of the moments is {slope}, but the greatest shear {shear}. Check for "
    "swapped columns and wrong units.",
    "Die größte Steigung der Momente beträgt {slope}, die größte Querkraft aber {shear}. Bitte auf "
    "vertauschte Spalten und falsche Einheiten prüfen.",
)
_UPWARDS = Text(
    "The moments{of} are those of loads that act upwards. Check the sign of $M_Ed$: a sagging "
    "moment is positive.",
    "Die Momente{of} gehören zu aufwärts wirkenden Lasten. Bitte das Vorzeichen von $M_Ed$ prüfen: "
    "Ein Feldmoment ist positiv.",
)
_OF = Text(" of {names}", " von {names}")
_SUPPORTED = Text(
    "The moments show a support at {places}, where the spans have none. Check the spans.",
    "Die Momente zeigen ein Auflager bei {places}, wo nach spans keines liegt. Bitte die "
    "Stützweiten prüfen.",
)


def of_table(
    diagrams: Sequence[Diagram], bridge: Bridge, are_envelopes: bool, on_steel: Collection[str]
) -> Iterator[Text]:
    """`on_steel` are the load cases that the steel carries alone, such as its own weight."""
    yield from _of_sizes(diagrams) if are_envelopes else _of_slopes(diagrams)
    some = diagrams[:: max(len(diagrams) // _SAMPLE, 1)]
    weights = [each for each in diagrams if each.name in on_steel]
    if _act_upwards(some, bridge):
        yield _UPWARDS(of="")
    elif _act_upwards(weights, bridge):
        yield _UPWARDS(of=_OF(names=joined([each.name for each in weights])))
    counts = Counter(x for each in some for x in _reactions(each))
    places = [
        in_metres(x, "\u00a0m")
        for x, count in sorted(counts.items())
        if 2 * count > len(some) and all(abs(x - each) > SAME for each in bridge.supports)
    ]
    if places:
        yield _SUPPORTED(places=joined(places, 5))


def _act_upwards(diagrams: Sequence[Diagram], bridge: Bridge) -> bool:
    return sum(_sag(each, *span) for each in diagrams for span in pairwise(bridge.supports)) < 0


def _sag(diagram: Diagram, start: float, end: float) -> float:
    """The moment in the middle of a span, above the line between its ends."""
    first, middle, last = (diagram.at(x, x < end)["M_Ed"] for x in (start, (start + end) / 2, end))
    return middle - (first + last) / 2


def _slopes(diagram: Diagram) -> list[tuple[float, float]]:
    """Each with the place where it begins."""
    rows = zip(pairwise(diagram.x), pairwise(diagram.columns["M_Ed"]), strict=True)
    return [(a, (last - first) / (b - a)) for (a, b), (first, last) in rows if b - a > SAME]


def _reactions(diagram: Diagram) -> list[float]:
    slopes = _slopes(diagram)
    least = _REACTION * max(abs(each) for _, each in slopes)
    return [x for (_, before), (x, after) in pairwise(slopes) if after - before > least]


def _of_sizes(diagrams: Sequence[Diagram]) -> Iterator[Text]:
    slope = max(abs(it) for each in diagrams for _, it in _slopes(each))
    shear = greatest_shear(diagrams)
    if max(slope, shear) > _FACTOR * min(slope, shear):
        yield _SIZES(slope=in_kilonewtons(slope), shear=in_kilonewtons(shear))


def _of_slopes(diagrams: Sequence[Diagram]) -> Iterator[Text]:
    noise = NOISE * greatest_shear(diagrams)
    if found := [(each, misfit) for each in diagrams if (misfit := _worst_misfit(each, noise))]:
        diagram, (start, end, slope, shear) = found[0]
        places = {"start": in_metres(start, " m"), "end": in_metres(end, " m")}
        forces = {"slope": in_kilonewtons(slope), "shear": in_kilonewtons(shear)}
        yield _SLOPE(count=len(found), all=len(diagrams), name=diagram.name, **places, **forces)


def _worst_misfit(diagram: Diagram, noise: float) -> tuple[float, float, float, float] | None:
    """By size, since the sign of the shear is a matter of convention."""
    moments, shears = diagram.columns["M_Ed"], diagram.columns["V_Ed"]
    worst, found, greatest = 0.0, None, max(map(abs, shears))
    rows = zip(pairwise(diagram.x), pairwise(moments), pairwise(shears), strict=True)
    for (start, end), (first, last), (one, other) in rows:
        if end - start <= SAME:
            continue
        slope = abs(last - first) / (end - start)
        low, high = sorted((abs(one), abs(other)))
        nearest = min(max(slope, low if one * other > 0 else 0.0), high)
        greatest = max(greatest, slope)
        if abs(slope - nearest) > worst:
            worst, found = abs(slope - nearest), (start, end, slope, nearest)
    return found if worst > max(_MISFIT * greatest, noise) else None
