"""How far the findings move when one assumption changes."""

from collections.abc import Sequence
from dataclasses import replace

from calctrace.base import Language, Text
from platetrace.course.atlas.drawing import number
from platetrace.course.atlas.maps import LONG, SHORT, SLENDERNESS, STIFFENED
from platetrace.course.atlas.panels import METHODS, USUAL, Basis, Method, Panel, assess


def _of_any_slenderness(*panels: Panel) -> list[Panel]:
    """A change moves the peak along b/t, so one fixed panel would miss it."""
    return [replace(each, slenderness=x) for each in panels for x in SLENDERNESS.values]


GROUPS = {
    Text("Long flange", "Langes Gurtfeld"): _of_any_slenderness(LONG[0].panel),
    Text("Web", "Stegfeld"): _of_any_slenderness(replace(LONG[1].panel, shear=0.9)),
    Text("Short flange", "Kurzes Gurtfeld"): _of_any_slenderness(SHORT[1].panel),
    Text("Stiffened flange", "Gurt mit Steifen"): [STIFFENED[0].at(12, 1.5)],
    Text("Stiffened web", "Steg mit Steife"): [STIFFENED[2].at(14, 175)],
}
AS_MAPPED = {Text("As in the maps", "Wie in den Karten"): USUAL}
ASSUMPTIONS = AS_MAPPED | {
    Text("S 52/36 as S355", "S 52/36 als S355"): Basis(steel="S355", tgl_steel="S 52/36"),
    Text("Load case HZ", "Grenzlastfall HZ"): Basis(load_case="HZ"),
    Text("Load factor 1.5", "Lastfaktor 1,5"): Basis(gamma_F=1.5),
    Text("No national annex", "Ohne Nationalen Anhang"): Basis(annex="recommended"),
    Text("Non-rigid end post", "Verformbare Auflagersteife"): Basis(end_post="non-rigid"),
    Text("ξ from a short plate's own k", "ξ mit k der kurzen Platte"): Basis(short_k=True),
    Text("TGL's curve a", "Beulspannungslinie a"): Basis(curve="a"),
    Text("TGL's curve c", "Beulspannungslinie c"): Basis(curve="c"),
    Text("No minus tolerance", "Ohne Minustoleranz"): Basis(minus_tolerance=False),
    Text("TGL with edge restraint", "TGL mit Randeinspannung"): Basis(restrained=True),
}
STAND_INS = AS_MAPPED | {
    Text("TGL's k 10 % higher", "k der TGL 10 % größer"): Basis(k_scale=1.1),
    Text("TGL's k 10 % lower", "k der TGL 10 % kleiner"): Basis(k_scale=0.9),
}


def greatest(panels: Sequence[Panel], method: Method, basis: Basis) -> float:
    return max(assess(each, method, basis).utilisation for each in panels)


def table(variations: dict[Text, Basis], language: Language = "en") -> str:
    """In Markdown. A cell has the greatest utilisation by reduced stresses / effective widths."""

    def cell(panels: Sequence[Panel], basis: Basis) -> str:
        if basis.restrained and panels[0].flats:
            return "–"
        return "\u00a0/\u00a0".join(
            number(greatest(panels, each, basis), language) for each in METHODS
        )

    rows = [["", *(each.plain(language) for each in GROUPS)], [":--", *[":-:"] * len(GROUPS)]]
    for title, basis in variations.items():
        rows.append([title.plain(language), *(cell(each, basis) for each in GROUPS.values())])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
