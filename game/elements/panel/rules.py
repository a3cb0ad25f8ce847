"""A panel that slides, tilts or flips. It stops rather than crush anything."""

import numpy as np
from pyglm.glm import vec3

from game.elements.panel.route import Route
from game.geometry import polygons
from game.geometry.pose import FORWARD, Box
from game.level.materials import Surface
from game.level.spec import Solids
from game.sim.command import TICK
from game.sim.elements.mover import Mover


def slab(box: Box) -> Solids:
    """Plaster in front, and metal everywhere else."""
    triangles = polygons.from_box(box)
    ahead = (triangles - tuple(box.centre)) @ tuple(box.rotation * FORWARD)
    surfaces = np.where(polygons.least(ahead) > 0, Surface.PLASTER, Surface.METAL)
    return Solids(triangles, surfaces.astype(np.uint8))


class Panel(Mover):
    closes_up = True

    def setup(self) -> None:
        spec = self.spec
        self.route = Route(spec)
        self.length = self.route.length
        shape = spec.moving_solids() if spec.meshes else slab(spec.box)
        self.part = self.context.add_part(spec.key, shape, self.route.home, fills_box=not spec.meshes)

    def shift_at(self, progress: float) -> vec3:
        return self.route.box_pose(progress).position - self.spec.box.centre

    def move_to(self, progress: float) -> bool:
        return self.part.move(self.route.pose(progress))

    def restored(self) -> None:
        state, pose = self.state, self.route.pose(self.state.progress)
        state.shift = self.shift_at(state.progress)
        self.part.resume(pose, self.route.pose(state.progress - self.rate * TICK) if self.rate else pose)


RULES = {"panel": Panel}
