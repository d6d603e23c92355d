"""One point of the atlas: a panel, the assumptions, and what `compare` finds for them."""

import math
import re
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal, NamedTuple

import platetrace
from platetrace.procedures.comparison.answer import causes
from platetrace.procedures.comparison.factors import FACTORS

Method = Literal["reduced", "effective"]
METHODS: tuple[Method, ...] = "reduced", "effective"
# The width varies and the thickness stays, so that TGL's tolerance makes no steps in a map.
THICKNESS = 12.0
# Every utilisation rises in proportion to the load, so its level does not matter.
_EQUIVALENT_STRESS = 100.0
_TGL_K = re.compile(r"(tgl|post_critical)(\.subpanel_\d+)?\.k_(sigma|tau)")


@dataclass(frozen=True)
class Panel:
    """`slenderness` is b/t, `aspect` a/b, and `shear` is √3·τ over the equivalent stress.

    Flats stand at `flats`, as shares of b. They are `height` times t high, and a tenth as thick.
    """

    slenderness: float = 100.0
    aspect: float = 2.0
    psi: float = 1.0
    shear: float = 0.0
    flats: tuple[float, ...] = ()
    height: float = 12.0

    def inputs(self) -> dict[str, Any]:
        b, h = self.slenderness * THICKNESS, self.height * THICKNESS
        sizes = {"a": f"{self.aspect * b} mm", "b": f"{b} mm", "t": f"{THICKNESS} mm"}
        flats = [
            {"shape": "flat", "y": f"{share * b} mm", "h": f"{h} mm", "t": f"{h / 10} mm"}
            for share in self.flats
        ]
        return sizes | {"psi": self.psi} | ({"stiffeners": flats} if flats else {})

    def stresses(self, direct: str, shear: str) -> dict[str, str]:
        """Those that act, under these names."""
        shares = {direct: math.sqrt(1 - self.shear**2), shear: self.shear / math.sqrt(3)}
        return {name: f"{each * _EQUIVALENT_STRESS} MPa" for name, each in shares.items() if each}


@dataclass(frozen=True)
class Basis:
    """The assumptions. Most are inputs of `compare`.

    `k_scale` multiplies our stand-ins for TGL's k, and `restrained` takes the mean k of its 16.1.2.
    With `short_k`, effective widths take ξ from a short plate's own k, as reduced stresses do.
    """

    annex: str = "DE-bridge"
    steel: str = "S235"
    tgl_steel: str = "S 38/24"
    gamma_F: float = 1.35
    end_post: str = "rigid"
    load_case: str = "H"
    curve: str = "b"
    minus_tolerance: bool = True
    post_critical: bool = False
    k_scale: float = 1.0
    restrained: bool = False
    short_k: bool = False

    def of_tgl(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("load_case", "curve", "minus_tolerance")}


USUAL = Basis()


class Finding(NamedTuple):
    """`utilisation` is the Eurocode's where TGL's is 1, and the product of the `factors`."""

    utilisation: float
    factors: dict[str, float]

    @property
    def cause(self) -> str:
        """The factor that works most in the direction of the result."""
        return (max if self.utilisation > 1 else min)(self.factors, key=self.factors.__getitem__)


def comparison(panel: Panel, basis: Basis = USUAL, language: str = "en") -> platetrace.Report:
    """The sheet behind a point. It has TGL with and without its reserve, and never `restrained`."""
    given = panel.inputs() | panel.stresses("sigma_k", "tau_k") | basis.of_tgl()
    given |= {name: getattr(basis, name) for name in ("steel", "tgl_steel", "gamma_F", "end_post")}
    case = {"check": "compare", "annex": basis.annex, "language": language, "input": given}
    sheet = platetrace.run(case)
    changed: dict[str, object] = {}
    if basis.k_scale != 1:
        changed |= {name: basis.k_scale * sheet[name].m for name in filter(_TGL_K.fullmatch, sheet)}
    if basis.short_k and "effective.xi" in sheet and "reduced.x.k_sigma" in sheet:
        changed["effective.sigma_cr_p"] = f"{sheet['reduced.sigma_cr_x'].m_as('MPa')} MPa"
    return platetrace.run(case | {"override": changed}) if changed else sheet


def assess(panel: Panel, method: Method = "reduced", basis: Basis = USUAL) -> Finding:
    eta, factors = _compared(panel, replace(basis, post_critical=False, restrained=False))
    hinged = eta["post_critical" if basis.post_critical else "tgl"]
    by_tgl = _restrained(panel, basis) if basis.restrained else hinged
    further = {
        "f_widths": eta[method] / eta["reduced"],
        # The reserve takes back what the limit at the ideal stress had cost.
        "f_cap": factors.get("f_cap", 1) * eta["tgl"] / hinged,
        "f_k": factors.get("f_k", 1) * hinged / by_tgl,
    }
    return Finding(eta[method] / by_tgl, factors | further)


@cache
def _compared(panel: Panel, basis: Basis) -> tuple[dict[str, float], dict[str, float]]:
    """Each method's utilisation, and the factors. Thousands of sheets would fill the memory."""
    sheet = comparison(panel, basis)
    eta = {each: sheet[f"{each}.eta_max"].m for each in (*METHODS, "tgl", "post_critical")}
    values = {each.name: sheet[each.name].m for each in FACTORS}
    if sheet["tgl.eta_zul"].m == eta["tgl"]:
        # TGL's allowable stress governs, so its lower factor for buckling is no cause.
        unused = (
            values["f_safety"] * sheet["tgl.nu_kr"].m / (sheet["gamma_F"] * sheet["gamma_M1"]).m
        )
        values |= {"f_safety": values["f_safety"] / unused, "f_other": values["f_other"] * unused}
    of_field = sheet["gamma_F"].m * sheet["gamma_M1"].m * sheet["sigma_v_EN"].m / sheet["R_0"].m
    values |= {"eta_EN": eta["reduced"], "utilisation_10_5": of_field}
    return eta, causes(values | {"eta_TGL": eta["tgl"], "eta_field": sheet["eta_field"].m})


@cache
def _restrained(panel: Panel, basis: Basis) -> float:
    if panel.flats:
        raise ValueError("restrained: TGL 13503/01, 16.1.2 is for a panel without stiffeners.")
    given = panel.inputs() | panel.stresses("sigma_z", "tau") | basis.of_tgl()
    given |= {"steel": basis.tgl_steel, "post_critical": basis.post_critical, "restrained": True}
    utilisation = platetrace.run({"check": "tgl-plate", "input": given}).utilisation
    assert utilisation
    return utilisation
