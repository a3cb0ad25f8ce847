"""Hazard liquid: it sends the player back, and dissolves props."""

from pyglm.glm import vec3

from game.geometry.pose import Box
from game.sim.elements.element import Element
from game.sim.elements.element_context import MovingBody

WADING_DEPTH = 0.2  # Of a body's half height: toes over the edge of a pool are safe.


class Liquid(Element):
    sleeps = True

    def zone(self) -> Box:
        return self.spec.box

    def step(self) -> None:
        if self._covers(self.context.player):
            self.context.kill_player("liquid")
        for prop in [prop for prop in self.context.props if self._covers(prop)]:
            self.context.dissolve(prop)

    def _covers(self, body: MovingBody) -> bool:
        centre, box = body.position, self.spec.box
        return box.contains(centre) or box.contains(
            centre - vec3(0, 0, body.half_height * (1 - WADING_DEPTH))
        )


RULES = {"liquid": Liquid}
