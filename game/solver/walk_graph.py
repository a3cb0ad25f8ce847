"""Where a player of one size can stand, and how those places join by walking, hopping up and dropping."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Box
from game.sim.player.sliding import STEP_HEIGHT
from game.solver.heightfield import Flags, Heightfield, Indices, Numbers

HOP_HEIGHT = 1.01  # The highest ledge that a jump gains.
WAYS = np.array([(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)])
NOWHERE = -1

# In cells walked. A path keeps off edges and walls, so that imprecise hands can follow it.
MARGIN_COSTS = (0.0, 1.0, 4.0, 15.0)
HOP_COST, DANGER_COST = 25.0, 40.0
HASTE = 1.3  # Overestimating the way that is left makes the search much quicker, and the path little worse.


class WalkGraph:
    """A node is a firm gap of the heightfield. A region is a set of nodes that all lead to one another."""

    def __init__(self, field: Heightfield, scale: float, closed: Iterable[tuple[Box, float]]) -> None:
        """No node is within the margin of a `closed` box."""
        self.field, self.scale = field, scale
        self.step = (STEP_HEIGHT + 0.02) * scale
        gaps = np.flatnonzero(field.firm)
        points = field.points(gaps)
        kept = np.ones(len(gaps), bool)
        for box, margin in closed:
            kept &= ~in_box(points, box, margin, 1.8 * scale)
        self.gaps, self.points = gaps[kept], points[kept]
        self.node_of = np.full(len(field.floor), NOWHERE)
        self.node_of[self.gaps] = np.arange(len(self.gaps))

        self.next = np.empty((len(self.gaps), len(WAYS)), np.intp)  # The node that each way leads to.
        self.open = np.empty(self.next.shape, bool)  # That way the floor ends, and there is no wall.
        self.rise = np.empty(self.next.shape)
        for way, (across, along) in enumerate(WAYS):
            self._follow(way, along * field.grid.width + across)
        self.joined = (self.next != NOWHERE) & (np.abs(self.rise) <= HOP_HEIGHT * scale)
        self.region = _components(self.next, self.joined)
        self.area = np.bincount(self.region, minlength=1) * (field.grid.cell / scale) ** 2

        level = self.joined.copy()
        nodes, ways = np.nonzero(self.joined & (np.abs(self.rise) > self.step))
        level[nodes, ways] = self.walks(nodes, self.next[nodes, ways])
        self.open &= ~level
        self._level = level
        overhanging = field.overhanging[self.gaps]
        at_edge = ~level.all(axis=1) | overhanging
        self.margin = np.where(at_edge, 2, (at_edge[self.next] & level).any(axis=1))
        self.margin += overhanging  # From 0, which is well clear of edges and walls, to 3.

    def point(self, node: int) -> vec3:
        return vec3(*self.points[node].tolist())

    def walks(self, one: Indices, other: Indices) -> Flags:
        """Whether neighbours join with no hop. On steep stairs they can be two treads apart."""
        heights = self.points[one, 2], self.points[other, 2]
        low, high = np.minimum(*heights), np.maximum(*heights)
        upper = self.gaps[np.where(heights[0] > heights[1], one, other)]
        return (high - low <= self.step) | self.field.has_floor_between(
            upper, high - self.step, low + self.step
        )

    def nodes_under(self, feet: Numbers) -> Indices:
        """The node that each point stands on, or NOWHERE."""
        gaps = self.field.under(feet, 2 * self.step)
        return np.where(feet[:, 2] - self.field.floor[gaps] <= self.step, self.node_of[gaps], NOWHERE)

    def regions_of(self, nodes: Indices) -> Indices:
        return np.r_[self.region, NOWHERE][nodes]

    def nearest(self, feet: vec3, cells: int = 2, below: float = 0.8) -> int:
        """The nearest node round a point, or NOWHERE. `below` is in player sizes."""
        steps = np.arange(-cells, cells + 1) * self.field.grid.cell
        x, y = (offsets.ravel() for offsets in np.meshgrid(feet.x + steps, feet.y + steps))
        gaps = self.field.below(self.field.grid.columns(x, y), np.full(len(x), feet.z + 2 * self.step))
        nodes = self.node_of[gaps[self.field.floor[gaps] >= feet.z - below * self.scale]]
        nodes = nodes[nodes != NOWHERE]
        distances = np.linalg.norm((self.points[nodes] - tuple(feet)) * (1, 1, 2), axis=1)
        return int(nodes[distances.argmin()]) if len(nodes) else NOWHERE

    def path(self, start: int, end: int, dangers: Numbers) -> list[int] | None:
        """The corners of a way within one region, without `start`. Each hop is between two of them."""
        costs = np.choose(self.margin, MARGIN_COSTS) + dangers * DANGER_COST
        if self._is_straight(start, end, costs, 0.0):
            return [end]
        nodes = self._search(start, end, costs)
        if nodes is None:
            return None
        steep = np.flatnonzero(
            ~self.walks(np.array(nodes[:-1], np.intp), np.array(nodes[1:], np.intp))
        ).tolist()
        corners, here = [], 0
        while here < len(nodes) - 1:
            stop = next((at for at in steep if at >= here), len(nodes) - 1)
            reached, far = here + 1, stop
            while far > reached:  # Tries the whole stretch, and then halves.
                tolerated = costs[nodes[here : far + 1]].sum()
                if self._is_straight(nodes[here], nodes[far], costs, tolerated):
                    reached, far = far, (far + stop + 1) // 2
                else:
                    stop, far = far - 1, (reached + far) // 2
            corners.append(nodes[reached])
            here = reached
        return corners

    def _follow(self, way: int, offset: int) -> None:
        """One cell that way; or two, since the cell over an edge is seldom firm."""
        field, here = self.field, self.gaps
        floor = field.floor[here]

        def beside(gaps: Indices) -> tuple[Indices, Flags]:
            columns = np.clip(field.column[gaps] + offset, 0, field.column[-1])
            ceiling = np.minimum(field.top[gaps], floor + HOP_HEIGHT * self.scale)
            found = field.below(columns, ceiling)
            return found, field.top[found] >= np.maximum(field.floor[gaps], floor)

        first, passable = beside(here)
        second, onward = beside(first)
        skip = passable & ~field.firm[first] & (field.floor[first] >= floor - self.step)
        there, passable = np.where(skip, second, first), np.where(skip, onward, passable)
        self.rise[:, way] = field.floor[there] - floor
        self.next[:, way] = np.where(passable, self.node_of[there], NOWHERE)
        self.open[:, way] = passable & (self.rise[:, way] < -self.step)

    def _is_straight(self, start: int, end: int, costs: Numbers, tolerated: float) -> bool:
        a, b, grid = self.points[start], self.points[end], self.field.grid
        count = int(np.abs(b - a)[:2].max() / grid.cell + 0.5) + 1
        nodes = self.nodes_under(a + (b - a) * np.linspace(0, 1, count)[:, None])
        return bool(
            (nodes != NOWHERE).all()
            and nodes[-1] == end
            and self.walks(nodes[:-1], nodes[1:]).all()
            and costs[nodes[1:-1]].sum() <= tolerated
        )

    @cached_property
    def _moves(self) -> tuple[Indices, Numbers]:
        lengths = np.hypot(*WAYS.T) + ~self._level * HOP_COST
        return np.where(self.joined, self.next, NOWHERE), lengths

    def _search(self, start: int, end: int, costs: Numbers) -> list[int] | None:
        """A*."""
        neighbours, lengths = self._moves
        left = np.linalg.norm(self.points - self.points[end], axis=1) * (HASTE / self.field.grid.cell)
        left_from, cost_of = left.item, costs.item
        best, came_from, queue, done = {start: 0.0}, {}, [(0.0, start)], set()
        while queue and (node := heapq.heappop(queue)[1]) != end:
            if node in done:
                continue
            done.add(node)
            for other, length in zip(neighbours[node].tolist(), lengths[node].tolist(), strict=True):
                if other != NOWHERE and other not in done:
                    cost = best[node] + length + cost_of(other)
                    if cost < best.get(other, math.inf):
                        best[other], came_from[other] = cost, node
                        heapq.heappush(queue, (cost + left_from(other), other))
        if end not in best:
            return None
        nodes = [end]
        while nodes[-1] != start:
            nodes.append(came_from[nodes[-1]])
        return nodes[::-1]


def in_box(feet: Numbers, box: Box, margin: float = 0.0, height: float = 0.0) -> Flags:
    """Whether an upright line of that height comes within about `margin` of the box."""
    axes = np.array(glm.mat3_cast(box.rotation).to_list())
    offsets = feet - tuple(box.centre)
    offsets[:, 2] = np.clip(0, offsets[:, 2], offsets[:, 2] + height)
    return (np.abs(offsets @ axes.T) <= np.array(tuple(box.half)) + margin).all(axis=1)


def _components(neighbours: Indices, joined: Flags) -> Indices:
    """Union by hooking each root under the least root beside it, and jumping pointers."""
    one, way = np.nonzero(joined)
    other, parent = neighbours[one, way], np.arange(len(neighbours))
    while len(one):
        np.minimum.at(parent, np.maximum(one, other), np.minimum(one, other))
        while ((grandparent := parent[parent]) != parent).any():
            parent = grandparent
        one, other = parent[one], parent[other]
        one, other = one[one != other], other[one != other]
    return np.unique(parent, return_inverse=True)[1]
