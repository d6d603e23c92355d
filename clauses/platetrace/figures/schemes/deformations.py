"""The measured deformations of a survey, each against its limit."""

from collections.abc import Iterator

from calctrace.base import Text
from calctrace.drawing.canvas import Words
from calctrace.drawing.dimensions import named
from calctrace.drawing.view import SMALL, WIDTH, View
from calctrace.equations.formula import related
from platetrace.codes.bmdv2023_19 import survey
from platetrace.figures.schemes import gauges
from platetrace.figures.schemes.gauges import Gauge
from platetrace.figures.schemes.scheme import Case

CAPTION = Text(
    "Deformation over tolerance. A black bar exceeds its limit, the stroke. Dimensions in mm.",
    "Verformung zu Toleranz. Ein schwarzer Balken überschreitet die Grenze (Strich). Maße in mm.",
)
_WORST = Text(
    "The worst {shown} of {count} measurements", "Die ungünstigsten {shown} von {count} Messwerten"
)
_MOST, _LONGEST_NAME = 10, 110


def draw(case: Case) -> View:
    ruler = View(case.language)
    every = [
        gauge
        for item in case.sheet.parts["items"]
        for gauge in _of(Case(item, case.language), ruler)
    ]
    ranked = sorted(range(len(every)), key=lambda n: -every[n].length / every[n].limit)
    view = gauges.draw([every[n] for n in sorted(ranked[:_MOST])], WIDTH - 30, case.language)
    if len(every) > _MOST:
        at = view.bounds.right / 2, view.bounds.bottom + 13
        view.label(at, _WORST(shown=_MOST, count=len(every)))
    return view


def _of(item: Case, ruler: View) -> Iterator[Gauge]:
    """Along the part, and across it if that was measured."""

    def written(*names: str) -> list[Words]:
        return [named(ruler, each)[0] for each in map(item.get, names) if each]

    limit, lengths = survey.limit_of(item.sheet), written("a", "b", "a_1", "a_2")
    for scope, w, words in (
        ("", "w", [_name(item, ruler), *lengths]),
        ("across.", "w_across", []),
    ):
        if ratio := item.get(f"{scope}r_w"):
            before = [*words, *[""] * (4 - len(words)), *written(w)]
            tolerance = written(f"{scope}w_tol", f"{scope}e_0_geom")
            yield Gauge(before, ratio.value, limit, tolerance, related(ratio.value, ">", limit))


def _name(item: Case, ruler: View) -> str:
    sheet = item.sheet
    name = f"{sheet.index}: {sheet.option('name')}" if sheet.has_own("name") else str(sheet.index)
    while ruler.width_of(name, SMALL) > _LONGEST_NAME:
        name = name[:-2] + "…"
    return name
