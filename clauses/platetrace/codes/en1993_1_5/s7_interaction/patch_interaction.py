"""7.2: a transverse load together with direct stress or shear."""

from calctrace.base import FORCE, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.sheets import Duty, Sheet, Value, point
from platetrace.codes.en1993_1_1 import yield_criterion
from platetrace.codes.en1993_1_5.s3_shear_lag import load_introduction
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    *SECTION.of("h_s s_top s_bottom"),
    load_introduction.EN["s_e"],
    yield_criterion.EN["sigma_x_Ed"],
    yield_criterion.EN["sigma_z_Ed"],
    yield_criterion.EN["tau_Ed"],
    Symbol(
        "F_w_Ed",
        FORCE,
        "Transverse force in the web's plane",
        "Querlast in der Stegebene",
        NOT_NEGATIVE,
    ),
    Symbol(
        "F_f_Ed",
        FORCE,
        "Its component in the flange's plane",
        "Ihre Komponente in der Gurtebene",
        NOT_NEGATIVE,
    ),
    Symbol(
        "interaction_7_2",
        NUMBER,
        "Interaction of transverse load and direct stress",
        "Interaktion von Querlast und Längsspannungen",
        NOT_NEGATIVE,
        "η_7.2",
    ),
)

COMPONENTS = (
    EN.equation("6.1(3)", "F_f_Ed = F_Ed*abs(s_top - s_bottom)/(2*h_w)", interpreted=True),
    EN.equation("6.1(3)", "F_w_Ed = F_Ed*h_s/h_w", interpreted=True),
)
INTERACTION = EN.equation("7.2(1)", "interaction_7_2 = eta_2 + 0.8*eta_1", number="7.2")
IN_THE_MIDDLE = EN.equation("7.2(2)", "sigma_x_Ed = sigma_top", interpreted=True)
AT_THE_EDGE = EN.equation("7.2(2)", "sigma_x_Ed = sigma_top - sigma_M_z", interpreted=True)
UNDER_THE_LOAD = EN.equation("3.2.3(1) and 7.2(2)", "sigma_z_Ed = F_Ed/(s_e*t_w)", interpreted=True)
MEAN_SHEAR = EN.equation("7.2(2)", "tau_Ed = abs(V_Ed)/(h_w*t_w)", interpreted=True)

_DIRECT = Text("Transverse load with direct stress", "Querlast mit Längsspannungen")
_YIELD = Text(
    "Yield of the web at the loaded tension flange", "Fließen des Steges am belasteten Zuggurt"
)
WITH_SHEAR = Text("Transverse load with shear", "Querlast mit Querkraft")
_FLANGE = Text("The flange in its own plane", "Der Gurt in seiner Ebene")
_INCLINED = Text(
    "The inclined web leaves it {label} from the transverse load. Verify it apart.",
    "Am geneigten Steg verbleibt ihm {label} aus der Querlast. Er ist gesondert nachzuweisen.",
)
DUTY = Duty(
    Text("Interactions of the transverse load", "Interaktionen der Querlast"),
    EN.cite("7.2"),
    called_by=("F_Ed",),
    also=(_DIRECT, _YIELD, WITH_SHEAR),
)


def leave_out_flange(sheet: Sheet) -> None:
    why = _INCLINED(label=sheet.step("F_f_Ed").label)
    sheet.leave_out(Duty(_FLANGE, EN.cite("6.1(3)")), why=why)


def on_compression_flange(sheet: Sheet, eta_1: Value) -> None:
    sheet.verify(sheet.derive(INTERACTION, eta_1=eta_1), _DIRECT, "1.4")


def on_tension_flange(sheet: Sheet, stress: Value) -> None:
    """On a scope with the flange's t_f. Its stress stands for that at the web's edge."""
    sheet.derive(load_introduction.S_E, UNDER_THE_LOAD, MEAN_SHEAR)
    step = sheet.derive(yield_criterion.UTILISATION, sigma_x_Ed=stress, f_y=sheet.step("f_yw"))
    sheet.verify(step, _YIELD)


@point("7")
def with_shear(sheet: Sheet, shear: Sheet) -> None:
    """The standard itself has no such interaction."""
