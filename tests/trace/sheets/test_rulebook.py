"""A rule book holds in a scope and its parts."""

import platetrace
from calctrace import NUMBER, Source, Symbol
from calctrace.sheets.rulebook import Rulebook, point

DOC = Source("Doc").with_symbols(Symbol("x", NUMBER, "Given"), Symbol("y", NUMBER, "Result"))
DOUBLE, TRIPLE, SQUARE = (DOC.equation("1", f"y = {each}") for each in ("2*x", "3*x", "x**2"))


@point("1")
def step(sheet):
    sheet.derive(DOUBLE)


REPLACES = Rulebook(instead={DOUBLE: TRIPLE})
ACTS = Rulebook(step.by(lambda sheet: sheet.derive(SQUARE)))


def test_it_replaces_an_equation_or_acts_at_a_point_and_the_last_prevails():
    @platetrace.define_check(DOC, "Demo", "x")
    def check(sheet):
        step(sheet.scope("base", "b"))
        sheet.follow(REPLACES)
        step(sheet.scope("replaced", "r").view())
        step(sheet.scope("designed", "d").without(REPLACES))
        sheet.follow(Rulebook(step.by(step.default)), ACTS)
        step(sheet)

    sheet = check(x=5)
    assert [sheet[f"{each}y"].m for each in ("base.", "replaced.", "designed.", "")] == [
        10,
        15,
        10,
        25,
    ]
