"""What the page can ask of a worker. Each job takes a request, and tells its answer as events."""

from collections.abc import Callable
from typing import Any

from calctrace.app.jobs import cases, drawings, sheets, studies, tables
from calctrace.app.jobs.request import Desk, Request, Tell
from calctrace.base.errors import InputError, cause_of, translated

__all__ = ["Desk", "answer"]

_JOBS: dict[str, Callable[[Request], None]] = {
    "gallery": cases.gallery,
    "form": cases.form,
    "example": cases.example,
    "open": cases.open_file,
    "save": cases.save,
    "verify": cases.audit,
    "sheet": sheets.sheet,
    "export": sheets.export,
    "comparison": sheets.comparison,
    "drawing": drawings.drawing,
    "thumbnail": drawings.thumbnail,
    "why": studies.why,
    "solve": studies.solve,
    "sweep": studies.sweep,
    "preview": tables.preview,
    "rank": tables.rank,
}


def answer(desk: Desk, asked: Any, tell: Tell) -> None:
    if not (isinstance(asked, dict) and (job := _JOBS.get(str(asked.get("job"))))):
        tell(faults=[{"text": "No such request.", "paths": []}])
        return
    request = Request(desk, asked, tell)
    try:
        if lacking := request.lacking():
            tell(lacks=lacking)
            return
        with request.confined():
            job(request)
    except (KeyboardInterrupt, BrokenPipeError):
        raise
    # A panic in a library written in Rust is no Exception.
    except BaseException as error:
        faults = error.faults if isinstance(error, InputError) else [cause_of(error)]
        is_english = getattr(error, "language", "en") == "en"
        said = [translated(each, request.language) if is_english else each for each in faults]
        tell(faults=request.placed(said))
    else:
        tell(done=True)
