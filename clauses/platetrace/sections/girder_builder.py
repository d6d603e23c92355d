"""A girder from the keys that describe it."""

from calctrace.base import LENGTH, InputError, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.sections import corrosion, flange_parts, slab, web_steps, wings
from platetrace.sections.girder import BOXES, FLANGE, INDEX, SIDES, Flange, Girder, Side, other
from platetrace.sections.girder import GEOMETRY as OF_GIRDER
from platetrace.sections.girder_fit import joins_webs, misfits, single
from platetrace.sections.stiffeners import Stiffener, stiffeners_of

GEOMETRY = OF_GIRDER.with_symbols(
    Symbol(
        "b_clear",
        LENGTH,
        "Clear width between the webs",
        "Lichte Breite zwischen den Stegen",
        shown="b_cl",
    ),
    Symbol(
        "h_w_clear",
        LENGTH,
        "Depth of the web between the rivet lines",
        "Steghöhe zwischen den Nietreihen",
        shown="h_w,cl",
    ),
    Symbol("s_r", LENGTH, "Distance of the rivet lines", "Abstand der Nietreihen"),
)

_DEPTH_LEFT = Symbol("h_net", LENGTH, "Overall depth that is left", "Verbleibende Gesamthöhe")
_WEBS = {count: GEOMETRY.equation("", f"n_w = {count}") for count in (1, 2)}
_DEPTH = GEOMETRY.equation("", "h = t_top + h_w + t_bottom")
_FLUSH = GEOMETRY.equation("", "s = b_f - t_w")
_SLANT = GEOMETRY.equation("", "h_s = sqrt(h_w**2 + ((s_top - s_bottom)/2)**2)")
_HALF = GEOMETRY.equation("", "b_out = b_f/2")
_OF_BOX = tuple(
    GEOMETRY.equation("", each)
    for each in ("b_out = (b_f - s)/2", "b_in = s/2", "b_clear = s - t_w")
)
_OUTSTAND = GEOMETRY.equation("", "c = b_out - t_w/2")
_WELDED_OUTSTAND = GEOMETRY.equation("", "c = b_out - t_w/2 - sqrt(2)*a_w", at_least=0)
_ROLLED_OUTSTAND = GEOMETRY.equation("", "c = b_out - t_w/2 - r_root", at_least=0)
_RIVETED_OUTSTAND = GEOMETRY.equation("", "c = b_out - s_r/2")
_TO_RIVETS = GEOMETRY.equation("", "t_e = t + g")
_BETWEEN_RIVETS = GEOMETRY.equation("", "h_w_clear = h_w - sum(g[i])")
_FROM_RIVETS = GEOMETRY.equation("", "y_e = y - g")

_HEADING = Text("Dimensions", "Abmessungen")
_INDICES = Text(
    "Subscripts name the part: top and bot the flanges, c an outstand, p the panel between the "
    "webs, w the web, st a stiffener, and a number a sub-panel or column. {sections}",
    "Indizes benennen das Teil: o und u den Ober- und Untergurt, c einen Überstand, p das Feld "
    "zwischen den Stegen, w den Steg, st eine Steife, eine Zahl ein Einzelfeld oder einen "
    "Ersatzdruckstab. {sections}",
)
_OF_SECTIONS = Text(
    "They also name the section: gr gross; I with the effective flanges, II with the effective web "
    "too, III with its yield; N under the axial force; E at the panel's end; V in shear; S in "
    "service; D as designed.",
    "Sie benennen auch den Querschnitt: gr brutto; I mit effektiven Gurten, II auch mit wirksamem "
    "Steg, III mit dessen Fließen; N unter Normalkraft; E am Feldrand; V unter Schub; S im "
    "Gebrauchszustand; D planmäßig.",
)
_OF_GROSS = Text("gr is the gross section.", "gr ist der Bruttoquerschnitt.")
_PART_INDICES = Text(
    "Of a flange, p1 is the first cover plate, L the pair of angles, g the web up to the rivet "
    "line, d the rivet holes, r the root fillets, and f all together. $h$ and $z$ begin at the "
    "flange plate, without cover plates.",
    "An einem Gurt ist p1 die erste Lamelle, L das Winkelpaar, g der Steg bis zur Nietreihe, d der "
    "Lochabzug, r die Ausrundungen und f alles zusammen. $h$ und $z$ beginnen am Gurtblech, ohne "
    "Lamellen.",
)
_WING_INDICES = Text(
    "K is a wing: an outstand with ribs. Kl lies towards negative $y$, and Kr opposite.",
    "K ist ein Kragarm, ein Überstand mit Steifen. Kl liegt bei negativem $y$, Kr gegenüber.",
)
_HELD_SIDEWAYS = Text(
    "The wings of a flange differ. The deck must hold the girder sideways and against twist, so "
    "that it bends about the horizontal axis alone.",
    "Die Kragarme eines Gurtes sind ungleich. Die Fahrbahn muss den Träger seitlich und gegen "
    "Verdrehen halten, sodass er sich nur um die waagerechte Achse biegt.",
)
_RIVETED_WEB = Text(
    "From here on the web is the plate between the rivet lines, also in shear. The strips outside "
    "them count with the flanges.",
    "Als Steg gilt im Folgenden das Blech zwischen den Nietreihen, auch für den Schub. Die "
    "Streifen außerhalb zählen zu den Gurten.",
)
_WEB = Text("Web", "Steg")


def girder_of(sheet: Sheet, is_by_widths: bool = True) -> Girder:
    is_box = sheet.option("section") in BOXES
    if faults := list(misfits(sheet, is_box)):
        raise InputError(*faults)
    sheet.heading(_HEADING)
    sheet.note(_INDICES(sections=_OF_SECTIONS if is_by_widths else _OF_GROSS))
    plates, of_web = web_steps.plates_of(sheet)
    nominal = {side: corrosion.thin(sheet, side) for side in SIDES}
    at_flange = {side: plates[-(side == "bottom")] for side in SIDES if plates}
    sheet.derive(_WEBS[1 + is_box])
    if not sheet.has("h"):
        sheet.derive(_DEPTH)
    elif any(sheet.has(f"loss_{side}") for side in SIDES):
        sheet.alias(h=sheet.derive(_DEPTH, named=_DEPTH_LEFT))
    flanges = {side: _flange(sheet, side, nominal[side], at_flange.get(side)) for side in SIDES}
    if any(each.parts or each.holes for each in flanges.values()):
        sheet.note(_PART_INDICES)
    if any(each.wings for each in flanges.values()):
        _admit_wings(sheet, flanges, is_box)
    spacings = {f"s_{side}": each.sheet.step("s") for side, each in flanges.items() if is_box}
    if len({each.value for each in spacings.values()}) > 1:
        sheet.heading(_WEB, 2)
        sheet.derive(_SLANT, named=None, **spacings)
    else:
        sheet.alias(h_s=sheet.step("h_w"))
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("h_s"))
    _between_rivets(sheet, stiffeners)
    if plates:
        angles = single(sheet, "top_angles")
        sheet.heading(_WEB, 2)
        web_steps.lay_out(sheet, plates, angles.step("g") if angles else None)
    if concrete := single(sheet, "slab"):
        slab.place(concrete, [each.sheet.step("t") for each in flanges["top"].cover_plates])
    return Girder(sheet, is_box, flanges, stiffeners, of_web, concrete, plates)


def _flange(sheet: Sheet, side: Side, nominal: Value, web_plate: Sheet | None) -> Flange:
    sheet.heading(FLANGE[side], 2)
    t = sheet.step(f"t_{side}")
    own = sheet.scope(side, INDEX[side], b_f=sheet.step(f"b_{side}"), t=t, t_f=t)
    if joins_webs(sheet, side):
        own.alias(s=sheet.step(f"s_{side}") if sheet.has(f"s_{side}") else own.derive(_FLUSH))
        own.alias(b=own.derive(*_OF_BOX))
    else:
        own.derive(_HALF)
        if sheet.has(f"s_{side}"):
            own.alias(s=sheet.step(f"s_{side}"), n_f=sheet.step("n_w"))
    plates = sheet.parts[f"{side}_plates"]
    angles, rivets = single(sheet, f"{side}_angles"), single(sheet, f"{side}_rivets")
    if angles and rivets:
        own.alias(s_r=rivets.step("s"))
        own.derive(_RIVETED_OUTSTAND, _TO_RIVETS, g=angles.step("g"))
    elif sheet.has("r_root"):
        own.derive(_ROLLED_OUTSTAND)
    else:
        own.derive(_WELDED_OUTSTAND if sheet.has("a_w") else _OUTSTAND)
    joint = own.view(**own.own, **({"t_w": web_plate.step("t")} if web_plate else {}))
    parts = flange_parts.parts_of(joint, plates, angles, rivets)
    holes = flange_parts.holes_of(joint, plates, angles, rivets) if rivets else None
    ribs = wings.ribs_of(sheet.parts[f"{side}_stiffeners"], own)
    return Flange(side, own, [], nominal, parts, holes).with_ribs(*ribs)


def _admit_wings(sheet: Sheet, flanges: dict[Side, Flange], is_box: bool) -> None:
    sheet.note(_WING_INDICES)
    for side, each in flanges.items():
        if is_box and each.wings:
            spacing = flanges[other(side)].sheet.step("s")
            if faults := list(wings.hit_by_webs(each.wings, each.sheet, spacing)):
                raise InputError(*faults)
        elif each.wings[1:] and sheet.has("M_z_Ed") and sheet.value("M_z_Ed"):
            raise InputError(f"M_z_Ed: needs equal wings, but those of {side}_stiffeners differ.")
        elif each.wings[1:]:
            sheet.warn(_HELD_SIDEWAYS)


def _between_rivets(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    lines = {side: each.step("g") for side in SIDES for each in sheet.parts[f"{side}_angles"]}
    if not lines:
        return
    sheet.heading(_WEB, 2)
    sheet.note(_RIVETED_WEB)
    clear = sheet.derive(_BETWEEN_RIVETS, g=list(lines.values()))
    sheet.alias(h_w=clear, h_s=clear)
    for each in stiffeners if "top" in lines else ():
        each.sheet.alias(y=each.sheet.derive(_FROM_RIVETS, g=lines["top"]))
