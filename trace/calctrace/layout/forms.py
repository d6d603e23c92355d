"""How fully each step stands on a short sheet."""

from collections.abc import Sequence

from calctrace.layout.examples import (
    decisive_steps,
    examples,
    formula_of,
    governing_chain,
    variants,
)
from calctrace.layout.geometry import left_to_drawings
from calctrace.layout.sections import Section, chapters_of, rests_on, uses
from calctrace.maths.precision import digits_in_place
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import Derived, Entry, Result, Value, Verification


class Forms:
    """A step is worked in a line of its own, shows its formula in running text, or cites it."""

    def __init__(
        self,
        sections: Sequence[Section],
        ledger: Ledger,
        main_results: Sequence[Value],
        in_front: Sequence[Value],
    ) -> None:
        entries = [entry for each in sections for entry in each.entries]
        steps = [each for each in entries if isinstance(each, Result)]
        self.left_out = left_to_drawings(entries, in_front)
        self.steps = [each for each in steps if each not in self.left_out]
        verifications = [each for each in entries if isinstance(each, Verification)]
        governing = governing_chain(verifications)
        self.examples = examples(steps, governing, decisive_steps(verifications))
        chosen = set(self.examples.values())
        stated = (each for each in steps if each in chosen)
        # By these the other uses of a formula cite it.
        self.numbers = {formula_of(each): number for number, each in enumerate(stated, 1)}
        needed = {each for each in _intermediates(governing) if uses(each)[1:]} | set(in_front)
        needed |= {
            each for each in chosen if isinstance(each, Derived) and each.equation.is_central
        }
        self.worked = {each for each in chosen if each.citation.is_printed or each in needed}
        self.for_information = _for_information(sections, ledger)
        self.worked -= {each for each in chosen if each in self.for_information and _is_minor(each)}
        self.worked |= {each for each in steps if each.overridden or each in main_results}
        self.worked |= {each.step for each in verifications}
        self.variants = variants(steps, self.examples) - self.worked
        self.digits = digits_in_place(steps)
        self.is_abridged = len(self.worked) < len(steps)

    def is_example(self, step: Result) -> bool:
        return self.examples.get(formula_of(step)) is step

    def shows_formula(self, step: Result) -> bool:
        return step in self.worked or step in self.variants or self.is_example(step)


def _intermediates(chain: set[Value]) -> set[Value]:
    """What the standard's own formulas use on the way to the verdict."""
    printed = (each for each in chain if isinstance(each, Result) and each.citation.is_printed)
    return {each for step in printed for each in uses(step)}


def _for_information(sections: Sequence[Section], ledger: Ledger) -> set[Entry]:
    """The chapters on which no verification rests, on a sheet that has one."""
    needed = rests_on(each.step for each in ledger.verifications)
    found: set[Entry] = set()
    for chapter in chapters_of(sections) if needed else ():
        entries = [entry for each in chapter for entry in each.entries]
        steps = [each for each in entries if isinstance(each, Result | Verification)]
        if steps and not any(each in needed or isinstance(each, Verification) for each in steps):
            found.update(entries)
    return found


def _is_minor(step: Result) -> bool:
    """An author's own line has no clause."""
    return isinstance(step, Derived) and bool(step.citation.clause) and not step.citation.number
