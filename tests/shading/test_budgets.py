"""The shortcuts for software rendering, and those that save memory, must not show in the picture."""

from dataclasses import replace

import numpy as np
import pytest

from game.bench.posing import looking, posed
from game.level.catalogue import campaign
from game.level.load import load_level
from game.render import renderer, scene
from game.render.options import QUALITIES, RenderOptions
from game.sim.world import World
from tests.support.lighting import Meter, baked, closed_room, matte, yard
from tests.support.pictures import Studio, unlike


def pretend_there_is_a_card(monkeypatch):
    for module in (renderer, scene):
        monkeypatch.setattr(module, "is_software", lambda _: False)


def blurred(picture):
    """Enough to hide that only one of the two is anti-aliased."""
    return picture.reshape(18, 20, 32, 20, 3).mean(axis=(1, 3))


@pytest.mark.parametrize("quality", QUALITIES)
def test_a_chamber_looks_alike_with_a_graphics_card_and_without(quality, monkeypatch):
    world = World(load_level(campaign()[5]))

    def picture():
        with Studio(world.level, (640, 360), RenderOptions(quality)) as studio:
            return studio.film(world.moment())

    without = picture()
    pretend_there_is_a_card(monkeypatch)
    difference = blurred(picture()) - blurred(without)
    assert np.abs(difference.mean(axis=(0, 1))).max() < 2
    assert 0 < np.abs(difference).mean() < (5 if quality == "medium" else 3)  # There, reflections differ.


@pytest.mark.parametrize("light", [30, 120, 255])
@pytest.mark.parametrize("paint", [0.04, 0.2, 0.75])
def test_the_fast_shader_gives_the_full_ones_colours(light, paint):
    """Anything that glows takes the full shader."""

    def colours(glow):
        builder = yard().box((-4, -1, 3), (-2, 1, 3.1))
        level = matte(builder, colour=(paint, paint * 0.8, paint * 0.6), glow=(glow, 0, 0))
        with Meter(baked(level, (light,) * 3, (160, 160, 160))) as meter:
            return np.array([meter.colour((x, y, 0)) for x, y in ((-0.6, 0), (-3, 4), (4, 4))])

    assert np.abs(colours(0) - colours(1e-6)).max() <= 3


def test_a_baked_metal_wall_has_relief_on_medium():
    def contrast(quality):
        builder = closed_room().quad((-2, 1, 0), (2, 1, 0), (2, 1, 4), (-2, 1, 4), "metal_green")
        with Meter(baked(builder.level(), (160,) * 3, (160,) * 3), quality) as meter:
            return meter.see(looking((1, 0.4, 2), (1, 1, 2)))

    assert unlike(contrast("medium"), contrast("low"), 3).mean() > 0.03


def test_the_gun_in_hand_is_darker_in_the_shade():
    level = matte(yard((0, 0.01, -1)).box((-6, -6, 4), (-2, 6, 4.2)))
    shade, sun = (posed(looking((x, 0, 1.65), (x, 5, 1.65))) for x in (-4, 4))
    with Studio(level, options=RenderOptions("low")) as studio:
        shaded, sunlit = studio.film(shade), studio.film(sun)
        studio.change(show_gun=False)
        gun = unlike(sunlit, studio.film(sun)) & unlike(shaded, studio.film(shade))
    assert shaded[gun].mean() < sunlit[gun].mean() - 10


def in_the_driver(studio):
    return {texture.name for texture in studio.output.gsg.get_prepared_textures()}


def walled(material, sky):
    level = closed_room().box((1, 1, 0), (2, 2, 2), material).level()
    return replace(level, about=replace(level.about, sky=sky))


def test_a_level_frees_the_last_ones_textures_but_not_those_of_another_in_use():
    view = looking((-1, -1, 1), (1.5, 1.5, 1))
    with Studio(walled("metal_red", "dusk")) as other, Studio(walled("metal_stars", "night")) as studio:
        before = other.see(view)
        studio.see(view)
        assert {"metal_stars.jpg", "sky_night.jpg"} <= in_the_driver(studio)
        studio.renderer.show(walled("metal_green", "dawn"))
        assert not {"metal_stars.jpg", "sky_night.jpg"} & in_the_driver(studio)
        assert np.array_equal(other.see(view), before)
