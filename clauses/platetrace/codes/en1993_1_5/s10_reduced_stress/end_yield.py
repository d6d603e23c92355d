"""Yield at a panel's ends (4.6(3)) and under its loads, at the worst point of the long edges."""

from collections.abc import Iterator

from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_1 import yield_criterion
from platetrace.codes.en1993_1_5.s10_reduced_stress import corner_yield, edge_loads, sections_along
from platetrace.codes.en1993_1_5.s10_reduced_stress.sections_along import EN, Stresses

WITH_TENSION = EN.equation("10(4)", "sigma_top = sigma_top - sigma_M_bottom", interpreted=True)


def verify(sheet: Sheet, ends: list[Stresses], loads: list[edge_loads.Load]) -> None:
    """Before other stresses stand for the given ones. Between the ends no point is worse."""
    sheet.heading(corner_yield.DUTY.title)
    for number, end in enumerate(ends, 1):
        title = corner_yield.AT_END(number=number) if len(ends) > 1 else corner_yield.DUTY.title
        own = sheet.scope(f"yield_{number}", f"Y{number}")
        side, bending, across = max(_points(sheet, loads), key=lambda p: _squared(sheet, end, *p))
        along, named = _edge(end, side), EN[f"sigma_{side}"]
        if bending == side:
            moment = sheet.step(f"sigma_M_{side}")
            along = own.derive(
                sections_along.WITH_BENDING, named=named, sigma_top=along, sigma_M_top=moment
            )
        elif bending:
            moment = sheet.step(f"sigma_M_{bending}")
            along = own.derive(WITH_TENSION, named=named, sigma_top=along, sigma_M_bottom=moment)
        stress = sheet.step(across[0])
        if across[1]:
            stress = own.derive(
                corner_yield.OTHER_EDGE,
                named=EN["sigma_z_2"],
                psi=sheet.step(across[1]),
                sigma_x=stress,
            )
        tau = own.derive(edge_loads.PEAK_SHEAR, tau=end.tau) if loads else end.tau
        used = own.derive(
            yield_criterion.UTILISATION, sigma_x_Ed=along, sigma_z_Ed=stress, tau_Ed=tau
        )
        own.verify(used, title)


def _points(
    sheet: Sheet, loads: list[edge_loads.Load]
) -> Iterator[tuple[str, str, tuple[str, str]]]:
    """An edge, the edge that the panel's own bending compresses, and σ_z with its ratio, if any."""
    loaded, bent = [each.side for each in loads], edge_loads.bent(sheet, loads)
    for side in ("top", "bottom"):
        across = [("sigma_z", ""), ("sigma_z", "psi_z")]
        if len(loaded) == 2:
            across = [("sigma_z_F", "psi_F")]
        across += [(f"sigma_z_{side}", "")] * (side in loaded)
        yield from ((side, bending, each) for bending in ("", *bent) for each in across)


def _edge(end: Stresses, side: str) -> Value:
    return end.top if side == "top" else end.bottom


def _squared(
    sheet: Sheet, end: Stresses, side: str, bending: str, across: tuple[str, str]
) -> float:
    x = _edge(end, side).value
    if bending:
        x += sheet.value(f"sigma_M_{bending}") * (1 if bending == side else -1)
    z = sheet.value(across[0]) * (sheet.value(across[1]) if across[1] else 1)
    return x * x + z * z - x * z
