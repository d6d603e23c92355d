"""Tables 4.1 and 4.2: the buckling factor of long plates."""

from platetrace.standards import EN_1993_1_5 as EN

INTERNAL = "internal"
FREE_EDGE = "outstand-free-edge"
SUPPORTED_EDGE = "outstand-supported-edge"

K_SIGMA = {
    INTERNAL: EN.rule(
        "Table 4.1",
        {
            "psi == 1": "k_sigma = 4.0",
            "1 > psi > 0": "k_sigma = 8.2/(1.05 + psi)",
            "psi == 0": "k_sigma = 7.81",
            "0 > psi > -1": "k_sigma = 7.81 - 6.29*psi + 9.78*psi**2",
            "psi == -1": "k_sigma = 23.9",
            "-1 > psi >= -3": "k_sigma = 5.98*(1 - psi)**2",
        },
    ),
    FREE_EDGE: EN.rule(
        "Table 4.2",
        {
            "psi == 1": "k_sigma = 0.43",
            "1 > psi >= -3": "k_sigma = 0.57 - 0.21*psi + 0.07*psi**2",
        },
    ),
    SUPPORTED_EDGE: EN.rule(
        "Table 4.2",
        {
            "psi == 1": "k_sigma = 0.43",
            "1 > psi > 0": "k_sigma = 0.578/(psi + 0.34)",
            "psi == 0": "k_sigma = 1.70",
            "0 > psi > -1": "k_sigma = 1.7 - 5*psi + 17.1*psi**2",
            "psi == -1": "k_sigma = 23.8",
        },
    ),
}
