"""C.5: the imperfections' amplitudes and shapes, and their combinations."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

import numpy as np

from calctrace.base import Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.annex_c import imperfections as table_c_2
from platetrace.numerics.calculix import analyses, imperfections
from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.ritz.bases import Array
from platetrace.procedures.nonlinear import stress_free
from platetrace.procedures.nonlinear.linear_buckling import Buckling
from platetrace.procedures.nonlinear.model import Model
from platetrace.procedures.nonlinear.symbols import EN
from platetrace.sections.stiffeners import Stiffener

TWIST = EN.equation("Table C.2", "phi_0 = 1/50")
ACCOMPANYING = table_c_2.ACCOMPANYING.evaluate(e_0=1)
NAMES = {
    "bow": Text("Bow", "Vorkrümmung"),
    "buckle": Text("Buckles", "Vorbeulen"),
    "twist": Text("Twist", "Verdrehung"),
}

_HEADING = Text("Imperfections", "Imperfektionen")
_FIELDS, _FIELD = Text("Buckles of the plates", "Vorbeulen der Bleche"), Text("Plate", "Blech")
_BOW = Text(
    "The stiffeners bow to the same side, with the plate straight between them. Half-waves along "
    "the panel, as in its global mode: {count}. A positive bow is towards the stiffeners.",
    "Die Steifen sind zur selben Seite gekrümmt, das Blech dazwischen ist gerade. Halbwellen in "
    "Längsrichtung, wie in der Gesamtbeulform: {count}. Positiv ist die Richtung zu den Steifen.",
)
_BUCKLES = Text(
    "Each plate has one half-wave across, and neighbours buckle to opposite sides. A positive sign "
    "puts the buckle nearest to x = y = 0 on the stiffeners' side. Half-waves along the plates, in "
    "their order: {counts}.",
    "Jedes Blech hat quer eine Halbwelle, Nachbarn beulen zu entgegengesetzten Seiten. Bei "
    "positivem Vorzeichen liegt die Beule bei x = y = 0 auf der Seite der Steifen. Halbwellen "
    "längs der Bleche, der Reihe nach: {counts}.",
)
_TWISTS = Text(
    "Each open stiffener turns about its foot, in one half-wave. A positive sign moves its tip "
    "along y.",
    "Jede offene Steife ist um ihren Fuß verdreht, in einer Halbwelle. Bei positivem Vorzeichen "
    "weicht ihr freier Rand in Richtung y aus.",
)
_MODE = Text(
    "The first mode is tried too, in place of the shape “{name}” and with the amplitude {label}.",
    "Auch die erste Eigenform wird untersucht, statt des Ansatzes „{name}“ und mit der Amplitude "
    "{label}.",
)
_COUNTED_TWICE = Text(
    "The amplitudes of Table C.2 stand for residual stresses too. They are kept beside the real "
    "ones.",
    "Die Amplituden der Tabelle C.2 enthalten bereits Eigenspannungen. Sie bleiben neben den "
    "angesetzten erhalten.",
)
Variant = Literal["", "shorter", "mode", "waves"]
VARIANTS: dict[Variant, Text] = {
    "": Text("–", "–"),
    "shorter": Text("shorter waves", "kürzere Wellen"),
    "mode": Text("first mode", "erste Eigenform"),
    "waves": Text("measured bow in the mode's waves", "Messwert in den Wellen der Eigenform"),
}


class Combination(NamedTuple):
    """`side` is the sign of the measured bows. `factors` are on each of the shapes."""

    side: int
    factors: tuple[float, ...]
    variant: Variant = ""


class Shapes:
    """Those that apply to this panel, on any of its meshes."""

    def __init__(
        self, sheet: Sheet, stiffeners: list[Stiffener], model: Model, buckling: Buckling
    ) -> None:
        self._model, self._half_waves = model, buckling.half_waves
        self.drawn: dict[str, Callable[[Mesh], Array]] = {}
        self._instead: dict[Variant, dict[str, Callable[[Mesh], Array]]] = {"shorter": {}}
        self.uses: list[Value] = []
        is_measured = [each.sheet.has_own("w_B") for each in stiffeners]
        sheet.heading(_HEADING)
        if stiffeners:
            self._bow(sheet, is_measured, buckling.half_waves)
        buckles = self._buckles(sheet)
        if any(each.is_open for each in model.section.ribs):
            angle = self._amplitude(sheet.derive(TWIST))
            self.drawn["twist"] = lambda mesh: imperfections.twist(mesh, model.load, angle)
            self._instead["shorter"]["twist"] = lambda mesh: imperfections.twist(
                mesh, model.load, angle, True
            )
            sheet.note(_TWISTS)
        if sheet.option("imperfections") == "eigenmode" or model.load.tau:
            self._mode(sheet, buckling, buckles)
        if model.coarse.panel.residual:
            sheet.note(_COUNTED_TWICE)
        self.measured = (
            stress_free.measured_bows(sheet, stiffeners, model) if any(is_measured) else {}
        )
        self.uses += [each for bows in self.measured.values() for each in bows.values()]

    def combinations(self) -> Iterator[Combination]:
        """Each shape leads once, and all point to one side and then to the other."""
        for leading in (*["measured"] * bool(self.measured), *self.drawn):
            for side in self.measured or (1, -1):
                yield Combination(
                    side,
                    tuple(side * (1.0 if each == leading else ACCOMPANYING) for each in self.drawn),
                )

    def variations(self, worst: Combination) -> Iterator[Combination]:
        """With one shape turned round at a time, and with each other kind of shape."""
        for place in range(0 if self.measured else 1, len(worst.factors)):
            yield _reversed(worst, place)
        mesh, shorter = self._model.coarse, worst._replace(variant="shorter")
        if not np.array_equal(self.offsets(mesh, shorter), self.offsets(mesh, worst)):
            yield shorter
        for name in self._instead.get("mode", ()):
            yield (mode := worst._replace(variant="mode"))
            yield _reversed(mode, list(self.drawn).index(name))
        if self.measured and self._half_waves > 1:
            yield worst._replace(variant="waves")

    def offsets(self, mesh: Mesh, combination: Combination) -> Array:
        side, factors, variant = combination
        bows = self.measured.get(side, {})
        amplitudes = [
            side * float(bows[place].value) if place in bows else 0.0
            for place in range(len(mesh.panel.ribs))
        ]
        total = imperfections.bow(mesh, amplitudes, self._half_waves if variant == "waves" else 1)
        shapes = self.drawn | self._instead.get(variant, {})
        for shape, factor in zip(shapes.values(), factors, strict=True):
            total += factor * shape(mesh)
        return total

    def _amplitude(self, value: Value) -> float:
        self.uses.append(value)
        return float(value.value)

    def _bow(self, sheet: Sheet, is_measured: list[bool], half_waves: int) -> None:
        size = self._amplitude(sheet.derive(table_c_2.STIFFENER))
        # A measured bow takes the place of one of the same shape.
        amplitudes = [0.0 if each and half_waves == 1 else size for each in is_measured]
        if any(amplitudes):
            self.drawn["bow"] = lambda mesh: imperfections.bow(mesh, amplitudes, half_waves)
            sheet.note(_BOW(count=half_waves))

    def _buckles(self, sheet: Sheet) -> list[Value]:
        load, panel, fields = self._model.load, self._model.coarse.panel, self._model.section.fields
        values: list[Value] = []
        if len(fields) == 1:
            values.append(sheet.derive(table_c_2.PANEL))
        else:
            with table(sheet, _FIELDS, _FIELD, "e_0_panel") as rows:
                values += (
                    rows.add(each.sheet).derive(table_c_2.PANEL, b=each.width) for each in fields
                )
        amplitudes = {
            each.wall: self._amplitude(value) for each, value in zip(fields, values, strict=True)
        }
        self.drawn["buckle"] = lambda mesh: imperfections.buckles(mesh, load, amplitudes)
        self._instead["shorter"]["buckle"] = lambda mesh: imperfections.buckles(
            mesh, load, amplitudes, True
        )
        counts = (imperfections.half_waves_of(panel, load, each.wall) for each in fields)
        sheet.note(_BUCKLES(counts="; ".join(map(str, counts))))
        return values

    def _mode(self, sheet: Sheet, buckling: Buckling, buckles: list[Value]) -> None:
        model, first, is_global = self._model, buckling.first, buckling.is_global
        y = model.coarse.nodes[np.argmax(abs(first.shape[:, 2])), 1]
        inside = [each.wall.start[0] <= y <= each.wall.end[0] for each in model.section.fields]
        amplitude = sheet.step("e_0_stiffener") if is_global else buckles[int(np.argmax(inside))]
        name = "bow" if is_global else "buckle"

        def shape(mesh: Mesh) -> Array:
            mode = first
            if mesh is not model.coarse:
                mode = analyses.modes(
                    model.solver, "buckling-fine", mesh, model.load, buckling.scale
                )[0]
            return imperfections.of_mode(mesh, mode.shape, float(amplitude.value))

        # Where every stiffener is measured there is no such bow, and the mode would count it twice.
        if name not in self.drawn:
            return
        self._instead["mode"] = {name: shape}
        sheet.note(_MODE(name=NAMES[name], label=amplitude.label), EN.cite("C.5(2), Note 1"))


def _reversed(combination: Combination, place: int) -> Combination:
    factors = list(combination.factors)
    factors[place] *= -1
    return combination._replace(factors=tuple(factors))
