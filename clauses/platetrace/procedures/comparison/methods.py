"""The four derivations. Each gives a utilisation that rises in proportion to the load."""

from collections.abc import Callable
from typing import NamedTuple

from calctrace.base import NOT_NEGATIVE, NUMBER, STRESS, Range, Symbol, Text
from calctrace.sheets import Sheet, Value, Verification, distinct
from platetrace.codes.en1993_1_5.s4_direct_stress import resistance
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s7_interaction import shear_interaction
from platetrace.codes.en1993_1_5.s9_stiffeners import torsional_buckling
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.codes.tgl13503.plates import plate, plate_curves, strength
from platetrace.codes.tgl13503.plates import stiffened_panel as tgl_panel
from platetrace.codes.tgl13503.plates.buckling_factors import Factors
from platetrace.codes.tgl13503.plates.plate_symbols import STRESSES
from platetrace.procedures.panel import reduced_stress_panel, shell_ranges, stiffened_panel
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.standards import COMPARISON

BOTH = COMPARISON.with_symbols(
    *EUROCODE.of("sigma_x sigma_z tau psi_z eta_1"),
    shear_interaction.EN["eta_3_bar"],
    Symbol(
        "sigma_k",
        STRESS,
        "Characteristic compression at the more compressed edge",
        "Charakteristische Druckspannung am Druckrand",
        resistance.COMPRESSION,
    ),
    Symbol(
        "tau_k",
        STRESS,
        "Characteristic shear stress",
        "Charakteristische Schubspannung",
        Range(0, why="its sign does not matter"),
    ),
    Symbol(
        "gamma_F", NUMBER, "Load factor of the Eurocode", "Lastfaktor des Eurocodes", Range(1, 3)
    ),
    Symbol(
        "gamma_G",
        NUMBER,
        "Factor on permanent actions",
        "Teilsicherheitsbeiwert für ständige Einwirkungen",
        Range(1, 3),
    ),
    Symbol(
        "gamma_Q",
        NUMBER,
        "Factor on variable actions",
        "Teilsicherheitsbeiwert für veränderliche Einwirkungen",
        Range(1, 3),
    ),
    Symbol(
        "permanent_share",
        NUMBER,
        "Permanent share of the stresses",
        "Ständiger Anteil der Spannungen",
        Range(0, 1),
        "g",
    ),
    Symbol(
        "eta_7_1",
        NUMBER,
        "Utilisation that is 1 where Eq. (7.1) is, and rises with the load",
        "Lastproportionale Ausnutzung, die 1 ist, wo Gl. (7.1) 1 ist",
        NOT_NEGATIVE,
        "η_7.1",
    ),
    Symbol("eta_max", NUMBER, "Governing utilisation", "Maßgebende Ausnutzung", shown="η_max"),
)

LOAD_FACTOR = BOTH.equation("", "gamma_F = permanent_share*gamma_G + (1 - permanent_share)*gamma_Q")
FACTORED = BOTH.equation("", "sigma_x = gamma_F*sigma_k")
NO_TRANSVERSE = BOTH.equation("", "sigma_z = 0"), BOTH.equation("", "psi_z = 1")
SHEAR_FORCE = BOTH.equation("", "V_Ed = gamma_F*tau_k*b*t")
# The root of f·η_1 + (2·f·η_3 − 1)² = 1, inverted.
IN_PROPORTION = BOTH.rule(
    "EN 1993-1-5, 7.1(5)",
    {
        "eta_1 < 2*eta_3_bar": "eta_7_1 = 4*eta_3_bar**2/(4*eta_3_bar - eta_1)",
        "eta_1 >= 2*eta_3_bar": "eta_7_1 = eta_1",
    },
)
GOVERNING = BOTH.equation("", "eta_max = max(eta_max[i])")

_LOADS = Text("Design stresses", "Bemessungsspannungen")
_SHEAR = Text("Shear, without the flanges", "Schub, ohne Beitrag der Gurte")
PLATE = Text("The plate", "Das Blech")
_GOVERNING = Text("Governing", "Maßgebend")
_GOVERNS = Text("It is this verification: {title}.", "Es ist dieser Nachweis: {title}.")
_PROPORTION = Text(
    "{method}: a rule of proportion is not met ({title}). The stresses compared here leave it out.",
    "{method}: Eine lastunabhängige Regel ist nicht erfüllt ({title}). Die verglichenen Spannungen "
    "lassen sie außer Acht.",
)


class Outcome(NamedTuple):
    """`fields` are the scopes of the whole panel and of its sub-panels, where they are verified."""

    sheet: Sheet
    fields: list[Sheet]
    governs: Text

    @property
    def utilisation(self) -> Value:
        return self.sheet.step("eta_max")


class Method(NamedTuple):
    name: str
    subscript: str
    title: Text
    calculate: Callable[[Sheet, list[Stiffener]], list[Sheet]]

    def derive(self, sheet: Sheet, stiffeners: list[Stiffener]) -> Outcome:
        own = sheet.scope(self.name, self.subscript)
        with sheet.chapter(self.title) as found:
            fields = self.calculate(own, placed(own, stiffeners))
            own.heading(_GOVERNING)
            governs = self._govern(own, found)
        return Outcome(own, fields, governs)

    def _govern(self, own: Sheet, found: list[Verification]) -> Text:
        loaded = [each for each in found if not each.is_proportion]
        own.derive(GOVERNING, eta_max=distinct(each.step for each in loaded))
        title = max(loaded, key=lambda each: each.utilisation).title
        own.note(_GOVERNS(title=title))
        for each in found:
            if each.is_proportion and not each.passes:
                own.warn(_PROPORTION(method=self.title, title=each.title), each.step.citation)
        return title


def _reduced_stress(own: Sheet, stiffeners: list[Stiffener]) -> list[Sheet]:
    own.choose(criterion="10.5", curves="main")
    own.heading(_LOADS)
    own.derive(FACTORED, *NO_TRANSVERSE)
    own.derive(FACTORED, named=BOTH["tau"], sigma_k=own.step("tau_k"))
    if own.value("tau"):
        shear_web.limit_eta(own)
    along, panel = reduced_stress_panel.panels_of(own, stiffeners, [])
    reduced_stress_panel.verify(along, panel)
    torsional_buckling.of_longitudinal(own, [each.stiffener for each in panel.columns], True)
    return [own, *(each.sheet for each in panel.subpanels)]


def _effective_width(own: Sheet, stiffeners: list[Stiffener]) -> list[Sheet]:
    panel = direct = None
    if own.value("sigma_k"):
        own.heading(_LOADS)
        own.derive(FACTORED, named=EUROCODE["sigma_Ed"])
        panel = stiffened_panel.effective_panel(own, stiffeners)
        direct = stiffened_panel.verify(panel)
        shell_ranges.by_widths(panel, direct.value)
    if own.value("tau_k"):
        own.heading(_SHEAR)
        web = own.scope("shear", "V", h_w=own.step("b"), t_w=own.step("t")).inheriting(
            "a b epsilon f_yw gamma_F t tau_k"
        )
        shear_web.slenderness(web, stiffeners)
        shear = web.derive(
            shear_web.curve(web, stiffeners),
            shear_web.V_BW_RD,
            SHEAR_FORCE,
            shear_interaction.ETA_3_BAR,
        )
        web.verify(shear, _SHEAR)
        shell_ranges.in_shear(web, stiffeners, shear.value)
        if panel and direct:
            web.verify(web.derive(IN_PROPORTION, eta_1=direct), shear_interaction.TITLE)
            shell_ranges.with_shear(panel, direct.value, shear.value)
    return []


def _by_tgl(own: Sheet, stiffeners: list[Stiffener]) -> list[Sheet]:
    own.choose(interaction="24")
    own.alias(sigma_z=own.step("sigma_k"), tau=own.step("tau_k"))
    own.heading(PLATE)
    (plate_curves.thickness if stiffeners else plate_curves.prepare)(own)
    given = [name for name in plate.given_stresses(own) if own.value(STRESSES[name])]
    if stiffeners:
        return tgl_panel.verify(own, stiffeners, given)
    utilisation = plate.Field(own, Factors(own), given, 1).by_section_16()
    assert utilisation
    own.verify(utilisation, PLATE)
    strength.verify(own)
    return [own]


def _post_critical(own: Sheet, stiffeners: list[Stiffener]) -> list[Sheet]:
    own.choose(post_critical=True)
    return _by_tgl(own, stiffeners)


REDUCED_STRESS = Method(
    "reduced",
    "RS",
    Text("EN 1993-1-5, reduced stresses", "EN 1993-1-5, reduzierte Spannungen"),
    _reduced_stress,
)
EFFECTIVE_WIDTH = Method(
    "effective",
    "EW",
    Text("EN 1993-1-5, effective widths", "EN 1993-1-5, wirksame Breiten"),
    _effective_width,
)
TGL = Method(
    "tgl",
    "T",
    Text("TGL 13503, without post-critical reserve", "TGL 13503, ohne überkritisches Beulen"),
    _by_tgl,
)
POST_CRITICAL = Method(
    "post_critical",
    "TP",
    Text(
        "TGL 13503, with post-critical reserve, without tension field",
        "TGL 13503, mit überkritischem Beulen, ohne Zugfeld",
    ),
    _post_critical,
)
METHODS = REDUCED_STRESS, EFFECTIVE_WIDTH, TGL, POST_CRITICAL
