#!/usr/bin/env python3
"""Everything there is to do with a checkout of Elsewall. It needs only Python 3.11 to 3.14."""

import argparse
import hashlib
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

if sys.version_info < (3, 11):  # noqa: UP036 (the point is to meet an older Python)
    sys.exit(f"Elsewall needs Python 3.11 to 3.14, and this is {sys.version.split()[0]}.")

ROOT = Path(__file__).resolve().parent
BLENDER = "bpy==4.5.*"
BLENDER_PYTHON = (3, 11)  # bpy is built for one version of Python alone.
GENERATED = ("textures", "sounds")

# What there are wheels for: Panda3D's set the limits, and for `dist` numpy's for an old glibc.
NEWEST_PYTHON, NEWEST_FOR_DIST = 14, 13
PLATFORMS = ("linux-x86_64", "linux-aarch64", "win-amd64", "macosx-")

DESCRIBE_PYTHON = """
import json, platform, sys, sysconfig
print(json.dumps({
    "version": sys.version_info[:2], "implementation": platform.python_implementation(),
    "platform": sysconfig.get_platform(), "bits": 64 if sys.maxsize > 2**32 else 32,
    "libc": platform.libc_ver()[0], "free_threaded": bool(sysconfig.get_config_var("Py_GIL_DISABLED")),
}))
"""


class StepFailed(Exception):
    pass


def call(*command: object) -> int:
    return subprocess.call([str(part) for part in command], cwd=ROOT)


def step(what: str, *command: object, advice: str = "The reason is above.") -> None:
    print(f"== {what}", file=sys.stderr, flush=True)
    if call(*command):
        raise StepFailed(f"{what} failed. {advice}")


def describe(python: "str | Path") -> "dict[str, Any] | None":
    """None if it does not run."""
    try:
        return json.loads(subprocess.run([python, "-I", "-c", DESCRIBE_PYTHON], capture_output=True).stdout)
    except (OSError, ValueError):
        return None


def why_unsupported(python: "dict[str, Any] | None", for_dist: bool = False) -> "str | None":
    """One line that says what to use instead, or None if this Python will do."""
    if python is None:
        return "This Python cannot start another copy of itself. Install it again."
    who, newest = ("dist", NEWEST_FOR_DIST) if for_dist else ("Elsewall", NEWEST_PYTHON)
    major, minor = python["version"]
    platform = python["platform"]
    if not (3, 11) <= (major, minor) <= (3, newest):
        return (
            f"{who} needs Python 3.11 to 3.{newest}, and this is {major}.{minor}. "
            f"Install 3.{newest} beside it, and run build.py with that."
        )
    if python["implementation"] != "CPython" or python["free_threaded"] or python["bits"] != 64:
        kind = "free-threaded" if python["free_threaded"] else f"{python['bits']}-bit"
        return f"{who} needs the usual 64-bit CPython, and this is {kind} {python['implementation']}."
    if platform == "win-arm64":
        return "Panda3D is not built for Windows on ARM. Install the x64 Python, which Windows emulates."
    if not platform.startswith(PLATFORMS):
        return f"Panda3D is not built for {platform}. Elsewall runs on Windows, macOS and x64 or ARM64 Linux."
    if platform.startswith("linux") and python["libc"] != "glibc":
        return "Panda3D is built only for Linux with glibc, and this Python uses another C library."
    return None


def venv_python(name: str) -> Path:
    return ROOT / name / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def environment(name: str, base: str, wanted: dict[str, list[str]], afresh: bool = False) -> Path:
    """The Python of a venv, which is made on first use. Each key of `wanted` is installed only once."""
    folder, python = ROOT / name, venv_python(name)
    if afresh or not (folder / "installed").is_dir():
        advice = "On Debian or Ubuntu, install python3-venv."
        step(f"Making {name}", base, "-m", "venv", *(["--clear"] if afresh else []), folder, advice=advice)
        (folder / "installed").mkdir()
    for key, packages in wanted.items():
        stamp = folder / "installed" / hashlib.sha256(key.encode()).hexdigest()[:16]
        if not stamp.exists():
            pip = (
                python,
                "-m",
                "pip",
                "install",
                "--quiet",
                "--disable-pip-version-check",
                "--prefer-binary",
            )
            step(f"Installing into {name}", *pip, *packages)
            stamp.touch()
    return python


def game_python(extra: str = "") -> Path:
    for_dist = "dist" in extra
    # The venv may have been made by another Python than this one.
    unfit = why_unsupported(describe(venv_python(".venv")), for_dist) is not None
    reason = unfit and why_unsupported(describe(sys.executable), for_dist)
    if reason:
        raise StepFailed(reason)
    project = f".[{extra}]" if extra else "."
    key = f"{ROOT} {project} {(ROOT / 'pyproject.toml').read_text(encoding='utf-8')}"
    return environment(".venv", sys.executable, {key: ["--editable", project]}, afresh=unfit)


def python_for_blender() -> "str | None":
    if sys.version_info[:2] == BLENDER_PYTHON:
        return sys.executable
    found = shutil.which("python{}.{}".format(*BLENDER_PYTHON))
    works = found and subprocess.run([found, "-V"], capture_output=True).returncode == 0
    return found if works else None


def blender_python() -> Path:
    base = python_for_blender()
    if not base:
        raise StepFailed("Blender's bpy module needs Python 3.11. Install it beside this one, as python3.11.")
    return environment(".venv-blender", base, {BLENDER: [BLENDER]})


def play(rest: list[str]) -> int:
    # From the caller's folder, where their relative paths mean what they expect.
    return subprocess.call([str(game_python()), "-m", "game", *rest])


def test(rest: list[str]) -> int:
    python = game_python("dev")
    try:
        blender_python()
    except StepFailed as failure:
        print(f"{failure} Tests that need Blender will be skipped.", file=sys.stderr)
    return call(python, "-m", "pytest", *(rest or ["--numprocesses=auto", "--dist=worksteal"]))


def lint(_: list[str]) -> int:
    python = game_python("dev")
    step("ruff", python, "-m", "ruff", "check", ".")
    step("ruff format", python, "-m", "ruff", "format", "--check", ".", advice="Run ruff format.")
    step("mypy", python, "-m", "mypy")
    step("Import order", python.with_name("lint-imports"))
    return 0


def assets(rest: list[str]) -> int:
    names = [word for word in rest if not word.startswith("-")]
    for name in GENERATED:
        if name in names or not names:
            step(f"Making {name}", game_python("dev"), "-m", f"tools.{name}")
    if not names or set(names) - set(GENERATED):
        for_blender = [word for word in rest if word not in GENERATED]
        step("Making chambers and models", blender_python(), "-m", "blender.make", *for_blender)
    return 0


def pictures(rest: list[str]) -> int:
    return call(game_python("dev"), "-m", "tools.pictures", *rest)


def playtest(rest: list[str]) -> int:
    return call(game_python("dev"), "-m", "tools.playtest", *rest)


def compare(rest: list[str]) -> int:
    return call(game_python("dev"), "-m", "tools.compare", *rest)


def addon(_: list[str]) -> int:
    from blender.package import build_addon

    (ROOT / "dist").mkdir(exist_ok=True)
    print(build_addon(ROOT / "dist"))
    return 0


def dist(rest: list[str]) -> int:
    return call(game_python("dev,dist"), "-m", "tools.dist", *rest)


TASKS = {
    "play": (play, "[LEVEL] [OPTIONS]", "start the game, or run any other elsewall command"),
    "test": (test, "[PYTEST OPTIONS]", "run the tests"),
    "lint": (lint, "", "run ruff, mypy and the check of import order"),
    "assets": (assets, "[NAME...] [--draft]", "remake chambers, models, textures or sounds"),
    "playtest": (playtest, "[LEVEL...]", "try solutions with shaky hands, and look for shortcuts"),
    "pictures": (pictures, "[NAME...]", "retake the pictures in the chamber list and the docs"),
    "compare": (compare, "COMMIT", "time ticks and frames here against another commit's"),
    "addon": (addon, "", "make the zip that Blender installs"),
    "dist": (dist, "[--platform NAME]", "make distributables for linux, windows, macos or all"),
}


def main() -> int:
    listing = "\n".join(f"  {f'{name} {takes}':30}{does}" for name, (_, takes, does) in TASKS.items())
    parser = argparse.ArgumentParser(
        description=__doc__, epilog=f"tasks:\n{listing}", formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("task", metavar="TASK", choices=TASKS)
    task = parser.parse_args(sys.argv[1:2] or ["--help"]).task
    try:
        return TASKS[task][0](sys.argv[2:])
    except StepFailed as failure:
        print(f"build.py: {failure}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
