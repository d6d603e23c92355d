"""A girder's flanges, webs and web stiffeners as rows of a table of parts."""

from contextlib import AbstractContextManager

from calctrace.base import LENGTH, InputError, Symbol, Text
from calctrace.sheets import Rows, Sheet, Value
from platetrace.sections import parts
from platetrace.sections.flange_parts import Part
from platetrace.sections.girder import FLANGE, INDEX, Flange, Girder
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER

GEOMETRY = SECTION.with_symbols(
    Symbol("y_m", LENGTH, "Its middle, along the web", "Lage der Streifenmitte entlang des Steges"),
)

_OF_RIBS = GEOMETRY.with_symbols(*STIFFENER.of("A z"))
_PLAIN = GEOMETRY.equation("", "A_f = b_f*t")
_ON_EACH_WEB = GEOMETRY.equation("", "A_f = n_f*b_f*t")
_STIFFENED = tuple(
    _OF_RIBS.equation("", each)
    for each in ("A_sl = sum(A[i])", "A_f = b_f*t + A_sl", "e_f = sum(A[i]*(z[i] + t/2))/A_f")
)
_OWN_I = _OF_RIBS.equation("", "I_f = b_f*t**3/12 + sum(I[i] + A[i]*(z[i] + t/2)**2) - A_f*e_f**2")
_FLANGE_AT = {
    (is_first, is_stiffened): GEOMETRY.equation("", written)
    for (is_first, is_stiffened), written in {
        (True, False): "z = t/2",
        (True, True): "z = t/2 + e_f",
        (False, False): "z = h - t/2",
        (False, True): "z = h - t/2 - e_f",
    }.items()
}
_PART_AT = {
    True: GEOMETRY.equation("", "z = t/2 + e"),
    False: GEOMETRY.equation("", "z = h - t/2 - e"),
}
_FLANGE_I = GEOMETRY.equation("", "I_0 = A*t**2/12")
_WEB = tuple(
    GEOMETRY.equation("", each)
    for each in ("A = n_w*h_s*t_w", "z = t_1 + h_w/2", "I_0 = A*h_w**2/12")
)
_MORE = GEOMETRY.equation("", "A = n_w*w*(t - t_w)")
_STIFFENER = GEOMETRY.equation("", "A = n_w*A_st")
_ALONG = {
    False: GEOMETRY.equation("", "z = t_1 + y_m"),
    True: GEOMETRY.equation("", "z = t_1 + y_m*h_w/h_s"),
}
_UP_FROM_BELOW = {
    False: GEOMETRY.equation("", "z = t_1 + h_w - y_m"),
    True: GEOMETRY.equation("", "z = t_1 + h_w - y_m*h_w/h_s"),
}
_STRIP_I = {
    False: GEOMETRY.equation("", "I_0 = A*w**2/12"),
    True: GEOMETRY.equation("", "I_0 = A*(w*h_w/h_s)**2/12"),
}

_GROSS = Text("Gross section", "Bruttoquerschnitt")
_WHOLE = Text("The whole section", "Gesamtquerschnitt")
_FLAT_FLANGE = Text(
    "A flange with its stiffeners is one part, with $I_0$ = $A$·$t$²/12.",
    "Ein Gurt mit seinen Steifen ist ein Teil, mit $I_0$ = $A$·$t$²/12.",
)
_ORIGINS = {
    "top": Text("{title}, with $z$ down from the top", "{title}, mit $z$ ab Oberkante"),
    "bottom": Text(
        "{title}, with $z_prime$ up from the underside", "{title}, mit $z_prime$ ab Unterkante"
    ),
}
# z runs down from the top throughout a sheet, so the other way has a symbol of its own.
_UPWARDS = SECTION["z"].printed_as(
    "z_prime", Text("Centroid above the underside", "Schwerpunkt über der Unterkante")
)
# A centroid of the stiffeners this far off the middle, over the width, counts as symmetric.
_SYMMETRY = 0.02


def section(sheet: Sheet, title: Text, first: Flange) -> AbstractContextManager[Rows]:
    """A table of parts, measured from the outer face of that flange."""
    if first.side == "bottom":
        sheet.print_as(_UPWARDS)
    return parts.section(sheet, _ORIGINS[first.side](title=title))


def gross_section(girder: Girder) -> Sheet:
    """The girder gets its rows by name: top, top_plate_1, web, stiffener_1 and so on."""
    sheet = girder.sheet
    sheet.heading(_GROSS)
    for flange in girder.flanges.values():
        sheet.heading(FLANGE[flange.side], 2)
        _gross_flange(flange, is_exact=girder.has_wings)
    sheet.heading(_WHOLE, 2)
    if any(each.stiffeners for each in girder.flanges.values()) and not girder.has_wings:
        sheet.note(_FLAT_FLANGE)
    gross, flanges = sheet.scope("gross", "gr"), girder.from_side("top")
    gross.alias(t_1=flanges[0].to_web)
    with section(gross, _GROSS, flanges[0]) as rows:
        for flange in flanges:
            add_flange(rows, gross, flange, flange.sheet, flange is flanges[0])
            add_parts(rows, gross, flange, flange.parts, flange is flanges[0])
        add_web(rows, gross, girder, girder.carrying_stiffeners)
        add_steps(rows, gross, girder, False)
    girder.rows.update({row.prefix.split(".")[-2]: row for row in rows.scopes})
    return gross


def add_flange(rows: Rows, sheet: Sheet, flange: Flange, values: Sheet, is_first: bool) -> None:
    """`values` holds A_f, e_f if stiffeners count, and I_f unless the plate's stands for it."""
    row = rows.add(
        sheet.scope(flange.side, INDEX[flange.side], A=values.step("A_f"), t=values.step("t"))
    )
    if is_stiffened := values.has_own("e_f"):
        row.alias(e_f=values.step("e_f"))
    row.derive(_FLANGE_AT[is_first, is_stiffened])
    row.alias(I_0=values.step("I_f") if values.has_own("I_f") else row.derive(_FLANGE_I))


def add_parts(rows: Rows, sheet: Sheet, flange: Flange, of: list[Part], is_first: bool) -> None:
    for part in of:
        known = part.sheet.of("A") if part.kind == "holes" else part.sheet.of("A", "I_0")
        row = rows.add(sheet.scope(*names_of(flange, part)))
        row.alias(**known)
        row.derive(_PART_AT[is_first], t=flange.sheet.step("t"), e=part.sheet.step("e"))


def names_of(flange: Flange, part: Part) -> tuple[str, str]:
    """Those of its row, and its subscript."""
    return f"{flange.side}_{part.name}", f"{INDEX[flange.side]},{part.index}"


def add_web(
    rows: Rows,
    sheet: Sheet,
    girder: Girder,
    stiffeners: list[Stiffener],
    count: Value | None = None,
) -> None:
    """The stiffeners may `count` for less than the number of webs."""
    rows.add(sheet.scope("web", "w")).derive(*_WEB)
    for each in stiffeners:
        row = stiffener_row(rows, sheet, each)
        row.derive(_STIFFENER, n_w=count or sheet.step("n_w"))
        locate(row, girder)


def add_steps(rows: Rows, sheet: Sheet, girder: Girder, is_from_below: bool) -> None:
    """What each plate of a stepped web has more than the thinnest."""
    for number, each in enumerate(girder.web_plates, 1):
        if each.value("t") > sheet.value("t_w"):
            row = rows.add(sheet.scope(f"web_plate_{number}", f"w{number}", **each.of("w", "y_m")))
            row.derive(_MORE, t=each.step("t"))
            locate(row, girder, is_from_below)


def stiffener_row(rows: Rows, sheet: Sheet, stiffener: Stiffener) -> Sheet:
    own, number = stiffener.sheet, stiffener.number
    return rows.add(
        sheet.scope(f"stiffener_{number}", f"st{number}", A_st=own.step("A"), y_m=own.step("y"))
    )


def locate(row: Sheet, girder: Girder, is_against_z: bool = False) -> None:
    """From y_m along the web, and from w if the row is a strip of it."""
    along = _UP_FROM_BELOW if is_against_z else _ALONG
    row.derive(along[girder.is_inclined], y_m=row.step("y_m"))
    if row.has_own("w"):
        row.derive(_STRIP_I[girder.is_inclined], w=row.step("w_c" if row.has_own("w_c") else "w"))


def _gross_flange(flange: Flange, is_exact: bool = False) -> None:
    """Needs the sections of its stiffeners. One that `is_exact` gets its own second moment."""
    if not flange.stiffeners:
        flange.sheet.derive(_ON_EACH_WEB if flange.sheet.has_own("n_f") else _PLAIN)
        return
    each = {name: [one.sheet.step(name) for one in flange.stiffeners] for name in "Az"}
    flange.sheet.derive(*_STIFFENED, named=None, **each)
    if is_exact:
        own = [one.sheet.step("I") for one in flange.stiffeners]
        flange.sheet.derive(_OWN_I, named=None, I=own, **each)
    if not (inner := flange.inner):
        return
    moment = sum(one.y * one.size("A") for one in inner)
    s, centroid = flange.sheet.value("s"), moment / sum(one.size("A") for one in inner)
    if abs(centroid - s / 2) > _SYMMETRY * s:
        raise InputError(
            f"{flange.side}_stiffeners: their centroid lies at y = {centroid:.0f} mm, but the "
            f"middle of the flange at {s / 2:g} mm. The box must be symmetric (4.3)."
        )
