"""16.2.1 and 16.2.2: from the ideal buckling stress of a plate to the critical one."""

from dataclasses import replace

from calctrace.base import Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Sheet, Value
from platetrace.codes.tgl13503 import jumps
from platetrace.codes.tgl13503.members.column_curves import CLASSED, shifted
from platetrace.codes.tgl13503.plates.plate_symbols import TGL
from platetrace.codes.tgl13503.symbols import CURVES

THINNER = TGL.rule(
    "16.2.1",
    {
        "t < 5*mm": "t_red = 0.95*t",
        "5*mm <= t < 8*mm": "t_red = t - 0.3*mm",
        "8*mm <= t <= 16*mm": "t_red = t - 0.5*mm",
        "t > 16*mm": "t_red = t",
    },
)
MU = TGL.equation("16.2.1", "mu = 0.3")
SIGMA_E = TGL.equation("16.2.1", "sigma_e = pi**2*E*t_red**2/(12*b**2*(1 - mu**2))", number="21")
IDEAL = TGL.equation("16.2.1", "sigma_ki = k*sigma_e")
FACTOR = {
    curve: TGL.equation("Table 6", f"n = {value}", case=CURVES[curve])
    for curve, value in zip(CURVES, ("1.00", "0.90", "0.81", "0.729"), strict=True)
}
SLENDER = TGL.equation(
    "16.2.2",
    "phi_B = n*sqrt(sigma_ki/sigma_F)*(1 - (n**2/10)*(sigma_ki/sigma_F))",
    number="22",
    when="sigma_ki/sigma_F <= 1.34/n**2",
    at_most=1,
)
PHI_B = Rule(
    SLENDER, TGL.equation("16.2.2", "phi_B = 1", number="22", when="sigma_ki/sigma_F > 1.34/n**2")
)
CRITICAL = {
    False: TGL.equation("16.2.2", "sigma_kr = phi_B*sigma_F", number="22", at_most="sigma_ki"),
    True: TGL.equation(
        "16.3.1", "sigma_kr = phi_B*sigma_F", case=Text("post-critical", "überkritisch")
    ),
}
B_M = TGL.equation("16.3.1", "b_m = phi_B*b", number="26")
BY_WELDS = {"none": "a", "edge": "b", "middle": "c"}
IS_FLAT = TGL.condition(
    "Table 6",
    "is_flat",
    "w_0 <= b/250",
    Text("Is the initial buckle small?", "Ist die Vorbeule klein?"),
)
IS_COVERED = TGL.condition(
    "Table 6", "is_covered", "w_0 <= b/175", Text("Table 6 covers it", "Tabelle 6 erfasst sie")
)

NEAR_BUCKLE = jumps.at_limit("$w_0$", "$w_0$")
_NEAR_THICKNESS = jumps.at_limit("For the minus tolerance, $t$", "Für die Minustoleranz: $t$")


def prepare(sheet: Sheet) -> None:
    """Leaves t_red, mu and n of an unstiffened plate."""
    thickness(sheet)
    sheet.derive(FACTOR[curve_of(sheet, sheet.step("b"))])


def thickness(sheet: Sheet) -> None:
    """Leaves t_red and mu, which all fields of a plate share."""
    own = sheet.step("t")
    if sheet.is_on("minus_tolerance"):
        # 8 and 16 mm are stock sizes on the safe side of their jumps, so only the other side warns.
        for limit, is_favoured in (8.0, own.value < 8), (16.0, own.value > 16):
            is_near = is_favoured and jumps.is_near(own.value, limit)
            if is_near and sheet.crosses(_NEAR_THICKNESS, TGL.cite("16.2.1")):
                own = replace(own, value=limit)
        own = sheet.derive(THINNER, t=own)
    sheet.alias(t_red=own)
    sheet.derive(MU)


def critical(
    sheet: Sheet, index: str, named: Symbol, ideal: Value, strength: Value, is_post_critical: bool
) -> Value:
    """Eq. (22). Its φ_B is in the scope `index`."""
    own = sheet.scope(
        index, index.replace("tau", "τ"), sigma_ki=ideal, sigma_F=strength
    ).inheriting("n")
    factor = own.derive(PHI_B)
    sheet.alias(**{f"phi_B_{index}": factor})
    return sheet.derive(
        CRITICAL[is_post_critical], named=named, phi_B=factor, sigma_ki=ideal, sigma_F=strength
    )


def curve_of(sheet: Sheet, width: Value) -> str:
    """Given, or by Table 6 with w_0 measured against `width`."""
    if sheet.has("curve"):
        return str(sheet.option("curve"))
    curve = BY_WELDS[str(sheet.option("welds"))]
    if sheet.has("w_0"):
        is_flat = jumps.decide(sheet, IS_FLAT, NEAR_BUCKLE, b=width)
        if not is_flat:
            sheet.require(IS_COVERED, "A deeper buckle needs a special verification.", b=width)
        curve = shifted(curve, int(curve != "a" and not is_flat))
    sheet.note(CLASSED(curve=CURVES[curve]), IS_FLAT.citation)
    return curve
