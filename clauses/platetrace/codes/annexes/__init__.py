"""The national annexes: their values, and their rule books."""

from platetrace.codes.annexes import germany, recommended, uk

ANNEXES = (
    recommended.BUILDINGS,
    recommended.BRIDGES,
    germany.BUILDINGS,
    germany.BRIDGES,
    uk.BUILDINGS,
)
# A check's first annex is its default.
GERMAN_BRIDGE_FIRST = tuple(sorted(ANNEXES, key=lambda annex: annex is not germany.BRIDGES))
