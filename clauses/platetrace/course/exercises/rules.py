"""The tasks of lessons 9 and 10: TGL against the Eurocode, and a rule from elsewhere."""

from calctrace.base import FORCE, LENGTH, NUMBER, STRESS, Symbol, Text
from calctrace.base.units import DISTANCE
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width as width
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL, K_SIGMA
from platetrace.codes.en1993_2 import breathing
from platetrace.codes.tgl13503.plates import plate_curves as tgl
from platetrace.course.exercises import shared
from platetrace.course.exercises.calculations import OWN, Line, by_chain, by_check
from platetrace.course.exercises.numbers import Span, mm, mpa
from platetrace.course.exercises.tasks import Design, Exercise

_BOTH = OWN.with_symbols(
    *(tgl.SIGMA_E, width.RHO_INTERNAL, width.EPSILON),
    Symbol("nu_z", NUMBER, "Safety factor of TGL", "Beulsicherheitszahl nach TGL"),
    Symbol("gamma_F", NUMBER, "Mean factor on the loads", "Mittlerer Lastfaktor"),
    Symbol("gamma_M1", NUMBER, "Partial factor", "Teilsicherheitsbeiwert"),
    Symbol("sigma_zul", STRESS, "Stress that TGL permits", "Zulässige Spannung nach TGL"),
    Symbol("eta", NUMBER, "Utilisation by the Eurocode", "Ausnutzung nach Eurocode"),
    Symbol("sigma_ki", STRESS, "Ideal buckling stress", "Ideale Beulspannung"),
)
_RULE = OWN.with_symbols(
    *breathing.EN.of("b bt_max"),
    Symbol("t_min", LENGTH, "Least thickness for the waiver", "Mindestdicke für den Verzicht"),
)
_SIGMA_E_TGL = Text(
    "TGL takes the minus tolerance off the thickness: 0.5 mm for this plate.",
    "Die TGL zieht die Minustoleranz von der Dicke ab: bei diesem Blech 0,5 mm.",
)
_BREATHING = Text(
    "The rule is recalled from EN 1993-2 and is to be confirmed: the root of "
    "($σ_ser$/($k_σ$·$σ_E$))² + (1.1·$τ_ser$/($k_τ$·$σ_E$))² must not exceed 1.1.",
    "Die Regel ist nach EN 1993-2 aus dem Gedächtnis wiedergegeben und zu bestätigen: "
    "Die Wurzel aus "
    "($σ_ser$/($k_σ$·$σ_E$))² + (1,1·$τ_ser$/($k_τ$·$σ_E$))² darf 1,1 nicht überschreiten.",
)

TASKS: list[Exercise | Design] = [
    Exercise(
        "9a",
        Text("The stress that TGL permits", "Die zulässige Spannung nach TGL"),
        Text(
            "A long, unstiffened plate of S 38/24 with $σ_F$ = 240 MPa is compressed uniformly. "
            "Find the stress that TGL 13503 permits in load case H, with $ν_z$ = 1.50, $k$ = 4, "
            "the curve b with $n$ = 0.90, and a minus tolerance of 0.5 mm. How much of it is "
            "used?",
            "Ein langes, unausgesteiftes Blech aus S 38/24 mit $σ_F$ = 240 MPa wird gleichmäßig "
            "gedrückt. Bestimmen Sie die zulässige Spannung nach TGL 13503 im Grenzlastfall H, "
            "mit $ν_z$ = 1,50, $k$ = 4, der Linie b mit $n$ = 0,90 und einer Minustoleranz von "
            "0,5 mm. Wie hoch ist die Ausnutzung?",
        ),
        {"b": mm(600, 740, 10), "t": mm(12, 14, 1), "sigma_z": mpa(90, 130, 5)},
        by_check("tgl-plate", steel="S 38/24", load_case="H", curve="b", a="3000 mm", psi=1),
        {
            "sigma_e": _SIGMA_E_TGL,
            "sigma_zki": shared.CRITICAL,
            "z.phi_B": Text(
                "$n$ stands before the root, and its square within the bracket.",
                "$n$ steht vor der Wurzel und sein Quadrat in der Klammer.",
            ),
            "sigma_zkr": Text(
                "It is a share of the yield strength, and at most the ideal buckling stress.",
                "Sie ist ein Anteil der Streckgrenze und höchstens die ideale Beulspannung.",
            ),
            "zul_sigma_z": Text(
                "Divide the critical stress, and not the ideal one, by the safety factor.",
                "Teilen Sie die kritische Spannung, nicht die ideale, durch die Sicherheitszahl.",
            ),
            "utilisation_z": Text(
                "TGL compares the stress in service, with no factor on it.",
                "Die TGL vergleicht die Gebrauchsspannung, ohne Lastfaktor.",
            ),
        },
        limits={"utilisation_z": 1},
    ),
    Exercise(
        "9b",
        Text("A TGL plate by the Eurocode", "Ein TGL-Blech nach Eurocode"),
        Text(
            "A long plate in uniform compression is so slender that TGL 13503 permits its ideal "
            "buckling stress over $ν_z$, with $k$ = 4 and a minus tolerance of 0.5 mm. It was "
            "designed to just that stress. Multiply the stress by $γ_F$, and compare it with the "
            "Eurocode's $ρ$·$f_y$/$γ_M1$ for the nominal thickness.",
            "Ein langes, gleichmäßig gedrücktes Blech ist so schlank, dass die TGL 13503 die "
            "ideale Beulspannung geteilt durch $ν_z$ zulässt, mit $k$ = 4 und einer Minustoleranz "
            "von 0,5 mm. Es wurde genau dafür bemessen. Vergleichen Sie die $γ_F$-fache Spannung "
            "mit $ρ$·$f_y$/$γ_M1$ nach Eurocode für die Nenndicke.",
        ),
        {"b": mm(1000, 1400, 25), "t": mm(9, 12, 1), "gamma_F": Span(1.35, 1.45, 0.05)},
        by_chain(
            _BOTH,
            *(tgl.THINNER, tgl.MU, tgl.SIGMA_E, K_SIGMA[INTERNAL]),
            Line(tgl.IDEAL, {"k": "k_sigma"}),
            _BOTH.equation("", "sigma_zul = sigma_ki/nu_z"),
            width.EPSILON,
            Line(width.LAMBDA_P, {"b_bar": "b"}),
            width.RHO_INTERNAL,
            _BOTH.equation("", "eta = gamma_F*sigma_zul/(rho*f_y/gamma_M1)"),
            psi=1,
            nu_z=1.5,
            f_y="235 MPa",
            gamma_M1=1.1,
        ),
        {
            "sigma_e": _SIGMA_E_TGL,
            "sigma_zul": Text(
                "Multiply by the buckling factor, and divide by the safety factor.",
                "Multiplizieren Sie mit dem Beulwert und teilen Sie durch die Sicherheitszahl.",
            ),
            "lambda_p": Text(
                "The Eurocode takes the nominal thickness.", "Im Eurocode gilt die Nenndicke."
            ),
            "rho": shared.RHO,
            "eta": Text(
                "Both partial factors raise the utilisation.",
                "Beide Teilsicherheitsbeiwerte erhöhen die Ausnutzung.",
            ),
        },
        limits={"eta": 1},
    ),
    Design(
        "9c",
        Text("A web for both codes", "Ein Steg für beide Normen"),
        Text(
            "A web is {b} deep and has a rigid end post. In service it has a bending stress of "
            "{sigma} with $ψ$ = −1, whatever its thickness, and a shear force of {V}. It must "
            "satisfy TGL 13503 (S 38/24, load case H, curve b) and, under 1.4 times these loads, "
            "section 10 of EN 1993-1-5 ($f_y$ = 235 MPa, $γ_M1$ = 1.1). {stiffeners} Use as "
            "little steel as you can. Which code governs?",
            "Ein Steg ist {b} hoch und hat eine starre Auflagersteife. Im Gebrauchszustand hat er "
            "unabhängig von seiner Dicke die Biegespannung {sigma} mit $ψ$ = −1 und die "
            "Querkraft {V}. Er muss die TGL 13503 erfüllen (S 38/24, Grenzlastfall H, Linie b) "
            "und unter den 1,4-fachen Lasten Abschnitt 10 der EN 1993-1-5 ($f_y$ = 235 MPa, "
            "$γ_M1$ = 1,1). {stiffeners} Verbrauchen Sie möglichst wenig Stahl. Welche Norm ist "
            "maßgebend?",
        )(stiffeners=shared.TRANSVERSE),
        {"V": Span(600, 1200, 50, FORCE), "sigma": mpa(80, 110, 5), "b": mm(1600, 2200, 200)},
        {"t": (shared.THICKNESS, mm(8, 24, 1)), "a": (shared.SPACING, mm(2500, 5000, 500))},
        lambda it: it["b"] * it["t"] + shared.transverse_steel(it["b"], it),
        [
            (
                by_check(
                    "tgl-plate",
                    steel="S 38/24",
                    load_case="H",
                    curve="b",
                    sigma_z=lambda it: f"{it['sigma']:g} MPa",
                    psi=-1,
                    tau=lambda it: shared.stress(it["V"], it),
                ),
                "sigma_e sigma_zki tau_ki sigma_vki sigma_vkr utilisation_24",
            ),
            (
                by_check(
                    "reduced-stress",
                    f_y="235 MPa",
                    end_post="rigid",
                    gamma_M1=1.1,
                    psi=-1,
                    sigma_x=lambda it: f"{1.4 * it['sigma']:g} MPa",
                    tau=lambda it: shared.stress(1.4 * it["V"], it),
                ),
                "alpha_ult_k alpha_cr lambda_p x.rho chi_w utilisation_10_5",
            ),
        ],
    ),
    Exercise(
        "10a",
        Text("A reference value for your clause", "Ein Vergleichswert für Ihre Regel"),
        Text(
            "A clause of your own needs a value to be tested against. Work out the measure of "
            "breathing of this web panel under its frequent stresses. {rule}",
            "Eine eigene Regel braucht einen Wert, an dem sie geprüft wird. Berechnen Sie das Maß "
            "des Stegblechatmens für dieses Beulfeld unter den häufigen Spannungen. {rule}",
        )(rule=_BREATHING),
        {
            "b": mm(2000, 2600, 100),
            "t": mm(14, 18, 1),
            "a": mm(3000, 4500, 500),
            "sigma_x": mpa(70, 120, 10),
            "psi": Span(-0.9, -0.6, 0.1),
            "tau": mpa(25, 45, 5),
        },
        by_check("web-breathing"),
        {
            "sigma_E": shared.SIGMA_E,
            "k_sigma": shared.K_SIGMA,
            "k_tau": shared.K_TAU,
            "breathing": Text(
                "Only the shear has the factor 1.1. Take the root, and do not divide by the limit.",
                "Nur der Schub hat den Faktor 1,1. Ziehen Sie die Wurzel, ohne durch den "
                "Grenzwert zu teilen.",
            ),
        },
        limits={"breathing": 1.1},
    ),
    Exercise(
        "10b",
        Text("A rule with units in its constants", "Eine Regel mit Einheiten in den Konstanten"),
        Text(
            "In a road bridge, breathing may be neglected if $b$/$t$ is at most 30 + 4.0·$L$, with "
            "the span $L$ in metres, and at most 300. This too is recalled from EN 1993-2 and is "
            "to be confirmed. May it be neglected here, and from which thickness on?",
            "Bei einer Straßenbrücke darf das Stegblechatmen vernachlässigt werden, wenn $b$/$t$ "
            "höchstens 30 + 4,0·$L$ mit der Stützweite $L$ in Metern und höchstens 300 beträgt. "
            "Auch dies ist nach EN 1993-2 aus dem Gedächtnis wiedergegeben und zu bestätigen. "
            "Gilt das hier, und ab welcher Dicke?",
        ),
        {"span": Span(25, 50, 1, DISTANCE), "b": mm(1800, 2800, 100), "t": mm(10, 16, 1)},
        by_chain(
            _RULE,
            breathing.MOST_SLENDER["road"],
            breathing.SLENDERNESS,
            _RULE.equation("", "t_min = b/bt_max"),
        ),
        {
            "bt_max": Text(
                "The span goes in in metres.", "Die Stützweite ist in Metern einzusetzen."
            ),
            "eta_bt": Text(
                "Divide the web's $b$/$t$ by the limit.",
                "Teilen Sie $b$/$t$ des Steges durch den Grenzwert.",
            ),
            "t_min": Text(
                "At this thickness $b$/$t$ just reaches the limit. Do not round it up.",
                "Bei dieser Dicke erreicht $b$/$t$ gerade den Grenzwert. Runden Sie nicht auf.",
            ),
        },
        limits={"eta_bt": 1},
    ),
    Design(
        "10c",
        Text("A web that does not breathe", "Ein Steg, der nicht atmet"),
        Text(
            "A web is {b} deep. Under the frequent loads it has a bending stress of {sigma_x} "
            "with $ψ$ = −1, whatever its thickness, and a shear force of {V}. {rule} {stiffeners} "
            "Satisfy the rule with as little steel as you can.",
            "Ein Steg ist {b} hoch. Unter den häufigen Lasten hat er unabhängig von seiner Dicke "
            "die Biegespannung {sigma_x} mit $ψ$ = −1 und die Querkraft {V}. {rule} {stiffeners} "
            "Erfüllen Sie die Regel mit möglichst wenig Stahl.",
        )(rule=_BREATHING, stiffeners=shared.TRANSVERSE),
        {"V": Span(900, 1800, 50, FORCE), "sigma_x": mpa(80, 140, 10), "b": mm(2200, 3000, 200)},
        {"t": (shared.THICKNESS, mm(8, 24, 1)), "a": (shared.SPACING, mm(2000, 6000, 500))},
        lambda it: it["b"] * it["t"] + shared.transverse_steel(it["b"], it),
        [
            (
                by_check("web-breathing", psi=-1, tau=lambda it: shared.stress(it["V"], it)),
                "sigma_E k_sigma k_tau breathing",
            )
        ],
    ),
]
