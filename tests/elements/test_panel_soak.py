"""The soak's rule for panels tells a prop that came back inside one from a prop that got in."""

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


@pytest.mark.parametrize(("x", "found"), [(0, False), (0.5, True)], ids=["at its home", "elsewhere"])
def test_only_a_prop_at_its_home_may_sink_from_the_skin_of_a_slab(x, found):
    play = under_a_slab()
    (cube,) = play.props
    cube.was_at, cube.position = vec3(x, 0, 0.32), vec3(x, 0, 0.3)
    assert (panel_fault(Arena("slab"), play.world) is not None) == found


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
