"""Runs Panda's `build_apps` for one target, in a process of its own so that its chatter goes to a log."""

import contextlib
import subprocess
import sys
import tomllib
from typing import Any

import setuptools

import pkgutil
from game import __version__, elements
from game.assets import ROOT
from tools.dist.icon import write_icons
from tools.dist.targets import BUILD, TARGETS, BuildError, Target

# Later numpy wheels need a newer glibc than Panda's, and hide more imports from the freezer.
# They also call C functions that wine 8 lacks.
PINS = ("numpy==2.0.2; python_version < '3.13'", "numpy==2.2.1; python_version == '3.13'")
WINDOWS_RUNTIME = "msvc-runtime"

# Imported by name at run time, where the freezer cannot see it.
HIDDEN = (
    *("numpy._core._exceptions", "numpy._core._multiarray_tests", "encodings.*"),
    *("PIL.PngImagePlugin", "PIL.JpegImagePlugin", "PIL.WebPImagePlugin"),
    *("platformdirs.unix", "platformdirs.macos", "platformdirs.windows"),
    "glm",  # Where pickle looks for PyGLM's types.
)
# Reachable but never used. Some are large, and readline and gdbm would bring the GPL with them.
UNWANTED = (
    *("tkinter", "_tkinter", "ssl", "_ssl", "_hashlib", "readline", "curses", "_curses", "dbm", "sqlite3"),
    *("setuptools", "distutils", "pytest", "_pytest", "mypy", "pip", "pydoc_data", "test", "yaml"),
    *("numpy.distutils", "numpy.f2py", "PIL._avif", "PIL._imagingtk", "PIL._imagingcms", "_uuid"),
)


def freeze(target: Target) -> None:
    BUILD.mkdir(exist_ok=True)
    _write_requirements(target)
    for wheel in target.wheels:  # The freezer would bundle an outdated one beside its successor.
        wheel.unlink()
    log = BUILD / f"{target.wheel_tag}.log"
    with log.open("wb") as output:
        command = [sys.executable, "-m", __name__, target.wheel_tag]
        failed = subprocess.call(command, cwd=ROOT, stdout=output, stderr=subprocess.STDOUT)
    if failed:
        ending = log.read_text(encoding="utf-8", errors="replace").splitlines()[-8:]
        raise BuildError("\n".join([f"Panda's freezer stopped. The end of {log}:", *ending]))


def _write_requirements(target: Target) -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    runtime = [WINDOWS_RUNTIME] if target.system == "windows" else []
    requirements = "\n".join([*project["dependencies"], *PINS, *runtime])
    (BUILD / f"{target.wheel_tag}.txt").write_text(requirements, encoding="utf-8")


def _options(target: Target) -> dict[str, Any]:
    headless = ["p3headlessgl"] if target.system == "linux" else []
    # A macOS app prints to the terminal as it is; elsewhere that takes a console app.
    apps = "gui_apps" if target.system == "macos" else "console_apps"
    return {
        apps: {"elsewall": str(ROOT / "tools/dist/launcher.py")},
        "platforms": [target.wheel_tag],
        "build_base": str(BUILD),
        "requirements_path": str(BUILD / f"{target.wheel_tag}.txt"),
        "use_optimized_wheels": False,
        "pypi_extra_indexes": [],
        "plugins": ["pandagl", "p3openal_audio", *headless],
        "include_modules": {"*": [*HIDDEN, *_element_modules()]},
        "exclude_modules": {"*": list(UNWANTED)},
        "icons": {"elsewall": [str(path) for path in write_icons(BUILD / "icons")]},
        "prefer_discrete_gpu": target.system == "windows",
    }


def _element_modules() -> list[str]:
    """The registry imports them by name."""
    found = pkgutil.walk_packages(elements.__path__, f"{elements.__name__}.")
    return [elements.__name__, *(module.name for module in found)]


def _build_apps(wheel_tag: str) -> None:
    target = next(target for target in TARGETS if target.wheel_tag == wheel_tag)
    with contextlib.chdir(BUILD):  # Away from pyproject.toml, which is for the wheel.
        setuptools.setup(
            name="elsewall",
            version=__version__,
            packages=[],
            script_args=["build_apps"],
            options={"build_apps": _options(target)},
        )


if __name__ == "__main__":
    _build_apps(sys.argv[1])
