"""Load cases of the table whose forces are a combination in service."""

import re
from collections.abc import Mapping, Sequence

from calctrace.base import InputError
from platetrace.procedures.bridge.forces import Diagram

ENDINGS = {"frequent": "freq", "characteristic": "char"}
_IN_SERVICE = "M_Ed", "V_Ed", "N_Ed", "T_Ed"
COLUMNS = {key.replace("Ed", ending) for key in _IN_SERVICE for ending in ENDINGS.values()}


def marked(
    diagrams: Mapping[str, Diagram], entries: Sequence[Mapping[str, str]], is_staged: bool
) -> dict[str, Diagram]:
    """Those that an entry names get their forces as such, and no design forces."""
    if not entries:
        return dict(diagrams)
    columns = next(iter(diagrams.values())).columns
    if is_staged or any(key.endswith(("_freq", "_char")) for key in columns):
        raise InputError(
            "service: is not taken beside stages, nor beside columns such as M_freq and M_char. "
            "Give such columns alone."
        )
    endings: dict[str, set[str]] = {}
    for each in entries:
        pattern = re.compile(".*".join(map(re.escape, each["load_case"].split("*", 3))))
        if not (names := list(filter(pattern.fullmatch, diagrams))):
            raise InputError(f"service: the table of forces has no load case {each['load_case']}.")
        for name in names:
            endings.setdefault(name, set()).add(ENDINGS[each["combination"]])
    if len(endings) == len(diagrams):
        raise InputError("service: it names every load case, and leaves none with design forces.")
    return {
        name: _in_service(each, sorted(endings[name])) if name in endings else each
        for name, each in diagrams.items()
    }


def _in_service(diagram: Diagram, endings: Sequence[str]) -> Diagram:
    nothing, given = [0.0] * len(diagram.x), diagram.columns
    # `girder` sets up a box's shear flow only for a design torque.
    kept = "_Gk", "T_Ed"
    columns = {key: each if key.endswith(kept) else nothing for key, each in given.items()}
    for key in (key for key in _IN_SERVICE if key in given):
        columns |= {key.replace("Ed", ending): given[key] for ending in endings}
    return Diagram(diagram.name, diagram.x, columns)
