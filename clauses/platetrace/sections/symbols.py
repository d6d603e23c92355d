"""The symbols that cross-sections and their stiffeners share."""

from calctrace.base import ANY, AREA, LENGTH, NOT_NEGATIVE, NUMBER, SECOND_MOMENT, Range, Symbol
from platetrace.standards import GEOMETRY

SECTION = GEOMETRY.with_symbols(
    Symbol("b_bar", LENGTH, "Width that can buckle", "Maßgebende Breite", shown="b̄"),
    Symbol("y_a", LENGTH, "Start of the sub-panel", "Anfang des Einzelfeldes", NOT_NEGATIVE),
    Symbol("y_b", LENGTH, "End of the sub-panel", "Ende des Einzelfeldes"),
    Symbol("A", AREA, "Area", "Fläche", ANY),
    Symbol("A_f", AREA, "Gross area of the flange", "Bruttofläche des Gurtes"),
    Symbol("A_sl", AREA, "Gross area of its stiffeners", "Bruttofläche seiner Längssteifen"),
    Symbol("A_st", AREA, "Area of the stiffener", "Fläche der Steife"),
    Symbol("a_w", LENGTH, "Throat of the web-to-flange welds", "Dicke der Halsnähte", NOT_NEGATIVE),
    Symbol(
        "b_bottom", LENGTH, "Overall width, bottom flange", "Gesamtbreite, Untergurt", shown="b_bot"
    ),
    Symbol(
        "b_in", LENGTH, "Flange inside the web's centre line", "Flansch innerhalb der Stegachse"
    ),
    Symbol(
        "b_out", LENGTH, "Flange outside the web's centre line", "Flansch außerhalb der Stegachse"
    ),
    Symbol("b_top", LENGTH, "Overall width, top flange", "Gesamtbreite, Obergurt", shown="b_top"),
    Symbol("c", LENGTH, "Outstand of the flange", "Flanschüberstand", NOT_NEGATIVE),
    Symbol(
        "e_f",
        LENGTH,
        "From the plate's mid-plane in to the flange's centroid",
        "Abstand des Gurtschwerpunktes von der Blechmittelebene",
        NOT_NEGATIVE,
    ),
    Symbol(
        "e",
        LENGTH,
        "From the flange plate's mid-plane in to its centroid",
        "Schwerpunktabstand von der Mittelebene des Gurtbleches, nach innen",
        ANY,
    ),
    Symbol("g", LENGTH, "From the flange to the web's rivet line", "Wurzelmaß der Halsniete"),
    Symbol("h", LENGTH, "Overall depth", "Gesamthöhe"),
    Symbol("h_s", LENGTH, "Inclined depth of a web", "Schräge Steghöhe"),
    Symbol("I", SECOND_MOMENT, "Second moment of area", "Flächenträgheitsmoment"),
    Symbol(
        "I_0", SECOND_MOMENT, "Second moment about its own centroid", "Eigenträgheitsmoment", ANY
    ),
    Symbol(
        "I_f", SECOND_MOMENT, "The flange's own second moment", "Eigenträgheitsmoment des Gurtes"
    ),
    Symbol("n_f", NUMBER, "Number of flanges", "Anzahl der Gurte"),
    Symbol("r_root", LENGTH, "Root radius", "Ausrundungsradius", shown="r_w"),
    Symbol(
        "t_e",
        LENGTH,
        "From the flange plate's outer face to the web's rivet line",
        "Abstand der Halsniete von der Außenfläche des Gurtbleches",
    ),
    Symbol("n_w", NUMBER, "Number of webs", "Anzahl der Stege"),
    Symbol("s", LENGTH, "Distance of the webs' centre lines", "Achsabstand der Stege"),
    Symbol(
        "s_bottom",
        LENGTH,
        "Distance of the webs' centre lines, bottom flange",
        "Achsabstand der Stege, Untergurt",
        shown="s_bot",
    ),
    Symbol(
        "s_top",
        LENGTH,
        "Distance of the webs' centre lines, top flange",
        "Achsabstand der Stege, Obergurt",
        shown="s_top",
    ),
    Symbol("t_1", LENGTH, "Thickness of the flange at $z$ = 0", "Dicke des Flansches bei $z$ = 0"),
    Symbol("t_bottom", LENGTH, "Thickness, bottom flange", "Dicke, Untergurt", shown="t_bot"),
    Symbol("t_top", LENGTH, "Thickness, top flange", "Dicke, Obergurt", shown="t_top"),
    Symbol("w", LENGTH, "Width of the strip", "Breite des Streifens", NOT_NEGATIVE),
    Symbol(
        "w_c",
        LENGTH,
        "Width of a uniform strip of the same spread",
        "Breite eines gleich verteilten Ersatzstreifens",
    ),
    Symbol("z", LENGTH, "Place of the centroid", "Lage des Schwerpunktes", ANY),
)
STIFFENER = GEOMETRY.with_symbols(
    Symbol("A", AREA, "Area of the stiffener", "Fläche der Steife"),
    Symbol("A_eff", AREA, "Effective area of the stiffener", "Wirksame Fläche der Steife"),
    Symbol("b_f", LENGTH, "Width of the flange", "Gurtbreite"),
    Symbol(
        "b_root",
        LENGTH,
        "Distance of the webs' centre lines at the plate",
        "Achsabstand der Stege am Blech",
    ),
    Symbol("c", LENGTH, "Outstand of the flange", "Gurtüberstand"),
    Symbol("delta", NUMBER, "Relative area", "Bezogene Fläche", Range(0, 1000)),
    Symbol(
        "gamma", NUMBER, "Relative bending stiffness", "Bezogene Biegesteifigkeit", Range(0, 1e08)
    ),
    Symbol("h", LENGTH, "Height from the plate's face", "Höhe ab Blechoberfläche"),
    Symbol(
        "h_m", LENGTH, "Height to the flange's mid-plane", "Höhe bis zur Mittelebene des Gurtes"
    ),
    Symbol("h_w", LENGTH, "Clear height of the web", "Lichte Steghöhe"),
    Symbol("I", SECOND_MOMENT, "Second moment about its own centroid", "Eigenträgheitsmoment"),
    Symbol(
        "I_p",
        SECOND_MOMENT,
        "Polar moment about its foot",
        "Polares Trägheitsmoment um den Anschlusspunkt",
    ),
    Symbol("I_T", SECOND_MOMENT, "Torsion constant", "St. Venantsches Torsionsträgheitsmoment"),
    Symbol("s", LENGTH, "Inclined length of a web", "Schräge Länge eines Steges"),
    Symbol("t", LENGTH, "Thickness", "Dicke"),
    Symbol("t_f", LENGTH, "Thickness of the flange", "Gurtdicke"),
    Symbol("y", LENGTH, "Position of the centre line", "Lage der Steifenachse"),
    Symbol(
        "z",
        LENGTH,
        "Its centroid from the plate's face",
        "Schwerpunktabstand von der Blechoberfläche",
    ),
)
