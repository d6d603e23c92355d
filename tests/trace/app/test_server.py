"""Who may ask the app, what a request can reach, and how its work is stopped."""

import io
import json
import os
import re
import shutil
import socket
import subprocess
import time
import tomllib
import zipfile

import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from calctrace.app.examples import examples_of
from platetrace.__main__ import app
from platetrace.showcase import SHOWCASE
from served import COMMAND, serving

pytestmark = pytest.mark.slow
PLATE = {"check": "plate", "input": {"b": "1 m", "t": "10 mm", "steel": "S355"}}
BRIDGE = scratch.EXAMPLES / "composite-bridge"
needs_ps = pytest.mark.skipif(not shutil.which("ps"), reason="needs ps")


def example(server, name):
    document = server.ask("example", example=name)["document"]
    return {"case": document["case"], "files": document["files"]}


def causes(answer):
    return " ".join(each["text"] for each in answer["faults"])


def descendants(process):
    listed = subprocess.run(["ps", "-eo", "pid,ppid,args"], capture_output=True, text=True).stdout
    rows = [line.split(None, 2) for line in listed.splitlines()[1:]]
    found = {str(process.pid): ""}
    for _ in range(3):
        found |= {pid: command for pid, parent, command in rows if parent in found}
    return {int(pid): command for pid, command in found.items() if command}


def soon(is_so):
    deadline = time.monotonic() + 60
    while not is_so() and time.monotonic() < deadline:
        time.sleep(0.1)
    return is_so()


def test_it_listens_on_loopback_under_a_token(server):
    assert server.address == f"http://127.0.0.1:{server.port}{server.root}"
    assert len(server.root.strip("/")) == 32
    answer = server.request("GET", "")
    assert answer.status == 200 and b"main.js" in answer.read()
    assert "default-src 'none'" in answer.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "path", ["/", "/ask", "/main.js", "/{wrong}/", "/{short}/first", "/%C3%A4/"]
)
@pytest.mark.parametrize("method", ["GET", "POST"])
def test_a_request_without_the_token_is_refused(server, method, path):
    token = server.root.strip("/")
    answer = server.request(method, path.format(wrong="0" * 32, short=token[:-1]))
    assert answer.status == 403 and token.encode() not in answer.read()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "example.test:{port}"}, 403),
        ({"Host": "127.0.0.1.example.test:{port}"}, 403),
        ({"Host": "127.0.0.1:1"}, 403),
        ({"Origin": "http://example.test"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Origin": "http://127.0.0.1:{port}"}, 200),
        ({"Host": "localhost:{port}", "Origin": "http://localhost:{port}"}, 200),
    ],
)
def test_a_foreign_host_or_origin_is_refused(server, headers, status):
    filled = {key: each.format(port=server.port) for key, each in headers.items()}
    assert server.request("POST", "files", b"x", filled).status == status


@pytest.mark.parametrize(
    "path", ["../server.py", "..%2Fserver.py", "files/..%2F..", "files/" + "0" * 64]
)
def test_only_its_own_pages_and_uploads_are_served(server, path):
    assert server.request("GET", path).status == 404


def test_a_request_can_name_no_file(server, tmp_path):
    """Each of these files is there, and the command line reads it."""
    (case := tmp_path / "case.toml").write_text(
        (scratch.EXAMPLES / "plate.toml").read_text("utf-8")
    )
    platetrace.run(case).save(sheet := tmp_path / "sheet.json")
    bridge = tomllib.loads((scratch.EXAMPLES / "bridge.toml").read_text("utf-8"))
    stiffener = tomllib.loads((scratch.EXAMPLES / "old-web/2-stiffener.toml").read_text("utf-8"))
    stiffener["input"]["survey"] = str(scratch.EXAMPLES / "old-web/profile.csv")
    forces = {"file": str(BRIDGE / "forces.csv")}
    logo = {"logo": str(scratch.EXAMPLES.parent / "docs/sheet.png")}
    for job, request in [
        ("open", {"file": str(case)}),
        ("verify", {"file": str(sheet)}),
        ("sheet", {"case": PLATE | {"project": logo}}),
        ("sheet", {"case": stiffener}),
        ("sheet", {"case": bridge | {"input": bridge["input"] | {"forces": forces}}}),
        ("preview", {"case": PLATE, "file": str(scratch.EXAMPLES / "loads.csv")}),
        ("rank", {"case": PLATE, "file": str(scratch.EXAMPLES / "loads.csv")}),
    ]:
        assert "the app does not have this file" in causes(server.ask(job, **request)), job
    assert "malformed" in causes(server.ask("sheet", case=str(case)))
    assert "no such example" in causes(server.ask("example", example=str(case.with_suffix(""))))
    assert server.ask("open", file="case.toml", files={"case.toml": str(case)})["lacks"]
    assert "malformed" in causes(server.ask("export", case=PLATE, ending=f"/../{case}"))
    name, _ = server.download("export", case=PLATE, ending=".txt", name=f"{tmp_path}/out")
    assert "/" not in name and sorted(tmp_path.iterdir()) == [case, sheet]


def test_a_saved_case_does_not_tell_whether_a_file_exists(server):
    bridge = tomllib.loads((scratch.EXAMPLES / "bridge.toml").read_text("utf-8"))

    def said(folder):
        forces = {"file": str(folder / "forces.csv"), "sha256": "0"}
        return causes(
            server.ask("sheet", case=bridge | {"input": bridge["input"] | {"forces": forces}})
        )

    assert said(BRIDGE) == said(BRIDGE / "nowhere")


def test_uploads_have_the_limits_of_the_command_line(server):
    answer = server.request("POST", "files", None, {"Content-Length": "100000001"})
    assert answer.status == 413 and b"100 MB" in answer.read()
    files = {"big.toml": server.upload(b"#" * 1_000_001)}
    assert "limit of 1 MB" in causes(server.ask("open", file="big.toml", files=files))


@pytest.mark.parametrize("body", [b"", b"[1]", b'{"job": "none"}', b'{"job": "sheet", "files": 1}'])
def test_a_malformed_request_gets_an_answer(server, body):
    answer = server.request("POST", "ask", body)
    assert answer.status == 400 or b"faults" in answer.read()
    assert server.ask("sheet", case=PLATE)["done"]


# The last is a nonlinear analysis of some minutes.
@pytest.mark.parametrize("name", sorted(examples_of(SHOWCASE).keys() - {"old-flange/stage-2"}))
def test_each_example_gives_the_command_lines_record(server, name, tmp_path):
    case, record = scratch.EXAMPLES / f"{name}.toml", tmp_path / "record.json"
    assert CliRunner().invoke(app, ["run", str(case), "-o", str(record)]).exit_code in (0, 1)
    _, content = server.download("export", ending=".json", **example(server, name))
    assert content == record.read_bytes()


@pytest.mark.parametrize("name", ["nonlinear-panel", "old-flange/stage-2"], ids=["new", "old"])
def test_a_costly_case_is_read_and_drawn_without_its_solver(server, name):
    assert server.ask("sheet", readsOnly=True, **example(server, name))["isReadable"]
    assert "<polygon" in server.ask("thumbnail", example=name)["svg"]


def test_each_export_can_be_downloaded(server, tmp_path):
    asked = example(server, "bottom-flange") | {"name": "Gurt 1"}
    for ending in server.ask("form", **asked)["form"]["endings"]:
        name, content = server.download("export", ending=ending, **asked)
        platetrace.run(asked["case"]).save(own := tmp_path / f"Gurt-1{ending}")
        if ending == ".md":
            assert len(zipfile.ZipFile(io.BytesIO(content)).namelist()) == 4
        if name.endswith(".zip"):
            content = zipfile.ZipFile(io.BytesIO(content)).read(own.name)
        assert content == own.read_bytes(), ending


def test_the_screen_has_the_words_and_numbers_of_the_saved_sheet(server):
    asked = example(server, "box-girder")
    blocks = [one for each in server.events("sheet", **asked) for one in each.get("blocks", ())]
    saved = scratch.html(platetrace.run(asked["case"]))

    def words(markup):
        return re.sub(r"<[^>]*>|\n", "", markup)

    unfolded = re.sub(r'(?s)<details class="steps">.*?</details>|<nav.*?</nav>', "", saved)
    assert len(blocks) > 200
    assert words(re.sub(r"(?s)<nav.*?</nav>", "", "".join(blocks))) in words(unfolded)


@needs_ps
def test_work_that_nobody_waits_for_is_stopped_and_nothing_is_left(tmp_path):
    with serving(env=os.environ | {"TMPDIR": str(tmp_path)}) as server:
        events = server.events("sheet", **example(server, "composite-bridge/bridge"))
        next(each for each in events if each.get("progress", {}).get("noun") == "parts")
        before = descendants(server.process).keys()
        events.close()
        assert soon(lambda: before - descendants(server.process).keys())
        assert server.ask("sheet", case=PLATE)["done"]
        workers = descendants(server.process)
    assert server.process.returncode == 0 and workers and not list(tmp_path.iterdir())
    alive = subprocess.run(["ps", "-p", ",".join(map(str, workers))], capture_output=True)
    assert alive.returncode == 1


@needs_ps
@pytest.mark.calculix
def test_stopping_ends_the_solver():
    with serving() as server:

        def solvers():
            return [each for each in descendants(server.process).values() if "ccx" in each]

        events = server.events("sheet", **example(server, "old-flange/stage-2"))
        next(each for each in events if "progress" in each)
        assert soon(solvers)
        running = {pid for pid, each in descendants(server.process).items() if "ccx" in each}
        events.close()
        listed = ["ps", "-p", ",".join(map(str, running))]
        assert soon(lambda: subprocess.run(listed, capture_output=True).returncode == 1)
        assert soon(lambda: not solvers())


def test_a_named_case_comes_with_its_files():
    with serving(BRIDGE / "bridge.toml") as server:
        first = json.load(server.request("GET", "first"))
        kept = server.request("GET", f"files/{first['files']['forces.csv']}").read()
    assert kept == (BRIDGE / "forces.csv").read_bytes()
    assert first["source"] == (BRIDGE / "bridge.toml").read_text("utf-8")


def test_a_busy_port_and_a_missing_case_are_plain_errors(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        for more, words in (
            (["--port", port], f"--port {port}: "),
            ([tmp_path / "no.toml"], "no.toml"),
        ):
            ended = subprocess.run([*COMMAND, *more], capture_output=True, text=True, timeout=120)
            assert (ended.returncode, ended.stdout) == (2, "")
            assert words in ended.stderr and "Traceback" not in ended.stderr


@pytest.mark.parametrize(("language", "unread"), [("en", "not read"), ("de", "nicht lesen")])
def test_a_tables_fault_speaks_of_the_preview_and_not_of_flags(server, language, unread):
    files = {"loads.csv": server.upload(b"M_Ed [kNm],Vz [kN]\n100,50\n")}
    case = example(server, "girder")["case"] | {"language": language}
    said = causes(server.ask("rank", case=case, language=language, file="loads.csv", files=files))
    assert '"Vz" → V_Ed' in said and f'"Vz" → {unread}' in said and "--" not in said
