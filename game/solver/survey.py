"""All that the solver knows of a level before play, and the terrains that it has built from that."""

from __future__ import annotations

from collections import OrderedDict
from dataclasses import replace
from functools import cached_property

import numpy as np
from pyglm.glm import vec3

from game.geometry import polygons
from game.level.spec import LevelSpec
from game.sim.collision.solids import MovingPart
from game.sim.collision.space import statics_of
from game.sim.command import Command
from game.sim.elements.affordances import AFFORDANCES, Hazard, Launch, Ride, Stream, Threshold
from game.sim.player.surroundings import RADIUS, SPINE
from game.sim.world import World
from game.solver.heightfield import Grid, Heightfield, Obstacles
from game.solver.names import Names
from game.solver.offers import Offers
from game.solver.plaster import PlasterMap
from game.solver.sight import Aims, LevelRays
from game.solver.terrain import Layout, Terrain
from game.solver.walk_graph import WalkGraph

SLACK = 0.95  # The model's body is a little small, so that the grid loses no way that the real one fits.
MOST_TERRAINS = 24
PAD_MARGIN = 0.5


class Survey:
    def __init__(self, level: LevelSpec) -> None:
        self.level = level
        self.plaster = PlasterMap(level)
        self.rays = LevelRays(level)
        self.names = Names(level, self.plaster)
        self._statics: dict[tuple[float, float], tuple[Grid, Obstacles]] = {}
        self._terrains: OrderedDict[Layout, Terrain] = OrderedDict()
        self._homes: dict[float, Terrain] = {}
        self._aims: dict[float, Aims] = {}

    @cached_property
    def start(self) -> World:
        """The level a moment in, when its signals and beams are in place. Never step it."""
        world = World(self.level)
        for _ in range(2):
            world.step(Command())
        return world

    def covers_part(self) -> bool:
        """Whether the level is too large for the grid."""
        return self._grid(RADIUS).cropped

    def aims(self, size: float) -> Aims:
        if size not in self._aims:
            self._aims[size] = Aims(self.plaster.sites(size), size)
        return self._aims[size]

    def terrain(self, layout: Layout) -> Terrain:
        home = self.home(layout.scale)
        if layout == home.layout:
            return home
        if layout not in self._terrains:
            self._terrains[layout] = self._build(layout, home)
            if len(self._terrains) > MOST_TERRAINS:
                self._terrains.popitem(last=False)
        self._terrains.move_to_end(layout)
        return self._terrains[layout]

    def home(self, scale: float) -> Terrain:
        if scale not in self._homes:
            layout = layout_of(self.start, Offers(self.start), scale, lasting=True)
            self._homes[scale] = self._build(layout, None)
        return self._homes[scale]

    def field(self, layout: Layout, radius: float, height: float) -> Heightfield:
        if (radius, height) not in self._statics:
            grid, triangles = self._grid(radius), statics_of(self.level).mesh.triangles
            self._statics[radius, height] = grid, Obstacles.of(triangles, grid, radius * SLACK, height - 0.02)
        grid, statics = self._statics[radius, height]
        parts = (polygons.transformed(self.start.space.parts[n].mesh.triangles, at) for n, at in layout.parts)
        added = polygons.joined([*map(polygons.from_box, layout.boxes), *parts])
        return Heightfield(grid, [statics, Obstacles.of(added, grid, radius * SLACK, height - 0.02)], radius)

    def _grid(self, cell: float) -> Grid:
        level = self.level
        focus = sum((spec.pose.position for spec in level.elements), vec3()) / len(level.elements)
        return Grid.over(level.low, level.high, focus, cell)

    def _build(self, layout: Layout, home: Terrain | None) -> Terrain:
        scale = layout.scale
        field = self.field(layout, RADIUS * scale, 2 * (RADIUS + SPINE) * scale)
        specs = [
            s
            for s in self.level.elements
            if not s.has("bodiless") and (s.type in AFFORDANCES or s.has("prop"))
        ]
        landmarks = np.array([tuple(spec.pose.position) for spec in specs]).reshape(-1, 3)
        return Terrain(layout, WalkGraph(field, scale, layout.closed), home, landmarks)


def layout_of(world: World, offers: Offers, scale: float, lasting: bool = False) -> Layout:
    """Whatever is moving is left out; and with `lasting`, whatever can move."""
    absent = {key for key, ride in offers.of(Ride) if ride.moving or lasting}
    absent |= {key for key, stream in offers.of(Stream) if lasting and stream.purpose == "floor"}
    solids = [solid for solid in world.space.solids if solid.stops_bodies and solid.key not in absent]
    near = RADIUS * scale
    closed = [(hazard.box, 0.1 * scale) for _, hazard in offers.of(Hazard)]
    closed += [(threshold.box, near * 1.3) for _, threshold in offers.of(Threshold)]
    closed += [(launch.box, PAD_MARGIN * scale) for _, launch in offers.of(Launch)]
    closed += [
        (replace(face.sheet, half=face.sheet.half - vec3(near, 0, near) / 2), near)
        for face in world.space.portals.open
        if face.style == "gate"
    ]
    return Layout(
        scale,
        tuple(sorted((solid.box for solid in solids if not isinstance(solid, MovingPart)), key=repr)),
        tuple((solid.name, solid.pose) for solid in solids if isinstance(solid, MovingPart)),
        tuple(closed),
    )
