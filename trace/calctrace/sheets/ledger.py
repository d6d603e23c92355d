"""Everything that one calculation has recorded, shared by all scopes of its sheet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from calctrace.base.citation import Citation
from calctrace.base.errors import InputError, SheetError, printable, suggestion
from calctrace.base.names import WATCH, Bindings
from calctrace.base.symbols import Symbol
from calctrace.base.text import Text
from calctrace.base.tracing import greatest
from calctrace.sheets.duties import Omission
from calctrace.sheets.steps import Entry, Given, Input, Remark, Result, Step, Value, Verification
from calctrace.sheets.whole import Whole

_UNUSED = Text(
    "The input {name} was given, but nothing on this sheet depends on it.",
    "Die Eingabe {name} ist angegeben, geht aber in keine Zeile dieser Berechnung ein.",
)
_TO_BE_CONFIRMED = Text(
    "{label} = {amount} is a default that is to be confirmed. Check it and give it as {name}.",
    "{label} = {amount} ist eine zu bestätigende Voreinstellung. Bitte prüfen und als {name} "
    "angeben.",
)
_UNDERCUTS = Text(
    "{label} = {amount} is given, which is less than the default of {usual}.",
    "{label} = {amount} ist eingegeben und kleiner als die Voreinstellung {usual}.",
)
_OVERRIDDEN = Text(
    "{label} is overridden with {amount}{computed}.{reason}",
    "{label} ist mit {amount} überschrieben{computed}.{reason}",
)
_COMPUTED = Text("; the computed value is {amount}", "; berechnet ist {amount}")
_REASON = Text(" Reason: {reason}", " Begründung: {reason}")

NEAR_ITS_LIMIT = 0.9

# An override is read once its symbol, and so its unit, is known.
Override = Callable[[Symbol], float]


class Jump(NamedTuple):
    text: Text
    citation: Citation
    only_if_worse: bool


def severity(passes: bool, is_proportion: bool, utilisation: float) -> tuple[bool, bool, float]:
    """Greatest for the verification that governs."""
    return not passes, not (passes and is_proportion), utilisation


def severity_of(made: Verification) -> tuple[bool, bool, float]:
    return severity(made.passes, made.is_proportion, made.utilisation)


@dataclass
class Ledger:
    overrides: Mapping[str, Override] = field(default_factory=dict)
    reasons: Mapping[str, str] = field(default_factory=dict)
    inputs: list[Input] = field(default_factory=list)
    # The inputs of parts that repeat an entry: each is the sum of these of its own, times a factor.
    repeated: dict[str, dict[str, int]] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    aliases: set[tuple[str, Value]] = field(default_factory=set)
    steps: list[Step] = field(default_factory=list)
    flow: list[Entry] = field(default_factory=list)
    applied: dict[str, Value] = field(default_factory=dict)
    warned: set[Text] = field(default_factory=set)
    # Within a chapter, verifications are gathered here and do not make the verdict.
    aside: list[Verification] | None = None
    omissions: list[Omission] = field(default_factory=list)
    # The standard's jumps that this case lies near, and the one that a second run crosses.
    jumps: dict[str, Jump] = field(default_factory=dict)
    crossed: str = ""
    # Warnings about the case as a whole, which stand on the first page only.
    notices: list[Remark] = field(default_factory=list)
    # What the sheet was made to find out, in plain words. It opens the first page.
    answer: Text | None = None
    # Inputs that look like slips of the pen, by key. They stand beside the verdict.
    slips: dict[str, Remark] = field(default_factory=dict)
    # The author's own verifications that fail. They make no verdict, but stand beside it.
    own_failures: list[Remark] = field(default_factory=list)
    # Notes on the value that a verification limits, which become warnings where it matters.
    cautions: list[tuple[Value, Remark]] = field(default_factory=list)
    # Of a check that has parts.
    whole: Whole | None = None
    watch: Bindings | None = field(default_factory=WATCH.get)

    def add(self, value: Value) -> None:
        if value.name in self.values:
            raise SheetError(f"{value.name} is defined twice")
        self.values[value.name] = value

    def close(self) -> None:
        """Refuses overrides that were never used, and drops defaults that never were."""
        if unused := [key for key in self.overrides if key not in self.applied]:
            raise InputError(*map(self._why_unused, unused))
        self.inputs = [each for each in self.inputs if each.used or each.origin == "given"]
        kept = set(self.inputs)
        self.values = {
            name: value
            for name, value in self.values.items()
            if isinstance(value, Result) or value in kept
        }

    def weigh_cautions(self) -> None:
        loaded = [each for each in self.verifications if not each.is_proportion]
        for step, remark in self.cautions:
            for ours in (each for each in loaded if each.step is step):
                used = ours.utilisation
                matters = used >= NEAR_ITS_LIMIT or all(used >= one.utilisation for one in loaded)
                if matters and remark.text not in self.warned:
                    self.warned.add(remark.text)
                    remark.is_warning = True

    @property
    def verifications(self) -> list[Verification]:
        return [step for step in self.steps if isinstance(step, Verification)]

    @property
    def governing(self) -> Verification | None:
        return max(self.verifications, key=severity_of, default=None)

    @property
    def severity(self) -> tuple[bool, bool, float] | None:
        """That of the governing one. A tape need not know which it is."""
        if not (found := [severity_of(each) for each in self.verifications]):
            return None
        grade = max(each[:2] for each in found)
        return *grade, greatest(each[2] for each in found if each[:2] == grade)

    @property
    def verdict(self) -> Literal["pass", "fail", "none"]:
        if (governing := self.governing) is None:
            return "none"
        return "pass" if governing.passes else "fail"

    @property
    def not_made(self) -> list[Remark]:
        """A sheet without a verdict claims nothing, and so misses nothing."""
        missed = [each for each in self.omissions if each.is_needed and self.verifications]
        return [Remark(each.warning, each.duty.citation, True) for each in missed]

    @property
    def beside_verdict(self) -> list[Remark]:
        return [*self.own_failures, *self.slips.values(), *self.not_made]

    @property
    def warnings(self) -> list[Remark]:
        return [*self.beside_verdict, *self.other_warnings]

    @property
    def other_warnings(self) -> list[Remark]:
        remarks = [Remark(self._override(each), None, True) for each in self.applied.values()]
        remarks += self.notices
        remarks += (each for each in self.flow if isinstance(each, Remark) and each.is_warning)
        unused = {each.name for each in self.inputs if not each.used}
        for each in self.inputs:
            if not each.used:
                if unused.isdisjoint(self.repeated.get(each.name, ())):
                    remarks.append(Remark(_UNUSED(name=each.name), None, True))
            elif each.origin == "to be confirmed" and isinstance(each, Given):
                text = _TO_BE_CONFIRMED(label=each.label, amount=each.amount, name=each.name)
                remarks.append(Remark(text, each.citation, True))
            elif isinstance(each, Given) and each.least and each.value < each.least.value:
                text = _UNDERCUTS(label=each.label, amount=each.amount, usual=each.least.amount)
                remarks.append(Remark(text, None, True))
        # A whole repeats those of its parts, which may be its own too.
        return list({each.text: each for each in remarks}.values()) if self.whole else remarks

    def _override(self, value: Value) -> Text:
        reason = self.reasons.get(value.name)
        computed = value.as_computed().amount if isinstance(value, Result) else None
        return _OVERRIDDEN(
            label=value.label,
            amount=value.amount,
            computed=_COMPUTED(amount=computed) if computed else "",
            reason=_REASON(reason=reason) if reason else "",
        )

    def _why_unused(self, key: str) -> str:
        if any(each.name == key for each in self.inputs):
            return f"override.{key}: this is an input, not a computed value. Give it under [input]."
        computed = [name for name, value in self.values.items() if isinstance(value, Result)]
        hint = suggestion(key, computed)
        return f"override.{printable(key)}: never used, as this case computes no such value. {hint}"
