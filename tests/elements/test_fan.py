import re
from itertools import pairwise

import pytest
from pyglm import glm

from game.assets import ROOT
from tests.support.play import Play, near, room


def tower(spawn=(4, 4, 0), **fan):
    return room(spawn, height=20).element("@fan", **fan)


def heights(play, body, script):
    return [body.position.z for _ in play.ticks(script)]


@pytest.mark.parametrize("reach", [2.0, 6.0, 15.0])
def test_the_player_hovers_at_its_reach_without_bobbing(reach):
    play = Play(tower((0.5, 0, 0.2), reach=reach))
    assert max(heights(play, play.player, "wait 6")) < reach * 1.03
    assert heights(play, play.player, "wait 1") == pytest.approx([reach] * 120, abs=0.08)


def test_it_is_a_steady_force_and_not_a_launch():
    play = Play(tower((0, 0, 0.2)))
    speeds = [play.player.velocity.z for _ in play.ticks("wait 3")]
    assert 3 < max(speeds) < 7
    assert max(b - a for a, b in pairwise(speeds)) < 2 * 15 / 120


# The wind is 3 g at the fan and falls evenly to nothing at 9 m. A body needs g times the root of its size.
@pytest.mark.parametrize(("size", "height"), [(0.25, 7.5), (1, 6), (2, 4.757), (4, 3)])
@pytest.mark.parametrize("prop", ["@cube", "@ball"])
def test_a_larger_body_hovers_less_high(prop, size, height):
    play = Play(tower().element(prop, (0.4, 0, 0.2 + 0.3 * size), size=size)).do("wait 7")
    assert near(play.props[0].position, (0, 0, height), 0.08)


def test_it_leaves_alone_what_is_beside_it_behind_glass_or_under_a_roof():
    level = tower((1.5, 0, 0)).box((-1, -1, 4), (1, 1, 4.1), "glass").element("@cube", (0, 0, 4.4))
    level.box((-0.42, -1, 0.2), (-0.4, 1, 3), "glass").element("@ball", (-0.7, 0, 0.45))
    play = Play(level).do("wait 2")
    assert play.player.grounded
    assert sorted(prop.position.z for prop in play.props) == pytest.approx([0.45, 4.4], abs=0.02)


def test_a_player_who_walks_on_is_lifted_and_can_steer_off_onto_a_ledge():
    play = Play(tower((0, -3, 0)).box((-3, 1.5, 0), (3, 6, 4.5)))
    play.do("goto 0 -0.5; wait 4; until grounded forward")
    assert play.player.feet.z == pytest.approx(4.5, abs=0.01)


def test_it_follows_its_signal():
    level = room((0, 0, 0.2), height=12).element("@fan go").element("@switch go", (-1.6, 0, 0), timer=4.0)
    play = Play(level).do("wait 1")
    assert play.player.grounded and not play.world.moment().beams
    assert play.do("look -1.6 0 1; use; wait 3.9").player.position.z == pytest.approx(6, abs=0.15)
    assert play.do("wait 3").player.grounded and not play.world.moment().beams


def test_the_wind_goes_through_portals_with_the_strength_that_it_has_left():
    level = room((4, -4, 0), height=12).element("@fan", (0, 3, 1.5), pitch=-90, reach=8.0)
    play = Play(level.element("@cube", (-3, -3, 1)))
    play.open("a", (0, 6, 1.5), (0, -1, 0)).open("b", (-3, -3, 0), (0, 0, 1), (0, 1, 0)).do("wait 7")
    assert near(play.props[0].position, (-3, -3, 8 - 3), 0.08)


def test_a_gate_resizes_the_wind_with_what_it_carries():
    level = room((4, -4, 0), height=20).element("@fan", reach=6.0).element("@cube", (0, 0, 0.5))
    level.element("@gate g", (0, 0, 3), pitch=-90).element("@gate g", (-3, 0, 0), pitch=90, scale=(2, 2, 2))
    (cube,) = Play(level).do("wait 9").props
    assert cube.scale == 2 and near(cube.position, (-3, 0, (6 - 3) * 2), 0.1)


def test_a_level_wind_holds_a_walker_off_at_about_its_reach():
    level = room((0, -2, 0), half=10).element("@fan", (0, 10, 1), pitch=90)
    play = Play(level).do("hold forward 5")
    assert play.player.position.y == pytest.approx(10 - 6, abs=0.5)
    assert play.do("hold right 1").player.position.x > 1.5


def test_a_held_prop_stays_in_the_hands():
    play = Play(tower((0, -3, 0)).element("@cube", (0, -1.8, 0.3)))
    play.do("look 0 -1.8 0.3; use; look 0 9 1.65; goto 0 -0.4; wait 4")
    assert play.props[0].held and play.player.position.z > 5.5
    assert glm.distance(play.props[0].position, play.player.eye) < 2


@pytest.mark.parametrize(("reach", "warned"), [(1.0, True), (2.0, False)])
def test_check_warns_of_a_reach_that_lifts_nobody(reach, warned):
    level = tower(reach=reach)
    assert any("barely lift" in finding.problem for finding in level.level().findings) == warned


def test_the_how_to_quotes_the_real_package():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "game/elements/fan").glob("*.py"))
    excerpts = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/adding-an-element.md").read_text("utf-8"), re.S
    )
    paragraphs = [text.strip() for excerpt in excerpts for text in excerpt.split("\n\n")]
    assert paragraphs and [text for text in paragraphs if text not in source] == []
