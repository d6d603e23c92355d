"""Section 10 under loads on a part of the long edges: what the solver finds for them."""

from dataclasses import dataclass, replace

from calctrace.base import NUMBER, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.annex_a import critical_stress
from platetrace.codes.en1993_1_5.s10_reduced_stress import edge_loads
from platetrace.codes.en1993_1_5.s10_reduced_stress.sections_along import Stresses
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.numerics import eigenvalue
from platetrace.numerics.ritz.model import Model, Patch
from platetrace.procedures.panel import numerical_field, panel_critical_stress
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.subpanels import SUBPANEL

_K_C = Symbol("k_c", NUMBER, "Buckling factor of the strip", "Knickwert des Streifens")
_HEADING = Text("Critical values under the load", "Kritische Werte unter der Querlast")
_ALONG = Text("Longitudinal stress alone", "Längsspannung allein")
_ALONE = Text("The load alone", "Querlast allein")
_TOGETHER = Text("The load with $σ_x$ and $τ$", "Querlast mit $σ_x$ und $τ$")
_STRIP = Text(
    "$σ_cr,z$ and $σ_cr,c$ are values of the pressure, and both have hinged long edges. The column "
    "is the strip of plate under the load, with $σ_z$ as it falls over the depth.",
    "$σ_cr,z$ und $σ_cr,c$ sind Werte der Pressung, beide mit gelenkigen Längsrändern. Knickstab "
    "ist der Blechstreifen unter der Last, mit dem über die Höhe abfallenden $σ_z$.",
)
_OF_STRIP = Text("Rayleigh-Ritz for the strip", "Rayleigh-Ritz für den Streifen")
_REAL = Text(
    "This model carries the load with its own bending and shear, and beside it the given $σ_x$ "
    "without any uniform tension, and $τ$ in its worse direction.",
    "Dieses Modell trägt die Querlast mit ihrer Biegung und ihrem Schub, dazu das gegebene $σ_x$ "
    "ohne gleichmäßigen Zug und $τ$ in der ungünstigeren Richtung.",
)
_SPREAD = Text("The load's stresses in the sub-panels", "Spannungen der Einzelfelder aus der Last")
_UNIFORM = Text(
    "Each sub-panel has its greatest $σ_z$ of the plane elastic field on both edges over the whole "
    "length, and the peak of the load's shear. This is on the safe side.",
    "Jedes Einzelfeld erhält sein größtes $σ_z$ der elastischen Scheibe an beiden Rändern über die "
    "ganze Länge und den Größtwert des Schubes aus der Last. Das liegt auf der sicheren Seite.",
)
_ELASTIC = Text("plane elastic field", "elastische Scheibe")


@dataclass(frozen=True)
class Loading:
    """`given` act beside the loads. If it `is_turned`, the panel's y runs from the bottom edge."""

    loads: list[edge_loads.Load]
    given: Stresses
    is_turned: bool

    def patches(self, sheet: Sheet, unit: float) -> tuple[Patch, ...]:
        b = sheet.value("b")
        return tuple(
            Patch(
                sheet.value(f"sigma_z_{side}") / unit,
                centre.value / b,
                length.value / b,
                (side == "top") != self.is_turned,
            )
            for side, _, length, centre in self.loads
        )

    def bare(self, sheet: Sheet) -> Model:
        """The plate without stiffeners, under a greatest pressure of 1."""
        patches = self.patches(sheet, sheet.value("sigma_z_F"))
        return Model(sheet.value("a") / sheet.value("b"), patches=patches)

    @property
    def uses(self) -> list[Value]:
        return [one for each in self.loads for one in each[1:]]


def critical_stresses(panel: Panel, loading: Loading) -> Value:
    """Leaves sigma_cr_z and alpha_cr, and returns σ_cr,c across."""
    # numpy and scipy would double the start-up time of every other sheet.
    from platetrace.procedures.panel import load_spread

    sheet, is_stiffened = panel.sheet, bool(panel.counted)
    sheet.heading(_HEADING)
    if numerical_field.solves_bare_plate(panel):
        sheet.heading(_ALONG, 2)
        panel_critical_stress.numerical(panel, "sigma_cr_x")
    sheet.heading(_ALONE, 2)
    model, uses = panel.model()
    uses, bare, own = [*uses, *loading.uses], loading.bare(sheet), sheet.reindexed("R")
    alone = replace(model, patches=bare.patches)
    factor = eigenvalue.factor(own, alone, EUROCODE["k_sigma_z"], uses, "", is_stiffened)
    unit = critical_stress.euler_stress(sheet)
    sheet.derive(critical_stress.SIGMA_CR_P, named=EUROCODE["sigma_cr_z"], k_sigma=factor)
    sheet.note(_STRIP, EUROCODE.cite("4.5.3(2)", interpreted=True))
    across = sheet.scope("z", "z")
    of_strip = [*sheet.of("a", "b").values(), *loading.uses]
    strip = across.found(
        _K_C, load_spread.column_factor(bare), _OF_STRIP, eigenvalue.CITATION, of_strip
    )
    column = across.derive(critical_stress.SIGMA_CR_P, named=EUROCODE["sigma_cr_c"], k_sigma=strip)
    if not sheet.has("alpha_cr"):
        sheet.heading(_TOGETHER, 2)
        sheet.note(_REAL)
        real = _worse_direction(_with_all(panel, model, loading, unit.value), is_stiffened)
        uses += [unit, *loading.given]
        eigenvalue.factor(sheet, real, EUROCODE["alpha_cr"], uses, "Give alpha_cr.", is_stiffened)
    return column


def _with_all(panel: Panel, model: Model, loading: Loading, unit: float) -> Model:
    top, bottom, tau = (each.value / unit for each in loading.given)
    if max(top, bottom) > 0:
        top, bottom = numerical_field.sigma_x_in_model(panel, top, bottom)
        model = replace(model, sigma_x=(bottom, top) if loading.is_turned else (top, bottom))
    return replace(model, tau=abs(tau), patches=loading.patches(panel.sheet, unit))


def _worse_direction(model: Model, is_stiffened: bool) -> Model:
    if not model.tau or all(each.centre == model.aspect / 2 for each in model.patches):
        return model
    both = model, replace(model, tau=-model.tau)
    return min(
        both, key=lambda it: eigenvalue.least(it, "alpha_cr", "Give alpha_cr.", is_stiffened)
    )


def in_subpanels(panel: Panel, loading: Loading) -> None:
    """Gives each its sigma_z and tau."""
    from platetrace.procedures.panel import load_spread

    sheet, b = panel.sheet, panel.sheet.value("b")
    sheet.heading(_SPREAD, 2)
    sheet.note(_UNIFORM, edge_loads.IN_SUBPANEL.citation)
    tau = sheet.scope("peak", "max").derive(edge_loads.PEAK_SHEAR, tau=loading.given.tau)
    scopes = [each.sheet for each in panel.subpanels]
    strips = tuple((each.value("y_a") / b, each.value("y_b") / b) for each in scopes)
    shares = load_spread.greatest(loading.bare(sheet), strips)
    with table(sheet, _SPREAD, SUBPANEL, "kappa_z", "sigma_z") as rows:
        for own, share in zip(scopes, shares, strict=True):
            uses = [*own.of("y_a", "y_b", "a", "b").values(), *loading.uses]
            rows.add(own).found(
                edge_loads.EN["kappa_z"], share, _ELASTIC, eigenvalue.CITATION, uses
            )
            own.derive(edge_loads.IN_SUBPANEL)
            own.alias(tau=tau)
