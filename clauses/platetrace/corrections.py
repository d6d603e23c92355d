"""The corrected results of CHANGELOG.md, for `verify` to name."""

from calctrace.corrections import Correction

CORRECTIONS = (
    Correction(
        "0.2.0",
        "The UK annex takes the yield strength of the product standard",
        checks=(
            "compare",
            "corrugated-web",
            "girder",
            "measured-transverse-stiffener",
            "nonlinear-panel",
            "patch-load",
            "plate",
            "reduced-stress",
            "shear",
            "stiffened-panel",
            "stiffener",
        ),
        names=("f_y", "f_yw", "f_yf", "f_yk_St"),
        annexes=("UK-building",),
        inputs=("steel",),
    ),
    Correction(
        "0.2.0",
        "The comparison takes a bridge's load factor",
        checks=("compare",),
        names=("gamma_Q",),
        annexes=("DE-bridge",),
        inputs=("permanent_share",),
    ),
)
