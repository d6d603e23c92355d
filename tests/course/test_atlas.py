"""The atlas against single runs of each code's own checks, and its words against its maps."""

import math
import re
from dataclasses import replace
from pathlib import Path

import pytest

import platetrace
from platetrace.course.atlas import variations
from platetrace.course.atlas.maps import LONG, SHORT, SLENDERNESS, STIFFENED, WITH_RESERVE
from platetrace.course.atlas.panels import METHODS, Basis, Panel, assess, comparison
from platetrace.course.folder import lessons

pytestmark = pytest.mark.slow
ROOT = Path(__file__).parents[2]
RS, EW = METHODS
TWO, FOUR, WEB = STIFFENED


def words(language):
    (atlas,) = (each for each in lessons() if each.key == "atlas")
    return [" ".join(each.source.split()) for each in atlas.cells[language] if each.kind == "text"]


def says(*phrases):
    text = " ".join(words("en"))
    assert [each for each in phrases if each not in text] == []


def at(panel, method=RS, **basis):
    return assess(panel, method, Basis(**basis)).utilisation


def worst(maps, method):
    return max(each.worst(method)[1].utilisation for each in maps)


def cells(drawn):
    return [drawn.at(x, y) for x in drawn.across.values for y in drawn.up.values]


def by_tgl(panel, sigma, tau, **more):
    check = platetrace.tgl_stiffened_panel if panel.flats else platetrace.tgl_plate
    stresses = {name: f"{each} MPa" for name, each in (("sigma_z", sigma), ("tau", tau)) if each}
    return check(**panel.inputs(), **stresses, steel="S 38/24", curve="b", **more)


def used_fully(panel, **more):
    """σ and τ at which TGL's own check gives 1."""
    sigma, tau = math.sqrt(1 - panel.shear**2), panel.shear / math.sqrt(3)
    scale = 50 / by_tgl(panel, 50 * sigma, 50 * tau, **more).utilisation
    return scale * sigma, scale * tau


def by_effective_widths(panel, sigma, tau):
    """The factor on both stresses at which (7.1) is 1 without flanges, by bisection."""
    given, eta_1, eta_3 = panel.inputs(), 0, 0
    if sigma:
        check = platetrace.stiffened_panel if panel.flats else platetrace.plate
        eta_1 = check(**given, steel="S235", annex="DE-bridge", sigma_Ed=f"{sigma} MPa")["eta_1"].m
    if tau:
        web = {key: given[key] for key in ("a", "stiffeners") if key in given}
        web |= {"h_w": given["b"], "t_w": given["t"], "V_Ed": f"{tau * panel.slenderness * 144} N"}
        eta_3 = platetrace.shear(**web, steel="S235", annex="DE-bridge", end_post="rigid")[
            "eta_3"
        ].m
    low, high = 0, 100
    for _ in range(60):
        factor = (low + high) / 2
        holds = factor * eta_1 + max(0, 2 * factor * eta_3 - 1) ** 2 <= 1
        low, high = (factor, high) if holds else (low, factor)
    return 1 / low


@pytest.mark.parametrize("drawn", [*LONG, *SHORT, *STIFFENED, *WITH_RESERVE])
@pytest.mark.parametrize("place", [(0.2, 0.9), (0.6, 0.5), (0.9, 0.1)])
def test_a_point_is_the_eurocodes_check_under_the_stresses_that_tgl_allows(drawn, place):
    x, y = (
        axis.values[int(share * len(axis.values))]
        for axis, share in zip((drawn.across, drawn.up), place, strict=True)
    )
    panel, reserve = drawn.at(x, y), {"post_critical": drawn.basis.post_critical}
    stresses = used_fully(panel, **reserve)
    assert by_tgl(panel, *stresses, **reserve).utilisation == pytest.approx(1)
    sigma, tau = (1.35 * each for each in stresses)
    design = {"sigma_x": f"{sigma} MPa", "tau": f"{tau} MPa", "end_post": "rigid"}
    reduced = platetrace.reduced_stress(**panel.inputs(), **design, steel="S235", annex="DE-bridge")
    expected = {RS: reduced.utilisation, EW: by_effective_widths(panel, sigma, tau)}
    for method in METHODS:
        found = assess(panel, method, drawn.basis)
        assert found.utilisation == pytest.approx(expected[method])
        assert math.prod(found.factors.values()) == pytest.approx(found.utilisation)


def test_two_points_by_closed_forms():
    """Yield against the allowable stress, and Winter's ρ against the ideal stress of 11.5 mm."""
    stocky = assess(Panel(25, psi=-1))
    assert stocky.utilisation == pytest.approx(240 / 1.5 * 1.35 * 1.1 / 235)
    assert stocky.factors["f_safety"] == pytest.approx(1.35 * 1.1 / 1.5)
    ideal = 4 * math.pi**2 * 210000 / (12 * 0.91) / 150**2
    slenderness = math.sqrt(235 / ideal)
    strength = (slenderness - 0.22) / slenderness**2 * 235 / 1.1
    slender = assess(Panel(150))
    assert slender.utilisation == pytest.approx(1.35 * ideal * (11.5 / 12) ** 2 / 1.5 / strength)
    assert slender.cause == "f_cap"
    # At the ideal stress, the utilisation is in proportion to k.
    assert at(Panel(150), k_scale=1.1) == pytest.approx(1.1 * slender.utilisation)
    assert at(Panel(150), restrained=True) == pytest.approx(
        (4 + 6.97) / 8 * slender.utilisation, rel=2e-3
    )


def test_restraint_is_refused_for_a_stiffened_panel():
    with pytest.raises(ValueError, match="without stiffeners"):
        at(TWO.panel, restrained=True)


def test_both_languages_hold_the_same_numbers():
    def numbers(text):
        return sorted(re.findall(r"\d+(?:\.\d+)*", re.sub(r"(?<=\d),(?=\d)", ".", text)))

    assert list(map(numbers, words("en"))) == list(map(numbers, words("de")))


def test_the_findings_on_long_panels():
    (flange, in_compression), (web, in_shear) = LONG[0].worst(RS), LONG[1].worst(RS)
    assert (in_compression.cause, in_shear.cause, flange.psi, web.shear) == (
        "f_curve",
        "f_safety",
        1,
        1,
    )

    def passes_from(panel):
        xs = SLENDERNESS.values
        failing = (x for x in xs for way in METHODS if at(replace(panel, slenderness=x), way) > 1)
        return xs[xs.index(max(failing)) + 1]

    least = min(at(each, EW) for each in cells(LONG[1]) + cells(LONG[2]) if each.slenderness == 25)
    edge = [Panel(70), Panel(116, shear=1), Panel(163, psi=-1)]
    beyond = [replace(it, slenderness=x) for it, x in zip(edge, (90, 150, 200), strict=True)]
    assert all(at(each, way, restrained=True) < 1 for each in beyond for way in METHODS)
    says(
        "points have {:.2f}, {:.2f} and {:.2f}.".format(*(at(it, restrained=True) for it in edge)),
        "below 1 again at b/t = 90, 150 and 200.",
        f"They reach {worst(LONG, RS):.2f} by reduced stresses and {worst(LONG, EW):.2f} by eff",
        f"Stocky panels lie at {at(Panel(25)):.2f}.",
        f"(B), which gives {in_compression.utilisation:.2f} at b/t = {flange.slenderness:g}.",
        f"(S), which gives {in_shear.utilisation:.2f} at b/t = {web.slenderness:g}.",
        f"from b/t = {passes_from(Panel()):g} in uniform compression, from "
        f"{passes_from(Panel(shear=1)):g} in pure shear and from {passes_from(Panel(psi=-1)):g} in",
        f"b/t = 150 has only {at(Panel(150)):.2f}.",
        f"effective widths fall to {least:.2f} (W)",
    )


def test_the_findings_on_short_panels():
    (first, by_stresses), (second, by_widths) = map(SHORT[0].worst, METHODS)
    assert (by_stresses.cause, by_widths.cause) == ("f_column", "f_widths")
    assert comparison(second)["effective.xi"].m == pytest.approx(0, abs=1e-9)
    assert f"{worst(SHORT[2:], RS):.2f}" == f"{worst(LONG, RS):.2f}"
    own_k = max(at(replace(second, slenderness=x), EW, short_k=True) for x in SLENDERNESS.values)
    says(
        f"They reach {worst(SHORT, RS):.2f} by reduced stresses and {worst(SHORT, EW):.2f} by eff",
        f"reach {by_stresses.utilisation:.2f} at a/b = {first.aspect} "
        f"and b/t = {first.slenderness:g}.",
        f"reach {by_widths.utilisation:.2f} at a/b = {second.aspect} "
        f"and b/t = {second.slenderness:g} ",
        f"at that a/b is {own_k:.2f}.",
    )


def counted(drawn):
    """The cells whose stiffeners the German annex counts. Its γ does not depend on a."""
    heights = [
        each
        for each in drawn.across.values
        if comparison(drawn.at(each, 1))["reduced.gamma"].m >= 25
    ]
    return [each for each in cells(drawn) if each.height in heights]


def test_the_findings_on_stiffened_panels():
    flanges, (weak, _), (web, _) = counted(TWO) + counted(FOUR), TWO.worst(RS), WEB.worst(RS)
    assert weak not in flanges and assess(weak).cause == "f_k"
    assert assess(max(flanges, key=at)).cause == "f_column"
    assert all(at(each) > at(each, EW) for each in cells(WEB))
    sheet = comparison(web)
    assert sheet["reduced.gamma"].m >= 25
    assert sheet["tgl.eta_max"] == sheet["tgl.eta_zul"]
    assert sheet["reduced.eta_max"] == sheet["reduced.utilisation_10_5"]
    as_columns = max(
        at(each, way) for each in counted(FOUR) if each.aspect <= 0.9 for way in METHODS
    )
    says(
        f"a flange reaches {max(map(at, flanges)):.2f} by reduced stresses "
        f"and a web {at(web):.2f}.",
        f"widths give {max(at(each, EW) for each in flanges):.2f} and {worst([WEB], EW):.2f}.",
        f"One such flange reaches {at(weak):.2f} by",
        f"at {at(weak):.2f} would have {at(weak, annex='recommended-bridge'):.2f} without",
        f"Effective widths give it {at(weak, EW):.2f},",
        f"has at most {as_columns:.2f} if",
        f"the same map reaches {max(at(it) for it in counted(FOUR) if it.aspect >= 1):.2f}.",
        f"pure bending reached {at(Panel(225, 1, -1, 0, (0.2,), 12), EW):.2f} by",
        f"with ξ = {sheet['reduced.x.xi'].m:.2f}.",
    )


def test_the_thick_line_of_the_flange_with_two_flats_is_where_tgls_30_per_cent_end():
    for panel in counted(TWO):
        assert ("tgl.utilisation_flat" in comparison(panel)) == (at(panel) < 1), panel


def test_the_findings_on_the_reserve_and_the_tension_field():
    web = Panel(200, shear=1)
    reached = at(web, EW, post_critical=True)

    def with_tension_field(share):
        stresses = used_fully(web, post_critical=True, Delta_tau=f"{share} MPa")
        return by_effective_widths(web, *(1.35 * each for each in stresses))

    assert with_tension_field(35.5) < 1 < with_tension_field(36.5)
    at_allowable = by_effective_widths(web, 0, 1.35 * 160 / math.sqrt(3))
    says(
        f"rises from {at(Panel(150)):.2f} to {at(Panel(150), post_critical=True):.2f}.",
        f"reduced stresses give up to {worst(WITH_RESERVE, RS):.2f}.",
        f"reaches {worst(WITH_RESERVE, RS):.2f} by reduced stresses, "
        f"and {worst(WITH_RESERVE, EW):.2f} by",
        f"b/t = 200 has {reached:.2f} by effective widths. It would reach 1 with Δτ = 36 MPa, and "
        f"{at_allowable:.2f} if",
    )


def test_the_findings_on_the_assumptions():
    def peaks(**basis):
        groups = variations.GROUPS.values()
        return [
            variations.greatest(each, way, Basis(**basis)) for each in groups for way in METHODS
        ]

    def moved(**basis):
        return [after / before - 1 for before, after in zip(peaks(), peaks(**basis), strict=True)]

    flange, *_ = variations.GROUPS.values()
    assert max(moved(load_case="HZ")) == pytest.approx(1.5 / 1.33 - 1)
    assert max(map(abs, moved(k_scale=1.1) + moved(k_scale=0.9))) <= 0.1 + 1e-9
    assert max(map(abs, moved(steel="S355", tgl_steel="S 52/36")[:6])) < 0.01
    assert peaks(annex="recommended")[0] < 1
    says(
        f"adds up to {100 * max(moved(load_case='HZ')):.0f} %",
        f"lifts the long flange to {variations.greatest(flange, RS, Basis(restrained=True)):.2f}.",
    )
    assert f"| {peaks()[0]:.2f}\u00a0/".replace(".", ",") in variations.table(
        variations.AS_MAPPED, "de"
    )


def test_the_manuals_page_states_no_value_that_the_atlas_lacks():
    stated = set(re.findall(r"\d\.\d\d\b", (ROOT / "docs" / "atlas.md").read_text("utf-8")))
    assert stated and stated <= set(re.findall(r"\d\.\d\d\b", " ".join(words("en"))))
