import pytest
from hypothesis import settings

from platetrace.numerics.calculix import ccx

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_runtest_setup(item):
    is_its_example = "[nonlinear-panel" in item.name
    if (is_its_example or item.get_closest_marker("calculix")) and not ccx.find():
        pytest.skip("needs CalculiX")
