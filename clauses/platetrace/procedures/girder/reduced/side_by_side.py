"""A girder by both methods: what each has found, in one table and in the first sentence."""

from calctrace.base import NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.sheets import Sheet, Value, summarise
from platetrace.standards import EN_1993_1_5

SCOPE = "reduced"
WIDTHS, STRESSES = (
    Symbol(f"utilisation_{name}", NUMBER, en, de, NOT_NEGATIVE, shown)
    for name, en, de, shown in (
        ("widths", "Utilisation by effective widths", "Ausnutzung mit wirksamen Breiten", "η_eff"),
        (
            "stresses",
            "Utilisation by reduced stresses",
            "Ausnutzung mit reduzierten Spannungen",
            "η_red",
        ),
    )
)
METHODS = {
    "effective-width": Text("effective widths", "wirksame Breiten"),
    "reduced-stress": Text("reduced stresses", "reduzierte Spannungen"),
}

_HEADING = Text("The two methods side by side", "Die beiden Methoden im Vergleich")
_GREATEST = Text("Greatest utilisation under load", "Größte lastabhängige Ausnutzung")
_ANSWER = Text(
    "Effective widths give {widths}, and reduced stresses {stresses}. The verdict needs both, "
    "though the standard accepts either.",
    "Wirksame Breiten ergeben {widths}, reduzierte Spannungen {stresses}. Das Ergebnis verlangt "
    "beide, obwohl nach der Norm eine Methode genügt.",
)
_EARLIER = Text("an earlier state", "ein Bauzustand")
# The names that each method may have for it, of which the first that exists is taken.
_ROWS = {
    Text("Stress in the top flange", "Spannung im Obergurt"): ("sigma_top", "sigma_top"),
    Text("Stress in the bottom flange", "Spannung im Untergurt"): ("sigma_bottom", "sigma_bottom"),
    Text("Web: stress ratio", "Steg: Spannungsverhältnis"): ("web.psi", "web.verified.psi"),
    Text("Web: slenderness", "Steg: Schlankheitsgrad"): ("web.lambda_p", "web.lambda_p"),
    Text("Web: factor for direct stress", "Steg: Abminderung für Längsspannungen"): (
        "web.rho_c web.rho",
        "web.rho_x",
    ),
    Text("Web: factor for shear", "Steg: Abminderung für Schub"): ("chi_w", "web.chi_w"),
    Text("Top flange between the webs: factor", "Obergurt zwischen den Stegen: Abminderung"): (
        "top.panel.rho_c top.panel.rho",
        "top.panel.rho_x",
    ),
    Text("Bottom flange between the webs: factor", "Untergurt zwischen den Stegen: Abminderung"): (
        "bottom.panel.rho_c bottom.panel.rho",
        "bottom.panel.rho_x",
    ),
}


def show(sheet: Sheet, earlier_states: int) -> None:
    sheet.heading(_HEADING)
    prefixes = "", f"{SCOPE}."
    found = [
        _greatest(sheet, symbol, prefix, earlier_states)
        for symbol, prefix in zip((WIDTHS, STRESSES), prefixes, strict=True)
    ]
    rows: dict[Text, list[Value | None]] = {}
    for title, names in _ROWS.items():
        cells = [_first(sheet, *each) for each in zip(prefixes, names, strict=True)]
        if any(cells):
            rows[title] = cells
    summarise(sheet, _HEADING, tuple(METHODS.values()), rows | {_GREATEST: list(found)})
    sheet.answer(_ANSWER(widths=found[0].amount, stresses=found[1].amount))


def _first(sheet: Sheet, prefix: str, names: str) -> Value | None:
    return next(filter(None, (sheet.result(prefix + name) for name in names.split())), None)


def _greatest(sheet: Sheet, symbol: Symbol, prefix: str, earlier_states: int) -> Value:
    """With the earlier states that are not printed."""
    made: list[tuple[Value, float, Text]] = [
        (each.step, each.utilisation, each.title)
        for each in sheet.under_load
        if each.step.name.startswith(f"{SCOPE}.") == bool(prefix)
    ]
    states = (sheet.result(f"{prefix}after_{n + 1}.eta_state") for n in range(earlier_states))
    made += ((each, each.value, _EARLIER) for each in states if each)
    step, utilisation, title = max(made, key=lambda each: each[1])
    return sheet.found(symbol, utilisation, title, EN_1993_1_5.cite("2.4"), [step])
