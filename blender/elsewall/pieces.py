"""The kit's rooms and parts as ordinary objects, which an author then moves and edits like any others."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import bpy
from mathutils import Matrix

from . import kit
from .contract import TILE_METRES
from .kit.outlines import follow
from .kit.palette import BRASS
from .kit.trim import NOSING
from .mesh import Point, oblong

ORIGIN = (0, 0, 0)

# Each stands on the origin and faces +Y, or hangs from it.
PARTS: dict[str, Callable[[kit.Chamber], None]] = {
    "Glass": lambda chamber: kit.partition(chamber, (-2, 0, 0), (2, 0, 3)),
    "Grate": lambda chamber: kit.partition(chamber, (-2, 0, 0), (2, 0, 3), "grate"),
    "Slanted Panel": lambda chamber: kit.slanted_panel(chamber, (0, 0, 1.8), 0, 45, foot=0),
    "Railing": lambda chamber: kit.railing(chamber, [(-2, 0, 0), (2, 0, 0)]),
    "Column": lambda chamber: kit.column(chamber, ORIGIN, 6),
    "Arcade": lambda chamber: kit.arcade(chamber, (-4.5, 0, 0), (4.5, 0, 0), 5),
    "Pendant Lamp": lambda chamber: kit.pendant(chamber, (0, 0, -1.4), 0),
    "Lamp Post": lambda chamber: kit.lamp_post(chamber, ORIGIN),
    "Telescope": lambda chamber: kit.telescope(chamber, ORIGIN, scale=0.7),
    "Orrery": lambda chamber: kit.orrery(chamber, ORIGIN, 2),
    "Armillary": lambda chamber: kit.armillary(chamber, ORIGIN),
    "Planter": lambda chamber: kit.planter(chamber, ORIGIN),
}


@contextmanager
def piece(name: str, matrix: Matrix) -> Iterator[kit.Chamber]:
    """What is built in the `with` becomes one selected object at `matrix`, with the rest as its children."""
    before, chamber = set(bpy.data.objects), kit.Chamber(name)
    yield chamber
    has_shell = any(each.type == "MESH" for each in set(bpy.data.objects) - before)
    chamber.make_parts(f"{name} fittings" if has_shell else name, f"{name} trim")
    main, *others = sorted(
        set(bpy.data.objects) - before, key=lambda each: (not each.name.startswith(name), len(each.name))
    )
    for other in others:
        other.parent = main
    main.matrix_basis = matrix
    select_only(main)


def select_only(thing: bpy.types.Object) -> None:
    bpy.context.view_layer.update()
    for other in bpy.context.selected_objects:
        other.select_set(False)
    thing.hide_set(False)
    thing.select_set(True)
    bpy.context.view_layer.objects.active = thing


def add_room(matrix: Matrix, size: Point, plaster: bool, skylight: bool) -> None:
    """Its origin is the middle of its floor."""
    half_x, half_y, height = size[0] / 2, size[1] / 2, size[2]
    materials = ("plaster", "plaster_floor") if plaster else ("metal", "metal_floor")
    with piece("Room", matrix) as chamber:
        room = chamber.room(
            (-half_x, -half_y, 0), (half_x, half_y, height), *materials, trim=False, cornice=height >= 4
        )
        if skylight and min(size[:2]) >= 4:
            kit.skylight(room, 0, 0, (_whole_tiles(size[0]), _whole_tiles(size[1])))
        else:
            kit.pendant(chamber, (0, 0, height - 0.7), height)
        chamber.make_shell("Room", TILE_METRES)


def add_ledge(matrix: Matrix, size: Point) -> None:
    """Metal, so that it takes no portals. Its origin is the middle of its foot."""
    half_x, half_y, height = size[0] / 2, size[1] / 2, size[2]
    with piece("Ledge", matrix) as chamber:
        chamber.solid.box((-half_x, -half_y, 0), (half_x, half_y, height), "metal", omit=["+z"])
        chamber.solid.face([(x, y, height) for x, y in oblong(*size[:2])], "metal_floor")
        lip = [(out, height - down) for down, out in reversed(NOSING.strips[0][1])]
        follow(chamber.decor, oblong(*size[:2]), [*lip, (-0.14, lip[-1][1])], BRASS)


def add_stairs(matrix: Matrix, size: Point, ramp: bool) -> None:
    """They climb along +Y from the origin."""
    with piece("Ramp" if ramp else "Stairs", matrix) as chamber:
        (kit.ramp if ramp else kit.stairs)(chamber, ORIGIN, (0, size[1], size[2]), size[0])


def add_part(matrix: Matrix, name: str) -> None:
    with piece(name, matrix) as chamber:
        PARTS[name](chamber)


def _whole_tiles(length: float) -> float:
    """A skylight's side that leaves a border of whole tiles, where there is room for one."""
    return length - 2 * TILE_METRES * max(1, length // (4 * TILE_METRES)) if length >= 6 else length / 2
