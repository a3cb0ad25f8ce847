"""The base class for an element's looping sounds. One-shot sounds are in its CUES."""

from typing import Any, Generic, TypeVar

from pyglm.glm import vec3

from game.level.registry import Table
from game.level.spec import ElementSpec
from game.sim.element_state import State
from game.sim.events import Event
from game.sound.cues import Cue

S = TypeVar("S", bound=State)

MOTOR = Cue("hum_motor", 0.18, reach=2.5)


class ElementAudio(Generic[S]):
    """A hum from the nearest point of the element's box, while it is active."""

    hum: Cue

    def __init__(self, spec: ElementSpec) -> None:
        self.spec = spec

    def is_humming(self, state: S) -> bool:
        return state.active

    def source(self, state: S, ear: vec3) -> vec3:
        return self.spec.box.nearest(ear)

    def silences(self, event: Event) -> bool:
        """Whether this element mutes an event's sound."""
        return False


AUDIO: Table[str, type[ElementAudio[Any]]] = Table("audio", "AUDIO")
BEAM_HUMS: Table[str, Cue] = Table("audio", "BEAM_HUMS")  # By the beam's type.
