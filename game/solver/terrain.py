"""The walk graph for one arrangement of a level's solids, and what is worked out about each region of it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from pyglm.glm import vec3

from game.geometry.pose import UP, Box, Pose
from game.solver.heightfield import Indices, Numbers
from game.solver.walk_graph import NOWHERE, WAYS, WalkGraph

EYE_HEIGHT = 1.65
VIEW_SPACING, MOST_VIEWPOINTS = 2.0, 350
EDGE_SPACING, MOST_EDGES = 1.2, 250
NEAR_ELEMENT = 1.5
LEAST_ZONE, SMALL_AREA, LARGE_AREA = 1.0, 3.0, 16.0  # Square metres, at the usual size.

Result = TypeVar("Result")
Zone = Hashable  # A name for a place that holds whatever doors open and bridges move.


@dataclass(frozen=True)
class Layout:
    scale: float
    boxes: tuple[Box, ...]
    parts: tuple[tuple[str, Pose], ...]  # Moving parts at rest, by name.
    closed: tuple[tuple[Box, float], ...]  # Where not to stand, each with a margin.


class Terrain:
    def __init__(self, layout: Layout, graph: WalkGraph, home: Terrain | None, landmarks: Numbers) -> None:
        """The regions of `home`, which is the level as it starts, are the zones."""
        self.layout, self.graph, self.home = layout, graph, home or self
        self.scale, self.field = layout.scale, graph.field
        self.landmarks = landmarks  # Where the elements that matter are.
        self._kept: dict[Hashable, Any] = {}

    def kept(self, key: Hashable, work_out: Callable[[], Result]) -> Result:
        """The result must depend on the terrain and the key alone, or a search would not repeat."""
        if key not in self._kept:
            self._kept[key] = work_out()
        return self._kept[key]

    def region(self, number: int) -> Region:
        return self.kept(("region", number), lambda: Region(self, number))

    def region_at(self, feet: vec3) -> Region | None:
        node = self.graph.nearest(feet)
        return None if node == NOWHERE else self.region(int(self.graph.region[node]))

    def zone_at(self, feet: vec3) -> Zone:
        graph = self.home.graph
        node = graph.nearest(feet, cells=3, below=1.3)
        return _off_the_map(feet) if node == NOWHERE else int(graph.region[node])


class Region:
    def __init__(self, terrain: Terrain, number: int) -> None:
        self.terrain, self.number, self.graph = terrain, number, terrain.graph
        self.nodes: Indices = np.flatnonzero(self.graph.region == number)
        self.points: Numbers = self.graph.points[self.nodes]
        self.area = float(self.graph.area[number])

    def holds(self, node: int) -> bool:
        return node != NOWHERE and bool(self.graph.region[node] == self.number)

    def eye(self, node: int) -> vec3:
        return self.graph.point(node) + UP * (EYE_HEIGHT * self.terrain.scale)

    def nearest_to(self, point: vec3) -> int:
        return int(self.nodes[np.linalg.norm(self.points - tuple(point), axis=1).argmin()])

    @cached_property
    def zones(self) -> tuple[Zone, ...]:
        """Largest first."""
        home = self.terrain.home.graph
        found = home.regions_of(home.nodes_under(self.points))
        zones = sorted(np.unique(found[found != NOWHERE]).tolist(), key=lambda zone: -home.area[zone])
        large = [zone for zone in zones if home.area[zone] >= LEAST_ZONE] or zones[:1]
        return tuple(large) or (_off_the_map(vec3(*self.points.mean(axis=0))),)

    @cached_property
    def middle(self) -> vec3:
        distances = np.linalg.norm(self.points - self.points.mean(axis=0), axis=1)
        return vec3(*self.points[(distances + 100 * self.graph.margin[self.nodes]).argmin()])

    @cached_property
    def dullness(self) -> float:
        """0 for a floor or a place with an element. Sills and pillar tops are many, and seldom matter."""
        if self.area >= LARGE_AREA or not isinstance(self.zones[0], int):
            return 0.0
        offsets = self.points[:, None] - self.terrain.landmarks
        if ((np.abs(offsets) < (NEAR_ELEMENT, NEAR_ELEMENT, 1.2)).all(axis=2)).any():
            return 0.0
        return 1.0 + (self.area < SMALL_AREA) + (self.area < LEAST_ZONE)

    @cached_property
    def viewpoints(self) -> list[int]:
        """Nodes all over it, and along its edges, from which one can see down."""
        inside = self._spread(self.nodes, self.graph.margin[self.nodes], VIEW_SPACING, MOST_VIEWPOINTS)
        at_edges = self._spread(self.edges, np.zeros(len(self.edges)), VIEW_SPACING, MOST_VIEWPOINTS // 3)
        return np.union1d(inside, at_edges).tolist()

    @cached_property
    def eyes(self) -> Numbers:
        """At the viewpoints."""
        return self.graph.points[self.viewpoints] + (0, 0, EYE_HEIGHT * self.terrain.scale)

    @cached_property
    def edges(self) -> Indices:
        """Some of the nodes from which the floor falls away by more than a hop."""
        cliffs = self.graph.open[self.nodes] & ~self.graph.joined[self.nodes]
        at_edge = cliffs.any(axis=1)
        return self._spread(
            self.nodes[at_edge], np.abs(cliffs[at_edge].sum(axis=1) - 3), EDGE_SPACING, MOST_EDGES
        )

    @cached_property
    def outward(self) -> Numbers:
        """For each of `edges`, the way off it on the map."""
        cliffs = self.graph.open[self.edges] & ~self.graph.joined[self.edges]
        units = WAYS / np.linalg.norm(WAYS, axis=1, keepdims=True)
        ways = cliffs @ units
        ways = np.where(np.linalg.norm(ways, axis=1, keepdims=True) > 0.3, ways, units[cliffs.argmax(axis=1)])
        return ways / np.linalg.norm(ways, axis=1, keepdims=True)

    def _spread(self, nodes: Indices, badness: Numbers, spacing: float, most: int) -> Indices:
        """The least bad node in each square of a lattice that is coarse enough to give few."""
        points, spacing = self.graph.points[nodes], spacing * self.terrain.scale
        while True:
            squares = np.floor(points / spacing)
            off_centre = np.abs(points / spacing - squares - 0.5)[:, :2].sum(axis=1)
            order = np.argsort(badness + off_centre / 2, kind="stable")
            chosen = np.unique(squares[order] @ (1.0, 2.0**14, 2.0**28), return_index=True)[1]
            if len(chosen) <= most:
                return nodes[order[chosen]]
            spacing *= 1.4


def _off_the_map(feet: vec3) -> Zone:
    return round(feet.x / 6), round(feet.y / 6), round(feet.z / 2)
