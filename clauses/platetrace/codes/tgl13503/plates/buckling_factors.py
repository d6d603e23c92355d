"""Buckling factors, which TGL 13503/01 leaves to its part 2 and to the literature."""

from collections.abc import Sequence
from dataclasses import replace

from calctrace.base import NUMBER, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.tgl13503.plates.plate_symbols import TGL
from platetrace.numerics import eigenvalue, envelope
from platetrace.numerics.ritz.model import Model, Patch
from platetrace.standards import DIN_4114

DIN = DIN_4114.with_symbols(TGL)

ALPHA = TGL.equation("16.2.1", "alpha = a/b")
COMPRESSED = DIN.rule(
    "0 ≤ ψ ≤ 1",
    {
        "alpha >= 1": "k_sigma = 8.4/(psi + 1.1)",
        "alpha < 1": "k_sigma = (alpha + 1/alpha)**2*(2.1/(psi + 1.1))",
    },
)
TRIANGULAR = DIN.rule(
    "ψ = 0", {"alpha >= 1": "k_0 = 8.4/1.1", "alpha < 1": "k_0 = (alpha + 1/alpha)**2*(2.1/1.1)"}
)
BENT = DIN.rule(
    "ψ ≤ −1",
    {
        "alpha >= 2/3": "k_sigma = 23.9",
        "alpha < 2/3": "k_sigma = 15.87 + 1.87/alpha**2 + 8.6*alpha**2",
    },
)
BETWEEN = DIN.equation("−1 < ψ < 0", "k_sigma = (1 + psi)*k_0 - psi*k_b + 10*psi*(1 + psi)")
TWICE_COMPRESSED = (
    DIN.equation("ψ < −1", "b_i = 2*b/(1 - psi)"),
    DIN.equation("ψ < −1", "alpha_i = a/b_i"),
)
# b_i stands for b in σ_e too. The factor takes that, so that σ_e stays that of the field.
BEYOND = DIN.equation("ψ < −1", "k_sigma = k_b*(b/b_i)**2")
SHEAR = DIN.rule(
    "", {"alpha >= 1": "k_tau = 5.34 + 4/alpha**2", "alpha < 1": "k_tau = 4 + 5.34/alpha**2"}
)
MEAN = TGL.equation("16.1.2", "k_sigma = (k_h + k_c)/2")

_RECALLED = Text(
    "TGL 13503/02 was not at hand. Buckling factors by DIN 4114 stand in for its own, and are to "
    "be confirmed.",
    "TGL 13503/02 lag nicht vor. An ihrer Stelle stehen die Beulwerte nach DIN 4114; sie sind zu "
    "bestätigen.",
)
_ENVELOPE = Text(
    "The envelope of the garland curves applies, so the model is only as long as the half-wave "
    "with the least factor.",
    "Es gilt die Hüllkurve der Girlandenlinien; das Modell ist daher nur so lang wie die Halbwelle "
    "mit dem kleinsten Beulwert.",
)
_HALF_WAVE = Symbol(
    "alpha_w", NUMBER, "Aspect ratio of that half-wave", "Seitenverhältnis dieser Halbwelle"
)
_SEARCHED = Text("by a search", "durch Suche")
_PATCH = Text(
    "$σ_y$ acts in the middle of the top edge, and the share $r_F$ of it opposite. The rest goes "
    "into the ends as shear, with its bending.",
    "$σ_y$ wirkt in der Mitte des oberen Randes, der Anteil $r_F$ davon gegenüber. Der Rest geht "
    "mit seiner Biegung als Schub in die Querränder.",
)


class Factors:
    """Of one field, which has a, b and its stresses. Without a `model` it is a hinged plate."""

    def __init__(
        self, sheet: Sheet, model: Model | None = None, uses: Sequence[Value] = ()
    ) -> None:
        self.sheet, self.is_plain = sheet, model is None
        aspect = sheet.derive(ALPHA)
        self.model = replace(model, aspect=aspect.value) if model else Model(aspect.value)
        self.uses = [*uses, aspect]

    def of(self, stress: str, is_restrained: bool = False) -> Value:
        """For the stress z, y or tau."""
        sheet, symbol = self.sheet, TGL[{"z": "k_sigma", "y": "k_y", "tau": "k_tau"}[stress]]
        if sheet.has_own(symbol.name):
            return sheet.step(symbol.name)
        if not is_restrained:
            return self._hinged(sheet, stress, symbol)
        own = sheet.scope(f"restrained_{stress}", stress.replace("tau", "τ"))
        hinged = self._hinged(own, stress, TGL["k_h"])
        clamped = self._numerical(
            own.scope("clamped", ""),
            stress,
            TGL["k_c"],
            replace(self.model, edges=("clamped", "clamped")),
        )
        return sheet.derive(MEAN, named=symbol, k_h=hinged, k_c=clamped)

    def _hinged(self, sheet: Sheet, stress: str, symbol: Symbol) -> Value:
        if stress == "y" or not self.is_plain:
            return self._numerical(sheet, stress, symbol, self.model)
        sheet.warn(_RECALLED, TGL.cite("16.2.1"))
        if stress == "tau":
            return sheet.derive(SHEAR, named=symbol)
        psi = sheet.value("psi")
        if psi < -1:
            sheet.derive(BENT, named=TGL["k_b"], alpha=sheet.derive(*TWICE_COMPRESSED))
            return sheet.derive(BEYOND, named=symbol)
        if -1 < psi < 0:
            sheet.derive(TRIANGULAR)
            sheet.derive(BENT, named=TGL["k_b"])
        return sheet.derive(
            COMPRESSED if psi >= 0 else BENT if psi == -1 else BETWEEN, named=symbol
        )

    def _numerical(self, sheet: Sheet, stress: str, symbol: Symbol, model: Model) -> Value:
        uses, advice = list(self.uses), "Give its buckling factor."
        is_stiffened = bool(model.longitudinal)
        if stress == "tau":
            model = replace(model, tau=1.0)
        elif stress == "y":
            sheet.note(_PATCH)
            uses += [sheet.step("c" if sheet.has("c") else "a"), sheet.step("F_ratio")]
            length, share = uses[-2].value / sheet.value("b"), uses[-1].value
            loads = (
                Patch(load, model.aspect / 2, length, edge)
                for load, edge in ((1.0, True), (share, False))
            )
            model = replace(model, patches=tuple(each for each in loads if each.stress))
        else:
            uses.append(sheet.step("psi"))
            model = replace(model, sigma_x=(1.0, uses[-1].value))
            shorter = envelope.least_half_wave(model, symbol.name, advice)
            if shorter.aspect < model.aspect:
                sheet.note(_ENVELOPE, TGL.cite("16.2.1"))
                uses.append(
                    sheet.found(_HALF_WAVE, shorter.aspect, _SEARCHED, eigenvalue.CITATION, uses)
                )
            model = shorter
        return eigenvalue.factor(sheet, model, symbol, uses, advice, is_stiffened)
