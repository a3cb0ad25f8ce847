"""Rooms with a moving panel, and a signal that a test switches by hand."""

from game.sim.command import Command
from tests.support.play import Play, room


class Panels(Play):
    def __init__(self, builder):
        super().__init__(builder.element("@latch go", inputs="never"))

    def switch(self, on=True):
        self.world.elements._elements["latch:go.1"].turn(on)
        return self

    def progress(self, number=1):
        return self.world.moment().states[f"panel:go.{number}"].progress

    def shoot(self, colour, *point):
        return self.do(f"look {point[0]} {point[1]} {point[2]}; fire {colour}")

    def until(self, done, seconds=8):
        for _ in range(int(seconds * 120)):
            self.events += self.world.step(Command())
            if done():
                return self
        raise AssertionError("It never happened.")


def advancing(spawn=(0, 0, 0), **properties):
    """It stands at y = 4, and comes south. The east wall is free for the other portal."""
    properties = {"motion": "slide", "distance": 8.0} | properties
    return room(spawn).element("@panel go", (0, 4, 1.5), yaw=180, **properties)


def descending(spawn=(-3, 0, 0), **properties):
    """It faces down from 4 m up, and comes down to the floor."""
    properties = {"motion": "slide", "distance": 3.98} | properties
    return room(spawn).element("@panel go", (0, 0, 4), pitch=-90, **properties)
