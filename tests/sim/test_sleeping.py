"""What is left out of a tick because it is idle or far off, against the same play with nothing left out."""

from itertools import islice
from random import Random

import pytest

from game.bench.arenas import ARENAS
from game.bench.soak_play import random_play
from game.level.catalogue import find_level
from game.level.load import load_level
from game.sim import snapshot
from game.sim.collision.capsule import TriangleObstacle
from game.sim.collision.mesh import Mesh
from game.sim.collision.space import Space
from game.sim.elements.element import PhysicsNeed
from game.sim.elements.element_context import Stops
from game.sim.elements.runner import RULES
from game.sim.elements.scheduler import Scheduler
from game.sim.grid import Grid
from game.sim.player.open_floor import OpenFloor
from game.sim.player.surroundings import Surroundings
from game.sim.script import commands, parse_script
from game.sim.tracing import CachingTracer, Tracer
from game.sim.world import World
from game.solver.replay import solution_of
from tests.support.play import Play, room
from tests.support.scenes import SCENES


def step_every_element(scheduler):
    for _, element in scheduler._elements:
        element.step()
    return {}


def leave_nothing_out(patch):
    patch.setattr(Scheduler, "step", step_every_element)
    patch.setattr(CachingTracer, "trace", Tracer.trace)
    patch.setattr(World, "_physics_needed", lambda world: PhysicsNeed.STEP_AND_PLAYER)
    patch.setattr(Grid, "near", lambda grid, point, reach: grid._things)
    patch.setattr(OpenFloor, "holds", lambda *_: False)
    patch.setattr(Space, "may_touch_a_solid", lambda *_: True)
    patch.setattr(Surroundings, "fingerprint", lambda around: object())
    patch.setattr(TriangleObstacle, "touch_from_above", lambda *_: None)
    patch.setattr(Mesh, "facets", lambda mesh, *box: list(map(mesh._obstacle, mesh.within(*box).tolist())))


def assert_same_with_nothing_left_out(level, moves):
    def played():
        world = World(level)
        return [(world.step(each), world.elements.beams(), snapshot.take(world)) for each in moves(world)]

    usual = played()
    with pytest.MonkeyPatch.context() as patch:
        leave_nothing_out(patch)
        whole = played()
    assert len(usual) == len(whole) > 0
    assert [tick for tick, each in enumerate(usual) if each != whole[tick]][:1] == []


@pytest.mark.parametrize("name", ["workshop", "gatehouse", "everything"])
def test_random_play_is_the_same(name):
    arena = next(make for make in ARENAS if make.__name__ == name)()
    assert_same_with_nothing_left_out(arena.level, lambda w: islice(random_play(w, arena, Random(2)), 480))


@pytest.mark.parametrize("scene", SCENES)
def test_the_scenes_of_every_element_are_the_same(scene):
    builder, script = scene()
    script = parse_script(script.replace(";", "\n"))
    assert_same_with_nothing_left_out(builder.level(), lambda world: commands(script, world))


def test_an_idle_element_is_not_stepped_until_a_body_comes_near(monkeypatch):
    steps, step = [], RULES["button"].step
    monkeypatch.setattr(RULES["button"], "step", lambda button: (steps.append(1), step(button)))
    play = Play(room((0, -4, 0)).element("@button", (0, 3, 0))).do("wait 1")
    assert len(steps) == 1
    assert play.do("walk 0 3").count("turned_on") == 1


def test_a_sleeper_sees_a_body_that_an_earlier_element_moved_in_the_same_tick():
    level = room().element("@liquid", (0, 4, 0.3)).element("@prompt", (0, 0, 0), text="Back")
    play = Play(level)
    next(world for world in play.ticks("hold forward 3") if world.deaths)
    assert play.world.elements.prompt() == "Back"


def test_a_beam_is_cast_again_only_when_something_comes_near_it():
    play = Play(room((0, -4, 0)).element("@laser", (-6, 2, 1), yaw=-90)).do("wait 0.1")
    (beam,), context = play.world.elements.beams(), play.world.elements._wiring.context
    first = context.trace_beam(beam.pose, Stops.LASERS)
    play.do("walk 0 -2")
    assert context.trace_beam(beam.pose, Stops.LASERS) is first
    play.do("walk 0 2")
    assert context.trace_beam(beam.pose, Stops.LASERS).body is play.player


def test_a_player_at_rest_falls_as_soon_as_their_floor_goes():
    level = (
        room((0, 0, 3)).element("@not held", inputs="late").element("@delay late", inputs="on", seconds=1.0)
    )
    play = Play(level.element("@not on", inputs="never").element("@wall held", (0, 0, 0)))
    height = play.do("wait 0.9").player.position.z
    assert play.player.grounded and height > 1.5
    assert play.do("wait 1.5").player.position.z == pytest.approx(0.9, abs=0.01)


@pytest.mark.parametrize("name", ["04_ledge", "10_springs", "12_span"])
def test_a_chamber_is_the_same(name):
    level = load_level(find_level(name), inspect=False)
    assert_same_with_nothing_left_out(level, lambda w: islice(commands(solution_of(level), w), 1500))


def test_open_floor_is_crossed_with_few_searches_and_a_wall_still_stops_the_player(monkeypatch):
    searches, contacts = [], Surroundings.contacts
    monkeypatch.setattr(Surroundings, "contacts", lambda *args: (searches.append(1), contacts(*args))[1])
    play = Play(room((0, -4, 0)).box((-2, 3, 0), (2, 4, 2))).do("hold forward 1.5")
    assert len(searches) < play.world.ticks / 5
    assert play.do("hold forward 1").player.position.y == pytest.approx(3 - 0.35, abs=1e-3)
