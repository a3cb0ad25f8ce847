"""What there is to hear in a level at each moment. It needs no audio device."""

from collections.abc import Iterable, Iterator

from pyglm import glm
from pyglm.glm import vec3

from game.level.spec import LevelSpec
from game.sim.events import Event, Happened
from game.sim.moment import Fixture, Moment
from game.sound.cues import PROMPT, SWITCHING, Cue, cue_for

WIND_SPEEDS = (7.0, 35.0)  # Where the wind begins, and where it is at its full.

# The loop, its gain and its reach, for elements that hum while they are active.
_HUMS = {
    "field": ("hum_field", 0.12, 1.0),
    "exitgate": ("hum_exit", 0.14, 1.6),
    "gate": ("hum_gate", 0.07, 1.0),
    "pad": ("hum_pad", 0.08, 0.8),
}
# Likewise, for those that always do.
_STEADY_HUMS = {"liquid": ("hum_liquid", 0.22, 1.6), "exit": ("hum_exit", 0.14, 1.6)}
_SETTLING = 0.25  # Seconds at the start in which machines take up their first state, unheard.


class Soundscape:
    def __init__(self, level: LevelSpec) -> None:
        gates = level.of_type("gate")
        self._invisible = [gate.box for gate in gates if not gate.flag("framed")]
        humming = level.of_type(*_HUMS, *_STEADY_HUMS)
        self._humming = [e for e in humming if e.type != "gate" or e.flag("framed")]
        self._motors = level.of_type("door", "platform")
        self._prompt = ""

    def cues(self, moment: Moment, events: Iterable[Event]) -> list[Cue]:
        """The sounds that start now."""
        if moment.time < _SETTLING:
            events = [event for event in events if event.kind not in SWITCHING]
        cues = [cue_for(event) for event in events if not self._is_secret(event)]
        if moment.prompt and moment.prompt != self._prompt:
            cues.append(PROMPT)
        self._prompt = moment.prompt
        return [cue for cue in cues if cue]

    def hums(self, moment: Moment) -> dict[str, Cue]:
        """The loops that are running, each under a key that stays the same from moment to moment."""
        return dict((*_player(moment), *_portals(moment), *_beams(moment), *self._machines(moment)))

    def _is_secret(self, event: Event) -> bool:
        """An invisible gate must not give itself away."""
        at_gate = event.kind == Happened.CROSS or event.subject == "gate"
        return at_gate and any(box.contains(event.position, 0.5) for box in self._invisible)

    def _machines(self, moment: Moment) -> Iterator[tuple[str, Cue]]:
        ear = moment.eye.position
        for element in self._humming:
            fixture = moment.fixtures.get(element.key)
            if element.type in _STEADY_HUMS or fixture is None or fixture.active:
                sound, gain, reach = _HUMS.get(element.type) or _STEADY_HUMS[element.type]
                yield element.key, Cue(sound, gain, reach=reach, position=element.box.nearest(ear))
        for element in self._motors:
            fixture = moment.fixtures.get(element.key, Fixture())
            if fixture.active if element.type == "platform" else 0 < fixture.travel < 1:
                position = element.box.centre + fixture.shift
                yield element.key, Cue("hum_motor", 0.18, reach=2.5, position=position)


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
            yield f"portal {portal.style}", Cue(f"hum_{portal.style}", gain, reach=1.2, position=mouth)


def _beams(moment: Moment) -> Iterator[tuple[str, Cue]]:
    """One hum for all lasers and one for all bridges, from the nearest point of any."""
    ear = moment.eye.position
    points: dict[str, list[vec3]] = {}
    for beam in moment.beams:
        start, forward = beam.pose.position, beam.pose.forward
        along = glm.clamp(glm.dot(ear - start, forward), 0, beam.length)
        points.setdefault(beam.type, []).append(start + forward * along)
    for kind, candidates in points.items():
        nearest = min(candidates, key=lambda point: glm.distance(point, ear))
        yield f"beam {kind}", Cue(f"hum_{kind}", 0.09, reach=1.0, position=nearest)
