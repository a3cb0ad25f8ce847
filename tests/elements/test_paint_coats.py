"""Where paint goes, and how it is saved."""

import base64
import json
import math
import zlib
from itertools import product

import pytest
from pyglm import glm

from game.elements.paint.paintwork import KEY
from game.errors import UserError
from game.sim import snapshot
from game.sim.snapshot.migration import migrate
from tests.support.paint import NORTH_WALL, Painted, after, on_floor, pour, shed, squirt

CELL_DIAGONAL = 0.18


def ring(centre, radius):
    return [
        (centre[0] + radius * math.cos(turn), centre[1] + radius * math.sin(turn), 0) for turn in range(12)
    ]


def is_disc(play, centre, radius, paint):
    inside = {play.at(point) for point in ring(centre, radius - CELL_DIAGONAL / 2)}
    return inside == {paint} and {play.at(point) for point in ring(centre, radius + CELL_DIAGONAL / 2)} == {
        None
    }


@pytest.mark.parametrize(("paint", "radius"), [("resin", 1), ("quicksilver", 1), ("limewash", 1.6)])
def test_a_drop_lands_where_its_parabola_does_and_coats_a_disc(paint, radius):
    play = Painted(squirt(shed(), paint, (0.3, -5, 7.5), 6)).do("wait 0.95")
    assert play.coats == ()  # 7.5 m takes one second.
    assert is_disc(play.do("wait 0.1"), (0.3, 1), radius, paint)


def test_drops_keep_their_speed_through_portals():
    play = Painted(pour(shed(material="plaster"), "resin", (-5, 0, 4.8)))
    play.open("a", (-5, 0, 0), (0, 0, 1), (0, 1, 0)).open("b", (3, 10, 2.7), (0, -1, 0)).do("wait 2")
    # 12 m/s after 4.8 m, and 0.6 s to fall 2.7 m. A drop starts 3 cm out from its exit.
    assert is_disc(play, (3, 9.97 - 7.2), 1, "resin")
    assert {play.at(point) for point in ring((-5, 0), 0.9)} == {None}


@pytest.mark.parametrize(("entry", "exit_"), [(1, 2), (2, 1), (4, 1), (1, 4)])
def test_a_gate_resizes_drops_and_their_splashes(entry, exit_):
    level = pour(shed(half=20), "resin", (-10, 0, 3))
    level.element("@gate g", (-10, 0, 0), pitch=90, scale=(entry,) * 3)
    play = Painted(level.element("@gate g", (8, 0, 9), pitch=-90, scale=(exit_,) * 3)).do("wait 1.5")
    assert {drop.scale for drop in play.drops} == {1, exit_ / entry}
    assert is_disc(play, (8, 0), exit_ / entry, "resin")


@pytest.mark.parametrize(("at", "thickness"), [(0.5, 0), (0.46, 0), (0.41, 0.02), (0.53, 0.1)])
def test_paint_does_not_get_past_a_thin_wall(at, thickness):
    level = pour(shed(), "limewash", (0, 0, 3))
    if thickness:
        level.box((-10, at, 0), (10, at + thickness, 2), "metal")
    else:
        level.quad((-10, at, 0), (10, at, 0), (10, at, 2), (-10, at, 2), "metal")
    play, back = Painted(level).do("wait 1"), at + thickness
    assert play.at((0, at, 0.5), NORTH_WALL) == play.at((0, at - 0.13, 0)) == "limewash"
    assert play.at((0, back, 0.5), (0, 1, 0)) is None
    beyond = product(range(-12, 13), (0.01, 0.03, 0.06, 0.2))
    assert {play.at((x / 8, back + y, 0)) for x, y in beyond} == {None}


def test_a_shut_door_keeps_paint_out_until_it_opens():
    level = after(pour(shed(), "limewash", (0, -0.7, 3)).element("@door go", (0, 0, 0)), "go", 1)
    play = Painted(level).do("wait 0.9")
    assert (play.at((0, -0.5, 0)), play.at((0, 0.6, 0))) == ("limewash", None)
    assert play.do("wait 1.5").at((0, 0.6, 0)) == "limewash"


def test_paint_runs_up_to_a_portal_and_not_under_it():
    play = Painted(pour(shed(material="plaster"), "limewash", (1, 0, 3)))
    play.open("a", (0, 0, 0), (0, 0, 1), (0, 1, 0)).open("b", (5, 10, 2), (0, -1, 0)).do("wait 1")
    assert [play.at((x, 0, 0)) for x in (0.76, 0.5, 0, -0.5)] == ["limewash", None, None, None]


def test_newer_paint_replaces_older_and_water_washes_it_off():
    level = pour(on_floor(shed(), "quicksilver", half=(6, 3)), "resin", (-3, 0, 3))
    play = Painted(pour(level, "water", (3, 0, 3))).do("wait 1")
    found = [play.at((x, 0, 0)) for x in (-4.2, -3.8, 0, 1.2, 1.6, 4.4, 4.8)]
    assert found == ["quicksilver", "resin", "quicksilver", "quicksilver", None, None, "quicksilver"]


def test_water_leaves_nothing_along_a_wall_and_nothing_in_the_save():
    level = on_floor(shed().box((0.3, -3, 0), (3, 3, 2), "metal"), "resin", (-0.2, 0, 0), (0.49, 0.5))
    play = Painted(pour(level, "water", (-0.3, 0, 3)))
    assert play.at((0.28, 0, 0)) == "resin"
    assert play.do("wait 1").coats == ()


@pytest.mark.parametrize(("material", "beneath"), [("glass", None), ("grate", "resin")])
def test_glass_stops_drops_and_a_grate_lets_them_by_and_neither_is_coated(material, beneath):
    level = pour(shed(), "resin", (0.2, 0, 5)).quad((-2, -2, 3), (2, -2, 3), (2, 2, 3), (-2, 2, 3), material)
    play = Painted(level).do("wait 1.5")
    assert (play.at((0.2, 0, 3)), play.at((0.2, 0, 0))) == (None, beneath)


def test_a_pane_in_the_plane_of_a_painted_floor_takes_none():
    level = pour(shed(), "limewash", (-0.5, 0, 5))
    level.quad((-2, -2, 3), (0, -2, 3), (0, 2, 3), (-2, 2, 3), "metal")
    play = Painted(level.quad((0, -2, 3), (2, -2, 3), (2, 2, 3), (0, 2, 3), "glass")).do("wait 1")
    assert (play.at((-0.03, 0, 3)), play.at((0.03, 0, 3))) == ("limewash", None)


def test_a_slope_is_coated_over_the_same_radius():
    level = pour(shed(), "resin", (0, 0, 6)).quad((-3, -4, 0), (3, -4, 0), (3, 4, 6), (-3, 4, 6), "metal")
    play = Painted(level).do("wait 1")
    found = [play.at((0, 0.8 * far, 3 + 0.6 * far), (0, -0.6, 0.8)) for far in (-1.15, -0.85, 0.85, 1.15)]
    assert found == [None, "resin", "resin", None]


def test_a_patch_coats_its_box_and_only_the_side_that_faces_it():
    level = shed().quad((-5, -5, 3), (5, -5, 3), (5, 5, 3), (-5, 5, 3), "metal")
    play = Painted(on_floor(level, "resin", (1, 1, 3), (2, 0.5)))
    found = [play.at((x, y, 3)) for x, y in ((-0.99, 0.51), (2.99, 1.49), (-1.01, 1), (1, 1.51))]
    assert found == ["resin", "resin", None, None]
    assert play.at((1, 1, 3), (0, 0, -1)) is None


def test_a_prop_is_coated_and_is_clean_once_washed_or_replaced():
    level = pour(shed(), "limewash", (0, 0, 3), "swap", invert=True).element("@cube", (0, 0, 0.3))
    level.element("@cube", (4, 0, 0.3))
    play = Painted(after(pour(level, "water", (0.95, 0, 3), "swap"), "swap", 1)).do("wait 0.9")
    assert [body.coat for body in play.world.moment().props] == ["limewash", ""]
    assert [prop.coat for prop in play.do("wait 1.5").props] == ["", ""]
    play.props[0].coat = "resin"
    play.world.dissolve(play.props[0])
    assert next(play.props[0].coat for _ in play.ticks("wait 2") if len(play.props) == 2) == ""


def test_a_loop_of_portals_holds_only_so_many_drops():
    play = Painted(squirt(shed(material="plaster"), "resin", (0, -0.2, 0.3), 0.01))
    play.open("a", (0, 0.9, 0), (0, 0, 1), (0, 1, 0)).open("b", (0, 0.9, 12), (0, 0, -1), (0, -1, 0))
    counts = [len(play.do("wait 2").drops) for _ in range(5)]
    assert counts[:2] == [20, 40] and 49 <= min(counts[2:]) <= max(counts) <= 50
    assert max(glm.length(drop.velocity) for drop in play.drops) == pytest.approx(35, abs=0.01)


def test_a_steady_nozzle_stops_changing_the_coats_and_snapshots_share_them():
    play = Painted(pour(on_floor(shed(), "resin", (-6, 6, 0)), "limewash", (2, 2, 6), spread=1.0))
    start = snapshot.take(play.world)["elements"][KEY]["coats"]
    one, other = (snapshot.take(play.do("wait 3").world)["elements"][KEY]["coats"] for _ in range(2))
    assert len(one) > len(start) and {*map(id, start)} < {*map(id, one)} == {*map(id, other)}
    assert len(json.dumps(one)) < 1200


def test_a_floor_of_400_square_metres_saves_in_3_kilobytes():
    assert len(json.dumps(Painted(on_floor(shed(), "resin", half=(10, 10))).coats)) < 3600


def packed(cells):
    return base64.b64encode(zlib.compress(cells)).decode()


@pytest.mark.parametrize(
    "text",
    [
        "",
        "0 0 10000 0 0 0 AAAA",
        "0 0 10000 0 0 0 é",
        f"0 0 0 0 0 0 {packed(bytes(1024))}",
        f"0 0 10000 0 {10**30} 0 {packed(bytes(1024))}",
        f"0 0 10000 0 0 0 {packed(bytes(1023))}",
        f"0 0 10000 0 0 0 {packed(bytes(10**7))}",
        f"0 0 10000 0 0 0 {packed(bytes([4]) * 1024)}",
    ],
    ids=range(8),
)
def test_a_damaged_coat_is_refused_by_name(text):
    world = Painted(on_floor(shed(), "resin")).world
    data = snapshot.take(world)
    data["elements"][KEY]["coats"] = [text]
    with pytest.raises(UserError, match=r"@paint.*coats"):
        snapshot.restore(world.level, data)


def test_paint_survives_a_change_to_the_level_except_where_its_surface_has_gone():
    def level():
        return pour(pour(shed(), "resin", (0, 0, 4)), "resin", (5, 0, 4))

    play = Painted(level().box((3, -2, 0), (7, 2, 1), "metal")).do("wait 1")
    assert play.at((5, 0, 1)) == "resin"
    play.world = migrate(level().level(), snapshot.take(play.world)).world
    assert (play.at((0, 0, 0)), play.at((5, 0, 1))) == ("resin", None)
    assert play.drops


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        (lambda level: on_floor(level, "resin", (0, 0, 2)), "nothing to paint"),
        (lambda level: on_floor(level, "limewash"), "too small for a portal"),
        (lambda level: level.element("@paint", (0, 10, 3), pitch=-90), "backs of faces"),
        (lambda level: pour(level, "water", (0, 0, 3)), "no paint to wash"),
        (lambda level: level.element("@nozzle", (0, 10, 3)), "mouth is in a wall"),
        (lambda level: level.element("@nozzle", (0, 9.5, 3)), "mouth is in a wall"),
        (lambda level: on_floor(level, "limewash", half=(1, 1.25)).element("@nozzle", (0, -10, 3)), None),
    ],
)
def test_check_names_an_authors_mistakes(change, problem):
    findings = change(shed().element("@exit", (5, 5, 0))).level().findings
    assert [problem in finding.problem for finding in findings] == [True] * bool(problem)
