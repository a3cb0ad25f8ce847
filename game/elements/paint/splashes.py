"""What a drop coats when it lands: all that is within its radius, and in sight of it."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from pyglm import glm
from pyglm.glm import vec3

from game.elements.paint.coats import Coats, Indices, Layer
from game.elements.paint.kinds import Paint
from game.elements.paint.surfaces import CENTRE_BIT, SAMPLES
from game.elements.paint.tiles import CELL, CENTRES, Points, Tile, carried, frame_of
from game.geometry.opening import Opening
from game.sim.collision.joints import FLUSH
from game.sim.elements.element_context import ElementContext, MovingProp

RISE = 0.15  # Of its radius: how far off the surface a splash is thrown from.
LIFT = FLUSH + 0.005  # Sight lines end this far off the surface, so that inlays do not block them.
MOST_REMEMBERED = 192
UNKNOWN = -1


@dataclass(slots=True)
class _Reach:
    """The cells of one tile that are within a splash's radius."""

    layer: Layer
    tile: Tile
    cells: Indices
    in_sight: NDArray[np.int8]  # (2, cells): the whole cell, and any of it. Found when first needed.


class Splashes:
    """A nozzle's drops repeat, so the sight lines of recent splashes are kept."""

    def __init__(self, context: ElementContext, coats: Coats) -> None:
        self._context, self._coats = context, coats
        self._recent: dict[Hashable, tuple[vec3, list[_Reach]]] = {}

    def splash(self, point: vec3, normal: vec3, radius: float, paint: Paint) -> None:
        context = self._context
        openings = tuple(context.holes_near(point, radius))
        solids = tuple(context.solids_near(point, radius))
        key = (*point, *normal, radius, openings, solids)
        if (found := self._recent.pop(key, None)) is None:
            found = self._reaches(point, normal, radius, openings, bool(solids))
            if len(self._recent) >= MOST_REMEMBERED:
                del self._recent[next(iter(self._recent))]
        origin, reaches = self._recent[key] = found
        for reach in reaches:
            before = reach.layer.cells(reach.tile)[reach.cells]
            if len(changing := np.flatnonzero(before != paint)):
                self._coat(origin, reach, changing, (before[changing] > 0).astype(np.intp), paint)
        for prop in context.props:
            close = glm.distance(prop.position, point) < radius / 2 + prop.radius
            if close and prop.coat != paint.coat and context.is_clear(origin, prop.position):
                coat_prop(prop, paint)

    def _reaches(
        self, point: vec3, normal: vec3, radius: float, holes: tuple[Opening, ...], solids: bool
    ) -> tuple[vec3, list[_Reach]]:
        origin = point + normal * max(RISE * radius, LIFT)
        if not self._context.is_clear(point + normal * 1e-3, origin):
            origin = point + normal * 1e-3
        level, *parts = self._coats.layers
        reaches = list(_within(level, point, origin, radius, holes))
        if solids:
            reaches += [reach for part in parts for reach in _within(part, point, origin, radius, holes)]
        elif level.surfaces.is_one_plane(point - radius, point + radius, point, normal):
            for reach in reaches:
                frame = frame_of(reach.tile)
                if (
                    abs(glm.dot(point, frame.normal) - frame.offset) < FLUSH
                    and glm.dot(normal, frame.normal) > 0.99
                ):
                    reach.in_sight[:] = True
        return origin, reaches

    def _coat(self, origin: vec3, reach: _Reach, changing: Indices, coated: Indices, paint: Paint) -> None:
        """A bare cell must be wholly in sight, so that nothing gets past a wall that runs through it.

        A coated one need not be, or old paint would stay along every wall.
        """
        layer = reach.layer
        mask = layer.surfaces.mask(reach.tile)
        if (unknown := reach.in_sight[coated, changing] == UNKNOWN).any():
            rows, columns = coated[unknown], changing[unknown]
            ends = _sight_ends(reach.tile, mask, reach.cells[columns], rows == 0, layer.pose.local(origin))
            ends = carried(ends, layer.pose)
            reach.in_sight[rows, columns] = [
                self._context.is_clear(origin, vec3(end)) for end in ends.tolist()
            ]
        chosen = reach.cells[changing[reach.in_sight[coated, changing] > 0]]
        # Cells that only overhang an edge start no tile: they may be on the inside of a block.
        if len(chosen) and ((mask[chosen] & CENTRE_BIT).any() or layer.cells(reach.tile).any()):
            layer.paint(reach.tile, chosen, paint)


def coat_prop(prop: MovingProp, paint: Paint) -> None:
    if prop.coat != paint.coat:
        prop.coat = paint.coat
        prop.accelerate(vec3())  # Wakes it, since on a slope it may now slide.


def _within(
    layer: Layer, point: vec3, origin: vec3, radius: float, holes: tuple[Opening, ...]
) -> Iterator[_Reach]:
    pose = layer.pose
    centre = pose.local(point)
    for tile in dict.fromkeys(
        layer.surfaces.tiles_within(centre - radius, centre + radius, pose.local(origin))
    ):
        frame = frame_of(tile)
        points = frame.lifted(CENTRES)
        near = np.square(points - centre.to_tuple()).sum(axis=1) <= radius * radius
        if near.any():
            cells = np.flatnonzero(near & (layer.surfaces.mask(tile) > 0))
            for hole in holes:
                if glm.dot(hole.normal, pose.direction(frame.normal)) > 0.9:
                    cells = cells[~_inside(hole, carried(points[cells], pose))]
            yield _Reach(layer, tile, cells, np.full((2, len(cells)), UNKNOWN, np.int8))


def _sight_ends(tile: Tile, mask: NDArray, cells: Indices, whole: NDArray[np.bool_], origin: vec3) -> Points:
    """Each cell's far corner if all of it must be seen and the surface goes that far; else its near one."""
    frame, centres = frame_of(tile), CENTRES[cells]
    far = (centres > frame.flattened(np.array(origin.to_tuple()))) @ (1, 2)
    corner = np.where(whole & (mask[cells] >> far & 1 > 0), far, 3 - far)
    return frame.lifted(centres + SAMPLES[corner]) + (frame.normal * LIFT).to_tuple()


def _inside(hole: Opening, points: Points) -> NDArray[np.bool_]:
    """Cells on the outline are coated, so that the paint runs right up to it."""
    axes = np.array([hole.right.to_tuple(), hole.normal.to_tuple(), hole.up.to_tuple()])
    across, ahead, up = np.abs((points - hole.centre.to_tuple()) @ axes.T).T
    x, z = across - hole.half_width + hole.corner, up - hole.half_height + hole.corner
    beyond = np.hypot(np.maximum(x, 0), np.maximum(z, 0)) + np.minimum(np.maximum(x, z), 0) - hole.corner
    return (beyond < -CELL) & (ahead < 2 * FLUSH)
