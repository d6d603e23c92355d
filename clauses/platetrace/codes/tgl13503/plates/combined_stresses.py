"""16.2.3, Eqs. (23) to (25): several stresses together."""

from calctrace.base import ANY, NUMBER, Symbol
from calctrace.sheets import Derived, Sheet, Value
from platetrace.codes.tgl13503.plates import plate_symbols
from platetrace.codes.tgl13503.plates.plate_symbols import STRESSES
from platetrace.codes.tgl13503.symbols import ratio, stress

TGL = plate_symbols.TGL.with_symbols(
    stress(
        "sigma_v",
        "Equivalent of the factored stresses",
        "Vergleichsspannung der $ν$-fachen Spannungen",
    ),
    Symbol(
        "psi_v",
        NUMBER,
        "Stress ratio for the interaction, without the tension beyond pure bending",
        "Spannungsverhältnis für die Interaktion, ohne den Zug über reine Biegung hinaus",
        ANY,
    ),
    ratio("sum_24a", "Left side of Eq. (24a)", "Linke Seite der Gl. (24a)", "S_24a"),
    Symbol("sum_25", NUMBER, "Left side of Eq. (25)", "Linke Seite der Gl. (25)", ANY, "S_25"),
    Symbol("p_25", NUMBER, "Half of its linear terms", "Hälfte ihrer linearen Glieder", ANY),
    ratio("utilisation_24", "Utilisation by Eq. (24b)", "Ausnutzung nach Gl. (24b)", "η_24"),
    ratio(
        "utilisation_25",
        "Load-proportional utilisation by Eq. (25)",
        "Lastproportionale Ausnutzung nach Gl. (25)",
        "η_25",
    ),
    ratio(
        "utilisation_v",
        "Utilisation under all stresses together",
        "Ausnutzung bei zusammengesetzter Beanspruchung",
        "η_v",
    ),
)

_MIXES: tuple[tuple[str, ...], ...] = (("z", "tau"), ("z", "y"), ("y", "tau"), ("z", "y", "tau"))


def _terms(acting: tuple[str, ...], **terms: str) -> str:
    return " + ".join(term for name, term in terms.items() if name in acting)


def _equivalent(acting: tuple[str, ...], over: str = "") -> str:
    """The sum of Eq. (24), without the stresses that do not act."""
    z, y, tau = (f"(nu_{name}*{stress}{over})" for name, stress in STRESSES.items())
    cross = f" - {z}*{y}" if {"z", "y"} <= set(acting) else ""
    return _terms(acting, z=f"{z}**2", y=f"{y}**2{cross}", tau=f"3*{tau}**2")


def _ideal(acting: tuple[str, ...]) -> str:
    z, y = "(nu_z*sigma_z/sigma_zki)", "(1/2)*(nu_y*sigma_y/sigma_yki)"
    outer, inner = (_terms(acting, z=f"(({each})/4)*{z}", y=y) for each in ("1 + psi", "3 - psi"))
    shear = " + (nu_tau*tau/tau_ki)**2" * ("tau" in acting)
    return f"sigma_vki = sigma_v/({outer} + sqrt(({inner})**2{shear}))"


SIGMA_V = {
    mix: TGL.equation("16.2.3", f"sigma_v = sqrt({_equivalent(mix)})", number="24b")
    for mix in _MIXES
}
SIGMA_VKI = {mix: TGL.equation("16.2.3", _ideal(mix), number="23") for mix in _MIXES}
SUM_24A = {
    mix: TGL.equation("16.2.3", f"sum_24a = {_equivalent(mix, '/sigma_vkr')}", number="24a")
    for mix in _MIXES
}
BY_24 = TGL.equation("16.2.3", "utilisation_24 = sigma_v/sigma_vkr", number="24b")
BY_25 = {
    mix: (
        TGL.equation(
            "16.2.3",
            "sum_25 = "
            + _terms(
                mix,
                z="((1 + psi)/2)*utilisation_z + ((1 - psi)/2)*utilisation_z**2",
                y="utilisation_y",
                tau="utilisation_tau**2",
            ),
            number="25",
        ),
        TGL.equation(
            "16.2.3",
            "p_25 = " + _terms(mix, z="((1 + psi)/4)*utilisation_z", y="utilisation_y/2"),
            interpreted=True,
        ),
    )
    for mix in _MIXES
}
LINEAR_25 = TGL.equation(
    "16.2.3", "utilisation_25 = p_25 + sqrt(p_25**2 - 2*p_25 + sum_25)", interpreted=True
)
EITHER = TGL.equation(
    "16.3.4", "utilisation_v = min(utilisation_24, utilisation_25)", interpreted=True
)
# Below −1 the linear term of (25) would turn the tension into a relief that does not exist.
FOR_INTERACTION = TGL.equation("16.2.3", "psi_v = max(psi, -1)", interpreted=True)
TOWARDS_25 = TGL.equation(
    "17.1.6",
    "utilisation_v = utilisation_24 + r_z*(utilisation_25 - utilisation_24)",
    interpreted=True,
)


def _psi(sheet: Sheet, acting: tuple[str, ...]) -> dict[str, Value]:
    if "z" not in acting or sheet.value("psi") >= -1:
        return {}
    return {"psi": sheet.step("psi_v") if sheet.has_own("psi_v") else sheet.derive(FOR_INTERACTION)}


def by_23(sheet: Sheet, acting: tuple[str, ...]) -> Derived:
    return sheet.derive(SIGMA_V[acting], SIGMA_VKI[acting], named=None, **_psi(sheet, acting))


def by_25(sheet: Sheet, acting: tuple[str, ...]) -> Derived:
    return sheet.derive(*BY_25[acting], LINEAR_25, named=None, **_psi(sheet, acting))
