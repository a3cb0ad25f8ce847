"""Replaces the many triangles of a tiled plane by a few that cover the same area."""

from collections import defaultdict
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from game.geometry import polygons
from game.geometry.polygons import Triangles

FEWEST = 6  # Triangles in a plane, for merging to be worth trying.
MOST_PLANES = 300  # Only the planes with most triangles are tried, to bound the time.
MOST_EDGES = 3000
GRID = 2e-4  # Corners are compared on a grid this fine.
TOLERANCE = 4  # In steps of that grid.

Kinds = NDArray[np.uint8]
Trapezoid = list[float]  # Bottom, top, then left and right at the bottom, and at the top.


def merged(triangles: Triangles, kinds: Kinds) -> tuple[Triangles, Kinds]:
    """Only triangles of one kind are merged. Every triangle must have an area."""
    kept = np.ones(len(triangles), bool)
    new_triangles, new_kinds = [], []
    for members in _planes(triangles, kinds):
        fewer = _merged_plane(triangles[members].astype(np.float64))
        if fewer is not None and len(fewer) < len(members):
            kept[members] = False
            new_triangles.append(fewer)
            new_kinds.append(np.full(len(fewer), kinds[members[0]]))
    return polygons.joined([triangles[kept], *new_triangles]), np.concatenate([kinds[kept], *new_kinds])


def edge_keys(edges: NDArray[np.int64]) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """A number for each edge of shape (2, 2), and the one that it would have the other way round."""
    ends = edges[:, :, 0] + edges[:, :, 1] * 16_777_259
    mixer = 0x2545F4914F6CDD1D
    return ends[:, 0] * mixer + ends[:, 1], ends[:, 1] * mixer + ends[:, 0]


def _planes(triangles: Triangles, kinds: Kinds) -> list[NDArray[np.intp]]:
    normals = polygons.area_vectors(triangles).astype(np.float64)
    normals /= np.sqrt(np.square(normals).sum(axis=1, keepdims=True))
    offsets = (normals * triangles[:, 0]).sum(axis=1)
    keys = np.rint(normals * 200).astype(np.int64) @ (1, 512, 512**2) + kinds.astype(np.int64) * 512**3
    keys += np.rint(offsets * 200).astype(np.int64) * 512**4
    order = np.argsort(keys, kind="stable")
    bounds = np.concatenate([[0], np.flatnonzero(np.diff(keys[order])) + 1, [len(order)]])
    sizes = np.diff(bounds)
    largest = np.argsort(-sizes, kind="stable")[:MOST_PLANES]
    return [order[bounds[plane] : bounds[plane + 1]] for plane in largest if sizes[plane] >= FEWEST]


def _merged_plane(triangles: NDArray[np.float64]) -> Triangles | None:
    normal = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]).sum(axis=0)
    normal /= np.linalg.norm(normal)
    origin = triangles[0, 0]
    points = triangles.reshape(-1, 3) - origin
    if np.abs(points @ normal).max() > GRID * TOLERANCE:
        return None
    # The shortest side of a tile's half is a side of the tile, and slicing along that makes fewest pieces.
    across = min(triangles[0] - np.roll(triangles[0], 1, axis=0), key=lambda side: float(side @ side))
    across = across - normal * (across @ normal)
    across /= np.linalg.norm(across)
    axes = np.array([across, np.cross(normal, across)])
    flat = np.rint(points @ axes.T / GRID).astype(np.int64).reshape(-1, 3, 2)
    outline = _outline(np.stack([flat, np.roll(flat, -1, axis=1)], axis=2).reshape(-1, 2, 2))
    trapezoids = _trapezoids(outline) if len(outline) <= MOST_EDGES else None
    if not trapezoids:
        return None
    corners = np.array(trapezoids)[:, ((2, 0), (3, 0), (5, 1), (4, 1))]
    pieces = polygons.from_quads(corners * GRID @ axes + origin)
    return pieces[polygons.has_area(pieces)]


def _outline(edges: NDArray[np.int64]) -> list[list[list[int]]]:
    """The edges that no other cancels, less those that run straight across."""
    edges = edges[edges[:, 0, 1] != edges[:, 1, 1]]
    rising = edges[:, 1, 1] > edges[:, 0, 1]
    forward, backward = edge_keys(edges)
    _, first, same = np.unique(np.where(rising, forward, backward), return_index=True, return_inverse=True)
    net = np.bincount(same, np.where(rising, 1, -1)).astype(np.int64)
    distinct = np.where((rising[first] == (net > 0))[:, None, None], edges[first], edges[first, ::-1])
    return np.repeat(distinct, np.abs(net), axis=0).tolist()


def _trapezoids(outline: list[list[list[int]]]) -> list[Trapezoid] | None:
    """Slices what the outline winds round into strips, joining those that continue one another.

    None if edges cross, as they do where triangles overlap askew.
    """
    starting = defaultdict(list)
    for (x0, y0), (x1, y1) in outline:
        starting[min(y0, y1)].append((x0, y0, (x1 - x0) / (y1 - y0), max(y0, y1), 1 if y1 < y0 else -1))
    done: list[Trapezoid] = []
    growing: list[Trapezoid] = []
    active: list[tuple[int, int, float, int, int]] = []
    for bottom, top in pairwise(sorted({y for edge in outline for _, y in edge})):
        active = [edge for edge in active if edge[3] > bottom] + starting[bottom]
        sides = [(x + (bottom - y) * slope, x + (top - y) * slope, turn) for x, y, slope, _, turn in active]
        sides.sort(key=lambda side: side[0] + side[1])
        if any(a[end] > b[end] + TOLERANCE for a, b in pairwise(sides) for end in (0, 1)):
            return None
        below = {round(piece[4] / TOLERANCE): piece for piece in growing}
        growing = []
        for strip in _strips(sides, bottom, top):
            piece = below.get(round(strip[2] / TOLERANCE))
            if piece and piece[1] == bottom and _continues(piece, strip):
                piece[1], piece[4:] = top, strip[4:]
            else:
                done.append(piece := strip)
            growing.append(piece)
    return done


def _strips(sides: list[tuple[float, float, int]], bottom: int, top: int) -> list[Trapezoid]:
    strips: list[Trapezoid] = []
    winding = 0
    for low, high, turn in sides:
        touching = strips and max(low - strips[-1][3], high - strips[-1][5]) <= TOLERANCE
        if winding == 0 and not touching:
            strips.append([bottom, top, low, low, high, high])
        winding += turn
        strips[-1][3], strips[-1][5] = low, high
    return strips


def _continues(piece: Trapezoid, strip: Trapezoid) -> bool:
    """Whether both sides of the two together are straight."""
    share = (piece[1] - piece[0]) / (strip[1] - piece[0])
    for side in (2, 3):
        straight = piece[side] + (strip[side + 2] - piece[side]) * share
        if abs(straight - piece[side + 2]) > 1 or abs(straight - strip[side]) > TOLERANCE:
            return False
    return True
