"""A level with elements in it, played by script."""

import json

from game.level.level_builder import LevelBuilder
from game.sim import snapshot
from game.sim.script import commands, parse_script
from game.sim.world import World


def hall(spawn=(0, 0, 0)):
    """Plaster, 20 m square and 10 m high, with the player looking along +Y."""
    return LevelBuilder().room((-10, -10, 0), (10, 10, 10)).element("@spawn", spawn)


class Rig:
    def __init__(self, builder):
        self.world = World(builder.level())
        self.events = []

    def do(self, script):
        """Lines are separated by semicolons."""
        for command in commands(parse_script(script.replace(";", "\n")), self.world):
            self.events += self.world.step(command)
        return self

    def save_and_load(self):
        self.world = snapshot.restore(self.world.level, json.loads(json.dumps(snapshot.take(self.world))))
        return self

    def state(self, name):
        (key,) = (element.key for element in self.world.level.elements if element.name == name)
        return self.world.moment().states[key]

    def on(self, name):
        return self.state(name).active

    def count(self, kind):
        return sum(event.kind == kind for event in self.events)

    @property
    def feet(self):
        return self.world.player.feet

    @property
    def props(self):
        return self.world.props.present

    @property
    def portals(self):
        return {name for name, portal in self.world.state()["portals"].items() if portal}

    @property
    def beams(self):
        return self.world.moment().beams
