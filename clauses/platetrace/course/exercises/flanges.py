"""The tasks of lessons 3 and 4: wide flanges, local loads, and plates that act like columns."""

from calctrace.base import AREA, FORCE, NUMBER, STRESS, Symbol, Text
from calctrace.base.units import DISTANCE, SECOND_MOMENT
from platetrace.codes.en1993_1_5.annex_a import elastic_foundation as bedded
from platetrace.codes.en1993_1_5.s3_shear_lag import shear_lag as lag
from platetrace.codes.en1993_1_5.s4_direct_stress import interaction
from platetrace.course.exercises import shared
from platetrace.course.exercises.calculations import OWN, Line, by_chain, by_check
from platetrace.course.exercises.numbers import S235_OR_S355, Span, mm, mpa
from platetrace.course.exercises.tasks import Design, Exercise

_FLANGE = OWN.with_symbols(
    *lag.EN.of("b_0 t b_eff beta"),
    Symbol("N", FORCE, "Force in the flange", "Gurtkraft"),
    Symbol("sigma_1", STRESS, "Stress above the web", "Spannung über dem Steg"),
    Symbol("sigma_lim", STRESS, "Limit of the stress", "Grenzspannung"),
    Symbol("eta", NUMBER, "Utilisation", "Ausnutzung"),
)
_COLUMN = OWN.with_symbols(bedded.SIGMA_CR_SL, interaction.XI)

TASKS: list[Exercise | Design] = [
    Exercise(
        "3a",
        Text("Shear lag above a pier", "Mittragende Breite über der Stütze"),
        Text(
            "A continuous box girder has a stiffened flange. Find its effective width above the "
            "support between two spans, and the stress that is left midway between the webs.",
            "Ein durchlaufender Kastenträger hat einen längs ausgesteiften Gurt. Bestimmen Sie "
            "die mittragende Breite über der Stütze zwischen zwei Feldern und die Spannung, die "
            "in der Mitte zwischen den Stegen bleibt.",
        ),
        {
            "b_0": mm(2000, 3200, 100),
            "t": mm(14, 22, 2),
            "A_sl": Span(10_000, 18_000, 2000, AREA),
            "L_1": Span(40, 50, 5, DISTANCE),
            "L_2": Span(50, 60, 5, DISTANCE),
            "sigma_1": mpa(150, 250, 25),
        },
        by_check("shear-lag", location="hogging"),
        {
            "L_e": Text(
                "Above a support, both spans count, each with a quarter.",
                "Über der Stütze zählen beide Felder, jedes mit einem Viertel.",
            ),
            "alpha_0": Text(
                "It is a root, and compares the stiffeners' area with the plate's.",
                "Es ist eine Wurzel; sie vergleicht die Fläche der Steifen mit der des Blechs.",
            ),
            "kappa": Text(
                "Include $α_0$, and take both lengths in one unit.",
                "Berücksichtigen Sie $α_0$ und setzen Sie beide Längen in derselben Einheit ein.",
            ),
            "beta": Text(
                "Take the formula for hogging bending.", "Es gilt die Formel für den Stützbereich."
            ),
            "b_eff": Text("It is a share of $b_0$.", "Sie ist ein Anteil von $b_0$."),
            "sigma_2": Text(
                "It falls in a straight line with $β$, and would vanish at $β$ = 0.20.",
                "Sie fällt linear mit $β$ und würde bei $β$ = 0,20 verschwinden.",
            ),
        },
    ),
    Exercise(
        "3b",
        Text("A load spreads in a web", "Lastausbreitung im Steg"),
        Text(
            "A local load acts through the flange on an unstiffened web. Find the transverse "
            "stress at the depth $z$ below the flange.",
            "Eine örtliche Last wirkt über den Gurt auf einen unausgesteiften Steg. Bestimmen Sie "
            "die Querspannung in der Tiefe $z$ unter dem Gurt.",
        ),
        {
            "F_Ed": Span(300, 700, 50, FORCE),
            "s_s": mm(150, 400, 50),
            "t_f": mm(20, 40, 5),
            "t_w": mm(12, 16, 2),
            "z": mm(200, 500, 50),
        },
        by_check("load-introduction"),
        {
            "s_e": Text(
                "The load spreads through the flange at 1:1, to both sides.",
                "Die Last breitet sich im Gurt unter 1:1 nach beiden Seiten aus.",
            ),
            "b_eff": Text(
                "Without stiffeners $n$ is 0.636, and it stands in the denominator.",
                "Ohne Steifen ist $n$ = 0,636, und es steht im Nenner.",
            ),
            "sigma_z_Ed": Text(
                "The web alone carries the load, over the effective width.",
                "Der Steg allein trägt die Last, über die mittragende Breite.",
            ),
        },
    ),
    Design(
        "3c",
        Text("A wide tension flange", "Ein breiter Zuggurt"),
        Text(
            "At midspan of a simple beam of {L_e}, an unstiffened tension flange carries {N}. It "
            "stands out by $b_0$ on each side of the web. With elastic shear lag, the stress "
            "above the web must not exceed {sigma_lim}. Use as little steel as you can.",
            "In der Mitte eines Einfeldträgers von {L_e} trägt ein unausgesteifter Zuggurt {N}. "
            "Er steht beiderseits des Steges um $b_0$ über. Mit der elastischen mittragenden "
            "Breite darf die Spannung über dem Steg {sigma_lim} nicht überschreiten. Verbrauchen "
            "Sie möglichst wenig Stahl.",
        ),
        {
            "N": Span(6000, 9000, 100, FORCE),
            "L_e": Span(8, 12, 1, DISTANCE),
            "sigma_lim": mpa(200, 240, 10),
        },
        {
            "t": (shared.THICKNESS, mm(10, 25, 1)),
            "b_0": (Text("Width on each side", "Breite je Seite"), mm(500, 2000, 50)),
        },
        lambda it: 2 * it["b_0"] * it["t"],
        [
            (
                by_chain(
                    _FLANGE,
                    *(lag.KAPPA, lag.SAGGING, lag.B_EFF),
                    _FLANGE.equation("", "sigma_1 = N/(2*b_eff*t)"),
                    Line(
                        _FLANGE.equation("", "eta = sigma_1/sigma_lim"),
                        verifies=Text("Stress above the web", "Spannung über dem Steg"),
                    ),
                    alpha_0=1,
                ),
                "kappa beta b_eff sigma_1 eta",
            )
        ],
    ),
    Exercise(
        "4a",
        Text("A short, wide plate", "Ein kurzes, breites Blech"),
        Text(
            "An unstiffened plate in uniform compression is shorter than it is wide, so it acts "
            "partly like a column. Find its final reduction factor. Take $k_σ$ from Table 4.1 of "
            "EN 1993-1-5, and the buckling curve a with $α$ = 0.21.",
            "Ein unausgesteiftes, gleichmäßig gedrücktes Blech ist kürzer als breit und verhält "
            "sich daher teilweise wie ein Knickstab. Bestimmen Sie den endgültigen "
            "Abminderungsfaktor. Es gelten $k_σ$ nach Tabelle 4.1 der EN 1993-1-5 und die "
            "Knicklinie a mit $α$ = 0,21.",
        ),
        {"a": mm(920, 1000, 20), "b": mm(1500, 1600, 25), "t": mm(14, 22, 1), "f_y": S235_OR_S355},
        by_check("plate"),
        {
            "sigma_cr_p": shared.CRITICAL,
            "lambda_p": shared.LAMBDA_P,
            "rho": shared.RHO,
            "sigma_cr_c": Text(
                "The strip spans the length $a$; the width is not in it.",
                "Der Plattenstreifen spannt über die Länge $a$; die Breite geht nicht ein.",
            ),
            "lambda_c": Text(
                "It is the root of the yield strength over the column's critical stress.",
                "Sie ist die Wurzel aus Streckgrenze durch Knickspannung.",
            ),
            "chi_c": Text(
                "Find $Φ$ first, with the column's slenderness and not the plate's.",
                "Bestimmen Sie zuerst $Φ$, mit der Schlankheit des Stabes, nicht der der Platte.",
            ),
            "xi": shared.XI,
            "rho_c": Text(
                "It lies between $χ_c$ and $ρ$, on a parabola in $ξ$.",
                "Er liegt zwischen $χ_c$ und $ρ$, auf einer Parabel in $ξ$.",
            ),
        },
    ),
    Exercise(
        "4b",
        Text("A stiffener on its elastic bed", "Eine Steife auf elastischer Bettung"),
        Text(
            "A plate in uniform compression has one longitudinal stiffener. The area and the "
            "second moment are those of the stiffener with its share of the plate. How much does "
            "the plate add to the critical stress of that column? Use Annex A.2 of EN 1993-1-5.",
            "Ein gleichmäßig gedrücktes Blech hat eine Längssteife. Fläche und Trägheitsmoment "
            "gelten für die Steife mit ihrem Blechanteil. Wie viel trägt das Blech zur "
            "Verzweigungsspannung dieses Ersatzdruckstabes bei? Es gilt Anhang A.2 der "
            "EN 1993-1-5.",
        ),
        {
            "a": mm(3600, 4200, 100),
            "b_1": mm(650, 750, 50),
            "b_2": mm(800, 900, 50),
            "t": mm(13, 14, 1),
            "A_sl_1": Span(12_500, 14_000, 500, AREA),
            "I_sl_1": Span(18e6, 24e6, 1e6, SECOND_MOMENT),
        },
        by_chain(
            _COLUMN,
            _COLUMN.equation("", "b = b_1 + b_2"),
            bedded.A_C,
            bedded.SIGMA_CR_SL,
            _COLUMN.equation("", "sigma_cr_c = pi**2*E*I_sl_1/(A_sl_1*a**2)"),
            Line(interaction.XI, {"sigma_cr_p": "sigma_cr_sl"}),
        ),
        {
            "a_c": Text(
                "It is a fourth root, and $b$ is the sum of both widths.",
                "Es ist eine vierte Wurzel, und $b$ ist die Summe beider Breiten.",
            ),
            "sigma_cr_c": Text(
                "It is Euler's load over the area, for the length $a$.",
                "Sie ist die Eulerlast durch die Fläche, für die Länge $a$.",
            ),
            "sigma_cr_sl": Text(
                "Compare $a$ with $a_c$ to pick the formula. A short panel has two terms.",
                "Der Vergleich von $a$ mit $a_c$ bestimmt die Formel. Beim kurzen Feld hat sie "
                "zwei Summanden.",
            ),
            "xi": shared.XI,
        },
    ),
    Design(
        "4c",
        Text("A stiffened bottom flange", "Ein ausgesteiftes Bodenblech"),
        Text(
            "A bottom flange is {b} wide, with cross-frames every {a}, and carries a compressive "
            "force $N_Ed$ = {N_Ed}. $f_y$ is 355 MPa and $γ_M0$ is 1.0. Its stiffeners are flats "
            "at equal distances, each ten times as high as it is thick. Use as little steel as "
            "you can.",
            "Ein Bodenblech ist {b} breit, hat alle {a} einen Querrahmen und trägt die Druckkraft "
            "$N_Ed$ = {N_Ed}. Es gilt $f_y$ = 355 MPa und $γ_M0$ = 1,0. Seine Steifen sind "
            "Flachstähle in gleichen Abständen, zehnmal so hoch wie dick. Verbrauchen Sie "
            "möglichst wenig Stahl.",
        ),
        {
            "N_Ed": Span(8000, 13_000, 250, FORCE),
            "b": mm(2400, 3000, 100),
            "a": mm(2500, 3500, 500),
        },
        {
            "t": (shared.THICKNESS, mm(10, 30, 1)),
            "n": (shared.STIFFENER_COUNT, Span(1, 4, 1)),
            "h": (Text("Height of the flats", "Höhe der Flachstähle"), mm(140, 240, 20)),
        },
        lambda it: it["b"] * it["t"] + it["n"] * it["h"] ** 2 / 10,
        [
            (
                by_check(
                    "stiffened-panel",
                    f_y="355 MPa",
                    stiffeners=lambda it: [
                        shared.flat(it["b"] * (place + 1) / (it["n"] + 1), it["h"])
                        for place in range(int(it["n"]))
                    ],
                ),
                "subpanel_1.rho sigma_cr_p rho sigma_cr_c chi_c xi rho_c A_c_eff eta_1",
            )
        ],
    ),
]
