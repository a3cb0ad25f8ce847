"""A gap of under 5 cm stops shots, grabs, use and beams. A wider one stops none."""

from random import Random

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose, facing, turned
from game.level.level_builder import LevelBuilder
from game.sim.world import World
from tests.support.play import Play, near, room

GAPS = [(0.002, True), (0.02, True), (0.045, True), (0.06, False), (0.2, False)]


def parted(gap, thickness=0.0, material="plaster", y=1.0, builder=None):
    """A wall across the room, with an upright gap straight ahead of the player."""
    builder = builder or room()
    for left, right in ((-6, -gap / 2), (gap / 2, 6)):
        if thickness:
            builder.box((left, y, 0), (right, y + thickness, 6), material)
        else:
            builder.quad((left, y, 0), (right, y, 0), (right, y, 6), (left, y, 6), material)
    return builder


@pytest.mark.parametrize("thickness", [0, 0.3])
@pytest.mark.parametrize(("gap", "closed"), GAPS)
def test_a_shot_into_a_joint_opens_a_portal_over_it(gap, closed, thickness):
    portal = Play(parted(gap, thickness)).do("look 0 1 3; fire a").portal("a")
    assert near(portal.centre, (0, 1, 3), gap / 2 + 0.01) if closed else portal.centre.y > 1.3


@pytest.mark.parametrize(("material", "opens"), [("metal", False), ("glass", False), ("grate", True)])
def test_a_joint_does_to_a_shot_what_its_panels_do(material, opens):
    play = Play(parted(0.02, material=material))
    assert (play.world.aim(), bool(play.do("fire a").portal("a"))) == (opens, opens)


@pytest.mark.parametrize("x", [-0.015, 0.015])
def test_a_joint_between_plaster_and_metal_never_puts_a_portal_on_the_metal(x):
    builder = room().quad((-6, 1, 0), (-0.02, 1, 0), (-0.02, 1, 6), (-6, 1, 6))
    builder.quad((0.02, 1, 0), (6, 1, 0), (6, 1, 6), (0.02, 1, 6), "metal")
    portal = Play(builder).do(f"look {x} 1 3; fire a").portal("a")
    assert near(portal.centre, (-0.77, 1, 3)) if x < 0 else portal is None


@pytest.mark.parametrize("y", [1.31, 1.8])
@pytest.mark.parametrize(("gap", "closed"), GAPS)
def test_a_prop_is_not_grabbed_through_one(gap, closed, y):
    play = Play(parted(gap).element("@cube", (0, y, 0.3))).do(f"wait 0.2; look 0 {y - 0.3} 0.4; use")
    assert play.count("pick_up") == (not closed)


@pytest.mark.parametrize(("gap", "closed"), GAPS)
def test_a_switch_is_not_used_through_one(gap, closed):
    play = Play(parted(gap).element("@switch s", (0, 1.8, 0))).do("look 0 1.8 0.9; use")
    assert play.count("nothing_to_use") == closed


@pytest.mark.parametrize("emitter", ["@laser", "@bridge"])
@pytest.mark.parametrize(("gap", "closed"), GAPS)
def test_a_beam_ends_on_one(gap, closed, emitter):
    (beam,) = Play(parted(gap).element(emitter, (0, -4, 3))).do("wait 0.1").world.moment().beams
    assert beam.pose.position.y + beam.length == pytest.approx(1 if closed else 6, abs=0.01)


def stops_at(world, start, target):
    """Where a shot's ray and a grab's end."""
    way = glm.normalize(target - start)
    shot, grab = world.gun.cast(start, start + way * 30), world.space.trace(Pose(start, facing(way)), 30).hit
    return shot.point, grab.point


@pytest.mark.parametrize(("gap", "closed"), GAPS)
def test_the_gap_under_a_wall_and_the_one_beside_a_door_are_joints(gap, closed):
    under = World(room().quad((-6, 1, gap), (6, 1, gap), (6, 1, 6), (-6, 1, 6)).level())
    for point in stops_at(under, vec3(0, -5, gap * 1.2), vec3(0, 1, gap * 0.8)):
        assert (point.y < 1.01) == closed
    level = room().element("@door shut", (0, 1, 0)).level()
    edge = level.of_type("door")[0].box.half.x
    beside = World(room().element("@door shut", (0, 1, 0)).box((edge + gap, 0.9, 0), (6, 1.1, 6)).level())
    for point in stops_at(beside, vec3(edge + gap / 2, -3, 1), vec3(edge + gap / 2, 1, 1)):
        assert (point.y < 1.01) == closed


@pytest.mark.parametrize("gap", [0.005, 0.02, 0.033, 0.048])
@pytest.mark.parametrize("seed", range(2))
def test_no_ray_gets_through_tiles_at_any_angle_even_where_joints_cross(seed, gap):
    random = Random(seed)
    wall = Pose(vec3(0, 0, 10), turned(*(random.uniform(-60, 60) * seed for _ in range(3))))
    builder = LevelBuilder().room((-10, -10, 0), (10, 10, 20)).element("@spawn")
    for x, z in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        corners = ((gap / 2, gap / 2), (2, gap / 2), (2, 2), (gap / 2, 2))
        builder.quad(*(wall.point(vec3(x * a, 0, z * b)) for a, b in corners))
    world = World(builder.level())
    for _ in range(40):
        within = [random.uniform(-gap, gap) / 2, random.uniform(-1, 1) * random.choice((gap / 2, gap, 1))]
        x, z = random.sample(within, 2)
        start = wall.point(vec3(random.uniform(-4, 4), -random.uniform(0.2, 4), random.uniform(-4, 4)))
        target = wall.point(vec3(x, 0, z))
        for point in stops_at(world, start, target):
            assert near(point, target, 0.13)


@pytest.mark.parametrize("scale", [0.25, 4])
def test_a_joint_is_as_wide_for_a_player_of_any_size(scale):
    for gap, y in ((0.04, 1), (0.06, 6)):
        path = World(parted(gap).level()).space.trace(Pose(vec3(0, 0, 2), scale=scale), 10)
        assert path.hit.point.y == pytest.approx(y)


def test_a_ray_that_only_grazes_an_edge_or_a_corner_goes_on():
    world = World(room().box((0, 1, 0), (3, 2, 3)).level())
    for x, z in ((-0.003, 1), (1, 3.003), (-0.003, 3.003), (-0.003, 0.08)):
        assert [point.y for point in stops_at(world, vec3(x, -3, z), vec3(x, 1, z))] == pytest.approx([6, 6])


@pytest.mark.parametrize("yaw", [45, 135, -45, -135])
def test_a_ray_along_the_diagonal_of_a_room_ends_in_its_corner(yaw):
    space = Play(room(half=2, height=3, tiles=3)).world.space
    for run in range(20):
        start = Pose(turned(yaw) * vec3(0, 1.5 + run * 0.05, 1.5), turned(yaw))
        assert space.trace(start, 1.5).legs[0][1] == pytest.approx(8**0.5 - 1.5 - run * 0.05, abs=0.002)
