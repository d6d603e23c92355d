"""Values as people type them. Expected values follow from the definitions of the units."""

import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calctrace import InputError
from calctrace.inputs.typed import as_text, read_value
from scratch import SYMBOLS


@pytest.mark.parametrize(
    ("name", "typed", "language", "value"),
    [
        ("t", "1.5 m", "en", 1500),
        ("t", "1,5 m", "en", 1500),
        ("t", "1.5 m", "de", 1500),
        ("t", "1 cm", "en", 10),
        ("t", "0.22 m", "en", 220),
        ("t", "1500mm", "en", 1500),
        ("t", "1 500 mm", "en", 1500),
        ("t", "1\u202f500\xa0mm", "de", 1500),
        ("t", "1'500 mm", "de", 1500),
        ("t", "1.500,0 mm", "de", 1500),
        ("t", "1,500.0 mm", "en", 1500),
        ("t", "1,500 m", "de", 1500),
        ("t", "1.500 m", "en", 1500),
        ("t", "0,500 m", "en", 500),
        ("t", "1.500.000 mm", "de", 1.5e6),
        ("t", "1.5E3 MM", "en", 1500),
        ("t", ".5 in", "en", 12.7),
        ("A", "15 cm2", "en", 1500),
        ("A", "15 cm**2", "en", 1500),
        ("f", "35,5 kN/cm²", "en", 355),
        ("f", "355N/mm2", "en", 355),
        ("f", " 355 N / mm^2 ", "en", 355),
        ("f", "355 N·mm⁻²", "en", 355),
        ("f", "355 Mpa", "en", 355),
        ("f", "210 GPa", "en", 210000),
        ("f", "3550 kp/cm²", "en", 355),
        ("F", "2 Mp", "en", 20000),
        ("F", "−1,2 MN", "de", -1.2e6),
        ("phi", "180°", "en", pytest.approx(math.pi)),
        ("psi", "1,0", "en", 1),
        ("psi", "- 0.5", "en", -0.5),
    ],
)
def test_reads(name, typed, language, value):
    assert read_value(typed, SYMBOLS[name], language).value == value


@pytest.mark.parametrize(
    ("name", "typed", "language", "words"),
    [
        ("t", "1,500 mm", "en", "1,500 can mean 1500 or 1.5"),
        ("t", "1.500 mm", "de", "1.500 can mean 1500 or 1,5"),
        ("t", 10, "en", "unit is missing.*mm"),
        ("t", "10", "en", "unit is missing"),
        ("f", "355 kN", "en", "kN is the wrong kind of unit; expected a stress"),
        ("F", "355 kNm", "en", "wrong kind"),
        ("psi", "1 deg", "en", "wrong kind"),
        ("F", "3 mN", "en", "mN is unknown"),
        ("F", "3 t", "en", "t is unknown"),
        ("t", "9**9**9 mm", "en", "not a number"),
        ("t", "2*5 mm", "en", "not a number"),
        ("t", "1/2 in", "en", "not a number"),
        ("t", "10³ mm", "en", "not a number"),
        ("t", "10-12 mm", "en", "not a number"),
        ("t", "1 5 mm", "en", "not a number"),
        ("t", "1.2.3 mm", "en", "not a number"),
        ("t", "1 m 50", "en", "not a number"),
        ("f", "1 N/mm mm", "en", "unclear"),
        ("t", "1e999 mm", "en", "finite"),
        ("t", "1e30 mm", "en", "size"),
        ("t", "", "en", "not a number"),
        ("t", "1" * 500, "en", "too long"),
        ("psi", math.nan, "en", "finite"),
        ("psi", 10**400, "en", "finite"),
        ("psi", True, "en", "plain number"),
        ("lambda_p", 0, "en", "greater than 0"),
    ],
)
def test_refuses(name, typed, language, words):
    with pytest.raises(InputError, match=words):
        read_value(typed, SYMBOLS[name], language)


@pytest.mark.slow
def test_quantities_of_any_registry_are_read():
    units = pint.UnitRegistry()
    assert read_value(1.5 * units.m, SYMBOLS["t"], "en").value == 1500
    assert read_value(355 * units.MPa, SYMBOLS["f"], "en").value == 355
    with pytest.raises(InputError, match="expected a length"):
        read_value(3 * units.kg, SYMBOLS["t"], "en")


@pytest.mark.slow
@given(st.text("0123456789.,' -+eEmMN/^²*k", max_size=12), st.sampled_from(["en", "de"]))
def test_any_text_gives_a_finite_value_or_a_message(text, language):
    try:
        assert math.isfinite(read_value(text, SYMBOLS["t"], language).value)
    except InputError as error:
        assert str(error).endswith(".")


@pytest.mark.slow
@given(st.floats(1e-9, 1e17) | st.sampled_from([1.234, 123.456]), st.sampled_from(["en", "de"]))
def test_a_saved_value_reads_back(value, language):
    assert read_value(as_text(value, SYMBOLS["f"].unit), SYMBOLS["f"], language).value == value
