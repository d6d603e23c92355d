"""The gallery and the forms, and how cases come in and go out."""

from calctrace.app import documents
from calctrace.app.examples import document_of, examples_of
from calctrace.app.forms import form_of, has_annexes
from calctrace.app.jobs.request import Request
from calctrace.app.saving import as_toml
from calctrace.base.errors import translated
from calctrace.study.verify import verify


def gallery(request: Request) -> None:
    showcase, language = request.showcase, request.language
    shelves = {each: list[object]() for each in showcase.shelves}
    titles = showcase.german_titles if language == "de" else {}
    for name, (check, file, title) in examples_of(showcase).items():
        shelves[showcase.shelf_of(check)].append(
            {
                "name": name,
                "title": titles.get(name, title) or check.title.plain(language),
                "subtitle": check.title.plain(language) if file else check.standard,
                "check": check.name,
                "hasAnnexes": has_annexes(check),
                "isFurther": bool(file),
                "isSlow": bool(file) and check.has_parts,
            }
        )
    request.tell(
        shelves=[{"title": key.plain(language), "cards": each} for key, each in shelves.items()],
        program={"name": request.program.name, "version": request.program.version},
        comparison=showcase.comparison,
    )


def form(request: Request) -> None:
    request.tell(form=form_of(request.check, request.showcase, request.language))


def example(request: Request) -> None:
    name, kept = request.get("example", str), request.desk.uploads
    request.tell(document=document_of(name, request.showcase, request.language, kept))


def open_file(request: Request) -> None:
    request.tell(document=documents.opened(request.file, request.program))


def save(request: Request) -> None:
    case, source = dict(request.case), request.get("source", str)
    # What a saved row says of its table would outlive any edit of the file.
    if not source:
        case.pop("table", None)
    text, moved = as_toml(case, source, request.program)
    request.tell(text=text, movedComments=moved)


def audit(request: Request) -> None:
    found = verify(request.file, request.program)
    lines = translated(str(found), request.language).split("\n")
    request.tell(audit={"agrees": bool(found), "differs": bool(found.differences), "lines": lines})
