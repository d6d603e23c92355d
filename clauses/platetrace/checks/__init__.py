"""What a case file can ask for. Each module here that has a `CHECK` is one."""

from calctrace.sheets import Check
from platetrace.checks.limits.attach import with_limits
from platetrace.checks.loads import with_conventions
from platetrace.discovery import modules_of

# As lists show them. Any other follows, by its name.
_ORDER = (  # noqa: SIM905
    "shear-lag load-introduction plate stiffened-panel shear patch-load girder bridge "
    "stiffener reduced-stress corrugated-web fe-assessment critical-stress measured-survey "
    "measured-stiffener measured-transverse-stiffener nonlinear-panel tgl-plate "
    "tgl-stiffened-panel tgl-column tgl-built-up tgl-beam-column tgl-beam tgl-bracing tgl-shell "
    "compare"
).split()


def _place(check: Check) -> tuple[int, str]:
    return _ORDER.index(check.name) if check.name in _ORDER else len(_ORDER), check.name


def all_checks() -> tuple[Check, ...]:
    declared = (each.CHECK for each in modules_of(__name__) if hasattr(each, "CHECK"))
    return tuple(with_conventions(with_limits(each)) for each in sorted(declared, key=_place))
