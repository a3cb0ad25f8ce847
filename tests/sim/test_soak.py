"""Each of the soak's rules fires on a planted fault, in a situation that its own random play reaches."""

import re
from dataclasses import replace

import pytest
from pyglm.glm import vec3

from game.bench import arenas, soak
from game.bench.soak import Report, bout
from game.bench.soak_fields import FieldRule
from game.bench.soak_rules import Referee
from game.level.catalogue import campaign, extras, find_level
from game.sim import world, world_parts
from game.sim.command import Command
from game.sim.events import Event, Happened
from game.sim.gun import gun
from game.sim.player import body
from game.sim.props import depenetration
from game.sim.props.props import Props
from game.sim.props.support import Support
from tests.support.play import Play, room


def any_touch_bears_a_prop(patch):
    patch.setattr(Support, "bears", lambda *_: True)


def portals_are_nudged_over_fields(patch):
    patch.setattr(gun, "barriers_among", lambda solids: [])


def fields_spare_props(patch):
    patch.setattr(Props, "dissolve", lambda *_: None)


def fields_spare_portals(patch):
    patch.setattr(gun.Gun, "clear", lambda _: False)


def solids_never_let_go(patch):
    real = body.Surroundings
    patch.setattr(body, "Surroundings", lambda *arguments: real(*arguments[:6]))


def respawns_ignore_the_room(patch):
    patch.setattr(world_parts, "respawn_pose", lambda _, checkpoint, spawn: replace(checkpoint, scale=1.0))


def stuck_props_jump(patch):
    patch.setattr(depenetration, "SLIDE", 100.0)


@pytest.mark.parametrize(
    ("plant", "make", "said", "situation"),
    [
        (any_touch_bears_a_prop, arenas.shaft, "from a held prop", "Air drops"),
        (portals_are_nudged_over_fields, arenas.workshop, "portal [ab] is past a field", "Fields"),
        (fields_spare_props, arenas.workshop, "(cube|ball|prism) is past a field", "Fields"),
        (fields_spare_portals, arenas.workshop, "kept a portal past a field", "Fields"),
        (solids_never_let_go, arenas.workshop, "the player is stuck", "Enclosed"),
        (respawns_ignore_the_room, arenas.workshop, "respawned inside something", "Respawns"),
    ],
)
def test_random_play_finds_a_planted_fault(monkeypatch, plant, make, said, situation):
    """Any change to the physics changes the play, so it goes on from seed to seed until it finds it."""
    plant(monkeypatch)
    arena, report = make(), Report()
    for seed in range(40):
        bout(arena, 2500, seed, report)
        if report.situations[situation] and any(re.search(said, line) for line in report.violations):
            return
    pytest.fail(str(report))


@pytest.mark.parametrize("planted", [False, True])
def test_a_prop_that_is_freed_in_one_jump_counts_as_teleported(monkeypatch, planted):
    if planted:
        stuck_props_jump(monkeypatch)
    arena = arenas.hall()
    play = world.World(arena.level)
    prism = play.props.all[2]
    prism.position = vec3(6.75, 5.4, 0.6)  # Between the slope and the wall, which are 0.5 m apart.
    prism.enter()
    referee, faults = Referee(arena, play), []
    for _ in range(200):
        play.step(Command())
        faults.append(referee.fault() or "")
    assert any("teleported" in fault for fault in faults) == planted
    assert any(faults) == planted


@pytest.mark.parametrize("name", ["03_gap", "13_veil", "17_heavy", "sandbox"])
def test_random_play_in_a_shipped_level_keeps_the_rules(name):
    report = Report()
    bout(arenas.shipped(find_level(name)), 2500, 1, report)
    assert (report.ticks, report.violations) == (2500, [])


def test_play_in_a_chamber_starts_some_way_into_its_solution():
    arena = arenas.shipped(find_level("03_gap"))
    assert any(bout(arena, 1500, seed, Report()).gun.gives == "both" for seed in range(6))


def test_a_wall_of_a_shipped_chamber_is_known_to_the_referee():
    arena = arenas.shipped(find_level("04_ledge"))
    play = world.World(arena.level)
    referee = Referee(arena, play)
    play.player.position = play.player.feet - vec3(0, 0, 0.05)
    assert "went through a wall" in referee.fault()


def test_a_round_of_the_soak_plays_every_arena_and_every_shipped_level(monkeypatch):
    played = []
    monkeypatch.setattr(soak, "bout", lambda arena, *_: played.append(arena.name))
    monkeypatch.setattr(soak, "shipped", lambda path: arenas.Arena(path.stem))
    names = [make.__name__ for make in arenas.ARENAS] + [path.stem for path in campaign() + extras()]
    soak.soak(len(names) * soak.SHIPPED_TICKS + len(arenas.ARENAS) * (soak.BOUT_TICKS - soak.SHIPPED_TICKS))
    assert sorted(played) == sorted(names)


@pytest.mark.parametrize(
    ("eye", "hit", "centre", "past"),
    [
        ((2, 0, 2), (0.3, 0, 0), (1, 0, 0), False),
        ((2, 0, 2), (0.3, 0, 0), (0.3, 0, 0), True),
        ((2, 0, 2), (0.3, 0, 0), (-1, 0, 0), True),
        ((2, 0, 2), (-1, 0, 0), (-1, 0, 0), True),
        ((2, 0, 2), (0.7, 2, 0), (-1, 3.9, 0), False),
    ],
    ids=["before", "across", "nudged past", "shot through", "round its end"],
)
def test_the_field_rule_tells_where_a_portal_may_be(eye, hit, centre, past):
    play = Play(room((3, 0, 0)).element("@field", yaw=90, scale=(3, 1, 1))).do("wait 0.1")
    rule = FieldRule(play.world)
    play.open("a", centre, (0, 0, 1), (0, 1, 0))
    play.world.events.append(Event(Happened.SHOT, vec3(eye), "a", legs=((vec3(eye), vec3(hit)),)))
    assert (rule.fault() is not None) == past
