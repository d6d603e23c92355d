"""16.2.3 and 16.3: one field under its stresses, each alone and all together."""

import copy

from calctrace.base import Symbol, Text
from calctrace.sheets import Default, Derived, Duty, Sheet, Value, distinct
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.members.second_order import PART_2
from platetrace.codes.tgl13503.plates import combined_stresses, plate_curves, plate_safety
from platetrace.codes.tgl13503.plates.buckling_factors import Factors
from platetrace.codes.tgl13503.plates.combined_stresses import BY_24, SUM_24A, by_23, by_25
from platetrace.codes.tgl13503.plates.plate_symbols import STRESSES
from platetrace.codes.tgl13503.symbols import stress

NO_TENSION_FIELD = Default(0.0, PART_2, "to be confirmed")

TGL = combined_stresses.TGL.with_symbols(
    stress("sigma_z_II", "The same to second order", "Dieselbe nach Theorie II. Ordnung"),
    stress("zul_sigma_z", "Allowable longitudinal stress", "Zulässige Längsspannung", "σ_z,zul"),
    stress("zul_sigma_y", "Allowable transverse stress", "Zulässige Querspannung", "σ_y,zul"),
    stress("zul_tau", "Allowable shear stress", "Zulässige Schubspannung", "τ_zul"),
    stress(
        "Delta_tau",
        "Post-critical share, from a tension field",
        "Überkritischer Anteil nach einer Zugfeldtheorie",
        "Δτ",
    ),
)

SECOND_ORDER = TGL.equation("16.1.3", "sigma_z_II = sigma_z/phi")
ALLOWABLE = TGL.equation("16.2.3", "zul_sigma_z = sigma_kr/nu_z")
WITH_TENSION_FIELD = TGL.equation(
    "16.3.3", "zul_tau = tau_kr/nu_tau + Delta_tau/nu_kr", number="27"
)
BELOW_YIELD = TGL.condition(
    "16.3.3",
    "is_below_yield",
    "tau_kr + Delta_tau <= tau_F",
    Text(
        "With its tension field the plate stays below yield",
        "Mit dem Zugfeld bleibt das Blech unter der Schubstreckgrenze",
    ),
    interpreted=True,
)
SINGLE = TGL.equation("16.2.3", "utilisation_z = sigma_z/zul_sigma_z")
IN_SHEAR = TGL.equation("16.2.3", "utilisation_tau = abs(tau)/zul_tau")
GREATEST = TGL.equation("16.2.3", "utilisation = max(utilisation[i])")

TITLES = {
    "z": Text("Longitudinal stress", "Längsspannung"),
    "y": Text("Transverse stress", "Querspannung"),
    "tau": Text("Shear", "Schub"),
}
_TOGETHER = Text("All stresses together", "Zusammengesetzte Beanspruchung")
DUTIES = {
    name: Duty(title, SINGLE.citation, called_by=(STRESSES[name],))
    for name, title in TITLES.items()
}
COMBINED = Duty(_TOGETHER, BY_24.citation, called_by=tuple(STRESSES.values()))
_BY_25 = Text(
    "Further stresses are added to the columns' utilisation by Eq. (25).",
    "Weitere Spannungen werden mit der Ausnutzung der Knickstäbe nach Gl. (25) überlagert.",
)
_ONLY_DIRECT = Text(
    "With shear or $σ_y$, $σ_vkr$ has no post-critical reserve. Eq. (25) keeps that of $σ_z$, and "
    "either equation may be used.",
    "Mit Schub oder $σ_y$ hat $σ_vkr$ keine überkritische Reserve. Gl. (25) behält die von $σ_z$; "
    "jede der beiden Gleichungen ist zulässig.",
)


class Field:
    """`sheet` has a, b and the stresses `given`, and what plate_curves.prepare leaves.

    Headings have `level`; at 0 there are none, so that equal sub-panels fold into one.
    """

    def __init__(self, sheet: Sheet, factors: Factors, given: list[str], level: int) -> None:
        self.sheet, self.factors, self.given, self.level = sheet, factors, given, level
        # For a stiffened field, 17.1.2 refers to 16.1 and 16.2 alone.
        self.has_reserve = sheet.is_on("post_critical") and not factors.model.longitudinal
        self.utilisations: dict[Text, Derived] = {}
        self.acting = tuple(name for name in given if sheet.value(STRESSES[name]))
        sheet.derive(plate_curves.SIGMA_E)

    def within(self, name: str, index: str) -> "Field":
        """The field as it stands, to be verified in one more way in a scope of its own."""
        other = copy.copy(self)
        other.sheet, other.utilisations = self.sheet.scope(name, index), dict(self.utilisations)
        return other

    def take_columns(self, utilisation: Derived, has_moment: bool = False) -> None:
        """In place of the plate's under σ_z. A moment in the stiffeners acts without σ_z too."""
        self.utilisations[TITLES["z"]] = utilisation
        if has_moment:
            self.acting = ("z", *(name for name in self.acting if name != "z"))

    def ideal(self, name: str) -> Value:
        """With its safety factor."""
        sheet, factors = self.sheet, self.factors
        self._heading(TITLES[name])
        is_restrained = sheet.is_on("restrained")
        named = TGL["tau_ki" if name == "tau" else f"sigma_{name}ki"]
        ideal = sheet.derive(plate_curves.IDEAL, named=named, k=factors.of(name, is_restrained))
        plate_safety.factor(
            sheet, name, factors.is_plain and not is_restrained, len(factors.model.longitudinal)
        )
        return ideal

    def alone(self, name: str) -> None:
        self.resist(name, self.ideal(name))

    def resist(self, name: str, ideal: Value) -> None:
        sheet = self.sheet
        if name == "tau":
            strength = sheet.step("tau_F") if sheet.has("tau_F") else sheet.derive(material.TAU_F)
            critical = plate_curves.critical(sheet, name, TGL["tau_kr"], ideal, strength, False)
        else:
            named = TGL[f"sigma_{name}kr"]
            critical = plate_curves.critical(
                sheet, name, named, ideal, sheet.step("sigma_F"), self.has_reserve and name == "z"
            )
        if name == "tau" and self.has_reserve and sheet.has("Delta_tau"):
            if sheet.value("Delta_tau"):
                sheet.require(BELOW_YIELD, "Give a smaller Delta_tau.")
            material.safety_factor(sheet)
            allowable = sheet.derive(WITH_TENSION_FIELD)
        else:
            named = TGL[f"zul_{STRESSES[name]}"]
            allowable = sheet.derive(
                ALLOWABLE, named=named, sigma_kr=critical, nu_z=sheet.step(f"nu_{name}")
            )
        if name in self.acting:
            self.utilisations[TITLES[name]] = sheet.derive(
                IN_SHEAR if name == "tau" else SINGLE,
                named=TGL[f"utilisation_{name}"],
                sigma_z=sheet.step(STRESSES[name]),
                zul_sigma_z=allowable,
            )

    def together(self, only_25: bool = False, share: Value | None = None) -> None:
        """Columns need `only_25`. It sets in with the `share` of a slight σ_z."""
        sheet, acting = self.sheet, self.acting
        if len(acting) < 2:
            return
        self._heading(_TOGETHER)
        if only_25:
            sheet.note(_BY_25, TGL.cite("17.1.6"))
        if sheet.option("interaction") == "25":
            found = by_25(sheet, acting)
        elif only_25:
            found = by_25(sheet, acting)
            if share and {"y", "tau"} <= set(acting):
                self._by_24(("y", "tau"))
                found = sheet.derive(combined_stresses.TOWARDS_25, r_z=share)
        else:
            found = self._by_24(acting)
            if self.has_reserve:
                sheet.note(_ONLY_DIRECT, TGL.cite("16.3.4", interpreted=True))
                by_25(sheet, acting)
                found = sheet.derive(combined_stresses.EITHER)
        self.utilisations[_TOGETHER] = found

    def _by_24(self, acting: tuple[str, ...]) -> Derived:
        sheet, ideal = self.sheet, by_23(self.sheet, acting)
        plate_curves.critical(sheet, "v", TGL["sigma_vkr"], ideal, sheet.step("sigma_F"), False)
        return sheet.derive(*[SUM_24A[acting]] * bool(self.level), BY_24)

    def utilisation(self, named: Symbol | None = None) -> Derived | None:
        """The greatest, or None if no stress acts."""
        found = distinct(self.utilisations.values())
        return self.sheet.derive(GREATEST, named=named, utilisation=found) if found else None

    def by_section_16(self) -> Derived | None:
        for name in self.given:
            self.alone(name)
        self.together()
        return self.utilisation()

    def _heading(self, title: Text) -> None:
        if self.level:
            self.sheet.heading(title, self.level)


TENSION = Text(
    "$σ_z$ is tension, which is left out in buckling.",
    "$σ_z$ ist Zug und bleibt beim Beulen unberücksichtigt.",
)
_GROUP_C = Text(
    "Post-critical behaviour is allowed in calculation group C of TGL 13500/01. In group A it "
    "needs special thought.",
    "Überkritisches Beulen ist in der Berechnungsgruppe C nach TGL 13500/01 zulässig. In Gruppe A "
    "erfordert es besondere Überlegungen.",
)


def given_stresses(sheet: Sheet) -> list[str]:
    """Those that are no tension, after 16.1.3."""
    if sheet.is_on("post_critical"):
        sheet.warn(_GROUP_C, TGL.cite("16.3"))
    given = [name for name, stress in STRESSES.items() if sheet.has(stress)]
    if "z" in given and sheet.value("sigma_z") < 0:
        sheet.note(TENSION, SECOND_ORDER.citation)
        given.remove("z")
    elif "z" in given and sheet.has("phi"):
        sheet.alias(sigma_z=sheet.derive(SECOND_ORDER))
    return given
