"""Seeded random lines with awkward names. Python itself gives the expected values."""

import math
import random

import numpy as np
import pytest

import platetrace
import scratch
from calctrace import ANY, NUMBER, InputError, Source, Symbol

PLATE = {"b": "1.5 m", "t": "10 mm", "f_y": "355 MPa"}
# sympy's constants, Python's words, units, the sheet's own, and those of our compiled code.
NAMES = "e E I S N O Q m s b t psi rho gamma beta lamb oo nan inf values self root ft x0".split()  # noqa: SIM905
NUMBERS = "-3", "-0.7", "0", "0.37", "1", "2", "4.1"
FORMS = (
    *("{} + {}", "{} - {}", "{}*{}", "{}/{}", "({}) - ({})", "({})*({})", "({})/({})", "-{}"),
    *("({})**2", "-({})**-1", "abs({})**({})", "sqrt({})**2", "exp(log({}))", "abs(exp({}))"),
    *("math.e**({})", "({0})/({0})", "({0}) - ({0})", "0*({})", "min({}, {})", "max([{}, {}])"),
    *("np.arctan({})", "asin({})", "log10({})", "hypot({}, {})", "atan2({}, 2)", "tanh({})"),
    *("ceil(0.013 + ({}))", "(0.013 + ({}))//0.71", "cos(radians({}))", "degrees({})"),
)
CONDITIONS = "{} < {}", "{} < {} <= {}", "not {} > {}", "{} < {} and {} > {} or {} > 1.5"
PYTHON = {"math": math, "np": np} | {
    name: getattr(math, name)
    for name in "sqrt exp log log10 asin atan2 hypot tanh ceil cos radians degrees pi".split()  # noqa: SIM905
}


def formula(draw, names, depth):
    if depth == 0:
        return draw.choice([*names, *names, "2", "0.70", "pi", "exp(1)", "math.e"])
    parts = [formula(draw, names, draw.randrange(depth)) for _ in range(2)]
    return draw.choice(FORMS).format(*parts)


def by_python(lines):
    """None where Python finds no real value."""
    found = dict(PYTHON)
    try:
        with np.errstate(all="raise"):
            exec(lines, found)
    except (ArithmeticError, ValueError):
        return None
    return float(found["y"])


def drawn(seed):
    draw = random.Random(seed)
    given = {name: draw.choice(NUMBERS) for name in draw.sample(NAMES, 3)}
    return draw, given, "".join(f"{name} = {each}\n" for name, each in given.items())


@pytest.mark.slow
@pytest.mark.parametrize("batch", range(4))
def test_own_lines_give_what_python_gives(batch):
    outcomes = set()
    for seed in range(150 * batch, 150 * (batch + 1)):
        draw, given, lines = drawn(seed)
        first, second = (formula(draw, given, 3) for _ in range(2))
        if seed % 3:
            lines += f"y = {first}"
        else:
            test = draw.choice(CONDITIONS).format(*(draw.choice([*given]) for _ in range(5)))
            lines += f"if {test}: y = {first}\nelse: y = {second}"
        expected = by_python(lines)
        outcomes.add(expected is None)
        if expected is None:
            with pytest.raises(InputError, match="no real value"):
                platetrace.plate(**PLATE, own=[{"lines": lines}])
            continue
        sheet = platetrace.plate(**PLATE, own=[{"lines": lines}])
        assert sheet["own.y"].m == pytest.approx(expected, rel=1e-9, abs=1e-12), lines
        if printed := scratch.step(sheet, "own.y").get("substitution"):
            again = scratch.calculate(printed, **PYTHON, atan=math.atan, floor=math.floor)
            assert again == pytest.approx(expected, rel=0.005, abs=1e-9), lines
        assert scratch.twice_printed(sheet) == []
    assert outcomes == {True, False}


@pytest.mark.slow
def test_units_join_their_numbers_without_changing_the_value():
    sizes = {"mm": 1, "cm": 10, "inch": 25.4, "kN": 1e3, "kPa": 1e-3, "deg": math.pi / 180}
    forms = "{}*{}", "{}/{}", "({})*({})", "({})/({})", "-{}", "({})**2*{}", "({})**-1"

    def product(draw, depth):
        if depth == 0:
            return draw.choice([*sizes, "t", "2", "3.5", "4"])
        return draw.choice(forms).format(*(product(draw, draw.randrange(depth)) for _ in range(2)))

    for seed in range(200):
        # Degrees times degrees are refused.
        first, degrees, rest = product(random.Random(seed), 3).partition("deg")
        written = first + degrees + rest.replace("deg", "2")
        sheet = platetrace.plate(**PLATE, own=[{"lines": f"y = {written}"}])
        step, expected = scratch.step(sheet, "own.y"), eval(written, sizes | {"t": 10})
        assert step["value"] == pytest.approx(expected, rel=1e-9, abs=0), written
        if printed := step.get("substitution"):
            again = scratch.calculate(printed, **sizes)
            assert again == pytest.approx(expected, rel=0.005, abs=0), written


@pytest.mark.slow
def test_own_equations_on_a_worksheet_give_what_python_gives():
    for seed in range(1000, 1200):
        draw, given, lines = drawn(seed)
        given.pop("self", None)  # no method takes this keyword
        written = f"y = {formula(draw, given, 3)}"
        symbols = (Symbol(name, NUMBER, name, range=ANY) for name in (*given, "y"))
        equation = Source("Own").with_symbols(*symbols).equation("1", written)
        pad = platetrace.worksheet(**{name: float(each) for name, each in given.items()})
        if (expected := by_python(lines + written)) is None:
            with pytest.raises(InputError, match="no real value"):
                pad.derive(equation)
        else:
            pad.derive(equation)
            assert pad["y"].m == pytest.approx(expected, rel=1e-9, abs=1e-12), lines + written


def test_a_slope_takes_no_variable_for_eulers_number():
    lines = "e = t/(20*mm)\ny = exp(1)*e + abs(exp(e)) + ceil(e)"
    rows = platetrace.sensitivity(platetrace.plate(**PLATE, own=[{"lines": lines}]), "own.y").rows
    slope, value = math.e + math.exp(0.5), 0.5 * math.e + math.exp(0.5) + 1
    assert rows[0]["percent_per_percent"] == pytest.approx(slope * 0.5 / value)


def test_sympy_does_not_work_out_a_tower_of_powers():
    sheet = platetrace.plate(**PLATE, own=[{"lines": "y = 0.5**9**9 + psi"}])
    assert float(platetrace.expand(sheet, "own.y").rhs.subs("psi", 2)) == 2
