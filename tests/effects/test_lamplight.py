"""A switchable lamp lights what it can see, and no more."""

import numpy as np
import pytest

from game.capture import Camera, outside_view
from game.render.options import RenderOptions
from tests.support.play import Play, room


def brightness(play, spots):
    """Of the floor at each spot, seen from straight above."""
    with Camera(play.world, (32, 32), RenderOptions(quality="low", show_gun=False)) as camera:
        eyes = (outside_view(play.world, (x, y - 0.01, 0.5), (x, y, 0)) for x, y in spots)
        return np.array([np.asarray(camera.picture(eye=eye), float)[12:20, 12:20].mean() for eye in eyes])


def test_it_fades_with_distance_and_is_stopped_by_a_wall():
    level = room((0, -9, 0), half=10).box((1, 4, 0), (1.2, 10, 6)).element("@chamber", sky="night")
    level.element("@lamp go", (0, 10, 2), yaw=180, reach=7.0).element("@trigger go", (0, -6, 0))
    play, spots = Play(level), [(-0.5, 8.5), (-0.5, 5.5), (-0.5, 2), (2.5, 8.5)]
    off = brightness(play.do("wait 0.1"), spots)
    near, further, beyond, shaded = brightness(play.do("walk 0 -6; wait 0.5"), spots) / off
    assert near > 1.3 > further > 1.04
    assert abs(beyond - 1) < 0.01 and abs(shaded - 1) < 0.01


@pytest.mark.parametrize("away", [1.5, 6, 18])
def test_it_does_not_brighten_the_view_through_a_portal_on_its_wall(away):
    def seen(lit):
        level = room((-9, -9, 0), half=10).element("@chamber", sky="night")
        play = Play(level.element("@lamp", (1.2, 10, 2), yaw=180, reach=4.0, invert=not lit))
        play.open("a", (0, 10, 1.5), (0, -1, 0)).open("b", (10, -5, 1.5), (-1, 0, 0)).do("wait 1")
        with Camera(play.world, (256, 256), RenderOptions(quality="low", show_gun=False)) as camera:
            return np.asarray(
                camera.picture(eye=outside_view(play.world, (0, 10 - away, 1.5), (0, 10, 1.5))), float
            )

    gained = seen(True) - seen(False)
    assert gained.max() > 20 and not gained[126:130, 126:130].any()
