"""The tasks of lessons 1 and 2: a plate before and after it buckles."""

from calctrace.base import AREA, FORCE, LENGTH, MOMENT, NOT_NEGATIVE, NUMBER, STRESS, Symbol, Text
from calctrace.base.units import MODULUS, SECOND_MOMENT
from platetrace.codes.en1993_1_5.annex_a.critical_stress import SIGMA_CR_P, SIGMA_E
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width as width
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL, K_SIGMA
from platetrace.course.exercises import shared
from platetrace.course.exercises.calculations import OWN, Line, by_chain, by_check
from platetrace.course.exercises.numbers import S235_OR_S355, Span, mm
from platetrace.course.exercises.tasks import Design, Exercise

_PLATE = OWN.with_symbols(
    SIGMA_E,
    SIGMA_CR_P,
    Symbol("a", LENGTH, "Length of the plate", "Länge der Platte"),
    Symbol("b", LENGTH, "Width of the plate", "Breite der Platte"),
    Symbol("alpha", NUMBER, "Aspect ratio", "Seitenverhältnis"),
    Symbol("m", NUMBER, "Number of half-waves", "Anzahl der Halbwellen"),
    Symbol("n", NUMBER, "Number of stiffeners", "Anzahl der Steifen", NOT_NEGATIVE),
    Symbol("b_1", LENGTH, "Width of a sub-panel", "Breite eines Einzelfeldes"),
    Symbol("N", FORCE, "Force in the plate", "Kraft im Blech"),
    Symbol("f_y", STRESS, "Yield strength", "Streckgrenze"),
    Symbol("sigma", STRESS, "Stress in the plate", "Spannung im Blech"),
    Symbol("eta", NUMBER, "Utilisation", "Ausnutzung"),
)
_GIRDER = shared.WEB.with_symbols(
    *(width.B_C[True], width.B_E1, width.B_E2),
    Symbol("b_f", LENGTH, "Width of each flange", "Breite jedes Gurtes"),
    Symbol("t_f", LENGTH, "Thickness of each flange", "Dicke jedes Gurtes"),
    Symbol("A", AREA, "Gross area", "Bruttofläche"),
    Symbol("I", SECOND_MOMENT, "Gross second moment of area", "Bruttoträgheitsmoment"),
    Symbol("h_0", LENGTH, "Depth of the strip that drops out", "Höhe des ausfallenden Streifens"),
    Symbol(
        "d_0", LENGTH, "Its centre above the gross centroid", "Seine Mitte über dem Schwerpunkt"
    ),
    Symbol(
        "Delta_z",
        LENGTH,
        "Downward shift of the centroid",
        "Verschiebung des Schwerpunkts nach unten",
        shown="Δz",
    ),
    Symbol("I_eff", SECOND_MOMENT, "Effective second moment of area", "Wirksames Trägheitsmoment"),
    Symbol(
        "W_eff",
        MODULUS,
        "Section modulus at the middle of the top flange",
        "Widerstandsmoment in der Mitte des Obergurtes",
    ),
)
_B_EFF = Text(
    "$ρ$ acts on the compressed part of the width.",
    "$ρ$ wirkt auf den gedrückten Teil der Breite.",
)

TASKS: list[Exercise | Design] = [
    Exercise(
        "1a",
        Text("Half-waves of a short plate", "Halbwellen einer kurzen Platte"),
        Text(
            "A plate is hinged along all four edges and compressed uniformly along its length. "
            "Into how many half-waves does it buckle, and at which stress? Take the buckling "
            "factor of this very length, and not that of a long plate.",
            "Eine allseitig gelenkig gelagerte Platte wird in Längsrichtung gleichmäßig gedrückt. "
            "Mit wie vielen Halbwellen beult sie, und bei welcher Spannung? Es gilt der Beulwert "
            "für genau diese Länge, nicht der der langen Platte.",
        ),
        {"a": mm(1900, 2100, 50), "b": mm(1200, 1300, 10), "t": mm(8, 16, 1)},
        by_chain(
            _PLATE,
            _PLATE.equation("", "alpha = a/b"),
            _PLATE.equation("", "m = ceil((sqrt(1 + 4*alpha**2) - 1)/2)"),
            _PLATE.equation("", "k_sigma = (m/alpha + alpha/m)**2"),
            SIGMA_E,
            SIGMA_CR_P,
        ),
        {
            "alpha": Text("It is length over width.", "Es ist Länge durch Breite."),
            "m": Text(
                "Try the whole numbers next to $α$. The lower buckling factor wins.",
                "Probieren Sie die ganzen Zahlen neben $α$. Der kleinere Beulwert gilt.",
            ),
            "k_sigma": Text(
                "Add $m$/$α$ and its inverse, and square the sum.",
                "Addieren Sie $m$/$α$ und den Kehrwert und quadrieren Sie die Summe.",
            ),
            "sigma_E": shared.SIGMA_E,
            "sigma_cr_p": shared.CRITICAL,
        },
    ),
    Exercise(
        "1b",
        Text("A web in bending and compression", "Ein Steg unter Biegung und Druck"),
        Text(
            "A long web is hinged along both edges. One is compressed, and the other is in "
            "tension. At which stress of the compressed edge does it buckle? Take the buckling "
            "factor from Table 4.1 of EN 1993-1-5.",
            "Ein langer Steg ist an beiden Rändern gelenkig gelagert. Der eine ist gedrückt, der "
            "andere gezogen. Bei welcher Spannung am Druckrand beult er? Der Beulwert folgt aus "
            "Tabelle 4.1 der EN 1993-1-5.",
        ),
        {"b": mm(1800, 2800, 100), "t": mm(10, 15, 1), "psi": Span(-0.9, -0.2, 0.1)},
        by_chain(_PLATE, SIGMA_E, K_SIGMA[INTERNAL], SIGMA_CR_P),
        {"sigma_E": shared.SIGMA_E, "k_sigma": shared.K_SIGMA, "sigma_cr_p": shared.CRITICAL},
    ),
    Design(
        "1c",
        Text("Thicker, or stiffened?", "Dicker oder ausgesteift?"),
        Text(
            "A long plate, {b} wide, carries a compressive force of {N}. It must neither buckle "
            "elastically nor exceed 355 MPa; there is no safety factor. Rigid stiffeners may "
            "divide it into equal sub-panels. Each costs {A_sl} of steel and carries no force. "
            "Use as little steel as you can.",
            "Eine lange Platte der Breite {b} trägt eine Druckkraft von {N}. Sie darf weder "
            "elastisch beulen noch 355 MPa überschreiten; ein Sicherheitsbeiwert entfällt. Starre "
            "Steifen können sie in gleiche Einzelfelder teilen. Jede kostet {A_sl} Stahl und "
            "trägt keine Kraft. Verbrauchen Sie möglichst wenig Stahl.",
        ),
        {
            "b": mm(2000, 3000, 100),
            "N": Span(3000, 6000, 250, FORCE),
            "A_sl": Span(4000, 6000, 500, AREA),
        },
        {"t": (shared.THICKNESS, mm(6, 40, 1)), "n": (shared.STIFFENER_COUNT, Span(0, 6, 1))},
        lambda it: it["b"] * it["t"] + it["n"] * it["A_sl"],
        [
            (
                by_chain(
                    _PLATE,
                    _PLATE.equation("", "b_1 = b/(n + 1)"),
                    Line(SIGMA_E, {"b": "b_1"}),
                    K_SIGMA[INTERNAL],
                    SIGMA_CR_P,
                    _PLATE.equation("", "sigma = N/(b*t)"),
                    Line(
                        _PLATE.equation("", "eta = sigma/min(sigma_cr_p, f_y)"),
                        verifies=Text("Buckling and yield", "Beulen und Fließen"),
                    ),
                    psi=1,
                    f_y="355 MPa",
                ),
                "b_1 sigma_E sigma_cr_p sigma eta",
            )
        ],
    ),
    Exercise(
        "2a",
        Text("Effective width", "Wirksame Breite"),
        Text(
            "A long plate is supported along both edges, and compressed more at one than at the "
            "other. Find its effective width, and how it is shared between the edges.",
            "Ein langes, beidseitig gestütztes Blech ist an einem Rand stärker gedrückt als am "
            "anderen. Bestimmen Sie die wirksame Breite und ihre Aufteilung auf die Ränder.",
        ),
        {
            # In a more slender plate, or with a greater ψ, the term with ψ would hardly change ρ.
            "b": mm(1100, 1400, 50),
            "t": mm(13, 17, 1),
            "psi": Span(0.1, 0.3, 0.1),
            "f_y": S235_OR_S355,
        },
        by_check("plate"),
        {
            "epsilon": Text(
                "It is a root, and 235 MPa stands above the bar.",
                "Es ist eine Wurzel, und 235 MPa steht im Zähler.",
            ),
            "k_sigma": shared.K_SIGMA,
            "lambda_p": shared.LAMBDA_P,
            "rho": shared.RHO,
            "b_eff": _B_EFF,
            "b_e1": Text(
                "The more compressed edge gets less than half.",
                "Der stärker gedrückte Rand erhält weniger als die Hälfte.",
            ),
        },
    ),
    Exercise(
        "2b",
        Text("A girder of class 4", "Ein Träger der Klasse 4"),
        Text(
            "A welded I-girder with two equal flanges is bent so that its top is compressed. The "
            "flanges are fully effective. Find the effective section in one pass, with $ψ$ of the "
            "gross section.",
            "Ein geschweißter I-Träger mit zwei gleichen Gurten wird so gebogen, dass er oben "
            "gedrückt ist. Die Gurte sind voll wirksam. Bestimmen Sie den wirksamen Querschnitt "
            "in einem Durchgang, mit $ψ$ des Bruttoquerschnitts.",
        ),
        {
            "h_w": mm(1800, 2400, 100),
            "t_w": mm(10, 12, 1),
            "b_f": mm(350, 500, 25),
            "t_f": mm(25, 35, 5),
        },
        by_chain(
            _GIRDER,
            _GIRDER.equation("", "A = h_w*t_w + 2*b_f*t_f"),
            _GIRDER.equation("", "I = t_w*h_w**3/12 + b_f*t_f**3/6 + b_f*t_f*(h_w + t_f)**2/2"),
            width.EPSILON,
            K_SIGMA[INTERNAL],
            Line(width.LAMBDA_P, shared.AS_WEB),
            width.RHO_INTERNAL,
            Line(width.B_C[True], shared.AS_WEB),
            *(width.B_EFF[True], width.B_E1),
            _GIRDER.equation("", "h_0 = b_c - b_eff"),
            _GIRDER.equation("", "d_0 = h_w/2 - b_e1 - h_0/2"),
            _GIRDER.equation("", "Delta_z = h_0*t_w*d_0/(A - h_0*t_w)"),
            _GIRDER.equation(
                "", "I_eff = I - t_w*h_0**3/12 - h_0*t_w*d_0**2 - (A - h_0*t_w)*Delta_z**2"
            ),
            _GIRDER.equation("", "W_eff = I_eff/((h_w + t_f)/2 + Delta_z)"),
            psi=-1,
            f_y="355 MPa",
        ),
        {
            "I": Text(
                "The flanges' centres lie half a flange beyond the web's ends.",
                "Die Gurtmitten liegen um eine halbe Gurtdicke außerhalb der Stegenden.",
            ),
            "lambda_p": shared.LAMBDA_P,
            "rho": shared.RHO,
            "b_eff": _B_EFF,
            "h_0": Text(
                "It is what the compressed half of the web loses.",
                "Es ist das, was die gedrückte Steghälfte verliert.",
            ),
            "d_0": Text(
                "Between the top flange and the strip stay 0.4 of the effective width.",
                "Zwischen Obergurt und Streifen bleiben 0,4 der wirksamen Breite.",
            ),
            "Delta_z": Text(
                "Divide the strip's first moment by the area that is left.",
                "Teilen Sie das statische Moment des Streifens durch die verbleibende Fläche.",
            ),
            "I_eff": Text(
                "Take off the strip with its parallel-axis term, then move to the new centroid.",
                "Ziehen Sie den Streifen samt Steiner-Anteil ab und gehen Sie dann auf den neuen "
                "Schwerpunkt über.",
            ),
            "W_eff": Text(
                "The centroid has moved away from the top flange.",
                "Der Schwerpunkt hat sich vom Obergurt entfernt.",
            ),
        },
    ),
    Design(
        "2c",
        Text("A light girder", "Ein leichter Träger"),
        Text(
            "A welded I-girder with two equal flanges carries $M_Ed$ = {M_Ed}. Its web is {t_w} "
            "thick, with transverse stiffeners every {a}. $f_y$ is 355 MPa and $γ_M0$ is 1.0. The "
            "top flange is held sideways. Use as little steel as you can.",
            "Ein geschweißter I-Träger mit zwei gleichen Gurten trägt $M_Ed$ = {M_Ed}. Sein Steg "
            "ist {t_w} dick und hat alle {a} eine Quersteife. Es gilt $f_y$ = 355 MPa und $γ_M0$ "
            "= 1,0. Der Obergurt ist seitlich gehalten. Verbrauchen Sie möglichst wenig Stahl.",
        ),
        {"M_Ed": Span(4000, 9000, 50, MOMENT), "t_w": mm(10, 14, 1), "a": mm(4000, 5000, 500)},
        {
            "t_f": (shared.FLANGE_THICKNESS, mm(12, 40, 1)),
            "b_f": (Text("Width of each flange", "Breite jedes Gurtes"), mm(300, 600, 100)),
            "h_w": (Text("Depth of the web", "Steghöhe"), mm(1200, 2200, 200)),
        },
        lambda it: it["h_w"] * it["t_w"] + 2 * it["b_f"] * it["t_f"],
        [
            (
                by_check(
                    "girder",
                    f_y="355 MPa",
                    **dict.fromkeys(("b_top", "b_bottom"), shared.in_mm("b_f")),
                    **dict.fromkeys(("t_top", "t_bottom"), shared.in_mm("t_f")),
                ),
                "top.outstand.lambda_p top.outstand.rho web.lambda_p web.rho web.b_eff W_eff eta_1",
            )
        ],
    ),
]
