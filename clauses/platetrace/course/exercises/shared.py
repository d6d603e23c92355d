"""The hints, choices and symbols that tasks of several lessons have in common."""

from collections.abc import Callable

from calctrace.base import ANY, LENGTH, NUMBER, Symbol, Text
from platetrace.course.exercises.calculations import OWN
from platetrace.course.exercises.numbers import Numbers

SIGMA_E = Text(
    "It grows with the square of thickness over width; the length is not in it. Did you keep "
    "1 − $ν$²?",
    "Sie wächst mit dem Quadrat von Dicke durch Breite; die Länge geht nicht ein. Steht 1 − $ν$² "
    "im Nenner?",
)
K_SIGMA = Text(
    "The range in which $ψ$ lies picks the formula. Mind its sign.",
    "Der Bereich, in dem $ψ$ liegt, bestimmt die Formel. Achten Sie auf das Vorzeichen.",
)
K_TAU = Text(
    "The panel is longer than it is deep. The formula has depth over length, squared.",
    "Das Beulfeld ist länger als hoch. In der Formel steht Höhe durch Länge zum Quadrat.",
)
CRITICAL = Text(
    "Multiply the buckling factor by the Euler stress of the plate strip.",
    "Multiplizieren Sie den Beulwert mit der Bezugsspannung.",
)
LAMBDA_P = Text(
    "Take the whole width. $ε$ and the root of $k_σ$ both stand in the denominator.",
    "Es gilt die ganze Breite. $ε$ und die Wurzel aus $k_σ$ stehen beide im Nenner.",
)
RHO = Text(
    "What is taken off the slenderness depends on $ψ$, and the denominator is a square.",
    "Der Abzug von der Schlankheit hängt von $ψ$ ab, und der Nenner ist ein Quadrat.",
)
CHI_W = Text(
    "The end post is rigid, and the web is slender enough for that to count.",
    "Die Auflagersteife ist starr, und der Steg ist so schlank, dass sich das auswirkt.",
)
XI = Text(
    "Divide the plate's critical stress by the column's, and take off 1.",
    "Teilen Sie die Beulspannung durch die Knickspannung und ziehen Sie 1 ab.",
)

THICKNESS = Text("Thickness of the plate", "Blechdicke")
WEB_THICKNESS = Text("Thickness of the web", "Stegdicke")
FLANGE_THICKNESS = Text("Thickness of each flange", "Dicke jedes Gurtes")
STIFFENER_COUNT = Text("Number of stiffeners", "Anzahl der Steifen")
SPACING = Text("Distance of the transverse stiffeners", "Abstand der Quersteifen")

WEB = OWN.with_symbols(
    Symbol("h_w", LENGTH, "Clear depth of the web", "Lichte Steghöhe"),
    Symbol("t_w", LENGTH, "Thickness of the web", "Stegdicke"),
    Symbol("psi", NUMBER, "Stress ratio", "Spannungsverhältnis", ANY),
)
AS_WEB = {"b_bar": "h_w", "t": "t_w"}

_TRANSVERSE_AREA = 4000
TRANSVERSE = Text(
    "Each transverse stiffener counts as rigid and has 4000 mm², whose steel is spread over its "
    "panel's length.",
    "Jede Quersteife gilt als starr und hat 4000 mm²; ihr Stahl wird auf die Feldlänge verteilt.",
)


def transverse_steel(depth: float, numbers: Numbers) -> float:
    return _TRANSVERSE_AREA * depth / numbers["a"]


def flat(y: float, h: float) -> dict[str, str]:
    """Ten times as high as it is thick, so that in S355 it does not twist."""
    return {"shape": "flat", "y": f"{y:.1f} mm", "h": f"{h:g} mm", "t": f"{h / 10:g} mm"}


def in_mm(name: str, factor: float = 1) -> Callable[[Numbers], str]:
    """An input that follows one of the numbers."""
    return lambda numbers: f"{factor * numbers[name]:g} mm"


def stress(force: float, numbers: Numbers) -> str:
    """Of a force in kN on the plate's section."""
    return f"{1000 * force / (numbers['b'] * numbers['t']):.2f} MPa"
