"""A sheet as the page shows it: an overview as data, and then its blocks."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from calctrace.app import markup
from calctrace.app.forms import has_annexes
from calctrace.base.text import Language
from calctrace.base.units import NUMBER
from calctrace.exports import phrases
from calctrace.exports.content import front
from calctrace.exports.content.compose import composing
from calctrace.exports.finished import Finished, letters
from calctrace.exports.html import HtmlWriter
from calctrace.exports.html_links import ExplainedLines
from calctrace.maths.precision import utilisation_numeral
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import Figure, Value, Verification, in_words


class _Untitled(ExplainedLines):
    def _title(self, value: Value) -> str:
        return ""


class ScreenWriter(HtmlWriter):
    """For speed, it has no folded steps, and tells the symbols' `titles` after the sheet."""

    can_fold = False

    def __init__(self, language: Language) -> None:
        self._all_lines: list[ExplainedLines] = []
        self.drawn: Callable[[Callable[[Language], str]], str] = cache(lambda draw: draw(language))
        super().__init__(language)

    def _new_lines(self, language: Language, anchor_prefix: str) -> ExplainedLines:
        self._all_lines.append(lines := _Untitled(language, anchor_prefix))
        return lines

    def figure(self, draw: Callable[[Language], str], caption: str) -> str:
        return super().figure(lambda _: self.drawn(draw), caption)

    def drawing(self, entry: Figure) -> dict[str, str]:
        """Beside the sheet, where it is then not drawn again."""
        caption = markup.phrase(entry.caption, self.language)
        return {"svg": self.drawn(entry.draw), "caption": caption}

    def blocks(self, sheet: Finished) -> Iterator[str]:
        return filter(None, composing(sheet, self))

    def titles(self) -> dict[str, str]:
        return {
            lines.scope + name: lines.explanation(each)
            for lines in self._all_lines
            for name, each in lines.values.items()
        }


def figures(ledger: Ledger) -> list[Figure]:
    """Those that lead come first."""
    every = [each for each in ledger.flow if isinstance(each, Figure)]
    return sorted(every, key=lambda each: not each.leads)


def overview(sheet: Finished) -> dict[str, Any]:
    ledger, language = sheet.ledger, sheet.case.language
    writer, governing = ScreenWriter(language), ledger.governing
    parts = ledger.whole.parts if ledger.whole else []
    shown = [each.name for each in parts if each.is_shown]
    is_qualified = bool(ledger.beside_verdict or ledger.applied)
    return {
        "title": sheet.title,
        "verdict": ledger.verdict,
        "annex": sheet.case.annex.title.plain(language) * has_annexes(sheet.case.check),
        "isQualified": is_qualified,
        "line": front.verdict_line(sheet, writer),
        "answer": markup.phrase(ledger.answer, language) if ledger.answer else "",
        "verifications": [
            _verification(each, language) | {"governs": each is governing}
            for each in ledger.verifications
        ],
        "footnote": phrases.NO_LOAD.plain(language)
        * any(each.is_proportion for each in ledger.verifications),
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
