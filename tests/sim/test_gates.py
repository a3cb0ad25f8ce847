import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.level.level_builder import LevelBuilder
from game.sim.player import depenetration
from tests.support.play import Play, near, room


def pair(builder=None, ratio=1.0, y=3.0, far=None, **properties):
    """One gate faces the spawn. Going in leads north from (20, 0), in a hall of its own."""
    builder = (builder or room()).room((8, -12, 0), (32, 40, 20))
    builder.element("@gate one", (0, y, 1.25), yaw=180, **properties)
    return builder.element(
        "@gate one", (20, 0, 1.25 * ratio), scale=(ratio,) * 3, **(properties | (far or {}))
    )


@pytest.mark.parametrize("y", [3, 5.9, 5.99, 6, 6.05])
@pytest.mark.parametrize("framed", [True, False])
def test_a_gate_works_standing_free_or_about_on_a_wall(y, framed):
    play = Play(pair(y=y, framed=framed).element("@ball", (0.2, 2, 1.5)))
    play.props[0].set_motion(vec3(0, 12, 2), vec3())
    assert all(world.player.grounded for world in play.ticks("until crossed forward; hold forward 0.5"))
    assert near(play.player.position, (20, 2, 0.9), 0.05)
    assert play.props[0].position.x > 15
    assert play.do("until crossed back; hold back 0.5").player.position.x == pytest.approx(0, abs=0.01)


def test_one_walks_past_a_free_gate_and_bumps_into_its_frame():
    assert Play(pair(room((1.4, 0, 0)))).do("hold forward 2").player.position.y > 5
    assert Play(pair(room((0.83, 0, 0)))).do("hold forward 2").player.position.y < 3


@pytest.mark.parametrize(("two_sided", "end"), [(False, (0, 1, 0.9)), (True, (20, -2, 0.9))])
def test_the_back_leads_to_the_others_back_only_if_it_is_two_sided(two_sided, end):
    play = Play(pair(room((0, 5, 0), yaw=180), two_sided=two_sided)).do("hold forward 1; wait 0.2")
    assert near(play.player.position, end, 0.05)
    assert play.player.crossings == two_sided


def test_a_one_way_gate_does_not_lead_back():
    play = Play(pair(far={"exit_only": True})).do("until crossed forward")
    assert play.world.moment().player.inside.exit is not None
    assert play.do("hold forward 0.5; hold back 1.5").player.crossings == 1
    assert play.player.position.y < -2


def test_a_signal_switches_a_gate():
    play = Play(pair(room().element("@switch go", (1.2, 0, 0)), y=6, signal="go"))
    assert play.do("hold forward 2").player.crossings == 0
    assert play.do("walk 0 0; look 1.2 0 1; use; goto 0 7").player.crossings == 1


@pytest.mark.parametrize("ratio", [0.25, 0.5, 2, 4])
def test_resizing_scales_height_stride_jump_and_mass_and_keeps_speed(ratio):
    play = Play(pair(ratio=ratio)).do("until crossed forward")
    assert glm.length(play.player.velocity) == pytest.approx(4, abs=1e-3)
    moment = play.do("hold forward 0.5").world.moment()
    assert play.world.state()["player"]["scale"] == moment.eye.scale == ratio
    assert moment.eye.position.z == pytest.approx(1.65 * ratio, abs=1e-3)
    assert play.player.velocity.y == pytest.approx(4 * ratio, abs=1e-3)
    assert play.player.mass == pytest.approx(70 * ratio**3)
    assert play.do("wait 0.2; jump; until falling").player.feet.z == pytest.approx(0.833 * ratio, rel=0.01)
    assert play.do("until grounded; until crossed back").player.scale == 1


@pytest.mark.parametrize(("ratio", "reached"), [(0.5, False), (1, True)])
def test_reach_is_resized(ratio, reached):
    play = Play(pair(ratio=ratio).element("@cube", (20, 4, 0.3))).do("until crossed forward; walk 20 2.1")
    assert play.do("look 20 4 0.3; use").props[0].held == reached


@pytest.mark.parametrize("ratio", [0.25, 2, 4])
def test_a_carried_cube_is_resized_with_its_holder(ratio):
    play = Play(pair(ratio=ratio).element("@cube", (0, 1.2, 0.3)))
    play.do("look 0 1.2 0.3; use; look 0 9 1.65; wait 0.4; until crossed forward; hold forward 0.4; wait 0.5")
    (cube,) = play.props
    assert (cube.held, cube.scale, cube.mass) == (True, ratio, pytest.approx(20 * ratio**3))
    assert play.do("use; wait 2") and cube.position.z == pytest.approx(0.3 * ratio, rel=0.03)


def test_size_stops_at_its_limits():
    builder = LevelBuilder().room((-20, -20, 0), (20, 20, 20)).element("@spawn")
    builder.element("@gate less", (0, 3, 2.5), yaw=180, scale=(2, 2, 2)).element("@gate less", (0, 1, 1.25))
    play = Play(builder)
    assert max(depenetration.depth(world.player) for world in play.ticks("hold forward 12")) < 0.005
    assert play.player.crossings > 4
    assert play.player.scale == 0.25


def test_what_does_not_fit_does_not_pass():
    builder = room().element("@gate small", (0, 6, 0.9), yaw=180, scale=(0.5,) * 3, framed=False)
    play = Play(builder.element("@gate small", (0, -6, 1.25))).do("jump; hold forward 3")
    assert play.player.crossings == 0


def test_shots_pass_through_gates_and_gun_portals_work_with_them():
    play = Play(pair()).do("look 0 3 1.65; fire a; look -6 0 1.3; fire b")
    assert near(play.portal("a").centre, (20, 40, 1.45))
    assert len(next(event for event in play.events if event.kind == "shot").legs) == 2
    assert play.do("goto -7 0; goto 20 -1; hold forward 0.3").player.crossings == 2
    assert play.player.position.x == pytest.approx(0, abs=0.05)


def test_any_number_of_pairs_are_in_use_at_once():
    builder = LevelBuilder().room((-2, -6, 0), (122, 6, 9)).element("@spawn", (-1.5, -5, 0))
    for number in range(60):
        x = 2 * number
        builder.element(f"@gate g{number}", (x, 0, 0), pitch=90).element(
            f"@gate g{number}", (x, 0, 9), pitch=-90
        )
        builder.element("@ball", (x, 0, 1))
    play = Play(builder).do("wait 0.6")
    assert play.count("cross") == 60
    assert all(prop.position.z > 6 for prop in play.props)
