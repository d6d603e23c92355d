"""Parts that overlap. Each limit is worked out from the dimensions, and met from both sides."""

import pytest

import platetrace
from calctrace.base import InputError
from calctrace.study import running
from drawn import odd_cases
from drawn.built_up import OPEN, RIVETED, ROLLED, WELDED, flat

pytestmark = pytest.mark.slow

STOCKY = WELDED | {"M_Ed": "100 kNm", "V_Ed": "50 kN"}
BOX = STOCKY | {"section": "box", "s_top": 414, "s_bottom": 414}
ANGLE = {"shape": "angle", "h": 200, "t": 12, "b_f": 100}


def case(given):
    return odd_cases.typed({"check": "girder", "input": given})


def ribs(h, *places):
    return [flat(y, h, 30) for y in places]


# From a size to the case; the last size that fits, and the first that does not; the fault.
LIMITS = {
    # The leg ends 150 from the flange, and the flat is 20 thick.
    "top angles": (
        lambda y: RIVETED | {"stiffeners": [flat(y)]},
        (160, 159),
        "stiffener_1: overlaps top_angles.",
    ),
    "bottom angles": (
        lambda y: RIVETED | {"stiffeners": [flat(y) | {"sides": "both"}]},
        (1840, 1841),
        "stiffener_1: overlaps bottom_angles.",
    ),
    # r = 24.
    "fillets": (
        lambda y: ROLLED | {"stiffeners": [flat(y, 100, 12)]},
        (30, 28),
        "stiffener_1: overlaps rolled.r_root.",
    ),
    # The ribs' faces lie 150 − 15 − 7 from the web's.
    "ribs at both faces": (
        lambda h: STOCKY | {"stiffeners": [flat(100, h)], "top_stiffeners": ribs(200, -150, 150)},
        (128, 129),
        "stiffener_1: overlaps top_stiffener_2, or top_stiffener_1 if it stands the other way.",
    ),
    "a pair and one rib": (
        lambda h: (
            STOCKY
            | {"stiffeners": [flat(100, h) | {"sides": "both"}], "top_stiffeners": ribs(200, -150)}
        ),
        (128, 129),
        "top_stiffener_1: overlaps stiffener_1.",
    ),
    "top and bottom ribs": (
        lambda h: (
            BOX | {"h_w": 500, "top_stiffeners": ribs(250, 207), "bottom_stiffeners": ribs(h, 207)}
        ),
        (250, 251),
        "top_stiffener_1: overlaps bottom_stiffener_1.",
    ),
    # The angle's leg on the flange is 14 thick.
    "a rib and the other flange's angles": (
        lambda h: (
            STOCKY
            | {key: each for key, each in RIVETED.items() if key.startswith("bottom_")}
            | {"h_w": 400, "top_stiffeners": ribs(h, -120, 120)}
        ),
        (386, 387),
        "top_stiffener_1: overlaps bottom_angles.",
    ),
    # 400 are clear between the webs.
    "a narrow box": (
        lambda h: BOX | {"stiffeners": [flat(500, h) | {"sides": "both"}]},
        (200, 201),
        "stiffener_1: overlaps its counterpart on the other side of the box.",
    ),
    "an open box's cover plates": (
        lambda b: OPEN | {"s_top": 900, "top_plates": [{"b": b, "t": 30}]},
        (900, 901),
        "top_plate_1: overlaps its counterpart on the other side of the box.",
    ),
    # The web leans in by 1 in 4. Its face is 7.2 off its axis, and the rib's 100 − 15: 4·77.8.
    "a rib and an inclined web": (
        lambda h: OPEN | {"section": "box", "b_top": 3100, "top_stiffeners": ribs(h, 100, 2900)},
        (311, 312),
        "top_stiffener_1: overlaps t_w.",
    ),
}


@pytest.mark.parametrize(("given", "sizes", "fault"), LIMITS.values(), ids=LIMITS)
def test_parts_may_touch_but_not_overlap(given, sizes, fault):
    platetrace.run(case(given(sizes[0])))
    with pytest.raises(InputError) as refused:
        platetrace.run(case(given(sizes[1])))
    assert fault in str(refused.value)


@pytest.mark.parametrize(
    "given",
    [
        STOCKY | {"stiffeners": [flat(100)], "top_stiffeners": ribs(200, 150)},
        BOX | {"stiffeners": [flat(500, 260, 26)]},
        STOCKY | {"stiffeners": [ANGLE | {"y": 1950}], "bottom_plates": [{"b": 400, "t": 20}]},
        RIVETED | {"b_top": 260},
    ],
    ids=["the other face", "outside the box", "the leg turned", "an angle past its plate"],
)
def test_what_can_be_built_some_way_is_taken(given):
    platetrace.run(case(given))


def test_a_load_table_is_still_replayed(monkeypatch):
    calls, calculate = [], running.calculate
    monkeypatch.setattr(running, "calculate", lambda *given: calls.append(1) or calculate(*given))
    given = case(RIVETED | {"stiffeners": [flat(300)]})
    platetrace.batch(given, [{"M_Ed [kNm]": 3000 + each} for each in range(30)])
    assert len(calls) == 1
