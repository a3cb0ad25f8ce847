"""Portals on their walls, and bodies on their way through."""

from dataclasses import replace

import numpy as np
import pytest
from pyglm.glm import vec3

from game.bench.posing import looking, pair, posed, upright
from game.geometry.opening import Opening
from game.geometry.pose import Pose, facing, turned
from game.level.level_builder import LevelBuilder
from game.sim.moment import Body
from game.sim.script import commands, parse_script
from game.sim.world import World
from tests.support import twin_rooms
from tests.support.pictures import NOBODY, PLAIN, Painted, Studio, pink, strangers, unlike

SHIFTED = Pose(vec3(40, 0, 0))  # Not turned, so that the light on a body is alike at both ends.


@pytest.mark.parametrize("sunk", [0, 0.01])
def test_the_wall_never_fights_through_its_portal(sunk):
    place = Pose(vec3(150, -90, 20), turned(33, 7))
    builder = Painted().room((-9, -9, 0), (9, 9, 9), "green").element("@spawn")
    builder.place = place
    builder.box((-30, -1, -30), (30, 0, 30), "pink")
    entry = Opening(place @ Pose(vec3(0, -sunk, 0)), corner=0)
    portals = pair(entry, replace(upright((0, 0, 4), 0), corner=0), "gate")
    with Studio(builder.level()) as studio:
        for distance in (0.3, 2, 5, 10, 25, 60, 300):
            for aside in (0, 0.1, 0.3, 1, 3, 8):
                position = entry.at(distance * aside, 0, distance)
                eye = Pose(position, facing(entry.centre - position, entry.up))
                studio.change(fov=np.degrees(2 * np.arctan(1.1 / np.hypot(distance, distance * aside))))
                picture = studio.see(eye, portals)
                assert not pink(picture[50:130, 157:163]).any(), (distance, aside)


def lone_cube(pose, inside=None):
    return {"props": (Body(1, "cube", pose, inside=inside),)}


@pytest.mark.parametrize("holed", [False, True], ids=["on a wall", "in a doorway"])
def test_a_cube_half_through_is_whole_from_both_sides(holed):
    pose = Pose(vec3(0, -0.05, 1.2), turned(25, 15))
    eyes = [looking((0.7, -1.2, 1.9), pose.position), looking((-0.9, 1.0, 1.7), pose.position)]
    with Studio(twin_rooms.real()) as studio:
        whole = [studio.see(eye, **lone_cube(pose)) for eye in eyes]
    level, portals = twin_rooms.apart(SHIFTED, holed)
    with Studio(level) as studio:
        for eye, reference in zip([eyes[0], SHIFTED @ eyes[1]], whole, strict=True):
            studio.change(clones=True)
            picture = studio.see(eye, portals, **lone_cube(pose, portals[0]))
            assert strangers(picture, reference, 60) <= 2
            studio.change(clones=False)
            assert strangers(studio.see(eye, portals, **lone_cube(pose, portals[0])), reference, 60) > 100


def test_the_room_never_shows_through_the_join_in_a_cube():
    builder = Painted().room((-4, -4, 0), (4, 4, 4), "pink").element("@spawn")
    ends = (replace(upright((0, y, 2), yaw), corner=0) for y, yaw in ((4, 180), (-4, 0)))
    portals = pair(*ends, "gate")
    cube = lone_cube(Pose(vec3(0, 3.97, 2), turned(25, 20)), portals[0])
    with Studio(builder.level(), options=replace(PLAIN, fov=14, depth=1)) as studio:
        for y in (3.8, 3.6, 3.4):
            picture = studio.see(looking((0.9, y, 2.3), (0, 4, 2)), portals, **cube)
            assert not pink(picture).any()


def test_the_player_half_through_is_whole_from_both_sides():
    moment = posed(Pose(vec3(0, -0.02, 1.65), turned(90)))
    eyes = [looking((1, -2, 1.5), (0, 0, 1)), looking((-0.4, 2, 1.5), (0, 0, 1))]
    with Studio(twin_rooms.real()) as studio:
        whole = [studio.film(moment, eye=eye) for eye in eyes]
        empty = [studio.see(eye) for eye in eyes]
    level, portals = twin_rooms.apart(SHIFTED)
    crossing = replace(moment, portals=portals, player=replace(moment.player, inside=portals[0]))
    with Studio(level) as studio:
        for eye, reference, room in zip([eyes[0], SHIFTED @ eyes[1]], whole, empty, strict=True):
            body_pixels = unlike(reference, room).sum()
            assert body_pixels > 1000
            assert strangers(studio.film(crossing, eye=eye), reference, 60) < body_pixels / 100


@pytest.mark.parametrize(("turn", "key"), [(0, "forward"), (90, "right"), (180, "back")])
def test_a_played_crossing_shows_no_wall_and_none_of_ones_own_body(turn, key):
    builder = Painted().room((-5, -6, 0), (5, 0, 4), "teal").room((35, 0, 0), (45, 6, 4), "blue")
    builder.element("@spawn", (0, -0.6, 0))
    builder.element("@gate way", (0, 0, 1.25), 180, framed=False).element(
        "@gate way", (40, 0, 1.25), framed=False
    )
    world = World(builder.level())
    script = parse_script(f"turn {turn} 10\nhold {key} 0.4", "crossing")
    with Studio(world.level, (96, 54)) as studio:
        rooms = [studio.see(looking((x, y, 1.6), (x, 3 * y, 1.6)))[27, 48] for x, y in ((0, -3), (40, 3))]
        for command in commands(script, world):
            world.step(command)
            for alpha in (0.5, 1.0) if abs(world.moment().eye.position.y) < 0.3 else ():
                picture = studio.film(world.moment(alpha))
                foreign = unlike(picture, rooms[0], 30) & unlike(picture, rooms[1], 30)
                assert foreign.sum() <= 1, world.time
    assert world.state()["player"]["crossings"] == 1


@pytest.mark.parametrize("quality", ["low", "medium", "high"])
def test_a_gate_that_leads_to_its_own_back_is_invisible(quality):
    """So glass, sky, shadows, models, effects, tone and smoothing are the same inside as outside."""
    builder = LevelBuilder().room((-5, -4, 0), (5, 8, 3), omit=("+z",)).element("@spawn")
    builder.box((-1.5, 2, 0), (-0.2, 2.1, 2), "glass").box((0.8, 3, 0), (2, 3.1, 2), "grate")
    builder.element("@exit", (0.3, 4, 0)).element("@field", (-1, 5, 0)).element("@cube", (0.6, 1.5, 0.3))
    world = World(builder.light("sun", direction=(0.5, 0.3, -1), colour=(2, 2, 2)).level())
    entry = Opening(Pose(vec3(0, 0, 1.5), turned(180)), 1.5, 2, 0)
    moment = replace(world.moment(), eye=looking((0.2, -2.5, 1.65), (0, 0, 1.7)), player=NOBODY)
    with Studio(world.level, options=replace(PLAIN, quality=quality)) as studio:
        without = studio.film(moment, 2)
        picture = studio.film(replace(moment, portals=pair(entry, entry.flipped(), "self")[:1]), 2)
        assert studio.renderer.views[1].rect.area > 320 * 180 / 3
    assert strangers(picture, without) < 30
    assert np.abs(picture - without).mean() < 0.3
