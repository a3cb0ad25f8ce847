"""The emitter with its circling moons, and a sleeve of chevrons that point the way that the beam carries."""

import math
from typing import ClassVar

from panda3d.core import NodePath

from game.elements.tractor.rules import RADIUS, SPEED, TractorState
from game.level.materials import Colour
from game.render.effects import meshes
from game.render.effects.beams import BeamEffect, Strip
from game.render.effects.draw_state import Layer, set_effect
from game.render.models import lamps
from game.render.models.element_model import WallModel
from game.render.shading.geoms import CORNERS
from game.sim.moment import Beam

PUSHING, PULLING = (0.14, 0.8, 0.08), (0.9, 0.06, 0.42)  # An aurora's green and rose.
SIDES = 24


class TractorModel(WallModel[TractorState]):
    def show(self, state: TractorState) -> None:
        hue = lamps.brighter(PULLING if state.pulling else PUSHING, 1.8)
        self.shading.glow(self.root, lamps.signal(state.active, hue=hue))
        self.part("moons").set_r(360 * state.turns)


class PushingBeam(BeamEffect):
    colour: ClassVar[Colour] = PUSHING
    speed: ClassVar[float] = SPEED

    def __init__(self, parent: NodePath) -> None:
        corners = [((side + (x + 1) / 2) / SIDES, (y + 1) / 2) for side in range(SIDES) for x, y in CORNERS]
        sleeve = meshes.quads(
            [(math.sin(math.tau * turn), y, math.cos(math.tau * turn), turn, 0, 0, 0) for turn, y in corners]
        )
        set_effect(sleeve, "tractor", Layer.AIR, vertex="tractor")
        sleeve.set_shader_inputs(colour=self.colour, speed=self.speed)
        self._strip = Strip(parent, sleeve)

    def lay(self, beam: Beam) -> None:
        self._strip.lay(beam.pose, RADIUS * beam.pose.scale, beam.length)

    def hide(self) -> None:
        self._strip.node.hide()


class PullingBeam(PushingBeam):
    colour, speed = PULLING, -SPEED


MODELS = {"tractor": TractorModel}
BEAMS = {"tractor_push": PushingBeam, "tractor_pull": PullingBeam}
