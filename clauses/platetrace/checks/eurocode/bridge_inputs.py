"""What a case of `bridge` can give."""

from dataclasses import replace

from calctrace.base import ANY, DISTANCE, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.sheets import Choice, Field, Grouped, Named, Number, Parts, Series, Words, switch
from platetrace.checks.eurocode import bridge_stiffeners, girder
from platetrace.checks.loads import with_conventions
from platetrace.procedures.bridge.layout import MOST_PANELS
from platetrace.procedures.bridge.sections import LOAD_CASE, REPLACES
from platetrace.procedures.bridge.web_places import Y_BOTTOM
from platetrace.sections.shapes import W_B
from platetrace.symbols import COMMON

SPAN = Symbol("L", DISTANCE, "Spans, from the left", "Stützweiten von links")
_X = Symbol("x", DISTANCE, "Place, from the left end", "Stelle ab dem linken Ende", NOT_NEGATIVE)
_COLUMNS = (
    *("M_Ed", "V_Ed", "N_Ed", "M_z_Ed", "T_Ed", "F_Ed", "M_Gk", "N_Gk"),
    *(f"{letter}_{ending}" for ending in ("freq", "char") for letter in "MVNT"),
)
# They follow from the panel and its forces.
_FOUND = "a", "M_Ed", "M_Ed_2", "V_Ed"
_GIRDER = {each.key: each for each in with_conventions(girder.CHECK).inputs}
_LOAD_CASE = Text("Load case", "Lastfall")
_COMBINATIONS = {
    "frequent": Text("frequent", "häufig"),
    "characteristic": Text("characteristic", "charakteristisch"),
}
_OF_A_STAGE = Words(
    LOAD_CASE,
    _LOAD_CASE,
    "G1",
    help="The load case that it carries. A stage without any load takes each of the others in turn",
)
_Y_BOTTOM = Number(Y_BOTTOM, "400 mm", help="Instead of y. The spacing then runs upwards")
_OF_THE_WEB = Text(
    "Stiffeners of the web, with $y$ from its top or $y_bot$ from its bottom",
    "Längssteifen des Steges, $y$ ab Stegoberkante oder $y_bot$ ab Stegunterkante",
)


def _passed_on(field: Field) -> Field:
    """`girder` says what is missing, and has the defaults."""
    if isinstance(field, Parts) and field.key == "stages":
        inputs = {kind: (*own, _OF_A_STAGE) for kind, own in field.inputs.items()}
        return replace(field, inputs=inputs)
    if isinstance(field, Parts) and field.key == "stiffeners":
        inputs = {
            kind: (replace(y, required=False), _Y_BOTTOM, *rest)
            for kind, (y, *rest) in field.inputs.items()
        }
        return replace(field, inputs=inputs, meaning=_OF_THE_WEB, instead=_Y_BOTTOM.key)
    if isinstance(field, Parts):
        return field
    return replace(field, required=False, default=None)


OF_GIRDER = {key: _passed_on(each) for key, each in _GIRDER.items() if key not in _FOUND}
OF_SECTION = *OF_GIRDER.values(), *bridge_stiffeners.OF_SECTION


def _column(key: str) -> Number:
    field = _GIRDER[key]
    assert isinstance(field, Number)
    return replace(field, required=key in ("M_Ed", "V_Ed"))


def _example_rows() -> list[dict[str, object]]:
    """Two spans of 20 m under 150 kN/m."""
    half = [(x, 1125 * x - 75 * x * x, 1125 - 150 * x) for x in range(0, 21, 4)]
    rows = [*half, *((40 - x, moment, -shear) for x, moment, shear in reversed(half))]
    head = "x [m]", "M_Ed [kNm]", "V_Ed [kN]"
    return [{"name": "full load"} | dict(zip(head, each, strict=True)) for each in rows]


def _plates(t_w: int, t_f: int) -> dict[str, object]:
    sizes = {"t_w": t_w, "b_top": 500, "t_top": t_f, "b_bottom": 500, "t_bottom": t_f}
    return {key: f"{each} mm" for key, each in sizes.items()}


INPUTS: tuple[Field, ...] = (
    Series("spans", SPAN, ("20 m", "20 m"), 50, required=True, scope="span"),
    Number(
        COMMON["a"],
        "4 m",
        help="Each span gets the fewest equal panels that are no longer than this.",
    ),
    Series(
        "stations",
        replace(_X, en="Places of the transverse stiffeners", de="Stellen der Quersteifen"),
        ("4 m", "10 m", "16 m", "24 m", "30 m", "36 m"),
        MOST_PANELS,
        help="From the left end. The supports have one in any case.",
    ),
    Named(
        "sections",
        Text("Cross-sections", "Querschnitte"),
        OF_SECTION,
        {"span": _plates(12, 25), "pier": _plates(16, 40)},
        100,
        help="Each takes the inputs of girder. Those that all share may stand beside the spans.",
        replaces=REPLACES,
    ),
    Parts(
        "layout",
        Text("Where the sections lie", "Lage der Querschnitte"),
        "stretch",
        "",
        None,
        {
            "": (
                Number(
                    replace(_X, name="from", en="Start", de="Anfang", shown="x_a"),
                    "",
                    help="Without it, where the one before ends",
                ),
                Number(replace(_X, name="to", en="End", de="Ende", shown="x_b"), "", required=True),
                Words("section", Text("Section", "Querschnitt"), "", required=True),
            )
        },
        MOST_PANELS,
        (
            {"to": "16 m", "section": "span"},
            {"to": "24 m", "section": "pier"},
            {"to": "40 m", "section": "span"},
        ),
        required=False,
        help="From the left end. One section needs none.",
    ),
    Parts(
        "depths",
        Text("Depth of the web along the girder", "Steghöhe entlang des Trägers"),
        "depth",
        "",
        None,
        {"": (Number(_X, "", required=True), Number(COMMON["h_w"], "", required=True))},
        MOST_PANELS,
        tuple({"x": f"{x} m", "h_w": f"{h} mm"} for x, h in ((0, 1400), (20, 1800), (40, 1400))),
        required=False,
        help="Instead of h_w. It is linear between these places, from one end to the other.",
    ),
    Grouped(
        "forces",
        Text("Forces of the load cases", "Schnittgrößen der Lastfälle"),
        (Number(replace(_X, range=ANY), "", required=True), *map(_column, _COLUMNS)),
        {"rows": tuple(_example_rows())},
        help='A table as batch reads it: { file = "forces.csv", columns = { name = "LC", x = "X", '
        'M_Ed = "My", N_Ed = "-N" } }. It is linear between its rows, and a place that stands '
        "twice is a jump.",
        along="x",
    ),
    switch(
        "envelopes",
        Text("The table holds envelopes", "Die Tabelle enthält Umhüllende"),
        "Its moments and shears then need not fit each other row by row.",
    ),
    Series(
        "shown_panels",
        Symbol("n", NUMBER, "Panels whose sheets follow", "Beulfelder, deren Blätter folgen"),
        (2,),
        50,
        help="Beside the worst panel of each section.",
    ),
    Parts(
        "service",
        Text("Load cases in service", "Lastfälle der Gebrauchstauglichkeit"),
        "in_service",
        "",
        None,
        {
            "": (
                Words(LOAD_CASE, _LOAD_CASE, "", required=True, help="* stands for any letters"),
                Choice(
                    "combination",
                    Text("Combination", "Kombination"),
                    _COMBINATIONS,
                    "frequent",
                    required=True,
                ),
            )
        },
        100,
        ({LOAD_CASE: "SLS*", "combination": "frequent"},),
        required=False,
        help="They are verified for breathing or for stress, and not as design forces.",
    ),
    Parts(
        "bows",
        Text("Measured bows of single panels", "Gemessene Verformungen einzelner Beulfelder"),
        "bow",
        "",
        None,
        {
            "": (
                Number(_X, "", required=True, help="Any place within the panel"),
                Words(
                    "stiffener",
                    Text("Stiffener", "Steife"),
                    "",
                    required=True,
                    help="Its name on a sheet of girder, such as stiffener_1 or bottom_stiffener_2",
                ),
                Number(W_B, "", required=True),
            )
        },
        MOST_PANELS,
        ({"x": "18 m", "stiffener": "stiffener_1", "w_B": "12 mm"},),
        required=False,
    ),
    *bridge_stiffeners.OF_SECTION,
    bridge_stiffeners.OF_PLACE,
    *OF_GIRDER.values(),
)
