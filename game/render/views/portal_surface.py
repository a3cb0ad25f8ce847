"""The inside of a portal, as one view draws it."""

import math
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from panda3d.core import (
    DepthOffsetAttrib,
    Geom,
    GeomNode,
    GeomVertexArrayFormat,
    GeomVertexData,
    GeomVertexFormat,
    NodePath,
    OmniBoundingVolume,
    PTA_LMatrix4f,
    PTA_LVecBase4f,
    SamplerState,
    Texture,
)
from pyglm import glm
from pyglm.glm import mat4, vec3, vec4

from game.geometry.opening import Opening
from game.geometry.projection import Rect, Screen
from game.level.materials import Colour
from game.render.convert import panda_matrix
from game.render.graphics import Size
from game.render.nodes import set_shown
from game.render.shading import draw_order
from game.render.shading.geoms import primitive_of
from game.render.shading.glsl import load_shader
from game.render.views.linked_portals import LinkedPortal
from game.render.views.plan import View, Window

_ARC_SEGMENTS = 8
_WIDEST_RAY = 12  # The corners of the near plane are at most this many times farther away than its middle.
_SMALL_PIXELS = 10_000
_TAIL_STEPS = 96
_TAIL_RIM = 0.04  # The part of a gun portal's rim that lies inside its outline.

# The surface lies in its wall, and must win. So it is drawn as if it stood out by more than the rounding
# of coordinates and of the rasteriser, and then nearer still by what the wall's depth can be out by.
_ROUNDING_METRES = 5e-5
_ROUNDING_PIXELS = 0.03
_DEPTH_BIAS = 2e-6
_FLOAT_ERROR = 3e-7  # For each metre from the origin.

_MATRICES = ("to_clip", "sides", "onward", "to_picture")
_VECTORS = ("outline", "uv_transform", "limits", "viewer", "fill")


class Picture(NamedTuple):
    texture: Texture
    size: Size  # The texture does not know it until it has been drawn into.


class PortalSurface:
    def __init__(self, parent: NodePath) -> None:
        node = GeomNode("portal")
        node.add_geom(_rounded_rectangle())
        node.set_bounds(OmniBoundingVolume())
        node.final = True
        self._path = parent.attach_new_node(node)
        # For the part that the near plane cuts away. It is drawn at the least depth.
        self._stand_in = self._path.attach_new_node(node.make_copy())
        self._stand_in.set_attrib(DepthOffsetAttrib.make(0, 0.0, 0.0))
        self._stand_in.set_shader_input("stand_in", 1.0)
        self._path.set_two_sided(True)
        # Arrays are changed in place, which makes no new render state.
        self._inputs: dict[str, Any] = {name: PTA_LMatrix4f.empty_array(1) for name in _MATRICES}
        self._inputs |= {name: PTA_LVecBase4f.empty_array(1) for name in _VECTORS}
        self._path.set_shader_inputs(stand_in=0.0, **self._inputs)
        self._showing: tuple[str, Picture] | None = None

    def hide(self) -> None:
        if self._showing:
            self._path.hide()
            self._path.clear_shader_input("picture")
            self._showing = None

    def place(self, window: Window, view: View, screen: Screen, projection: mat4) -> None:
        face = window.face
        opening, eye = face.entry.opening, view.eye.position
        farthest = glm.distance(eye, opening.centre) + opening.half_height
        rounding = (
            _ROUNDING_METRES * (1 + glm.length(opening.centre) / 50)
            + _ROUNDING_PIXELS * farthest / screen.focal
        )
        # Shrinking it toward the eye changes its depth, and no pixel of its outline.
        distance = max(opening.distance(eye), 1e-9)
        shrink = max(1 - (face.entry.fit.burial + rounding) / distance, 0.5)
        nearer = mat4(projection)
        nearer[3, 2] = nearer[3, 2] / shrink - _FLOAT_ERROR * glm.length(opening.centre)
        nearer[1, 2] -= _DEPTH_BIAS
        self._inputs["to_clip"][0] = panda_matrix(nearer * (view.matrix * _to_world(opening)))
        cut_within = 0.0 if view.slanted else -view.clip.w / shrink
        close = distance < cut_within * _WIDEST_RAY
        set_shown(self._stand_in, close)
        # Drawn first, it wins ties, and the depth test spares the pixels behind it. But a software
        # rasteriser stops here until the picture is ready, so a small one far away is drawn late.
        self._path.set_attrib(
            draw_order.PORTALS if close or window.rect.area > _SMALL_PIXELS else draw_order.SMALL_PORTALS
        )
        self._inputs["outline"][0] = (opening.half_width, opening.half_height, opening.corner, cut_within)
        self._inputs["viewer"][0] = (*opening.offset(eye), 0)

    def show_view(
        self, face: LinkedPortal, view: View, inner: View, screen: Screen, picture: Picture
    ) -> None:
        """Copies the picture pixel for pixel."""
        edged = face.portal.style == "gate"
        if edged:
            sides = _sides(face.exit.opening, inner, screen, view.rect)
            self._inputs["sides"][0] = panda_matrix(glm.transpose(mat4(*sides)))
            edged = not _well_inside(sides, view.rect, inner.rect)
        self._set_variant("EDGED" if edged else "COPY", picture)
        self._set_uv_mapping(picture, inner.rect, view.rect)

    def show_tail(
        self, face: LinkedPortal, view: View, earlier: View, screen: Screen, picture: Picture
    ) -> None:
        """Follows each ray on through the portal, to where it lands in the `earlier` view's picture."""
        self._set_variant("TAIL", picture)
        opening = face.entry.opening
        to_world = _to_world(opening)
        self._inputs["onward"][0] = panda_matrix(
            glm.affineInverse(to_world) * face.through.matrix() * to_world
        )
        as_it_was = _to_world((earlier.face or face).entry.opening)  # It may be on a moving part.
        self._inputs["to_picture"][0] = panda_matrix(screen.to_pixels(vec4()) * earlier.matrix * as_it_was)
        rim = 0.0 if face.portal.style == "gate" else _TAIL_RIM * opening.pose.scale
        self._set_uv_mapping(picture, earlier.rect, screen.rect, rim, _TAIL_STEPS if view.face is face else 0)

    def show_fill(self) -> None:
        self._set_variant("FILL", _no_picture())

    def tint(self, colour: Colour) -> None:
        """What shows where no picture reaches."""
        self._inputs["fill"][0] = (*colour, 1)

    def _set_uv_mapping(
        self, picture: Picture, rect: Rect, frame: Rect, rim: float = 0, steps: int = 0
    ) -> None:
        """`rect` is what the picture shows. The shader counts pixels from the corner of `frame`."""
        across, up = 1 / picture.size[0], 1 / picture.size[1]
        self._inputs["uv_transform"][0] = (
            (frame.left - rect.left) * across,
            (frame.bottom - rect.bottom) * up,
            across,
            up,
        )
        self._inputs["limits"][0] = ((rect.width - 0.5) * across, (rect.height - 0.5) * up, rim, steps)

    def _set_variant(self, variant: str, picture: Picture) -> None:
        if self._showing != (variant, picture):
            self._showing = (variant, picture)
            self._path.set_shader(load_shader("view_surface.vert", "view_surface.frag", [variant]))
            self._path.set_shader_input("picture", picture.texture, _sampler(smooth=variant == "TAIL"))
            self._path.show()


def _to_world(opening: Opening) -> mat4:
    return glm.translate(opening.centre) * glm.mat4_cast(opening.pose.rotation)


def _sides(exit_: Opening, view: View, screen: Screen, frame: Rect) -> list[vec4]:
    """The lines round what the view sees through its exit, for pixels counted from the corner of `frame`."""
    gap = max(exit_.distance(view.eye.position) - view.clip.w, 0.0) if view.slanted else 0.0
    to_pixels = screen.to_pixels(vec4()) * view.matrix * glm.translate(exit_.normal * gap)
    origin = vec3(frame.left, frame.bottom, 0)
    corners = [(to_pixels * vec4(corner, 1)).xyw for corner in exit_.corners()]
    corners = [corner - origin * corner.z for corner in corners]
    lines = [glm.cross(corners[index], corners[index - 1]) for index in range(4)]
    return [vec4(line / max(abs(line.x) + abs(line.y), 1e-12), 0) for line in lines]


def _well_inside(sides: list[vec4], frame: Rect, rect: Rect) -> bool:
    xs, ys = (
        (rect.left - frame.left, rect.right - frame.left),
        (rect.bottom - frame.bottom, rect.top - frame.bottom),
    )
    return all(side.x * x + side.y * y + side.z > 1 for side in sides for x in xs for y in ys)


@cache
def _sampler(smooth: bool) -> SamplerState:
    sampler = SamplerState()
    sampler.minfilter = sampler.magfilter = SamplerState.FT_linear if smooth else SamplerState.FT_nearest
    sampler.wrap_u = sampler.wrap_v = SamplerState.WM_clamp
    return sampler


@cache
def _no_picture() -> Picture:
    texture = Texture("none")
    texture.setup_2d_texture()
    return Picture(texture, (1, 1))


@cache
def _rounded_rectangle() -> Geom:
    """Of any size: a vertex is its corner's signs, and its direction from that corner's centre."""
    rim = []
    for quarter, signs in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        angles = (math.pi / 2 * (quarter + step / _ARC_SEGMENTS) for step in range(_ARC_SEGMENTS + 1))
        rim += [(*signs, round(math.cos(angle), 9), round(math.sin(angle), 9)) for angle in angles]

    # An octagon and four small fans: slivers across the middle would be slow to rasterise.
    starts = range(0, len(rim), _ARC_SEGMENTS + 1)
    polygons = [[end for start in starts for end in (start, start + _ARC_SEGMENTS)]]
    polygons += [list(range(start, start + _ARC_SEGMENTS + 1)) for start in starts]
    triangles = [(first, *edge) for first, *rest in polygons for edge in pairwise(rest)]

    columns = GeomVertexArrayFormat("vertex", 4, Geom.NT_float32, Geom.C_other)
    vertices = GeomVertexData("portal", GeomVertexFormat.register_format(columns), Geom.UH_static)
    vertices.modify_array(0).modify_handle().set_data(np.array(rim, np.float32).tobytes())
    geom = Geom(vertices)
    geom.add_primitive(primitive_of(triangles))
    geom.set_bounds(OmniBoundingVolume())
    return geom
