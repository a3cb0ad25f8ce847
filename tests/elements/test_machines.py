import pytest
from pyglm import glm

from game.sim.events import EventKind
from tests.support.rig import Rig, hall

SHOOT_BOTH = "look -10 0 1.3; fire a; look 10 0 1.3; fire b"


def test_the_gun_comes_one_portal_at_a_time():
    builder = hall().element("@chamber", gun="none").element("@gun", (0, 2, 0), gives="a")
    rig = Rig(builder.element("@gun", (0, 6, 0)))
    seen = [rig.do(f"walk 0 {y}; {SHOOT_BOTH}").save_and_load().portals for y in (0, 2, 6)]
    assert seen == [set(), {"a"}, {"a", "b"}]


@pytest.mark.parametrize("order", [1, -1])
def test_a_switch_moves_a_placed_portal(order):
    builder = hall().element("@switch go", (0, 1.5, 0))
    for x, invert in [(10, True), (-10, False)][::order]:
        builder.element("@portal go", (x, 0, 1.3), yaw=9 * x, invert=invert)
    rig = Rig(builder)
    places = [rig.do(step).world.gun.face("b").centre.x for step in ("wait 0.1", "look 0 1.5 1; use", "use")]
    assert places == pytest.approx([10, -10, 10], abs=0.01)


def test_a_signal_on_one_gate_switches_the_pair():
    builder = hall().element("@switch go", (1.5, 0, 0)).element("@gate g", (6, -6, 1.25), signal="go")
    rig = Rig(builder.element("@gate g", (0, 3, 1.25), yaw=180, framed=False))
    assert rig.do("walk 0 2; hold forward 0.6; walk 0 0").world.player.crossings == 0
    rig.do("look 1.5 0 1; use").save_and_load().do("goto 0 5")
    assert glm.distance(rig.feet, glm.vec3(6, -6, 0)) < 0.5


def test_a_field_blocks_shots_and_closes_the_portals_that_the_player_shot():
    builder = hall().element("@field", (0, 3, 0)).element("@portal", (10, 0, 1.3), yaw=90)
    rig = Rig(builder).do("wait 0.1").save_and_load()
    assert rig.do("look 0 10 1.3; fire a").portals == {"b"}
    assert rig.do("look -10 0 1.3; fire a").portals == {"a", "b"}
    assert rig.do("walk 0 5").portals == {"b"}


def test_a_field_that_is_off_does_nothing():
    rig = Rig(hall().element("@switch go", (5, 5, 0)).element("@field go", (0, 3, 0)))
    assert rig.do("look 0 10 1.3; fire a; walk 0 5").portals == {"a"}


def test_a_field_takes_a_carried_cube_which_comes_back_at_its_home():
    rig = Rig(hall().element("@field", (0, 5, 0)).element("@cube", (0, 1.5, 0.3)))
    rig.do("look 0 1.5 0.3; use; look 0 10 1.5; walk 0 7; wait 2")
    assert rig.count(EventKind.DISSOLVE) == 1
    assert [(round(prop.position.y, 1), prop.held) for prop in rig.props] == [(1.5, False)]


@pytest.mark.parametrize("height", [60, 60.07, 60.14, 60.21])
def test_nothing_is_too_small_and_fast_for_a_field(height):
    builder = hall().element("@ball", (30, 0, height), size=0.25).element("@field", (30, -1.5, 12), pitch=-90)
    rig = Rig(builder).do("wait 2.7")
    (dissolved,) = (event for event in rig.events if event.kind == EventKind.DISSOLVE)
    assert dissolved.position.z == pytest.approx(12, abs=0.4)


def test_liquid_sends_the_player_to_the_last_checkpoint_and_dissolves_props():
    builder = hall().element("@checkpoint", (0, 3, 0)).element("@liquid", (0, 7, 0.5), scale=(3, 1, 1))
    rig = (
        Rig(builder.element("@cube", (2, 7, 3)))
        .do("walk 0 4.5")
        .save_and_load()
        .do("hold forward 0.6; wait 0.5")
    )
    assert rig.world.deaths == 1
    assert 3 <= rig.feet.y < 4.5
    assert rig.count(EventKind.DISSOLVE) >= 1


@pytest.mark.parametrize("approach", ["goto 0 -6", "goto 2 -6; goto 0 -6"])
def test_a_pad_lands_the_player_on_the_same_spot_from_any_side(approach):
    builder = hall((0, -9, 0)).box((-3, 3, 0), (3, 9, 2)).element("@pad", (0, -6, 0), distance=12, rise=2)
    rig = Rig(builder).do(approach.removesuffix("goto 0 -6") + "look 0 -6 0; until airborne forward")
    rig.do("wait 0.5").save_and_load().do("until grounded")
    assert glm.distance(rig.feet, glm.vec3(0, 6, 2)) < 0.3
    assert rig.count(EventKind.LAUNCH) == 1


def test_a_pad_throws_a_cube_through_a_portal():
    builder = hall((0, 5, 0)).element("@pad", (5, 2, 0), distance=8, rise=4, arc=0.5)
    builder.element("@portal", (5, 10, 4.3), yaw=180, colour="a").element("@portal", (-10, 0, 6), yaw=-90)
    rig = Rig(builder.element("@cube", (5, 2, 0.6))).do("wait 1.6")
    assert rig.count(EventKind.CROSS) == 1
    assert rig.props[0].position.x < -4


@pytest.mark.parametrize("way", [{"rise": 4}, {"rise": 0, "distance": 6}, {"rise": 3, "distance": -5}])
def test_a_platform_carries_the_player_and_a_cube(way):
    builder = (
        hall((0, 0, 1)).element("@platform", (0, 0, 1), pause=1, **way).element("@cube", (0.8, 0.5, 1.3))
    )
    rig = Rig(builder).do("wait 2").save_and_load().do("wait 2.3")
    there = glm.vec3(0, way.get("distance", 0), 1 + way["rise"])
    assert glm.distance(rig.feet, there) < 0.1
    assert glm.distance(rig.props[0].position, there + glm.vec3(0.8, 0.5, 0.3)) < 0.25


def test_a_lift_follows_its_signal():
    rig = Rig(hall().element("@switch go", (0, 1.5, 0)).element("@platform go", (5, 0, 0.3)))
    steps = ("wait 2", "look 0 1.5 1; use; wait 2.5", "use; wait 2.5")
    assert [rig.do(step).state("@platform go").shift.z for step in steps] == [0, 3, 0]


@pytest.mark.parametrize(
    ("at", "way", "victim"),
    [
        ((0, 0, 3), {"rise": -3}, (0, 0, 0)),
        ((0, 0, 7), {"rise": 3}, (0, 0, 7)),
        ((0, 6, 0.5), {"rise": 0, "distance": 4}, (0, 9, 0)),
    ],
    ids=["floor", "ceiling", "wall"],
)
@pytest.mark.parametrize("body", ["player", "cube"])
def test_a_platform_crushes_nothing_through_a_wall(at, way, victim, body):
    x, y, z = victim
    builder = hall(victim) if body == "player" else hall((7, 0, 0)).element("@cube", (x, y, z + 0.3))
    rig = Rig(builder.element("@platform", at, pause=0.3, **way))
    for _ in range(40):
        rig.do("wait 0.1")
        thing = rig.world.player if body == "player" else rig.props[0]
        assert thing.half_height - 0.1 < thing.position.z < 10.1 - thing.half_height
        assert thing.position.y < 10.1 - thing.radius
    assert rig.count(EventKind.TURNED_ON) >= 2, "it should have backed off"
    assert rig.count(EventKind.DISSOLVE) == rig.world.deaths == 0
