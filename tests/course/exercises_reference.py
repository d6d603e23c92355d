"""The exercises in plain arithmetic, model-computed from the standards' formulas.

It imports neither platetrace nor calctrace. Each function takes the values that its task prints,
in N and mm, asserts the branch that the task is about, and gives what is sought in its order.
"""

from math import hypot, pi, sqrt


def euler(t, b, E=210_000, nu=0.3):
    return pi**2 * E / (12 * (1 - nu**2)) * (t / b) ** 2


def k_in_bending(psi):
    assert -1 < psi < 0
    return 7.81 - 6.29 * psi + 9.78 * psi**2


def k_in_shear(depth, a):
    assert a >= depth
    return 5.34 + 4 * (depth / a) ** 2


def slenderness(b, t, f_y, k):
    return b / t / 28.4 / sqrt(235 / f_y * k)


def winter(slender, psi):
    assert slender > 0.5 + sqrt(0.085 - 0.055 * psi)
    return 1 / slender - 0.055 * (3 + psi) / slender**2


def rigid_post(slender):
    assert slender >= 1.08
    return 1.37 / (0.7 + slender)


def section(parts):
    """Area, centroid and second moment of parts with the same three."""
    area = sum(A for A, _, _ in parts)
    centre = sum(A * z for A, z, _ in parts) / area
    return area, centre, sum(own + A * (z - centre) ** 2 for A, z, own in parts)


def rectangle(width, low, high):
    return width * (high - low), (low + high) / 2, width * (high - low) ** 3 / 12


def exercise_1a(a, b, t, E, nu):
    k, m = min(((m * b / a + a / (m * b)) ** 2, m) for m in range(1, 9))
    assert k > 4 * 1.01, "the long plate's factor would be accepted"
    return [a / b, m, k, euler(t, b, E, nu), k * euler(t, b, E, nu)]


def exercise_1b(b, t, psi, E, nu):
    return [euler(t, b, E, nu), k_in_bending(psi), k_in_bending(psi) * euler(t, b, E, nu)]


def exercise_2a(b, t, psi, f_y):
    assert 0 < psi < 1
    k = 8.2 / (1.05 + psi)
    rho = winter(slender := slenderness(b, t, f_y, k), psi)
    return [sqrt(235 / f_y), k, slender, rho, rho * b, 2 * rho * b / (5 - psi)]


def exercise_2b(h_w, t_w, b_f, t_f, f_y, psi):
    """From the rectangles that are left, where the program takes a strip off."""
    edge = h_w / 2
    flanges = [rectangle(b_f, edge, edge + t_f), rectangle(b_f, -edge - t_f, -edge)]
    rho = winter(slender := slenderness(h_w, t_w, f_y, 23.9), psi)
    low, high = 0.6 * rho * edge, edge - 0.4 * rho * edge
    _, z, inertia = section([*flanges, rectangle(t_w, -edge, low), rectangle(t_w, high, edge)])
    gross = section([*flanges, rectangle(t_w, -edge, edge)])[2]
    modulus = inertia / (edge + t_f / 2 - z)
    return [gross, slender, rho, rho * edge, high - low, (high + low) / 2, -z, inertia, modulus]


def exercise_3a(L_1, L_2, A_sl, b_0, t, sigma_1):
    length, alpha = (L_1 + L_2) / 4, sqrt(1 + A_sl / b_0 / t)
    kappa = alpha * b_0 / length
    beta = 1 / (1 + 6 * (kappa - 1 / 2500 / kappa) + 1.6 * kappa**2)
    assert 0.02 < kappa <= 0.7 and beta > 0.2 and max(L_1, L_2) <= 1.5 * min(L_1, L_2)
    return [length, alpha, kappa, beta, beta * b_0, 1.25 * (beta - 0.2) * sigma_1]


def exercise_3b(s_s, t_f, z, t_w, F_Ed):
    width = hypot(s_s + 2 * t_f, z / 0.636)
    return [s_s + 2 * t_f, width, F_Ed / width / t_w]


def exercise_4a(a, b, t, f_y, psi, E, nu):
    plate, column = 4 * euler(t, b, E, nu), euler(t, a, E, nu)
    rho = winter(slender := slenderness(b, t, f_y, 4), psi)
    strut = sqrt(f_y / column)
    phi = (1 + 0.21 * (strut - 0.2) + strut**2) / 2
    chi, xi = 1 / (phi + sqrt(phi**2 - strut**2)), 4 * (a / b) ** 2 - 1
    assert 0.2 < xi < 0.9
    return [plate, slender, rho, column, strut, chi, xi, rho - (rho - chi) * (1 - xi) ** 2]


def exercise_4b(a, b_1, b_2, t, A_sl_1, I_sl_1, E, nu):
    """The bed is the stiffness of a plate strip under a line load."""
    b = b_1 + b_2
    bed = 3 * (E * t**3 / 12 / (1 - nu**2)) * b / (b_1 * b_2) ** 2
    column, gain = E * I_sl_1 * (pi / a) ** 2 / A_sl_1, bed * (a / pi) ** 2 / A_sl_1
    wave = 4.33 * (I_sl_1 * (b_1 * b_2) ** 2 / t**3 / b) ** 0.25
    assert a < wave and 0.1 < gain / column < 1
    return [wave, column, column + gain, gain / column]


def exercise_5a(h_w, t_w, a, f_yw, gamma_M1, E, nu):
    k, sigma = k_in_shear(h_w, a), euler(t_w, h_w, E, nu)
    chi = rigid_post(slender := 0.76 * sqrt(f_yw / k / sigma))
    return [k, sigma, k * sigma, slender, chi, chi * f_yw / sqrt(3) * h_w * t_w / gamma_M1]


def exercise_5b(h_w, t_w, a, b_f, t_f, s_s, f_yw, f_yf, gamma_M1, E):
    k = 6 + 2 * (h_w / a) ** 2
    critical = 0.9 * k * E * t_w**3 / h_w
    m_1, m_2 = f_yf * b_f / f_yw / t_w, 0.02 * (h_w / t_f) ** 2
    length = s_s + 2 * t_f * (1 + sqrt(m_1 + m_2))
    slender = sqrt(length * t_w * f_yw / critical)
    assert length < a and slender > 0.5
    resistance = 0.5 / slender * length * t_w * f_yw / gamma_M1
    return [k, critical, m_1, m_2, length, slender, 0.5 / slender, resistance]


def critical_factor(in_x, in_shear, psi):
    first = (1 + psi) / 4 / in_x
    return 1 / (first + sqrt(first**2 + (1 - psi) / 2 / in_x**2 + 1 / in_shear**2))


def exercise_6a(a, b, t, sigma_x, sigma_z, psi, tau, f_y, E, nu):
    assert sigma_z == 0
    ultimate = f_y / hypot(sigma_x, sqrt(3) * tau)
    direct, shear = (k * euler(t, b, E, nu) for k in (k_in_bending(psi), k_in_shear(b, a)))
    critical = critical_factor(direct / sigma_x, shear / tau, psi)
    slender = sqrt(ultimate / critical)
    return [ultimate, direct, shear, direct / sigma_x, shear / tau, critical, slender]


def exercise_6b(sigma_x, sigma_z, psi, tau, f_y, alpha_cr, gamma_M1):
    assert sigma_z == 0
    ultimate = f_y / hypot(sigma_x, sqrt(3) * tau)
    slender = sqrt(ultimate / alpha_cr)
    rho, chi = winter(slender, psi), rigid_post(slender)
    return [ultimate, slender, rho, chi, hypot(sigma_x / rho, sqrt(3) * tau / chi) * gamma_M1 / f_y]


def exercise_7a(h_a, A_a, I_a, z_a, b_c, h_c, n, M_a, M_i):
    slab = rectangle(b_c / n, h_a, h_a + h_c)
    _, z, inertia = section([(A_a, z_a, I_a), slab])
    top, bottom = (M_a * (y - z_a) / I_a + M_i * (y - z) / inertia for y in (h_a, 0))
    assert z < h_a and max(top, -bottom) < 355
    return [slab[0], z, inertia, top, -bottom]


def exercise_7b(h_w, t_w, z_a, z_s, I_a, I_s, M_a, M_s, f_y):
    low, high = (M_a * (z_a - y) / I_a + M_s * (z_s - y) / I_s for y in (0, h_w))
    k = k_in_bending(psi := high / low)
    rho = winter(slender := slenderness(h_w, t_w, f_y, k), psi)
    assert low < f_y
    return [low, high, psi, k, slender, rho, rho * h_w * low / (low - high)]


def exercise_8a(a, w_B, sigma_Gk, A_St_eff, I_St_eff, f_yk, e, y_St, E):
    critical = pi**2 * E * I_St_eff / a**2
    assert sigma_Gk * A_St_eff < critical / 2
    free = w_B * (1 - sigma_Gk * A_St_eff / critical)
    slender, alpha = sqrt(f_yk * A_St_eff / critical), 0.49 + 0.09 * e * sqrt(A_St_eff / I_St_eff)
    normative = alpha * (slender - 0.2) * I_St_eff / y_St / A_St_eff
    return [critical, free, slender, alpha, normative, free + normative / 2]


def exercise_8b(a, A_St_eff, I_St_eff, f_yk, y_St, e_0_norm, e_0B, E):
    """By bisection, where the program solves a quadratic."""
    critical = pi**2 * E * I_St_eff / a**2

    def first_yield(bow):
        low, high = 0, critical
        for _ in range(60):
            force = (low + high) / 2
            stress = force / A_St_eff + force * bow / (1 - force / critical) * y_St / I_St_eff
            low, high = (force, high) if stress < f_yk else (low, force)
        return low

    assert e_0B > e_0_norm
    designed, measured = first_yield(e_0_norm), first_yield(e_0B)
    return [critical, designed, measured, measured / designed]


def exercise_9a(a, b, t, sigma_z, psi, E):
    assert 8 <= t <= 16 and psi == 1 and a > 3 * b
    ideal = 4 * euler(t - 0.5, b, E)
    phi = 0.9 * sqrt(ideal / 240) * (1 - 0.081 * ideal / 240)
    assert phi < 1 and phi * 240 < ideal
    return [ideal / 4, ideal, phi, phi * 240, phi * 240 / 1.5, 1.5 * sigma_z / phi / 240]


def exercise_9b(b, t, psi, nu_z, f_y, gamma_F, gamma_M1, E):
    ideal = 4 * euler(t - 0.5, b, E)
    # Below this, even the lowest curve of TGL is capped by the ideal stress.
    assert 8 <= t <= 16 and ideal < 0.47 * 240
    rho = winter(slender := slenderness(b, t, f_y, 4), psi)
    return [ideal / 4, ideal / nu_z, slender, rho, gamma_F * gamma_M1 * ideal / nu_z / rho / f_y]


def exercise_10a(a, b, t, sigma_x, psi, tau, E, nu):
    sigma, direct, shear = euler(t, b, E, nu), k_in_bending(psi), k_in_shear(b, a)
    return [sigma, direct, shear, hypot(sigma_x / direct, 1.1 * tau / shear) / sigma]


def exercise_10b(span, b, t):
    limit = 30 + span / 250
    assert limit < 300
    return [limit, b / t / limit, b / limit]


# The design tasks that have a closed form: utilisation and steel, from kN, m and mm as printed.


def design_1c(b, N, A_sl, t, n):
    return 1000 * N / b / t / min(4 * euler(t, b / (n + 1)), 355), b * t + n * A_sl


def design_3c(N, L_e, sigma_lim, t, b_0):
    return 1000 * N * (1 + 6.4 * (b_0 / 1000 / L_e) ** 2) / (2 * b_0 * t) / sigma_lim, 2 * b_0 * t


def design_10c(V, sigma_x, b, t, a):
    k = k_in_shear(b, a) if a >= b else 4 + 5.34 * (b / a) ** 2
    measure = hypot(sigma_x / 23.9, 1100 * V / b / t / k) / euler(t, b)
    return measure / 1.1, b * t + 4000 * b / a
