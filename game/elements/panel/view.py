"""A slab faced with the level's own plaster, and the hinge, axle, rack or rams that it moves on."""

import math
from collections.abc import Iterable

import numpy as np
from panda3d.core import NodePath
from pyglm import glm
from pyglm.glm import mat4, vec3

from game.elements.panel.route import Route
from game.geometry.opening import Opening
from game.geometry.pose import FORWARD, RIGHT, Pose, facing
from game.level.materials import STANDARD, TILE_METRES, Surface
from game.level.spec import OUTSIDE, Batch, Material
from game.render.convert import panda_matrix
from game.render.models.element_model import LIGHT_STANDOFF, ElementModel
from game.render.models.own_mesh_model import OwnMeshModel
from game.render.nodes import place
from game.sim.elements.mover import MoverState

EDGE = 0.075  # The width of the frame round the plaster, on a panel of the usual size.
ARC_STEP = math.radians(5)  # What one piece of the model spans,
PIECE = 0.5  # or how long it is.
SIDE_GAP = 0.12  # From a side of the panel to an arc.

_PLASTER = Material(
    "plaster", Surface.PLASTER, "plaster", STANDARD["plaster"].colour, STANDARD["plaster"].roughness
)


class PanelModel(ElementModel[MoverState]):
    """Its gear is not solid, so it keeps behind the slab."""

    moving_shadow = True

    def setup(self) -> None:
        self._route = route = Route(self.spec)
        fitting, half = self.fitting("xz", largest=1.5), self.spec.box.half
        self._gear = self.shading.model(
            "panel_slide" if self.spec.text("motion") == "slide" else "panel_hinge"
        )
        self._home = route.box_pose(0.0)
        self._moving = self.root.attach_new_node("moving")
        fitting.apply(self.part("slab"))
        self.part("slab").reparent_to(self._moving)
        self.shading.meshes.add([_face(half, EDGE * fitting.scale)]).reparent_to(self._moving)
        {"tilt": self._add_hinge, "flip": self._add_axle, "slide": self._add_slide}[
            self.spec.text("motion")
        ]()

    def seen_from(self) -> list[vec3]:
        half, route = self.spec.box.half, Route(self.spec)
        reach = vec3(half.x * 0.9, half.y + LIGHT_STANDOFF, half.z * 0.9)
        spots = [reach * vec3(x, y, z) for x in (-1, 1) for y in (-1, 1) for z in (-1, 1)]
        return [route.box_pose(step / 8).point(spot) for step in range(9) for spot in spots]

    def show(self, state: MoverState) -> None:
        super().show(state)
        pose = self._route.box_pose(state.progress)
        place(self._moving, self._home.inverse() @ pose)
        # The side that is out in the room is the one that the panel's face starts on.
        out = pose.forward if self.spec.text("motion") != "flip" else self._home.forward
        self.shading.light(self.root, pose.position + out * (self.spec.box.half.y + LIGHT_STANDOFF))

    def _add_hinge(self) -> None:
        route, half = self._route, self.spec.box.half
        width, reach = glm.dot(half, glm.abs(route.axis)), glm.length(route.pivot - FORWARD * half.y) * 1.3
        hinge = glm.translate(route.pivot) * _along(route.axis)
        count = max(round(width * 2 / PIECE), 1)
        length = width * 2 / count
        knuckles = (
            hinge * glm.translate(vec3((n + 0.5) * length - width, -0.055, 0)) * glm.scale(vec3(length, 1, 1))
            for n in range(count)
        )
        self._lay("knuckle", knuckles, self.root)
        # In the hinge's space the free edge is toward -Z, and a positive turn takes it out, to +Y.
        first = math.asin(min(half.y / reach, 1.0))
        arcs = (
            hinge
            * glm.translate(RIGHT * side * max(width - SIDE_GAP, 0.0))
            * glm.mat4_cast(glm.angleAxis(math.pi - first - n * ARC_STEP, RIGHT))
            * glm.scale(vec3(1, reach, reach))
            for side in (-1, 1)
            for n in range(math.ceil(route.radians / ARC_STEP) + 2 if route.radians > 0 else 0)
        )
        self._cut_behind(self._lay("arc", arcs, self._moving), -half.y)

    def _add_axle(self) -> None:
        axis = self._route.axis
        ends = (axis * self.spec.box.half * side for side in (-1, 1))
        self._lay("boss", (glm.translate(end) * _along(glm.normalize(end)) for end in ends), self._moving)

    def _add_slide(self) -> None:
        half, way, length = self.spec.box.half, self._route.way, self._route.length
        if not length:
            return
        if way.y:
            places = (
                vec3(0, -half.y - n * PIECE, side * half.z * 0.6)
                for side in (-1, 1)
                for n in range(math.ceil(length / PIECE))
            )
            rams = self._lay("ram", (glm.translate(at) * _along(-FORWARD) for at in places), self._moving)
            self._cut_behind(rams, min(way.y, 0.0) - half.y)
            return
        ahead = way / length
        across, start = glm.cross(ahead, FORWARD) * half * 0.6, -ahead * half - FORWARD * half.y
        span = length + 2 * glm.dot(half, glm.abs(ahead))
        count = math.ceil(span / PIECE)
        racks = (
            glm.translate(start + across * side + ahead * (span * n / count))
            * _along(ahead)
            * glm.scale(vec3(span / count / PIECE, 1, 1))
            for side in (-1, 1)
            for n in range(count)
        )
        # A panel that hangs on a wall has its racks just proud of that wall.
        self._lay("rack", racks, self.root).set_y(min(0.07, half.y))

    def _lay(self, name: str, places: Iterable[mat4], parent: NodePath) -> NodePath:
        """Copies of a piece, joined into one."""
        group = parent.attach_new_node(name)
        for matrix in places:
            self._gear.find(f"**/{name}").copy_to(group).set_mat(panda_matrix(matrix))
        group.flatten_strong()
        return group

    def _cut_behind(self, gear: NodePath, depth: float) -> None:
        """So that it comes out of the wall, however thin that is."""
        self.shading.cut(gear, Opening(self._home @ Pose(FORWARD * depth)))


class OwnPanelModel(OwnMeshModel[MoverState]):
    def setup(self) -> None:
        self._route = Route(self.spec)

    def progress(self, state: MoverState) -> float:
        return state.progress

    def moves(self, progress: float) -> list[Pose]:
        return [self._route.pose(progress) @ self._route.home.inverse()] * len(self.spec.meshes)


def _along(way: vec3) -> mat4:
    """Turns X to that way, and keeps Y forward if it can."""
    forward = FORWARD if abs(way.y) < 0.5 else RIGHT
    return glm.mat4_cast(facing(forward, glm.cross(way, forward)))


def _face(half: vec3, edge: float) -> Batch:
    x, z = half.x - edge, half.z - edge
    corners = np.array([(x, half.y, -z), (-x, half.y, -z), (-x, half.y, z), (x, half.y, z)], np.float32)
    return Batch(
        _PLASTER,
        OUTSIDE,
        corners,
        np.tile(np.array((0, 1, 0), np.float32), (4, 1)),
        np.tile(np.array((-1, 0, 0, 1), np.float32), (4, 1)),
        (np.array((half.x, half.z), np.float32) - corners[:, ::2]) / TILE_METRES,
        None,
        np.array([(0, 1, 2), (0, 2, 3)], np.uint32),
    )


MODELS = {"panel": PanelModel}
OWN_MESH_MODELS = {"panel": OwnPanelModel}
