"""The annexes of the United Kingdom."""

from calctrace.base import Citation, Text
from calctrace.sheets import Annex, Rulebook
from platetrace.codes.annexes.recommended import partial_factors
from platetrace.codes.en1993_1_1 import steel

BUILDINGS = Annex(
    "UK-building",
    Text("United Kingdom, buildings", "Vereinigtes Königreich, Hochbau"),
    partial_factors(Citation("BS EN 1993-1-1/NA"), 1.0, 1.0, Citation("BS EN 1993-1-5/NA"), 1.0),
    (Rulebook(steel.takes_product_standard.by(lambda sheet: True)),),
)
