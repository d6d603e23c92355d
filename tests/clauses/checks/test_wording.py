"""What a sheet says of its verifications is true of it, and said once."""

import pytest

import platetrace
import scratch
from calctrace.base.text import Label, joined
from calctrace.study import running
from clauses.checks.test_limits import case_of

SECTION = "b_top=900 mm, t_top=40 mm, b_bottom=900 mm, t_bottom=40 mm, steel=S355"
PIER = f"h_w=1200 mm, t_w=20 mm, a=2 m, {SECTION}"
OLD = f"h_w=3000 mm, t_w=14 mm, a=2500 mm, {SECTION}, M_Ed=-30 MNm, M_Gk=-14 MNm, V_Ed=2500 kN"
BOX = (
    "section=box, h_w=2800 mm, t_w=18 mm, a=4 m, b_top=5 m, s_top=3200 mm, t_top=30 mm, "
    "b_bottom=3400 mm, s_bottom=3200 mm, t_bottom=28 mm, steel=S355, M_Ed=-85 MNm, N_Ed=1 MN, "
    "V_Ed=10500 kN, T_Ed=5 MNm, L_e=35 m, location=hogging"
)
MEMBER = (
    "A=106 cm2, N=550 kN, M_x=45 kNm, i_x=10.3 cm, l_kx=6 m, W_dx=938 cm3, steel=St 38, curve=b"
)
ACROSS = {"i_y": "6.08 cm", "l_ky": "3 m", "curve_y": "c"}
FLAT = {"shape": "flat", "h": "160 mm", "t": "16 mm"}


def german(check, written, **more):
    return platetrace.run(
        case_of(check, written, **more) | {"annex": "DE-bridge", "language": "de"}
    )


def entries(sheet, words):
    return [each for each in sheet.record()["verifications"] if words in each["title"]]


def warned(sheet, words):
    return [each for each in sheet.warnings if words in each]


@pytest.fixture(scope="module")
def box():
    ribs = [FLAT | {"y": y, "h": "280 mm", "t": "28 mm"} for y in ("1067 mm", "2133 mm")]
    return german("girder", BOX, bottom_stiffeners=ribs)


@pytest.fixture(scope="module")
def old():
    ribs = [FLAT | {"y": y, "w_B": "12 mm", "steel": "S235"} for y in ("1900 mm", "2500 mm")]
    return german("girder", OLD, stiffeners=ribs)


@pytest.mark.parametrize(
    ("more", "states"),
    [
        ({}, "not made, not made, not made"),
        (ACROSS, "made, not made, not made"),
        (ACROSS | {"N_ki": "8 MN"}, "made, made, not made"),
        (ACROSS | {"N_ki": "8 MN", "M_ki": "900 kNm", "curve_M": "a"}, "made, made, made"),
        ({"held": True}, "not needed, not needed, not needed"),
        ({"held": False}, "not made, not made, not made"),
        ({"torsionally_stiff": True}, "not made, not needed, not needed"),
        (ACROSS | {"held": True, "M_ki": "900 kNm", "curve_M": "a"}, "made, not needed, made"),
        ({"M_x": "0 kNm"}, "not made, not made, not needed"),
        (ACROSS | {"M_ki": "900 kNm", "curve_M": "a", "N": "5 MN"}, "made, not made, not made"),
    ],
)
def test_a_beam_column_accounts_for_each_mode_out_of_its_plane(more, states):
    sheet = platetrace.run(case_of("tgl-beam-column", MEMBER, **more))
    titles = "out of the moment's plane", "Torsional or", "Lateral-torsional"
    assert ", ".join(each["state"] for one in titles for each in entries(sheet, one)) == states
    assert not warned(sheet, "The input held") + warned(sheet, "no reason")


def test_a_column_may_be_declared_too_stiff_to_twist():
    bar = "A=106 cm2, N=550 kN, i=6 cm, l_k=3 m, steel=St 38, curve=b"
    sheet = platetrace.run(case_of("tgl-column", bar, torsionally_stiff=True))
    assert [each["state"] for each in entries(sheet, "Torsional or")] == ["not needed"]


# V_pl,Rd = 4472 kN and M_pl,Rd = 16730 kNm. Near that shear, only the flanges' 14407 kNm are left.
@pytest.mark.parametrize(("moment", "shear", "count"), [(2, 2.5, 0), (14, 4.2, 1)])
def test_the_recalled_rule_warns_only_where_it_matters(moment, shear, count):
    sheet = german("girder", PIER, M_Ed=f"{moment} MNm", V_Ed=f"{shear} MN")
    formula = "ρ_V = (2·V_Ed/V_pl,Rd − 1)²"
    assert len(warned(sheet, formula)) == count and formula in " ".join(str(sheet).split())


@pytest.mark.slow
def test_a_table_with_the_recalled_rule_is_replayed(monkeypatch):
    case = case_of("girder", PIER, M_Ed="1 MNm", V_Ed="1 MN")
    table = [{"M_Ed [kNm]": 30 * n, "V_Ed [kN]": 3200 + n} for n in range(1, 600)]
    singles = {
        n: platetrace.run(case_of("girder", PIER, M_Ed=f"{30 * n} kNm", V_Ed=f"{3200 + n} kN"))
        for n in range(1, 600, 60)
    }
    calls, calculate = [], running.calculate
    monkeypatch.setattr(running, "calculate", lambda *given: calls.append(1) or calculate(*given))
    found = ["ρ_V" in row["warnings"] for row in platetrace.batch(case, table).rows]
    assert set(found) == {True, False} and len(calls) < 40
    assert all(found[n - 1] == bool(warned(each, "ρ_V")) for n, each in singles.items())


def test_a_waived_strength_names_what_covers_it():
    sheet = german("girder", PIER, M_Ed="9 MNm", V_Ed="1 MN")
    (entry,) = entries(sheet, "Querschnittstragfähigkeit")
    assert "≤ 0,5" in entry["reason"] and "mit η_1 nachgewiesen" in entry["reason"]
    assert scratch.html_text(sheet).count("Der Schub mindert nichts ab") == 2


def test_a_load_that_is_not_given_is_not_said_to_be_absent():
    sheet = german("shear", "h_w=2200 mm, t_w=14 mm, a=4 m, steel=S355, V_Ed=2200 kN")
    assert "nicht angegeben oder null" in entries(sheet, "Schub mit Biegung")[0]["reason"]


@pytest.mark.slow
def test_a_waiver_cites_the_rule_that_applies(old):
    cited = {each["reference"] for each in entries(old, "Schub mit Biegung")}
    assert cited == {"BMDV 2023-19 B, 3"}


@pytest.mark.slow
def test_a_flange_in_shear_is_not_taken_for_a_web(box):
    assert all("5.5(1) and 7.1(5)" in each["reference"] for each in entries(box, "gurt: Schubb"))
    in_full = platetrace.run(box.record()["case"], detail="full")
    flanges = str(in_full).rpartition("Obergurt unter Schub")[2]
    assert "Stegbeitrag" not in flanges
    assert "ungünstigstes Einzelfeld" in flanges.split("Ist der Schub zu berücksichtigen?")[2]


def test_the_other_side_names_its_verification_if_another_governs():
    angle = {"shape": "angle", "h": "150 mm", "b_f": "75 mm", "t": "9 mm", "w_B": "12 mm"}
    ribs = [angle | {"y": y} for y in ("1900 mm", "2500 mm")]
    sheet = german("girder", OLD, stiffeners=ribs, M_Gk="-140 MNm", V_Ed="3 MN")
    assert sheet.utilisation > 2 and "(Schubbeulen" in warned(sheet, "ganzen Verformung")[0]


def test_stiffeners_that_lack_the_same_are_named_together():
    rib = {"shape": "section", "A": "40 cm2", "I": "1800 cm4", "z": "140 mm", "t": "12 mm"}
    ribs = [rib | {"y": f"{y} mm"} for y in (750, 1500, 2250)]
    panel = "a=4 m, b=3 m, t=20 mm, steel=S355, sigma_Ed=190 MPa"
    sheet = german("stiffened-panel", panel, stiffeners=ribs)
    (warning,) = warned(sheet, "I_T")
    assert "(Steifen st1, st2 und st3). Dafür fehlen I_T und I_p." in warning
    assert len(warned(sheet, "A_eff")) == 1


def test_a_stiffener_has_one_name_and_a_weak_one_one_warning(old):
    (warning,) = warned(old, "Die Grenze 25")
    assert "liegen Steife st1 (γ = 24,36) und Steife st2 (" in warning
    assert "Steife w," not in " ".join(old.warnings)


def test_no_index_is_doubled(box, old):
    for sheet in box, old:
        labels = " ".join(str(each.label) for each in sheet._finished.ledger.values.values())
        assert [each for each in ("y,y", "pl,pl", "Rd,pl,w", "pl,Ed,pl") if each in labels] == []
        assert scratch.twice_printed(sheet) == []
    assert str(Label.of("eta_1").indexed("1")) == "η_1,1"


@pytest.mark.parametrize(
    ("items", "words"), [("a", "a"), ("abc", "a, b und c"), ("abcde", "a, b und 3 weitere")]
)
def test_a_list_in_words(items, words):
    assert joined(items, most=2).plain("de") == words


@pytest.mark.slow
def test_long_words_in_other_columns_leave_the_first_its_room(box):
    pages = scratch.pdf(box).pages[:3]
    lines = [line for page in pages for line in page.extract_text().splitlines()]
    assert any("Achsabstand der Stege, Untergurt" in line for line in lines)
