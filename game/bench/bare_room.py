"""The baseline for rendering cost: six walls, two texture reads a pixel, and nothing else."""

from contextlib import ExitStack

from panda3d.core import Camera, CardMaker, NodePath, PerspectiveLens

from game.render import graphics
from game.render.graphics import Size
from game.render.options import RenderOptions
from game.render.shading import textures
from game.render.shading.glsl import load_shader

_HALF_SIDE = 4.0
_WALLS = ((0, 0), (90, 0), (180, 0), (270, 0), (0, 90), (0, -90))  # Heading and pitch.


class BareRoom:
    """Both reads are bilinear, and the first takes the nearest mipmap: the cheapest that are smooth."""

    def __init__(self, size: Size, closing: ExitStack) -> None:
        self.output = graphics.open_offscreen(size)
        closing.callback(graphics.close, self.output)
        self.output.set_clear_depth_active(True)
        self.output.set_clear_stencil_active(True)

        self._room = NodePath("bare room")
        cards = CardMaker("wall")
        cards.set_frame(-_HALF_SIDE, _HALF_SIDE, -_HALF_SIDE, _HALF_SIDE)
        for heading, pitch in _WALLS:
            wall = self._room.attach_new_node(cards.generate())
            wall.set_hpr(heading, pitch, 0)
            wall.set_y(wall, _HALF_SIDE)
        self._room.set_shader(load_shader("view_bare.vert", "view_bare.frag"))
        albedo = textures.tiling(textures.shipped_picture("plaster.jpg"), "albedo")
        self._room.set_shader_input("albedo", albedo, textures.tiling_sampler("bilinear"))
        self._room.set_shader_input(
            "light", textures.clamped(textures.shipped_picture("plaster_floor.jpg"), "light")
        )

        lens = PerspectiveLens()
        lens.aspect_ratio = size[0] / size[1]
        lens.min_fov = RenderOptions().fov
        eye = self._room.attach_new_node(Camera("eye", lens))
        eye.set_pos(0, -2, 1.65 - _HALF_SIDE)
        self.output.make_display_region().camera = eye

    def begin(self) -> None:
        """It never changes."""

    prepare = rest = begin
