"""The tasks of lessons 5 and 6: shear, patch loads and reduced stresses."""

from calctrace.base import FORCE, MOMENT, Text
from platetrace.course.exercises import shared
from platetrace.course.exercises.calculations import by_check
from platetrace.course.exercises.numbers import S235_OR_S355, Span, mm, mpa
from platetrace.course.exercises.tasks import Design, Exercise

_ALPHA_ULT = Text(
    "Divide the yield strength by the equivalent stress, in which $τ$² counts three times.",
    "Teilen Sie die Streckgrenze durch die Vergleichsspannung; darin zählt $τ$² dreifach.",
)

TASKS: list[Exercise | Design] = [
    Exercise(
        "5a",
        Text("Shear buckling", "Schubbeulen"),
        Text(
            "A web has rigid transverse stiffeners, a rigid end post and no longitudinal "
            "stiffener. Which shear force can the web alone carry?",
            "Ein Steg hat starre Quersteifen, eine starre Auflagersteife und keine Längssteife. "
            "Welche Querkraft trägt der Steg allein?",
        ),
        {
            "h_w": mm(1600, 2400, 100),
            "t_w": mm(10, 14, 1),
            "a": mm(2500, 4500, 250),
            "f_yw": S235_OR_S355,
        },
        by_check("shear", end_post="rigid", gamma_M1=1.1),
        {
            "k_tau": shared.K_TAU,
            "sigma_E": shared.SIGMA_E,
            "tau_cr": shared.CRITICAL,
            "lambda_w": Text(
                "The factor 0.76 already holds the √3 of yield in shear.",
                "Der Faktor 0,76 enthält bereits die √3 der Schubfließspannung.",
            ),
            "chi_w": shared.CHI_W,
            "V_bw_Rd": Text(
                "Did you divide by both √3 and $γ_M1$?", "Haben Sie durch √3 und $γ_M1$ geteilt?"
            ),
        },
    ),
    Exercise(
        "5b",
        Text("A launching bearing", "Ein Verschublager"),
        Text(
            "During launching, a bearing presses on the flange midway between two transverse "
            "stiffeners, which is type (a) of Figure 6.1. Which force can the web carry? Assume "
            "that its slenderness exceeds 0.5.",
            "Beim Einschieben drückt ein Lager mitten zwischen zwei Quersteifen auf den Gurt, Typ "
            "(a) in Bild 6.1. Welche Kraft trägt der Steg? Nehmen Sie an, dass seine Schlankheit "
            "über 0,5 liegt.",
        ),
        {
            "h_w": mm(1500, 2200, 100),
            "t_w": mm(12, 16, 1),
            "a": mm(3000, 4000, 500),
            "b_f": mm(400, 550, 50),
            "t_f": mm(25, 40, 5),
            "s_s": mm(300, 600, 100),
        },
        by_check("patch-load", load_type="a", f_yw="355 MPa", f_yf="355 MPa", gamma_M1=1.1),
        {
            "k_F": Text(
                "Type (a) starts from 6, and has depth over length squared.",
                "Typ (a) geht von 6 aus und enthält Höhe durch Länge zum Quadrat.",
            ),
            "F_cr": Text(
                "The web's thickness is cubed. Did you keep the factor 0.9?",
                "Die Stegdicke steht in der dritten Potenz. Ist der Faktor 0,9 enthalten?",
            ),
            "m_1": Text(
                "It compares the flange's width with the web's thickness.",
                "Der Wert vergleicht die Gurtbreite mit der Stegdicke.",
            ),
            "m_2": Text(
                "It has the web's depth over the flange's thickness, squared.",
                "Er enthält Steghöhe durch Gurtdicke zum Quadrat.",
            ),
            "l_y": Text(
                "The load spreads to both sides of the bearing, and one root holds both terms.",
                "Die Last breitet sich nach beiden Seiten aus; beide Werte stehen unter einer "
                "Wurzel.",
            ),
            "lambda_F": Text(
                "It is the root of the yield load over the critical one, both in one unit.",
                "Sie ist die Wurzel aus Fließlast durch Verzweigungslast, in derselben Einheit.",
            ),
            "chi_F": Text(
                "This curve is a plain hyperbola, and not that of direct stress.",
                "Diese Kurve ist eine einfache Hyperbel, nicht die für Längsspannungen.",
            ),
            "F_Rd": Text(
                "The web yields over the length $χ_F$·$l_y$. Divide by $γ_M1$.",
                "Der Steg fließt auf der Länge $χ_F$·$l_y$. Teilen Sie durch $γ_M1$.",
            ),
        },
    ),
    Design(
        "5c",
        Text("A girder under three actions", "Ein Träger unter drei Einwirkungen"),
        Text(
            "An I-girder has a web {h_w} deep, a rigid end post, and two equal flanges 500 mm "
            "wide. It carries $M_Ed$ = {M_Ed}, $V_Ed$ = {V_Ed}, and on its compressed flange "
            "$F_Ed$ = {F_Ed} over 300 mm. $f_y$ is 355 MPa, $γ_M0$ is 1.0 and $γ_M1$ is 1.1. "
            "{stiffeners} Use as little steel as you can.",
            "Ein I-Träger hat einen {h_w} hohen Steg, eine starre Auflagersteife und zwei gleiche, "
            "500 mm breite Gurte. Er trägt $M_Ed$ = {M_Ed}, $V_Ed$ = {V_Ed} und auf dem Druckgurt "
            "$F_Ed$ = {F_Ed} über 300 mm. Es gilt $f_y$ = 355 MPa, $γ_M0$ = 1,0 und $γ_M1$ = 1,1. "
            "{stiffeners} Verbrauchen Sie möglichst wenig Stahl.",
        )(stiffeners=shared.TRANSVERSE),
        {
            "M_Ed": Span(6000, 9000, 250, MOMENT),
            "V_Ed": Span(1600, 2600, 100, FORCE),
            "F_Ed": Span(500, 900, 100, FORCE),
            "h_w": mm(1600, 2000, 100),
        },
        {
            "t_f": (shared.FLANGE_THICKNESS, mm(16, 40, 2)),
            "t_w": (shared.WEB_THICKNESS, mm(10, 18, 1)),
            "a": (shared.SPACING, mm(2000, 5000, 1000)),
        },
        lambda it: (
            it["h_w"] * it["t_w"] + 1000 * it["t_f"] + shared.transverse_steel(it["h_w"], it)
        ),
        [
            (
                by_check(
                    "girder",
                    **dict.fromkeys(("b_top", "b_bottom"), "500 mm"),
                    **dict.fromkeys(("t_top", "t_bottom"), shared.in_mm("t_f")),
                    f_y="355 MPa",
                    s_s="300 mm",
                    end_post="rigid",
                    gamma_M1=1.1,
                ),
                "W_eff eta_1 V_b_Rd eta_3 F_Rd eta_2 interaction_7_2",
            )
        ],
    ),
    Exercise(
        "6a",
        Text("One slenderness for all stresses", "Eine Schlankheit für alle Spannungen"),
        Text(
            "An unstiffened web panel carries direct stress and shear. Find the slenderness of "
            "the whole stress field by section 10 of EN 1993-1-5, from the critical stresses of "
            "its components.",
            "Ein unausgesteiftes Stegfeld trägt Längs- und Schubspannungen. Bestimmen Sie die "
            "Schlankheit des gesamten Spannungsfeldes nach Abschnitt 10 der EN 1993-1-5 aus den "
            "Beulspannungen der Komponenten.",
        ),
        {
            "b": mm(1800, 2400, 100),
            "t": mm(14, 18, 1),
            "a": mm(3000, 4000, 500),
            "sigma_x": mpa(100, 160, 10),
            "psi": Span(-0.8, -0.2, 0.2),
            "tau": mpa(40, 70, 10),
        },
        by_check("reduced-stress", f_y="355 MPa", end_post="rigid"),
        {
            "alpha_ult_k": _ALPHA_ULT,
            "sigma_cr_x": shared.K_SIGMA,
            "tau_cr": shared.K_TAU,
            "alpha_cr_x": Text(
                "Divide the critical stress by the acting one.",
                "Teilen Sie die Beulspannung durch die vorhandene Spannung.",
            ),
            "alpha_cr_tau": Text(
                "Divide the critical shear stress by the acting one.",
                "Teilen Sie die Schubbeulspannung durch die vorhandene Schubspannung.",
            ),
            "alpha_cr": Text(
                "The formula gives the inverse. The result lies below both single factors.",
                "Die Formel liefert den Kehrwert. Das Ergebnis liegt unter beiden Einzelwerten.",
            ),
            "lambda_p": Text(
                "It is a root, with the factor to yield above the bar.",
                "Sie ist eine Wurzel; der Faktor bis zum Fließen steht im Zähler.",
            ),
        },
    ),
    Exercise(
        "6b",
        Text("The verification by reduced stresses", "Der Nachweis mit reduzierten Spannungen"),
        Text(
            "For a long web panel with a rigid end post, an eigenvalue analysis has given $α_cr$. "
            "It does not act like a column. Verify it by Eq. (10.5) of EN 1993-1-5, and give the "
            "root of the left side as the utilisation.",
            "Für ein langes Stegfeld mit starrer Auflagersteife hat eine Eigenwertanalyse $α_cr$ "
            "ergeben. Es verhält sich nicht knickstabähnlich. Führen Sie den Nachweis nach Gl. "
            "(10.5) der EN 1993-1-5; die Ausnutzung ist die Wurzel aus der linken Seite.",
        ),
        {
            "sigma_x": mpa(100, 160, 10),
            "psi": Span(-0.8, -0.2, 0.2),
            "tau": mpa(40, 70, 10),
            "alpha_cr": Span(0.8, 1.3, 0.05),
        },
        by_check(
            "reduced-stress",
            a="4000 mm",
            b="2000 mm",
            t="16 mm",
            f_y="355 MPa",
            end_post="rigid",
            gamma_M1=1.1,
        ),
        {
            "alpha_ult_k": _ALPHA_ULT,
            "lambda_p": Text(
                "It is the root of the ratio of the two load factors.",
                "Sie ist die Wurzel aus dem Verhältnis der beiden Lastfaktoren.",
            ),
            "rho_x": shared.RHO,
            "chi_w": shared.CHI_W,
            "utilisation_10_5": Text(
                "Each stress has its own reduction factor. Keep $γ_M1$ and the 3, and take the "
                "root.",
                "Jede Spannung hat ihren eigenen Abminderungsfaktor. Denken Sie an $γ_M1$, die 3 "
                "und die Wurzel.",
            ),
        },
        limits={"utilisation_10_5": 1},
    ),
    Design(
        "6c",
        Text("A web by reduced stresses", "Ein Steg mit reduzierten Spannungen"),
        Text(
            "A web is {b} deep and has a rigid end post. The flanges set its direct stress: "
            "$σ_x,Ed$ = {sigma_x} with $ψ$ = {psi}, whatever its thickness. It carries $V_Ed$ = "
            "{V} as a uniform shear stress. $f_y$ is 355 MPa and $γ_M1$ is 1.1. {stiffeners} "
            "Satisfy Eq. (10.5) with as little steel as you can.",
            "Ein Steg ist {b} hoch und hat eine starre Auflagersteife. Die Gurte geben seine "
            "Längsspannung vor: $σ_x,Ed$ = {sigma_x} mit $ψ$ = {psi}, unabhängig von seiner "
            "Dicke. Er trägt $V_Ed$ = {V} als gleichmäßige Schubspannung. Es gilt $f_y$ = 355 MPa "
            "und $γ_M1$ = 1,1. {stiffeners} Erfüllen Sie Gl. (10.5) mit möglichst wenig Stahl.",
        )(stiffeners=shared.TRANSVERSE),
        {
            "V": Span(1500, 3000, 100, FORCE),
            "sigma_x": mpa(120, 180, 10),
            "b": mm(1800, 2400, 200),
            "psi": Span(-1, -0.6, 0.2),
        },
        {"t": (shared.THICKNESS, mm(10, 28, 1)), "a": (shared.SPACING, mm(2500, 6000, 500))},
        lambda it: it["b"] * it["t"] + shared.transverse_steel(it["b"], it),
        [
            (
                by_check(
                    "reduced-stress",
                    f_y="355 MPa",
                    end_post="rigid",
                    gamma_M1=1.1,
                    tau=lambda it: shared.stress(it["V"], it),
                ),
                "alpha_ult_k sigma_cr_x tau_cr alpha_cr lambda_p x.rho chi_w utilisation_10_5",
            )
        ],
    ),
]
