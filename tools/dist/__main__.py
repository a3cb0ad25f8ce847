"""`python build.py dist`: every step says what it is doing, and a failure says which step and why."""

import argparse
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec

from blender.package import build_addon
from game.assets import ROOT
from tools.dist import archive, windows
from tools.dist.freeze import freeze
from tools.dist.furnish import furnish
from tools.dist.prove import can_prove, prove
from tools.dist.targets import DIST, HOST_SYSTEM, TARGETS, BuildError, Target


@contextmanager
def step(what: str) -> Iterator[None]:
    print(f"{what} ... ", end="", flush=True)
    started = time.monotonic()
    try:
        yield
    except (BuildError, OSError) as error:
        print("failed", flush=True)
        sys.exit(f"dist: the step '{what}' failed. {error}")
    print(f"{time.monotonic() - started:.0f} s", flush=True)


def build(target: Target) -> None:
    label = f"{target.system} {target.machine}:"
    if target.system == "macos":
        from tools.dist import macos  # Imported late, since not every machine has its signing library.
    with step(f"{label} freezing"):
        freeze(target)
    with step(f"{label} adding assets and licences"):
        if target.system == "macos":
            macos.name_bundle(target)
        furnish(target)
    if target.system == "windows":
        with step(f"{label} checking DLLs"):
            windows.finish(target)
    if target.system == "macos":
        with step(f"{label} signing, and checking architecture and signatures"):
            macos.finish(target)
    try:
        with step(f"{label} packing"):
            archive.pack(target)
        if can_prove(target):
            with step(f"{label} running it" + ("" if target.native else " under wine")):
                prove(target)
        else:
            print(f"{label} not run, since this machine cannot")
    except SystemExit:
        target.archive.unlink(missing_ok=True)  # Nobody must ship it by mistake.
        raise


def build_wheel() -> None:
    command = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", str(DIST)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    if done.returncode:
        raise BuildError(done.stderr[-2000:])


def main() -> None:
    parser = argparse.ArgumentParser("build.py dist", description="Make distributables in dist/.")
    parser.add_argument("--platform", choices=("linux", "windows", "macos", "all"), default=HOST_SYSTEM)
    platform = parser.parse_args().platform
    if platform in ("macos", "all") and not find_spec("apple_platform"):
        sys.exit(
            "dist: signing for macOS needs apple-platform-py, which is not built for Intel Macs. "
            "Build on another machine, or give --platform linux or windows."
        )
    for target in TARGETS:
        if platform in (target.system, "all"):
            build(target)
    with step("wheel"):
        build_wheel()
    with step("Blender add-on"):
        build_addon(DIST)
    with step("checksums"):
        archive.write_checksums()
    for path in sorted(DIST.iterdir()):
        print(f"{path.stat().st_size / 1e6:6.1f} MB  {path.relative_to(ROOT)}")


main()
