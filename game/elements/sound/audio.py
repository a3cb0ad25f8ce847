"""The sounds that a level can place. They are the game's own, since a level file is only data."""

from dataclasses import replace

from pyglm.glm import vec3

from game.elements.sound.rules import SoundEvent
from game.level.spec import ElementSpec
from game.messages import N_
from game.sim.element_state import State
from game.sound.cues import Cue, Cues
from game.sound.element_audio import ElementAudio

_LOOPS = {
    "wind": Cue("wind", 0.22, N_("Wind blows"), rate=0.7),
    "drips": Cue("hum_drips", 0.25, N_("Water drips")),
    "clock": Cue("hum_clock", 0.22, N_("A clock ticks")),
    "chimes": Cue("hum_chimes", 0.14, N_("Chimes tinkle")),
    "machinery": Cue("hum_motor", 0.14, N_("Machinery turns"), rate=0.8),
}


class PlacedAudio(ElementAudio[State]):
    def __init__(self, spec: ElementSpec) -> None:
        super().__init__(spec)
        if loop := _LOOPS.get(spec.text("sound")):
            self.hum = replace(loop, reach=spec.number("reach"))

    def is_humming(self, state: State) -> bool:
        return state.active and self.spec.text("sound") in _LOOPS

    def source(self, state: State, ear: vec3) -> vec3:
        return self.spec.box.centre


CUES: Cues = {
    # A loop is already playing, so its event has a caption and no gain.
    **{(SoundEvent.NOTICED, name): replace(loop, gain=0.0, reach=30) for name, loop in _LOOPS.items()},
    (SoundEvent.NOTICED, "bell"): Cue("bell", 0.5, N_("A bell rings"), 12),
}
AUDIO = {"sound": PlacedAudio}
