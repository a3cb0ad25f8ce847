"""Trigger volumes, choosy buttons, signals that need all their senders, sounds and invisible walls."""

import pytest

from game.elements.sound.rules import SoundEvent
from game.level.checks import check_level
from game.sound.soundscape import Soundscape
from tests.support.rig import Rig, hall


@pytest.mark.parametrize(
    ("senses", "by_player", "by_cube", "by_ball"),
    [("player", 1, 0, 0), ("props", 0, 1, 1), ("any", 1, 1, 1), ("ball", 0, 0, 1)],
)
def test_a_trigger_senses_what_it_is_told_to(senses, by_player, by_cube, by_ball):
    level = hall().element("@cube", (4, 0, 0.3)).element("@ball", (8, 0, 0.25))
    for index in range(3):
        level.element(f"@trigger t{index}", (4 * index, 0, 0), senses=senses)
    rig = Rig(level).do("wait 0.1")
    assert [rig.on(f"@trigger t{index}") for index in range(3)] == [by_player, by_cube, by_ball]


@pytest.mark.parametrize("once", [False, True])
def test_a_trigger_lets_go_unless_it_is_for_once(once):
    rig = Rig(hall().element("@trigger go", (0, 3, 0), once=once))
    assert [rig.do(f"walk 0 {y}").on("@trigger go") for y in (1.9, 2.1, 4.1)] == [False, True, once]


@pytest.mark.parametrize("height", [8.0, 8.05, 8.1, 8.15])
def test_nothing_falls_through_a_thin_trigger_unnoticed(height):
    level = hall().element("@ball", (3, 0, height), size=0.25)
    assert (
        Rig(level.element("@trigger go", (3, 0, 1), scale=(1, 1, 0.004), senses="any", once=True))
        .do("wait 1.2")
        .on("@trigger go")
    )


@pytest.mark.parametrize(("prop", "pressed"), [("ball", True), ("cube", False), ("prism", False)])
def test_a_button_can_accept_one_kind_of_prop(prop, pressed):
    rig = Rig(hall().element("@button go", (3, 0, 0), accepts="ball").element(f"@{prop}", (3, 0, 0.6))).do(
        "wait 1"
    )
    assert rig.on("@button go") == pressed
    assert rig.state("@button go").depth == (1.0 if pressed else 0.4), (
        "it gives a little under the wrong load"
    )


def test_the_player_does_not_help_the_accepted_prop_to_weigh_enough():
    level = (
        hall((0, 0, 0.8)).element("@button go", accepts="cube", weight=30.0).element("@cube", (0, 0, 0.42))
    )
    assert not Rig(level).do("wait 1").on("@button go")


@pytest.mark.parametrize(("needs_all", "with_one"), [(False, True), (True, False)])
def test_a_signal_can_need_all_its_senders(needs_all, with_one):
    level = (
        hall()
        .element("@button go", (3, 0, 0))
        .element("@cube", (3, 0, 0.45))
        .element("@button go", (0, 3, 0))
    )
    rig = Rig(level.element("@all go" if needs_all else "@all other").element("@door go", (-5, 5, 0)))
    assert rig.do("wait 1").on("@door go") == with_one
    assert rig.do("walk 0 3").save_and_load().do("wait 0.1").on("@door go")
    assert rig.do("walk 0 0; wait 0.3").on("@door go") == with_one


def test_check_warns_of_an_all_with_one_sender(tmp_path):
    level = hall().element("@exit", (5, 5, 0)).element("@button go", (3, 0, 0)).element("@door go", (0, 5, 0))
    (finding,) = check_level(level.element("@all go").save(tmp_path / "one.glb"))
    assert (finding.object, finding.severity) == ("@all go", "warning")


def test_an_invisible_wall_stops_bodies_and_lets_shots_and_lasers_through():
    level = hall().element("@wall", (0, 3, 0), scale=(10, 1, 3)).element("@cube", (0, 1.5, 0.3))
    level.element("@laser", (4, -10, 1)).element("@receiver lit", (4, 10, 1), yaw=180)
    rig = Rig(level).do("look 0 10 2; fire a; look 0 1.5 0.3; use; look 0 10 2; wait 0.3; fire a; wait 1.5")
    assert rig.portals == {"a"} and rig.on("@receiver lit") and rig.props[0].position.y < 2.7
    assert rig.do("walk -3 0; look -3 9 1.65; hold forward 2").feet.y == pytest.approx(2.9 - 0.35, abs=0.02)


def test_an_invisible_wall_bears_a_spawn_and_obeys_its_signal():
    level = hall((0, 0, 3)).element("@wall gone", scale=(1, 10, 1), invert=True)
    rig = Rig(level.element("@trigger gone", (0, 1.5, 3), once=True))
    assert rig.do("wait 0.5").feet.z == pytest.approx(3, abs=0.01)
    assert rig.do("walk 0 0.7; wait 1").feet.z == pytest.approx(0, abs=0.01)


def test_a_placed_sound_loops_while_on_and_is_captioned_once_on_coming_near():
    level = hall((0, -9, 0)).element("@sound go", (0, 6, 1), sound="clock", reach=2.0, invert=True)
    rig = Rig(level.element("@trigger go", (0, 8, 0))).do("walk 0 0")
    soundscape = Soundscape(rig.world.level)
    (hum,) = soundscape.hums(rig.world.moment()).values()
    assert (hum.sound, hum.reach, tuple(hum.position)) == ("hum_clock", 2.0, (0, 6, 1))
    assert rig.count(SoundEvent.NOTICED) == 0
    rig.do("walk 0 1.5; walk 0 0.5; walk 0 3")
    assert [cue.caption for cue in soundscape.cues(rig.world.moment(), rig.events) if cue.caption] == [
        "A clock ticks"
    ]
    assert not soundscape.hums(rig.do("walk 0 8").world.moment())


def test_a_wired_bell_rings_each_time_its_signal_comes_on_however_far_away():
    level = hall().element("@sound go", (9, 9, 9), sound="bell", reach=1.0).element("@trigger go", (0, 3, 0))
    assert Rig(level).do("walk 0 3; wait 1; walk 0 0; walk 0 3").count(SoundEvent.NOTICED) == 2
