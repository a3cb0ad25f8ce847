import pytest

from game.level.level_builder import LevelBuilder
from tests.support.rig import Rig, hall


def with_laser(height=1.3):
    return hall().element("@laser", (-10, 5, height), yaw=-90)


@pytest.mark.parametrize(("screen", "lit"), [("glass", True), ("grate", True), ("metal", False)])
def test_a_laser_passes_only_what_light_would(screen, lit):
    builder = with_laser().box((0, 4, 0), (0.1, 6, 3), screen).element("@receiver r", (10, 5, 1.3), yaw=90)
    assert Rig(builder).do("wait 0.1").on("@receiver r") == lit


def test_a_laser_goes_through_portals_and_stops_when_they_move():
    rig = Rig(with_laser().element("@receiver r", (3, -10, 1.3)))
    rig.do("look 10 5 1.3; fire a; look 3 10 1.3; fire b; wait 0.1").save_and_load()
    assert [beam.strikes for beam in rig.beams] == [False, True]
    assert rig.do("wait 0.5").on("@receiver r")
    assert not rig.do("look -5 10 1.3; fire b; wait 0.5").on("@receiver r")


def test_a_laser_goes_through_a_gate():
    builder = with_laser().element("@gate g", (0, 5, 1.3), yaw=90).element("@receiver r", (6, -10, 2.6))
    rig = Rig(builder.element("@gate g", (6, 0, 2.6), yaw=180, scale=(2, 2, 2))).do("wait 0.1")
    assert rig.on("@receiver r")


def test_the_player_blocks_a_laser():
    rig = Rig(with_laser().element("@receiver r", (10, 5, 1.3), yaw=90))
    assert [rig.do(f"walk 0 {y}; wait 0.5").on("@receiver r") for y in (2, 5, 8)] == [True, False, True]


@pytest.mark.parametrize(("prop", "lit"), [("prism", True), ("cube", False)])
def test_only_the_redirecting_cube_turns_a_laser(prop, lit):
    builder = with_laser(0.4).element(f"@{prop}", (4, 5, 0.3), yaw=180).element("@receiver r", (4, -10, 0.45))
    assert Rig(builder).do("wait 0.5").on("@receiver r") == lit


def test_two_redirecting_cubes_that_face_each_other_end_the_beam():
    builder = with_laser(0.4).element("@prism", (4, 5, 0.3), yaw=180).element("@prism", (4, 0, 0.3))
    assert [beam.strikes for beam in Rig(builder).do("wait 0.3").beams] == [False, False, True]


def test_a_beam_caught_between_facing_portals_is_finite():
    builder = hall().element("@laser", (0, 5, 1.3), yaw=-90).element("@bridge", (0, 5.1, 2.2), yaw=-90)
    rig = Rig(builder).do("look 10 5 1.3; fire a; look -10 5 1.3; fire b; wait 0.2")
    assert 4 <= len(rig.beams) < 100


def chasm():
    """Two ledges with a deep drop between. A bridge runs along the near one's wall, out over nothing."""
    builder = LevelBuilder().room((-10, -10, -8), (10, 10, 6)).box((-10, -10, -8), (10, -5, 0))
    return builder.box((-10, 5, -8), (10, 10, 0)).element("@spawn", (0, -8, 0))


def test_a_bridge_bears_the_player_until_it_is_switched_off():
    builder = chasm().element("@bridge go", (0, -10, 0.2)).element("@switch go", (1.5, -8, 0), timer=4)
    rig = Rig(builder).do("look 1.5 -8 1; use; walk 0 0").save_and_load().do("wait 0.5")
    assert rig.feet.z == pytest.approx(0.2, abs=0.05)
    assert rig.do("wait 3").feet.z < -7


def test_a_bridge_is_walked_along_through_a_portal():
    builder = chasm().element("@bridge", (-10, -7, 0.3), yaw=-90)
    rig = Rig(builder).do("look 10 -7 1.3; fire a; look 4 -10 1.3; fire b")
    rig.do("goto 7 -8.5; walk 7 -7; goto 12 -7; walk 4 0")
    assert rig.world.player.crossings == 1
    assert rig.feet.z == pytest.approx(0.3, abs=0.06)
    assert rig.do("walk 4 7").feet.z > 0


def test_a_bridge_catches_a_cube_and_lets_shots_through():
    rig = Rig(chasm().element("@bridge", (3, -10, 0.2)).element("@cube", (3, 0, 3))).do("wait 1.5")
    assert rig.props[0].position.z == pytest.approx(0.5, abs=0.05)
    assert rig.do("look 3 3 0.2; fire a").portals == {"a"}
