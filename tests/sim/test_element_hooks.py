"""What an element can do to bodies and to walking, tried with rules that stand in for a trail's."""

import pytest
from pyglm.glm import vec3

from game.elements.trail.rules import Trail
from game.geometry.pose import Pose
from game.sim.command import Command
from game.sim.elements.element_context import Stops
from game.sim.flow import Flow
from game.sim.recording import Recorder
from game.sim.traction import Traction
from game.sim.world_context import WorldContext
from tests.support.play import Play, near, room


def play_with(monkeypatch, level, **hooks):
    for name, hook in hooks.items():
        monkeypatch.setattr(Trail, name, hook, raising=False)
    return Play(level.element("@trail", (5, 5, 0)))


def pushing(acceleration):
    def apply_forces(self):
        for body in self.bodies():
            body.accelerate(vec3(acceleration))

    return apply_forces


def test_a_steady_force_lifts_the_player_and_a_prop_along_a_parabola(monkeypatch):
    level = room(height=20).element("@cube", (3, 0, 0.3))
    play = play_with(monkeypatch, level, apply_forces=pushing((0, 2, 19))).do("wait 1")
    assert near(play.player.feet, (0, 1, 2), 0.001)  # Half of (2, 19 - 15), after one second.
    assert near(play.props[0].position, (3, 1, 2.3), 0.03)


def test_a_force_that_matches_gravity_holds_a_body_still(monkeypatch):
    play = play_with(monkeypatch, room((0, 0, 3)), apply_forces=pushing((0, 0, 15))).do("wait 2")
    assert near(play.player.feet, (0, 0, 3), 1e-4)


def test_a_force_that_is_less_than_gravity_lifts_nobody(monkeypatch):
    play = play_with(monkeypatch, room(), apply_forces=pushing((0, 0, 14))).do("wait 1")
    assert play.player.grounded and near(play.player.feet, (0, 0, 0))


def test_walking_reads_the_surface_underfoot(monkeypatch):
    def traction(self, feet, ground):
        return Traction(speed=2.5, grip=0.5) if feet.y > 2 else None

    play = play_with(monkeypatch, room(half=30), traction=traction)
    assert play.do("hold forward 0.4").player.velocity.y == pytest.approx(4)
    assert play.do("hold forward 1").player.velocity.y == pytest.approx(10)


@pytest.mark.parametrize(
    ("keys", "velocity"),
    [
        ("forward=0.5", (0, 2, 0)),
        ("back=0.6+right=0.8", (3.2, -2.4, 0)),
        ("forward+left=1", (-2.828, 2.828, 0)),
    ],
)
def test_a_key_that_is_part_way_down_walks_at_that_part_of_the_speed(keys, velocity):
    assert near(Play(room()).do(f"hold {keys} 0.5").player.velocity, velocity)


def test_it_steers_in_the_air_to_that_part_too():
    assert Play(room((0, 0, 30), height=40)).do("hold right=0.5 1").player.velocity.x == pytest.approx(2)


def test_fractions_are_recorded_exactly():
    played, recorder = Play(room()), Recorder()
    for tick in range(60):
        command = Command(forward=(tick - 20) / 41, right=-1e-7 * tick)
        recorder.add(command)
        played.world.step(command)
    assert Play(room()).do(recorder.text()).player.position == played.player.position


def test_a_flow_bears_the_player_and_a_prop_along_at_its_speed(monkeypatch):
    def apply_forces(self):
        for body in self.bodies():
            body.ride(Flow(vec3(0, 1, 0), 2.0, vec3(0, 0, 0.5)))

    play = play_with(monkeypatch, room().element("@cube", (3, 0, 2)), apply_forces=apply_forces)
    assert near(play.do("hold back 1").player.velocity, (0, 2, 0.5)) and play.player.pushed
    assert near(play.props[0].velocity, (0, 2, 0.5))


def test_a_trace_has_a_reach_and_tells_its_portals_and_the_face_that_it_hit():
    context = WorldContext(Play(room()).doorway().world)
    start = Pose(vec3(0, 4, 2))
    short, long = context.trace(start, Stops.BODIES, reach=5), context.trace(start, Stops.BODIES)
    assert [length for _, length in short.legs] == pytest.approx([2, 3]) and short.normal is None
    assert [portal.name for portal in long.portals] == ["a"] and near(long.normal, (1, 0, 0))
