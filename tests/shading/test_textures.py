import numpy as np
import pytest
from PIL import Image

from game.assets import TEXTURES
from game.level.materials import STANDARD
from game.level.skies import SKIES
from game.render.shading.samples import LINEAR
from tools.textures.make import TEXTURES as PAINTED

TILED = [name for name in STANDARD if name != "glass"]


def pixels(name, folder=TEXTURES):
    with Image.open(next(folder.glob(f"{name}.*"))) as image:
        return np.asarray(image.convert("RGBA")).astype(int)


@pytest.mark.parametrize("name", TILED)
def test_a_texture_has_the_albedo_that_the_bake_bounces(name):
    texels = pixels(name)
    mean = np.average(LINEAR[texels[..., :3]], axis=(0, 1), weights=texels[..., 3])
    assert mean == pytest.approx(STANDARD[name].colour, rel=0.05)


@pytest.mark.parametrize("name", TILED)
def test_a_texture_tiles(name):
    texels = pixels(name)
    for axis in (0, 1):
        steps = np.abs(texels - np.roll(texels, 1, axis)).mean(axis=(1 - axis, 2))
        assert steps[0] <= 1.25 * steps[1:].max()


@pytest.mark.parametrize("name", SKIES)
def test_a_skys_sides_meet(name):
    sides = np.split(pixels(f"sky_{name}"), 6)[:4]
    for left, right in zip(sides, [*sides[1:], sides[0]], strict=True):
        assert np.abs(left[:, -1] - right[:, 0]).mean() < np.abs(left[:, -1] - left[:, -4]).mean()


def test_the_shipped_texture_is_what_its_script_paints(tmp_path):
    PAINTED["metal_red"](tmp_path)
    assert np.abs(pixels("metal_red", tmp_path) - pixels("metal_red")).mean() < 0.5


def test_the_set_is_small():
    assert sum(path.stat().st_size for path in TEXTURES.iterdir()) < 10_000_000
