"""The inside of a portal, as one view draws it."""

import math
from functools import cache

import numpy as np
from panda3d.core import (
    Geom,
    GeomNode,
    GeomTriangles,
    GeomVertexArrayFormat,
    GeomVertexData,
    GeomVertexFormat,
    NodePath,
    OmniBoundingVolume,
    PTA_LMatrix4f,
    PTA_LVecBase4f,
    Texture,
)
from pyglm import glm
from pyglm.glm import mat4, vec3, vec4

from game.geometry.opening import Opening
from game.level.materials import Colour
from game.render.convert import panda_matrix
from game.render.look.glsl import load_shader
from game.render.views.faces import Face
from game.render.views.plan import View

_ARC_SEGMENTS = 8
_TAIL_STEPS = 96
_TAIL_RIM = 0.04  # The part of a gun portal's rim that lies inside its outline.

# The surface lies in its wall, and must win. It is drawn as if it stood this far out, and this much more
# for each metre away; and then nearer by a few steps of the depth buffer.
_LIFT = 1e-4
_LIFT_PER_METRE = 1e-4
_DEPTH_BIAS = 2e-6

_MATRICES = ("to_clip", "onward", "to_picture")
_VECTORS = ("outline", "placing", "limits", "viewer", "fill")


class Surface:
    """Drawn before all else, so that the depth test spares the pixels behind it."""

    def __init__(self, parent: NodePath) -> None:
        node = GeomNode("portal")
        node.add_geom(_rounded_rectangle())
        node.set_bounds(OmniBoundingVolume())
        node.final = True
        self._path = parent.attach_new_node(node)
        self._path.set_bin("background", 0)
        self._path.set_two_sided(True)
        # Arrays are changed in place, which makes no new render state.
        self._inputs = {name: PTA_LMatrix4f.empty_array(1) for name in _MATRICES}
        self._inputs |= {name: PTA_LVecBase4f.empty_array(1) for name in _VECTORS}
        self._path.set_shader_inputs(**self._inputs)
        self._wearing: tuple[str, Texture] | None = None

    def hide(self) -> None:
        if self._wearing:
            self._path.hide()
            self._path.clear_shader_input("picture")
            self._wearing = None

    def place(self, face: Face, view: View, projection: mat4) -> None:
        opening, eye = face.entry.opening, view.eye.position
        lift = face.entry.fit.burial + _LIFT * (1 + glm.length(opening.centre) / 100)
        lift += _LIFT_PER_METRE * glm.distance(eye, opening.centre)
        # Shrinking it toward the eye changes its depth, and no pixel of its outline.
        shrink = max(1 - lift / max(opening.distance(eye), 1e-9), 0.5)
        nearer = mat4(projection)
        nearer[3, 2] /= shrink
        nearer[1, 2] -= _DEPTH_BIAS
        self._inputs["to_clip"][0] = panda_matrix(nearer * view.matrix * _to_world(opening))
        cut_within = -view.clip.w / shrink if view.clip.xyz == vec3(0, 1, 0) else 0.0
        self._inputs["outline"][0] = (opening.half_width, opening.half_height, opening.corner, cut_within)

    def show_view(self, view: View, inner: View, picture: Texture) -> None:
        """Copies the picture pixel for pixel."""
        self._wear("RIMLESS" if inner.face and inner.face.portal.style == "gate" else "RIMMED", picture)
        outer, rect = view.rect, inner.rect
        self._inputs["placing"][0] = (outer.left - rect.left, outer.bottom - rect.bottom, 0, 0)
        self._inputs["limits"][0] = (0, 0, rect.width - 1, rect.height - 1)

    def show_tail(self, face: Face, view: View, earlier: View, to_pixels: mat4, picture: Texture) -> None:
        """Follows each ray on through the portal, to where it lands in the `earlier` view's picture."""
        self._wear("TAIL", picture)
        opening, rect = face.entry.opening, earlier.rect
        to_world = _to_world(opening)
        self._inputs["onward"][0] = panda_matrix(
            glm.affineInverse(to_world) * face.through.matrix() * to_world
        )
        self._inputs["to_picture"][0] = panda_matrix(to_pixels * earlier.matrix * to_world)
        rim = 0.0 if face.portal.style == "gate" else _TAIL_RIM
        self._inputs["placing"][0] = (-rect.left, -rect.bottom, rim, 0)
        self._inputs["limits"][0] = (0.5, 0.5, rect.width - 0.5, rect.height - 0.5)
        sees_itself = view.face is face
        self._inputs["viewer"][0] = tuple(vec4(opening.offset(view.eye.position), _TAIL_STEPS * sees_itself))

    def show_fill(self) -> None:
        self._wear("FILL", _no_picture())

    def tint(self, colour: Colour) -> None:
        """What shows where no picture reaches."""
        self._inputs["fill"][0] = (*colour, 1)

    def _wear(self, variant: str, picture: Texture) -> None:
        if self._wearing != (variant, picture):
            self._wearing = (variant, picture)
            self._path.set_shader(load_shader("view_surface.vert", "view_surface.frag", [variant]))
            self._path.set_shader_input("picture", picture)
            self._path.show()


def _to_world(opening: Opening) -> mat4:
    return glm.translate(opening.centre) * glm.mat4_cast(opening.pose.rotation)


@cache
def _no_picture() -> Texture:
    texture = Texture("none")
    texture.setup_2d_texture()
    return texture


@cache
def _rounded_rectangle() -> Geom:
    """Of any size: a vertex is its corner's signs, its direction from that corner's centre, and its copy.

    The second copy stands in for the part of the first that the near plane cuts away.
    """
    rim = []
    for quarter, signs in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        angles = (math.pi / 2 * (quarter + step / _ARC_SEGMENTS) for step in range(_ARC_SEGMENTS + 1))
        rim += [(*signs, round(math.cos(angle), 9), round(math.sin(angle), 9)) for angle in angles]

    # An octagon and four small fans: slivers across the middle would be slow to rasterise.
    starts = range(0, len(rim), _ARC_SEGMENTS + 1)
    polygons = [[end for start in starts for end in (start, start + _ARC_SEGMENTS)]]
    polygons += [list(range(start, start + _ARC_SEGMENTS + 1)) for start in starts]
    triangles = GeomTriangles(Geom.UH_static)
    for first in (0, len(rim)):
        for polygon in polygons:
            for index in range(2, len(polygon)):
                triangles.add_vertices(first + polygon[0], first + polygon[index - 1], first + polygon[index])

    columns = GeomVertexArrayFormat()
    columns.add_column("vertex", 4, Geom.NT_float32, Geom.C_other)
    columns.add_column("stand_in", 1, Geom.NT_float32, Geom.C_other)
    vertices = GeomVertexData("portal", GeomVertexFormat.register_format(columns), Geom.UH_static)
    rows = np.array([(*vertex, copy) for copy in (0, 1) for vertex in rim], np.float32)
    vertices.modify_array(0).modify_handle().set_data(rows.tobytes())
    geom = Geom(vertices)
    geom.add_primitive(triangles)
    geom.set_bounds(OmniBoundingVolume())
    return geom
