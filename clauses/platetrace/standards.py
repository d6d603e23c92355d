"""The documents that state equations."""

from functools import partial

from calctrace.base import Text
from calctrace.equations.source import Source
from platetrace.symbols import COMMON

_source = partial(Source, symbols=COMMON, is_tested=True, is_deferred=True)
# The `case` of an equation from a document whose text was not at hand.
TO_BE_CONFIRMED = Text("to be confirmed", "zu bestätigen")

EN_1993_1_5 = _source("EN 1993-1-5")
GERMAN_ANNEX = _source("DIN EN 1993-1-5/NA")
EN_1993_1_1 = _source("EN 1993-1-1")
EN_1993_2 = _source("EN 1993-2")
EN_1994_2 = _source("EN 1994-2")
EN_10025_2 = _source("EN 10025-2")
EN_10025_4 = _source("EN 10025-4")
EN_10067 = _source("EN 10067")
GEOMETRY = _source("Geometry")
RITZ = _source("Rayleigh-Ritz")
SHELLS = _source("CalculiX")
LETTER = _source("BMDV 2023-19")
LETTER_A = _source("BMDV 2023-19 A")
LETTER_B = _source("BMDV 2023-19 B")
EN_1090_2 = _source("EN 1090-2")

TGL_13503 = _source("TGL 13503/01")
DIN_4114 = _source("DIN 4114")
COMPARISON = _source("Comparison")
OVERVIEW = _source("Overview")
