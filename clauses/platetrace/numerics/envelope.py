"""The envelope of the garland curves: the least buckling factor of any shorter panel."""

from dataclasses import replace
from functools import lru_cache

from calctrace.base.sharing import sharing
from platetrace.numerics import eigenvalue
from platetrace.numerics.ritz.model import Model


@lru_cache(maxsize=32)
def least_half_wave(model: Model, name: str, advice: str) -> Model:
    """The model itself, if no shorter one has a lower factor."""
    from scipy.optimize import minimize_scalar

    is_stiffened = bool(model.longitudinal)
    solution = eigenvalue.solved(model, name, advice)
    mode = solution.whole if is_stiffened else solution.modes[0]
    if mode is None:
        return model

    def factor(aspect: float) -> float:
        # What is kept here serves single runs too.
        with sharing(None):
            return eigenvalue.least(replace(model, aspect=aspect), name, advice, is_stiffened)

    whole = factor(model.aspect)
    if mode.half_waves == 1 and factor(0.97 * model.aspect) >= whole:
        return model
    bounds = model.aspect / (mode.half_waves + 1), model.aspect / max(mode.half_waves - 1, 1)
    found = minimize_scalar(
        factor, bounds=bounds, method="bounded", options={"xatol": bounds[0] / 100}
    )
    aspect = float(f"{found.x:.3g}")
    return (
        replace(model, aspect=aspect) if aspect < model.aspect and factor(aspect) < whole else model
    )
