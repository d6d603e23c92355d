"""What a student is told of the values or the design that were handed in."""

import math
from collections.abc import Iterator, Mapping, Sequence

from calctrace.base.digits import Numeral, rounded
from calctrace.base.errors import InputError, printable, quoted, speaking, suggestion, translated
from calctrace.base.symbols import ANY, Symbol
from calctrace.base.text import Language, Text, joined, verbatim
from calctrace.base.units import AREA, NUMBER, Unit
from calctrace.inputs.typed import read_value
from calctrace.sheets.steps import Derived, Result, Value, in_words
from platetrace.course.exercises.numbers import Numbers, Span
from platetrace.course.exercises.tasks import Design, Exercise, way_to

TOLERANCE = 0.01
# A factor such as 0.314 is often rounded to two decimals.
_HALF_A_HUNDREDTH, _SMALL_FACTOR = 0.005, 0.1

_UNKNOWN = Text("{name} is not asked for here. {near}", "{name} ist hier nicht gefragt. {near}")
_ALL_RIGHT = Text("All steps are right.", "Alle Schritte sind richtig.")
_RIGHT = Text("Right: {names}.", "Richtig: {names}.")
_OPEN = Text("Still open: {names}.", "Noch offen: {names}.")
_WRONG = Text(
    "The first step that went wrong is step {number}: {name} is {how}.",
    "Der erste Fehler steckt in Schritt {number}: {name} {how}.",
)
_HIGH, _LOW = Text("too high", "ist zu groß"), Text("too low", "ist zu klein")
_SIGN = Text("of the wrong sign", "hat das falsche Vorzeichen")
_SEE = Text("See {clause}. {hint}", "Siehe {clause}. {hint}")
_POWER_OF_TEN = Text(
    "It is off by a power of ten, so look at the units.",
    "Der Wert weicht um eine Zehnerpotenz ab; prüfen Sie die Einheiten.",
)
_OTHER_VERDICT = Text(
    "It is close, but on the wrong side of its limit. Calculate with more digits.",
    "Der Wert ist fast richtig, liegt aber auf der falschen Seite seines Grenzwerts. Rechnen Sie "
    "mit mehr Stellen.",
)
_EARLIER = Text(
    "The cause may lie earlier. To find out, hand in {names} too.",
    "Die Ursache kann früher liegen. Geben Sie dazu auch {names} ab.",
)
_INCOMPLETE = Text("The design still lacks {names}.", "Dem Entwurf fehlt noch {names}.")
_NO_CHOICE = Text("{name}: choose {span}.", "{name}: Wählbar ist {span}.")
_SPAN = Text("{first} to {last} in steps of {step}", "{first} bis {last} in Schritten von {step}")
_FAILS = Text(
    "Your design fails. Its steel is {steel}.",
    "Ihr Entwurf erfüllt die Nachweise nicht. Sein Stahlquerschnitt beträgt {steel}.",
)
_PASSES = Text(
    "Your design passes. Its steel is {steel}, {compared}.",
    "Ihr Entwurf erfüllt die Nachweise. Sein Stahlquerschnitt beträgt {steel}, {compared}.",
)
_HEAVIER = Text(
    "{percent} % more than that of the lightest design that a search found",
    "{percent} % mehr als beim leichtesten Entwurf, den eine Suche gefunden hat",
)
_LIGHT = Text("and a search found no lighter one", "und eine Suche fand keinen leichteren")


def read(
    given: Mapping[str, object], units: Mapping[str, Unit], language: Language
) -> tuple[dict[str, float], list[Text]]:
    """The values in N and mm, and a message for each that cannot be read. None is no answer."""
    values, faults = {}, []
    for name, each in given.items():
        if name not in units:
            near = translated(suggestion(name, units), language)
            faults.append(_UNKNOWN(name=printable(name), near=near))
        elif each is not None:
            try:
                with speaking(language):
                    symbol = Symbol(name, units[name], "", range=ANY)
                    values[name] = read_value(each, symbol, language).value
            except InputError as error:
                faults.append(verbatim(f"{name} = {quoted(each)}: {error}"))
    return values, faults


def of_steps(
    exercise: Exercise, sought: Mapping[str, Result], values: Mapping[str, float]
) -> list[Text]:
    """The verdict comes first. No step after a wrong one is judged."""
    right: dict[Value, float] = {}
    steps = zip(sought.items(), exercise.hints.values(), strict=True)
    for number, ((name, step), hint) in enumerate(steps, 1):
        if name not in values:
            continue
        value = values[name]
        is_near = any(_is_near(value, it, step) for it in (step.value, _following(step, right)))
        limit = exercise.limits.get(name, math.inf)
        if is_near and (value <= limit) == (step.value <= limit):
            right[step] = value
            continue
        is_turned = _is_near(-value, step.value, step)
        how = _SIGN if is_turned else _HIGH if value > step.value else _LOW
        clause = step.citation.clause and step.citation.text
        skipped = [it for it in way_to([step])[:-1] if it in sought.values() and it not in right]
        return [
            _WRONG(number=number, name=step.symbol.label, how=how),
            _SEE(clause=clause, hint=hint) if clause else hint,
            *[_OTHER_VERDICT] * is_near,
            *[_POWER_OF_TEN] * _is_off_by_tens(value, step.value),
            *_naming(_EARLIER, [each for each in sought.values() if each in skipped]),
            *_naming(_RIGHT, [*right]),
        ]
    still_open = [each for each in sought.values() if each not in right]
    return [*_naming(_RIGHT, [*right]), *_naming(_OPEN, still_open)] if still_open else [_ALL_RIGHT]


def _is_near(value: float, expected: float, step: Value) -> bool:
    is_factor = step.symbol.unit is NUMBER and abs(expected) >= _SMALL_FACTOR
    return abs(value - expected) <= max(TOLERANCE * abs(expected), _HALF_A_HUNDREDTH * is_factor)


def _following(step: Value, right: Mapping[Value, float]) -> float:
    """From the student's own earlier values, so that their rounding is not held against it."""
    if step in right or not isinstance(step, Derived):
        return right.get(step, step.value)
    return step.equation.formula([_following(each, right) for each in step.operands])


def _is_off_by_tens(value: float, expected: float) -> bool:
    if value * expected <= 0:
        return False
    power = math.log10(value / expected)
    return round(power) != 0 and abs(power - round(power)) < math.log10(1 + TOLERANCE)


def _naming(text: Text, steps: Sequence[Value]) -> list[Text]:
    labels = [Text("{label}", "{label}")(label=each.symbol.label) for each in steps]
    return [text(names=joined(labels))] if steps else []


def span_in_words(span: Span) -> Text:
    first, last, step = map(span.in_words, (span.first, span.last, span.step))
    return _SPAN(first=first, last=last, step=step)


def chosen(design: Design, values: Mapping[str, float]) -> Numbers:
    """In the units of the choices."""
    return {key: round(it / design.choices[key][1].unit.factor, 6) for key, it in values.items()}


def faults_of_choice(design: Design, numbers: Numbers) -> Iterator[Text]:
    for name, (_, span) in design.choices.items():
        if name in numbers and numbers[name] not in span.values:
            yield _NO_CHOICE(name=name, span=span_in_words(span))
    if missing := [name for name in design.choices if name not in numbers]:
        yield _INCOMPLETE(names=joined(missing))


def steel_in_words(design: Design, numbers: Numbers) -> Text:
    return in_words(rounded(design.steel(numbers)), AREA)


def of_design(design: Design, numbers: Numbers, seed: int) -> Text:
    steel = steel_in_words(design, numbers)
    if not design.passes(numbers):
        return _FAILS(steel=steel)
    excess = 100 * (design.steel(numbers) / design.steel(design.light(seed)) - 1)
    percent = in_words(Numeral(f"{max(excess, 0.1):.1f}"), NUMBER)
    return _PASSES(steel=steel, compared=_HEAVIER(percent=percent) if excess > 1e-9 else _LIGHT)
