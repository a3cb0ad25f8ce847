"""Props that find themselves inside a panel, and the soak's rule about them."""

import pytest
from pyglm.glm import vec3

from game.bench.arena import Arena
from game.bench.soak_panels import panel_fault
from tests.support.play import Play, room


def under_a_slab():
    """The slab is from 0.124 to 0.324 m up, so the cube's centre starts just inside its back."""
    return Play(
        room((-4, -4, 0)).element("@panel go", (0, 0, 0.124), pitch=-90).element("@cube", (0, 0, 0.32))
    )


@pytest.mark.parametrize("rescued", [False, True])
def test_the_soak_lets_a_prop_into_a_slab_only_while_it_is_being_freed(rescued):
    play = under_a_slab()
    (cube,) = play.props
    cube.was_at, cube.position = vec3(0.5, 0, 0.33), vec3(0.5, 0, 0.3)
    cube.sliding_to = vec3() if rescued else None
    assert (panel_fault(Arena("slab"), play.world) is None) == rescued


@pytest.mark.parametrize("kind", ["@ball", "@cube"])
@pytest.mark.parametrize("size", [0.25, 0.5, 2.0])
def test_a_prop_that_is_left_squeezed_under_a_wide_slab_comes_out_on_top(kind, size):
    radius = {"@ball": 0.25, "@cube": 0.3}[kind] * size
    builder = room((-5, -5, 0)).element("@panel go", (0, 0, 1.25 * radius), pitch=-90, scale=(4, 1, 2.6))
    play = Play(builder.element(kind, (0, 0, radius), size=size))
    assert play.do("wait 4").props[0].position.z == pytest.approx(2.25 * radius + 0.2, abs=0.02)


def test_a_prop_whose_home_is_in_a_slab_ends_on_top_of_it():
    assert under_a_slab().do("wait 3").props[0].position.z == pytest.approx(0.624, abs=0.02)


@pytest.mark.parametrize("underside", [0.05, 0.2, 0.32, 0.5])
def test_a_prop_that_returns_to_a_home_under_a_slab_appears_on_top_of_it(underside):
    builder = room((-4, -4, 0)).element("@panel go", (0, 0, underside), pitch=-90, scale=(1.6, 1, 1.2))
    play = Play(builder.element("@cube", (0, 0, 0.3)))
    (cube,) = play.props
    play.world.dissolve(cube)
    play.do("wait 2")
    assert cube.position.z == pytest.approx(underside + 0.2 + 0.3, abs=0.02)
