"""A restored run against the run that it was saved from."""

import copy
import json
from dataclasses import dataclass
from functools import cache
from inspect import getsource

import pytest

from game.errors import UserError
from game.level.registry import ELEMENT_TYPES
from game.sim import snapshot
from game.sim.command import Command
from game.sim.elements.runner import RULES, SHARED_RULES
from game.sim.script import commands, parse_script
from game.sim.world import World
from tests.support.play import Play, near, room
from tests.support.scenes import SCENES
from tests.support.scenes.core import stuck_prop
from tests.support.world_contents import contents, differences, flattened

EVERY, ONWARD = 13, 45  # Ticks between saves, and played on from each. Any event is saved at too.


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
    run = Run(world.level, 0 if scene is stuck_prop else ONWARD, [], [], {})
    for command in commands(parse_script(script.replace(";", "\n")), world):
        run.commands.append(command)
        run.outward.append(outward(world, world.step(command)))
        if world.ticks % EVERY == 0 or world.events or scene is stuck_prop:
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
            return False  # A refused save does not show that the comparison works.

    unnoticed = [
        name
        for name, (first, *rest) in occurrences().items()
        if not any(
            noticed(run, tick, index, first[3]) for run, tick, index, value in rest if value != first[3]
        )
    ]
    every = {**RULES, **{kind: rules for kind, (rules, _) in SHARED_RULES.items()}}
    never_on = {f"{kind}.active" for kind, rules in every.items() if "self.turn(" not in getsource(rules)}
    assert set(unnoticed) <= never_on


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
