"""`elsewall solve`."""

import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from game.assets import ROOT
from game.cli import main
from tests.support.solving import VAULT_SOLUTION, vault


@pytest.fixture
def elsewall(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    vault("grate").save(tmp_path / "open.glb")
    vault("glass").save(tmp_path / "shut.glb")

    def call(*arguments):
        try:
            status = main([*arguments, *(("--jobs", "1") if arguments[0] == "solve" else ())])
        except SystemExit as exit_:
            status = exit_.code
        return status, *capsys.readouterr()

    return call


def test_it_writes_a_script_that_run_completes(elsewall):
    assert elsewall("solve", "shut.glb", "--out", "new/way.script")[0] == 0
    status, out, _ = elsewall("run", "shut.glb", "new/way.script")
    assert status == 0 and json.loads(out)["completed"]
    assert '# Put the cube on the floor button "way".' in Path("new/way.script").read_text()


def test_none_found_says_what_was_covered_and_claims_no_more(elsewall):
    status, out, _ = elsewall("solve", "shut.glb", "--without", "@Button", "--out", "way.script")
    text = " ".join(out.split())
    assert status == 3 and not Path("way.script").exists()
    assert "no route found without @button" in text and "does not show that there is none" in text
    assert "had a shot at 2 of 2 patches" in text


def test_it_says_what_the_solution_can_do_without(elsewall):
    alone = [json.loads(line) for line in elsewall("solve", "open.glb", "--json")[1].splitlines()]
    Path("open.solution").write_text(VAULT_SOLUTION)
    status, out, _ = elsewall("solve", "open.glb", "--json", "--routes", "all")
    *events, last = map(json.loads, out.splitlines())
    found = [event for event in events if event["event"] == "route"]
    skipping = next(route for route in found if route["skips"])
    assert status == 0 and {"@button way", "@door way", "a cube"} <= set(skipping["skips"])
    assert len(skipping["portals"]) == skipping["shots"] == len(skipping["path"]) == 2
    assert Path(f"all/route_{skipping['number']}.script").read_text() == skipping["script"]
    text = " ".join(last["text"].split())
    assert f"@door way (route {skipping['number']})" in text and "The least found: 0 shots" in text
    # The solution had no part in finding them.
    assert [event["script"] for event in alone if "script" in event] == [
        e["script"] for e in events if "script" in e
    ]


@pytest.mark.parametrize("solution", ["wait 1", "dance"])
def test_a_bad_solution_is_named_and_left_out(elsewall, solution):
    Path("open.solution").write_text(solution)
    status, out, err = elsewall("solve", "open.glb", "--first")
    assert status == 0 and "open.solution" in err and "Skips" not in out


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (("missing.glb",), 1, "missing.glb"),
        (("open.glb", "--without", "cueb"), 2, "cube"),
        (("open.glb", "--without", "spawn"), 2, "is not one of"),
        (("open.glb", "--seconds", "nan"), 2, "is not between"),
        (("open.glb", "--out", "open.glb/way.script"), 1, "cannot write"),
    ],
)
def test_bad_input_gets_a_clear_error(elsewall, arguments, status, said):
    got, _, err = elsewall("solve", *arguments)
    assert got == status and said in err and "Traceback" not in err


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_stopping_it_keeps_what_it_has_found(tmp_path):
    command = [sys.executable, "-m", "game", "solve", "04_ledge", "--json", "--jobs", "2", "--seconds", "600"]
    with subprocess.Popen(
        [*command, "--out", tmp_path / "way.script"],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # A background job inherits SIG_IGN.
    ) as solver:
        route = next(event for event in map(json.loads, solver.stdout) if event["event"] == "route")
        solver.send_signal(signal.SIGINT)
        out, err = solver.stdout.read(), solver.stderr.read()  # These end only when the workers have, too.
    assert solver.returncode == 0 and err == b""
    assert "The search was stopped" in json.loads(out.splitlines()[-1])["text"]
    assert route["script"] and (tmp_path / "way.script").read_text().count("fire") >= 2
