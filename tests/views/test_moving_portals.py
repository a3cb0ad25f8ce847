"""Pictures of portals on moving parts, and of the meshes that move."""

from dataclasses import replace

import numpy as np
import pytest

from game.bench.posing import looking
from game.level.level_builder import LevelBuilder
from tests.support.panels import Panels
from tests.support.pictures import NOBODY, PLAIN, Painted, Studio, pink, unlike

ALPHAS = (0.1, 0.4, 0.7, 1.0)


def film(studio, play, eye, ticks):
    for world in play.ticks(f"wait {ticks / 120}"):
        for alpha in ALPHAS:
            yield (
                (moment := replace(world.moment(alpha), player=NOBODY)),
                studio.film(moment, eye=eye(moment)),
            )


@pytest.mark.parametrize("motion", ["slide", "tilt", "flip"])
def test_no_frame_shows_the_panel_inside_its_portal(motion):
    """The panel is pink, and the camera rides before the portal, which fills the picture."""
    level = Painted().room((-6, -6, 0), (6, 6, 8), "teal").element("@spawn")
    level.element("@panel go", (0, 3, 4), yaw=180, motion=motion, speed=8.0)
    level.child("@moving", LevelBuilder().box((-1, -0.2, -1.5), (1, 0, 1.5), "pink"))
    play = Panels(level).shoot("a", 0, 3, 4).shoot("b", 6, -5, 4).do("wait 1").switch().do("wait 0.5")

    def before(distance, portal):
        return lambda moment: looking(
            (at := moment.portals[portal].opening).at(0.1, 0.1, distance), at.centre
        )

    with Studio(play.world.level, (96, 54), replace(PLAIN, fov=30)) as studio:
        assert not any(pink(picture).any() for _, picture in film(studio, play, before(1.0, 0), 3))
        assert not any(pink(picture).any() for _, picture in film(studio, play, before(1.0, 1), 3))
        assert all(pink(picture).any() for _, picture in film(studio, play, before(2.5, 0), 1))
    assert 0 < play.progress() < 1


def test_a_moving_portal_looks_as_it_would_at_rest_there_with_its_endless_tail():
    level = Painted().room((-4, -2, 0), (4, 4, 4), "teal").element("@spawn", (0, 0.5, 0))
    level.element("@panel go", (0, 3, 1.6), yaw=180, motion="slide", speed=0.5)
    level.child("@moving", LevelBuilder().box((-2, -0.2, -1.5), (2, 0, 1.5), "red"))
    play = Panels(level).shoot("a", 0, 3, 1.6).shoot("b", 0, -2, 1.6).do("wait 1").switch().do("wait 0.5")
    eye, options = looking((0.2, 0, 1.7), (0, 9, 1.6)), replace(PLAIN, fov=40, depth=2)
    with Studio(play.world.level, options=options) as studio:
        *_, (moment, moving) = film(studio, play, lambda _: eye, 2)
    with Studio(play.world.level, options=options) as studio:
        first, settled = studio.film(moment, eye=eye), studio.film(moment, 3, eye)
    assert unlike(first, settled, 40).sum() > 1000  # With no tail yet.
    assert unlike(moving, settled, 40).sum() < 100


@pytest.mark.parametrize("quality", ["low", "high"])
def test_a_mesh_that_has_moved_is_drawn_as_the_same_mesh_built_there(quality):
    """In the sun, in its own colour, and turned, so that its normals count."""

    def yard():
        level = (
            Painted()
            .quad((-9, -9, 0), (9, -9, 0), (9, 9, 0), (-9, 9, 0), "teal")
            .element("@spawn", (0, -4, 0))
        )
        return level.light("sun", direction=(-1, 0.2, -0.6), colour=(2, 2, 2))

    moved = yard().element("@panel go", (0, 0, 3), yaw=180, hinge="left", angle=90.0, speed=8.0)
    moved.child("@moving", LevelBuilder().box((-1, -0.2, -1), (1, 0, 1), "metal_red"))
    built = yard().box((0.8, -2, 2), (1, 0, 4), "metal_red")
    pictures = []
    for play in (Panels(moved).switch().do("wait 2"), Panels(built)):
        with Studio(play.world.level, (96, 54), replace(PLAIN, quality=quality, fov=20)) as studio:
            moment = replace(play.world.moment(), player=NOBODY)
            pictures.append(studio.film(moment, 2, looking((3, -1, 3), (1, -1, 3))).mean(axis=(0, 1)))
    assert pictures[1][0] > 1.4 * pictures[1][2] and np.allclose(*pictures, rtol=0.08)
