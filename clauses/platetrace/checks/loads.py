"""Which inputs are loads: their axes and signs, and how else the Eurocode writes them."""

from dataclasses import replace
from typing import TypeVar

from calctrace.base import Text
from calctrace.sheets import Check, Convention, Field, Number, Parts

_COMPRESSION = Text("compression is positive", "Druck ist positiv")
_SAGGING = Text(
    "bending in the plane of the web; positive compresses the top flange",
    "Biegung in der Stegebene; ein positives Moment erzeugt Druck im Obergurt",
)
_OTHER_END = Text("as M_Ed, at the panel's other end", "wie M_Ed, am anderen Feldrand")
_BENDING = Text(
    "bending in the plane of the web, of either sign",
    "Biegung in der Stegebene, Vorzeichen beliebig",
)
_SIDEWAYS = Text(
    "bending about the upright axis, of either sign",
    "Biegung um die lotrechte Achse, Vorzeichen beliebig",
)
_ALONG_WEB = Text(
    "shear in the plane of the web, of either sign",
    "Querkraft in der Stegebene, Vorzeichen beliebig",
)
_TORQUE = Text(
    "torque of a box, of either sign", "Torsionsmoment eines Kastens, Vorzeichen beliebig"
)
_PRESSES = Text("positive presses on the flange", "eine positive Kraft drückt auf den Gurt")
_ALONG = Text("along the panel; compression is positive", "längs des Feldes; Druck ist positiv")
_ACROSS = Text("across the panel; compression is positive", "quer zum Feld; Druck ist positiv")
_SHEAR = Text("shear, of either sign", "Schub, Vorzeichen beliebig")
_DOWN = Text("positive points down on the end x = a", "positiv zeigt am Rand x = a nach unten")
_ABSOLUTE = Text("its absolute value", "der Betrag")
_ABOUT = Text("the absolute value about {axis}", "der Betrag um {axis}")


def _signed(words: Text, *spellings: str) -> Convention:
    return Convention(words, spellings, is_signed=True)


def _further(keys: str, words: Text) -> dict[str, Convention]:
    return dict.fromkeys(keys.split(), Convention(words, is_signed=True, is_main=False))


_EUROCODE = {
    "N_Ed": _signed(_COMPRESSION),
    "M_Ed": Convention(_BENDING, ("M_y_Ed",)),
    "M_z_Ed": Convention(_SIDEWAYS),
    "V_Ed": Convention(_ALONG_WEB, ("V_z_Ed",)),
    "T_Ed": Convention(_TORQUE, ("M_t_Ed",)),
    "F_Ed": _signed(_PRESSES, "F_z_Ed"),
    "sigma_Ed": _signed(_COMPRESSION, "sigma_x_Ed"),
    "sigma_x": _signed(_ALONG, "sigma_x_Ed"),
    "sigma_z": _signed(_ACROSS, "sigma_z_Ed"),
    "tau": Convention(_SHEAR, ("tau_Ed",)),
    "sigma_1": _signed(Text("of either sign", "Vorzeichen beliebig")),
    "sigma_k": _signed(_COMPRESSION),
    "tau_k": Convention(_ABSOLUTE),
    "M_Ed_2": Convention(_OTHER_END, ("M_y_Ed_2",), is_signed=True),
    "M_Ed_ser": Convention(_SAGGING, ("M_y_Ed_ser",), is_signed=True, is_main=False),
    **_further("M_Gk M_freq M_char", _SAGGING),
    **_further("N_freq N_char", _COMPRESSION),
    **_further("V_freq V_char", _ALONG_WEB),
    **_further("T_freq T_char", _TORQUE),
    **_further("N_Gk N_Gk_St N_st N_st_Gk sigma_Gk sigma_x_Ed", _COMPRESSION),
    **_further("sigma_com_Ed sigma_com_Ed_ser", _COMPRESSION),
    **_further("F_top F_bottom", Text("it presses on the edge", "sie drückt auf den Rand")),
    **_further("tau_Gk", _SHEAR),
    **_further("M_z", _ABSOLUTE),
}
# Its loads are those in service, so that no name with Ed means one of them.
_TGL = {
    **dict.fromkeys(("N", "sum_N", "sum_V", "sigma_c", "sigma_b"), _signed(_COMPRESSION)),
    "M": Convention(_ABSOLUTE),
    "M_x": Convention(_ABOUT(axis="x")),
    "M_y": Convention(_ABOUT(axis="y")),
    "sigma_z": _signed(_ALONG),
    "sigma_y": _signed(_ACROSS),
    "tau": Convention(_SHEAR),
    **_further("M_own M_S Delta_tau", _ABSOLUTE),
}
_OF_ONE_CHECK = {
    "girder": {"M_Ed": _signed(_SAGGING, "M_y_Ed")},
    "critical-stress": {"tau": _signed(_DOWN, "tau_Ed")},
    # Their stresses are those in service, so that no name with Ed means one of them.
    **{
        name: {"sigma_x": _signed(_ALONG), "tau": Convention(_SHEAR)}
        for name in ("web-breathing", "service-stress")
    },
    # There σ_x,Ed is an input of its own.
    "stiffener": {"sigma_Ed": _signed(_COMPRESSION)},
}
_ADDS_UP = Text(
    "with its sign, as the stages add up", "mit Vorzeichen, da die Anteile addiert werden"
)
_OF_A_STAGE = {
    "V_Ed": _signed(_ADDS_UP, "V_z_Ed"),
    "T_Ed": _signed(_ADDS_UP, "M_t_Ed"),
    **_further("V_freq V_char T_freq T_char", _ADDS_UP),
    **_further("epsilon_cs", Text("shortening is positive", "Verkürzung ist positiv")),
}
_AnyField = TypeVar("_AnyField", bound=Field)


def with_conventions(check: Check) -> Check:
    loads = (_TGL if check.name.startswith("tgl-") else _EUROCODE) | _OF_ONE_CHECK.get(
        check.name, {}
    )
    return replace(check, inputs=tuple(_with_convention(each, loads) for each in check.inputs))


def _with_convention(field: _AnyField, loads: dict[str, Convention]) -> _AnyField:
    if isinstance(field, Number):
        return replace(field, load=field.load or loads.get(field.key))
    if isinstance(field, Parts) and field.key == "stages":
        signed = loads | _OF_A_STAGE
        inputs = {
            kind: tuple(_with_convention(each, signed) for each in own)
            for kind, own in field.inputs.items()
        }
        return replace(field, inputs=inputs)
    return field
