"""The shell study shows what the program gives today. This guards a page, and proves no value."""

import importlib

import pytest

import scratch

REBUILD = "Run: uv run python tools/shell_study.py, and check the text of docs/shell-study.md"


@pytest.fixture
def study(monkeypatch):
    monkeypatch.syspath_prepend(scratch.EXAMPLES.parent / "tools")
    return importlib.import_module("shell_study")


def test_the_table_and_the_plot_show_the_stored_values(study):
    rows = study.rows()
    assert study.table(rows) in study.PAGE.read_text("utf-8"), REBUILD
    assert study.plot(rows) == study.PLOT.read_text("utf-8"), REBUILD


@pytest.mark.slow
def test_the_stored_design_values_are_todays(study):
    stored = study.stored_design()
    assert list(stored) == list(study.panels()), REBUILD
    for name, panel in study.panels().items():
        # The last of four digits may round the other way on another machine.
        assert study.design_values(panel) == pytest.approx(stored[name], rel=1e-3), (name, REBUILD)


@pytest.mark.slow
def test_each_value_above_the_shells_warns_at_its_design_load(study):
    found = study.warnings(study.rows())
    assert all(warned for ratio, warned in found if ratio > study.LIMIT)
    assert study.tally(found) in study.PAGE.read_text("utf-8"), REBUILD


@pytest.mark.slow
def test_it_warns_from_the_load_at_which_the_shells_fail_and_not_at_half_of_it(study):
    for row in study.rows():
        for name, method in study.METHODS.items():
            if row.ratio(name) > study.LIMIT:
                # The ratios are rounded to two decimals.
                loads = 1.005 * row.shell, 0.5 * row.shell
                found = [study.is_warned(study.scaled(row.panel, each), method) for each in loads]
                assert found == [True, False], (row.name, name)
