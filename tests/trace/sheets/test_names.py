"""A slip in a name cannot hide."""

import pytest

import platetrace
from calctrace import LENGTH, NUMBER, InputError, Source, Symbol
from calctrace.equations import source as sources
from calctrace.equations.source import place_of

DOC = Source("Doc").with_symbols(
    *(Symbol(name, LENGTH, name) for name in ("b", "t", "t_w")), Symbol("ratio", NUMBER, "Ratio")
)
RATIO = DOC.equation("1", "ratio = b/t")


def run(calculate):
    check = platetrace.define_check(DOC, "Demo", "b t t_w")(calculate)
    return check(b="100 mm", t="10 mm", t_w="5 mm")


SLIPS = {
    "derive": lambda sheet: sheet.derive(RATIO, tt=sheet.step("t_w")),
    "view": lambda sheet: sheet.view(tt=sheet.step("t_w")),
    "scope": lambda sheet: sheet.scope("part", "p", tt=sheet.step("t_w")),
    "alias": lambda sheet: sheet.alias(tt=sheet.step("t_w")),
    "choose": lambda sheet: sheet.choose(tt="yes"),
    "inheriting": lambda sheet: sheet.view().inheriting("b tt"),
    **{
        name: lambda sheet, name=name: getattr(sheet, name)("tt")
        for name in ("has", "has_own", "is_given", "is_on", "option", "step", "result")
    },
}


@pytest.mark.parametrize("slip", SLIPS.values(), ids=SLIPS)
def test_a_name_that_nothing_declares_is_refused(slip):
    with pytest.raises(InputError, match="tt: no symbol and no input has this name"):
        run(slip)


@pytest.mark.parametrize(
    "calculate",
    [
        lambda sheet: sheet.derive(RATIO, t_w=sheet.step("t")),
        lambda sheet: sheet.view(t_w=sheet.step("t")).derive(RATIO),
    ],
)
def test_a_bound_name_that_is_not_used_only_warns_in_an_own_check(calculate):
    with pytest.warns(UserWarning, match="t_w is bound, but nothing uses it") as warned:
        assert run(calculate)["ratio"].m == 10
    assert warned[0].filename == __file__


@pytest.mark.filterwarnings("error")
def test_a_sub_calculation_takes_only_what_it_says_that_it_inherits():
    def web(sheet, **bound):
        return sheet.scope("web", "w", **bound).inheriting("b").derive(RATIO)

    assert run(lambda sheet: web(sheet, t=sheet.step("t_w")))["web.ratio"].m == 20
    with pytest.raises(InputError, match=r"web\.t: neither bound here, nor said to be inherited"):
        run(web)


def test_a_source_that_skips_the_test_of_units_registers_itself_for_it():
    source = Source("Later", is_tested=True).with_symbols(DOC)
    stray = source.equation("1", "ratio = b/t*t")
    assert stray in sources.tested_statements() and RATIO not in sources.tested_statements()
    source.statements.clear()


def test_an_equation_knows_its_line():
    file, line = place_of(RATIO)
    with open(file, encoding="utf-8") as source:
        assert source.readlines()[line - 1].startswith("RATIO = ")
