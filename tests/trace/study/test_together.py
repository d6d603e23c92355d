"""Runs that pass through their tapes together get every bit of their single runs."""

import gc
import random
import tomllib
from pathlib import Path

import numpy as np
import pytest

from calctrace.base import InputError, greatest, uncollected
from calctrace.base.tracing import Tape
from calctrace.equations import columns
from calctrace.equations.formula import Formula
from calctrace.equations.parsing import parse
from calctrace.equations.tree import Variable
from calctrace.inputs.case import read_case
from calctrace.study import running
from calctrace.study.replay import Replay
from calctrace.study.subcases import Repeated
from calctrace.study.together import _Pass
from platetrace.program import PROGRAM

EXAMPLES = Path(__file__).parents[3] / "examples"
GIRDERS = "girder", "box-girder", "composite-pier", "riveted-girder", "both-methods"


def subcase(name, **changes):
    given = tomllib.loads((EXAMPLES / f"{name}.toml").read_text("utf-8"))
    whole = read_case(given, PROGRAM, EXAMPLES, ())
    return Repeated(whole, given["check"], given["input"] | changes)


def drawn(own, count, seed=1):
    """The case's own forces and lengths, each times a factor of its own."""
    rng, values = random.Random(seed), own._variation.run().ledger.values
    loads = [key for key in own._variation.places if key.endswith(("M_Ed", "V_Ed", "N_Ed"))]
    given = {key: values[key].value for key in loads if key in values and values[key].value}
    lengths = {key: values[key].value for key in ("a", "L_e") if key in values}
    return [
        (
            {key: each * rng.uniform(-0.3, 1.3) for key, each in given.items()},
            {key: each * rng.uniform(0.8, 1.2) for key, each in lengths.items()},
        )
        for _ in range(count)
    ]


def assert_as_alone(own, runs):
    found = list(own.run_all(runs))
    assert sorted(place for place, _ in found) == list(range(len(runs)))
    for place, together in found:
        alone = own._in_full(*runs[place])
        if isinstance(alone, InputError):
            assert together.faults == alone.faults
        else:
            assert together._replace(remarks=()) == alone._replace(remarks=())
            assert all(each in alone.remarks for each in together.remarks)


@pytest.mark.slow
@pytest.mark.parametrize("name", GIRDERS)
def test_each_run_is_its_single_run(name):
    own = subcase(name)
    assert_as_alone(own, drawn(own, 40))


@pytest.mark.slow
def test_runs_of_unlike_lengths_share_their_tapes(monkeypatch):
    own, calls, calculate = subcase("girder"), [], running.calculate
    runs = drawn(own, 2000)
    monkeypatch.setattr(running, "calculate", lambda *a, **k: calls.append(1) or calculate(*a, **k))
    assert len(dict(own.run_all(runs))) == 2000
    assert 0 < len(calls) < 150


@pytest.mark.slow
def test_a_doubt_keeps_its_number_and_a_refusal_its_place():
    own = subcase("girder")
    runs = [({"M_Ed": moment, "T_Ed": 0.0}, {}) for moment in (1e9, 1.1e9, 1e15, 2e15)]
    runs += [({"M_Ed": 1e9, "T_Ed": torque}, {}) for torque in (1e6, 2e6)]
    assert_as_alone(own, runs)
    found = dict(own.run_all(runs))
    assert found[2].beside != found[3].beside
    assert [isinstance(found[each], InputError) for each in range(6)] == [False] * 4 + [True] * 2


@pytest.mark.slow
def test_where_a_length_ends_the_tape_the_loads_still_share_one(monkeypatch):
    own, recorded, in_full, singles = subcase("girder"), Replay.recorded, Replay.in_full, []

    def ended(self, numbers, others):
        found = recorded(self, numbers, others)
        return found._replace(layout=None, outputs=None) if "a" in numbers else found

    monkeypatch.setattr(Replay, "recorded", ended)
    monkeypatch.setattr(Replay, "in_full", lambda *given: singles.append(1) or in_full(*given))
    runs = [({"M_Ed": 1e9 + n}, {"a": a}) for a in (2000.0, 3000.0) for n in range(3)]
    list(own.run_all(runs))
    assert not singles
    assert_as_alone(own, runs)


def test_a_row_that_divides_by_zero_or_branches_off_leaves_the_tape():
    tape = Tape([2.0])
    [x] = tape.inputs
    assert x < 10
    output = greatest([1 / x, 0.3, x**2 / 100])
    run = _Pass(tape, [np.array([2.0, 0.0, 11.0, 4.0, 9.0])], np.arange(5))
    assert run.through([output.slot])[0].tolist() == [0.5, 0.3, 0.81]
    assert [each.tolist() for each in (*run.broken, *run.parted)] == [[1], [2]]
    assert [tape.compiled([output])(each) for each in (2.0, 4.0, 9.0)] == [(0.5,), (0.3,), (0.81,)]


def test_the_collector_is_left_as_it_was():
    with pytest.raises(KeyError), uncollected():
        with uncollected():
            pass
        assert not gc.isenabled()
        raise KeyError
    assert gc.isenabled()


@pytest.mark.parametrize(
    "written",
    [
        *("x + y - 0.3", "x*(y - 0.2)/3", "1/(1/x + y)", "x**2 + y**-3", "x**y", "sqrt(x) - y"),
        *("min(x, y, 0.5)", "max(-x, abs(y))", "log(x) + sin(y)*pi", "ceil(x/y)", "exp(x*y)"),
    ],
)
def test_a_column_has_the_values_of_its_rows(written):
    formula, rng = Formula(parse(written), (Variable("x"), Variable("y"))), random.Random(1)
    ordinary = [(rng.uniform(0.1, 9), rng.uniform(0.1, 9)) for _ in range(200)]
    odd = [(0.1, 0.2), (0.0, 1.0), (-1.0, 0.5), (2.1, 0.3), (1e300, 1e300), (1e-7, 0.2), (1.0, 0.0)]
    for rows in (ordinary, *([*ordinary[:2], each] for each in odd)):
        x, y = map(np.array, zip(*rows, strict=True))
        found = columns.evaluated(formula, [x, y], len(rows)).tolist()
        assert list(map(repr, found)) == [repr(formula(each)) for each in rows]
        found = columns.evaluated(formula, [x, rows[-1][1]], len(rows)).tolist()
        assert list(map(repr, found)) == [repr(formula([it, rows[-1][1]])) for it, _ in rows]
