import gc

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    # Each full collection would walk through all that the imports have made.
    gc.freeze()


def pytest_runtest_setup(item):
    from platetrace.numerics.calculix import ccx

    is_its_example = "[nonlinear-panel" in item.name
    if (is_its_example or item.get_closest_marker("calculix")) and not ccx.find():
        pytest.skip("needs CalculiX")
