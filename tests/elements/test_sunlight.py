"""Sunlight through portals, and the suncatcher, mirror and sundial. tests/support/sunlit.py has the map."""

import math

import pytest
from pyglm.glm import vec3

from game.geometry.pose import UP
from game.level.level_builder import LevelBuilder
from game.sim.events import EventKind
from game.sim.sunlight import occlusion
from game.sim.sunlight.sunlight import MOST_TURNS
from tests.support.play import Play, near
from tests.support.sunlit import OUTLET, PATCH, open_pair, skylit

HALF = math.sqrt(0.5)
LANDING = (5, 4, 0)
FACE_UP = {"pitch": 90}


def light(play, point, normal=UP):
    """As times plain sunlight, 1 mm off a surface."""
    sunlight = play.world.sunlight
    return sunlight.strength_on([vec3(point) + vec3(normal) * 1e-3], vec3(normal), play.world.moment().shafts)


def sends(play, name="@suncatcher", seconds=0.3):
    world = play.do(f"wait {seconds}").world
    (key,) = (element.key for element in world.level.elements if element.name == name)
    return world.moment().states[key].active


def catching(builder, at=LANDING, **properties):
    return open_pair(Play(builder.element("@suncatcher", at, **FACE_UP, **properties)))


def gated(scale, **more):
    """The portals' places, with a pair of gates. The way out is `scale` times the size of the way in."""
    builder = skylit().element("@gate g", (-5, 0, 0.01), yaw=0, pitch=90, **more)
    return builder.element("@gate g", (5, 7.9, 3), yaw=180, scale=(scale,) * 3)


def test_a_shaft_has_the_shape_of_its_portal():
    play = open_pair(Play(skylit()))
    (shaft,) = play.world.moment().shafts
    assert near(shaft.direction, (0, -HALF, -HALF), 1e-5) and near(shaft.opening.centre, OUTLET)
    inside = [(5, 4), (4.27, 4), (5.73, 4), (5, 2.77), (5, 5.23), (5.58, 5.08)]
    outside = [(4.23, 4), (5.77, 4), (5, 2.73), (5, 5.27), (5.63, 5.13)]  # The last is past a round corner.
    assert [light(play, (x, y, 0)) for x, y in inside + outside] == [1] * 6 + [0] * 5


def test_there_is_no_shaft_from_a_portal_in_shade_or_alone():
    play = Play(skylit()).open("a", PATCH, (0, 0, 1), up=(0, -1, 0))
    assert not play.world.moment().shafts
    assert not play.open("b", OUTLET, (0, -1, 0)).open("a", (0, 0, 0), UP, (0, -1, 0)).world.moment().shafts


def test_the_shadow_on_the_way_in_cuts_the_shaft():
    """The patch ends at x = -3. A portal across that edge has its west half lit, and B turns it round."""
    play = open_pair(Play(skylit())).open("a", (-3, 0, 0), UP, up=(0, -1, 0))
    assert [light(play, (x, 4, 0)) for x in (4.95, 5.05)] == [1, 0]


@pytest.mark.parametrize(
    ("material", "solid", "passes"),
    [("glass", True, True), ("grate", True, True), ("metal", True, False), ("plaster", False, False)],
)
@pytest.mark.parametrize(("x", "y"), [(-5, -2), (5, 6)], ids=["before the portals", "after them"])
def test_what_is_drawn_opaque_stops_it(material, solid, passes, x, y):
    screen = skylit().box((x - 1, y - 1, 2), (x + 1, y + 1, 2.05), material, solid=solid)
    assert sends(catching(screen)) == passes


@pytest.mark.parametrize(("x", "y"), [(-5, -1), (5, 5)], ids=["before the portals", "after them"])
@pytest.mark.parametrize("thing", ["door", "platform", "cube", "player"])
def test_what_moves_shades_a_catcher(thing, x, y):
    if thing == "player":
        builder = skylit(spawn=(x, y - 0.5 * (x < 0), 0))
    elif thing == "cube":
        builder = skylit().element("@cube", (x, y - 1.5 * (x < 0), 1.2), size=4.0)
    else:
        builder = skylit().element(f"@{thing} never", (x, y - 0.5 * (x < 0), 1.0 * (thing == "platform")))
    assert not sends(catching(builder))


def test_a_cube_that_lies_on_a_catcher_shades_it():
    builder = skylit(sun=(0, 0, -1)).element("@suncatcher", (-5, -6, 0), **FACE_UP)
    play = Play(builder.element("@cube", (-5, -6, 0.39)))
    assert not sends(play)
    assert sends(play.do("walk -3.5 -6; look -5 -6 0.4; use; turn 180"), seconds=0.6)


def test_a_door_lets_it_by_as_it_opens_and_the_catcher_lets_go_when_the_portal_moves():
    play = catching(skylit().element("@door d", (5, 5, 0)).element("@switch d", (0, -4.5, 0)))
    assert not sends(play)
    assert sends(play.do("look 0 -4.5 1; use"), seconds=0.5)
    assert not sends(play.open("b", (0, 8, 4), (0, -1, 0)))


@pytest.mark.parametrize(
    ("yaw", "pitch", "lit"), [(180, 0, True), (0, 90, True), (0, 0, False), (90, 0, False)]
)
def test_only_the_front_catches(yaw, pitch, lit):
    assert sends(Play(skylit().element("@suncatcher", (-5, -1, 1), yaw, pitch))) == lit


@pytest.mark.parametrize(("roofed", "y"), [(False, -3.0), (True, -3.0), (False, -4.2)])
def test_names_alone_work_under_the_skys_own_sun(roofed, y):
    builder = LevelBuilder().room((-6, -6, 0), (6, 6, 3), omit=[] if roofed else ["+z"])
    builder.element("@spawn", (4, 4, 0)).element("@door sun", (-4, 4, 0))
    # It stands 46 degrees up, to the south-south-west: a 3 m wall shades 2.4 m of floor.
    play = Play(builder.element("@suncatcher sun", (0, y, 0), **FACE_UP))
    assert sends(play, "@door sun") == (not roofed and y == -3)


@pytest.mark.parametrize("scale", [0.25, 0.5, 1, 2])
def test_a_gate_concentrates_by_the_ratio_of_areas(scale):
    play = Play(gated(scale)).do("wait 0.1")
    assert light(play, (5, 4.9, 0)) == pytest.approx(1 / scale**2, rel=1e-3)
    assert light(play, (5 + 0.72 * scale, 4.9, 0)) > 0 == light(play, (5 + 0.78 * scale, 4.9, 0))


@pytest.mark.parametrize(
    ("scale", "needs", "lit", "gauge"),
    [(0.5, 4, True, 1), (1, 4, False, 0.25), (2, 0, True, 1), (2, 1, False, 0.25)],
)
def test_a_catcher_can_ask_for_concentrated_light(scale, needs, lit, gauge):
    play = Play(gated(scale).element("@suncatcher", (5, 4.9, 0), **FACE_UP, concentration=float(needs)))
    assert sends(play, seconds=0.5) == lit
    (spec,) = play.world.level.of_type("suncatcher")
    assert play.world.moment().states[spec.key].gauge == pytest.approx(gauge, abs=0.01)


def test_light_that_enters_a_gate_does_not_also_pass_it():
    def behind(**properties):
        builder = skylit().element("@gate g", (-5, -1, 1.25), yaw=180, **properties)
        return light(Play(builder.element("@gate g", (5, 0, 1.25))).do("wait 0.1"), PATCH)

    assert (behind(), behind(exit_only=True)) == (0, 1)


def test_a_shaft_goes_on_through_a_second_pair():
    builder = skylit().element("@gate g", (5, 5.25, 1.25)).element("@gate g", (0, 0, 1.25), yaw=90)
    play = open_pair(Play(builder)).do("wait 0.1")
    assert [light(play, point) for point in (LANDING, (-1.25, 0, 0))] == [0, 1]


def test_a_loop_of_portals_ends():
    builder = LevelBuilder().room((-3, -3, 0), (3, 3, 6), omit=["-y"]).element("@spawn", (2, 0, 0))
    builder.light("sun", direction=(0, 1, -0.05)).element("@gate g", (0, 2, 3), yaw=180)
    shafts = Play(builder.element("@gate g", (0, 0, 3))).do("wait 0.1").world.moment().shafts
    assert [shaft.turns for shaft in shafts] == list(range(1, MOST_TURNS + 1))


def test_a_level_with_nothing_that_reads_light_does_not_trace_it():
    play = open_pair(Play(skylit())).do("wait 0.2")
    assert play.world.level not in occlusion._SCENERY
    assert play.world.moment().shafts and play.world.level in occlusion._SCENERY


@pytest.mark.parametrize("size", [0.25, 1.0, 4.0])
def test_a_mirror_sends_plain_sunlight_out_of_its_front(size):
    height = 0.3 * size
    builder = skylit().element("@mirror", (-5, -height, height), yaw=-90, size=size)
    play = Play(builder.element("@suncatcher", (7.9, -height, height), yaw=90))
    assert sends(play)
    (shaft,) = play.world.moment().shafts
    assert near(shaft.opening.normal, (HALF, -0.5, 0.5), 0.01)  # Half-way from the sun to the east.
    assert light(play, (8, 0.5, height), (-1, 0, 0)) == 0


def test_mirrors_pass_on_a_concentrated_shaft_and_shade_what_is_behind():
    builder = gated(0.5).element("@mirror", (5, 5.2, 0.3), yaw=90).element("@mirror", (0, 5.2, 0.3), yaw=180)
    play = Play(builder.element("@suncatcher", (0, -3, 0.45), concentration=4.0))
    assert sends(play)
    assert light(play, (-8, 5.2, 0.3), (1, 0, 0)) == light(play, (5, 4.9, 0)) == 0


def test_a_mirror_shines_through_portals():
    play = Play(skylit().element("@mirror", (-5, 0, 0.3)).element("@suncatcher", (-7.9, 5, 0.4), yaw=-90))
    assert not sends(play)
    assert sends(play.open("a", (-5, 8, 1.25), (0, -1, 0)).open("b", (8, 5, 1.25), (-1, 0, 0)))


def test_a_carried_mirror_shines_where_the_player_looks():
    builder = skylit(spawn=(-6.5, -1, 0)).element("@mirror", (-5, -1, 0.3), yaw=33)
    play = Play(builder.element("@suncatcher", (7.9, -3, 1.3), yaw=90))
    assert not sends(play.do("look -5 -1 0.3; use; look 7.9 0 1.65"), seconds=0.6)
    assert sends(play.do("look 7.9 -3 1.65"), seconds=0.6)


def dialled(**properties):
    builder = skylit().element("@sundial go", (0, -4.5, 0), **properties).element("@switch go", (1.5, -6, 0))
    return builder.element("@sundial", (-1.5, -6, 0), **properties)


def test_a_sundial_goes_round_its_hours():
    play = Play(dialled()).do("look 0 -4.5 1")
    for expected in ((-HALF, -0.5, 0.5), (HALF, -0.5, 0.5), (0, -HALF, HALF)):  # 15:00, 9:00 and noon.
        assert near(play.do("use; wait 3.6").world.moment().to_sun, expected, 1e-4)
    assert play.count(EventKind.TURNED_OFF) == 6


def test_the_sun_moves_smoothly_and_takes_the_patch_along():
    """At 15:00 the patch is 6 m * sqrt(2) farther east."""
    play = Play(dialled().element("@suncatcher", (-5 + 6 / HALF, 0, 0), **FACE_UP))
    assert not sends(play)
    hours = [world.sunlight.hour for world in play.ticks("look 1.5 -6 1; use; wait 2.2")]
    assert max(map(abs, map(float.__sub__, hours, hours[1:]))) < 0.02 and hours[-1] == 15
    assert sends(play) and light(play, PATCH) == 0
    states = play.world.moment().states
    assert {states[dial.key].hour for dial in play.world.level.of_type("sundial")} == {15}


def test_a_level_starts_at_the_first_hour():
    assert Play(dialled(hours="9:30, 14")).world.sunlight.hour == 9.5


@pytest.mark.parametrize(
    ("name", "properties", "problem"),
    [
        ("@sundial", {"hours": "12 19"}, '"19" is not an hour'),
        ("@sundial", {"hours": "noon"}, '"noon" is not an hour'),
        ("@sundial", {"hours": "12 12"}, "only one hour"),
        ("@suncatcher", {"concentration": 4.0}, "needs concentrated light"),
    ],
)
def test_check_finds_likely_mistakes(name, properties, problem):
    def problems(**given):
        return " ".join(each.problem for each in skylit().element(name, (0, 0, 1), **given).level().findings)

    assert problem in problems(**properties) and problem not in problems()


@pytest.mark.parametrize(
    ("name", "at", "yaw", "passes"),
    [
        ("@wall", (5, 5, 0), 0, True),
        ("@field", (5, 5, 0), 0, True),
        ("@bridge", (8, 5, 1), 90, True),
        ("@tractor", (8, 5, 1), 90, True),
        ("@panel never", (5, 5, 1.5), 0, False),
    ],
)
def test_what_can_be_seen_through_lets_it_by(name, at, yaw, passes):
    assert sends(catching(skylit().element(name, at, yaw))) == passes


def test_a_panel_carries_the_shaft_with_its_portal():
    builder = skylit().element("@panel go", (2, 7.9, 4), yaw=180, motion="slide", direction="left")
    play = catching(builder.element("@switch go", (0, -4.5, 0))).do("look 2 7.9 4; fire b")
    assert not sends(play) and light(play, (2, 3.9, 0)) == 1
    assert sends(play.do("look 0 -4.5 1; use"), seconds=2.5) and light(play, (2, 3.9, 0)) == 0
