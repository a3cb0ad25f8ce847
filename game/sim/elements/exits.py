"""The two ways to finish a chamber: the trophy, and the arch that leads to the next."""

from pyglm.glm import vec3

from game.geometry.pose import Box
from game.sim.elements.element import Element, touches

OPEN_SECONDS = 0.4
VEIL_HALF = vec3(0.75, 0.05, 1.4)  # A little inside the arch, so that brushing past a jamb is not entering.
VEIL_REACH = 0.1


class Trophy(Element):
    audible = False

    def step(self) -> None:
        if not self.active and touches(self.stage.player, self.spec.box):
            self.turn(True)
            self.stage.complete("exit")


class ExitGate(Element):
    saved = ("entered",)

    def setup(self) -> None:
        pose = self.spec.pose
        self.entered = False
        self.veil = Box(pose.point(vec3(0, 0, VEIL_HALF.z)), pose.rotation, VEIL_HALF)

    def step(self) -> None:
        self.turn(self.powered())
        self.glide(float(self.active), OPEN_SECONDS)
        if self.active and not self.entered and touches(self.stage.player, self.veil, VEIL_REACH):
            self.entered = True
            self.stage.complete("exitgate")
