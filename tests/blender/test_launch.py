"""Finding the game, and packing the add-on. Neither needs Blender."""

import tomllib
import zipfile

import pytest

from blender.elsewall.launch import GameError, find_game
from blender.package import ROOT, build_addon
from game import __version__


def touch(path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch()
    return path


@pytest.mark.parametrize(
    ("program", "chosen"),
    [
        ("elsewall", "elsewall"),
        ("elsewall.exe", ""),
        ("Elsewall.app/Contents/MacOS/elsewall", "Elsewall.app"),
        ("Elsewall.app/Contents/MacOS/elsewall", ""),
    ],
)
def test_a_frozen_game_is_found_from_its_program_or_its_folder(tmp_path, program, chosen):
    touch(tmp_path / program)
    assert find_game(str(tmp_path / chosen)).command == (str(tmp_path / program),)


def test_a_checkout_runs_with_its_own_python_once_it_has_one(tmp_path):
    touch(tmp_path / "build.py")
    touch(tmp_path / "game" / "__main__.py")
    with pytest.raises(GameError, match=r"build\.py play"):
        find_game(str(tmp_path))
    python = touch(tmp_path / ".venv" / "Scripts" / "python.exe")
    game = find_game(str(tmp_path / "build.py"))
    assert (game.command, game.folder) == ((str(python), "-m", "game"), tmp_path)


def test_with_no_preference_the_home_folder_is_tried_but_not_downloads(tmp_path, monkeypatch):
    monkeypatch.setattr("blender.elsewall.launch.__file__", str(tmp_path / "a" / "b" / "c" / "launch.py"))
    for name in ("HOME", "USERPROFILE", "PATH"):
        monkeypatch.setenv(name, str(tmp_path))
    touch(tmp_path / "Downloads" / "elsewall-levels" / "elsewall")
    with pytest.raises(GameError, match="Preferences"):
        find_game("")
    program = touch(tmp_path / "Games" / "elsewall-1.0" / "elsewall")
    assert find_game("").command == (str(program),)


def test_a_file_that_is_not_the_game_gets_advice(tmp_path):
    with pytest.raises(GameError, match="Cannot start"):
        find_game(str(touch(tmp_path / "notes.txt"))).check(tmp_path / "level.glb")


def test_the_zip_has_the_games_version_and_its_tables(tmp_path):
    with zipfile.ZipFile(build_addon(tmp_path)) as archive:
        assert tomllib.loads(archive.read("blender_manifest.toml").decode())["version"] == __version__
        assert archive.read("bundled/schema.py") == (ROOT / "game" / "level" / "schema.py").read_bytes()
