"""What a column's header says: its name, its unit, and whether it looks like a load."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from calctrace.base.text import GREEK

_SPELT = str.maketrans({letter: name for name, letter in GREEK.items()})
_FORCE = r"(?:[kmg]|da)?n|[km]p|kips?|lbf?s?|tonf?|kgf|tf?"
_LENGTH = r"[cm]?m|ft|in"
_LOAD_UNIT = re.compile(
    rf"(?:{_FORCE})(?:[-*·⋅×. ]?(?:{_LENGTH}))?(?: ?/ ?(?:{_LENGTH})(?:\^|\*\*)?[2²]?)?"
    r"|[kmg]?pa|[kp]s[if]",
    re.I,
)
_OTHER_UNIT = re.compile(
    rf"(?:{_LENGTH})(?:\^?[234]|[²³⁴])?|°[CF]?|[CKs%]|kg|sec|deg(?:rees)?|m?rad(?:ians)?", re.I
)
_NO_UNIT = re.compile(r"[-–1]?|text|unitless|yes/no", re.I)
_HEADER = re.compile(
    r"(.*?)\s*(?:\[(.*)\]|\(([^(]*)\)|\sin\s+(\S+)|\s/\s*(\S+)"
    # Without brackets only what cannot be a name, as N can.
    r"|[\s_]((?:[kK]N|MN|[kMG]Pa|Nm|N/)[-*·./cm2²]*))?"
)
_EXTREME = re.compile(r"(?:abs)?(?:max|min)(?:imum|imal)?\.?", re.I)
_SYMBOL = re.compile(
    r"(?:max|min)?(?:[nvmtfpq](?:[xyzuvtbwcij]{0,2}|[123]{1,2})|s(?:[xyz]{1,2}|[123]{2})"
    r"|(?:sig(?:ma)?|tau)(?:[xyzv123]{0,2}))(?:[esgq]?[dk])?(?:max|min)?"
)
_SUBSCRIPT = re.compile(r"[xyzuvtbwcij123]{1,2}|[esgq]?[dk]|ser|max|min|abs|com")
_WORD = re.compile(
    r"moment|shear|axial|torsion|torque|force|stress|bending|kraft|kräfte|spannung|biegung|schub"
    r"|^(?:normal|druck|zug|\w+last)$"
)
# Resistances, utilisations and the material.
_NO_LOAD = re.compile(r"\w*r[dk]|eta|util\w*|ratio|ausnutzung|resistance|capacity|cr|ki")
_KINDS = {"v": "shear|quer|schub|q", "n": "axial|normal|druck|zug|p", "t": "tor|mt"}
_MATERIAL = re.compile(r"f_?[yu][_,]?[kdwf]?|[EG]")


class Column(NamedTuple):
    """`unit_above` is that of a header that spans several columns."""

    header: str
    name: str
    unit: str
    unit_above: str = ""


@lru_cache(maxsize=4096)
def column(header: str) -> Column:
    parts = _HEADER.fullmatch(header[:200])
    name, *units = parts.groups() if parts else (header,)
    unit = next(filter(None, units), "").strip()
    if is_extreme(unit):
        return Column(header, header, "")
    return Column(header, name, "" if _NO_UNIT.fullmatch(unit) else unit)


def unit_in(cell: str) -> str | None:
    """Of a cell in a row of units: empty if it says that there is none, None if it is no unit."""
    inner = cell.strip("[]() ")
    if _NO_UNIT.fullmatch(inner):
        return ""
    is_unit = (
        cell[0] + cell[-1] in ("[]", "()") or is_load_unit(inner) or _OTHER_UNIT.fullmatch(inner)
    )
    return inner if is_unit else None


def is_load_unit(unit: str) -> bool:
    return bool(_LOAD_UNIT.fullmatch(unit))


def is_extreme(word: str) -> bool:
    return bool(_EXTREME.fullmatch(word))


def without_extreme(name: str) -> str:
    """`M_Ed` for `max M_Ed` and for `M_Ed,min`."""
    return re.sub(r"(?i)^(?:max|min)\.?|\(?(?:max|min)\.?\)?$", "", name).strip(" _,.-") or name


def bare(name: str) -> str:
    """The same for `M_y_Ed`, `My,Ed` and `MyEd`, and for `σ_x` and `sigma_x`."""
    return "".join(_words(name))


def kind_of(name: str) -> str:
    """The letter that we would give it, as far as its name tells."""
    word = bare(without_extreme(name))
    return next((kind for kind, start in _KINDS.items() if re.match(start, word)), word[:1])


def is_load_symbol(name: str) -> bool:
    """Such as `My`, `V2`, `max M_Ed` or `σx,Ed`, and nothing else besides."""
    first, *rest = _words(without_extreme(name)) or [""]
    return bool(_SYMBOL.fullmatch(first)) and all(map(_SUBSCRIPT.fullmatch, rest))


def looks_like_load(given: Column) -> bool:
    """By its unit, or by its name unless its unit is one of something else."""
    words = _words(given.name)
    if not any(each.isalpha() for each in given.name) or any(map(_NO_LOAD.fullmatch, words)):
        return False
    if is_load_unit(given.unit):
        is_stress = "/" in given.unit or given.unit.lower().endswith(("pa", "si"))
        return not (is_stress and _MATERIAL.fullmatch(given.name))
    if _OTHER_UNIT.fullmatch(given.unit):
        return False
    return any(_SYMBOL.fullmatch(each) or _WORD.search(each) for each in words)


def _words(name: str) -> list[str]:
    spelt = unicodedata.normalize("NFKC", name[:200]).translate(_SPELT).lower()
    return re.findall(r"[^\W_]+", spelt)
