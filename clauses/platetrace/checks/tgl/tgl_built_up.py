"""The check `tgl-built-up`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Default, Number, Parts, Sheet, switch
from platetrace.checks.tgl import tgl_inputs
from platetrace.checks.tgl.tgl_inputs import choice
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.members import built_up, column, column_curves
from platetrace.codes.tgl13503.members.built_up import TGL
from platetrace.figures import tgl_curves

_SOLID = "material", "crossed-angles"


def calculate(sheet: Sheet) -> None:
    axes = sheet.parts["axes"]
    solid = [each for each in axes if each.option("kind") in _SOLID]
    free = [each for each in axes if each not in solid]
    if faults := list(_gaps(solid, free)):
        raise InputError(*faults)
    material.of_member(sheet)
    sheet.derive(column.LAMBDA_S, column.SIGMA_C)
    found = [built_up.about_material_axis(each, str(sheet.option("curve"))) for each in solid]
    beside = found[0] if found else None
    for axis, number in zip(free, ("5a",) if solid else ("5b", "5c"), strict=False):
        curve = str(sheet.option("chord_curve" if sheet.has("chord_curve") else "curve"))
        found.append(built_up.about_free_axis(axis, number, beside, curve))
    built_up.waive_the_rest(sheet, free)
    column.limit_slenderness(sheet, found)
    points = [(each.step("lambda_bar"), each.step("phi")) for each in axes]
    sheet.figure(
        tgl_curves.CAPTION,
        partial(tgl_curves.members, column_curves.OF_COLUMNS, points),
        leads=True,
    )


def _gaps(solid: list[Sheet], free: list[Sheet]) -> Iterator[str]:
    crossed = [each for each in solid if each.option("kind") == "crossed-angles"]
    if len(solid) + len(free) != (1 if crossed else 2) or len(solid) == 2:
        yield 'axes: give two, of which at most one is "material"; or "crossed-angles" alone (7.1).'
    for each in crossed:
        if (each.has_own("i")) == (each.has_own("i_0")):
            yield f"{each.prefix}i or {each.prefix}i_0: give exactly one of them."
    for each in free:
        for name in ("m", "z"):
            if each.has_own(name) and each.value(name) % 1:
                yield f"{each.step(name)}: expected a whole number."
    if sum(each.has_own("M") for each in free) > 1:
        yield "axis_2.M: TGL 13503/01, section 10 is for a moment about one axis."


def _needed(name: str) -> Number:
    return Number(TGL[name], "", required=True)


_WHOLE = _needed("i"), _needed("l_k")
_FREE = (*_WHOLE, _needed("m"), _needed("l_1"))
_LACED = (
    *_FREE,
    *map(_needed, ("z", "A_D", "c", "e")),
    Number(TGL["d"], "", help="Length of a diagonal, if c and e do not give it"),
    Number(TGL["M"], "", help="Greatest moment about this axis"),
    Number(TGL["Q_a"], "", default=Default(0.0)),
)
_AXES = Parts(
    "axes",
    Text("Principal axes", "Hauptachsen"),
    "axis",
    "A",
    choice(
        "kind",
        Text("Kind of axis", "Art der Achse"),
        {
            "material": Text("through the material", "Stoffachse"),
            "battens": Text("free, with battens", "stofffrei, Rahmenstab"),
            "lacing": Text(
                "free, laced as in Figure 6 b to e", "stofffrei, Gitterstab nach Bild 6 b bis e"
            ),
            "lacing-6f": Text(
                "free, laced as in Figure 6 f", "stofffrei, Gitterstab nach Bild 6 f"
            ),
            "crossed-angles": Text(
                "through two crossed angles", "Stoffachse zweier übereck gestellter Winkel"
            ),
        },
    ),
    {
        "material": _WHOLE,
        "battens": _FREE,
        "lacing": _LACED,
        "lacing-6f": _LACED,
        "crossed-angles": (
            Number(TGL["i"], ""),
            Number(TGL["i_0"], ""),
            _needed("l_k"),
            Number(TGL["l_k2"], ""),
            _needed("l_1"),
        ),
    },
    2,
    (
        {"kind": "material", "i": "77 mm", "l_k": "6 m"},
        {
            "kind": "lacing",
            "i": "152 mm",
            "l_k": "12 m",
            "m": 2,
            "l_1": "600 mm",
            "z": 2,
            "A_D": "308 mm²",
            "c": "300 mm",
            "e": "300 mm",
            "M": "15 kNm",
        },
    ),
    help="i is that of the whole section about the axis.",
)

CHECK = Check(
    "tgl-built-up",
    Text("Built-up compression member", "Mehrteiliger Druckstab"),
    tgl_inputs.EDITION,
    (
        Number(TGL["A"], "64.4 cm²", required=True, help="Of all chords together."),
        Number(TGL["i_1"], "21.4 mm", required=True),
        _AXES,
        *tgl_inputs.MATERIAL,
        replace(
            tgl_inputs.curve(
                "curve", tgl_inputs.COLUMN_CURVE, "c", "About the material axis, and of one chord."
            ),
            required=True,
        ),
        tgl_inputs.curve(
            "chord_curve",
            Text("Buckling curve of one chord", "Knickspannungslinie des Einzelstabes"),
            "b",
            "If it differs.",
        ),
        switch(
            "welded_chords",
            Text("The chords are welded sections", "Die Gurte sind geschweißte Profile"),
            "If not, a laced member has curve a instead of b.",
            default=True,
        ),
        Number(TGL["N"], "500 kN", required=True),
        choice(
            "ideal_shear",
            Text("Ideal shear", "Ideelle Querkraft"),
            {number: Text(f"by Eq. ({number})", f"nach Gl. ({number})") for number in built_up.Q_I},
            True,
        ),
        tgl_inputs.DELTA,
        tgl_inputs.USE,
    ),
    calculate,
    tuple(
        f"axis_{number}.{name}" for number in (1, 2) for name in ("lambda_m", "phi", "Q_i", "Q_m")
    ),
    (
        Text(
            "the battens, the lacing and their joints under that shear, and the details of 7.3",
            "Bindebleche, Ausfachung und ihre Anschlüsse unter dieser Querkraft sowie die "
            "Durchbildung nach 7.3",
        ),
        Text("the limits of $b$/$t$ (section 5)", "die Grenzen für $b$/$t$ (Abschnitt 5)"),
        tgl_inputs.TOLERANCES,
        tgl_inputs.BRIDGES,
        tgl_inputs.FATIGUE,
    ),
    tgl_inputs.NO_ANNEX,
    one_of=(tgl_inputs.ONE_STEEL,),
    typical=("load_case",),
    duties=built_up.DUTIES,
)
