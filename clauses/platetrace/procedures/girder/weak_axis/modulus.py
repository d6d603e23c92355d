"""W_z,eff in the one pass of 4.4(3): first what acts as a flange, then what acts as a web."""

from collections.abc import Iterable

from calctrace.base import Text
from calctrace.sheets import Sheet, Value
from platetrace.procedures.girder.effective_section import Section
from platetrace.procedures.girder.weak_axis import flange_losses, gross, web_losses
from platetrace.procedures.girder.weak_axis.flange_losses import Loss
from platetrace.procedures.girder.weak_axis.symbols import EN, equation
from platetrace.sections import parts
from platetrace.sections.girder import INDEX, Flange, Girder, Side
from platetrace.sections.stiffeners import Stiffener

WHOLE = equation("W_z_eff = sum(I_z[i])/(b_z/2)")
SHIFT = equation("e_z_M = -z")
REDUCED = equation("W_z_eff = I/(b_z/2 + abs(e_z_M))")
NO_SHIFT = equation("e_z_N = 0")
USED = (
    equation("sigma_M_z = abs(M_z_Ed)/W_z_eff"),
    equation("eta_z = sigma_M_z/(f_yf/gamma_M0)"),
)

_HEADING = Text("Bending about the upright axis", "Biegung um die lotrechte Achse")
_STAGES = (
    Text("Effective section under $M_z,Ed$", "Effektiver Querschnitt unter $M_z,Ed$"),
    Text("With the further losses", "Mit den weiteren Ausfallflächen"),
)
_FROM_THE_AXIS = Text(
    "{title}, with $y$ from the upright axis towards the compression",
    "{title}, mit $y$ ab der lotrechten Achse zur Druckseite",
)
_SIDEWAYS = (
    EN["z"].printed_as("y", Text("From the upright axis", "Abstand von der lotrechten Achse")),
    parts.GEOMETRY["S"].printed_as("S", Text("First moment", "Statisches Moment")),
    parts.GEOMETRY["J"].printed_as(
        "J", Text("Second moment about that axis", "Flächenträgheitsmoment um diese Achse")
    ),
)
_MODULUS = Text("Section modulus", "Widerstandsmoment")
_NOTHING_LOST = Text("Nothing buckles under $M_z,Ed$.", "Unter $M_z,Ed$ beult nichts.")
_FIBRE = Text(
    "The modulus is to the compressed edge of the widest part, even where that edge is lost.",
    "Das Widerstandsmoment gilt für den Druckrand des breitesten Teils, auch wenn dieser ausfällt.",
)
_WORSE_SENSE = Text(
    "The ribs do not mirror each other, so $M_z,Ed$ is taken in its worse sense.",
    "Die Steifen sind nicht spiegelgleich; $M_z,Ed$ wirkt daher im ungünstigeren Sinn.",
)
_PLATES = {"top": "top", "bottom": "bottom", "web": "webs"}
# In mm: what the conversion of units leaves.
_ROUNDING = 1e-6


def derive(sheet: Sheet, girder: Girder, area: Value, uniform: Section) -> None:
    """Leaves W_z_eff, sigma_M_z and eta_z. `area` is the gross one."""
    sheet.heading(_HEADING)
    is_turned = False
    if not all(map(_is_mirrored, girder.flanges.values())):
        sheet.note(_WORSE_SENSE)
        is_turned = min(
            (False, True),
            key=lambda each: _Bent(sheet.draft(), girder, area).modulus(uniform, each).value,
        )
    bent = _Bent(sheet, girder, area)
    bent.modulus(uniform, is_turned)
    for name, own in bent.gross.items():
        sheet.parts[f"weak_axis_{name}"] = [own, *bent.lost[name]]
    sheet.derive(NO_SHIFT)
    sheet.derive(*USED, f_yf=sheet.step("f_y_min"))


def second_moments(sheet: Sheet, name: str) -> list[Value]:
    """Of a flange or the `web`, about the axis of symmetry: the gross one, and each loss."""
    whole, *lost = sheet.parts[f"weak_axis_{name}"]
    return [whole.step("I_z"), *(each.step("J") for each in lost)]


def _is_mirrored(flange: Flange) -> bool:
    """Between the webs."""
    return all(
        abs(one.y + other.y - flange.sheet.value("s")) <= _ROUNDING and _kind(one) == _kind(other)
        for one, other in zip(flange.inner, reversed(flange.inner), strict=True)
    )


def _kind(rib: Stiffener) -> tuple[object, ...]:
    grade = rib.sheet.option("steel") if rib.sheet.has_own("steel") else None
    return rib.sizes, rib.sheet.has_own("w_B"), rib.size("w_B"), rib.size("f_yk_St"), grade


class _Bent:
    """The section under one sense of the moment, as its losses are taken off."""

    def __init__(self, sheet: Sheet, girder: Girder, area: Value) -> None:
        self.sheet, self.girder, self.area = sheet, girder, area
        self.axis = sheet.scope("weak_axis", "")
        self.gross: dict[str, Sheet] = {}
        widths = []
        for side, flange in girder.flanges.items():
            self.gross[side] = flange.scope_in(self.axis)
            widths += gross.of_flange(self.gross[side], girder, flange)
        self.gross["web"] = webs = self.axis.scope("webs", "w")
        if girder.is_box:
            webs.alias(**{f"s_{side}": self.gross[side].step("s") for side in girder.flanges})
        self.places = gross.of_webs(webs, girder)
        self.axis.derive(gross.WIDEST, b=widths)
        self.lost: dict[str, list[Sheet]] = {name: [] for name in self.gross}
        self.stages: list[Sheet] = []

    def modulus(self, uniform: Section, is_turned: bool) -> Value:
        if self.girder.is_box:
            self._box(uniform, is_turned)
        else:
            self._i_section(uniform)
        width = self.axis.step("b_z")
        if not self.stages:
            self.sheet.note(_NOTHING_LOST)
            return self.sheet.derive(WHOLE, I_z=self._second_moments, b_z=width)
        self.sheet.heading(_MODULUS, 2)
        self.sheet.note(_FIBRE)
        return self.sheet.derive(REDUCED, named=None, b_z=width, **self.stages[-1].of("I", "e_z_M"))

    def _i_section(self, uniform: Section) -> None:
        found: list[tuple[str, Loss]] = []
        for each in uniform.flanges:
            side = each.flange.side
            own = list(flange_losses.outside(self.gross[side], each))
            found += self._with_cover_plates(uniform, side, own)
        self._take_off(found)
        if uniform.web and (shift := self._shift):
            in_web = web_losses.of_i_section(self.gross["web"], self.girder, uniform.web, shift)
            self._take_off(("web", loss) for loss in in_web)

    def _box(self, uniform: Section, is_turned: bool) -> None:
        found: list[tuple[str, Loss]] = []
        if uniform.web:
            in_web = web_losses.of_box(self.gross["web"], self.girder, uniform.web, self.places)
            found += (("web", loss) for loss in in_web)
        for each in uniform.flanges:
            side = each.flange.side
            found += ((side, loss) for loss in flange_losses.outside(self.gross[side], each))
        self._take_off(found)
        found = []
        for each in uniform.flanges:
            side = each.flange.side
            own = list(flange_losses.between_webs(self.gross[side], each, self._shift, is_turned))
            found += self._with_cover_plates(uniform, side, own)
        self._take_off(found)

    def _with_cover_plates(
        self, uniform: Section, side: Side, own: list[Loss]
    ) -> list[tuple[str, Loss]]:
        beneath = self.lost[side] if own or self.lost[side] else None
        on_it = flange_losses.cover_plates(
            self.gross[side], uniform.flange(side), self._shift, beneath
        )
        return [(side, each) for each in (*own, *on_it)]

    def _take_off(self, found: Iterable[tuple[str, Loss]]) -> None:
        if not (losses := list(found)):
            return
        number, title = len(self.stages) + 1, _STAGES[len(self.stages)]
        stage = self.axis.scope(f"stage_{number}", "z" + "I" * number)
        stage.heading(title, 2)
        for symbol in _SIDEWAYS:
            stage.print_as(symbol)
        with parts.section(stage, _FROM_THE_AXIS(title=title)) as rows:
            if self.stages:
                parts.add_whole(rows, stage, self.stages[-1])
            else:
                row = rows.add(stage.scope("gross", "gr"))
                gross.as_row(row, self.girder, self.area, self._second_moments)
            for name, add in losses:
                self.lost[name] += list(add(rows, stage.scope(_PLATES[name], INDEX.get(name, "w"))))
        stage.derive(SHIFT)
        self.stages.append(stage)

    @property
    def _second_moments(self) -> list[Value]:
        return [each.step("I_z") for each in self.gross.values()]

    @property
    def _shift(self) -> Value | None:
        return self.stages[-1].step("e_z_M") if self.stages else None
