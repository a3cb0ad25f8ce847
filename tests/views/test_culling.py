"""Culling by cell, frustum and triangle saves work, and never changes the picture."""

import random
from dataclasses import replace

import pytest
from pyglm.glm import vec3

from game.bench.many_rooms import suite
from game.bench.posing import looking, pair, posed, upright
from game.elements.door.rules import DoorState
from game.geometry.pose import Pose, turned
from game.geometry.projection import Screen
from game.level.level_builder import LevelBuilder
from game.render.options import RenderOptions
from game.render.views import scene_culling
from game.render.views.cells import CellMap
from game.render.views.frustum_culling import fills
from game.render.views.linked_portals import LinkedPortals
from game.render.views.plan import plan_views
from game.sim.world import World
from tests.support.levels import row_of_rooms
from tests.support.pictures import PLAIN, Studio, unlike

ALONG = looking((0, 1, 1.6), (0, 9, 1.6))


def names_seen(level, eye, portals=(), states=None):
    """For each view."""
    cells = CellMap(level)
    faces = LinkedPortals(level, cells).linked(portals)
    views = plan_views(eye, faces, cells, states or {}, Screen.of((640, 360), 70), RenderOptions())
    return [sorted(level.cells[cell].name[-1] for cell in view.cells if cell >= 0) for view in views]


def test_the_walk_goes_through_every_opening_in_line_and_none_behind():
    level = row_of_rooms(4).level()
    assert names_seen(level, looking((0, 10, 1.6), (0, 30, 1.6))) == [["1", "2", "3"]]


def test_each_opening_narrows_what_the_next_can_show():
    assert names_seen(row_of_rooms(4).level(), looking((3.5, 5, 1.6), (0, 9, 1.6))) == [["0", "1"]]


def test_a_shut_door_stops_the_walk():
    level = row_of_rooms(3).element("@door", (0, 8.2, 0)).level()
    key = level.of_type("door")[0].key
    assert names_seen(level, ALONG, states={key: DoorState(opened=0)}) == [["0"]]
    assert names_seen(level, ALONG, states={key: DoorState(opened=0.01)}) == [["0", "1", "2"]]


def test_the_walk_goes_on_through_portals_but_not_through_those_in_hidden_cells():
    level = row_of_rooms(4).level()
    portals = pair(upright((4, 4, 1.3), 90), upright((4, 29, 1.3), 90))
    assert names_seen(level, looking((1, 4, 1.6), (4, 4, 1.6)), portals) == [["0"], ["3"]]
    assert len(names_seen(level, looking((3, 20, 1.6), (4, 29, 1.6)), portals)) == 1


def test_a_long_level_shows_no_more_cells_than_a_short_one():
    assert names_seen(suite(4), ALONG) == names_seen(suite(9), ALONG) == [["0", "1"]]


@pytest.mark.parametrize("cells", [True, False], ids=["cells", "no cells"])
def test_culling_never_changes_the_picture(cells):
    chance = random.Random(5)
    builder = row_of_rooms(5, cells=cells).element("@door", (0, 16.6, 0)).element("@cube", (0.5, 12, 0.3))
    for _ in range(60):
        low = vec3(
            chance.uniform(-4, 3.5),
            chance.randrange(5) * 8.4 + chance.uniform(0, 7.5),
            chance.uniform(0, 3.5),
        )
        builder.box(low, low + 0.4, chance.choice(["metal_red", "metal_brass", "metal_green"]))
    world = World(builder.level())
    portals = (
        *pair(upright((4, 4, 1.3), 90), upright((0, 41.6, 1.3), 180)),
        *pair(upright((4, 12, 1.3), 90), upright((-4, 12.3, 1.3), -90), "loop"),
    )
    eyes = [looking((chance.uniform(-3, 3), y, 1.6), (4, y, 1.3)) for y in (3, 4, 11.5, 12.2)]
    for _ in range(26):
        y = chance.choice(
            [chance.uniform(0.2, 41), chance.randrange(1, 5) * 8.4 - chance.choice([0, 0.2, 0.4])]
        )
        x = chance.uniform(-0.9, 0.9) if chance.random() < 0.8 else 9  # Sometimes from out of doors.
        eyes.append(Pose(vec3(x, y, 1.6), turned(chance.uniform(0, 360), chance.uniform(-30, 30))))

    with Studio(world.level, (240, 135), replace(PLAIN, depth=4, endless_tail=False)) as studio:
        for eye in eyes:
            moment = replace(posed(eye, portals), props=world.moment().props, states=world.moment().states)
            studio.change(culling=True)
            studio.film(moment)
            culled = studio.film(moment, frames=studio.renderer.stats.views)  # One frustum is built a frame.
            studio.change(culling=False)
            assert not unlike(culled, studio.film(moment), 2).any(), eye


def test_a_portal_that_fills_the_view_spares_the_level_and_changes_no_pixel(monkeypatch):
    chance, filled = random.Random(8), []
    monkeypatch.setattr(scene_culling, "fills", lambda *given: filled.append(fills(*given)) or filled[-1])
    builder = row_of_rooms(2, cells=False).box(
        (3.7, 3, 1.2), (3.74, 5, 1.24), "metal_red"
    )  # A rail across it.
    portals = pair(upright((4, 4, 1.3), 90), upright((-4, 12, 1.3), -90))
    with Studio(builder.level(), (240, 135), replace(PLAIN, depth=2, endless_tail=False)) as studio:
        for _ in range(60):
            place = vec3(4 - chance.uniform(0.001, 0.6), chance.uniform(3.5, 4.5), chance.uniform(0.8, 1.8))
            eye = Pose(
                place, turned(chance.uniform(-115, -65), chance.uniform(-25, 25), chance.uniform(-9, 9))
            )
            studio.change(culling=True)
            culled = studio.see(eye, portals, frames=2)
            studio.change(culling=False)
            assert not unlike(culled, studio.see(eye, portals), 2).any(), eye
    assert 0.2 < sum(filled) / len(filled) < 0.8


def test_a_cell_with_no_way_out_of_doors_is_spared_the_sky():
    def draws_sky(level):
        with Studio(level) as studio:
            studio.see(looking((0, 1, 1.6), (0, 2, 4)))
            return studio.renderer.scene.sky.node().get_num_parents() > 0

    def room(*omit):
        walls = LevelBuilder().room((-4, -4, 0), (4, 4, 4), omit=omit).element("@spawn")
        return walls.cell("room", (-4.2, -4.2, -0.2), (4.2, 4.2, 4.2)).level()

    assert not draws_sky(room())
    assert draws_sky(room("+z"))
