"""The bake, read as the game reads it, against light that can be worked out by hand."""

import io

import numpy as np
import pytest
from PIL import Image

from game.level.load import load_level
from game.level.skies import SKIES
from tests.support.in_blender import run_scene


@pytest.fixture(scope="module")
def baked(blender_python, tmp_path_factory):
    folder = tmp_path_factory.mktemp("bakes")
    run_scene(blender_python, "known_light", folder)
    return {path.stem: load_level(path) for path in folder.glob("*.glb")}


def floor_light(level, x=0.0, y=0.0):
    points = np.concatenate([batch.positions for batch in level.batches])
    uvs = np.concatenate([batch.lightmap_uvs for batch in level.batches])
    up = np.concatenate([batch.normals[:, 2] > 0.9 for batch in level.batches])
    floor = up & (np.abs(points[:, 2]) < 1e-4)
    mapping = np.linalg.lstsq(np.column_stack([points[floor, :2], np.ones(floor.sum())]), uvs[floor])[0]
    picture = Image.open(io.BytesIO(level.lightmap.picture.data)).convert("RGB")
    encoded = (
        np.array(picture.getpixel(tuple(int(each) for each in (x, y, 1) @ mapping * picture.size))) / 255
    )
    return ((encoded + 0.055) / 1.055) ** 2.4 * level.lightmap.scale


def test_open_ground_shows_the_skys_light_with_no_albedo(baked):
    sky = SKIES["day"]
    expected = np.array(sky.horizon) / 3 + np.array(sky.zenith) * 2 / 3
    assert floor_light(baked["sky"]) == pytest.approx(expected, rel=0.05)


def test_glass_lets_the_sky_in_and_the_suns_direct_rays_are_left_to_the_game(baked):
    assert floor_light(baked["sun"]) == pytest.approx(floor_light(baked["sky"]), rel=0.05)
    (sun,) = baked["sun"].lights
    rise = np.radians(SKIES["day"].sun_elevation)
    assert list(sun.direction) == pytest.approx([0, np.cos(rise), -np.sin(rise)], abs=1e-3)


def test_sunlight_bounces(baked):
    assert floor_light(baked["bounce"], y=-0.5)[0] > floor_light(baked["sky"])[0] + 0.2


@pytest.mark.parametrize("across", [0, 2])
def test_a_baked_lamp_agrees_with_the_games(baked, across):
    (lamp,) = baked["lamp"].lights
    assert list(lamp.colour) == pytest.approx([8, 8, 8], rel=0.01)
    added = floor_light(baked["lamp"], across) - floor_light(baked["sky"], across)
    assert added == pytest.approx(np.array(lamp.colour) * 2 / np.hypot(across, 2) ** 3, rel=0.12)


def test_what_is_buried_leaks_no_black(baked):
    # Even at its foot, a slab's side hides no more than half of the sky.
    for x in np.linspace(0, 0.8, 9):
        assert (floor_light(baked["pier"], x) > floor_light(baked["sky"], x) / 2).all()


def test_a_moving_mesh_is_exported_whole_and_leaves_no_shade_in_the_bake(blender_python, tmp_path):
    run_scene(blender_python, "moving_mesh", tmp_path)
    scenery, moving = (load_level(tmp_path / f"{name}.glb") for name in ("scenery", "moving"))
    assert floor_light(moving) == pytest.approx(floor_light(moving, 5, 5), rel=0.1)
    assert (floor_light(scenery) < 0.6 * floor_light(moving)).all()
    (platform,) = moving.of_type("platform")
    assert len(moving.solids.triangles) == 12
    assert [*platform.box.centre, *platform.box.half] == pytest.approx([0, 0, 1.9, 2, 2, 0.6], abs=1e-4)
    (deck,) = (batch for batch in platform.meshes[0].batches if batch.material.name == "metal")
    assert np.ptp(deck.uvs[deck.normals[:, 2] > 0.9], axis=0) == pytest.approx([2, 2])  # 2 m to a tile.
