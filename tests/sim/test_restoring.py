"""A restored run against the run that it was saved from."""

import copy
import json
from dataclasses import dataclass
from functools import cache

import pytest

from game.errors import UserError
from game.level.registry import ELEMENT_TYPES
from game.sim import snapshot
from game.sim.command import Command
from game.sim.elements.runner import RULES
from game.sim.script import commands, parse_script
from game.sim.world import World
from tests.support.play import Play, near, room
from tests.support.world_contents import contents, differences, flattened

EVERY, ONWARD = 13, 45  # Ticks between saves, and played on from each. Any event is saved at too.


def machines():
    level = room(half=10, height=8).element("@chamber", gun="none", practice_ball=True)
    level.element("@gun", (0, 1.4, 0), gives="a").element("@checkpoint", (1.5, 0, 0))
    level.element("@switch go", (2.5, 1, 0), timer=3.0).element("@trail go", (3, 0, 0))
    level.element("@delay late", inputs="go", seconds=0.4).element("@latch held", inputs="late")
    level.element("@and both", inputs="go late").element("@or any", inputs="go").element(
        "@not idle", inputs="go"
    )
    level.element("@door late", (6, 6, 0)).element("@portal late", (-9.9, 0, 1.3), yaw=-90)
    level.element("@dispenser late", (-4, -4, 2)).element("@button down", (-4, -4, 0))
    level.element("@dispenser", (-7, -7, 3), prop="ball")
    level.element("@field late", (-7, -7, 0)).element("@pad late", (-8, 8, 0))
    level.element("@laser late", (-10, 4, 1), yaw=-90).element("@receiver lit", (10, 4, 1), yaw=90)
    level.element("@bridge lit", (-6, 10, 3), yaw=180).element("@prompt", (1.5, 0, 0), text="Hello")
    level.element("@platform", (7, -7, 1), rise=1.0, speed=4.0, pause=0.3).element("@liquid", (4.5, -2, 0.5))
    level.element("@gate g", (0, 8, 1.25), signal="late").element("@gate g", (3, 8, 1.25))
    level.element("@exitgate held", (1.5, -3, 0)).element("@exit", (1.5, -4.5, 0))
    script = "walk 0 0.6; fire a; walk 1.5 0; look 2.5 1 1; use; turn 90; recall; wait 0.3; use; wait 1"
    return level, f"{script}; look 4.5 -2 1.65; hold forward 0.9; goto 1.5 -4.2; wait 2"


def fling():
    script = "look 6 3 8; fire b; look 0 0.1 0; fire a; turn 40; until crossed; until grounded"
    return room((0, 0, 9), height=14), f"{script}; jump; wait 0.55; jump; wait 0.6"


def carrying():
    level = room().element("@cube", (0, 1.5, 0.3), yaw=100).box((-6, -6, 0), (-5, 6, 6), "metal")
    level.element("@ball", (4, -4, 0.25)).element("@ball", (3, -4, 0.25)).element("@prism", (2, -4, 0.3))
    shots = "look 0 6 1.25; fire a; look 6 0 1.25; fire b; look 0 1.5 0.3; use"
    jam = "look -9 0 1.65; hold forward 2.6"
    return level, f"{shots}; look 0 9 1.65; walk 0 5.4; goto 0 7; {jam}; turn 180; wait 0.7; use; wait 3"


def shrinking():
    level = room().element("@gate g", (0, 2, 2.5), yaw=180, scale=(2, 1, 2)).element("@gate g", (4, 0, 1.25))
    return level.box((3, 1, 0), (5, 4, 0.15)), "goto 0 3; hold forward 1"


def pad():
    level = room(height=9).element("@pad", (0, 1.5, 0), distance=3.0).element("@ball", (4, 4, 5))
    return level, "hold forward 2"


def wedged():
    level = room((0, 0, 2)).quad((0, -2, 0), (1, -2, 4), (1, 2, 4), (0, 2, 0))
    return level.quad((0, 2, 0), (-1, 2, 4), (-1, -2, 4), (0, -2, 0)), "wait 1"


def lodged():
    """A squeezed cube shudders, and never twice alike. So its saves are not played on."""
    level = room().element("@cube", (3, 0, 0.3)).element("@bridge", (3, -6, 0.36))
    return level, "wait 1"


def lift():
    level = room((0, -0.6, 1), half=12).element(
        "@platform", (0, 0, 1), rise=3.0, distance=8.0, pause=0.0, speed=4.0
    )
    return level.element("@cube", (0, 0.5, 1.3)), "wait 3"


SCENES = (machines, fling, carrying, shrinking, pad, wedged, lodged, lift)


@dataclass
class Run:
    level: object
    onward: int
    commands: list
    outward: list  # After each tick.
    saves: dict  # By tick: the snapshot, and all that the world held.


def outward(world, events):
    """Bullet's cached contacts are not saved, so a prop's knocks and its speed may differ a little."""
    state, moment = world.state(), world.moment()
    for prop in state["props"]:
        del prop["velocity"]
    heard = [(event.kind, event.subject) for event in events if event.kind != "impact"]
    return flattened((state, moment.eye, moment.hands, moment.beams, moment.prompt, heard))


@cache
def run_of(scene):
    builder, script = scene()
    world = World(builder.level())
    run = Run(world.level, 0 if scene is lodged else ONWARD, [], [], {})
    for command in commands(parse_script(script.replace(";", "\n")), world):
        run.commands.append(command)
        run.outward.append(outward(world, world.step(command)))
        if world.ticks % EVERY == 0 or world.events or scene is lodged:
            run.saves[world.ticks] = json.loads(json.dumps(snapshot.take(world))), contents(world)
    return run


def faults(run, tick, data):
    world = snapshot.restore(run.level, data)
    found = differences(run.saves[tick][1], contents(world))
    for index in range(tick, min(tick + run.onward, len(run.commands))):
        found = found or differences(
            run.outward[index], outward(world, world.step(run.commands[index])), 0.03
        )
    return found


@pytest.mark.parametrize("scene", SCENES)
def test_a_restored_run_holds_all_that_the_original_did_and_goes_on_as_it_did(scene):
    run = run_of(scene)
    assert {tick: found for tick, (data, _) in run.saves.items() if (found := faults(run, tick, data))} == {}


def test_the_scenes_have_every_element_that_has_rules():
    assert {spec.type for scene in SCENES for spec in run_of(scene).level.elements} >= set(RULES)


def fields(data):
    """Each saved field: a name that is the same in any level, the dict that holds it, and its key."""
    for section in ("world", "player", "view", "gun", "hold"):
        yield from ((f"{section}.{key}", data[section], key) for key in data[section] or ())
    for section, records in (("portal", data["portals"].values()), ("prop", data["props"])):
        yield from ((f"{section}.{key}", record, key) for record in records for key in record)
    for element, state in data["elements"].items():
        kind = element.split(":")[0].split(".")[0]
        yield from ((f"{kind}.{key}", state, key) for key in state)


@cache
def occurrences():
    found = {}
    for run in map(run_of, SCENES):
        for tick, (data, _) in run.saves.items():
            for index, (name, record, key) in enumerate(fields(data)):
                found.setdefault(name, []).append((run, tick, index, record[key]))
    return found


def altered(run, tick, index, value):
    data = copy.deepcopy(run.saves[tick][0])
    _, record, key = list(fields(data))[index]
    record[key] = value
    return data


def test_dropping_any_field_fails_the_comparison():
    """A field that is not saved comes back the same every time. Here that is its first value."""

    def noticed(run, tick, index, constant):
        try:
            return faults(run, tick, altered(run, tick, index, constant))
        except UserError:
            return False  # Refusing a save is not the comparison at work.

    unnoticed = [
        name
        for name, (first, *rest) in occurrences().items()
        if not any(
            noticed(run, tick, index, first[3]) for run, tick, index, value in rest if value != first[3]
        )
    ]
    assert " ".join(unnoticed) == "liquid.active"  # Liquid is never on or off.


@pytest.mark.parametrize("wrong", [None, "x", -1, 7, 1e8, 1e300, float("nan"), [], [-1], ["x"], {}, True])
def test_a_wrong_value_in_any_field_is_refused_by_name_or_plays_on(wrong):
    for name, found in occurrences().items():
        run, tick, index, _ = found[len(found) // 2]
        try:
            world = snapshot.restore(run.level, altered(run, tick, index, wrong))
        except UserError as error:
            kind, _, key = name.partition(".")
            assert kind not in ELEMENT_TYPES or key in str(error), name
            continue
        for _ in range(3):
            world.step(Command(forward=1))
        json.dumps([world.state(), snapshot.take(world)], allow_nan=False)
        assert world.moment(0.5).time >= 0


@pytest.mark.parametrize(("rise", "seconds"), [(-3, 1.1), (-3, 1.5), (3, 1.0), (3, 3.65)])
def test_a_cube_rides_on_after_a_restore_on_a_slanting_lift(rise, seconds):
    level = room((8, 8, 0), half=12, height=14).element("@cube", (0, 0.3, 4.3))
    play = Play(level.element("@platform", (0, 0, 4), rise=rise, distance=8, pause=0.3, speed=8))
    twin = Play(play.do(f"wait {seconds}").world.level)
    twin.world = snapshot.restore(play.world.level, snapshot.take(play.world))
    assert near(twin.do("wait 2").props[0].position, play.do("wait 2").props[0].position, 0.01)
