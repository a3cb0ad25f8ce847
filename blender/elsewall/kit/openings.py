"""Windows, skylights, arches and doorways. Every window is glazed, so that nothing gets out."""

from typing import Any

from ..mesh import Mesh, Pair, oblong
from .builder import Builder
from .outlines import Outline, arched, at_depth, circle, fill_corners, follow, square, surround
from .palette import BRASS, GLASS, IRON
from .shell import DOWN, Facing, Paint, moved
from .spaces import Places, Space, Wall, each, flat_extent, spaced

BAR = 0.07
DOOR = (2, 3)
NICHE = (3.2, 4.4)


def window(
    wall: Wall,
    along: Places,
    z: float,
    width: float = 2,
    height: float = 4,
    arch: bool = True,
    depth: float = 0.5,
) -> None:
    """`z` is the sill's height."""
    chamber, half = wall.chamber, width / 2
    outline = arched(width, height) if arch else square(width, height)
    spring = outline[1][1]
    for middle in each(along):
        material = _pierce(wall, middle, z, width, height)
        with wall.frame(middle, z):
            _glazed_recess(chamber, outline, depth, material)
            surround(chamber.solid, outline, closed=False)
            chamber.solid.box((-half - 0.34, -0.14, 0), (half + 0.34, 0, 0.18), BRASS, omit=["-z"])
            with chamber.placed((0, 0, 0.06 - depth)):
                for x in spaced(-half, half, 0.8)[1:-1]:
                    _bar(chamber.decor, (x, 0), (x, spring))
                for y in spaced(0, spring, 1.1)[1 : None if arch else -1]:
                    _bar(chamber.decor, (-half, y), (half, y))
                if arch:
                    _fanlight(chamber.decor, outline[1:-1], spring)


def round_window(wall: Wall, along: Places, z: float, radius: float = 1.5, depth: float = 0.5) -> None:
    """`z` is its centre's height."""
    chamber, outline = wall.chamber, circle(radius)
    for middle in each(along):
        material = _pierce(wall, middle, z - radius, 2 * radius, 2 * radius)
        with wall.frame(middle, z):
            _glazed_recess(chamber, outline, depth, material)
            surround(chamber.solid, outline)
            with chamber.placed((0, 0, 0.06 - depth)):
                wheel(chamber.decor, radius)


def skylight(room: Space, x: Places, y: Places, size: Pair = (4, 4), depth: float = 0.6) -> None:
    """A glazed well in a flat ceiling, at every pairing of `x` and `y`."""
    chamber, outline = room.chamber, oblong(*size)
    half_x, half_y = size[0] / 2, size[1] / 2
    for middle in ((a, b, room.high[2]) for a in each(x) for b in each(y)):
        chamber.shell.paints.append(Paint(flat_extent(middle, size), None, DOWN))
        with chamber.placed(middle, pitch=180):
            _glazed_recess(chamber, outline, depth, IRON)
            surround(chamber.solid, outline)
            with chamber.placed((0, 0, 0.08 - depth)):
                for a in spaced(-half_x, half_x, 1.1)[1:-1]:
                    _bar(chamber.decor, (a, -half_y), (a, half_y), 0.1)
                for b in spaced(-half_y, half_y, 1.1)[1:-1]:
                    _bar(chamber.decor, (-half_x, b), (half_x, b), 0.09)


def archway(
    wall: Wall,
    along: Places,
    z: float,
    width: float = 3,
    height: float = 4,
    depth: float = 1,
    lining: str = "metal_green",
    floor: str | None = None,
) -> Space:
    """An arched passage into a wall, or a niche if it meets no room. Make the room beyond it first."""
    chamber, outline = wall.chamber, arched(width, height)
    for middle in each(along):
        near, far = (_material_seen(wall, middle, z + height - 0.01, out) for out in (0, -depth))
        recess = wall.recess(middle, z, (width, height), depth, lining, floor)
        with wall.frame(middle, z):
            follow(chamber.solid, outline[1:-1], ((0, 0), (0, -depth)), lining, closed=False)
            _arch_front(chamber, outline, near or lining)
            if far:
                with chamber.placed((0, 0, -depth), roll=180):
                    _arch_front(chamber, outline, far)
    return recess


def doorway(
    wall: Wall, along: float, z: float, signal: str | None = "", depth: float = 1, **properties: Any
) -> Space:
    """A passage that a door fills. With no signal the door opens as the player nears; None is no door."""
    chamber, outline = wall.chamber, square(*DOOR)
    recess = wall.recess(along, z, DOOR, depth, IRON)
    with wall.frame(along, z):
        surround(chamber.solid, outline, closed=False, width=0.34)
        with chamber.placed((0, 0, -depth), roll=180):
            surround(chamber.solid, outline, closed=False, width=0.34)
    if signal is not None:
        wall.mount(f"door {signal}", along, z, -depth / 2, **properties)
    return recess


def entrance(wall: Wall, along: float, z: float, depth: float = 2) -> Space:
    """A lit niche with the spawn at its mouth, looking into the room."""
    niche = _lit_niche(wall, along, z, depth, "metal_red")
    wall.mount("spawn", along, z, -0.4)
    return niche


def way_out(wall: Wall, along: float, z: float, signal: str = "", depth: float = 1.5) -> Space:
    """A lit niche with the exit gate in it."""
    niche = _lit_niche(wall, along, z, depth, "metal_stars")
    wall.mount(f"exitgate {signal}", along, z, 0.9 - depth)
    return niche


def wheel(mesh: Mesh, radius: float) -> None:
    """The tracery of a round window."""
    hub = 0.4
    mesh.ring(radius * hub, BAR * 1.2, BAR * 1.6, BRASS, 12)
    for x, y in circle(radius, 12 if radius > 1.4 else 8):
        _bar(mesh, (x * hub, y * hub), (x, y))


def _material_seen(wall: Wall, along: float, z: float, out: float) -> str | None:
    """The material of the wall's front if `out` is 0, or else of its back; None with no room there."""
    facing = Facing(wall.facing.axis, -wall.facing.sign) if out else wall.facing
    point, shell = wall.point(along, z, out), wall.chamber.shell
    return shell.material_at(point, facing) if shell.is_air(moved(point, facing, 0.01)) else None


def _lit_niche(wall: Wall, along: float, z: float, depth: float, lining: str) -> Space:
    wall.chamber.light(wall.point(along, z + NICHE[1] - 0.7, -0.3), 2.5)
    return archway(wall, along, z, *NICHE, depth, lining)


def _arch_front(chamber: Builder, outline: Outline, material: str) -> None:
    fill_corners(chamber.solid, outline, 0, material)
    surround(chamber.solid, outline, closed=False, width=0.32)
    top = max(y for _, y in outline)
    chamber.decor.prism(
        [(-0.13, top - 0.06), (0.13, top - 0.06), (0.2, top + 0.42), (-0.2, top + 0.42)], 0, 0.16, BRASS
    )


def _pierce(wall: Wall, along: float, z: float, width: float, height: float) -> str:
    """Leaves a hole, and gives the material that was at its top."""
    shell = wall.chamber.shell
    material = shell.material_at(wall.point(along, z + height - 0.01), wall.facing)
    shell.paints.append(Paint(wall.extent(along, z, width, height), None, wall.facing))
    return material


def _glazed_recess(chamber: Builder, outline: Outline, depth: float, material: str) -> None:
    fill_corners(chamber.solid, outline, 0, material)
    follow(chamber.solid, outline, ((0, 0), (0, -depth)), "metal_green")
    chamber.solid.face(at_depth(outline, -depth), GLASS)


def _fanlight(mesh: Mesh, head: Outline, spring: float) -> None:
    hub = [(x * 0.4, spring + (y - spring) * 0.4) for x, y in head]
    mesh.sweep(at_depth(hub[::2], 0), oblong(BAR, BAR), IRON, caps=False)
    for inner, outer in zip(hub[2:-1:2], head[2:-1:2], strict=True):
        _bar(mesh, inner, outer)


def _bar(mesh: Mesh, start: Pair, end: Pair, width: float = BAR) -> None:
    """Of triangular section, with its ridge toward the room."""
    section = ((-width / 2, -width / 2), (width / 2, -width / 2), (0, width))
    mesh.sweep(at_depth((start, end), 0), section, IRON, caps=False)
