import ast
import runpy
import sys
import tomllib

import pytest
from packaging.specifiers import SpecifierSet

from game.assets import ROOT

USUAL = {
    "version": [3, 12],
    "implementation": "CPython",
    "platform": "linux-x86_64",
    "bits": 64,
    "libc": "glibc",
    "free_threaded": False,
}


@pytest.fixture
def build(tmp_path, monkeypatch):
    """Runs a task as if under that Python, and gives its status and the commands that it would run."""
    script = runpy.run_path(str(ROOT / "build.py"))["main"].__globals__
    (tmp_path / "pyproject.toml").touch()

    def run(task, python, venv=None):
        commands = []

        def call(*command):
            commands.append(" ".join(map(str, command)))
            (tmp_path / ".venv").mkdir(exist_ok=True)
            return 0

        script.update(ROOT=tmp_path, call=call)
        script["describe"] = lambda path: USUAL | python if path == sys.executable else venv and USUAL | venv
        monkeypatch.setattr(sys, "argv", ["build.py", task])
        return script["main"](), commands

    return run


@pytest.mark.parametrize(
    ("task", "python", "said"),
    [
        ("play", {"version": [3, 15]}, "3.11 to 3.14, and this is 3.15"),
        ("dist", {"version": [3, 14]}, "dist needs Python 3.11 to 3.13"),
        ("play", {"platform": "win-arm64"}, "x64 Python"),
        ("play", {"platform": "win32", "bits": 32}, "32-bit"),
        ("play", {"implementation": "PyPy"}, "PyPy"),
        ("play", {"free_threaded": True}, "free-threaded"),
        ("play", {"platform": "linux-riscv64"}, "riscv64"),
        ("play", {"libc": ""}, "glibc"),
    ],
)
def test_a_python_with_no_wheels_gets_one_line_before_anything_is_made(build, capsys, task, python, said):
    assert build(task, python) == (1, [])
    [line] = capsys.readouterr().err.splitlines()
    assert said in line


@pytest.mark.parametrize("platform", ["linux-aarch64", "win-amd64", "macosx-10.15-universal2"])
def test_the_newest_python_is_taken_on_each_platform(build, platform):
    assert build("lint", {"version": [3, 14], "platform": platform})[0] == 0


@pytest.mark.parametrize(("venv", "made_again"), [([3, 14], True), ([3, 11], False)])
def test_a_venv_left_by_an_unfit_python_is_made_again(build, tmp_path, venv, made_again):
    if not made_again:
        (tmp_path / ".venv/installed").mkdir(parents=True)
    status, commands = build("dist", {}, venv={"version": venv})
    assert (status, any("venv --clear" in command for command in commands)) == (0, made_again)


def test_pip_and_build_py_agree_and_take_this_python():
    script = runpy.run_path(str(ROOT / "build.py"))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    for minor in range(8, 20):
        taken = script["why_unsupported"](USUAL | {"version": [3, minor]}) is None
        assert taken == (f"3.{minor}.1" in SpecifierSet(project["requires-python"]))
    assert script["why_unsupported"](script["describe"](sys.executable)) is None


def test_an_old_python_can_read_build_py_as_far_as_its_advice():
    tree = ast.parse((ROOT / "build.py").read_text(encoding="utf-8"), feature_version=(3, 6))
    first = next(node for node in tree.body[1:] if not isinstance(node, ast.Import | ast.ImportFrom))
    assert "sys.version_info" in ast.unparse(first)
