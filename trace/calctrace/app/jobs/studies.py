"""why, solve and sweep."""

from calctrace.app import screen
from calctrace.app.jobs.request import Request
from calctrace.app.jobs.sheets import meant
from calctrace.app.places import Places
from calctrace.base.errors import speaking
from calctrace.inputs.typed import as_typed_in_print
from calctrace.study import solve as solving
from calctrace.study import sweep as sweeping
from calctrace.study.answer import Answer
from calctrace.study.variation import Variation
from calctrace.study.why import why as explained

_POINTS, _POINTS_IF_SLOW = 21, 5


def why(request: Request) -> None:
    sheet = meant(request)
    with speaking(sheet.case.language):
        _give(request, explained(sheet, request.get("result", str), request.get("full", bool)))


def solve(request: Request) -> None:
    case, name = _varied(request)
    low, high, step = (request.get(key, str) or None for key in ("low", "high", "step"))
    goals: dict[str, solving.Goal] = {"least": "least", "greatest": "greatest"}
    goal = goals.get(request.get("goal", str))
    with speaking(case.language):
        found = solving.solve(case, [name], goal, low, high, step, request.language)
    unit, value = case.number(name)[1].symbol.unit, None
    if found.sheet:
        value = as_typed_in_print(float(found.value.magnitude) * unit.factor, unit)
    request.tell(solution={"lines": found.message.split("\n"), "value": value})


def sweep(request: Request) -> None:
    def swept() -> Answer:
        case, name = _varied(request)
        is_slow = case.check.has_parts or case.check.is_costly
        points = _POINTS_IF_SLOW if is_slow else _POINTS
        results = [each for each in [request.get("result", str)] if each]
        span = f"{request.get('low', str)} .. {request.get('high', str)}"
        with speaking(case.language):
            return sweeping.sweep(case, {name: span}, results, points)

    _give(request, request.remembering(swept, "at", "low", "high", "result"))


def _varied(request: Request) -> tuple[Variation, str]:
    name = Places(request.case, request.check, request.program).name_at(request.get("at", list))
    return Variation(request.case, request.program), name


def _give(request: Request, answer: Answer) -> None:
    if request.get("ending", str):
        request.hand_over(answer.save)
    else:
        writer = screen.ScreenWriter(answer._finished.case.language)
        # Without the title block, which is the case's, and the line that refers to it.
        _, title, _, *rest = writer.blocks(answer._finished)
        request.tell(blocks=[title, *rest], titles=writer.titles())
