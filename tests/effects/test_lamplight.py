"""A switchable lamp lights what it can see, and no more."""

import numpy as np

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
