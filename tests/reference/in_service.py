"""EN 1993-2, 7.3 and 7.4 for a panel."""

from math import hypot, pi, sqrt

from reference import Case


def k_sigma(psi):
    if psi >= 0:
        return 4 if psi == 1 else 8.2 / (1.05 + psi)
    if psi > -1:
        return 7.81 - 6.29 * psi + 9.78 * psi**2
    return 23.9 if psi == -1 else 5.98 * (1 - psi) ** 2


def breathing(a, b, t, edges, tau):
    """Beyond ψ = −3, by the strip that ends where the tension is three times the compression."""

    def euler(width):
        return pi**2 * 210000 / 10.92 * (t / width) ** 2

    short, long = sorted((a, b))
    shear = 1.1 * tau / ((5.34 + 4 * (short / long) ** 2) * euler(short))
    low, high = sorted(edges)
    if high <= 0:
        return abs(shear)
    psi = low / high
    critical = k_sigma(psi) * euler(b) if psi >= -3 else 95.68 * euler(4 * b / (1 - psi))
    return hypot(high / critical, shear)


def _web(name, expected, sigma=110, psi=-1, tau=45, a=4000, t=14, **more):
    given = {"b": "2400 mm", "t": f"{t} mm", "sigma_x": f"{sigma} MPa", "psi": psi}
    given |= {"tau": f"{tau} MPa"} | ({"a": f"{a} mm"} if a < 1e9 else {}) | more
    whole = {"breathing": breathing(a, 2400, t, (sigma, psi * sigma), tau)}
    case = {"check": "web-breathing", "input": given}
    return Case(f"web-breathing: {name}", case, whole | expected)


def _stiffened():
    flats = [{"shape": "flat", "y": f"{y} mm", "h": "160 mm", "t": "16 mm"} for y in (500, 1500)]
    expected, each = {"sigma_last": -165}, []
    for number, (start, end) in enumerate(((0, 492), (508, 1492), (1508, 2400)), 1):
        edges = [110 - 275 * y / 2400 for y in (start, end)]
        each.append(breathing(4000, end - start, 8, edges, 45))
        own = {"sigma_start": edges[0], "sigma_end": edges[1], "breathing": each[-1]}
        own |= {"psi": edges[1] / edges[0]} if edges[0] > 0 else {}
        expected |= {f"subpanel_{number}.{name}": value for name, value in own.items()}
    web = {"psi": -1.5, "t": 8, "stiffeners": flats}
    yield _web("sub-panels", expected | {"breathing": max(each)}, **web)
    found = {"breathing": max(each), "eta_bt": 984 / 8 / 190}
    yield _web("all sub-panels waived", found, span="40 m", traffic="road", **web)
    # Timoshenko's series for a weak rib in the middle, with 15·ε·t of plate each side.
    plate, rib = (2 * 15 * 0.71 * 14 + 8) * 14, 80 * 8
    inertia = 8 * 80**3 / 12 + plate * rib / (plate + rib) * 47**2
    gamma, delta = 10.92 * inertia / (2400 * 14**3), rib / (2400 * 14)
    low, high = 4, 16
    for _ in range(50):
        k = (low + high) / 2
        flexibility = sum(2 / ((1 + n * n) ** 2 - k) for n in range(1, 99, 2))
        low, high = (k, high) if (gamma - k * delta) * flexibility < -1 else (low, k)
    critical = k * pi**2 * 210000 / 10.92 * (14 / 2400) ** 2
    flat = {"shape": "flat", "y": "1200 mm", "h": "80 mm", "t": "8 mm"}
    whole = _web("the whole panel", {}, sigma=40, psi=1, tau=0, a=2400, stiffeners=[flat])
    expected = {"whole.breathing": 40 / critical, "whole.epsilon": 0.71}
    yield whole._replace(expected=expected, tolerance=1e-3)


def cases():
    yield _web("bending and shear", {})
    yield _web("a short panel", {}, psi=0.5, a=1500)
    yield _web("no transverse stiffeners", {}, psi=-0.5, a=1e12)
    yield _web("psi below -3", {"k_sigma": 5.98 * 49}, sigma=40, psi=-6)
    yield _web("tension", {}, sigma=-110, psi=0.4, tau=-45)
    yield _web("the other edge is compressed", {"psi_II": -2}, sigma=-110, psi=-0.5)
    for traffic, span, limit in (
        ("road", 20, 110),
        ("road", 80, 300),
        ("railway", 40, 187),
        ("railway", 80, 250),
    ):
        found = {"span_is_long": True, "bt_max": limit, "eta_bt": 2400 / 14 / limit}
        yield _web(f"{traffic}, {span} m", found, span=f"{span} m", traffic=traffic)
    yield _web("a short span", {"span_is_long": False}, span="19 m", traffic="road")
    yield from _stiffened()
    given = {"steel": "S355", "t": "50 mm", "sigma_x": "-240 MPa", "tau": "-80 MPa"}
    yield Case(
        "service-stress: a thick plate in tension",
        {"check": "service-stress", "input": given},
        {
            "eta_sigma_ser": 240 / 335,
            "eta_tau_ser": 80 * sqrt(3) / 335,
            "eta_ser": 160 * sqrt(3) / 335,
        },
    )
