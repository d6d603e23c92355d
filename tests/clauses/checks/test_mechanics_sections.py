"""The section values of every kind of girder against polygons and fibres. All are model-computed.

MECHANICS_DRAWS=20 multiplies the number of cases, for a wider search.
"""

import os
from math import copysign

import pytest
from shapely import box

from mechanics import effective, fibres, kinds, outline
from mechanics.trials import Trial

pytestmark = pytest.mark.slow

MORE = int(os.environ.get("MECHANICS_DRAWS", "1"))
FORCES = "N_Ed", "M_Ed", "V_Ed", "T_Ed"
# Arcs are polygons, and a sloping edge is cut into rectangles.
EXACT = 1e-4


def cases(count, of=kinds.KINDS):
    pairs = [(kind, seed) for kind in of for seed in range(count * MORE)]
    return pytest.mark.parametrize(("kind", "seed"), pairs)


def steel_of(given):
    return [each for each in outline.parts(given) if each.group != "slab"]


def for_4_4(kind, seed):
    """Without what the model lacks: shear lag, a hybrid web, and the German annex's γ < 25."""
    never = {"shear-lag", "hybrid"} | (set() if "composite" in kind else {"composite"})
    trial = kinds.girder(kind, seed, never=never)._replace(annex="recommended")
    # A web of St 37 above 40 mm would be hybrid too.
    return trial.with_("f_yw", 235) if "steel" in trial.given and "t_w" in trial.given else trial


def test_the_polygons_have_printed_and_closed_values():
    # The mills' tables: 156.0 cm² and 92080 cm⁴ for IPE 600, and 25.66 cm² for HP 200 × 10.
    given = {"section": "IPE 600", "f_y": 235}
    assert outline.values(outline.parts(given)) == pytest.approx((15600, 300, 9.208e8), rel=3e-4)
    given["stiffeners"] = [{"shape": "bulb", "y": 200, "h": 200, "t": 10, "c": 28, "r": 8}]
    bulb = next(each for each in outline.parts(given) if each.name == "stiffener")
    assert bulb.shape.area == pytest.approx(2566, rel=2e-3)


def test_the_fibres_have_the_closed_forms_of_a_composite_girder():
    given = {"h_w": 1000, "t_w": 10, "f_y": 300}
    given |= {"b_top": 250, "t_top": 20, "b_bottom": 250, "t_bottom": 20}
    given["slab"] = {"b": 3000, "h": 300, "f_ck": 30, "A_s": 1e-3}
    trial, parts = Trial("girder", "recommended", given), outline.parts(given)
    sagging = 6e6 * (520 + 300 - 6e6 / (17 * 3000) / 2)
    hogging = 300 * (5000 * 1020 + 10 * 1000**2 / 4)
    assert fibres.plastic_moment(trial, parts, 1) == pytest.approx(sagging, rel=EXACT)
    assert fibres.plastic_moment(trial, parts, -1) == pytest.approx(hogging, rel=EXACT)


@cases(3)
def test_the_gross_section_is_that_of_its_polygons(kind, seed):
    trial = kinds.girder(kind, seed, is_stocky=seed % 2)
    sheet, parts = trial.sheet(), steel_of(trial.given)
    found = [sheet[f"gross.{each}"].m for each in "AzI"]
    assert found == pytest.approx(outline.values(outline.lumped(trial.given, parts)), rel=EXACT)
    # Lumping ribs loses stiffness, which is safe. A stiffener taken at its foot may gain some.
    area, z, inertia = outline.values(parts)
    assert found[:2] == pytest.approx((area, z), rel=0.01)
    assert found[2] < 1.01 * inertia


@cases(2, kinds.STEEL)
def test_the_effective_section_in_bending_is_that_of_4_4(kind, seed):
    trial = for_4_4(kind, seed).without("N_Ed", "resistance")
    sheet, given = trial.sheet(), trial.given
    _, z, inertia = effective.under_bending(given, sheet)
    planes = effective.mid_planes(given, outline.parts(given))
    resists, f_y = min((f_y * inertia / abs(level - z), f_y) for level, f_y in planes)
    assert sheet["W_eff"].m == pytest.approx(resists / f_y, rel=1e-3)
    assert sheet["eta_1"].m == pytest.approx(abs(given["M_Ed"]) / resists, rel=1e-3)


@cases(2, kinds.STEEL)
def test_the_effective_section_in_compression_is_that_of_4_4(kind, seed):
    trial = for_4_4(kind, seed).without(*FORCES, "resistance").with_("N_Ed", 1e6)
    sheet, given = trial.sheet(), trial.given
    area, z, _ = effective.under_compression(given, sheet)
    shift = z - outline.values(outline.lumped(given, outline.parts(given))).z
    assert sheet["A_eff"].m == pytest.approx(area, rel=1e-3)
    assert sheet["e_N"].m == pytest.approx(shift, abs=1e-3 * z)


@pytest.mark.parametrize(("t_w", "t", "y"), [(12, 16, 1000), (20, 8, 500)])
def test_a_lost_strip_across_a_step_lies_at_its_own_centroid(t_w, t, y):
    given = {"h_w": 2000, "t_w": t_w, "web_steps": [{"y": y, "t": t}], "a": 6000, "f_y": 355}
    given |= {"b_top": 400, "t_top": 25, "b_bottom": 400, "t_bottom": 25}
    given |= {"N_Ed": 1e6, "M_Ed": 2e9}
    sheet = Trial("girder", "recommended", given).sheet()
    z = effective.under_compression(given, sheet).z
    assert sheet["e_N"].m == pytest.approx(z - outline.values(outline.parts(given)).z, abs=1)
    assert sheet["I_eff"].m == pytest.approx(effective.under_bending(given, sheet).I, rel=1e-3)


@cases(8, kinds.COMPOSITE)
def test_the_stages_add_up_to_the_stresses_of_the_fibres(kind, seed):
    trial = for_4_4(kind, seed)
    sheet = trial.sheet()
    expected = effective.in_stages(trial.given, sheet)
    steel = max(abs(expected["sigma_top"]), abs(expected["sigma_bottom"]))
    sections = {each["acts_on"] for each in trial.given["stages"]}
    keys = {"sigma_top": steel, "sigma_bottom": steel}
    keys |= {"sigma_ct": steel / 6, "sigma_cb": steel / 6} if "composite" in sections else {}
    keys |= {"sigma_s": steel} if "cracked" in sections else {}
    for key, size in keys.items():
        assert sheet[key].m == pytest.approx(expected[key], abs=1e-3 * size), key


def at_centroids(parts, sign, edges):
    """Each flange as one thin strip, the one in tension less its holes."""
    found = [each for each in parts if each.group not in outline.SIDES]
    for hole in [each for each in parts if each.is_hole and each.name == "web"]:
        # The flange loses the whole of a hole on the rivet line, and the web none of it.
        half = hole._replace(shape=outline.between(hole.shape, *edges), is_hole=False)
        found.append(half._replace(group="web", f_t=hole.f_c))
        parts = [*parts, half._replace(weight=-1)]
    for side, is_pulled in zip(outline.SIDES, (sign < 0, sign > 0), strict=True):
        own = [each for each in parts if each.group == side and not (is_pulled and each.is_hole)]
        area, z, _ = outline.values(own)
        strip = box(0, z - 0.5, area, z + 0.5)
        found.append(own[0]._replace(shape=strip, f_t=own[0].f_c))
    return found


def plastic_moments(trial, is_idealised=False):
    """Each on the sheet, with the fibres' value."""
    sheet, given = trial.sheet(), trial.given
    stages, parts = given.get("stages", [given]), outline.parts(given)
    levels = [outline.values(outline.acting(parts, each)).z for each in stages]
    z_N = levels[-1]
    N_Ed = sum(each.get("N_Ed", 0) for each in stages)
    M_Ed = sum(
        each["M_Ed"] + each.get("N_Ed", 0) * (z_N - z)
        for each, z in zip(stages, levels, strict=True)
        if "M_Ed" in each
    )
    sign = copysign(1, M_Ed)
    edges = effective.web_edges(given)
    # The web outside its rivet lines belongs to the flanges.
    for side, edge, far in zip(outline.SIDES, edges, (-1e4, 1e4), strict=True):
        for place, each in enumerate(parts[:] if f"{side}_angles" in given else ()):
            if each.name == each.group == "web":
                strip = outline.between(each.shape, edge, far)
                parts[place] = each._replace(shape=each.shape - strip)
                parts.append(each._replace(shape=strip, group=side))
    parts = at_centroids(parts, sign, edges) if is_idealised else parts
    flanges = [each for each in parts if each.group != "web"]
    models = {"M_pl_Rd": (parts, 0), "M_f_Rd": (flanges, 0), "M_N_Rd": (parts, N_Ed)}
    return {
        key: (sheet[key].m_as("N*mm"), fibres.plastic_moment(trial, some, sign, N, z_N))
        for key, (some, N) in models.items()
        if key in sheet
    }


@cases(2)
def test_no_plastic_moment_exceeds_that_of_the_fibres(kind, seed):
    trial = kinds.girder(kind, seed, is_stocky=True).without("V_Ed").with_("V_Ed", 1e5)
    moments = plastic_moments(trial)
    assert {"M_pl_Rd", "M_f_Rd"} <= set(moments)
    for key, (found, most) in moments.items():
        assert found <= 1.002 * most, key


@cases(1, [each for each in kinds.KINDS if each not in ("own-f_y", "St-37", "steps")])
def test_and_each_is_close_to_it_where_the_sheet_leaves_nothing_out(kind, seed):
    """It omits web stiffeners, bars in sagging, a flange's stronger steels and thicker strakes."""
    never = {"shear-lag", "own-f_y", "St-37", "deck", "ribs", "steps"}
    trial = kinds.girder(kind, seed, is_stocky=True, never=never)
    trial = trial.without("V_Ed", "stiffeners", "steel").with_("V_Ed", 1e5)
    trial = trial.without("f_yw", "f_yf").with_("f_y", 235).with_("a", 1e4)
    if "deck" in kind:
        trial = trial.with_("M_Ed", -abs(trial.get("M_Ed")))
    if "slab" in trial.given and trial.sheet()["M_Ed_sum"].m > 0:
        trial = trial.with_(("slab", "A_s"), 1)
    moments = plastic_moments(trial, is_idealised=True)
    for key, (found, most) in moments.items():
        # N_Ed may not raise the moment.
        assert found == pytest.approx(min(most, moments["M_pl_Rd"][1]), rel=0.01), key


@cases(4)
def test_no_girder_of_any_kind_passes_above_its_capacity_in_any_state(kind, seed):
    trial = kinds.girder(kind, seed, is_stocky=True)
    assert trial.scaled(1.002 * min(fibres.capacities(trial))).utilisation() > 1
