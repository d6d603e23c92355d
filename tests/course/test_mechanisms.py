"""What the lessons draw and print with. Expected values are closed forms, or statics."""

import matplotlib
import matplotlib.pyplot as plt
import numpy as np
import pytest
import sympy

from platetrace.course.lesson_aids import Show, formula
from platetrace.course.mechanisms import buckle, draw_contours, draw_surfaces, load_arrows, paper
from platetrace.numerics.ritz.model import Model, Patch, Rib


@pytest.fixture(autouse=True)
def no_window():
    matplotlib.use("agg")
    yield
    plt.close("all")


def forces(model):
    """Where each arrow has its middle, and its vector."""
    tails, tips = np.array(load_arrows(model)).transpose(1, 0, 2)
    return (tails + tips) / 2, tips - tails


def test_the_factor_under_a_unit_stress_is_k():
    assert buckle(Model(0.5, sigma_x=(1, 1))).factor == pytest.approx((0.5 + 1 / 0.5) ** 2)


def test_a_panel_in_tension_is_refused():
    with pytest.raises(ValueError, match="cannot buckle"):
        buckle(Model(1, sigma_x=(-1, -1)))


def test_bending_pushes_the_top_and_pulls_the_bottom():
    places, vectors = forces(Model(2, sigma_x=(1, -1)))
    is_inwards = vectors[:, 0] * (1 - places[:, 0]) > 0
    assert len(places) == 12 and list(is_inwards) == list(places[:, 1] > 0.5)


def test_a_patch_presses_on_its_own_edge():
    for is_on_top, sign in ((True, -1), (False, 1)):
        places, vectors = forces(Model(2, patches=(Patch(1, 0.6, 0.2, is_on_top),)))
        assert places[:, 0] == pytest.approx([0.5, 0.6, 0.7])
        assert all(sign * vectors[:, 1] > 0) and all(sign * (0.5 - places[:, 1]) > 0.5)


@pytest.mark.slow
@pytest.mark.parametrize("tau", [1, -1])
def test_the_drawn_buckle_lies_along_the_diagonal_that_the_arrows_stretch(tau):
    model, (ax,) = Model(1, tau=tau), paper("")
    places, vectors = forces(model)
    assert vectors.sum(axis=0) == pytest.approx([0, 0])
    stretch = ((places - 0.5).T @ vectors)[[0, 1], [1, 0]]
    assert stretch[0] == pytest.approx(stretch[1])

    draw_contours(model, ax)
    crest = ax.collections[0].get_paths()[-4].vertices
    assert np.corrcoef(crest.T)[0, 1] * np.sign(stretch[0]) > 0.2


@pytest.mark.slow
def test_heavy_lines_are_the_ends_the_held_edges_and_the_stiffeners():
    panels = {
        "strut": Model(2, sigma_x=(1, 1), edges=("free", "free")),
        "outstand": Model(2, sigma_x=(1, 1), edges=("hinged", "free")),
        "stiffened": Model(2, sigma_x=(1, 1), longitudinal=(Rib(0.5, gamma=5),)),
    }
    heavy = {
        ax.get_title(): sum(line.get_linewidth() > 1 for line in ax.lines)
        for ax in draw_surfaces(panels, columns=2).axes
    }
    assert heavy == {"strut": 2, "outstand": 3, "stiffened": 5}


@pytest.mark.parametrize(
    ("value", "english", "german"),
    [
        (4, "4.00", "4,00"),
        (-0.04567, "−0.0457", "−0,0457"),
        (9.996, "10.0", "10,0"),
        (1584.6, "1585", "1585"),
        (0, "0.00", "0,00"),
    ],
)
def test_numbers_have_three_digits_and_the_readers_decimal_mark(value, english, german):
    assert (Show("en").number(value), Show("de").number(value)) == (english, german)


def test_a_table_leaves_the_point_in_an_equations_number():
    table = Show("de").table(["", "k"], ["(4.2)", 0.5], digits=2)
    assert table.data.splitlines() == ["|  | k |", "| --- | --- |", "| (4.2) | 0,50 |"]


@pytest.mark.slow
def test_a_german_chart_has_decimal_commas():
    ax = Show("de").chart("x", "y", xticks=[0, 0.5], yticks=[-1.5, 2])
    labels = [each.get_text() for each in (*ax.get_xticklabels(), *ax.get_yticklabels())]
    assert labels == ["0", "0,5", "−1,5", "2"]


@pytest.mark.slow
def test_a_formula_is_in_positive_symbols():
    E, inertia, area, a = sympy.symbols("E I_sl_1 A_sl_1 a", positive=True)
    assert formula("4.9") == sympy.pi**2 * E * inertia / (area * a**2)
