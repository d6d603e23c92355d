"""The end of a sheet: the verifications left out, the program's readings and the symbols."""

from collections import defaultdict
from collections.abc import Iterator

from calctrace.base.citation import Citation
from calctrace.base.symbols import Symbol
from calctrace.base.text import Text
from calctrace.exports import phrases
from calctrace.exports.writer import Writer
from calctrace.layout.forms import Forms
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import Decision, Entry, Heading, Listing


def omissions(ledger: Ledger, writer: Writer) -> list[Entry]:
    rows = [
        (
            phrases.CITED(title=each.title, reference=writer.cited(each.duty.citation)),
            phrases.NOT_MADE if each.is_needed else phrases.NOT_NEEDED,
            (each.reason, each.instead) if isinstance(each.reason, Decision) else each.why,
        )
        for each in ledger.omissions
    ]
    head = phrases.VERIFICATION, phrases.STATE, phrases.REASON
    return [Heading(phrases.OMISSIONS, 1), Listing(None, "wlw", head, rows)] if rows else []


def key(forms: Forms, writer: Writer) -> Iterator[str]:
    for title, items in (
        (phrases.READINGS, list(_readings(forms, writer))),
        (phrases.SYMBOLS, list(_symbols(forms, writer))),
    ):
        if items:
            yield _listed(title, items, writer)


def _listed(title: Text, items: list[str], writer: Writer) -> str:
    lead = writer.strong(writer.say(title) + writer.text(": "))
    return writer.paragraph(lead + writer.text("; ").join(items) + writer.text("."), "small")


def _readings(forms: Forms, writer: Writer) -> Iterator[str]:
    """By clause, with the numbers of their formulas."""
    by_clause: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for formula, number in forms.numbers.items():
        if (citation := (step := forms.examples[formula]).citation).interpreted:
            link = writer.linked(step.name, writer.text(str(number)))
            by_clause[citation.standard][citation.clause].append(link)
    for standard, clauses in by_clause.items():
        for place, (clause, links) in enumerate(sorted(clauses.items())):
            where = writer.say(Citation(standard * (not place), clause).text)
            yield where + writer.text("\u00a0[") + writer.text(", ").join(links) + writer.text("]")


def _symbols(forms: Forms, writer: Writer) -> Iterator[str]:
    """Those that no worked line explains."""

    def entry(symbol: Symbol) -> tuple[str, str]:
        return str(symbol.label), symbol.meaning.plain(writer.language)

    explained = {entry(each.symbol) for each in forms.worked}
    left = {entry(each.symbol): each.symbol for each in forms.steps}
    for words in sorted(left.keys() - explained, key=lambda each: (each[0].lower(), each)):
        label = writer.maths(writer.lines.symbol(left[words].label))
        yield label + writer.text("\u00a0") + writer.say(left[words].meaning)
