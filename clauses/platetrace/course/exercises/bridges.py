"""The tasks of lessons 7 and 8: a composite bridge and an old one."""

from calctrace.base import ANY, AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Symbol, Text
from calctrace.base.units import SECOND_MOMENT
from platetrace.codes.bmdv2023_19 import resistance
from platetrace.codes.bmdv2023_19 import stiffener as bowed
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width as width
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL, K_SIGMA
from platetrace.course.exercises import shared
from platetrace.course.exercises.calculations import OWN, Line, by_chain, by_check
from platetrace.course.exercises.numbers import S235_OR_S355, Numbers, Span, mm, mpa
from platetrace.course.exercises.tasks import Design, Exercise

_SPAN = OWN.with_symbols(
    Symbol("h_a", LENGTH, "Depth of the steel girder", "Höhe des Stahlträgers"),
    Symbol("A_a", AREA, "Area of the steel", "Fläche des Stahlträgers"),
    Symbol("I_a", SECOND_MOMENT, "Second moment, steel alone", "Trägheitsmoment des Stahlträgers"),
    Symbol("z_a", LENGTH, "Steel's centroid above its underside", "Stahlschwerpunkt über UK"),
    Symbol("b_c", LENGTH, "Effective width of the slab", "Mittragende Plattenbreite"),
    Symbol("h_c", LENGTH, "Thickness of the slab", "Plattendicke"),
    Symbol("n", NUMBER, "Modular ratio", "Reduktionszahl"),
    Symbol("M_a", MOMENT, "Moment on the steel alone", "Moment auf den Stahlträger"),
    Symbol("M_i", MOMENT, "Moment on the composite section", "Moment auf den Verbundquerschnitt"),
    Symbol("A_c", AREA, "Area of the slab, as steel", "Ideelle Fläche der Platte"),
    Symbol("z_i", LENGTH, "Composite centroid above the underside", "Ideeller Schwerpunkt über UK"),
    Symbol("I_i", SECOND_MOMENT, "Composite second moment of area", "Ideelles Trägheitsmoment"),
    Symbol("sigma_top", STRESS, "Compression at the steel's top", "Druck an der Stahloberkante"),
    Symbol("sigma_bot", STRESS, "Tension at its underside", "Zug an der Stahlunterkante"),
)
_PIER = shared.WEB.with_symbols(
    Symbol("z_a", LENGTH, "Centroid of the steel alone", "Schwerpunkt des Stahlträgers"),
    Symbol("z_s", LENGTH, "Centroid of the cracked section", "Schwerpunkt im Zustand II"),
    Symbol("I_a", SECOND_MOMENT, "Second moment, steel alone", "Trägheitsmoment des Stahlträgers"),
    Symbol("I_s", SECOND_MOMENT, "Second moment, cracked", "Trägheitsmoment im Zustand II"),
    Symbol("M_a", MOMENT, "Hogging moment on the steel alone", "Stützmoment auf den Stahlträger"),
    Symbol("M_s", MOMENT, "Hogging moment on the cracked section", "Stützmoment im Zustand II"),
    Symbol("sigma_1", STRESS, "Stress at the web's lower edge", "Spannung am unteren Stegrand"),
    Symbol("sigma_2", STRESS, "Stress at its upper edge", "Spannung am oberen Stegrand", ANY),
)
_OWN_SECTION = Text(
    "Each moment acts on its own section, with that section's centroid. Add the stresses.",
    "Jedes Moment wirkt auf seinen Querschnitt mit dessen Schwerpunkt. Addieren Sie die "
    "Spannungen.",
)
_STRUT = {
    "A_St_eff": Span(14_000, 17_000, 500, AREA),
    "I_St_eff": Span(15e6, 20e6, 1e6, SECOND_MOMENT),
    "a": mm(2200, 2800, 100),
    "f_yk": S235_OR_S355,
    "y_St": mm(130, 145, 5),
}
_N_CR = Text(
    "It is Euler's load of a hinged strut of the length $a$.",
    "Es ist die Eulerlast des gelenkig gelagerten Stabes der Länge $a$.",
)
_RESISTANCE = Text(
    "Set the utilisation of the outer fibre to 1, with the bow amplified by 1/(1 − $N$/$N_cr$). "
    "Of the quadratic's roots, the smaller holds.",
    "Setzen Sie die Ausnutzung der Randfaser zu 1, mit der um 1/(1 − $N$/$N_cr$) vergrößerten "
    "Vorkrümmung. Es gilt die kleinere Lösung der quadratischen Gleichung.",
)


def _strengthened(numbers: Numbers) -> list[dict[str, str]]:
    middle = int(numbers["n"]) + 1
    places = [numbers["b"] * each / (2 * middle) for each in range(1, 2 * middle)]
    flats = [shared.flat(y, numbers["h"]) for y in places]
    flats[middle - 1] = shared.flat(numbers["b"] / 2, 160) | {"w_B": f"{numbers['w_B']:g} mm"}
    return flats


TASKS: list[Exercise | Design] = [
    Exercise(
        "7a",
        Text("Stresses from two stages", "Spannungen aus zwei Bauzuständen"),
        Text(
            "In a span, the steel girder first carries the wet concrete alone. The hardened slab "
            "lies directly on it, and the further moment acts on the composite section. Find the "
            "stresses in the steel from the gross sections, both as positive numbers.",
            "Im Feld trägt der Stahlträger den Frischbeton zunächst allein. Die erhärtete Platte "
            "liegt unmittelbar auf ihm, und das weitere Moment wirkt auf den Verbundquerschnitt. "
            "Bestimmen Sie die Stahlspannungen mit den Bruttoquerschnitten, beide als Beträge.",
        ),
        {
            "M_a": Span(6000, 9000, 500, MOMENT),
            "M_i": Span(9000, 14_000, 500, MOMENT),
            "b_c": mm(3000, 4500, 250),
            "h_c": mm(250, 300, 25),
            "n": Span(6, 7, 0.5),
        },
        by_chain(
            _SPAN,
            _SPAN.equation("", "A_c = b_c*h_c/n"),
            _SPAN.equation("", "z_i = (A_a*z_a + A_c*(h_a + h_c/2))/(A_a + A_c)"),
            _SPAN.equation(
                "", "I_i = I_a + A_a*(z_i - z_a)**2 + A_c*(h_c**2/12 + (h_a + h_c/2 - z_i)**2)"
            ),
            _SPAN.equation("", "sigma_top = M_a*(h_a - z_a)/I_a + M_i*(h_a - z_i)/I_i"),
            _SPAN.equation("", "sigma_bot = M_a*z_a/I_a + M_i*z_i/I_i"),
            # Rounded from flanges of 600 × 35 and 900 × 50 and a web of 2315 × 16.
            h_a="2400 mm",
            A_a="103000 mm^2",
            z_a="930 mm",
            I_a="1.0e11 mm^4",
        ),
        {
            "A_c": Text(
                "Concrete is softer than steel, so divide by $n$.",
                "Beton ist weicher als Stahl; teilen Sie also durch $n$.",
            ),
            "z_i": Text(
                "The slab's centre lies half its thickness above the steel.",
                "Die Plattenmitte liegt um die halbe Plattendicke über dem Stahlträger.",
            ),
            "I_i": Text(
                "Both the steel and the slab have a parallel-axis term.",
                "Stahlträger und Platte haben beide einen Steiner-Anteil.",
            ),
            "sigma_top": _OWN_SECTION,
            "sigma_bot": _OWN_SECTION,
        },
    ),
    Exercise(
        "7b",
        Text("The web above a pier", "Der Steg über der Stütze"),
        Text(
            "Above a pier, one hogging moment acts on the steel alone, and a second on the "
            "cracked section of steel and reinforcement. The centroids are measured from the "
            "web's lower edge, and compression is positive. Find the effective width of the "
            "unstiffened web under the sum of both stages.",
            "Über der Stütze wirkt ein Stützmoment auf den Stahlträger allein und ein zweites auf "
            "den gerissenen Querschnitt aus Baustahl und Bewehrung. Die Schwerpunkte zählen vom "
            "unteren Stegrand, Druck ist positiv. Bestimmen Sie die wirksame Breite des "
            "unausgesteiften Steges unter der Summe beider Zustände.",
        ),
        {
            "M_a": Span(8000, 12_000, 500, MOMENT),
            "M_s": Span(17_000, 23_000, 500, MOMENT),
            "z_s": mm(1350, 1450, 25),
            "t_w": mm(16, 18, 1),
        },
        by_chain(
            _PIER,
            _PIER.equation("", "sigma_1 = M_a*z_a/I_a + M_s*z_s/I_s"),
            _PIER.equation("", "sigma_2 = sigma_1 - (M_a/I_a + M_s/I_s)*h_w"),
            _PIER.equation("", "psi = sigma_2/sigma_1"),
            K_SIGMA[INTERNAL],
            width.EPSILON,
            Line(width.LAMBDA_P, shared.AS_WEB),
            width.RHO_INTERNAL,
            Line(width.B_C[True], shared.AS_WEB),
            width.B_EFF[True],
            h_w="2400 mm",
            z_a="1100 mm",
            I_a="1.3e11 mm^4",
            I_s="1.8e11 mm^4",
            f_y="355 MPa",
        ),
        {
            "sigma_1": _OWN_SECTION,
            "sigma_2": Text(
                "The upper edge lies above both centroids, so it is in tension.",
                "Der obere Rand liegt über beiden Schwerpunkten und ist daher gezogen.",
            ),
            "psi": Text(
                "Take the summed stresses, with the compression below the bar.",
                "Es gelten die Summen der Spannungen; die Druckspannung steht im Nenner.",
            ),
            "k_sigma": shared.K_SIGMA,
            "lambda_p": shared.LAMBDA_P,
            "rho": shared.RHO,
            "b_eff": Text(
                "$ρ$ acts on the compressed depth, which follows from $ψ$.",
                "$ρ$ wirkt auf die Höhe der Druckzone, die aus $ψ$ folgt.",
            ),
        },
    ),
    Design(
        "7c",
        Text("A composite girder in the span", "Ein Verbundträger im Feld"),
        Text(
            "A girder has a web {h_w} deep with transverse stiffeners every 4 m and a rigid end "
            "post, a top flange 600 mm wide and a bottom flange 900 mm wide. The steel alone "
            "carries {M_a} and 500 kN of shear. A slab of 4000 mm × 300 mm in C35/45 then joins "
            "it with $n$ = 6.2, for a further {M_i} and {V}. Its studs stand close enough to "
            "hold the top flange against buckling. The forces are design values. $f_y$ is "
            "355 MPa, $γ_M0$ is 1.0 and $γ_M1$ is 1.1. Use as little steel as you can.",
            "Ein Träger hat einen {h_w} hohen Steg mit Quersteifen alle 4 m und starrer "
            "Auflagersteife, einen 600 mm breiten Obergurt und einen 900 mm breiten Untergurt. "
            "Der Stahlträger allein trägt {M_a} und 500 kN Querkraft. Danach wirkt eine Platte "
            "von 4000 mm × 300 mm aus C35/45 mit $n$ = 6,2 mit, für weitere {M_i} und {V}. Die "
            "Dübel stehen so eng, dass sie den Obergurt gegen Beulen halten. Die Schnittgrößen "
            "sind Bemessungswerte. Es gilt $f_y$ = 355 MPa, $γ_M0$ = 1,0 und $γ_M1$ = 1,1. "
            "Verbrauchen Sie möglichst wenig Stahl.",
        ),
        {
            "M_a": Span(11_000, 15_000, 500, MOMENT),
            "M_i": Span(18_000, 24_000, 500, MOMENT),
            "V": Span(1500, 2500, 250, FORCE),
            "h_w": mm(2200, 2500, 100),
        },
        {
            "t_bottom": (Text("Thickness of the bottom flange", "Untergurtdicke"), mm(20, 70, 2)),
            "t_top": (Text("Thickness of the top flange", "Obergurtdicke"), mm(20, 45, 5)),
            "t_w": (shared.WEB_THICKNESS, mm(12, 18, 2)),
        },
        lambda it: it["h_w"] * it["t_w"] + 600 * it["t_top"] + 900 * it["t_bottom"],
        [
            (
                by_check(
                    "girder",
                    a="4 m",
                    b_top="600 mm",
                    b_bottom="900 mm",
                    f_y="355 MPa",
                    end_post="rigid",
                    gamma_M1=1.1,
                    slab={"b": "4000 mm", "h": "300 mm", "f_ck": "35 MPa"},
                    stages=lambda it: [
                        {"acts_on": "steel", "M_Ed": f"{it['M_a']:g} kNm", "V_Ed": "500 kN"},
                        {
                            "acts_on": "composite",
                            "n": 6.2,
                            "M_Ed": f"{it['M_i']:g} kNm",
                            "V_Ed": f"{it['V']:g} kN",
                        },
                    ],
                ),
                "state_1.eta_1 web.psi web.rho sigma_top sigma_bottom eta_1 eta_c V_b_Rd eta_3",
            )
        ],
    ),
    Exercise(
        "8a",
        Text("From a measured bow to an imperfection", "Vom Aufmaß zur Ersatzimperfektion"),
        Text(
            "The bow of an open longitudinal stiffener was measured under the permanent load. "
            "Find its equivalent imperfection by Anhang A of Obmannschreiben 2023-19. Half of "
            "the standard's imperfection counts as structural.",
            "Die Verformung einer offenen Längssteife wurde unter ständiger Last gemessen. "
            "Bestimmen Sie ihre Ersatzimperfektion nach Anhang A des Obmannschreibens 2023-19. "
            "Die Hälfte der normativen Ersatzimperfektion gilt als struktureller Anteil.",
        ),
        {"w_B": mm(8, 20, 1), "sigma_Gk": mpa(60, 100, 10), **_STRUT},
        by_chain(
            OWN,
            *(bowed.N_CR, bowed.FROM_STRESS, bowed.STRESS_FREE),
            *(each for each in bowed.SECTION if each.name not in ("y_St", "e")),
            *(bowed.ALPHA[False], bowed.NORMATIVE),
            *(bowed.SHARE[False], bowed.STRUCTURAL, bowed.EQUIVALENT),
            e="85 mm",
        ),
        {
            "N_cr_St": _N_CR,
            "e_0B_geom": Text(
                "The permanent force has enlarged the bow, so the stress-free one is smaller.",
                "Die ständige Kraft hat die Verformung vergrößert; spannungslos ist sie kleiner.",
            ),
            "lambda_bar": Text(
                "It is the root of the squash load over Euler's load.",
                "Sie ist die Wurzel aus Quetschlast durch Eulerlast.",
            ),
            "alpha": Text(
                "An open section starts from 0.49, and the second term grows with $e$/$i$.",
                "Beim offenen Querschnitt gilt 0,49, und der zweite Summand wächst mit $e$/$i$.",
            ),
            "e_0_norm": Text(
                "Take 0.2 off the slenderness. The moment is the elastic one of the outer fibre.",
                "Ziehen Sie 0,2 von der Schlankheit ab. Es gilt das elastische Grenzmoment.",
            ),
            "e_0B": Text(
                "Add the structural share to the stress-free bow, and not to the measured one.",
                "Addieren Sie den strukturellen Anteil zur spannungslosen Verformung, nicht zur "
                "gemessenen.",
            ),
        },
    ),
    Exercise(
        "8b",
        Text("What the bow costs", "Was die Verformung kostet"),
        Text(
            "Of another stiffener, both equivalent imperfections are known. At which force does "
            "its outer fibre first yield with each, to second order, and which share of its "
            "resistance is left?",
            "Von einer anderen Steife sind beide Ersatzimperfektionen bekannt. Bei welcher Kraft "
            "fließt jeweils die Randfaser nach Theorie II. Ordnung, und welcher Anteil der "
            "Tragfähigkeit bleibt?",
        ),
        {"e_0B": mm(8, 18, 0.5), "e_0_norm": mm(3.5, 5, 0.5), **_STRUT},
        by_chain(
            OWN,
            bowed.N_CR,
            *resistance.AS_DESIGNED.steps,
            *resistance.AS_MEASURED.steps,
            bowed.ETA_B,
        ),
        {
            "N_cr_St": _N_CR,
            "N_Rk_0_St": _RESISTANCE,
            "N_Rk_B_St": _RESISTANCE,
            "eta_B": Text(
                "The resistance as measured stands above the bar.",
                "Die Tragfähigkeit mit der gemessenen Verformung steht im Zähler.",
            ),
        },
    ),
    Design(
        "8c",
        Text("Strengthening a bowed panel", "Ein verformtes Beulfeld verstärken"),
        Text(
            "An old flange plate of {b} × 14 mm spans {a} between cross-frames. Its one "
            "stiffener, a flat of 160 mm × 16 mm in the middle, has a bow of {w_B}, measured "
            "under $σ_Gk$ = 40 MPa. The panel is now to carry $N_Ed$ = {N_Ed}. Add straight flats, "
            "ten times as high as thick, at equal distances in each half. They count as carrying "
            "from the start. $f_y$ is 355 MPa and $γ_M0$ is 1.1, with the German annex. "
            "A flat with $γ$ < 25 does not count. Add as little steel as you can.",
            "Ein altes Gurtblech von {b} × 14 mm spannt {a} weit zwischen Querrahmen. Seine "
            "einzige Steife, ein mittiger Flachstahl 160 mm × 16 mm, hat die Verformung {w_B}, "
            "gemessen unter $σ_Gk$ = 40 MPa. Das Beulfeld soll nun $N_Ed$ = {N_Ed} tragen. "
            "Ergänzen Sie in jeder Hälfte gerade Flachstähle in gleichen Abständen, zehnmal so "
            "hoch wie dick. Sie gelten als von Anfang an mittragend. Es gilt $f_y$ = 355 MPa und "
            "$γ_M0$ = 1,1 mit dem deutschen Nationalen Anhang. Eine Steife mit $γ$ < 25 "
            "zählt nicht. Ergänzen Sie möglichst wenig Stahl.",
        ),
        {
            "N_Ed": Span(6000, 7500, 100, FORCE),
            "w_B": mm(10, 16, 1),
            "b": mm(2400, 2700, 100),
            "a": mm(2400, 2800, 200),
        },
        {
            "h": (Text("Height of the new flats", "Höhe der neuen Flachstähle"), mm(120, 260, 10)),
            "n": (Text("Their number in each half", "Ihre Anzahl je Hälfte"), Span(1, 2, 1)),
        },
        lambda it: 2 * it["n"] * it["h"] ** 2 / 10,
        [
            (
                by_check(
                    "stiffened-panel",
                    "DE-bridge",
                    t="14 mm",
                    f_y="355 MPa",
                    sigma_Gk="40 MPa",
                    gamma_M0=1.1,
                    weak_stiffeners="each",
                    stiffeners=_strengthened,
                ),
                "sigma_cr_p sigma_cr_c chi_c rho_c eta_B rho_B_c A_c_eff eta_1",
            )
        ],
    ),
]
