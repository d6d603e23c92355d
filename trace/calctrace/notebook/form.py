"""A form for a case, with a sheet that follows it."""

import math
from collections.abc import Mapping
from html import escape
from typing import Any

import ipywidgets as widgets

from calctrace.base.errors import InputError
from calctrace.base.text import Text
from calctrace.exports.finished import Finished
from calctrace.exports.html import untitled
from calctrace.exports.report import Report
from calctrace.inputs.typed import as_typed_in_print
from calctrace.sheets.check import Choice, Number
from calctrace.sheets.steps import Given
from calctrace.study.variation import Variation

_LEAST_STEPS = 20
_GRID = {"grid_template_columns": "repeat(auto-fill, minmax(22rem, 1fr))"}
_ONLY_LIVE = Text(
    "<p><i>In Jupyter this is a form. With its first values it gives:</i></p>",
    "<p><i>In Jupyter ist dies ein Formular. Mit seinen Anfangswerten ergibt es:</i></p>",
)


class Form(widgets.VBox):  # type: ignore[misc]
    """`sheet` is what the form shows now, or None while its input is refused."""

    def __init__(self, case: Variation, start: Finished, sliders: Mapping[str, object]) -> None:
        self._case, self._start = case, start
        self.sheet: Report | None = None
        ranges = {case.number(name)[0]: each for name, each in sliders.items()}
        given = {each.name: each for each in start.ledger.inputs}
        self.fields = {
            name: self._slider(name, ranges[name], given.get(name))
            if name in ranges
            else self._field(name, given.get(name))
            for name in dict.fromkeys([*ranges, *case.places])
        }
        first = ranges or [
            name for name, each in self.fields.items() if each.value not in ("", None)
        ]
        rows = {name: self._row(name) for name in self.fields}
        annexes = [each.name for each in case.check.annexes]
        self._annex = widgets.Dropdown(
            options=annexes, value=start.case.annex.name, description="annex"
        )
        main = [rows.pop(name) for name in first]
        rest = [*rows.values(), *[self._annex] * (len(annexes) > 1)]
        more = widgets.Accordion([widgets.GridBox(rest, layout=_GRID)], titles=["More inputs"])
        self._outcome = widgets.HTML()
        self._page = widgets.HTML(layout={"max_height": "44rem", "overflow": "auto"})
        super().__init__(
            [widgets.GridBox(main, layout=_GRID), *[more] * bool(rest), self._outcome, self._page]
        )
        for each in (*self.fields.values(), self._annex):
            each.observe(self._update, "value")
        self._update()

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        still = Report(self._start).summary()._repr_html_()
        return {
            **super()._repr_mimebundle_(**options),
            "text/html": _ONLY_LIVE.plain(self._case.language) + still,
            "text/plain": "<form>",
        }

    def _update(self, _: object = None) -> None:
        self.sheet = None
        try:
            changes = {name: self._typed(name, each) for name, each in self.fields.items()}
            finished = self._case.under(self._annex.value).run(changes)
        except InputError as error:
            faults = "<br>".join(map(escape, error.faults))
            self._outcome.value, self._page.value = f"<strong>{faults}</strong>", ""
        else:
            self.sheet = Report(finished)
            self._outcome.value, self._page.value = "", untitled(finished)

    def _typed(self, name: str, field: Any) -> object:
        if isinstance(field, widgets.FloatSlider):
            unit = self._case.number(name)[1].symbol.unit
            return as_typed_in_print(field.value * unit.factor, unit)
        return field.value.strip() or None if isinstance(field, widgets.Text) else field.value

    def _field(self, name: str, given: Any) -> Any:
        declared, is_given = self._case.places[name].field, given and given.origin == "given"
        if isinstance(declared, Choice) and not declared.catalogue:
            language = self._case.language
            options = [(words.plain(language), key) for key, words in declared.options.items()]
            return widgets.Dropdown(
                options=[("–", None), *options], value=given.value if is_given else None
            )
        shown = given.value if given else ""
        if isinstance(given, Given):
            shown = given.typed or as_typed_in_print(given.value, given.symbol.unit)
        text = str(shown)
        if isinstance(shown, float):
            # Three decimals could be grouped digits.
            text = text.removesuffix(".0") + "0" * (text[-4:-3] == ".")
        return widgets.Text(
            text if is_given else "", placeholder="" if is_given else text, continuous_update=False
        )

    def _slider(self, name: str, span: object, given: Any) -> Any:
        factor = self._case.number(name)[1].symbol.unit.factor
        if not isinstance(span, str) or span.count("..") != 1:
            raise InputError(f'{name}: expected a range such as "8 mm .. 20 mm".')
        ends = [self._case.read(name, each.strip(), "range") / factor for each in span.split("..")]
        value = given.value / factor if given else ends[0]
        low, high = min(*ends, value), max(*ends, value)
        step = 10.0 ** math.floor(math.log10((high - low or 1) / _LEAST_STEPS))
        return widgets.FloatSlider(
            value, min=low, max=high, step=step, readout_format=".4g", continuous_update=False
        )

    def _row(self, name: str) -> Any:
        declared, field = self._case.places[name].field, self.fields[name]
        meaning = declared.meaning.plain(self._case.language)
        words = escape(name)
        if isinstance(field, widgets.FloatSlider) and isinstance(declared, Number):
            words += f" [{declared.symbol.unit.pretty}]".removesuffix(" []")
        field.layout.width, field.tooltip = "12.5rem", meaning
        label = f'<span title="{escape(meaning)}">{words}</span>'
        return widgets.HBox([widgets.HTML(label, layout={"min_width": "8.5rem"}), field])
