"""A stiffener's values for twisting: an open one about its foot, a closed one as a cell."""

from calctrace.base import LENGTH, NOT_NEGATIVE, SECOND_MOMENT, WARPING, Symbol
from platetrace.sections.bulb import GEOMETRY as OF_BULB
from platetrace.sections.symbols import STIFFENER

GEOMETRY = STIFFENER.with_symbols(
    *OF_BULB.of("t_e b_e"),
    Symbol("t_p", LENGTH, "Thickness of the plate", "Blechdicke"),
    Symbol(
        "I_z",
        SECOND_MOMENT,
        "Second moment about its web's centre line",
        "Flächenträgheitsmoment um die Stegachse",
    ),
    Symbol(
        "I_w",
        WARPING,
        "Warping constant about its foot",
        "Wölbwiderstand um den Anschlusspunkt",
        NOT_NEGATIVE,
    ),
)

_POLAR = GEOMETRY.equation("", "I_p = I + A*z**2 + I_z")
_FLANGED = GEOMETRY.equation("", "I_T = (h_w*t**3 + b_f*t_f**3)/3")
TRAPEZOID = GEOMETRY.equation(
    "", "I_T = ((b_root + b_f)*(h_m + t_p/2))**2/((2*s + b_f)/t + b_root/t_p)"
)
# The wall between two like cells carries no shear flow.
TWO_TRAPEZOIDS = GEOMETRY.equation("", "I_T = 2*((b_root + b_f)*(h_m + t_p/2))**2/((2*s + b_f)/t)")
EQUATIONS = {
    "flat": (
        GEOMETRY.equation("", "I_T = h*t**3/3"),
        GEOMETRY.equation("", "I_z = h*t**3/12"),
        _POLAR,
    ),
    "tee": (
        _FLANGED,
        GEOMETRY.equation("", "I_z = (h_w*t**3 + t_f*b_f**3)/12"),
        _POLAR,
        GEOMETRY.equation("", "I_w = (t_f*b_f**3/12)*(h - t_f/2)**2"),
    ),
    "angle": (
        _FLANGED,
        GEOMETRY.equation("", "I_z = (h_w*t**3 + t_f*b_f**3)/12 + b_f*t_f*(c/2)**2"),
        _POLAR,
        # The mean warping is taken out, since the plate may not hold the foot lengthwise.
        GEOMETRY.equation(
            "", "I_w = (t_f*(b_f - t/2)**3/3 - (t_f*(b_f - t/2)**2/2)**2/A)*(h - t_f/2)**2"
        ),
    ),
    # As its equivalent angle. That flange is stocky, and reaches further out than a tapered bulb:
    # 0.63 and 0.8 keep I_T and I_w below those of the outline.
    "bulb": (
        GEOMETRY.equation("", "I_T = (h_w*t**3 + (b_e - 0.63*t_e)*t_e**3)/3"),
        GEOMETRY.equation("", "I_z = (h_w*t**3 + t_e*b_e**3)/12 + b_e*t_e*((b_e - t)/2)**2"),
        _POLAR,
        GEOMETRY.equation(
            "", "I_w = 0.8*(t_e*(b_e - t/2)**3/3 - (t_e*(b_e - t/2)**2/2)**2/A)*(h - t_e/2)**2"
        ),
    ),
}
