"""docs/trust.md shows what the program gives today. This guards a page, and proves no value."""

import pytest

import coverage_page

pytestmark = pytest.mark.slow


def differences(source):
    """In percent, for the sources that hold these words."""
    return [
        (figure.case, figure.name, abs(figure.percent))
        for name, cases in coverage_page.published().items()
        if source in name
        for case in cases
        for figure in coverage_page.figures(case)
    ]


def test_the_page_is_current():
    assert coverage_page.TRUST.read_text("utf-8") == coverage_page.trust_page(), (
        "Run: uv run python tests/coverage_page.py"
    )


def test_a_published_force_stands_in_the_unit_of_ours():
    """The Blue Book prints 632 kN, which the reference case holds in N."""
    assert "| `F_Rd`, kN | 632 | 632." in coverage_page.trust_page()


def test_the_text_explains_each_difference_above_half_a_percent():
    assert {(case, name) for case, name, percent in differences("") if percent > 0.5} == {
        ("Anhang C: imperfections", "e_2"),
        ("Anhang C: imperfections", "e_0_norm"),
        ("Anhang C: imperfections", "e_0_struk"),
        ("bulb flat 200 × 10, as printed", "stiffener_1.I"),
    }


@pytest.mark.parametrize(
    ("source", "percent"), [("EBPlate", 0.12), ("TKP", 0.1), ("Lee and Chiew", 0.1)]
)
def test_a_bound_in_the_text_holds(source, percent):
    assert max(found for _, _, found in differences(source)) < percent
