"""A checkpoint's lamp, and its sparks when the player reaches it."""

from game.render import palette
from game.render.effects.sparks import Burst
from game.render.models.element_model import ElementModel
from game.sim.element_state import State
from game.sim.events import EventKind


class CheckpointModel(ElementModel[State]):
    moving_shadow = True


MODELS = {"checkpoint": CheckpointModel}
BURSTS = {EventKind.CHECKPOINT: (Burst(1.3, fly=0.3, fall=-1.0, source=0.6, spark=0.014), palette.MINT)}
