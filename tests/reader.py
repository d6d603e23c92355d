"""Reads a sheet as a checking engineer would: only what is printed, with a pocket calculator."""

import copy
import re

import scratch
from calctrace.exports.content.compose import compose
from calctrace.exports.report import Report
from calctrace.exports.text import TextWriter
from calctrace.maths.lines import Lines
from calctrace.maths.plain import Plain

_NUMBER = re.compile(r"(−?)⟦([^⟧]*)⟧")
_PLACE = re.compile(r"⟪([^⟫]*)⟫")
_OPERAND = re.compile(r"‹([^|›]*)\|([^›]*)›")
_NAME = re.compile(r"(?<![\w.])[^\W\d][\w.]*")
_POWERS = str.maketrans({"²": "**2", "³": "**3", "⁴": "**4", "⁶": "**6", "·": "*"})
_UNITS = {"cm": 10.0, "rad": 1.0, "kp": 10.0}


def _factor(unit):
    return scratch.calculate(unit.replace("°", "deg").translate(_POWERS), **_UNITS) if unit else 1


class _Marked(Plain):
    """Sets numbers and operands apart, so that they can be found again."""

    def number(self, mantissa, exponent):
        return f"⟦{mantissa}e{exponent}⟧"

    def with_unit(self, number, unit):
        return f"{number[:-1]}*{_factor(unit.pretty)}⟧"

    def symbol(self, label, step=""):
        return f"‹{step}|{label}›"


class Reading(TextWriter):
    """`places` has what is printed for each step, and `lines` every block with a formula."""

    def __init__(self, sheet):
        super().__init__("en")
        self.lines = Lines(_Marked("en"))
        self.places, self.worked, self.twice = {}, {}, []
        # An entry with a count prints its first part and the spacing.
        self._repeated = sheet._finished.ledger.repeated
        self.steps = {each["name"]: each for each in sheet.record()["steps"]}
        # The sheets that follow it in one document have readings of their own.
        self._further = [Reading(Report(each)) for each in sheet._finished.appended.values()]
        alone = copy.copy(sheet._finished)
        vars(alone)["appended"] = {}
        self.text_of_sheet = " ".join(" ".join(compose(alone, self)).split())

    def anchored(self, name, markup):
        self._place(name, _PLACE.sub("", markup))
        return f"⟪{name}⟫{markup}"

    def calculation(self, block):
        shown = " ".join((*block.before, block.left, *block.rows, *block.after))
        if block.anchor:
            self._place(block.anchor, shown)
            self.worked[block.anchor] = block
        return shown

    def table(self, grid):
        """A bare number takes the unit in its column's head."""
        for row in grid.rows:
            for head, cell in zip(grid.head, row, strict=True):
                unit = [*head.split("\n"), ""][1].partition("[")[0].strip()
                for name in _PLACE.findall(cell) if "\n" in head and "*" not in cell else ():
                    self.places[name] = self.places[name].replace("⟧", f"*{_factor(unit)}⟧")
        return " ".join(cell for row in grid.rows for cell in row)

    def _place(self, name, shown):
        self.twice += [name] * (name in self.places)
        self.places[name] = shown

    def operands(self, shown=None):
        """The name and the printed symbol of each."""
        return [each for each in _OPERAND.findall(shown or self.text_of_sheet) if each[0]]

    def symbols(self):
        return {label for _, label in _OPERAND.findall(self.text_of_sheet)}

    def number(self, name):
        """As printed. Geometry that is left to the drawing is worked out from what is."""
        step = self.steps[name]
        if name not in self.places:
            assert step["reference"] == "Geometry", f"{name} is not on the sheet"
            return self.recomputed(name)
        if terms := self._repeated.get(name):
            return sum(times * self.number(each) for each, times in terms.items())
        if model := re.search(r"the same as \S*?(\d+|[IVX]+)\)?$", self.places[name]):
            return self.number(re.sub(r"(.*_)(?:\d+|[IVX]+)\.", rf"\g<1>{model[1]}.", name))
        printed = [
            scratch.calculate(digits) * (-1 if sign else 1)
            for sign, digits in _NUMBER.findall(self.places[name])
        ]
        return min(printed, key=lambda each: abs(each - step["value"]))

    def recomputed(self, name):
        step = self.steps[name]
        return scratch.calculate(
            _NAME.sub(
                lambda word: f"({self.number(word[0])!r})" if word[0] in step["uses"] else word[0],
                step["formula"],
            )
        )

    def faults(self):
        yield from (fault for each in self._further for fault in each.faults())
        yield from (f"{name} stands twice" for name in self.twice)
        for name in dict(self.operands()).keys() - self.places.keys():
            yield f"{name} is used, but stands nowhere"
        for name, step in self.steps.items():
            if step["kind"] == "equation" and name in self.places:
                printed, again = self.number(name), self.recomputed(name)
                # Equal numbers cancel, as far as they are printed.
                noise = 1e-6 * max([1, *(abs(self.number(each)) for each in step["uses"])])
                if abs(again - printed) > (0.005 * abs(printed) or noise):
                    yield f"{name} prints {printed}, but its printed operands give {again}"
        for name, shown in self.places.items():
            labels = dict(self.operands(shown or " "))
            if len(set(labels.values())) < len(labels):
                yield f"{name} has two operands that look alike: {labels}"
