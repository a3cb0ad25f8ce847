"""The emitter, the receiver and the redirecting cube, and the beam between them."""

from panda3d.core import NodePath
from pyglm import glm

from game.geometry.pose import Pose, facing
from game.level.materials import Colour
from game.render.effects.beams import BeamEffect, ribbon
from game.render.effects.sparks import STRIKE, Sparks
from game.render.models import lamps
from game.render.models.element_model import WallModel
from game.render.models.prop_model import PropModel
from game.sim.element_state import State
from game.sim.moment import Beam, Body, Moment

COLOUR = (1.0, 0.015, 0.04)
HALF_WIDTH = 0.075


class LaserModel(WallModel[State]):
    hue = lamps.brighter(COLOUR, 3)


class ReceiverModel(WallModel[State]):
    moving_shadow = True


class PrismModel(PropModel):
    @staticmethod
    def lamp(body: Body, moment: Moment) -> Colour:
        starts = (beam.pose.position for beam in moment.beams if beam.type == "laser")
        lit = any(glm.distance(start, body.pose.position) < 0.25 * body.pose.scale for start in starts)
        return lamps.signal(lit, hue=LaserModel.hue)


class LaserBeam(BeamEffect):
    def __init__(self, parent: NodePath) -> None:
        self._strip = ribbon(parent, "laser")
        self._strip.node.set_shader_input("colour", COLOUR)
        self._strike = Sparks(parent, steady=True)
        self._strike.set_style(STRIKE, COLOUR)

    def lay(self, beam: Beam) -> None:
        pose = beam.pose
        self._strip.lay(pose, HALF_WIDTH * pose.scale, beam.length)
        if beam.strikes:
            self._strike.lay(Pose(pose.position + pose.forward * beam.length, facing(-pose.forward)))
        else:
            self._strike.node.hide()

    def hide(self) -> None:
        self._strip.node.hide()
        self._strike.node.hide()


MODELS = {"laser": LaserModel, "receiver": ReceiverModel}
PROP_MODELS = {"prism": PrismModel}
BEAMS = {"laser": LaserBeam}
