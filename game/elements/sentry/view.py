"""A telescope that follows the player and draws out as it focuses, and the rays that show its view."""

import math
from typing import ClassVar

from panda3d.core import NodePath
from pyglm import glm

from game.elements.sentry.rules import SentryState
from game.geometry.pose import UP
from game.level.materials import Colour
from game.render.effects.beams import BeamEffect, ribbon
from game.render.effects.draw_state import Uniform
from game.render.models import lamps
from game.render.models.easing import smoothstep
from game.render.models.prop_model import PropModel
from game.sim.moment import Beam, Body, Moment

COLOUR = (0.9, 0.02, 0.26)
ASLEEP = (0.012, 0.012, 0.02)
DRAW = 0.16  # Metres that its front slides out.
DROOP = 0.42  # How far from level to straight down it hangs while it is off.


class SentryModel(PropModel):
    contact_shadow = (0.55, 0.6, 0.6)

    @staticmethod
    def lamp(body: Body, moment: Moment) -> Colour:
        state = _state_of(body, moment)
        if not state.awake:
            return ASLEEP
        return lamps.brighter(COLOUR, 2.2 * state.awake + 1.5 * bool(state.alert) + 9 * state.focus**2)

    @staticmethod
    def move_parts(model: NodePath, body: Body, moment: Moment) -> None:
        state = _state_of(body, moment)
        down = glm.conjugate(body.pose.rotation) * -UP
        x, y, z = glm.mix(state.aim, down, DROOP * (1 - smoothstep(state.awake)))
        heading, pitch = math.degrees(math.atan2(-x, y)), math.degrees(math.atan2(z, math.hypot(x, y)))
        tube, front = model.find("**/tube"), model.find("**/front")
        tube.set_hpr(heading, pitch, 0)
        front.set_pos_hpr(tube, (0, DRAW * state.focus, 0), (0, 0, 120 * state.focus))


def _state_of(body: Body, moment: Moment) -> SentryState:
    states = (state for state in moment.states.values() if isinstance(state, SentryState))
    return next((state for state in states if state.prop_id == body.id), SentryState())


class GazeBeam(BeamEffect):
    """A ray within its view: dashes that run toward the lens."""

    shader: ClassVar[str] = "gaze"
    half_width: ClassVar[float] = 0.07
    solid: ClassVar[float] = 0.0

    def __init__(self, parent: NodePath) -> None:
        self._strip = ribbon(parent, self.shader)
        self._strip.node.set_shader_inputs(colour=COLOUR, solid=self.solid)
        self._span = Uniform(self._strip.node, "span", 3)

    def lay(self, beam: Beam) -> None:
        self._strip.lay(beam.pose, self.half_width * beam.pose.scale, beam.length)
        self._span.set(*beam.strength, max(beam.length, 1e-3))

    def hide(self) -> None:
        self._strip.node.hide()


class GazeEdgeBeam(GazeBeam):
    solid = 1.0


class FocusBeam(GazeBeam):
    shader = "focus"
    half_width = 0.24


PROP_MODELS = {"sentry": SentryModel}
BEAMS = {"gaze": GazeBeam, "gaze_edge": GazeEdgeBeam, "focus": FocusBeam}
