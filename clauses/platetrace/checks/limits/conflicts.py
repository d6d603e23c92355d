"""Inputs that are each plausible, but not together."""

from calctrace.base import Text, decimal_mark
from calctrace.sheets import Entries, Remark

_FACTORS = Text(
    "gamma_M0 = {section} is greater than gamma_M1 = {buckling}, though buckling usually has the "
    "greater factor. Are they swapped, or is one missing?",
    "gamma_M0 = {section} ist größer als gamma_M1 = {buckling}, obwohl für Stabilität meist der "
    "größere Beiwert gilt. Sind sie vertauscht, oder fehlt einer?",
)
_SURVEY = Text(
    "survey: its offsets leave a straight line by up to {offset} mm over {length} mm, which is "
    "unusual. Check the units of its columns.",
    "survey: Die Messwerte weichen auf {length} mm um bis zu {offset} mm von einer Geraden ab. Das "
    "ist ungewöhnlich. Einheiten der Spalten prüfen.",
)
_OPPOSED = Text(
    "{service} has the other sign than {design}, and so compresses another part of the web. Check "
    "its sign.",
    "{service} hat das andere Vorzeichen als {design} und drückt daher einen anderen Teil des "
    "Steges. Vorzeichen prüfen.",
)
_FREQUENT_IS_GREATER = Text(
    "{frequent} is greater than {characteristic}, though the frequent combination has less load. "
    "Are they swapped?",
    "{frequent} ist größer als {characteristic}, obwohl die häufige Kombination weniger Last hat. "
    "Sind sie vertauscht?",
)
# In mm. Between the rounding of a straight line and what can be measured.
_TOO_FINE = 1e-4, 0.05
_STEEPEST = 0.04


def partial_factors(given: Entries) -> Remark | None:
    section, buckling = given.get("gamma_M0"), given.get("gamma_M1")
    if not 0 < buckling < section:
        return None
    return Remark(_FACTORS(section=_number(section), buckling=_number(buckling)), None, True)


def service_signs(given: Entries) -> Remark | None:
    """Of the girder and of each stage."""
    for key, force in given.numbers.items():
        name, _, combination = key.rpartition("_")
        if combination in ("freq", "char") and name[-1] in "MN":
            ends = [given.get(f"{name}_Ed"), given.get(f"{name}_Ed_2")]
            if force * ends[0] < 0 and force * ends[1] <= 0:
                return Remark(_OPPOSED(service=key, design=f"{name}_Ed"), None, True)
    return None


def service_order(given: Entries) -> Remark | None:
    for letter in "MV":
        frequent, characteristic = f"{letter}_freq", f"{letter}_char"
        if 0 < abs(given.get(characteristic)) < abs(given.get(frequent)):
            words = _FREQUENT_IS_GREATER(frequent=frequent, characteristic=characteristic)
            return Remark(words, None, True)
    return None


def survey(given: Entries) -> Remark | None:
    """From the chord, since levels may have any datum and slope."""
    points = sorted(given.points.get("survey", ()))
    if not points or not (length := points[-1][0] - points[0][0]):
        return None
    (start, level), rise = points[0], points[-1][1] - points[0][1]
    offset = max(abs(w - level - rise * (x - start) / length) for x, w in points)
    if offset <= _STEEPEST * length and not _TOO_FINE[0] < offset < _TOO_FINE[1]:
        return None
    return Remark(_SURVEY(offset=_number(offset), length=_number(length)), None, True)


def _number(value: float) -> Text:
    digits = f"{value:.6g}"
    return Text(digits, decimal_mark(digits, "de"))
