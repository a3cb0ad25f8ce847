import os
import sys
from pathlib import Path

import pytest

from tools import xvfb as x_server

ROOT = Path(__file__).resolve().parent.parent


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"A skip is a failure under CI. {report.longrepr}"
    return report


@pytest.fixture(autouse=True)
def private_home(tmp_path_factory, monkeypatch):
    """No test may touch the real player's files."""
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("ELSEWALL_HOME", str(home))
    return home


@pytest.fixture(scope="session")
def xvfb():
    """The DISPLAY of a private X server."""
    if not x_server.available():
        pytest.skip("needs Xvfb and xdotool")
    with x_server.display() as name:
        yield name


@pytest.fixture(scope="session")
def blender_python():
    """A Python that can import bpy."""
    python = ROOT / ".venv-blender" / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    if not python.exists():
        pytest.skip("needs Blender: `python build.py test` installs it, given Python 3.11")
    return python
