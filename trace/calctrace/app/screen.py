"""A sheet as the page shows it: an overview as data, and then its blocks."""

from collections.abc import Iterator
from typing import Any

from calctrace.app import markup
from calctrace.base.text import Language
from calctrace.base.units import NUMBER
from calctrace.exports import phrases
from calctrace.exports.content import front
from calctrace.exports.content.compose import composing
from calctrace.exports.finished import Finished, letters
from calctrace.exports.html import HtmlWriter
from calctrace.maths.precision import utilisation_numeral
from calctrace.sheets.steps import Figure, Verification, in_words


class ScreenWriter(HtmlWriter):
    """Without the folded steps, which take as long to write as all the rest."""

    can_fold = False


def blocks(sheet: Finished) -> Iterator[str]:
    return filter(None, composing(sheet, ScreenWriter(sheet.case.language)))


def overview(sheet: Finished) -> dict[str, Any]:
    ledger, language = sheet.ledger, sheet.case.language
    writer, governing = ScreenWriter(language), ledger.governing
    parts = ledger.whole.parts if ledger.whole else []
    shown = [each.name for each in parts if each.is_shown]
    is_qualified = bool(ledger.beside_verdict or ledger.applied)
    return {
        "title": sheet.title,
        "verdict": ledger.verdict,
        "isQualified": is_qualified,
        "line": front.verdict_line(sheet, writer),
        "answer": markup.phrase(ledger.answer, language) if ledger.answer else "",
        "verifications": [
            _verification(each, language) | {"governs": each is governing}
            for each in ledger.verifications
        ],
        "results": [
            {
                "name": each.name,
                "meaning": markup.phrase(each.symbol.meaning, language),
                "symbol": markup.symbol(each.label, language),
                "amount": each.amount.plain(language),
            }
            for each in sheet.main_results
        ],
        "warnings": [
            {
                "words": markup.phrase(each.text, language),
                "source": each.citation.text.plain(language) if each.citation else "",
                "qualifies": place < len(ledger.beside_verdict),
            }
            for place, each in enumerate(ledger.warnings)
        ],
        "parts": [
            {
                "name": each.name,
                "title": each.called.plain(language),
                "amount": amount_of(each.utilisation, language),
                "passes": each.passes,
            }
            for each in parts
        ],
        "letters": dict(zip(letters(), shown, strict=False)),
    }


def amount_of(utilisation: float, language: Language) -> str:
    return in_words(utilisation_numeral(utilisation), NUMBER).plain(language)


def figure(entry: Figure, language: Language) -> dict[str, str]:
    return {"svg": entry.draw(language), "caption": markup.phrase(entry.caption, language)}


def _verification(made: Verification, language: Language) -> dict[str, Any]:
    title = phrases.PROPORTION(title=made.title) if made.is_proportion else made.title
    return {
        "name": made.step.name,
        "title": markup.phrase(title, language),
        "source": made.step.citation.text.plain(language),
        "share": min(max(made.utilisation, 0), 1),
        "amount": amount_of(made.utilisation, language),
        "passes": made.passes,
    }
