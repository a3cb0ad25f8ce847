from random import Random

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import turned
from game.level.level_builder import LevelBuilder
from tests.support.play import Play, near, ramp, room


def shoot(builder, *point, colour="a"):
    return Play(builder).do(f"look {' '.join(map(str, point))}; fire {colour}")


def metal_room():
    return LevelBuilder().room((-6, -6, 0), (6, 6, 6), "metal").element("@spawn")


def panel(builder, x0, z0, x1, z1, y=5.9, material="plaster"):
    return builder.quad((x0, y, z0), (x1, y, z0), (x1, y, z1), (x0, y, z1), material)


@pytest.mark.parametrize("tiles", [1, 8, 50])
@pytest.mark.parametrize("z", [1.3, 3])
def test_a_portal_opens_where_it_is_aimed_on_the_tick_it_is_fired(tiles, z):
    state = shoot(room(tiles=tiles), 0, 6, z).world.state()
    assert state["portals"]["b"] is None
    assert state["portals"]["a"]["position"] == pytest.approx([0, 6, z], abs=1e-3)
    assert (state["portals"]["a"]["normal"], state["portals"]["a"]["up"]) == ([0, -1, 0], [0, 0, 1])


@pytest.mark.parametrize(
    ("aim", "centre"),
    [((5.9, 6, 5.9), (5.25, 6, 4.75)), ((0, 6, 0.05), (0, 6, 1.25)), ((-5.97, 6, 3), (-5.25, 6, 3))],
)
def test_it_is_nudged_off_edges_no_further_than_it_must_be(aim, centre):
    assert near(shoot(room(tiles=5), *aim).portal("a").centre, centre)


@pytest.mark.parametrize("z", [1.5, 1.65, 1.95])
def test_a_shot_at_about_eye_level_settles_so_that_it_can_be_walked_into(z):
    play = shoot(room(), 0, 6, z).do("look 6 0 1.65; fire b; goto 0 7")
    assert play.player.crossings == 1


@pytest.mark.parametrize("z", [0, 6])
def test_on_floors_and_ceilings_its_top_points_the_way_the_shooter_faces(z):
    portal = shoot(room(), 2, 2, z).portal("a")
    assert near(portal.up, (0.707, 0.707, 0))
    assert near(portal.centre, (2, 2, z))


@pytest.mark.parametrize("yaw", [0, 25])
@pytest.mark.parametrize("spawn", [(0, -3, 0), (2, -3, 0), (-3, -0.5, 0), (3, 3, 0)])
def test_on_a_floor_panel_of_just_its_size_it_turns_to_fit(yaw, spawn):
    turn = turned(yaw)
    corners = [turn * vec3(x * 0.8, y * 1.3, 0.01) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    builder = LevelBuilder().room((-6, -6, 0), (6, 6, 6), "metal").element("@spawn", spawn).quad(*corners)
    portal = shoot(builder, 0.2, 0.3, 0.01).portal("a")
    assert abs(glm.dot(portal.up, turn * vec3(0, 1, 0))) > 0.995
    assert near(portal.centre, (0, 0, 0.01), 0.08)


def test_on_a_slope_its_top_points_uphill():
    portal = shoot(ramp(room((1, -1, 0)), 45), 0, 3, 2).portal("a")
    assert near(portal.normal, (0, -0.707, 0.707))
    assert near(portal.up, (0, 0.707, 0.707))


@pytest.mark.parametrize(
    ("width", "height", "fits"), [(1.5, 2.5, True), (1.45, 4, False), (4, 2.45, False), (1.6, 2.6, True)]
)
def test_a_panel_must_be_as_large_as_the_portal(width, height, fits):
    play = shoot(panel(metal_room(), 0, 1, width, 1 + height), 0.3, 5.9, 1.4)
    assert bool(play.portal("a")) == fits
    assert play.count("shot_refused") == (not fits)


def test_it_spans_pieces_that_adjoin_overlap_or_face_the_other_way():
    builder = panel(panel(metal_room(), -1, 0, 0, 1.7), -1, 1.7, 0.2, 4)
    panel(builder, 1, 0, 0.01, 4)
    assert near(shoot(builder, 0.1, 5.9, 2.5).portal("a").centre, (0.1, 5.9, 2.5))


@pytest.mark.parametrize("x", [0.3, 0.01, -0.015, 0])
def test_a_wall_of_bevelled_tiles_takes_it_even_in_a_groove(x):
    builder = metal_room()
    for left in range(-3, 3):
        panel(builder, left + 0.02, 0, left + 0.98, 6)
        for edge, face in ((left, left + 0.02), (left + 1, left + 0.98)):
            builder.quad((edge, 5.93, 0), (face, 5.9, 0), (face, 5.9, 6), (edge, 5.93, 6))
    portal = shoot(builder, x, 5.9, 3).portal("a")
    assert near(portal.normal, (0, -1, 0))
    assert near(portal.centre, (x, 5.9, 3), 0.08)


def test_it_never_hangs_over_a_hole_or_a_patch_of_metal():
    holed = metal_room()
    for piece in ((-4, 0, 0.3, 6), (0.4, 0, 4, 6), (0.3, 0, 0.4, 3), (0.3, 3.1, 0.4, 6)):
        panel(holed, *piece)
    patched = panel(panel(metal_room(), -4, 0, 4, 6), 0.3, 3, 0.4, 3.1, material="metal")
    for builder in (holed, patched):
        assert near(shoot(builder, 0, 5.9, 3).portal("a").centre, (-0.45, 5.9, 3))


def test_it_is_nudged_off_what_stands_against_the_wall():
    assert near(shoot(room().box((0.3, 5, 0), (2, 6.5, 5)), 0, 6, 3).portal("a").centre, (-0.45, 6, 3))
    door = room().element("@door shut", (1.3, 5.9, 0))
    assert near(shoot(door, 0, 6, 1.3).portal("a").centre, (-0.45, 6, 1.3))


@pytest.mark.parametrize(("material", "takes"), [("metal", False), ("glass", False), ("grate", True)])
def test_metal_and_glass_refuse_it_and_it_passes_grates(material, takes):
    play = Play(panel(room(), -3, 0, 3, 6, y=3, material=material)).do("look 0 6 3")
    assert play.world.aim() == takes
    assert bool(play.do("fire a").portal("a")) == takes
    assert not takes or play.portal("a").centre.y == pytest.approx(6)


def test_a_refused_shot_leaves_the_portal_where_it_was():
    play = shoot(panel(room(), -3, 0, 3, 6, y=3, material="metal"), 6, 0, 3).do("look 0 3 2; fire a")
    assert near(play.portal("a").centre, (6, 0, 3))
    assert play.world.portals_shot == 1


def test_a_shot_at_a_portal_lands_on_its_wall():
    play = shoot(room(), 0, 6, 3).do("look 6 0 3; fire b; look 0.3 6 3; fire a")
    assert near(play.portal("a").centre, (0.3, 6, 3))
    assert near(play.do("fire b").portal("b").centre, (1.83, 6, 3)) or near(
        play.portal("b").centre, (-1.23, 6, 3)
    )


def test_there_is_no_second_portal_on_a_panel_for_one():
    assert shoot(panel(metal_room(), -1, 0, 1, 3), 0, 5.9, 1.5).do("fire b").portal("b") is None


def test_a_shot_right_at_an_edge_never_opens_beyond_it():
    random = Random(4)
    play = Play(room(half=3).box((-3.5, -3.5, -0.5), (-1.5, 3.5, 1), "metal"))
    for _ in range(250):
        gap, along = random.choice((-0.002, 0, 0.001, 0.006, 0.02, 0.04)), random.uniform(-1.4, 2.9)
        x, y = random.choice(((along, 3 - gap), (-1.5 + gap, along)))
        if portal := play.do(f"look {x} {y} 0; fire a").portal("a"):
            assert -1.5 < portal.centre.x <= 3.001
            assert abs(portal.centre.y) <= 3.001
    assert play.world.portals_shot > 100


def test_a_shot_into_the_open_does_nothing():
    play = shoot(LevelBuilder().box((-3, -3, -1), (3, 3, 0)).element("@spawn"), 0, 9, 9)
    assert (play.count("shot"), play.portal("a"), play.world.aim()) == (1, None, False)


@pytest.mark.parametrize(("gun", "opens"), [("none", ""), ("a", "a"), ("both", "ab")])
def test_only_the_portals_that_the_gun_has(gun, opens):
    play = Play(room().element("@chamber", gun=gun)).do("fire a; turn 90; fire b")
    assert "".join(colour for colour in "ab" if play.portal(colour)) == opens


@pytest.mark.parametrize("seed", range(3))
def test_any_shot_leaves_the_whole_outline_on_free_surface(seed):
    random = Random(seed)
    builder, boxes = room(half=3, height=4, tiles=3), []
    for _ in range(4):
        low = vec3(random.choice((-3.2, 1.8)), random.uniform(-3, 2), random.uniform(-1, 3))
        boxes.append((low, low + vec3(1.4, random.uniform(0.1, 1), random.uniform(0.1, 2))))
        builder.box(*boxes[-1], "metal")
    play = Play(builder.box((-0.2, -0.2, -1), (0.2, 0.2, 0.05), "metal"))
    boxes.append((vec3(-0.2, -0.2, -1), vec3(0.2, 0.2, 0.05)))
    for shot in range(120):
        colour, other = ("ab", "ba")[shot % 2]
        play.do(
            f"look {random.uniform(-3, 3)} {random.uniform(-3, 3)} {random.uniform(-1, 5)}; fire {colour}"
        )
        if portal := play.portal(colour):
            grid = (portal.at(x * 0.1245, z * 0.1245, 0.03) for x in range(-6, 7) for z in range(-10, 11))
            for point in filter(portal.covers, grid):
                assert max(abs(point.x), abs(point.y)) < 3
                assert 0 < point.z < 4
                assert not any(glm.clamp(point, low, high) == point for low, high in boxes)
                twin = play.portal(other)
                assert not (
                    twin
                    and abs(twin.distance(point) - 0.03) < 1e-3
                    and twin.normal == portal.normal
                    and twin.covers(point)
                )
    assert play.world.portals_shot > 50
