"""Which of a girder's panels lie in a range where the standard exceeds the shells."""

from collections.abc import Iterator

from calctrace.sheets import Sheet
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.effective_section import Section
from platetrace.procedures.panel import shell_ranges
from platetrace.sections.girder import Side


def under_direct_stress(direct: DirectStress, is_loaded: bool) -> None:
    for section, part in _parts(direct):
        for panel in section.panels:
            shell_ranges.by_widths(panel, direct.eta_1.value if is_loaded else None, part)


def with_shear(direct: DirectStress, plate: Sheet, side: Side | None = None) -> None:
    """7.1(5) for the flange on that side, or else the web. `plate` has its values in shear."""
    for section, part in _parts(direct):
        panel = section.flange(side).panel if side else section.web
        if panel and panel.stiffeners:
            shear = abs(plate.value("V_Ed")) / plate.value("V_bw_Rd")
            shell_ranges.with_shear(panel, part if side else direct.eta_1.value, shear)


def _parts(direct: DirectStress) -> Iterator[tuple[Section, float]]:
    """Each section with the part of η_1 that rests on it: a trace of N must raise no warning."""
    if direct.sheet.is_mute:
        return
    yield direct.bent, direct.eta_1.value
    if direct.axial:
        sheet = direct.sheet
        stress = max(sheet.value("N_Ed"), 0.0) / sheet.value("A_eff")
        yield direct.axial, stress * sheet.value("gamma_M0") / sheet.value("f_y")
