"""The keys that describe the section of a `girder`."""

from dataclasses import replace

from calctrace.base import Text
from calctrace.sheets import Choice, Default, Field, Number, Parts
from platetrace.checks import common
from platetrace.procedures.girder import materials
from platetrace.sections import corrosion, flange_parts, rolled, web_steps
from platetrace.sections.girder import FLANGE, INDEX, SIDES, Side
from platetrace.sections.symbols import SECTION, STIFFENER
from platetrace.symbols import COMMON

_CORRODED = "By corrosion, of both faces together and over the whole panel."
_OWN_STEEL = (
    Number(COMMON["f_y"], "235 MPa", help="If it is not that of the flange"),
    replace(common.STEEL, help="Its grade, instead of f_y"),
    Number(corrosion.LOSS, "1 mm", help="Of thickness, by corrosion"),
)


def _on_flange(side: Side) -> tuple[Parts, ...]:
    flange, index = FLANGE[side], INDEX[side]
    plates = (
        Number(flange_parts.PLATE_WIDTH, "", required=True),
        Number(STIFFENER["t"], "", required=True),
    )
    angles = (
        Number(flange_parts.LEG_ON_WEB, "", required=True),
        Number(flange_parts.LEG_ON_FLANGE, "", required=True),
        Number(STIFFENER["t"], "", required=True),
        Number(SECTION["g"], "", required=True),
    )
    rivets = (
        Number(flange_parts.GEOMETRY["d"], "", required=True),
        Number(flange_parts.RIVET_LINES, "", required=True),
        Number(flange_parts.HOLES_ACROSS, "", default=Default(2.0)),
    )
    return (
        Parts(
            f"{side}_plates",
            Text("{flange}: cover plates", "{flange}: Lamellen")(flange=flange),
            f"{side}_plate",
            f"{index},p",
            None,
            {"": (*plates, *_OWN_STEEL)},
            20,
            ({"b": "350 mm", "t": "15 mm"},),
            required=False,
            help="From the flange outwards. Without rivets, each is welded along its edges.",
        ),
        Parts(
            f"{side}_angles",
            Text("{flange}: angles", "{flange}: Gurtwinkel")(flange=flange),
            f"{side}_angles",
            f"{index},L",
            None,
            {"": (*angles, *_OWN_STEEL)},
            1,
            ({"h": "120 mm", "b": "120 mm", "t": "12 mm", "g": "65 mm"},),
            required=False,
            help="The pair that joins it to the web of a riveted I-section. Needs the rivets.",
        ),
        Parts(
            f"{side}_rivets",
            Text("{flange}: rivets", "{flange}: Niete")(flange=flange),
            f"{side}_rivets",
            f"{index},d",
            None,
            {"": rivets},
            1,
            ({"d": "23 mm", "s": "142 mm"},),
            required=False,
            help="Of an I-section. Their holes are deducted where the flange is in tension.",
        ),
    )


_OF_BOX = "Of a box. Without it the webs are flush with the flange's edges."
_IN_FLANGE = (
    "y runs from the web's centre line, with a sign. In a box it runs from one web towards the "
    "other, and is negative or beyond that on the cantilevers."
)


def _ribs(side: Side) -> Parts:
    german = "Obergurtes" if side == "top" else "Untergurtes"
    return common.stiffeners(
        _IN_FLANGE,
        common.flat(150, 100, 12),
        key=f"{side}_stiffeners",
        meaning=Text(
            f"Stiffeners of the {side} flange, with $y$ from a web's centre line",
            f"Längssteifen des {german}, $y$ ab Stegachse",
        ),
        index=f"{INDEX[side]},st",
        may_be_measured=True,
        may_be_negative=True,
    )


SECTION_INPUTS: tuple[Field, ...] = (
    Choice(
        "section",
        Text("Section", "Querschnitt"),
        {
            "I": Text("I-section", "I-Querschnitt"),
            "box": Text("single-cell box", "einzelliger Kasten"),
            "open-box": Text(
                "open box, with a top flange on each web",
                "offener Kasten mit einem Obergurt je Steg",
            ),
        },
        "I",
        default=Default("I"),
        catalogue=rolled.catalogue("h_w", "t_w", "b_top", "t_top", "b_bottom", "t_bottom"),
    ),
    replace(common.WEB[0], help="Measured upright, also where the webs are inclined."),
    *common.WEB[1:],
    Number(
        SECTION["b_top"], "400 mm", required=True, help="Of an open box, that of one of the two."
    ),
    Number(SECTION["t_top"], "20 mm", required=True),
    Number(SECTION["b_bottom"], "450 mm", required=True),
    Number(SECTION["t_bottom"], "25 mm", required=True),
    Number(SECTION["s_top"], "300 mm", help=_OF_BOX),
    Number(SECTION["s_bottom"], "300 mm", help=_OF_BOX),
    Number(SECTION["a_w"], "5 mm", help="Shortens outstands and an unstiffened web."),
    *common.WEB_AND_FLANGE_STEEL[:2],
    *(Number(each, "355 MPa", help="Instead of f_yf.") for each in materials.OF_FLANGE.values()),
    common.WEB_AND_FLANGE_STEEL[2],
    replace(common.STEEL, help="Gives each plate the f_y of its own thickness."),
    *(Number(each, "1 mm", help=_CORRODED) for each in corrosion.LOSSES.values()),
    *(each for side in SIDES for each in _on_flange(side)),
    common.stiffeners(
        "y runs along the web from its top. Both webs of a box have them.",
        common.flat(400),
        meaning=Text(
            "Stiffeners of the web, with $y$ from its top",
            "Längssteifen des Steges, $y$ ab Stegoberkante",
        ),
        may_be_measured=True,
    ),
    common.CONTINUOUS,
    Parts(
        "web_steps",
        Text("Steps in the web's thickness", "Dickensprünge des Steges"),
        "web_step",
        "w,s",
        None,
        {
            "": (
                Number(web_steps.START, "", required=True),
                Number(STIFFENER["t"], "", required=True, help="From there downwards"),
            )
        },
        10,
        ({"y": "1000 mm", "t": "14 mm"},),
        required=False,
        help="From the top, where the web has t_w.",
    ),
    *map(_ribs, SIDES),
    common.END_POST,
)
