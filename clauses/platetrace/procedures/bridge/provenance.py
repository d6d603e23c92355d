"""What a panel's own sheet says of the table, so that a checker can find its forces there."""

from collections.abc import Iterator

from calctrace.base import Text, decimal_mark, joined
from platetrace.procedures.bridge.findings import in_metres
from platetrace.procedures.bridge.forces import SLOPES, Diagram
from platetrace.procedures.bridge.layout import Panel
from platetrace.procedures.bridge.panels import Girder, Run

_IN_THE_TABLE = Text("{name} in the table: {rows}.", "{name} in der Tabelle: {rows}.")
_AT = Text("{forces} at {x}", "{forces} bei {x}")
_DEPTHS = Text(
    "The web is {first} mm deep at {start} and {last} mm at {end}. Each moment is multiplied by "
    "this sheet's depth over that at its own place. The shear includes the inclined flange's share "
    "where that adds to it.",
    "Der Steg ist bei {start} {first} mm hoch und bei {end} {last} mm. Jedes Moment ist mit der "
    "Steghöhe dieses Blattes durch die an seiner Stelle multipliziert. Die Querkraft enthält den "
    "Anteil des geneigten Gurtes, wo er sie erhöht.",
)
_STAGED = Text(
    "The stages have their moments at {x}, and their greatest shear forces in the panel, by size.",
    "Die Lastanteile haben ihre Momente bei {x} und ihre betragsgrößten Querkräfte im Feld.",
)
_ALONE = Text(
    "The moment is that at {x}, and the shear the greatest in the panel.",
    "Das Moment ist das bei {x}, und die Querkraft die größte im Feld.",
)
_LINE = Text(
    "$M_Ed$ acts at {x}. No moment of its sign exceeds the straight line to $M_Ed,2$. The shear is "
    "the greatest in the panel.",
    "$M_Ed$ wirkt bei {x}. Kein Moment seines Vorzeichens überschreitet die Gerade zu $M_Ed,2$. "
    "Die Querkraft ist die größte im Feld.",
)
_ENDS = Text(
    "The moments are those at the panel's ends, and the shear is its greatest.",
    "Die Momente sind die an den Feldrändern, und die Querkraft ist die größte im Feld.",
)
_WITH_DESIGN = Text(
    "The forces in service are those of {service}, and the design forces those of {design}.",
    "Die Gebrauchslasten sind die von {service}, die Bemessungswerte die von {design}.",
)


def of_panel(girder: Girder, panel: Panel, run: Run) -> Iterator[Text]:
    carries, names = girder.sections[run.section].carries, [run.load_case]
    if carries:
        names = [each or run.load_case for each in carries.values()]
    elif run.design_case:
        names.append(run.design_case)
        yield _WITH_DESIGN(service=run.load_case, design=run.design_case)
    places = sorted({panel.start, run.loads.peak, panel.end})
    for name in names:
        rows = (_row(girder.diagrams[name], x, x < panel.end) for x in places)
        yield _IN_THE_TABLE(name=name, rows=_in_turn([*rows]))
    words = _STAGED if carries else _LINE if "M_Ed_2" in run.loads.numbers else _ALONE
    yield _ENDS if run.loads.is_of_ends else words(x=in_metres(run.loads.peak, " m"))
    if (profile := girder.bridge.depths) and profile.extremes(panel.start, panel.end)[1:]:
        first, last = (round(profile.at(x)) for x in (panel.start, panel.end))
        ends = {"start": in_metres(panel.start, " m"), "end": in_metres(panel.end, " m")}
        yield _DEPTHS(first=first, last=last, **ends)


def _row(diagram: Diagram, x: float, is_after: bool) -> Text:
    forces = (
        f"{key} = {each / 1e6:.6g} kNm" if key[0] in "MT" else f"{key} = {each / 1e3:.6g} kN"
        for key, each in diagram.at(x, is_after).items()
        if any(diagram.columns[key]) and not key.startswith(SLOPES)
    )
    words = [Text(each, decimal_mark(each, "de")) for each in forces] or [Text("0", "0")]
    return _AT(forces=joined(words), x=in_metres(x, " m"))


def _in_turn(rows: list[Text]) -> Text:
    slots = {f"row{place}": each for place, each in enumerate(rows)}
    template = "; ".join(f"{{{name}}}" for name in slots)
    return Text(template, template)(**slots)
