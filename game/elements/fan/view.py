"""The rotor under its grille, and the streaks that show the wind."""

import numpy as np
from panda3d.core import NodePath

from game.elements.fan.rules import RADIUS, FanState
from game.render.effects import meshes
from game.render.effects.beams import BeamEffect, Strip
from game.render.effects.draw_state import Layer, Uniform, set_effect
from game.render.models.element_model import ElementModel
from game.render.shading.geoms import CORNERS
from game.sim.moment import Beam

STREAKS, PIECES = 72, 8


class FanModel(ElementModel[FanState]):
    def show(self, state: FanState) -> None:
        super().show(state)
        self.part("rotor").set_h(360 * state.turns)


class WindBeam(BeamEffect):
    def __init__(self, parent: NodePath) -> None:
        seeds = np.random.default_rng(3).random((STREAKS, 3))
        streaks = meshes.quads(
            [
                (turn, (number + late) / STREAKS, out, x, (piece + (y + 1) / 2) / PIECES, late, 0)
                for number, (turn, out, late) in enumerate(seeds)
                for piece in range(PIECES)
                for x, y in CORNERS
            ]
        )
        self._strip = Strip(parent, set_effect(streaks, "wind", Layer.AIR, vertex="wind"))
        self._strength = Uniform(streaks, "strength", 2)

    def lay(self, beam: Beam) -> None:
        self._strip.lay(beam.pose, RADIUS * beam.pose.scale, beam.length)
        self._strength.set(*beam.strength)

    def hide(self) -> None:
        self._strip.node.hide()


MODELS = {"fan": FanModel}
BEAMS = {"wind": WindBeam}
