"""Runs the scripts in tests/blender/scenes with real Blender."""

import json
import os
import subprocess
from pathlib import Path

from blender.package import build_addon

ROOT = Path(__file__).resolve().parents[2]
SCENES = ROOT / "tests" / "blender" / "scenes"


def run_scene(python, name, folder, *arguments, installed=False):
    """Works in `folder`, and gives the report.json that the script leaves there, if any.

    An `installed` script gets the add-on's zip, and cannot import from the checkout.
    """
    environment = os.environ | {"BLENDER_USER_RESOURCES": str(folder / "blender")}
    environment["PYTHONPATH"] = "" if installed else str(ROOT)
    if installed:
        environment |= {"ADDON_ZIP": str(build_addon(folder)), "GAME": str(ROOT)}
    command = [python, SCENES / f"{name}.py", *arguments]
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, timeout=900)
    assert done.returncode == 0, done.stderr[-3000:]
    report = folder / "report.json"
    return json.loads(report.read_text(encoding="utf-8")) if report.exists() else None
