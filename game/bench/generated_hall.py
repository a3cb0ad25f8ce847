"""The hall that every generated level is built in, and the script that is written along with it."""

from random import Random
from typing import Any

import numpy as np
from pyglm.glm import vec3

from game.geometry import polygons
from game.geometry.pose import Box, Pose, turned
from game.level.level_builder import LevelBuilder, Point

WALL = 0.3
PANEL = 0.05  # How far plaster stands out from the metal behind it.
PIT_DEPTH = 3.0
PORTAL_HEIGHT = 1.3  # Of a wall portal's centre above its floor.
VAULT_DEPTH = 4.0


class Hall:
    """A closed room of metal: x from `-half_width` to `half_width`, y from 0 to `length`, and z up from 0.

    Places are given in those axes. The level and the script get them mirrored, turned and moved at random.
    What is drawn from `random` must not depend on `sealed`, so that twins differ by their seal alone.
    """

    def __init__(self, random: Random, sealed: bool) -> None:
        self.random, self.sealed = random, sealed
        self.builder = LevelBuilder()
        self.lines: list[str] = []
        self.half_width, self.length, self.height = random.uniform(4.5, 7), 0.0, 0.0
        self._mirror = random.choice((-1, 1))
        self._yaw = random.uniform(0, 360) if random.random() < 0.7 else 90.0 * random.randrange(4)
        origin = vec3(random.uniform(-20, 20), random.uniform(-20, 20), random.uniform(-3, 3))
        self._pose = Pose(origin, turned(self._yaw))

    def place(self, at: Point) -> vec3:
        x, y, z = at
        return self._pose.point(vec3(x * self._mirror, y, z))

    def block(self, low: Point, high: Point, material: str = "metal") -> None:
        """Between any two opposite corners."""
        centre, half = (vec3(*low) + vec3(*high)) / 2, abs(vec3(*high) - vec3(*low)) / 2
        corners = polygons.from_box(Box(self.place(centre), self._pose.rotation, half))
        self.builder.triangles(np.asarray(corners), material)

    def element(self, name: str, at: Point, yaw: float = 0, **properties: Any) -> None:
        self.builder.element(name, self.place(at), self._yaw + yaw * self._mirror, **properties)

    def shell(
        self,
        length: float,
        height: float,
        pit: tuple[float, float] | None = None,
        walls: str = "metal",
        ceiling: str = "metal",
    ) -> None:
        """`pit` is where a pool of the hazard liquid, from wall to wall, begins and ends."""
        self.length, self.height = length, height
        inner, outer, bottom = self.half_width, self.half_width + WALL, -PIT_DEPTH - WALL
        for side in (-1, 1):
            self.block((side * inner, 0, bottom), (side * outer, length, height), walls)
        for y in (-WALL, length):
            self.block((-outer, y, bottom), (outer, y + WALL, height))
        self.block((-outer, -WALL, height), (outer, length + WALL, height + WALL), ceiling)
        for near, far in ((0, pit[0]), (pit[1], length)) if pit else ((0, length),):
            self.block((-inner, near, bottom), (inner, far, 0), "metal_floor")
        if pit:
            near, far = pit
            self.block((-inner, near, bottom), (inner, far, -PIT_DEPTH))
            self.element("@liquid", (0, (near + far) / 2, 1 - PIT_DEPTH), scale=(inner, (far - near) / 2, 1))

    def ledge(self, height: float) -> float:
        """Across the far end. Returns the y of its edge."""
        edge = self.length - 4
        self.block((-self.half_width, edge, 0), (self.half_width, self.length, height))
        return edge

    def partition(self, width: float, height: float) -> float:
        """Walls off the far end, but for an opening in the middle. Returns its y."""
        y = self.length - VAULT_DEPTH
        near, far = y - WALL / 2, y + WALL / 2
        for side in (-1, 1):
            self.block((side * width / 2, near, 0), (side * self.half_width, far, self.height))
        self.block((-width / 2, near, height), (width / 2, far, self.height))
        return y

    def case(self, at: Point, half: float, height: float, material: str) -> None:
        """A closed box that stands on the metal floor at `at`."""
        x, y, z = at
        outer, top = half + 0.1, z + height
        for side in (-1, 1):
            self.block((x + side * half, y - half, z), (x + side * outer, y + half, top), material)
            self.block((x - outer, y + side * half, z), (x + outer, y + side * outer, top), material)
        self.block((x - outer, y - outer, top), (x + outer, y + outer, top + 0.1), material)

    def side_panel(self, y: float) -> vec3:
        """Plaster on the wall at +x. Each kind of panel returns where to aim at it."""
        x = self.half_width - PANEL
        self.block((x, y - 1.1, 0), (self.half_width, y + 1.1, 3), "plaster")
        return vec3(x, y, PORTAL_HEIGHT)

    def end_panel(self, x: float, z: float, far: bool) -> vec3:
        wall, y = (self.length, self.length - PANEL) if far else (0, PANEL)
        self.block((x - 1.1, y, z), (x + 1.1, wall, z + 3), "plaster")
        return vec3(x, y, z + PORTAL_HEIGHT)

    def floor_panel(self, x: float, y: float) -> vec3:
        self.block((x - 1.6, y - 1.6, 0), (x + 1.6, y + 1.6, PANEL), "plaster_floor")
        return vec3(x, y, PANEL)

    def do(self, *lines: str) -> None:
        self.lines += lines

    def go(self, x: float, y: float, verb: str = "goto") -> None:
        spot = self.place((x, y, 0))
        self.do(f"{verb} {spot.x:.3f} {spot.y:.3f}")

    def look(self, at: Point) -> None:
        self.do("look {:.3f} {:.3f} {:.3f}".format(*self.place(at)))

    def shoot(self, colour: str, at: Point) -> None:
        self.look(at)
        self.do(f"fire {colour}", "wait 0.3")
