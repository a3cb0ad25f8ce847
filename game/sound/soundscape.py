"""What there is to hear in a level at each moment. It needs no audio device."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from pyglm import glm
from pyglm.glm import vec3

from game.level.spec import LevelSpec
from game.sim.elements.runner import starting_state
from game.sim.events import Event
from game.sim.moment import Moment
from game.sound.cues import PROMPT, SWITCHING, Cue, cue_for, rate_at
from game.sound.element_audio import AUDIO, BEAM_HUMS

WIND_SPEEDS = (7.0, 35.0)  # Where the wind begins, and where it is at its full.

_SETTLING = 0.25  # Seconds at the start in which elements switch to their first state silently.


class Soundscape:
    def __init__(self, level: LevelSpec) -> None:
        self._elements = [AUDIO[spec.type](spec) for spec in level.of_type(*AUDIO)]
        self._prompt = ""

    def cues(self, moment: Moment, events: Iterable[Event]) -> list[Cue]:
        """The sounds that start now."""
        if moment.time < _SETTLING:
            events = [event for event in events if event.kind not in SWITCHING]
        cues = [cue_for(event) for event in events if not self._is_silenced(event)]
        if moment.prompt and moment.prompt != self._prompt:
            cues.append(PROMPT)
        self._prompt = moment.prompt
        return [cue for cue in cues if cue]

    def hums(self, moment: Moment) -> dict[str, Cue]:
        """The loops that are running, each under a key that stays the same from moment to moment."""
        return dict((*_player(moment), *_portals(moment), *_beams(moment), *self._element_hums(moment)))

    def _is_silenced(self, event: Event) -> bool:
        return any(element.silences(event) for element in self._elements)

    def _element_hums(self, moment: Moment) -> Iterator[tuple[str, Cue]]:
        for element in self._elements:
            spec = element.spec
            state = moment.states.get(spec.key) or starting_state(spec.type)
            if element.is_humming(state):
                yield spec.key, replace(element.hum, position=element.source(state, moment.eye.position))


def _player(moment: Moment) -> Iterator[tuple[str, Cue]]:
    calm, gale = WIND_SPEEDS
    rush = min((glm.length(moment.player.velocity) / moment.eye.scale - calm) / (gale - calm), 1.0)
    if rush > 0:
        yield "wind", Cue("wind", 0.65 * rush, rate=0.75 + 0.75 * rush)
    if moment.hands.carrying:
        yield "carry", Cue("hum_carry", 0.05)


def _portals(moment: Moment) -> Iterator[tuple[str, Cue]]:
    for portal in moment.portals:
        if portal.style != "gate":
            gain = 0.13 if portal.exit else 0.08
            mouth = portal.opening.at(0, 0, 0.1)
            size = portal.opening.pose.scale
            hum = Cue(f"hum_{portal.style}", gain, reach=1.2 * size, position=mouth, rate=rate_at(size))
            yield f"portal {portal.style}", hum


def _beams(moment: Moment) -> Iterator[tuple[str, Cue]]:
    """One hum for each kind of beam, from the nearest point of any."""
    ear = moment.eye.position
    points: dict[str, list[vec3]] = {}
    for beam in (beam for beam in moment.beams if beam.type in BEAM_HUMS):
        start, forward = beam.pose.position, beam.pose.forward
        along = glm.clamp(glm.dot(ear - start, forward), 0, beam.length)
        points.setdefault(beam.type, []).append(start + forward * along)
    for kind, candidates in points.items():
        nearest = min(candidates, key=lambda point: glm.distance(point, ear))
        yield f"beam {kind}", replace(BEAM_HUMS[kind], position=nearest)
