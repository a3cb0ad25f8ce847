"""A world driven by lines of script, and the plain rooms that most tests of the simulation start from."""

import math

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import UP, Pose, facing
from game.level.level_builder import LevelBuilder
from game.sim.script import commands, parse_script
from game.sim.world import World


def room(spawn=(0, 0, 0), height=6, half=6, tiles=1, yaw=0):
    return (
        LevelBuilder()
        .room((-half, -half, 0), (half, half, height), tiles=tiles)
        .element("@spawn", spawn, yaw=yaw)
    )


def ramp(builder, degrees, start=1.0, run=4.0):
    """A single plane that rises along +Y."""
    top = run * math.tan(math.radians(degrees))
    return builder.quad((-2, start, 0), (2, start, 0), (2, start + run, top), (-2, start + run, top))


def near(vector, expected, within=0.01):
    return glm.distance(vec3(*vector), vec3(*expected)) <= within


class Play:
    def __init__(self, builder):
        self.world = World(builder.level() if isinstance(builder, LevelBuilder) else builder)
        self.events = []

    @property
    def player(self):
        return self.world.player

    @property
    def props(self):
        return self.world.props.present

    def ticks(self, lines):
        """Yields after each tick. Lines are separated by semicolons."""
        for command in commands(parse_script(lines.replace(";", "\n")), self.world):
            self.events += self.world.step(command)
            yield self.world

    def do(self, lines):
        for _ in self.ticks(lines):
            pass
        return self

    def portal(self, colour):
        face = self.world.gun.face(colour)
        return face and face.opening

    def open(self, colour, centre, normal, up=UP):
        """Puts a portal exactly there, with no shot."""
        self.world.gun.open(colour, Opening(Pose(vec3(*centre), facing(vec3(*normal), vec3(*up)))), 0.0)
        return self

    def doorway(self):
        """A on the north wall of `room` and B on the east, both down to the floor."""
        return self.open("a", (0, 6, 1.25), (0, -1, 0)).open("b", (6, 0, 1.25), (-1, 0, 0))

    def count(self, kind):
        return sum(event.kind == kind for event in self.events)
