"""The steel that carries stresses without buckling: gross, with shear lag, and net in tension."""

from dataclasses import dataclass, replace

from calctrace.base import AREA, Symbol, Text
from calctrace.sheets import Rulebook, Sheet
from platetrace.codes.en1993_1_5.s3_shear_lag import shear_lag_ultimate
from platetrace.procedures.girder import effective_section
from platetrace.procedures.girder.effective_flange import EffectiveFlange
from platetrace.sections import girder_parts
from platetrace.sections.girder import INDEX, Flange, Girder, Side

EN = shear_lag_ultimate.EN.with_symbols(
    Symbol("A_ser", AREA, "Area after elastic shear lag", "Mittragende Fläche")
)
AFTER_LAG = EN.equation("3.2.1(1)", "A_ser = beta*A_c_eff", interpreted=True)
_IN_SERVICE = Rulebook(instead={shear_lag_ultimate.ELASTIC: AFTER_LAG})

# By whether it is in service.
_HEADINGS = {
    True: Text("Shear lag in service", "Mittragende Breiten im Gebrauchszustand"),
    False: Text("Shear lag", "Mittragende Breiten"),
}
_TITLES = {
    True: Text("Section in service", "Querschnitt im Gebrauchszustand"),
    False: Text("Section without buckling", "Querschnitt ohne Beulen"),
}


@dataclass(frozen=True)
class Steel:
    """`sheet` has A, z and I. `rows` are its parts."""

    sheet: Sheet
    rows: list[Sheet]


class ElasticSection:
    """Shear lag is elastic in service, and otherwise as the case asks."""

    def __init__(self, girder: Girder, gross: Sheet, is_in_service: bool = True) -> None:
        self._girder, self._title = girder, _TITLES[is_in_service]
        self._lagging: dict[Side, EffectiveFlange] = {}
        self.whole = Steel(gross, list(girder.rows.values()))
        root = girder.sheet
        if not (sides := [side for side in girder.flanges if _lags(girder, side)]):
            return
        root.heading(_HEADINGS[is_in_service])
        own = root.scope("elastic", "el") if is_in_service else root.scope("lagging", "L")
        if is_in_service:
            own.choose(ultimate="elastic")
            own.follow(_IN_SERVICE)
        for side in sides:
            flange = girder.flanges[side]
            found = effective_section.flange_of(flange.scope_in(own), flange, False, True)
            self._lagging[side] = found
        own.heading(self._title, 2)
        self.whole = self.net(own, [])

    def flange_in(self, sheet: Sheet, flange: Flange) -> EffectiveFlange:
        """What is left of it, with a scope of its own."""
        left = self._lagging.get(flange.side) or EffectiveFlange(
            flange, flange.sheet, parts=flange.parts
        )
        return replace(left, sheet=sheet.scope(flange.side, INDEX[flange.side], **left.sheet.own))

    def net(self, sheet: Sheet, sides: list[Side]) -> Steel:
        """Without the holes in these flanges."""
        girder, top = self._girder, self._girder.flanges["top"]
        own = sheet.scope("section", "net" if sides else "", t_1=top.to_web)
        with girder_parts.section(own, self._title, top) as rows:
            for side, flange in girder.flanges.items():
                left = self._lagging.get(side) or flange
                holes = [flange.holes] if flange.holes and side in sides else []
                girder_parts.add_flange(rows, own, flange, left.sheet, flange is top)
                girder_parts.add_parts(rows, own, flange, [*left.parts, *holes], flange is top)
            girder_parts.add_web(rows, own, girder, girder.carrying_stiffeners)
            girder_parts.add_steps(rows, own, girder, False)
        return Steel(own, rows.scopes)


def _lags(girder: Girder, side: Side) -> bool:
    root, own = girder.sheet, girder.flanges[side].sheet
    widths = (own.value(name) for name in ("b_out", "b_in") if own.has_own(name))
    return root.has("L_e") and max(widths) >= root.value("b_0_max")
