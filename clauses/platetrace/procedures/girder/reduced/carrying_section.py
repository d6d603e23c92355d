"""The steel that carries the stresses of section 10: unbuckled, less what must not count."""

from collections.abc import Iterator
from dataclasses import replace

from calctrace.base import Text
from calctrace.sheets import Sheet, Value, distinct
from platetrace.codes.en1993_1_5.s4_direct_stress import points
from platetrace.procedures.girder.elastic_section import ElasticSection, Steel
from platetrace.procedures.girder.reduced.symbols import EN
from platetrace.procedures.girder.weak_axis import gross as upright
from platetrace.procedures.girder.weak_axis.symbols import EN as OF_UPRIGHT
from platetrace.procedures.girder.weak_axis.symbols import equation
from platetrace.sections import girder_parts, parts
from platetrace.sections.girder import FROM_WEB_FACE, INDEX, Flange, Girder, Side
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.sections.symbols import SECTION

GEOMETRY = SECTION.with_symbols(OF_UPRIGHT["z_st"])
LESS = {
    False: GEOMETRY.equation("", "A = -A_st"),
    True: GEOMETRY.equation("", "A = -(n_w*A_st)"),
}
RIB_AT = {
    "top": GEOMETRY.equation("", "z = t + z_st"),
    "bottom": GEOMETRY.equation("", "z = h - t - z_st"),
}
SIDEWAYS = equation("sigma_M_z = abs(M_z_Ed)*b_z/(2*I_z)", "10(4)")

_WITHOUT = Text("Without the neglected stiffeners", "Ohne die vernachlässigten Steifen")
_NOTABLE = 1.05
_PLASTIC_LAG = Text(
    "The stresses are not the elastic peaks at the web, since shear lag is taken at the ultimate "
    'limit state. With ultimate = "elastic" they are up to {share}\u00a0% greater.',
    "Die Spannungen sind nicht die elastischen Spitzen am Steg, da die mittragende Breite für den "
    'Grenzzustand der Tragfähigkeit gilt. Mit ultimate = "elastic" sind sie bis zu {share}\u00a0% '
    "größer.",
)
_UPRIGHT = Text("Bending about the upright axis", "Biegung um die lotrechte Achse")
_UNIFORM = Text(
    "On the safe side, each plate gets its greatest stress from $M_z,Ed$ over its whole width.",
    "Auf der sicheren Seite erhält jedes Blech seine größte Spannung aus $M_z,Ed$ über die ganze "
    "Breite.",
)


class CarryingSection:
    """What all states share. `neglected` are the stiffeners that the annex does not count."""

    def __init__(self, girder: Girder, gross: Sheet) -> None:
        self._girder, self.gross = girder, gross
        self.elastic = ElasticSection(girder, gross, is_in_service=False)
        self._warn_of_plastic_lag()
        self.neglected: dict[str, list[Stiffener]] = {
            side: list(_neglected_ribs(girder.sheet, each)) for side, each in girder.flanges.items()
        }
        trial = web_in(girder.sheet.draft())
        in_web = girder.carrying_stiffeners
        self.neglected["web"] = list(_neglected(trial, in_web, placed(trial, in_web)))

    def under(self, own: Sheet, stresses: dict[Side, float]) -> Steel:
        """Less the holes of a flange in tension, and the neglected stiffeners in compression."""
        flanges = self._girder.flanges
        holed = [side for side, each in flanges.items() if each.holes and stresses[side] < 0]
        steel = self.elastic.net(own, holed) if holed else self.elastic.whole
        compressed = [side for side, each in stresses.items() if each > 0]
        plates = [*compressed, "web"] if compressed else []
        names = [name for name in plates if self.neglected[name]]
        return self._without(own, steel, names) if names else steel

    def sideways(self, sheet: Sheet) -> dict[str, Value]:
        """The greatest stress from M_z,Ed in each flange, and in the `web` of a box."""
        girder = self._girder
        sheet.heading(_UPRIGHT)
        sheet.note(_UNIFORM)
        axis = sheet.scope("weak_axis", "")
        scopes: dict[str, Sheet] = {}
        widths: dict[str, list[Value]] = {}
        for side, flange in girder.flanges.items():
            kept = [each for each in flange.stiffeners if each not in self.neglected[side]]
            scopes[side] = flange.scope_in(axis)
            widths[side] = upright.of_flange(scopes[side], girder, replace(flange, stiffeners=kept))
        scopes["web"] = webs = axis.scope("webs", "w")
        if girder.is_box:
            widths["web"] = [scopes[side].step("s") for side in girder.flanges]
            webs.alias(s_top=widths["web"][0], s_bottom=widths["web"][1])
        gone = {f"stiffener_{each.number}" for each in self.neglected["web"]}
        rows = {name: row for name, row in girder.rows.items() if name not in gone}
        upright.of_webs(webs, replace(girder, rows=rows))
        whole = axis.derive(upright.TOGETHER, I_z=[each.step("I_z") for each in scopes.values()])
        found: dict[str, Value] = {}
        for name, each in widths.items():
            own = axis.scope(f"{name}_edge", INDEX.get(name, "w"), I_z=whole)
            widest = own.derive(upright.WIDEST, b=distinct(each)) if each[1:] else each[0]
            found[name] = own.derive(SIDEWAYS, b_z=widest)
        return found

    def _warn_of_plastic_lag(self) -> None:
        """A reader of this method expects the elastic peak."""
        girder = self._girder
        if self.elastic.whole.sheet is self.gross:
            return
        trial = girder.sheet.draft()
        peaked = ElasticSection(replace(girder, sheet=trial), self.gross)
        most = max(
            self.elastic.flange_in(trial, each).sheet.value("A_f")
            / peaked.flange_in(trial, each).sheet.value("A_f")
            for each in girder.flanges.values()
        )
        if most > _NOTABLE:
            girder.sheet.warn(_PLASTIC_LAG(share=round(100 * (most - 1))), EN.cite("3.3(1)"))

    def _without(self, own: Sheet, steel: Steel, names: list[str]) -> Steel:
        girder, top = self._girder, self._girder.flanges["top"]
        left = own.scope("counted", "n", t_1=top.to_web)
        with girder_parts.section(left, _WITHOUT, top) as rows:
            parts.add_whole(rows, left, steel.sheet)
            for each in self.neglected["web"] if "web" in names else ():
                row = girder_parts.stiffener_row(rows, left, each)
                row.derive(LESS[True])
                girder_parts.locate(row, girder)
            for side, flange in girder.flanges.items():
                for rib in self.neglected[side] if side in names else ():
                    row = rows.add(left.scope(f"{side}_stiffener_{rib.number}", rib.sheet.index))
                    row.derive(LESS[False], A_st=rib.sheet.step("A"))
                    row.derive(RIB_AT[side], t=flange.sheet.step("t"), z_st=rib.sheet.step("z"))
        return Steel(left, rows.scopes)


def web_in(sheet: Sheet) -> Sheet:
    known = {"b": "h_s", "t": "t_w", "f_y": "f_yw"}
    return sheet.scope("web", "w", **{name: sheet.step(key) for name, key in known.items()})


def _neglected_ribs(root: Sheet, flange: Flange) -> Iterator[Stiffener]:
    own = flange.scope_in(root.draft())
    panel = own.scope("panel", "p")
    yield from _neglected(panel, flange.inner, placed(panel, flange.inner, FROM_WEB_FACE))
    for wing in flange.wings:
        plate = wing.plate_in(own, flange.sheet)
        found = list(_neglected(plate, wing.stiffeners, wing.placed_in(plate)))
        yield from found
        yield from (wing.twins[wing.stiffeners.index(each)] for each in found if wing.twins)


def _neglected(
    plate: Sheet, given: list[Stiffener], copies: list[Stiffener]
) -> Iterator[Stiffener]:
    counted = {each.number for each in points.counted(plate, copies, 1)} if copies else set()
    return (each for each in given if each.number not in counted)
