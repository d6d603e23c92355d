"""16.5: the greatest width-to-thickness ratios."""

from calctrace.base import Text
from calctrace.sheets import NO, YES, Sheet
from platetrace.codes.tgl13503.symbols import TGL

_ROWS = {
    "both-held": (250, Text("both long edges held", "beide Längsränder unverschieblich")),
    "sheeting": (
        500,
        Text("both held, in profiled sheeting", "beide unverschieblich, Profilblech"),
    ),
    "stiffened-edge": (
        90,
        Text(
            "one held, the other on an elastic stiffener",
            "einer unverschieblich, der andere durch eine Steife gelagert",
        ),
    ),
    "lip": (
        60,
        Text(
            "one held and one lipped, or both elastic",
            "einer unverschieblich und ein Bördel, oder beide elastisch",
        ),
    ),
    "free-edge": (30, Text("one held, the other free", "einer unverschieblich, der andere frei")),
}
EDGES = {name: wording for name, (_, wording) in _ROWS.items()}
WITHIN = {
    name: TGL.condition(
        "Table 7",
        "is_within_table_7",
        f"b/t <= {limit}",
        Text(
            "Is $b$/$t$ within its limit? Edges: {edges}",
            "Ist $b$/$t$ eingehalten? Ränder: {edges}",
        )(edges=wording),
    )
    for name, (limit, wording) in _ROWS.items()
}

_TOO_THIN = Text(
    "$b$/$t$ should not exceed {limit}: the plate will deform too much.",
    "$b$/$t$ soll {limit} nicht überschreiten: Die Verformungen werden zu groß.",
)


def check(sheet: Sheet, edges: str) -> None:
    if not sheet.decide(WITHIN[edges], YES, NO):
        sheet.warn(_TOO_THIN(limit=_ROWS[edges][0]), WITHIN[edges].citation)
