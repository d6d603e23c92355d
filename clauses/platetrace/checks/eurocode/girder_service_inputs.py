"""The forces of a `girder` in service, which each of its stages may have too."""

from calctrace.sheets import Number
from platetrace.procedures.girder.service.combinations import CHARACTERISTIC, FREQUENT

_EXAMPLES = {"M": "1500 kNm", "V": "400 kN", "N": "200 kN", "T": "100 kNm"}
_USES = (
    (FREQUENT, "With it web breathing is verified."),
    (CHARACTERISTIC, "With it the stresses in service are verified."),
)

OF_GIRDER = tuple(
    Number(symbol, _EXAMPLES[letter], help=use if letter == "M" else "")
    for combination, use in _USES
    for letter, symbol in combination.symbols.items()
)
OF_STAGE = tuple(Number(each.symbol, "") for each in OF_GIRDER)
