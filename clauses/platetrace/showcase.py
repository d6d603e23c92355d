"""How the app sorts the checks and their inputs. A new one is sorted without an entry here."""

import re
from pathlib import Path

from calctrace.app.showcase import Showcase
from calctrace.base.text import Text
from calctrace.base.units import STRESS
from calctrace.sheets.check import Check, Choice, Field, Number
from platetrace.program import PROGRAM

_PANELS = Text("Panels, webs and stiffeners", "Beulfelder, Stege und Steifen")
# Each with the names of its checks.
_SHELVES = {
    Text("Girders and bridges", "Träger und Brücken"): "girder|bridge|corrugated-web",
    _PANELS: "",
    Text("Old bridges, as measured", "Bestandsbrücken mit Aufmaß"): "measured-.*|nonlinear-panel",
    Text("TGL 13503", "TGL 13503"): "tgl-.*|compare",
}

_GEOMETRY, _STEEL = Text("Dimensions", "Abmessungen"), Text("Steel", "Stahl")
_LOADS, _METHOD = Text("Loads", "Einwirkungen"), Text("Method", "Verfahren")
_FACTORS = Text("Factors and constants", "Beiwerte und Konstanten")
_OF_BRIDGES = {
    Text("Spans and layout", "Felder und Aufteilung"): "spans|a|stations|layout|depths",
    Text("Cross-sections", "Querschnitte"): "sections",
    Text("Forces", "Schnittgrößen"): "forces|envelopes|service",
    Text("Transverse stiffeners", "Quersteifen"): r"\w+_stiffener|single_stiffeners",
}
_OF_GIRDERS = {
    Text("Web", "Steg"): "section|h_w|t_w|a|a_w|loss_w|stiffeners|continuous|web_steps|end_post|r",
    Text("Top flange", "Obergurt"): r"(b|t|s|loss)_top|top_\w+|slab",
    Text("Bottom flange", "Untergurt"): r"(b|t|s|loss)_bottom|bottom_\w+",
}
# Each with the keys that their kind would put elsewhere. The first that fits is taken.
_OF_ALL = {
    _GEOMETRY: "shape|sides|support|section|restrained|edges|box|continuous|profile|tube|member"
    r"|end_post|\w+_edges?|ends",
    _STEEL: r"\w*steel|f_[yu]\w*|sigma_F\w*|epsilon_u|hardening",
    _LOADS: r"psi\w*|stages|s_s|[sx]_(top|bottom)|load\w*|inner_support|F_ratio|permanent_share"
    "|gamma_F|(sigma|tau)_k",
    Text("In service", "Gebrauchszustand"): r"\w+_(freq|char|ser)|traffic",
    Text("Shear lag", "Schubverzerrung"): "L_[e123]|location|ultimate",
    _METHOD: r"\w+_cr(_\w)?|alpha_\w+|chi\w*|k_\w+|\w+_ki|\w+_Rd|lambda_w|mesh|shown_panels"
    "|epsilon_max",
    _FACTORS: r"E|nu|eta|theta|gamma_\w+",
}
_LOAD_OF_A_GIRDER = {_LOADS: "c", Text("In service", "Gebrauchszustand"): "span"}
_USUAL = "section|steel|stiffeners|slab|stages|psi|tau|N_Ed|end_post"
_GERMAN_TITLES = {
    "both-methods": "Hauptträger nach beiden Verfahren",
    "bottom-flange": "Bodenblech an Pfeiler 2",
    "box-girder": "Kastenträger an Pfeiler 2",
    "composite-bridge/bridge": "Verbundbrücke: Hauptträger",
    "composite-pier": "Verbundträger an Pfeiler 1",
    "deck": "Hauptträger mit Fahrbahnblech, in Feldmitte",
    "launching-bearing": "Steg über dem Verschublager",
    "old-flange/stage-2": "Bodenblech an Pfeiler 4: Stufe 2",
    "old-web/1-survey": "Steg an Pfeiler 3: das Aufmaß",
    "old-web/2-stiffener": "Steg an Pfeiler 3: Steife S2",
    "old-web/3-web": "Steg an Pfeiler 3: der Nachweis",
    "riveted-girder": "Genieteter Träger mit gemessenen Verformungen",
}


def _first_fitting(name: str, patterns: dict[Text, str]) -> Text | None:
    return next((title for title, each in patterns.items() if re.fullmatch(each, name)), None)


def _topic_of(check: Check, field: Field) -> Text:
    is_girder = any(each.key == "b_top" for each in check.inputs)
    tables = [*[_OF_BRIDGES] * check.has_parts, *[_OF_GIRDERS, _LOAD_OF_A_GIRDER] * is_girder]
    if named := next(
        filter(None, (_first_fitting(field.key, it) for it in (*tables, _OF_ALL))), None
    ):
        return named
    if not isinstance(field, Number):
        return _METHOD if isinstance(field, Choice) else _GEOMETRY
    if field.load:
        return _LOADS
    if field.symbol.unit.printed:
        return _METHOD if field.symbol.unit is STRESS else _GEOMETRY
    return _FACTORS


def _examples() -> Path:
    """A wheel has them in the package."""
    packed = Path(__file__).with_name("examples")
    return packed if packed.is_dir() else Path(__file__).parents[2] / "examples"


SHOWCASE = Showcase(
    PROGRAM,
    _examples(),
    tuple(_SHELVES),
    lambda check: _first_fitting(check.name, _SHELVES) or _PANELS,
    (*_OF_BRIDGES, *_OF_GIRDERS, *_OF_ALL),
    _topic_of,
    lambda field: bool(re.fullmatch(_USUAL, field.key)),
    _GERMAN_TITLES,
    varying=("eta",),
    comparison="compare",
)
