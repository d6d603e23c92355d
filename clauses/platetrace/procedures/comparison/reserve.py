"""Where the comparison gives TGL less of its post-critical reserve than the Eurocode has."""

from calctrace.base import Citation, Text
from platetrace.codes.tgl13503.plates.plate_symbols import TGL
from platetrace.codes.tgl13503.plates.stiffened_panel import OF_SUBPANELS
from platetrace.procedures.comparison.methods import PLATE, Outcome

_TENSION_FIELD = Text(
    "$r_post$ is too low if the panel can form a tension field: the Eurocode's $χ_w$ includes its "
    "post-critical strength in shear, but TGL's share $Δτ$ is taken as 0, since TGL 13503/02 was "
    "not at hand. A panel designed with $Δτ$ may carry more stress than is shown for TGL.",
    "$r_post$ ist zu klein, wenn sich ein Zugfeld ausbilden kann: $χ_w$ des Eurocodes enthält die "
    "überkritische Schubtragfähigkeit, der Anteil $Δτ$ der TGL ist dagegen zu 0 gesetzt, weil "
    "TGL 13503/02 nicht vorlag. Ein mit $Δτ$ bemessenes Feld kann höher beansprucht sein, als hier "
    "für die TGL angegeben.",
)
_TOGETHER = Text(
    "$r_post$ may be too low for the interaction too: TGL's Eq. (24) keeps its limit at the ideal "
    "stress here, and its Eq. (25) is an approximation. TGL allows a more exact verification by "
    "its part 2.",
    "$r_post$ kann auch wegen der Interaktion zu klein sein: Gl. (24) der TGL bleibt hier auf die "
    "ideale Beulspannung begrenzt, und ihre Gl. (25) ist eine Näherung. Die TGL lässt einen "
    "genaueren Nachweis nach ihrem Teil 2 zu.",
)
_SHEDDING = Text(
    "$r_post$ may be too low: with effective widths a buckled sub-panel sheds load to the rest of "
    "the panel, but by TGL the weakest sub-panel limits the stress here. TGL also allows a stress "
    "check on the section with the widths $b_m$, which is not made.",
    "$r_post$ kann zu klein sein: Mit wirksamen Breiten lagert ein ausgebeultes Einzelfeld Last "
    "auf das übrige Feld um, nach TGL begrenzt hier dagegen das schwächste Einzelfeld die "
    "Spannung. Die TGL lässt auch einen Spannungsnachweis am Ersatzquerschnitt mit den Breiten "
    "$b_m$ zu, der nicht geführt wird.",
)


def left_out(tgl: Outcome) -> list[tuple[Text, Citation]]:
    """16.3 is for plates and sub-panels. If anything else governs, more of it would not help."""
    if tgl.governs not in (PLATE, OF_SUBPANELS.title):
        return []
    direct, shear = tgl.sheet.value("sigma_k"), tgl.sheet.value("tau_k")
    gaps = (
        (shear, _TENSION_FIELD, "16.3.3"),
        (shear and direct, _TOGETHER, "16.3.4"),
        (direct and tgl.governs != PLATE, _SHEDDING, "16.3.1"),
    )
    return [(words, TGL.cite(clause)) for applies, words, clause in gaps if applies]
