"""Every equation, in every branch, against a value that comes from elsewhere."""

import pytest

import checked
import platetrace
import scratch


@pytest.mark.parametrize("place", range(len(checked.CASES)), ids=[c.name for c in checked.CASES])
def test_a_sheet_holds_the_expected_values(place):
    case, record = checked.CASES[place], checked.sheet_of(place).record()
    values = {step["name"]: step["value"] for step in record["steps"]}
    assert case.expected
    found = {name: values.get(name) for name in case.expected}
    assert found == pytest.approx(case.expected, rel=case.tolerance, abs=1e-9)
    assert list(scratch.trace_faults(record)) == []


def test_every_branch_of_every_equation_has_an_expected_value():
    stated = set(platetrace.equations()) - checked.of_the_shell_model()
    unchecked = [e for e in stated if checked.identity(e) not in checked.checked()]
    assert not unchecked, "\n".join(str(checked.identity(each)) for each in unchecked)
