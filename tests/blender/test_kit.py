"""A chamber with every part of the kit, as the game sees it."""

import subprocess

import numpy as np
import pytest
from pyglm.glm import vec3

from game.level.cells import cell_at
from game.level.load import load_level
from game.level.materials import Surface
from game.level.rays import Triangles, scatter
from tests.support.in_blender import ROOT, run_scene

# Places in the open, in every room and under every kind of roof.
EYES = [(0, 4, 1.6), (-2, 13, 6), (1.5, 9, -1), (0, 20, 2), (-2, 24, 10), (14, 7, 4), (10, 12, 2), (0, -1, 3)]


@pytest.fixture(scope="module")
def level(blender_python, tmp_path_factory):
    folder = tmp_path_factory.mktemp("kit")
    run_scene(blender_python, "every_part", folder, "parts.glb")
    return load_level(folder / "parts.glb")


def normals_of(corners):
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    return normals / np.linalg.norm(normals, axis=1, keepdims=True)


def test_the_check_finds_nothing(level):
    assert level.findings == ()


@pytest.mark.parametrize("eye", EYES)
def test_nothing_can_get_out_and_no_solid_shows_its_back(level, eye):
    directions, solids = scatter(1500), level.solids
    _, hits = Triangles(solids.triangles).cast(np.array(eye, float), directions, 100)
    assert (hits >= 0).all()
    opaque = solids.surfaces[hits] <= Surface.METAL
    from_behind = (normals_of(solids.triangles[hits]) * directions).sum(1) > 0
    assert not (opaque & from_behind).any()


def test_no_trim_lies_over_plaster_at_floor_level(level):
    drawn = np.concatenate([batch.positions[batch.triangles] for batch in level.batches])
    # The panel on the hall's west wall runs from y 1.5 to 4.5; rays go to just inside its edges.
    for y, z in [(1.52, 1), (4.48, 1), (3, 0.02), (1.6, 0.2), (3, 3.48)]:
        (distance,), _ = Triangles(drawn).cast(np.array((-6.5, y, z)), np.array([(-1.0, 0, 0)]), 1)
        assert distance == pytest.approx(0.5, abs=1e-4)
    (beside,), _ = Triangles(drawn).cast(np.array((-6.5, 1.44, 1)), np.array([(-1.0, 0, 0)]), 1)
    assert beside < 0.48, "the panel has no frame"


def test_each_trail_lies_on_its_surface(level):
    ups = sorted(tuple(round(part) for part in trail.pose.up) for trail in level.of_type("trail"))
    assert ups == [(-1, 0, 0), (0, 0, 1), (0, 0, 1)]


def test_each_room_is_in_its_cell(level):
    assert [level.cells[cell_at(level, vec3(0, y, 2))].name for y in (4, 22)] == ["hall", "rotunda"]


def make(python, *words):
    return subprocess.run([python, "-m", "blender.make", *words], cwd=ROOT, capture_output=True, text=True)


def test_every_shipped_chamber_is_what_its_script_makes(blender_python, tmp_path):
    paths = sorted((ROOT / "levels").glob("*.glb"))
    assert (
        make(blender_python, *(path.stem for path in paths), "--no-bake", "--out", tmp_path).returncode == 0
    )
    for path in paths:
        made, shipped = load_level(tmp_path / path.name), load_level(path)
        assert [each.key for each in made.elements] == [each.key for each in shipped.elements], path.stem
        assert (made.about, len(made.solids.triangles)) == (shipped.about, len(shipped.solids.triangles))


def test_an_unknown_name_lists_the_known(blender_python):
    done = make(blender_python, "no_such_chamber")
    assert done.returncode == 2 and "03_gap" in done.stderr
