"""The inputs with which a stocky web is spared the verification of breathing."""

from calctrace.base import Text
from calctrace.sheets import Choice, Number, Usual
from platetrace.checks.limits.common import M
from platetrace.codes.en1993_2 import breathing

INPUTS = (
    Number(breathing.EN["span"], "40 m", help="From 20 m on, b/t may waive web breathing."),
    Choice(
        "traffic",
        Text("Traffic on the bridge", "Verkehr auf der Brücke"),
        breathing.TRAFFIC,
        "road",
        help="Needed with span.",
    ),
)
LIMITS = (Usual("span", 2 * M, 1500 * M),)
