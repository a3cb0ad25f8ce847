"""The crosshair offers a portal exactly when a shot would open it."""

from random import Random

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose, facing, turned
from game.level.catalogue import find_level
from game.level.load import load_level
from game.sim.gun import site
from game.sim.world import World
from tests.sim.test_gun import metal_room, panel
from tests.support.play import Play, room


@pytest.mark.parametrize(("width", "fits"), [(1.4, False), (1.6, True)])
def test_plaster_that_is_too_small_is_not_offered(width, fits):
    assert Play(panel(metal_room(), -0.7, 0, width - 0.7, 4)).world.aim() == fits


def test_a_panel_for_one_is_offered_only_to_the_portal_that_is_on_it():
    play = Play(panel(metal_room(), -1, 0, 1, 3))
    assert play.world.portals_offered() == {"a", "b"}
    assert play.do("fire b").world.portals_offered() == {"b"}
    assert play.world.aim()
    play.world.gun.gives = "a"
    assert not play.world.aim()


def test_the_offer_follows_a_field_that_switches_on_while_the_player_looks():
    builder = panel(metal_room(), -1, 0, 1, 3).element("@field on", (0.3, 5, 0), yaw=90)
    play = Play(builder.element("@button on", (0, 2, 0))).do("look 0 5.9 1.5")
    assert play.world.aim()
    assert not play.do("goto 0 2; wait 0.5; look 0 5.9 1.5").world.aim()


def cluttered():
    builder = metal_room().element("@field", (1, 4.5, 0), yaw=70).element("@door shut", (-3, 5.8, 0))
    panel(panel(builder, -5, 0, 2.5, 3), 3, 0, 4.3, 5)
    for centre, yaw, half in (((0, 3, 0.01), 25, (0.8, 1.3)), ((-3, -1, 0.01), 0, (1.1, 2))):
        signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        builder.quad(*(vec3(centre) + turned(yaw) * vec3(x * half[0], y * half[1], 0) for x, y in signs))
    return builder.level()


@pytest.mark.parametrize("name", ["cluttered", "03_gap", "13_veil"])
def test_wherever_the_view_wanders_the_offer_is_what_the_shot_does(name):
    world = World(cluttered() if name == "cluttered" else load_level(find_level(name)))
    gun, random, outcomes = world.gun, Random(name), []
    gun.gives = "both"
    for step in range(300):
        if step % 6 == 0:
            yaw, pitch = random.uniform(-80, 80), random.uniform(-45, 35)
        yaw, pitch = yaw + random.uniform(-3, 3), pitch + random.uniform(-3, 3)
        eye, heading = Pose(world.player.eye, turned(yaw, pitch)), turned(yaw) * vec3(0, 1, 0)
        colour, face = (colour := random.choice("ab")), gun.face(colour)
        offered, before = colour in set(gun.would_open(eye, heading)), gun.portals_shot
        gun.fire(colour, eye, heading, 0.0)
        assert offered == (gun.portals_shot > before), (yaw, pitch)
        outcomes.append(offered)
        if step % 20:  # Mostly the portals stay, so that the crosshair's cache is used.
            gun.open(colour, face.opening, 0.0) if face else gun.close(colour)
    assert 20 < sum(outcomes) < 280


@pytest.mark.parametrize("pitch", [0, -30])
def test_a_sweep_over_a_wall_or_a_floor_needs_few_fits(pitch, monkeypatch):
    fits, real = [], site.fit
    monkeypatch.setattr(site, "fit", lambda *arguments: fits.append(1) or real(*arguments))
    world = World(room().level())
    for frame in range(120):
        rotation = turned(frame / 2 - 30, pitch)
        heading = glm.normalize(vec3((rotation * vec3(0, 1, 0)).xy, 0))
        assert list(world.gun.would_open(Pose(world.player.eye, rotation), heading)) == ["a", "b"]
    assert 0 < len(fits) <= 12


@pytest.mark.parametrize("seed", range(4))
def test_the_offer_is_true_on_and_round_the_other_portal(seed):
    random = Random(seed)
    world = World(panel(metal_room(), -1.6, 0, 1.6 + seed / 5, 3 + seed).level())
    gun, heading, outcomes = world.gun, vec3(0, 1, 0), set()

    def toward(x, z):
        return Pose(world.player.eye, facing(vec3(x, 5.9, z) - world.player.eye))

    for x in (-0.8, 0, 0.7):
        gun.fire("b", toward(x, random.uniform(1, 3)), heading, 0.0)
        for _ in range(25):
            eye = toward(random.uniform(-1.6, 1.6), random.uniform(0, 3 + seed))
            offered = "a" in set(gun.would_open(eye, heading))
            gun.fire("a", eye, heading, 0.0)
            assert offered == bool(gun.face("a"))
            outcomes.add(offered)
            gun.close("a")
    assert outcomes == {True, False}
