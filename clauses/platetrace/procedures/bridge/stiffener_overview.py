"""What a bridge's own sheet says of its transverse stiffeners, and of those that it leaves out."""

from collections.abc import Iterator, Sequence
from itertools import chain

from calctrace.base import Text, joined
from calctrace.sheets import Cell, Duty, Listing, Part, ResultRows, Sheet, Value
from platetrace.procedures.bridge import findings, stations, web_compression
from platetrace.procedures.bridge.findings import STATES, Remarks, in_metres
from platetrace.procedures.bridge.panels import Girder
from platetrace.procedures.bridge.stations import BEARING, END, KINDS, Station
from platetrace.procedures.bridge.stiffeners import Stiffeners, Verified
from platetrace.standards import EN_1993_1_5

_ALL = Text("The transverse and bearing stiffeners", "Die Quer- und Auflagersteifen")
_OF_KIND = Text(
    "{kind}: stiffener {number} under {load_case}: {title}",
    "{kind}: Steife {number} unter {load_case}: {title}",
)
DUTY = Duty(_ALL, EN_1993_1_5.cite("9"), also=(_OF_KIND,))

_METHOD = (
    Text(
        "Each stiffener is a case of stiffener under each load case, with the weaker of its steel "
        "and the web's. Where its panels differ, each of their webs is taken on both sides in "
        "turn, under the tension field of each.",
        "Jede Steife wird für jeden Lastfall mit stiffener nachgewiesen, mit dem schwächeren Stahl "
        "von Steife und Steg. Sind ihre Beulfelder verschieden, wird jeder ihrer Stege einmal auf "
        "beiden Seiten angesetzt, unter dem Zugfeld eines jeden.",
    ),
    Text(
        "$F_Ed$ at a support is the sum of the shear forces beside it, by size, so that uplift "
        "counts as compression. Elsewhere it is the jump of the shear. A column F_Ed and the force "
        "at a flange's kink are added. $V_Ed$ is the greatest in the two panels, at $h_w$/2 from "
        "the more loaded end if the depth is constant. Its tension field is added at inner "
        "supports too. Stages add up by size.",
        "$F_Ed$ ist am Auflager die Summe der Beträge der Querkräfte daneben; Abheben zählt also "
        "als Druck. Sonst ist es der Sprung der Querkraft. Eine Spalte F_Ed und die Kraft an einem "
        "Gurtknick kommen hinzu. $V_Ed$ ist die größte der beiden Felder, bei konstanter Höhe im "
        "Abstand $h_w$/2 vom stärker belasteten Rand. Ihr Zugfeld wird auch an Innenstützen "
        "addiert. Lastanteile addieren sich dem Betrag nach.",
    ),
    Text(
        "$N_Ed$ is the same in all load cases: the greatest compression of a web in the two "
        "panels. It takes the stresses of girder under their greatest and least moments and their "
        "greatest axial force, and lets them act on the gross web.",
        "$N_Ed$ ist in allen Lastfällen gleich: die größte Druckkraft eines Steges der beiden "
        "Felder. Die Spannungen nach girder unter deren größtem und kleinstem Moment und größter "
        "Normalkraft wirken dafür auf den Bruttosteg.",
    ),
)
_GIVEN_SLENDERNESS = Text(
    "Some stiffeners' sheets have $λ̄_w$ as an input. It is chosen so that their plain web has the "
    "critical shear force of the real one, with its longitudinal stiffeners.",
    "Manche Blätter der Steifen haben $λ̄_w$ als Eingabe. Es ist so gewählt, dass ihr unversteifter "
    "Steg die ideale Schubbeullast des wirklichen mit seinen Längssteifen hat.",
)
_OF_BOX = Text(
    "A box's web takes half of each force. A torque adds its ratio to the sum of the webs' two "
    "spacings to $V_Ed$, and its jump over the lesser spacing to $F_Ed$. Both act along the web.",
    "Ein Steg eines Kastens erhält die Hälfte jeder Kraft. Das Torsionsmoment, geteilt durch die "
    "Summe beider Stegabstände, kommt zu $V_Ed$ hinzu, sein Sprung durch den kleineren Abstand zu "
    "$F_Ed$. Beide wirken in Stegrichtung.",
)
_AT_SUPPORTS = Text(
    "The reactions are taken from the shear forces, and act centrically. A load that stands right "
    "over a bearing is not in them: give it as F_Ed of that stiffener. Horizontal forces, "
    "eccentric bearings and contact pressure are not verified.",
    "Die Auflagerkräfte folgen aus den Querkräften und wirken zentrisch. Eine Last direkt über dem "
    "Lager fehlt darin und ist als F_Ed dieser Steife anzugeben. Horizontalkräfte, "
    "Lagerexzentrizitäten und die Kontaktpressung sind nicht nachgewiesen.",
)
_NO_SHAPES = Text("Their shapes are not given.", "Ihre Querschnitte sind nicht angegeben.")
_AT = Text("{what} at {places}", "{what} bei {places}")
_METRES = Text("{places}\u00a0m", "{places}\u00a0m")
_RIGID_POST = Text("The rigid end post", "Die starre Auflagersteife")
_NO_RIGID_POST = Text(
    "The panel counts on it, but end_stiffener has neither e nor W_post (9.3.1).",
    "Das Beulfeld setzt sie voraus, aber end_stiffener hat weder e noch W_post (9.3.1).",
)
_POST = Text("The end post", "Die Auflagersteife")
_ONE_SIDED = Text(
    "The panel counts on a stiffener on both sides of the web (9.3.2).",
    "Das Beulfeld setzt eine beidseitige Steife voraus (9.3.2).",
)
_FRAMES = Text(
    "Cross-frames, diaphragms and the flanges' transverse stiffeners",
    "Querrahmen, Schotte und Quersteifen der Gurte",
)
_WEBS_ONLY = Text(
    "Only the webs' stiffeners are verified, without any moment from a frame.",
    "Nachgewiesen sind nur die Steifen der Stege, ohne Rahmenmomente.",
)
_STIFFENERS = Text("Stiffeners", "Steifen")
_TITLE = Text(
    "Stiffener {number}, at {x}: section {section} under {load_case}",
    "Steife {number} bei {x}: Querschnitt {section} unter {load_case}",
)
_HEAD = (
    Text("No.", "Nr."),
    Text("At, m", "Bei, m"),
    Text("Kind", "Art"),
    Text("Load case", "Lastfall"),
    *(Text(f"${name}$, kN", f"${name}$, kN") for name in ("N_Ed", "V_Ed", "F_Ed")),
    Text("Governing verification", "Maßgebender Nachweis"),
    Text("$η$", "$η$"),
    Text("State", "Ergebnis"),
)


def report(sheet: Sheet, girder: Girder) -> None:
    """After the panels have given their parts and rows."""
    if not stations.has_shapes(sheet.whole):
        sheet.leave_out(DUTY, why=_NO_SHAPES)
        return
    every, stiffeners = stations.stations_of(sheet.whole, girder.bridge), Stiffeners(sheet, girder)
    found = [stiffeners.verified(each) for each in every if each.designs]
    if found:
        _verify(sheet, found)
        _warn(sheet, found)
    for kind in KINDS:
        if bare := [each for each in every if each.kind is kind and not each.designs]:
            sheet.leave_out(DUTY, kind.key, title=_at(kind.title, bare))
    ends = [each for each in every if each.kind is END]
    rigid = [each for each in ends if _lacks_rigid_post(each, girder)]
    _leave_out(sheet, _RIGID_POST, rigid, _NO_RIGID_POST)
    _leave_out(sheet, _POST, [it for it in ends if _is_one_sided(it)], _ONE_SIDED)
    _leave_out(sheet, _FRAMES, [it for it in every if _needs_frame(it, girder)], _WEBS_ONLY)


def _lacks_rigid_post(station: Station, girder: Girder) -> bool:
    posts = (girder.sections[name].inputs.get("end_post") for name in station.sections)
    is_bare = any(each.inputs.keys().isdisjoint(("e", "W_post")) for each in station.designs)
    return is_bare and "rigid" in posts


def _is_one_sided(station: Station) -> bool:
    return any(it.inputs["sides"] == "one" and "W_post" not in it.inputs for it in station.designs)


def _needs_frame(station: Station, girder: Girder) -> bool:
    """A flange's panels count on transverse stiffeners too."""
    return any(
        given.get("section") in ("box", "open-box")
        or given.get("top_stiffeners")
        or given.get("bottom_stiffeners")
        for given in (girder.sections[name].inputs for name in station.sections)
    )


def _leave_out(sheet: Sheet, what: Text, among: Sequence[Station], why: Text) -> None:
    if among:
        sheet.leave_out(DUTY, why=why, title=_at(what, among))


def _at(what: Text, among: Sequence[Station]) -> Text:
    """As in "at 5 to 35 and 45 m"."""
    places = {each.number: in_metres(each.x) for each in among}
    words = findings.in_runs(list(places), places.__getitem__)
    return _AT(what=what, places=_METRES(places=joined(words)))


def _verify(sheet: Sheet, found: Sequence[Verified]) -> None:
    sheet.heading(_ALL)
    _tell_of_method(sheet, found)
    used = {each.station.number: _utilisation(sheet, each) for each in found}
    rows = [_row(each, used[each.station.number]) for each in found]
    sheet.show(Listing(None, "rrllrrrwll", _HEAD, rows, defines=True))
    groups = ([each for each in found if each.station.kind is kind] for kind in KINDS)
    worst = [max(each, key=lambda one: one.worst.finding.severity) for each in groups if each]
    for each in worst:
        _verify_kind(sheet, each, used[each.station.number])
    shown = {each.station.number for each in worst}
    sheet.whole.parts += (_part(each, each.station.number in shown) for each in found)
    if panels := sheet.whole.table:
        sheet.whole.table = ResultRows(
            panels.head, lambda: chain(panels.rows(), _all_rows(found, panels.head))
        )


def _tell_of_method(sheet: Sheet, found: Sequence[Verified]) -> None:
    for each in _METHOD:
        sheet.note(each)
    variants = [each.worst.variant for each in found]
    if any("lambda_w" in each.words for each in variants):
        sheet.note(_GIVEN_SLENDERNESS)
    if any(each.web.spacings for each in variants):
        sheet.note(_OF_BOX)
    if any(each.station.kind in (BEARING, END) for each in found):
        sheet.warn(_AT_SUPPORTS)


def _verify_kind(sheet: Sheet, each: Verified, used: Value) -> None:
    station, finding = each.station, each.worst.finding
    sheet.heading(station.kind.title, 2)
    own = sheet.scope(f"worst_{station.kind.key}", f"s{station.number}")
    if each.compression:
        web_compression.force(own, each.compression.stresses)
    names = {"kind": station.kind.title, "load_case": each.worst.load_case, "title": finding.title}
    findings.verify(own, used, finding, _OF_KIND(number=station.number, **names))


def _utilisation(sheet: Sheet, each: Verified) -> Value:
    own = sheet.scope(f"stiffener_{each.station.number}", f"s{each.station.number}")
    return findings.utilisation(own, each.worst.finding)


def _row(each: Verified, used: Value) -> list[Cell]:
    station, run = each.station, each.worst
    known = {**run.variant.numbers, **run.loads}
    forces = (f"{known[k] / 1e3:.0f}" if k in known else "–" for k in ("N_Ed", "V_Ed", "F_Ed"))
    place = str(station.number), in_metres(station.x), station.kind.short
    return [*place, run.load_case, *forces, run.finding.title, used, STATES[run.finding.passes]]


def _part(each: Verified, is_shown: bool) -> Part:
    station, (finding, load_case, variant, loads) = each.station, each.worst
    names = {"section": variant.web.section.name, "load_case": load_case}
    title = _TITLE(number=station.number, x=in_metres(station.x, "\u00a0m"), **names)
    case = variant.subcase.case({**variant.numbers, **loads}, variant.words, title)
    known = finding.utilisation, finding.passes, load_case, finding.title
    place = {"x_from": station.x, "x_to": station.x}
    called = Text(station.name, f"Steife {station.number}")
    return Part(station.name, place, *known, case, is_shown, title=called)


def _all_rows(found: Sequence[Verified], head: Sequence[str]) -> Iterator[list[str | float | None]]:
    """In the columns of the panels, of which the first has the name."""
    for each in found:
        x = each.station.x / 1e3
        for row in each.rows:
            cells: dict[str, str | float | None] = {
                head[0]: each.station.name,
                "x_from [m]": x,
                "x_to [m]": x,
                "section": row.section,
                "load_case": row.load_case,
                "V_Ed [kN]": row.shear and row.shear / 1e3,
                "verdict": "pass" if row.passes else "fail",
                "utilisation": row.utilisation,
                "governing": row.title,
            }
            yield [cells.get(column) for column in head]


def _warn(sheet: Sheet, found: Sequence[Verified]) -> None:
    at = {each.station.number: each.station for each in found}
    parts = sheet.whole.parts[-len(found) :]
    remarks = {
        each.station.number: Remarks(each.worst.variant.subcase.in_full(part.case), each.beside)
        for each, part in zip(found, parts, strict=True)
    }
    findings.warn(sheet, remarks, lambda some: _at(_STIFFENERS, [at[n] for n in some]), DUTY)
