"""Stage 2: from the measured deformation back to the stress-free shape, in the model itself."""

from calctrace.base import Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.bmdv2023_19 import measured_panel, stiffener
from platetrace.numerics.calculix import analyses
from platetrace.procedures.nonlinear.model import Model, load_of
from platetrace.procedures.nonlinear.symbols import CCX, EN, FROM_DECK, STAGE_2, rounded
from platetrace.sections.stiffeners import Stiffener

MISS = STAGE_2.equation("stage 2", "w_miss = w_FE - w_B", interpreted=True)
BOW = {
    "equivalent": STAGE_2.equation(
        "stage 2",
        "e_0B = e_0B_geom + alpha_e*e_0_stiffener",
        at_least="e_0_stiffener",
        interpreted=True,
    ),
    "residual-stresses": STAGE_2.equation(
        "stage 2", "e_0B = max(e_0B_geom, (1 - alpha_e)*e_0_stiffener)", interpreted=True
    ),
}
SIDES = {
    1: Text("to the stiffeners' side (+z)", "zur Steifenseite (+z)"),
    -1: Text("to the plate's side (−z)", "zur Blechseite (−z)"),
}
SIGNS = {"both": (1, -1), "towards-stiffeners": (1,), "towards-plate": (-1,)}
_NAMES = {1: "to_stiffeners", -1: "to_plate"}
_INDICES = {1: "s", -1: "p"}

_HEADING = Text("Stress-free shape", "Spannungslose Werkstattform")
_METHOD = Text(
    "Each measured stiffener is given a bow of one half-wave, all to the same side, and the plate "
    "is straight between them. The model is put under the permanent stresses; $w_FE$ is then the "
    "greatest offset from the chord, the bow included. All bows are corrected together, by "
    "Broyden's secant method, until each $w_FE$ is within 2\u00a0% of its measurement, or within "
    "0.02\u00a0mm if that is more. No other imperfection of shape acts here.",
    "Jede aufgemessene Steife erhält eine Vorkrümmung aus einer Halbwelle, alle zur selben Seite; "
    "das Blech dazwischen ist gerade. Das Modell wird mit den ständigen Spannungen belastet; "
    "$w_FE$ ist dann der größte Stich samt Vorkrümmung. Alle Vorkrümmungen werden gemeinsam nach "
    "Broydens Sekantenverfahren verbessert, bis jedes $w_FE$ auf 2\u00a0% mit dem Messwert "
    "übereinstimmt, mindestens aber auf 0,02\u00a0mm. Andere geometrische Imperfektionen wirken "
    "dabei nicht.",
)
_NO_RESIDUALS = Text(
    "Residual stresses are not modelled: a share of the equivalent bow stands for them, as in "
    "stage 1. For stage 2 the letter asks for those of rolling and welding, butt welds included. "
    "Agree this with the road authority.",
    "Eigenspannungen sind nicht modelliert; für sie steht wie in Stufe 1 ein Anteil der "
    "Ersatzimperfektion. Für Stufe 2 verlangt das Obmannschreiben die aus Walzen und Schweißen, "
    "auch der Längsstöße. Dies ist mit dem Baulastträger abzustimmen.",
)
_EITHER_SIDE = Text(
    "The least bow of Table C.2 governs, not the measured one. So it is applied to both sides.",
    "Maßgebend ist der Mindestwert nach Tabelle C.2, nicht der Messwert. Er wird daher zu beiden "
    "Seiten angesetzt.",
)
_BOWED = Text("Stiffener {index}, bowed {side}", "Steife {index}, ausgelenkt {side}")
_PASS = Text("Pass", "Schritt")


def measured_bows(
    sheet: Sheet, stiffeners: list[Stiffener], model: Model
) -> dict[int, dict[int, Value]]:
    """For each sign, the bow of each measured stiffener by its place."""
    measured = {place: each for place, each in enumerate(stiffeners) if each.sheet.has_own("w_B")}
    names = "sigma_Gk", "psi_Gk" if sheet.has("psi_Gk") else "psi", "tau_Gk"
    signs = SIGNS[str(sheet.option("direction"))]
    sheet.heading(_HEADING)
    _warn_of_permanent_load(sheet)
    found = analyses.stress_free(
        model.solver,
        model.coarse,
        load_of(*map(sheet.value, names)),
        {place: float(each.sheet.value("w_B")) for place, each in measured.items()},
        {sign: _NAMES[sign] for sign in signs},
    )
    uses = [
        *model.uses,
        *map(sheet.step, names),
        *(each.sheet.step("w_B") for each in measured.values()),
    ]
    sheet.note(_METHOD, MISS.citation)
    if sheet.option("structural") == "equivalent":
        sheet.warn(_NO_RESIDUALS, MISS.citation)
    for each in measured.values():
        each.sheet.derive(stiffener.SHARE[each.is_closed])
    bows: dict[int, dict[int, Value]] = {sign: {} for sign in signs}
    is_slight = True
    for column, (place, each) in enumerate(measured.items()):
        for sign in signs:
            own, title = (
                each.sheet.scope(_NAMES[sign], _INDICES[sign]),
                _BOWED(index=each.sheet.index, side=SIDES[sign]),
            )
            sheet.heading(title, 2)
            with table(own, title, _PASS, "e_0B_geom", "w_FE", "w_miss") as rows:
                for count, (estimates, deflections) in enumerate(found[sign], 1):
                    row = rows.add(own.scope(f"pass_{count}", f"({count})"))
                    deck = FROM_DECK(name=f"{_NAMES[sign]}-{count}")
                    estimate = row.found(
                        EN["e_0B_geom"], estimates[column], deck, CCX.cite(""), uses
                    )
                    row.found(
                        EN["w_FE"], rounded(deflections[column]), deck, CCX.cite(""), [estimate]
                    )
                    row.derive(MISS)
            bows[sign][place] = own.derive(BOW[str(sheet.option("structural"))], e_0B_geom=estimate)
            geometric = (1 - own.value("alpha_e")) * sheet.value("e_0_stiffener")
            is_slight &= estimate.value <= geometric
    if len(signs) == 1 and is_slight:
        sheet.note(_EITHER_SIDE)
        bows[-signs[0]] = bows[signs[0]]
    return bows


def _warn_of_permanent_load(sheet: Sheet) -> None:
    for permanent, design in (("sigma_Gk", "sigma_x"), ("tau_Gk", "tau")):
        measured_panel.compare_with_design(sheet, sheet.step(permanent), sheet.step(design))
    if not sheet.has("psi_Gk") and sheet.value("psi") != 1:
        sheet.warn(measured_panel.LIKE_DESIGN, MISS.citation)
