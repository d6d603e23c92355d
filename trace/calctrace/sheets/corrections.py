"""A result that a version corrected, so that an older sheet's differences can be explained."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from fnmatch import fnmatchcase


@dataclass(frozen=True)
class Correction:
    """`title` is its heading in the changelog.

    `names` are patterns of the steps that it changes, adds or drops; what follows from those needs
    none. The case must have one of the `checks` and `annexes`, if there are any, and give each of
    the `inputs`: a pattern of "key" or "key=value". A pattern fits in any scope, and `|` parts
    alternatives.
    """

    version: str
    title: str
    checks: tuple[str, ...]
    names: tuple[str, ...]
    annexes: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()

    def concerns(self, check: str, annex: str, given: Collection[str]) -> bool:
        return (
            (not self.checks or check in self.checks)
            and (not self.annexes or annex in self.annexes)
            and all(any(_fits(each, pattern) for each in given) for pattern in self.inputs)
        )

    def changes(self, name: str) -> bool:
        return any(_fits(name, pattern) for pattern in self.names)


def _fits(name: str, pattern: str) -> bool:
    return any(
        fnmatchcase(name, each) or fnmatchcase(name, f"*.{each}") for each in pattern.split("|")
    )


def is_older(version: str, other: str) -> bool:
    """False if either is not like 0.2.0."""
    if not all(re.fullmatch(r"\d{1,9}(\.\d{1,9})*", each) for each in (version, other)):
        return False
    return [*map(int, version.split("."))] < [*map(int, other.split("."))]
