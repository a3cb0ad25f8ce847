from game.elements.lens.rules import LensEvent
from game.sim.events import Event, EventKind
from game.sound.cues import cue_for
from tests.support.play import Play, room


def test_sizes_can_be_chosen_once_it_is_taken_and_for_good():
    level = room().element("@lens got", (0, 3, 0)).element("@door got", (4, 4, 0))
    play = Play(level.element("@field", (0, -2, 0))).do("size 2; walk 0 1.8")
    assert play.world.moment().hands.size is None
    moment = play.do("walk 0 2").world.moment()
    assert (moment.hands.size, moment.states["door:got.1"].active) == (1, True)
    play.do("size 2; walk 0 -3").world.kill_player("fall")
    assert (play.world.moment().hands.size, play.count(LensEvent.LENS_TAKEN)) == (2, 1)


def test_it_names_the_keys_for_a_while_unless_the_author_would_rather():
    play = Play(room().element("@lens", (0, 0.5, 0))).do("wait 6.9")
    assert "{larger}" in play.world.moment().prompt and not play.do("wait 0.2").world.moment().prompt
    assert not Play(room().element("@lens", (0, 0.5, 0), explain=False)).do("wait 0.1").world.moment().prompt


def problems(**settings):
    level = room().element("@lens", (0, 3, 0)).element("@chamber", **settings).level()
    return [finding.problem for finding in level.findings if finding.object == "@lens"]


def test_check_warns_of_a_lens_that_can_do_nothing():
    assert problems() == []
    assert problems(sized_portals=True) == ["The player can already choose sizes without it."]
    assert problems(gun="none") == ["The player never has a gun to put it on."]


def test_a_larger_portal_sounds_lower():
    origin = Play(room()).player.position
    rates = [cue_for(Event(EventKind.PORTAL_OPENED, origin, "a", size)).rate for size in (0.5, 1, 2)]
    assert rates == [4 / 3, 1, 3 / 4]
