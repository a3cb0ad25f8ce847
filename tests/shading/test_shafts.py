"""The picture shows sunlight exactly where the rules have it. tests/support/sunlit.py has the map."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from panda3d.core import GraphicsEngine
from pyglm.glm import vec3

from game.bench.posing import looking
from game.bench.sun_shafts import shaft_in_view
from game.geometry.pose import UP, Pose, facing
from game.geometry.projection import Screen
from game.render.options import QUALITIES
from game.sim.collision.physics import BODIES, PROPS
from tests.support.lighting import matte
from tests.support.pictures import NOBODY, PLAIN, Studio, unlike
from tests.support.play import Play
from tests.support.specimens import SETTINGS, machine
from tests.support.sunlit import open_pair, skylit

SIZE = (160, 120)
OVER_THE_PATCH = looking((5, 3.9, 2.4), (5, 4, 0))
PENUMBRA = 0.09  # Metres from a shadow's edge in which a pixel may go either way.


def studio_for(play, quality="low"):
    return Studio(play.world.level, SIZE, replace(PLAIN, quality=quality))


def without_air(studio, moment, eye):
    studio.film(moment, eye=eye)
    for air in studio.renderer.scene.root.find_all_matches("**/shaft air"):
        air.hide()
    return studio.film(moment, eye=eye).mean(axis=2)


def floor_by_the_rules(world, eye):
    """Pixels that show the floor, directly or through a portal: those in the light, and those in shade."""
    screen, shafts, found = Screen.of(SIZE, PLAIN.fov), world.moment().shafts, {True: [], False: []}
    around = [vec3(x, y, 0) * PENUMBRA for x, y in product((-1, 0, 1), repeat=2)]
    for row, column in product(range(2, SIZE[1], 4), range(2, SIZE[0], 4)):
        ray = vec3(column + 0.5 - SIZE[0] / 2, screen.focal, SIZE[1] / 2 - row - 0.5)
        hit = world.space.trace(Pose(eye.position, facing(eye.direction(ray))), 30, BODIES | PROPS).hit
        near_body = hit and any(max(abs(hit.point - prop.position)) < 0.45 for prop in world.props.present)
        if hit and abs(hit.point.z) < 1e-3 and max(abs(hit.point)) < 7.5 and not near_body:
            lit = {
                world.sunlight.strength_on([hit.point + step + UP * 1e-3], UP, shafts) > 0 for step in around
            }
            if len(lit) == 1:
                found[lit.pop()].append((row, column))
    return found[True], found[False]


def assert_agree(play, studio, eye, picture=None, least=25):
    if picture is None:
        picture = without_air(studio, replace(play.world.moment(), player=NOBODY), eye)
    lit, shaded = ([picture[pixel] for pixel in pixels] for pixels in floor_by_the_rules(play.world, eye))
    assert min(len(lit), len(shaded)) >= least
    assert min(lit) > max(shaded) + 8


def obstructed():
    """A beam and a cube cast shadows on the way in, and another two on the way out."""
    builder = skylit().box((-7, -3.9, 3), (-3, -3.7, 3.1)).box((4.3, 6, 1.4), (4.5, 6.2, 4))
    builder.element("@cube", (-6.02, -0.4, 0.3), size=1.0).element("@cube", (5.6, 5.4, 0.3))
    return open_pair(Play(matte(builder))).open("a", (-5, 0.2, 0), UP, up=(0.3, -1, 0)).do("wait 0.3")


@pytest.mark.parametrize("settings", SETTINGS)
def test_the_lit_patch_is_where_the_rules_put_it(settings):
    quality, kind = settings.split("-")
    play = obstructed()
    with machine(kind), studio_for(play, quality) as studio:
        assert_agree(play, studio, OVER_THE_PATCH)


def test_it_is_there_in_a_portal_view_too():
    builder = skylit().element("@gate g", (0, -3, 2), yaw=180, framed=False)
    builder.element("@gate g", (5, 2.4, 2), pitch=-50, framed=False, exit_only=True)
    play = open_pair(Play(matte(builder))).do("wait 0.1")
    with studio_for(play) as studio:
        assert_agree(play, studio, looking((0, -3.5, 2), (0, 0, 2)))


def test_the_patch_follows_a_portal_and_goes_with_it():
    play = open_pair(Play(matte(skylit())))
    with studio_for(play) as studio:
        assert_agree(play, studio, OVER_THE_PATCH)
        assert_agree(play.open("b", (5.8, 8, 3.6), (0, -1, 0)), studio, OVER_THE_PATCH)
        assert_agree(play.open("a", (-3, 0, 0), UP, up=(0, -1, 0)), studio, OVER_THE_PATCH)
        play.world.gun.clear()
        assert np.ptp(without_air(studio, replace(play.world.moment(), player=NOBODY), OVER_THE_PATCH)) < 6


def test_a_gate_takes_light_from_behind_it_and_a_mirror_passes_it_on():
    builder = skylit().element("@gate g", (-5, -1.5, 1.25), yaw=180, framed=False)
    builder.element("@gate g", (4, -4, 1.25), framed=False).element("@mirror", (4, -3, 0.3), pitch=0, yaw=90)
    play = Play(matte(builder.box((0, -4, 0), (0.2, -2, 1)))).do("wait 0.3")
    with studio_for(play) as studio:
        assert_agree(play, studio, looking((-5, 0.1, 2.6), (-5, 0, 0)))
        wall = without_air(studio, play.world.moment(), looking((1, -3, 0.3), (0, -3, 0.3)))
        assert np.median(wall[50:70, 70:90]) > max(wall[60, 35], wall[60, 125], wall[15, 80]) + 15


@pytest.mark.parametrize("quality", QUALITIES)
@pytest.mark.parametrize("feet", [(-5, -1.2, 0), (5, 5.4, 0)], ids=["on the way in", "on the way out"])
def test_the_player_casts_a_shadow_in_it(quality, feet):
    play = open_pair(Play(matte(skylit())))
    moment = play.world.moment()
    standing = replace(moment.player, pose=Pose(vec3(feet) + vec3(0, 0, 0.9)))
    with studio_for(play, quality) as studio:
        clear, shaded, again = (
            without_air(studio, replace(moment, player=player), OVER_THE_PATCH)[60, 80]
            for player in (NOBODY, standing, NOBODY)
        )
    assert again == clear > shaded + 15


@pytest.mark.parametrize("quality", QUALITIES)
def test_it_shows_in_the_air_and_on_a_prop(quality):
    play = open_pair(Play(skylit().element("@cube", (5, 4.3, 0.3)))).do("wait 0.3")
    moment = replace(play.world.moment(), player=NOBODY)
    dark = replace(moment, shafts=())
    with studio_for(play, quality) as studio:
        side_on, within = looking((2, 6, 2), (5, 6, 2)), looking((5, 6, 2), (8, 6, 2))
        for eye in (side_on,) if quality == "low" else (within, side_on):
            changed = unlike(studio.film(moment, eye=eye), studio.film(dark, eye=eye), 8)
            assert changed[60, 80]
        assert not changed[25, 115]  # Above it, and to the south.
        on_top = looking((5, 4.25, 1.2), (5, 4.3, 0))
        assert (without_air(studio, moment, on_top) - without_air(studio, dark, on_top))[
            50:70, 70:90
        ].mean() > 20


@pytest.mark.parametrize(("quality", "bars"), [("low", [-5]), ("medium", [-5.375, -4.625])])
def test_thin_glazing_bars_leave_no_broad_gap_in_the_air(quality, bars):
    """Their shadows lie just where evenly spaced lookups would fall, for every pixel at once."""
    glazed = skylit()
    for x in bars:
        glazed.box((x - 0.06, -8, 5.9), (x + 0.06, -4, 6))

    def glow(builder):
        play = open_pair(Play(builder))
        moment, eye = replace(play.world.moment(), player=NOBODY), looking((1, 6, 2), (5, 6, 2))
        with studio_for(play, quality) as studio:
            lit, dark = (studio.film(each, eye=eye) for each in (moment, replace(moment, shafts=())))
        return (lit.astype(float) - dark)[52:68, 72:88].mean()

    assert glow(glazed) > 0.65 * glow(skylit()) > 5


def test_concentrated_light_is_brighter():
    def brightness(scale):
        builder = skylit(floor="metal_plain").element("@gate g", (-5, 0, 0.01), pitch=90)
        play = Play(builder.element("@gate g", (5, 7.9, 3.9), yaw=180, scale=(scale,) * 3)).do("wait 0.1")
        with studio_for(play) as studio:
            return without_air(studio, play.world.moment(), OVER_THE_PATCH)[56:64, 76:84].mean()

    assert brightness(0.5) - 20 > brightness(1) > brightness(2) + 10


@pytest.mark.parametrize("quality", QUALITIES)
def test_sunlight_follows_a_sundial_and_leaks_through_no_wall(quality):
    play = open_pair(Play(matte(skylit().element("@sundial", (0, -4.5, 0), hours="12 12:45"))))
    floor = looking((-3, 0.1, 5), (-3, 0, 0))
    play.open("a", (-4, 0, 0), UP, up=(0, -1, 0))
    with studio_for(play, quality) as studio:
        for script in ("look 0 -4.5 1; use; wait 0.4", "wait 1"):
            assert_agree(play.do(script), studio, looking((5, 3.9, 3), (5, 4, 0)))
        play.world.gun.clear()
        assert_agree(play.do("use; wait 0.3"), studio, floor)
        corner = without_air(studio, play.world.moment(), looking((6, -6, 1), (8, -8, 0)))
        assert corner.max() < without_air(studio, play.world.moment(), floor).max() - 25


def test_a_shaft_that_stands_still_or_is_gone_draws_no_map():
    def drawing():
        return sum(each.active and each.name == "sun" for each in GraphicsEngine.get_global_ptr().windows)

    play = open_pair(Play(skylit()))
    moment = replace(play.world.moment(), player=NOBODY)
    with studio_for(play) as studio:
        for each, first in ((moment, 2), (replace(moment, shafts=()), 1)):
            studio.film(each, eye=OVER_THE_PATCH)
            assert drawing() == first
            studio.film(each, eye=OVER_THE_PATCH)
            assert drawing() == 0


@pytest.mark.parametrize("quality", QUALITIES)
def test_it_lights_a_panel_and_nothing_behind_its_opening(quality):
    builder = skylit().element("@panel never", (5, 6, 1.5)).element("@gate g", (-5, 0, 0.01), pitch=90)
    builder.element("@gate g", (5, 7.5, 3), yaw=180, framed=False).element(
        "@panel never", (3.2, 7.5, 1.5), yaw=-45
    )
    play = Play(builder).do("wait 0.1")
    moment = replace(play.world.moment(), player=NOBODY)

    def gain(eye):
        return without_air(studio, moment, eye) - without_air(studio, replace(moment, shafts=()), eye)

    with studio_for(play, quality) as studio:
        assert gain(looking((5, 7, 1.5), (5, 6, 1.5)))[60, 80] > 20
        # Only its grooves may differ, since their relief is shaded from the side of the light.
        assert np.quantile(gain(looking((3.8, 7.9, 1.5), (2.9, 7.8, 1.5))), 0.97) < 3


def test_the_benchmark_has_a_shaft_to_time():
    level, moment = shaft_in_view()
    with Studio(level, SIZE) as studio:
        assert unlike(studio.film(moment), studio.film(replace(moment, shafts=()))).mean() > 0.03
