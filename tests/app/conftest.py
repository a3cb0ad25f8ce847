import pytest

from game import assets
from game.level.level_builder import LevelBuilder

SOLUTION = "look 0 6 1.3\nfire a\nwait 0.3\nlook 6 3 1.3\nfire b\ngoto 0 7\nwait 0.2\ngoto -4 3\n"


def room(title, **about):
    """The player starts in the middle, facing a wall 6 m away."""
    builder = LevelBuilder().room((-6, -6, 0), (6, 6, 4)).element("@spawn", (0, 0, 0))
    return builder.element("@chamber", (0, 0, 1), title=title, **about)


@pytest.fixture
def builder():
    return room


@pytest.fixture
def levels(tmp_path, monkeypatch):
    """A campaign of three: a gate straight ahead, a trophy straight ahead, and one with a solution."""
    folder = tmp_path / "shipped"
    folder.mkdir()
    room("First").element("@exitgate", (0, 2, 0), yaw=180).save(folder / "01_first.glb")
    room("Second").element("@exit", (0, 2, 0)).save(folder / "02_second.glb")
    third = room("Third", hint="Try {fire_a}.").element("@exit", (-4, 3, 0)).element("@cube", (0, -1.3, 0.3))
    third.save(folder / "03_third.glb")
    (folder / "03_third.solution").write_text(SOLUTION, encoding="utf-8")
    monkeypatch.setattr(assets, "LEVELS", folder)
    return folder
