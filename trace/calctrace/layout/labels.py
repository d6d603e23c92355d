"""Short subscripts: a value leaves out what the headings above it and above its uses say."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import combinations, takewhile
from string import digits

from calctrace.base.text import Label
from calctrace.layout.sections import Index, Section, chapters_of, index_of, member_of, shared, uses
from calctrace.sheets.steps import Entry, Result, Table, Value

MOST_PARTS = 3
# Deeper headings name a step of the method, and may be left out of a short sheet.
_DEEPEST_PLACE = 2


def short_labels(sections: Sequence[Section], in_front: Iterable[Value]) -> dict[Value, Label]:
    """One for each value, wherever it stands. Two that meet under a heading never look alike."""
    known: dict[Value, Index] = {}
    rivals: dict[Value, set[Index]] = defaultdict(set)
    seen_in: dict[Value, set[int]] = defaultdict(set)
    places = (
        (number, *each) for number, one in enumerate(chapters_of(sections)) for each in _places(one)
    )
    for chapter, place, values in [(-1, (), list(in_front)), *places]:
        namesakes = _by_symbol(values)
        for each in dict.fromkeys(values):
            known[each] = shared([known.get(each, index_of(each)), place])
            rivals[each] |= namesakes[each.symbol.label]
            seen_in[each].add(chapter)
    # One that is used in another chapter is looked for by its symbol alone.
    sought = {each for each, chapters in seen_in.items() if len(chapters - {-1}) > 1}
    everywhere, among_sought = _by_symbol(known), _by_symbol(sought)
    for each in known:
        rivals[each] |= (everywhere if each in sought else among_sought)[each.symbol.label]
    taken = {each.symbol.label for each in known}
    labels = {each: _label(each, len(place), rivals[each], taken) for each, place in known.items()}
    taken.update(labels.values())
    return {each: _within_limit(label, taken) for each, label in labels.items()}


def _by_symbol(values: Iterable[Value]) -> dict[Label, set[Index]]:
    found: dict[Label, set[Index]] = defaultdict(set)
    for each in values:
        found[each.symbol.label].add(index_of(each))
    return found


def _within_limit(label: Label, taken: set[Label]) -> Label:
    """As a last resort the symbol's own first part goes: A_f,eff,E,top is A_eff,E,top."""
    parts = label.subscript.split(",")
    shorter = label._replace(subscript=",".join(parts[1:]))
    may_go = len(parts) > MOST_PARTS and len(parts[0]) == 1 and not label.is_verbatim
    return shorter if may_go and shorter not in taken else label


def _places(chapter: Sequence[Section]) -> Iterable[tuple[Index, list[Value]]]:
    """For each heading that says where the reader is: that index, and the values under it."""
    entries: list[list[Entry]] = []
    for section in chapter:
        if section.heading.level <= _DEEPEST_PLACE or not entries:
            entries.append([])
        entries[-1] += section.entries
    results = [[each for each in part if isinstance(each, Result)] for part in entries]
    of_chapter = shared(_stem(each) for part in results for each in part)
    for part, own in zip(entries, results, strict=True):
        # A heading above like parts alone may give way to their table.
        says_more = part is not entries[0] and not all(member_of(each.name) for each in own)
        cells = [each for one in part if isinstance(one, Table) for each in one.values]
        used = [each for one in part for each in uses(one)]
        yield shared(map(_stem, own)) if says_more else of_chapter, [*own, *cells, *used]


def _stem(value: Value) -> Index:
    """Its index before the number of a part."""
    member = member_of(value.name)
    return _before(index_of(value), member.number if member else None)


@lru_cache(maxsize=1024)
def _before(index: Index, number: str | None) -> Index:
    return tuple(takewhile(lambda part: part != number and not _has_digit(part), index))


def _has_digit(part: str) -> bool:
    return any(map(str.isdigit, part))


def _label(value: Value, implied: int, rivals: set[Index], taken: set[Label]) -> Label:
    own, index = value.symbol.label, index_of(value)
    # One that lies deeper must set itself apart.
    others = _not_deeper(index, frozenset(rivals))
    for parts, label in _candidates(own, index, implied):
        # The ρ of part c must not pass for ρ_c.
        is_another = label != own and label in taken
        if not is_another and not any(parts <= each for each in others):
            return label
    return value.label


@lru_cache(maxsize=4096)
def _not_deeper(index: Index, rivals: frozenset[Index]) -> list[set[str]]:
    return [set(each) for each in rivals if not set(index) <= set(each)]


@lru_cache(maxsize=4096)
def _candidates(own: Label, index: Index, implied: int) -> list[tuple[set[str], Label]]:
    """The best first: within the limit, with all that no heading says, and with no more."""
    found = []
    for size in range(len(index) + 1):
        for places in combinations(range(len(index)), size):
            parts = [index[each] for each in places]
            label, needless = _indexed(own, parts), sum(each < implied for each in places)
            excess = max(label.subscript.count(",") + 1, MOST_PARTS)
            rank = excess, needless - size, needless, -sum(map(_has_digit, parts))
            found.append((rank, set(parts), label))
    return [each[1:] for each in sorted(found, key=lambda each: each[0])]


def _indexed(own: Label, parts: Sequence[str]) -> Label:
    """Where room is short, st1 also says what St does."""
    words = own.subscript.split(",")
    if len(words) + len(parts) > MOST_PARTS:
        kinds = {each.rstrip(digits) for each in parts if _has_digit(each)}
        words = [each for each in words if len(each) < 2 or each.lower() not in kinds]
    return own._replace(subscript=",".join(words)).indexed(",".join(parts))
