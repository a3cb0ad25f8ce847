import json
import os
import subprocess
import sys
import zipfile

from game import assets


def test_the_wheel_gives_a_command_that_runs_anywhere_with_all_its_assets(tmp_path):
    def run(*command, **options):
        return subprocess.run(command, check=True, capture_output=True, text=True, **options).stdout

    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=assets.ROOT)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        names = set(archive.namelist())
    folders = (assets.LEVELS, assets.MODELS, assets.SHADERS, assets.SOUNDS, assets.TEXTURES)
    shipped = {f"game/data/{folder.name}/{path.name}" for folder in folders for path in folder.glob("*.*")}
    assert shipped <= names
    assert not [name for name in names if name.startswith(("tests", "blender", "tools"))]

    site = tmp_path / "site"
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "--target", site, wheel)
    there = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert str(site) in run(sys.executable, "-c", "import game.assets as a; print(a.LEVELS)", **there)
    command = next(site.glob("bin/elsewall*"))
    state = run(command, "run", "03_gap", site / "game/data/levels/03_gap.solution", **there)
    assert json.loads(state)["completed"]
    run(command, "shot", "03_gap", "--size", "64x36", "--quality", "low", "--out", "a.png", **there)
    assert (tmp_path / "a.png").stat().st_size > 1000
