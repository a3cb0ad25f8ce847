"""Seeded property tests. `elsewall soak` runs the same rules for far longer."""

from random import Random

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.bench import arenas
from game.bench.soak import Report, bout, soak
from game.bench.soak_rules import Referee, can_leave
from game.geometry.opening import Opening
from game.geometry.pose import Pose, facing, turned
from game.sim.command import Command
from game.sim.player import depenetration
from game.sim.world import World
from tests.support.rig import hall

HALL = arenas.hall()

# A point in the open, and the way from there to the surface.
SURFACES = {
    "wall": ((0, -5, 1.5), (0, -1, 0)),
    "wall in a corner": ((-6.5, -5, 1), (0, -1, 0)),
    "floor": ((2, -1, 1), (0, 0, -1)),
    "floor in a corner": ((-6.3, -6.3, 1), (0, 0, -1)),
    "ceiling": ((2, -1, 4), (0, 0, 1)),
    "slope": ((4.5, 5.3, 4), (0, 0, -1)),
    "steep slope": ((-4.5, 4.6, 2), (0, 1, 0)),
    "overhang": ((-5, -5, 3), (0, 0, 1)),
    "thin panel": ((0, 1, 1.5), (0, 1, 0)),
    "back of the thin panel": ((0, 3, 1.5), (0, -1, 0)),
    "narrow panel": ((-2, -1, 1.2), (-1, 0, 0)),
    "behind a pillar": ((6.7, -1.2, 1.3), (1, 0, 0)),
    "under a shelf": ((4.5, -5.5, 1), (0, 0, -1)),
}
TWICE = ("wall", "floor", "ceiling")  # These have room for a second portal, which is then adjacent.


def place(world, colour, surface, random):
    start, way = map(vec3, SURFACES[surface])
    hit = world.gun.cast(start, start + way * 10)
    opening = world.gun.fitted(
        colour, hit, turned(random.choice((0, 90, random.uniform(0, 360)))) * vec3(0, 1, 0)
    )
    assert opening, surface
    world.gun.open(colour, opening, 0.0)
    return opening


@pytest.mark.parametrize("entry", SURFACES)
def test_every_pairing_of_surfaces_keeps_the_rules(entry):
    random, crossings = Random(entry), 0
    for exit_ in SURFACES:
        if exit_ == entry and entry not in TWICE:
            continue
        world = World(HALL.level)
        opening = place(world, "a", entry, random)
        place(world, "b", exit_, random)
        for number, body in enumerate((world.player, *world.props.present[:2])):
            aim = opening.at(random.uniform(-0.8, 0.8), random.uniform(-1.3, 1.3))
            start = opening.at(random.uniform(-0.3, 0.3), number * 0.7 - 0.7, 0.4 if number else 1.0)
            if HALL.room_of(start) is None or world.space.physics.ray(start, opening.at(0, 0, 0.05)):
                continue
            if number:
                body.position = start
                body.enter()
            else:
                body.spawn_at(Pose(start - vec3(0, 0, 0.9), turned(random.uniform(0, 360))))
            body.launch(glm.normalize(aim - body.position) * random.choice((5, 12, 35)))
        referee, keys = Referee(HALL, world), Command(random.randint(-1, 1), random.randint(-1, 1))
        reshoot = random.randrange(120)
        for tick in range(90):
            if tick == reshoot:
                world.gun.close("b")
            crossings += sum(event.kind == "cross" for event in world.step(keys))
            assert referee.fault() is None, (exit_, tick)
        for _ in range(60):
            world.step(Command())
        assert can_leave(world) or not world.player.grounded, exit_
    assert crossings >= 6


@pytest.mark.parametrize("make", arenas.ARENAS)
def test_random_play_keeps_the_rules(make):
    report = Report()
    for seed in (1, 2, 3):  # An arena with few gates can take longer to show enough crossings.
        bout(make(), 4000, seed, report)
        if min(report.player_crossings, report.prop_crossings) >= 3:
            break
    assert report.violations == []
    assert report.player_crossings >= 3
    assert report.prop_crossings >= 3


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda world: setattr(world.player, "position", vec3(0, 9, 1)), "outside the level"),
        (lambda world: setattr(world.player, "position", vec3(0, -2, 0.7)), "into a solid"),
        (lambda world: setattr(world.props.all[0], "position", vec3(6.3, -1, 3)), "in a solid"),
        (lambda world: setattr(world.props.all[0], "velocity", vec3(36, 0, 0)), "speed"),
        (lambda world: setattr(world.player, "velocity", vec3(float("nan"))), "speed"),
        (lambda world: world.props.dissolve(world.props.all[0]), "lost or doubled"),
        (lambda world: world.kill_player("fall"), "fell out"),
    ],
)
def test_the_referee_notices(spoil, said):
    world = World(HALL.level)
    referee = Referee(HALL, world)
    assert referee.fault() is None
    spoil(world)
    assert said in referee.fault()


def test_the_referee_notices_a_player_who_cannot_leave():
    cell = arenas.Arena("cell")
    cell.room((-0.4, -0.4, 0), (0.4, 0.4, 3))
    cell.builder.element("@spawn")
    assert not can_leave(World(cell.level))


def test_the_soak_reports_its_statistics():
    report = soak(600, seed=2)
    assert report.ticks == 600
    assert "Violations  0" in str(report)


def opened(world, **poses):
    for colour, pose in poses.items():
        world.gun.open(colour, Opening(pose), 0.0)
    return world


def test_a_head_in_one_portal_sees_through_it_while_the_body_is_at_another():
    ceiling = Pose(vec3(-3.804, -5.39, 6), facing(vec3(0, 0, -1), vec3(-0.087, 0.996, 0)))
    slope = Pose(vec3(-4.183, -5.052, 5.12), facing(vec3(0.22, -0.604, 0.766)))
    world = opened(World(HALL.level), a=ceiling, b=slope)
    player = world.player
    player.position, player.mouth = vec3(-4.199, -5.492, 5.367), world.gun.face("b")
    player.store_previous()
    assert HALL.room_of(player.eye) is None
    assert HALL.room_of(world.moment().eye.position) is not None


def test_landing_at_top_speed_on_a_prop_that_comes_the_other_way_keeps_to_the_cap():
    world = World(hall().element("@cube", (0, 5, 0.3)).level())
    world.props.all[0].launch(vec3(0, -3, 0))
    world.player.position = vec3(0, 4.7, 1.503)
    world.player.launch(vec3(0, 34.9, -1))
    world.step(Command())
    assert world.player.ground is world.props.all[0]
    assert glm.length(world.player.velocity) <= 35


def test_a_lift_under_the_exit_bears_a_player_who_is_half_through():
    world = World(hall().element("@platform", (5, 5, 9.2), rise=0.7, speed=0.5, pause=0.5).level())
    opened(world, a=Pose(vec3(0), turned(0, 90)), b=Pose(vec3(5, 5, 10), turned(0, -90)))
    heights = []
    for _ in range(270):
        world.step(Command())
        heights.append(world.player.feet.z)
        assert depenetration.depth(world.player) <= depenetration.EMBEDDED
    assert (min(heights), heights[-1]) == pytest.approx((-0.8, -0.1), abs=0.03)
