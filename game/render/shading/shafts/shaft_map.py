"""A shaft's own shadow map, which looks along it from its opening."""

from typing import NamedTuple, cast

from panda3d.core import (
    Camera,
    DepthOffsetAttrib,
    GeomNode,
    GraphicsOutput,
    MatrixLens,
    NodePath,
    RenderState,
    Texture,
)
from pyglm import glm
from pyglm.glm import mat4, vec3, vec4

from game.geometry.pose import Pose
from game.render.convert import panda_matrix
from game.render.shading.glsl import load_shader
from game.render.shading.masks import PLAYER_SHADOW, SHADOW
from game.render.shading.quality import Budget
from game.render.shading.shadows import depth_quad, moving_caster_state, shadow_texture
from game.render.shading.sun_depth import close_depth_buffer, open_depth_buffer
from game.render.shading.sun_frame import DEEPEST
from game.sim.sun_shaft import CLEARANCE, Shaft

_TO_CLIP = glm.translate(vec3(-1)) * glm.scale(vec3(2))
_UPSTREAM_METRES = 100.0


class Lookup(NamedTuple):
    """How to read a shadow map: the sun's, or a shaft's."""

    texture: Texture
    matrix: mat4  # From the world to texture coordinates and depth.
    clearance: float  # Metres in front of a face at which it is looked up.


class ShaftMap:
    """A texel's depth is how far the light gets. It is zero where none leaves the opening."""

    def __init__(self, output: GraphicsOutput, order: int, budget: Budget, root: NodePath) -> None:
        """Maps are drawn by `order`, after the sun's. `root` holds what moves."""
        self._budget = budget
        self._texture = shadow_texture("shaft depth")
        side = budget.shaft_side
        self._buffer = open_depth_buffer(output, (side, side), self._texture, GraphicsOutput.RTM_bind_or_copy)
        self._buffer.sort += 1 + order
        self._mask = depth_quad(load_shader("shaft_mask.vert", "shaft_mask.frag"))
        self._buffer.make_display_region().camera = self._mask.attach_new_node(Camera("mask"))
        self._casters = NodePath("casters")
        self._downstream = [
            self._camera(self._casters, RenderState.make_empty()),
            self._camera(root, moving_caster_state()),
        ]
        cast(Camera, self._downstream[1].node()).camera_mask = SHADOW | PLAYER_SHADOW
        self._upstream = None
        if not budget.restless_shadows:  # The sun's map lacks the player, who must still shade the inlet.
            self._upstream = self._camera(
                root, moving_caster_state().add_attrib(DepthOffsetAttrib.make(0, 0, 0))
            )
            cast(Camera, self._upstream.node()).camera_mask = PLAYER_SHADOW
        self._drawn = self._buffer.trigger_copy()

    def aim(self, shaft: Shaft, source: Lookup) -> Lookup:
        opening, budget = shaft.opening, self._budget
        reach = budget.shadow_radius + 1.25  # Of the filter, in texels.
        border = budget.shaft_side / (budget.shaft_side - 2 * (reach + 1))
        half = glm.vec2(opening.half_width, opening.half_height) * border
        pose = Pose(opening.centre, opening.pose.rotation)
        way = glm.conjugate(pose.rotation) * shaft.direction

        def local_to_map(depth: float) -> mat4:
            across = vec4(1, -way.x / way.y, 0, half.x) / (2 * half.x)
            up = vec4(0, -way.z / way.y, 1, half.y) / (2 * half.y)
            along = vec4(0, 1, 0, -CLEARANCE * glm.sign(depth)) / (way.y * depth)
            return glm.transpose(mat4(across, up, along, vec4(0, 0, 0, 1)))

        to_map = local_to_map(shaft.length)
        for camera in self._downstream:
            _point(camera, pose, to_map)
        if self._upstream:
            _point(self._upstream, shaft.to_inlet @ pose, local_to_map(-_UPSTREAM_METRES))

        front = shaft.inlet.forward * (-1 if shaft.body is None else 1)
        to_source = source.matrix * glm.translate(front * source.clearance) * (shaft.to_inlet @ pose).matrix()
        self._mask.set_shader_inputs(
            source_depth=source.texture,
            to_source=panda_matrix(to_source),
            extent=tuple(half),
            outline=(opening.half_width, opening.half_height, opening.corner),
        )
        clearance = reach * 2 * max(half) / budget.shaft_side + 3 * shaft.length / DEEPEST
        return Lookup(self._texture, to_map * pose.inverse().matrix(), clearance)

    def set_casters(self, level: GeomNode) -> None:
        self._casters.find_all_matches("+GeomNode").detach()
        self._casters.attach_new_node(level)

    def look_upstream(self, wanted: bool) -> None:
        """Whether the player may be between the sun and the inlet."""
        if self._upstream:
            cast(Camera, self._upstream.node()).active = wanted

    def update(self, dirty: bool, active: bool) -> None:
        """It stays dirty until it has really been drawn, since frames can be dropped."""
        if dirty and self._drawn.done():
            self._drawn = self._buffer.trigger_copy()
        self._buffer.active = active and not self._drawn.done()

    def destroy(self) -> None:
        for camera in filter(None, (*self._downstream, self._upstream)):
            camera.remove_node()
        close_depth_buffer(self._buffer)
        self._texture.release_all()

    def _camera(self, scene: NodePath, state: RenderState) -> NodePath:
        camera = Camera("shaft", MatrixLens())
        camera.initial_state = state
        region = self._buffer.make_display_region()
        region.sort = self._buffer.get_num_display_regions()
        region.camera = scene.attach_new_node(camera)
        return region.camera


def _point(camera: NodePath, pose: Pose, to_map: mat4) -> None:
    camera.set_mat(panda_matrix(pose.matrix()))
    cast(MatrixLens, cast(Camera, camera.node()).get_lens()).user_mat = panda_matrix(_TO_CLIP * to_map)
