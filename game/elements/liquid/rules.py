"""Hazard liquid: it sends the player back, and dissolves props."""

from pyglm.glm import vec3

from game.sim.elements.element import Element
from game.sim.elements.stage import Mover

WADING_DEPTH = 0.2  # Of a body's half height: toes over the edge of a pool are safe.


class Liquid(Element):
    def step(self) -> None:
        if self._covers(self.stage.player):
            self.stage.kill_player("liquid")
        for prop in [prop for prop in self.stage.props if self._covers(prop)]:
            self.stage.dissolve(prop)

    def _covers(self, body: Mover) -> bool:
        centre, box = body.position, self.spec.box
        return box.contains(centre) or box.contains(
            centre - vec3(0, 0, body.half_height * (1 - WADING_DEPTH))
        )


RULES = {"liquid": Liquid}
