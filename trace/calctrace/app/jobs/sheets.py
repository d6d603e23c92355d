"""A case's sheet: on the screen, and as a file."""

from itertools import islice
from pathlib import Path

from calctrace.app import screen
from calctrace.app.jobs import tables
from calctrace.app.jobs.request import Request
from calctrace.app.places import Places
from calctrace.exports.content import front
from calctrace.exports.finished import Finished
from calctrace.exports.report import Report
from calctrace.inputs.case import read_case
from calctrace.sheets.steps import Summary

# The browser shows the blocks in sight while the later ones are written.
_BLOCKS_AT_ONCE = 12


def meant(request: Request) -> Finished:
    """The case's own, that of one of its parts, or that of a row of a table."""
    if row := request.get("row", int):
        return tables.batch_of(request).sheet(row)._finished
    part = request.get("part", str)
    return request.whole().part(part) if part else request.whole()


def sheet(request: Request) -> None:
    if request.get("readsOnly", bool):
        read_case(request.case, request.program, Path())
        request.tell(isReadable=True)
        return
    found = meant(request)
    places, language = Places(request.case, request.check, request.program), found.case.language
    slips = [
        {"text": each.text.plain(language), "paths": places.named(key)}
        for key, each in found.ledger.slips.items()
    ]
    request.tell(overview=screen.overview(found), slips=slips)
    writer, figures = screen.ScreenWriter(language), screen.figures(found.ledger)
    request.tell(figure=writer.drawing(figures[0]) if figures else None)
    blocks = writer.blocks(found)
    while some := list(islice(blocks, _BLOCKS_AT_ONCE)):
        request.tell(blocks=some)
    request.tell(isWritten=True)
    request.tell(titles=writer.titles())


def export(request: Request) -> None:
    request.hand_over(Report(meant(request)).save)


def comparison(request: Request) -> None:
    found = request.whole()
    writer, ledger = screen.ScreenWriter(found.case.language), found.ledger
    request.tell(
        answer=writer.say(ledger.answer) if ledger.answer else "",
        figures=[*map(writer.drawing, screen.figures(ledger))],
        tables=[
            front.side_by_side(each, writer) for each in ledger.flow if isinstance(each, Summary)
        ],
        warnings=screen.overview(found)["warnings"],
    )
