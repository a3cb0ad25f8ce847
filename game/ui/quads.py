"""The scene graph under a Canvas: one node a quad, touched only when its quad changes."""

from itertools import zip_longest

from panda3d.core import (
    Camera,
    CardMaker,
    ColorBlendAttrib,
    GraphicsOutput,
    NodePath,
    OmniBoundingVolume,
    OrthographicLens,
)

from game.render.shading.glsl import load_shader

Vector = tuple[float, float, float, float]
Quad = tuple[str, dict[str, object]]  # The name of a shader, and its inputs.


class Quads:
    def __init__(self, output: GraphicsOutput, sort: int) -> None:
        self._root = root = NodePath("interface")
        root.set_depth_test(False)
        root.set_depth_write(False)
        root.set_two_sided(True)
        root.set_bin("unsorted", 0)
        blend = ColorBlendAttrib
        root.set_attrib(blend.make(blend.M_add, blend.O_one, blend.O_one_minus_incoming_alpha))
        root.set_shader_inputs(axis=(1.0, 0.0), arc=(0.0, 1.0, 0.0, 0.0))
        # The vertex shader places everything, so Panda's bounds are wrong and must not be used to cull.
        root.node().set_bounds(OmniBoundingVolume())
        root.node().set_final(True)
        self._region = output.make_display_region()
        self._region.sort = sort
        self._region.camera = root.attach_new_node(Camera("interface", OrthographicLens()))
        self._region.active = False
        self._nodes: list[NodePath] = []
        self._shown: list[Quad] = []
        self._size = (0, 0)

    def show(self, quads: list[Quad], size: tuple[int, int]) -> None:
        if size != self._size:
            self._size = size
            self._root.set_shader_input("window", size)
        if quads == self._shown:
            return
        while len(self._nodes) < len(quads):
            card = CardMaker("quad")
            card.set_frame((-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0))
            self._nodes.append(self._root.attach_new_node(card.generate(), sort=len(self._nodes)))
        for node, quad, shown in zip_longest(self._nodes, quads, self._shown):
            if quad == shown:
                continue
            node.node().clear_state()
            if quad is None:
                node.hide()
            else:
                node.set_shader(load_shader("ui_item.vert", f"ui_{quad[0]}.frag"))
                node.set_shader_inputs(**quad[1])
                node.show()
        self._shown = quads
        self._region.active = bool(quads)

    def destroy(self) -> None:
        self._region.window.remove_display_region(self._region)
        self._root.remove_node()
