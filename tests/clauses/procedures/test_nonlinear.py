"""`nonlinear-panel`. Expected values are closed forms, or worked out in the test."""

import json
import math
import os
import re
import signal
import subprocess
import sys
import time

import pytest
from typer.testing import CliRunner

import checked
import platetrace
import scratch
from calctrace.equations.equation import Condition
from platetrace.__main__ import app
from platetrace.numerics.calculix import ccx

EXAMPLE = scratch.EXAMPLES / "nonlinear-panel.toml"
PLATE = {
    "a": "1 m",
    "b": "1 m",
    "t": "16 mm",
    "f_y": "355 MPa",
    "sigma_x": "160 MPa",
    "alpha_1": 1.05,
    "mesh": 2,
}
FLAT = {"shape": "flat", "y": "500 mm", "h": "70 mm", "t": "10 mm"}
SIGMA_E = math.pi**2 * 210_000 / (12 * 0.91) * 0.016**2
posix = pytest.mark.skipif(os.name != "posix", reason="the stand-in solver is a shell script")
EXPECTED = {
    "E_t = 0": [({}, 0)],
    "E_t = E/10000": [({"E": 210_000}, 21)],
    "E_t = E/100": [({"E": 210_000}, 2100)],
    "r_cr = alpha_cr/alpha_cr_R": [({"alpha_cr": 3, "alpha_cr_R": 4}, 0.75)],
    "phi_0 = 1/50": [({}, 0.02)],
    "w_miss = w_FE - w_B": [({"w_FE": 9, "w_B": 10}, -1)],
    "e_0B = e_0B_geom + alpha_e*e_0_stiffener": [
        ({"e_0B_geom": geometric, "alpha_e": 0.4, "e_0_stiffener": 5}, bow)
        for geometric, bow in ((10, 12), (3, 5), (1, 5))
    ],
    "e_0B = max(e_0B_geom, (1 - alpha_e)*e_0_stiffener)": [
        ({"e_0B_geom": geometric, "alpha_e": 0.4, "e_0_stiffener": 5}, bow)
        for geometric, bow in ((10, 10), (3, 3), (1, 3))
    ],
    "alpha_min = min(alpha_max[i])": [([1.3, 1.2], 1.2)],
    "eta_stage_1 = max(eta_stage_1[i])": [([1.3, 1.2], 1.3)],
    "r_mesh = alpha_max/alpha_min": [({"alpha_max": 1.9, "alpha_min": 2}, 0.95)],
    "alpha_u = min(alpha_min, alpha_max)": [
        ({"alpha_max": 1.9, "alpha_min": 2}, 1.9),
        ({"alpha_max": 2.1, "alpha_min": 2}, 2),
    ],
    "abs(r_mesh - 1) <= 0.03": [([1.02], True), ([0.96], False), ([1.04], False)],
}


def test_each_of_its_equations_has_an_expected_value():
    statements = {each.written: each for each in checked.of_the_shell_model()}
    assert statements.keys() == EXPECTED.keys()
    for written, each in statements.items():
        for given, expected in EXPECTED[written]:
            if isinstance(each, Condition):
                assert each.holds(given) is expected
            else:
                found = each.for_parts(2).formula(given) if each.series else each.evaluate(**given)
                assert found == pytest.approx(expected)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({}, "needs CalculiX. Install it, as with `apt install calculix-ccx`"),
        ({"alpha_1": None}, "alpha_1: missing"),
        ({"sigma_x": None}, "sigma_x or tau: missing"),
        ({"sigma_x": "-10 MPa"}, "give the greater compression"),
        ({"tau": "10 MPa"}, "ends: missing"),
        ({"ends": "free", "long_edges": "straight"}, "needs straight ends"),
        ({"mesh": 4.5}, "whole number"),
        ({"hardening": "true-curve"}, "f_u and epsilon_u: missing"),
        ({"stiffeners": [FLAT | {"w_B": "9 mm"}]}, "sigma_Gk: missing"),
        ({"tau_Gk": "10 MPa"}, "part of the design load"),
    ],
)
def test_what_is_missing_is_said_before_any_solver_runs(change, message, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv(ccx.SETTING, raising=False)
    with pytest.raises(platetrace.InputError, match=message):
        platetrace.nonlinear_panel(**PLATE | change)


def stand_in(folder, body):
    path = folder / "solver"
    path.write_text(
        f'#!/bin/sh\n[ "$1" = -v ] && echo "This is Version 2.20" && exit 201\n{body}\n'
    )
    path.chmod(0o755)
    return path


def hanging(folder):
    return stand_in(
        folder, f"sleep 300 &\necho $$ $! > {folder}/new; mv {folder}/new {folder}/pids\nwait"
    )


def left_behind(folder):
    """A process that has ended may still be listed, as a zombie."""
    pids = ",".join((folder / "pids").read_text().split())
    states = subprocess.run(["ps", "-o", "stat=", "-p", pids], capture_output=True, text=True)
    return [each for each in states.stdout.split() if not each.startswith("Z")]


@pytest.mark.slow
@posix
@pytest.mark.parametrize(
    ("body", "message"),
    [
        (
            "echo ' *ERROR in e_c3d: nonpositive jacobian'; echo '        in element 7'; exit 201",
            r'Its reason: "\*ERROR in e_c3d: nonpositive jacobian in element 7"',
        ),
        ("kill -SEGV $$", "ended with status -11"),
        ("exit 0", "no buckling mode. It gives no reason"),
    ],
)
def test_a_failure_gives_the_solvers_reason(body, message, tmp_path):
    with (
        platetrace.solver_settings(stand_in(tmp_path, body)),
        pytest.raises(platetrace.InputError, match=message),
    ):
        platetrace.nonlinear_panel(**PLATE)


@pytest.mark.slow
@posix
def test_the_time_limit_leaves_no_process(tmp_path, monkeypatch):
    monkeypatch.setenv(ccx.SETTING, str(hanging(tmp_path)))
    with (
        platetrace.solver_settings(time_limit=4),
        pytest.raises(platetrace.InputError, match="time limit of 4 s, at buckling"),
    ):
        platetrace.nonlinear_panel(**PLATE)
    assert left_behind(tmp_path) == []


@pytest.mark.slow
@posix
@pytest.mark.parametrize(
    ("number", "said"), [(signal.SIGINT, "CalculiX is stopped at buckling"), (signal.SIGTERM, "")]
)
def test_an_interruption_leaves_no_process_and_no_file(number, said, tmp_path):
    (scratch_folder := tmp_path / "tmp").mkdir()
    words = (
        "-m",
        "platetrace",
        "run",
        EXAMPLE,
        "--solver",
        hanging(tmp_path),
        "-o",
        tmp_path / "a.pdf",
    )
    with subprocess.Popen(
        [sys.executable, *words],
        stderr=subprocess.PIPE,
        text=True,
        env=os.environ | {"TMPDIR": str(scratch_folder)},
        # A test run in the background inherits an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as running:
        while not (tmp_path / "pids").exists() and running.poll() is None:
            time.sleep(0.1)
        time.sleep(0.3)
        running.send_signal(number)
        errors = running.communicate(timeout=60)[1]
    assert (running.returncode, said in errors, "Traceback" in errors) == (
        128 + number,
        True,
        False,
    )
    assert left_behind(tmp_path) == [*scratch_folder.iterdir(), *tmp_path.glob("*.pdf")] == []


@pytest.mark.slow
@pytest.mark.calculix
def test_a_plate_meets_the_classical_buckling_load_and_winters_curve():
    sheet = platetrace.run(EXAMPLE)
    slenderness = math.sqrt(355 / (4 * SIGMA_E))
    assert sheet["alpha_cr"].m == pytest.approx(4 * SIGMA_E / 160, rel=0.02)
    assert sheet["alpha_u"].m == pytest.approx(
        (slenderness - 0.22) / slenderness**2 * 355 / 160, rel=0.05
    )
    assert sheet["combination_1.alpha_max"] == sheet["combination_2.alpha_max"]
    # The example is a German bridge: α_1 = 1.05, and α_2 = γ_M1 = 1.1.
    assert sheet.utilisation == pytest.approx(1.05 * 1.1 / sheet["alpha_u"].m)
    assert "road authority's consent" in sheet.warnings[0] and "CalculiX 2." in str(sheet)


@pytest.mark.slow
@pytest.mark.calculix
def test_straight_edges_raise_the_capacity_and_are_warned_of():
    free, straight = (
        platetrace.nonlinear_panel(**PLATE | {"t": "10 mm"}, long_edges=each)
        for each in ("free", "straight")
    )
    assert 1.15 < straight["alpha_u"] / free["alpha_u"] < 1.35
    assert any("held straight" in each for each in straight.warnings)


@pytest.mark.slow
@pytest.mark.calculix
def test_a_kept_deck_gives_the_sheets_value_by_itself(tmp_path):
    said = []
    with platetrace.solver_settings(keep_decks=tmp_path, progress=said.append):
        sheet = platetrace.nonlinear_panel(**PLATE | {"t": "15 mm"})
    assert {each.stem for each in tmp_path.iterdir()} == {
        "buckling",
        "combination-1",
        "combination-2",
        "fine",
    }
    assert any("combination-1 with load factor" in each for each in said)
    deck = tmp_path / "combination-1.inp"
    total = float(re.search(r"over that sum, (\S+) N", deck.read_text())[1])
    assert total == pytest.approx(160 * 1000 * 15)
    subprocess.run([ccx.find(), deck.stem], cwd=tmp_path, capture_output=True)
    forces = re.findall(r"total force.*\n\n +(\S+)", deck.with_suffix(".dat").read_text())
    assert max(map(float, forces)) / total == pytest.approx(
        sheet["combination_1.alpha_max"].m, rel=1e-3
    )


@pytest.mark.slow
@posix
@pytest.mark.calculix
def test_a_run_that_stops_early_is_a_lower_bound_and_no_capacity(tmp_path):
    cut_short = f'sed s/INC=200/INC=3/ "$1.inp" > short; mv short "$1.inp"; exec {ccx.find()} "$1"'
    with platetrace.solver_settings(stand_in(tmp_path, cut_short)):
        sheet = platetrace.nonlinear_panel(**PLATE)
    assert "alpha_u" not in sheet and sheet["alpha_low"].m < 1.3
    assert any("not the capacity" in each and "increments" in each for each in sheet.warnings)
    assert "by a lower bound" in repr(sheet.summary())


@pytest.mark.slow
@pytest.mark.calculix
def test_a_low_limit_of_strain_ends_the_path_and_brings_the_factor_for_rupture():
    shear = {
        "sigma_x": None,
        "tau": "100 MPa",
        "ends": "free",
        "t": "30 mm",
        "epsilon_limit": 0.001,
    }
    sheet = platetrace.nonlinear_panel(**PLATE | shear)
    # The principal strain of pure shear is τ·(1 + ν)/E. A buckle adds a little to it.
    assert 0.85 < sheet["alpha_u"].m / (0.001 * 210_000 / 1.3 / 100) < 1
    assert sheet["alpha_2"].m == 1.25 and "first mode" in str(sheet)


@pytest.mark.slow
@pytest.mark.calculix
def test_a_measured_bow_is_traced_back_as_for_a_strut():
    stiffener = FLAT | {"w_B": "8 mm", "steel": "S235"}
    case = {
        "stiffeners": [stiffener],
        "sigma_Gk": "100 MPa",
        "direction": "towards-plate",
        "language": "de",
    }
    sheet = platetrace.nonlinear_panel(**PLATE | case | {"t": "14 mm"})
    *_, last = (name[:-5] for name in sheet if name.endswith(".w_FE"))
    assert "weichen die Steifen aus" in str(sheet)
    assert sheet[f"{last}.w_FE"].m == pytest.approx(8, rel=0.02)
    unloaded = 8 * (1 - 100 / (160 * sheet["alpha_cr"].m))
    assert sheet[f"{last}.e_0B_geom"].m == pytest.approx(unloaded, rel=0.05)
    assert sheet["stiffener_1.to_plate.e_0B"].m == pytest.approx(
        sheet[f"{last}.e_0B_geom"].m + 0.5 * 2.5
    )
    assert "stage_1.eta_B" in sheet and any("nicht modelliert" in each for each in sheet.warnings)
    assert [*scratch.trace_faults(sheet.record()), *scratch.twice_printed(sheet)] == []


@pytest.mark.slow
@pytest.mark.calculix
def test_residual_compression_lowers_the_capacity():
    plain, welded = (
        platetrace.nonlinear_panel(**PLATE, structural=each)
        for each in ("equivalent", "residual-stresses")
    )
    assert 0.75 < welded["alpha_u"] / plain["alpha_u"] < 0.95


@pytest.mark.slow
@posix
def test_verify_keeps_to_its_time_limit(tmp_path):
    record = {"format": 1, "results": {}, "steps": []}
    case = {"check": "nonlinear-panel", "input": PLATE}
    (path := tmp_path / "a.json").write_text(json.dumps(record | {"case": case}))
    solver = hanging(tmp_path)
    words = ["verify", str(path), "--solver", str(solver), "--time-limit", "0.5"]
    result = CliRunner().invoke(app, words)
    assert result.exit_code == 2 and "time limit of 0.5 s" in result.stderr
    with (
        platetrace.solver_settings(solver),
        pytest.raises(platetrace.InputError, match=r"time limit of 0\.5 s"),
    ):
        platetrace.verify(path, time_limit=0.5)


@pytest.mark.slow
@posix
def test_a_kept_deck_does_not_replace_the_case(tmp_path):
    (case := tmp_path / "buckling.inp").write_bytes(EXAMPLE.read_bytes())
    with (
        platetrace.solver_settings(stand_in(tmp_path, "exit 0"), keep_decks=tmp_path),
        pytest.raises(platetrace.InputError, match="would overwrite this input file"),
    ):
        platetrace.run(case)
    assert case.read_bytes() == EXAMPLE.read_bytes()
