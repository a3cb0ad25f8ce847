import pytest
from pyglm.glm import vec3

from game.level.level_builder import LevelBuilder
from game.level.materials import Surface
from game.level.registry import ELEMENT_TYPES, PROP_TYPES
from game.level.skies import SKIES
from game.sim.events import Event, EventKind
from game.sim.moment import Beam, Hands
from game.sound.cues import CUES, SWITCHING, cue_for
from game.sound.device import takes
from game.sound.element_audio import AUDIO, BEAM_HUMS
from game.sound.soundscape import Soundscape
from tests.support.moments import moment, pair, pose, state_of

SURFACES = [surface.name.lower() for surface in Surface]
SUBJECTS = {
    EventKind.STEP: SURFACES,
    EventKind.LAND: SURFACES,
    EventKind.DIE: ["fall", "liquid"],
    EventKind.SHOT: ["a", "b"],
    EventKind.PORTAL_OPENED: ["a", "b"],
    EventKind.IMPACT: PROP_TYPES,
    **dict.fromkeys(SWITCHING, tuple(ELEMENT_TYPES)),
}


@pytest.fixture(scope="module")
def level():
    builder = LevelBuilder()
    builder.room((-20, -20, 0), (20, 20, 6))
    builder.element("@spawn", (0, 0, 0))
    for i, name in enumerate(sorted({*AUDIO} - {"gate"})):
        builder.element(f"@{name}", (i % 8 * 4 - 14, 8 + i // 8 * 4, 0))
    for sound in ELEMENT_TYPES["sound"].properties[0].choices:
        builder.element("@sound", (0, 3, 1), sound=sound)
    for y in (-5, -10):
        builder.element("@gate seen", (5, y, 1.25))
        builder.element("@gate hidden", (-5, y, 1.25), framed=False)
    return builder.level()


def test_every_event_and_sky_has_its_file():
    cues = [
        cue_for(Event(kind, vec3(), subject)) for kind in EventKind for subject in SUBJECTS.get(kind, [""])
    ]
    cues += [cue for cue in CUES.values() if cue and "*" not in cue.sound]
    wanted = {cue.sound for cue in cues if cue} | {f"music_{piece}" for piece in (*SKIES, "title")}
    assert wanted <= takes().keys()


def test_every_loop_is_heard_when_everything_runs(level):
    busy = moment(
        speed=20,
        hands=Hands(carrying=True),
        portals=pair(pose((0, 3, 1)), pose((3, 3, 1))),
        states={element.key: state_of(element, True, 0.5) for element in level.elements},
        beams=tuple(Beam(kind, pose((0, 0, 1)), 5) for kind in BEAM_HUMS),
    )
    sounds = [cue.sound for cue in Soundscape(level).hums(busy).values()]
    assert set(sounds) == {name for name, files in takes().items() if files[0].get_extension() == "wav"}
    assert sounds.count("hum_gate") == 2  # The framed pair alone.


def test_what_is_off_does_not_hum(level):
    still = moment(states={element.key: state_of(element, False) for element in level.elements})
    assert {cue.sound for cue in Soundscape(level).hums(still).values()} == {"hum_liquid", "hum_exit"}


def test_wind_rises_with_speed(level):
    walking, flung, falling = (Soundscape(level).hums(moment(speed=s)).get("wind") for s in (4, 15, 35))
    assert walking is None
    assert 0 < flung.gain < falling.gain and flung.rate < falling.rate


def test_crossing_an_invisible_gate_is_silent(level):
    seen, hidden = ([Event(EventKind.CROSS, vec3(x, -4.97, 0.9), "player")] for x in (5, -5))
    assert [cue.sound for cue in Soundscape(level).cues(moment(), seen)] == ["cross"]
    assert Soundscape(level).cues(moment(), hidden) == []


def test_elements_switch_to_their_first_state_silently(level):
    events = [Event(EventKind.TURNED_ON, vec3(), "laser")]
    assert [len(Soundscape(level).cues(moment(time=time), events)) for time in (0.01, 2)] == [0, 1]


def test_a_prompt_chimes_once(level):
    soundscape = Soundscape(level)
    assert [len(soundscape.cues(moment(prompt="Jump"), ())) for _ in range(2)] == [1, 0]
