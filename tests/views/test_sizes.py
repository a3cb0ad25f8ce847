"""Gun portals of different sizes, as they are drawn."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from pyglm.glm import vec3

from game.bench.posing import looking, pair
from game.geometry.opening import Opening, crossing, portal_opening
from game.geometry.pose import Pose, turned
from game.level.level_builder import LevelBuilder
from game.sim.misfit import Misfit
from game.sim.moment import Hands, Portal
from tests.effects.test_pictures import WALL, drawn
from tests.support.pictures import PLAIN, Painted, Studio, strangers, unlike

SIZES = (0.5, 1, 2)
PAIRS = list(product(SIZES, SIZES))


def upright(centre, yaw, size):
    return portal_opening(Pose(vec3(*centre), turned(yaw), size))


@pytest.fixture(scope="module")
def wall():
    """A long wall with a screen before one part of it, and a trail along another."""
    builder = LevelBuilder().room((-40, WALL - 20, -10), (40, WALL, 10)).element("@spawn", (0, WALL - 9, -10))
    builder.box((14, WALL - 0.5, -9), (26, WALL - 0.4, 9), "metal")
    builder.element("@trail t", (-14, WALL, 0), yaw=90, roll=-90, scale=(1, 12, 1))
    with Studio(builder.level(), options=replace(PLAIN, depth=0)) as studio:
        yield studio


def lone(studio, x, size, distance, others=(), **parts):
    """What the effects draw of one portal, long after any other has closed."""
    portals = (Portal("a", "a", upright((x, WALL, 0), 180, size)), *others)
    drawn(studio, (x, WALL - distance, 0), portals=portals, time=20.0)
    return drawn(studio, (x, WALL - distance, 0), portals=portals, time=10.0, **parts)


@pytest.mark.parametrize("size", [0.5, 2])
@pytest.mark.parametrize("x", [0, 20], ids=["rim", "outline"])
def test_from_a_distance_in_proportion_it_looks_like_a_usual_one(wall, x, size):
    wall.change(show_gun=True)
    usual, other = (lone(wall, x, each, 4 * each, hands=Hands(gun="none")) for each in (1, size))
    assert usual.sum() > 500 and (usual != other).sum() < 0.05 * usual.sum()


@pytest.mark.parametrize("size", SIZES)
def test_an_outline_is_cut_just_where_a_gate_is_in_front_of_it(wall, size):
    """The gate is half-way there, and hides all that is over 0.4 m to the left, at the usual size."""
    wall.change(show_gun=True)
    entry = Opening(Pose(vec3(18 - 0.2 * size, WALL - 2 * size, 0), turned(180)), 2, 3, 0)
    gate = Portal("g", "gate", entry, entry.flipped(), crossing(entry, entry.flipped()))
    columns = np.nonzero(lone(wall, 20, size, 4 * size, [gate], hands=Hands(gun="none")))[1]
    focal = 90 / np.tan(np.radians(wall.renderer.options.fov / 2))
    assert columns.min() == pytest.approx(160 - 0.1 * focal, abs=1.5)


@pytest.mark.parametrize("size", SIZES)
def test_a_trail_stops_at_the_opening(wall, size):
    wall.change(show_gun=False)
    portal = wall.renderer.scene.root.find("**/portal a")
    portal.hide()
    gap = np.flatnonzero(~lone(wall, -20, size, 3)[88:92, 60:260].any(axis=0))
    portal.show()
    focal = 90 / np.tan(np.radians(wall.renderer.options.fov / 2))
    assert len(gap) == pytest.approx(1.5 * size / 3 * focal, abs=2)


def test_a_lattice_closes_the_portal_that_refused_and_no_other(wall):
    wall.change(show_gun=False)
    portals = pair(upright((-1, WALL, 0), 180, 0.5), upright((1, WALL, 0), 180, 0.5))
    eye = looking((0, WALL - 2, 0), (0, WALL, 0))
    wall.see(eye, portals, time=20.0)
    plain, refusing = (
        wall.see(eye, portals, hands=Hands(misfit=m)) for m in (None, Misfit("too_large", "player", "b"))
    )
    changed = unlike(plain, refusing)
    assert not changed[:, :160].any() and changed[:, 160:].sum() > 1500


@pytest.fixture(scope="module")
def corridor():
    """Two cells with a wide doorway. A portal on the north wall faces one on the south."""
    builder = Painted().element("@spawn", (0, -1, 0))
    builder.room((-4, -3, 0), (4, 3, 6), "red", omit=["+x"]).cell("west", (-4, -3, 0), (4, 3, 6))
    builder.room((4, -3, 0), (12, 3, 6), "green", omit=["-x"]).cell("east", (4, -3, 0), (12, 3, 6))
    builder.box((-3, -1, 0), (-2, 0, 3), "yellow").box((6, -2, 0), (7, -1, 4), "grey")
    with Studio(builder.level()) as studio:
        yield studio


def settled(studio, eye, portals, frames=3, **options):
    studio.renderer.options = replace(PLAIN, **options)
    studio.see(eye, portals, time=20.0)
    return studio.see(eye, portals, frames)


def facing_pair(entry, exit_, x=0):
    return pair(upright((x, 3, 2.6), 180, entry), upright((x, -3, 2.6), 0, exit_))


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_the_tail_stands_for_the_deep_views_and_does_not_feed_on_itself(corridor, entry, exit_):
    eye, portals = looking((0.1, 3 - 2.5 * entry, 2.5), (0, 3, 2.6)), facing_pair(entry, exit_)
    deep = settled(corridor, eye, portals, depth=32)
    assert entry == exit_ or len(corridor.renderer.views) <= 7
    shallow = settled(corridor, eye, portals, depth=2)
    assert strangers(shallow, deep, 60) < 100
    assert strangers(corridor.see(eye, portals, frames=6), shallow) < 10


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_culling_changes_no_pixel(corridor, entry, exit_):
    """The half portal lies wholly where the two cells overlap."""
    eye, portals = looking((2, 3 - 2 * entry, 2), (3.5, 3, 2.6)), facing_pair(entry, exit_, x=3.5)
    culled, whole = (settled(corridor, eye, portals, depth=3, culling=each) for each in (True, False))
    assert unlike(culled, whole).sum() < 10


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_the_picture_does_not_jump_at_the_plane(corridor, entry, exit_):
    portals = pair(upright((0, 3, 2.6), 180, entry), upright((12, 0, 2.6), 90, exit_))
    before, after = (looking((0.2 * entry, 3 + y * entry, 2.6), (-2, 9, 2), entry) for y in (-0.002, 0.002))
    pictures = [settled(corridor, eye, portals) for eye in (before, portals[0].through @ after)]
    assert strangers(*pictures, 60) < 30 and len(np.unique(pictures[0].reshape(-1, 3), axis=0)) > 3
