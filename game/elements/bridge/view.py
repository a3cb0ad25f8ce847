"""The emitter, and the sheet of light."""

from panda3d.core import NodePath

from game.elements.bridge.rules import HALF_WIDTH
from game.render.effects import meshes
from game.render.effects.beams import BeamEffect, Strip
from game.render.effects.draw_state import Layer, set_effect
from game.render.models import lamps
from game.render.models.element_model import WallModel
from game.render.shading.geoms import CORNERS
from game.sim.element_state import State
from game.sim.moment import Beam

COLOUR = (0.05, 0.85, 0.72)


class BridgeModel(WallModel[State]):
    hue = lamps.brighter(COLOUR, 2)


class BridgeBeam(BeamEffect):
    def __init__(self, parent: NodePath) -> None:
        # Its rails have sides, so that it still shows from level with it.
        deck = [(0, 0, 0, x, (y + 1) / 2, 0, 0) for x, y in CORNERS]
        rails = [(0, 0, 0, x, (y + 1) / 2, max(z, 1e-3), 0) for x in (-1, 1) for y, z in CORNERS]
        node = set_effect(meshes.quads([*deck, *rails]), "bridge", Layer.AIR, vertex="bridge")
        node.set_shader_input("colour", COLOUR)
        self._strip = Strip(parent, node)

    def lay(self, beam: Beam) -> None:
        self._strip.lay(beam.pose, HALF_WIDTH * beam.pose.scale, beam.length)

    def hide(self) -> None:
        self._strip.node.hide()


MODELS = {"bridge": BridgeModel}
BEAMS = {"bridge": BridgeBeam}
