"""A sign on a wall: a bevelled plaque with its text on it."""

from collections.abc import Mapping

from panda3d.core import NodePath, SamplerState

from game.elements.sign.plaque import draw_plaque
from game.geometry.pose import Pose
from game.level.spec import ElementSpec
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, place_unscaled, set_effect, texture_of
from game.render.effects.element_effect import ElementEffect
from game.render.options import RenderOptions
from game.render.shading.geoms import CORNERS

_BEVEL = 0.015
_SHADES = (0.45, 0.7, 1.2, 0.85)  # Of the bevels, from the lower one round: they are lit from above.


class Sign:
    def __init__(self, element: ElementSpec, parent: NodePath) -> None:
        self._element = element
        x, y, z = element.box.half
        # Seen from the front, +X is on the left. Corner by corner, these go anticlockwise.
        front = [(-i * x, y, j * z) for i, j in CORNERS]
        back = [(-i * (x + _BEVEL), -y, j * (z + _BEVEL)) for i, j in CORNERS]
        vertices: list[meshes.Vertex] = [
            (*at, (i + 1) / 2, (j + 1) / 2, 1, 0) for at, (i, j) in zip(front, CORNERS, strict=True)
        ]
        for side, shade in enumerate(_SHADES):
            onward = (side + 1) % 4
            vertices += [
                (*at, 0, 0, shade, 0) for at in (back[side], back[onward], front[onward], front[side])
            ]
        vertices += [(*at, 0, 0, _SHADES[0], 0) for at in back[::-1]]
        self._node = set_effect(meshes.quads(vertices), "sign", Layer.SOLID)
        self._node.reparent_to(parent)
        place_unscaled(self._node, Pose(element.box.centre, element.box.rotation))

    def write(self, key_names: Mapping[str, str]) -> None:
        half = self._element.box.half
        picture = draw_plaque(self._element.text("text"), key_names, half.x * 2, half.z * 2)
        face = texture_of(picture, SamplerState.WM_clamp)
        face.minfilter = SamplerState.FT_linear_mipmap_linear
        self._node.set_shader_input("face", face)


class Signs(ElementEffect):
    def setup(self) -> None:
        self._signs = [Sign(spec, self.parent) for spec in self.specs]
        self._key_names: dict[str, str] | None = None

    def set_options(self, options: RenderOptions) -> None:
        if options.key_names != self._key_names:
            self._key_names = dict(options.key_names)
            for sign in self._signs:
                sign.write(options.key_names)


EFFECTS = {"sign": Signs}
