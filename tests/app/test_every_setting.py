"""In a real window, every setting goes to each of its values and back, and leaves the picture as it was."""

import json
import os
import subprocess
import sys
from dataclasses import fields

import pytest
from PIL import Image

from game.assets import ROOT
from game.storage.settings import Settings
from tests.support import settings_tour

VISIBLE = {"fov", "portal_colours", "fullscreen", "window_size", "quality", "render_scale", "portal_depth"}


@pytest.mark.parametrize("level", [[], [settings_tour.CHAMBER]], ids=["title", "play"])
@pytest.mark.parametrize(("machine", "quality"), [("software", "medium"), ("gpu", "high")])
def test_the_picture_comes_back_the_same(machine, quality, level, xvfb, tmp_path, private_home):
    command = [sys.executable, "-m", settings_tour.__name__, tmp_path, machine, *level]
    command += ["--size", "200x150", "--quality", quality]
    environment = os.environ | {"DISPLAY": xvfb}
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True, timeout=900)
    logs = "".join(log.read_text(encoding="utf-8") for log in private_home.glob("logs/crash-*.log"))
    assert done.returncode == 0 and "(error)" not in done.stderr, done.stderr + logs

    rows = json.loads((tmp_path / "tour.json").read_bytes())
    with Image.open(tmp_path / "first.png") as first:
        assert first.getcolors(2000) is None, "The window shows no chamber."
    assert [row for row in rows if row["differing"]] == [], f"The pictures are in {tmp_path}"
    assert [row for row in rows if not 0.7 < row["brightness"] < 1.4] == []
    assert {row["name"] for row in rows} == {field.name for field in fields(Settings)}
    assert {row["name"] for row in rows if row["shows"]} >= VISIBLE
    assert not any(row["shows"] for row in rows if row["name"] == "vsync")
