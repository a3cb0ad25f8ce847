"""What real Blender writes, with no add-on."""

import subprocess
from pathlib import Path

import numpy as np
import pytest

from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.level.materials import Surface
from tests.support.levels import triangle_set

SCRIPT = Path(__file__).parent.parent / "support" / "blender_exports.py"


@pytest.fixture(scope="module")
def exports(blender_python, tmp_path_factory):
    folder = tmp_path_factory.mktemp("exports")
    subprocess.run([blender_python, SCRIPT, folder], check=True, capture_output=True, timeout=120)
    return folder


def near(*values):
    return pytest.approx(values, abs=1e-4)


@pytest.mark.parametrize(
    "name", ["default.glb", "sep arate%.gltf", "bare.glb", "full.glb", "webp.glb", "instanced.glb"]
)
def test_every_export_is_the_same_puzzle(exports, name):
    level = load_level(exports / name)
    button, door, _, mirrored, large, spawn = level.elements
    assert (*spawn.pose.position, *spawn.pose.forward) == near(0, -5, 0, -1, 0, 0)
    assert (*mirrored.pose.position, *mirrored.pose.forward, *mirrored.pose.up) == near(
        -2, 0, 1.25, 1, 0, 0, 0, 0, 1
    )
    assert (*large.pose.forward, *large.scale) == near(0, -1, 0, 2, 2, 2)
    assert (*door.box.centre, *door.box.half) == near(0, 4, 1.5, 1.5, 0.1, 1.5)
    assert button.word == door.word == "west"

    expected = LevelBuilder().box((-6, -8, 0), (6, 8, 6)).quad((3, -5, 1), (5, -5, 1), (5, -3, 1), (3, -3, 1))
    expected.box((-2.5, 1.5, 0), (-1.5, 2.5, 1)).box((-2.5, 3.5, 0), (-1.5, 4.5, 1))
    assert corners(level) == corners(expected.level())
    assert np.count_nonzero(level.solids.surfaces == Surface.METAL) == (0 if name == "bare.glb" else 24)
    assert any(batch.material.colour_map for batch in level.batches) == (name != "bare.glb")
    # The room is a cube with its faces outward. The mirrored blocks are not inside out.
    assert [(each.severity, each.object) for each in level.findings] == [("warning", "Cube")]


def corners(level):
    return len(level.solids.triangles), {
        point for each in triangle_set(level.solids.triangles) for point in each
    }


def test_properties_and_lights_when_they_are_exported(exports):
    level = load_level(exports / "full.glb")
    assert level.of_type("button")[0].number("weight") == 50
    assert [gate.flag("framed") for gate in level.of_type("gate")] == [True, False]
    (sun,) = (light for light in level.lights if light.kind == "sun")
    assert (*sun.direction, *sun.colour) == near(0, 0.5, -(0.75**0.5), 1, 1, 1)
