"""Section 10 for one panel or sub-panel: critical stresses, reduction factors, utilisations."""

from collections.abc import Sequence

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import NEAR, Derived, Sheet, Value, point
from platetrace.codes.en1993_1_5.annex_a import critical_stress, shear_factor
from platetrace.codes.en1993_1_5.annex_b import general_curve
from platetrace.codes.en1993_1_5.s4_direct_stress import column_like, effective_width, interaction
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s10_reduced_stress import outstand, short_plate, stress_field
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import Stiffener

EN = EUROCODE.with_symbols(
    *stress_field.EN.of("rho_x rho_z rho V alpha_cr_x"),
    Symbol("t_max", LENGTH, "Greatest thickness", "Größte Blechdicke"),
    Symbol(
        "utilisation_alone",
        NUMBER,
        "The same with the most that biaxial compression can relieve it",
        "Dieselbe mit der größten möglichen Entlastung durch zweiachsigen Druck",
        NOT_NEGATIVE,
        "η_V",
    ),
)

SAME_STRESS = EN.equation("10(6)", "sigma_cr_x = sigma_cr_p")
OF_STEPPED = EN.equation("10(6)", "alpha_cr_x = sigma_cr_x*t/(sigma_x*t_max)", interpreted=True)
LEAST_OF_COLUMNS = EN.equation("10(5) a)", "rho_x = min(rho_x[i])", interpreted=True)
PLATE_LIKE = EN.equation("10(5) a)", "rho_x = rho")
CUT_OFF = EN.equation("Table 4.1", "b_bar = 4*b/(1 - psi)", when="psi < -3", interpreted=True)
END_OF_TABLE = EN.equation("Table 4.1", "psi = -3", interpreted=True)
# The least value of (10.5) over the other direct stress.
RELIEVED = EN.equation(
    "10(5) b)", "utilisation_alone = utilisation_10_5*sqrt(1 - V**2/4)", interpreted=True
)

# With a sub-panel's number and a direction, σ_cr,c would have four indices.
_OF_SUBPANEL = EN["sigma_cr_c"].printed_as("σ_crc", EN["sigma_cr_c"].meaning)

TITLES = {
    "x": Text("Longitudinal stress", "Längsspannung"),
    "z": Text("Transverse stress", "Querspannung"),
    "tau": Text("Shear", "Schub"),
}
_CRITICAL = Text("{stress}: critical value", "{stress}: kritischer Wert")
_REDUCTION = Text("{stress}: reduction factor", "{stress}: Abminderungsfaktor")
_SLENDERNESS = Text("Slenderness", "Schlankheitsgrad")
_UTILISATION = Text("Utilisation", "Ausnutzung")
_TURNED = Text(
    "The panel is turned: $a$ is its width and $b$ its length.",
    "Das Feld wird gedreht: $a$ ist seine Breite, $b$ seine Länge.",
)
_OVERESTIMATES = Text(
    "With bending beside a transverse compression, Eq. (10.6) can overestimate $α_cr$. "
    'critical_stresses = "numerical" finds it exactly.',
    "Bei Biegung mit Querdruck kann Gl. (10.6) $α_cr$ überschätzen. Mit "
    'critical_stresses = "numerical" wird es genau ermittelt.',
)
_RIVAL = Text(
    "The same with column {index}, which may govern:",
    "Dasselbe mit Ersatzdruckstab {index}, der maßgebend sein kann:",
)
_ROOTS = Text(
    "The utilisations are the square roots of the standard's sums, so they rise with the load.",
    "Die Ausnutzungen sind die Wurzeln aus den Summen der Norm und wachsen so mit der Last.",
)
_NO_COLUMN = Text(
    "The stiffeners lie in tension, so none buckles as a column.",
    "Die Steifen liegen im Zugbereich; keine knickt als Druckstab.",
)
_SLIGHT = Text(
    "One stress is slight, yet Eq. (10.4) applies its reduction factor to all. Without that factor "
    "{outcome}.",
    "Eine Spannung ist sehr klein; Gl. (10.4) wendet ihren Abminderungsfaktor dennoch auf alle an. "
    "Ohne diesen Faktor {outcome}.",
)
_BEYOND_TABLE = Text(
    "Table 4.1 ends at $ψ$ = −3. For its rules the panel is cut off where the tension is three "
    "times the compression; its compression zone stays the same.",
    "Tabelle 4.1 endet bei $ψ$ = −3. Für ihre Regeln wird das Feld dort abgeschnitten, wo der Zug "
    "das Dreifache des Druckes erreicht; seine Druckzone bleibt gleich.",
)
_NOT_ACTING = Text(
    "A stress that does not act, or is tension, has no reduction.",
    "Eine Spannung, die nicht wirkt oder Zug ist, wird nicht abgemindert.",
)


@point("10(1)")
def on_use(sheet: Sheet) -> None:
    pass


@point("10(5)")
def transverse_factor(sheet: Sheet) -> Value:
    return _plate_like(sheet, False)


def _plate_like(sheet: Sheet, is_longitudinal: bool) -> Value:
    if sheet.option("curves") == "annex-B":
        return general_curve.by_annex_b(sheet, is_longitudinal)
    return general_curve.on_curve(sheet, effective_width.curve(outstand.support_of(sheet)))


class Field:
    """One panel under its stresses. `sheet` holds a, b, t and those stresses.

    Headings have `level`; at 0 there are none, so that equal sub-panels fold into one.
    """

    def __init__(self, sheet: Sheet, shear_curve: Rule, level: int) -> None:
        self.sheet, self.shear_curve, self.level = sheet, shear_curve, level
        self.directions: dict[str, Sheet] = {}
        self.columns: Sequence[Sheet] | None = None
        # V of the field from which this one has a single stress.
        self.relief: Value | None = None
        # The thickness on which σ_x acts, if that is not t.
        self.thickest: Value | None = None

    def longitudinal(self, columns: Sequence[Sheet] | None = None) -> None:
        """A stiffened panel has sigma_cr_p, and the `columns` that may govern, with sigma_cr_c."""
        sheet = self.sheet
        own = self.directions["x"] = sheet.scope("x", "x")
        self.columns = columns
        self._heading(_CRITICAL, "x")
        if sheet.has_own("sigma_cr_p") and not sheet.has_own("sigma_cr_x"):
            sheet.derive(SAME_STRESS)
        width = sheet.step("b_bar" if sheet.has_own("b_bar") else "b") if columns is None else None
        if width and outstand.is_one(sheet):
            width = outstand.within_table(own, width)
        elif sheet.value("psi") < -3:
            sheet.note(_BEYOND_TABLE)
            if width and not sheet.has_own("sigma_cr_x"):
                width = own.derive(CUT_OFF)
            own.derive(END_OF_TABLE)
        if columns:
            own.alias(sigma_cr_p=sheet.step("sigma_cr_x"), **columns[0].of(*OF_A_COLUMN))
        elif width:
            own.alias(b=width)
            self._unstiffened(own, "x")

    def transverse(self, column: Value | None = None) -> None:
        """Under a load on an edge, the sheet has sigma_cr_z, and `column` is σ_cr,c."""
        sheet = self.sheet
        own = sheet.scope(
            "z", "z", a=sheet.step("b"), b=sheet.step("a"), psi=sheet.step("psi_z")
        ).inheriting("alpha_p lambda_p t")
        self.directions["z"] = own
        if column:
            own.alias(sigma_cr_p=sheet.step("sigma_cr_z"), sigma_cr_c=column)
            return
        self._heading(_CRITICAL, "z")
        if self.level:
            sheet.note(_TURNED, EN.cite("10(5), Note"))
        self._unstiffened(own, "z")

    def shear(self, stiffeners: list[Stiffener]) -> None:
        sheet = self.sheet
        own = self.directions["tau"] = sheet.view(h_w=sheet.step("b"), t_w=sheet.step("t"))
        if not sheet.has_own("tau_cr") and not sheet.has_own("alpha_cr"):
            self._heading(_CRITICAL, "tau")
            shear_factor.of_panel(own, stiffeners, in_full=True)
            critical_stress.euler_stress(sheet)
            sheet.alias(tau_cr=own.derive(shear_web.TAU_CR))

    def utilisation(self) -> Derived:
        """By the criterion that the case asks for, after the stresses that act have been named."""
        self.reduce()
        return self.criterion(self.sheet)

    def reduce(self) -> None:
        """Leaves rho_x, rho_z and chi_w."""
        if self.directions:
            self._slenderness()
        for name, own in self.directions.items():
            self._reduction(name, own)
        if absent := [name for name in _FACTORS if name not in self.directions]:
            if self.level:
                self.sheet.note(_NOT_ACTING)
            for name in absent:
                self.sheet.derive(stress_field.NO_REDUCTION, named=EN[_FACTORS[name]])

    def criterion(self, sheet: Sheet) -> Derived:
        """With the factors that `sheet` has."""
        if self.level:
            sheet.heading(
                sheet.qualifier(title=_UTILISATION) if sheet.qualifier else _UTILISATION, self.level
            )
        # Tension must not share a χ_w above 1.
        tension = [name for name in "xz" if self.directions and sheet.value(f"sigma_{name}") < 0]
        factors = [sheet.step(_FACTORS[name]) for name in (*self._acting(sheet), *tension)]
        sheet.derive(stress_field.LEAST if factors else stress_field.NO_REDUCTION, rho=factors)
        if self.level:
            sheet.note(_ROOTS)
        by_10_4 = stress_field.at_critical_point(sheet, stress_field.BY_10_4)
        if sheet.derive(stress_field.V).operands and self.level:
            sheet.note(stress_field.V_IS_ADDED)
        by_10_5 = stress_field.at_critical_point(sheet, stress_field.BY_10_5)
        found = by_10_5 if sheet.option("criterion") == "10.5" else by_10_4
        return (
            sheet.derive(RELIEVED, utilisation_10_5=found, V=self.relief) if self.relief else found
        )

    def _acting(self, sheet: Sheet) -> list[str]:
        """(10.4) takes the least factor of them, however slight a stress is."""
        if sheet.option("criterion") != "10.4" and not sheet.has("chi_LT"):
            return list(self.directions)
        sizes = {name: abs(sheet.value(STRESSES[name])) for name in self.directions}
        major = [name for name, size in sizes.items() if size > NEAR * max(sizes.values())]
        is_crossed = len(major) < len(sizes) and sheet.crosses(_SLIGHT, EN.cite("10(5) a)"))
        return major if is_crossed else list(sizes)

    def _unstiffened(self, own: Sheet, name: str) -> None:
        key = f"sigma_cr_{name}"
        if not self.sheet.has_own(key):
            (outstand if outstand.is_one(own) else short_plate).buckling_factor(own)
            own.derive(critical_stress.SIGMA_E)
            self.sheet.derive(
                critical_stress.SIGMA_CR_P, named=EN[key], **own.of("k_sigma", "sigma_E")
            )
        own.alias(sigma_cr_p=self.sheet.step(key))
        if not self.level:
            own.print_as(_OF_SUBPANEL)
        own.derive(column_like.SIGMA_CR_C_PLATE)

    def _slenderness(self) -> None:
        sheet, acting = self.sheet, tuple(self.directions)
        if self.level:
            sheet.heading(_SLENDERNESS, self.level)
        if not sheet.has_own("alpha_ult_k"):
            stress_field.at_critical_point(sheet, stress_field.ALPHA_ULT)
        if not sheet.has_own("alpha_cr"):
            for name in acting:
                if name == "x" and self.thickest:
                    last = sheet.derive(OF_STEPPED, t_max=self.thickest)
                else:
                    last = sheet.derive(stress_field.ALPHA_CR_OF[name])
            if len(acting) == 1:
                sheet.derive(stress_field.ALPHA_CR_OF_ONE, alpha_cr_x=last)
            elif "x" in acting:
                sheet.derive(stress_field.ALPHA_CR[acting], psi=self.directions["x"].step("psi"))
            else:
                sheet.derive(stress_field.ALPHA_CR[acting])
            if {"x", "z"} <= set(acting) and self.level and sheet.value("psi") < 0:
                sheet.warn(_OVERESTIMATES, EN.cite("10(6)"))
        sheet.derive(stress_field.LAMBDA_P)

    def _reduction(self, name: str, own: Sheet) -> Value:
        sheet, named = self.sheet, EN[_FACTORS[name]]
        self._heading(_REDUCTION, name)
        by_annex_b = sheet.option("curves") == "annex-B"
        if name == "tau" and outstand.is_one(sheet):
            return outstand.in_shear(sheet)
        if name == "tau" and not by_annex_b:
            return sheet.derive(self.shear_curve, lambda_w=sheet.step("lambda_p"))
        if name == "tau":
            return sheet.derive(
                PLATE_LIKE,
                named=named,
                rho=general_curve.by_annex_b(sheet.scope("tau", "τ"), False),
            )
        rho = transverse_factor(own) if name == "z" else _plate_like(own, True)
        if name == "z" or self.columns is None or len(self.columns) == 1:
            return self._with_column(sheet, own, rho, named)
        if not self.columns:
            sheet.note(_NO_COLUMN)
            return sheet.derive(PLATE_LIKE, rho=rho)
        factors: list[Value] = []
        for column in self.columns:
            rival = own.scope(
                f"column_{len(factors) + 1}",
                f"c{len(factors) + 1}",
                **column.of(*OF_A_COLUMN),
            )
            if factors:
                sheet.note(_RIVAL(index=column.index))
            factor = self._with_column(rival, rival, rho, EUROCODE["rho_c"])
            if column.has_own("w_col"):
                weight = column.step("w_col")
                factor = rival.derive(interaction.IN_PART, rho_c_edge=factors[0], w_col=weight)
            factors.append(factor)
        return sheet.derive(LEAST_OF_COLUMNS, rho_x=factors)

    def _with_column(self, sheet: Sheet, own: Sheet, rho: Value, named: Symbol) -> Value:
        """4.5.4 with the values in `own`, and its result on `sheet`."""
        is_near_axis = own.has_own("psi_sl") and own.value("psi_sl") < 0.1
        xi = interaction.weight(own, interaction.NEAR_THE_AXIS if is_near_axis else interaction.XI)
        if xi.value == 1:
            return sheet.derive(PLATE_LIKE, named=named, rho=rho)
        imperfection = (
            own.step("alpha_e") if own.has_own("alpha_e") else own.derive(column_like.CURVE_A)
        )
        column_like.reduction(own, imperfection, self.sheet.step("lambda_p"))
        return sheet.derive(interaction.RHO_C, named=named, rho=rho, **own.of("chi_c", "xi"))

    def _heading(self, title: Text, name: str) -> None:
        if self.level:
            self.sheet.heading(title(stress=TITLES[name]), self.level)


_FACTORS = {"x": "rho_x", "z": "rho_z", "tau": "chi_w"}
STRESSES = {"x": "sigma_x", "z": "sigma_z", "tau": "tau"}
OF_A_COLUMN = "sigma_cr_c", "alpha_e", "psi_sl"
