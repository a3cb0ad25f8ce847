"""Mouldings along the shell's edges. None lies on plaster, where it would cut across a portal."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import groupby

from ..contract import passes_light, takes_portals
from ..mesh import Mesh, Pair
from .palette import BRASS, IRON
from .shell import DOWN, FACINGS, UP, Facing, Grid, Index, moved
from .spaces import Space


@dataclass(frozen=True)
class Moulding:
    """Strips of a section, as metres (in from the edge, out from the face)."""

    strips: tuple[tuple[str, tuple[Pair, ...]], ...]
    solid: bool = False
    mitred: bool = False  # At corners within its own plane.


PROUD = 0.012  # The smallest offset from a face that avoids z-fighting across a hall.

SKIRTING = Moulding(((IRON, ((0, 0.06), (0.26, 0.06))), (BRASS, ((0.26, 0.06), (0.32, 0)))))
COURSE = Moulding(((BRASS, ((0, 0), (0.02, 0.09), (0.1, 0.09), (0.18, 0))),))
NOSING = Moulding(((BRASS, ((-PROUD, 0), (-PROUD, 0.04), (0.1, 0.04), (0.15, 0))),))
EDGING = Moulding(((BRASS, ((0, PROUD), (0.14, PROUD), (0.15, 0))),), mitred=True)
BEAD = Moulding(((BRASS, ((-0.02, 0.02), (0.06, 0.02), (0.07, 0))),))
FRAME = Moulding(((BRASS, ((0, 0), (0.02, 0.035), (0.1, 0.035), (0.12, 0))),), mitred=True)
FLOOR_FRAME = Moulding(((BRASS, ((0, 0), (0.01, PROUD), (0.1, PROUD), (0.11, 0))),), mitred=True)
# The one moulding that runs over plaster. It is solid, so portals are nudged clear of it.
CORNICE = Moulding(
    (
        (IRON, ((0, 0), (0, 0.32))),
        (BRASS, ((0, 0.32), (0.12, 0.32))),
        (IRON, ((0.12, 0.32), (0.32, 0.1), (0.44, 0.1))),
        (BRASS, ((0.44, 0.1), (0.52, 0))),
    ),
    solid=True,
)


def add_trim(grid: Grid, solid: Mesh, decor: Mesh) -> None:
    for facing in FACINGS:
        for way in (each for each in FACINGS if each.axis != facing.axis):
            along = 3 - facing.axis - way.axis
            lines: dict[tuple[Moulding, Index], list[int]] = defaultdict(list)
            for index in grid.faces[facing]:
                if moulding := _moulding(grid, index, facing, way):
                    lines[moulding, moved(index, Facing(along, -1), index[along])].append(index[along])
            for (moulding, origin), steps in lines.items():
                for _, group in groupby(enumerate(sorted(steps)), lambda pair: pair[1] - pair[0]):
                    run = [moved(origin, Facing(along, 1), step) for _, step in group]
                    _draw(solid if moulding.solid else decor, grid, moulding, run, facing, way)


def _behind(index: Index, facing: Facing) -> Index:
    return moved(index, facing, -1)


def _moulding(grid: Grid, index: Index, facing: Facing, way: Facing) -> Moulding | None:
    """What runs along one edge of a face, if anything."""
    material, beyond = grid.faces[facing][index], moved(index, way)
    neighbour = grid.faces[facing].get(beyond)
    room = grid.volumes[grid.owner[index]]
    height = grid.edge(index, way)
    if way == UP and room.cornice and height == room.extent.high[2] and not grid.air[beyond]:
        return CORNICE
    if takes_portals(material) or passes_light(material):
        return None
    if neighbour and takes_portals(neighbour):
        return FLOOR_FRAME if facing == UP else FRAME
    if not grid.volumes[max(grid.owner[index], grid.owner[_behind(index, facing)])].trim:
        return None
    if not grid.air[beyond]:
        return SKIRTING if way == DOWN and index in grid.faces[UP] else None
    if grid.air[round_the_edge := _behind(beyond, facing)]:
        if not grid.volumes[grid.owner[round_the_edge]].trim:  # An arch or a doorway has its own surround.
            return None
        return EDGING if facing == UP else NOSING if way == UP else BEAD
    return COURSE if way == UP and neighbour and height in room.courses else None


def _draw(mesh: Mesh, grid: Grid, moulding: Moulding, run: list[Index], facing: Facing, way: Facing) -> None:
    along = 3 - facing.axis - way.axis
    edge, level = grid.edge(run[0], way), grid.edge(run[0], Facing(facing.axis, -facing.sign))
    # With the section's axes as x and y, whether the run's axis completes a right-handed set.
    turn = -way.sign * facing.sign * (1 if (way.axis + 1) % 3 == facing.axis else -1)
    ends = [(run[0], Facing(along, -1)), (run[-1], Facing(along, 1))][::turn]

    def section(points: tuple[Pair, ...], last: Index, onward: Facing) -> list[tuple]:
        lean_in, lean_out = _mitre(grid, moulding, last, onward, facing, way)
        stop = grid.edge(last, onward)
        placed = (
            {
                way.axis: edge - way.sign * inward,
                facing.axis: level + facing.sign * out,
                along: stop + onward.sign * (lean_in * inward + lean_out * out),
            }
            for inward, out in points
        )
        return [(point[0], point[1], point[2]) for point in placed]

    for material, points in moulding.strips:
        mesh.loft([section(points, *end) for end in ends[::-1]], material)
    if moulding in (SKIRTING, COURSE, NOSING, CORNICE):
        outline = tuple(point for _, points in moulding.strips for point in points)
        for (last, onward), order in zip(ends, (1, -1), strict=True):
            if grid.air[moved(last, onward)]:
                mesh.face(section(((outline[0][0], 0), *outline), last, onward)[::order], IRON)


def _mitre(
    grid: Grid, moulding: Moulding, last: Index, onward: Facing, facing: Facing, way: Facing
) -> tuple[int, int]:
    """How a run's end leans, for each metre in from the edge and each metre out from the face."""
    after = moved(last, onward)
    if not grid.air[after]:
        return 0, 0
    if moulding.mitred:
        if _moulding(grid, last, facing, onward) == moulding:
            return -1, 0
        corner = moved(after, way)
        if corner in grid.faces[facing] and after in grid.faces[facing]:
            return int(_moulding(grid, corner, facing, Facing(onward.axis, -onward.sign)) == moulding), 0
    return 0, int(grid.air[_behind(after, facing)])


def room_mouldings(room: Space) -> list[tuple[Moulding, float, int]]:
    """For walls that the shell did not make: each moulding, its edge's height, and the way in from it."""
    volume = room.volume
    found = [(CORNICE, room.high[2], -1)] if volume.cornice else []
    if volume.trim and not takes_portals(volume.walls):
        found += [(SKIRTING, room.low[2], 1), *((COURSE, z, -1) for z in volume.courses)]
    return found
