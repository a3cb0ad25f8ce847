import numpy as np
import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.polygons import area_vectors
from game.level.cells import cell_at, groups_shown
from game.level.faces import dots
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.level.rays import Triangles, scatter
from game.level.spec import OUTSIDE
from tests.support.levels import drawn, row_of_rooms, triangle_set, wall_with_gap


def ways(level):
    return sorted(doorway.cells for doorway in level.doorways)


def extent(doorway):
    corners = np.array(doorway.corners, float)
    return np.round([corners.min(0), corners.max(0)], 3).tolist()


@pytest.mark.parametrize("material", ["plaster", None])
@pytest.mark.parametrize(
    ("thickness", "margin"), [(0, 0), (0, 0.4), (0.4, 0), (0.4, 0.2), (0.4, 0.9), (1, -0.2)]
)
def test_openings_are_found_however_roughly_the_boxes_are_drawn(thickness, margin, material):
    level = row_of_rooms(3, thickness, margin, material).level()
    assert ways(level) == [(0, 1), (1, 0), (1, 2), (2, 1)]
    for doorway in level.doorways:
        (x0, y0, z0), (x1, y1, z1) = extent(doorway)
        assert (x0, z0, x1, z1, y0) == (-1, 0, 1, 3, y1)
        assert doorway.normal == vec3(0, doorway.cells[1] - doorway.cells[0], 0)
    assert OUTSIDE not in {batch.cell for batch in level.batches}


def test_cells_neither_cut_nor_copy_triangles():
    assert triangle_set(drawn(row_of_rooms(3).level())) == triangle_set(
        drawn(row_of_rooms(3, cells=False).level())
    )


def test_a_room_is_drawn_without_its_neighbours():
    level = row_of_rooms(3).level()
    shown = groups_shown(level, [0])
    assert max(
        batch.positions[:, 1].max() for batch in level.batches if batch.cell in shown
    ) == pytest.approx(8.4)
    assert groups_shown(level, [OUTSIDE, 0, 1, 2]) == {OUTSIDE} | {batch.cell for batch in level.batches}


def test_cell_at():
    level = row_of_rooms(3, margin=0.5).level()
    points = [(0, 4, 1), (3.9, 12, 3.9), (0, 20, 1), (4.2, 4, 1), (3, 8.2, 1), (0, 99, 1)]
    assert [cell_at(level, vec3(point)) for point in points] == [0, 1, 2, OUTSIDE, OUTSIDE, OUTSIDE]
    assert cell_at(level, vec3(0, 8.2, 1)) in (0, 1)


@pytest.mark.parametrize(("scale", "key"), [((1, 1, 1), "door.1"), ((0.8, 1, 1), None), ((1, 1, 0.9), None)])
def test_only_a_door_that_fills_its_opening_is_marked(scale, key):
    level = row_of_rooms(2, thickness=0.8).element("@door", (0, 8.4, 0), scale=scale).level()
    assert [doorway.door for doorway in level.doorways] == [key, key]


@pytest.mark.parametrize(("roof", "open_to_sky"), [("glass", True), ("grate", True), ("metal", False)])
def test_glass_and_grates_are_seen_through(roof, open_to_sky):
    builder = LevelBuilder().room((0, 0, 0), (6, 6, 3), omit=["+z"]).cell("a", (0, 0, 0), (6, 6, 3))
    level = builder.quad((0, 0, 3), (0, 6, 3), (6, 6, 3), (6, 0, 3), roof).level()
    assert ways(level) == [(0, OUTSIDE)] * open_to_sky


def test_a_doubled_wall_does_not_make_up_for_a_hole():
    builder = LevelBuilder().room((0, 0, 0), (6, 6, 3), omit=["+y"]).cell("a", (0, 0, 0), (6, 6, 3))
    for _ in range(2):
        wall_with_gap(builder, 1, 6, (0, 0), (6, 3), ((2, 1), (2.01, 1.01)), False)
    assert [extent(doorway) for doorway in builder.level().doorways] == [[[2, 6, 1], [2.01, 6, 1.01]]]


@pytest.mark.parametrize("thickness", [0.4, 1, 2])
def test_rooms_with_glass_roofs_still_see_each_other_only_through_their_door(thickness):
    builder = row_of_rooms(2, thickness, margin=0, roof="glass").element("@door", (0, 8 + thickness / 2, 0))
    found = {doorway.cells: doorway.door for doorway in builder.level().doorways}
    assert found == {(0, OUTSIDE): None, (0, 1): "door.1", (1, OUTSIDE): None, (1, 0): "door.1"}


def test_a_leak_at_one_end_of_a_room_does_not_spoil_the_doorway_at_the_other():
    builder = LevelBuilder()
    for name, start in (("a", 0), ("b", 9)):
        builder.room((-4, start, 0), (4, start + 8, 4), omit=("-y", "+y")).cell(
            name, (-4, start, 0), (4, start + 8, 4)
        )
        for at, faces_up in ((start, True), (start + 8, False)):
            wall_with_gap(builder, 1, at, (-4, 0), (4, 4), ((-1, 0), (1, 3)), faces_up)
    builder.room((-1, 8, 0), (1, 9, 3), omit=("-y", "+y"))
    assert ways(builder.level()) == [(0, OUTSIDE), (0, 1), (1, OUTSIDE), (1, 0)]


def test_a_pillar_in_the_middle_does_not_trap_the_flood():
    level = row_of_rooms(2, material=None).box((-1, 3, 0), (1, 5, 4), None).level()
    assert ways(level) == [(0, 1), (1, 0)]
    assert cell_at(level, vec3(3, 4, 1)) == 0


def save_turned(builder, path, degrees):
    writer = builder.writer()
    turn = glm.angleAxis(glm.radians(degrees), vec3(0, 1, 0))
    root = {"children": writer.json["scenes"][0]["nodes"], "rotation": [turn.x, turn.y, turn.z, turn.w]}
    writer.json["scenes"][0]["nodes"] = [writer.add("nodes", root)]
    return writer.save(path)


def test_a_level_at_an_angle_has_the_same_doorways(tmp_path):
    assert ways(load_level(save_turned(row_of_rooms(3), tmp_path / "a.glb", 31))) == [
        (0, 1),
        (1, 0),
        (1, 2),
        (2, 1),
    ]


def ramshackle(random):
    """A grid of rooms with random gaps, clutter and slopes, and carelessly drawn cells."""
    builder, thickness = LevelBuilder(), random.choice([0, 0.3, 1.5])
    for i, j in np.ndindex(3, 2):
        low = np.array([i * (6 + thickness), j * (6 + thickness), 0])
        high = low + np.array([6, 6, 4])
        material = random.choice(["plaster", "plaster", None])
        builder.room(low, high, material, omit=["-x", "+x", "-y", "+y", *["+z"] * (random.random() < 0.2)])
        for axis, (side, faces_up) in (
            (axis, side) for axis in (0, 1) for side in ((low, True), (high, False))
        ):
            start = low[1 - axis]
            gap = random.random() < 0.6 and ((start + 2, random.choice([0, 1])), (start + 4, 3))
            stuff = "glass" if random.random() < 0.1 else material
            flipped = random.random() < 0.05
            wall_with_gap(
                builder, axis, side[axis], (start, 0), (start + 6, 4), gap, faces_up != flipped, stuff
            )
        corner = random.uniform(low, high)
        builder.box(corner, corner + random.uniform(0.2, 3, 3), "metal")
        builder.triangles(random.uniform(low - 1, high + 1, (3, 3)), None)
        if random.random() < 0.9:
            size = (high - low) / 2 + random.uniform(-0.3, 0.6, 3)
            builder.element("@cell", (low + high) / 2, yaw=random.choice([0, 0, 0, 90, 10]), scale=size)
    return builder.quad((-9, -9, 0), (30, -9, 0), (30, 30, 0), (-9, 30, 0))


def cells_along(level, cell, eye, direction):
    """The renderer's walk, for one pixel."""
    seen, waiting = {cell}, [cell]
    while waiting:
        here = waiting.pop()
        for doorway in level.doorways:
            a, b, _, d = doorway.corners
            if (
                doorway.cells[0] != here
                or doorway.cells[1] in seen
                or glm.dot(direction, doorway.normal) <= 0
            ):
                continue
            along = glm.dot(a - eye, doorway.normal) / glm.dot(direction, doorway.normal)
            offset = eye + direction * along - a
            if along > 0 and all(
                0 <= glm.dot(offset, edge) <= glm.dot(edge, edge) for edge in (b - a, d - a)
            ):
                seen.add(doorway.cells[1])
                waiting.append(doorway.cells[1])
    return seen


@pytest.mark.parametrize("seed", range(8))
def test_whatever_a_line_of_sight_meets_is_drawn(seed):
    random = np.random.default_rng(seed)
    level = ramshackle(random).level()
    corners = drawn(level)
    batches = [batch for batch in level.batches for _ in batch.triangles]
    two_sided = np.array([batch.material.two_sided for batch in batches])
    opaque = np.array([batch.material.blend == "opaque" for batch in batches])
    directions, culled = scatter(120), 0
    for eye in random.uniform((0, 0, 0.1), (19, 12, 3.9), (25, 3)):
        start = cell_at(level, vec3(eye))
        shown = two_sided | (dots(area_vectors(corners), eye - corners[:, 0]) > 0)
        for rows in (np.flatnonzero(shown), np.flatnonzero(shown & opaque)):  # Glass, and what is behind it.
            for direction, hit in zip(
                directions, Triangles(corners[rows]).cast(eye, directions, 99)[1], strict=True
            ):
                seen = cells_along(level, start, vec3(eye), vec3(direction))
                if hit >= 0 and OUTSIDE not in seen:
                    assert batches[rows[hit]].cell in groups_shown(level, seen), (eye, direction)
                    culled += 1
    assert culled > 1000


def test_a_cells_box_holds_all_its_own_triangles():
    level = ramshackle(np.random.default_rng(3)).level()
    own = [batch for batch in level.batches if 0 <= batch.cell < len(level.cells)]
    assert own
    for batch in own:
        assert all(
            level.cells[batch.cell].box.contains(vec3(point), 1e-3) for point in batch.positions.tolist()
        )


def test_with_no_cells_a_large_level_is_batched_by_region():
    builder = LevelBuilder()
    for i, j in np.ndindex(4, 4):
        builder.room((i * 30, j * 30, 0), (i * 30 + 20, j * 30 + 20, 5), tiles=16)
    level = builder.level()
    assert {batch.cell for batch in level.batches} == {OUTSIDE}
    assert 6 <= len(level.batches) <= 32
    assert max(np.ptp(batch.positions, axis=0).max() for batch in level.batches) < 55
    assert triangle_set(drawn(level)) == triangle_set(level.solids.triangles)
