"""A small player who is in one portal's mouth, and beside another."""

from pyglm.glm import vec3

from game.geometry.opening import portal_opening
from game.geometry.pose import UP, Pose, facing
from tests.support.play import Play, room


def test_they_stand_on_the_floor_outside_the_rounded_corner_of_the_other():
    play = Play(room())
    floor = portal_opening(Pose(vec3(0, 3.45, 0), facing(UP), 2.0))
    play.world.gun.open("a", floor, 0.0)
    play.world.gun.open("b", portal_opening(Pose(vec3(1.4, 6, 2.5), facing(vec3(0, -1, 0)), 2.0)), 0.0)
    corner = vec3(1.39, 5.84, 0)
    assert floor.half_height == 2.5 and not floor.covers(corner)
    play.player.spawn_at(Pose(corner, scale=0.25))
    lowest = min(world.player.feet.z for world in play.ticks("wait 1"))
    assert play.player.mouth.name == "b" and lowest > -0.001


def test_they_stand_on_the_other_if_it_would_make_them_too_small():
    play = Play(room())
    play.world.gun.open("a", portal_opening(Pose(vec3(0, 3.45, 0), facing(UP), 2.0)), 0.0)
    play.world.gun.open("b", portal_opening(Pose(vec3(0, 6, 1.25), facing(vec3(0, -1, 0)))), 0.0)
    play.player.spawn_at(Pose(vec3(0, 5.8, 0), scale=0.25))
    lowest = min(world.player.feet.z for world in play.ticks("wait 1"))
    assert play.player.mouth.name == "b" and lowest > -0.001
