"""Meshes that move, drawn with the level's own materials."""

from collections.abc import Sequence

from panda3d.core import CullFaceAttrib, GeomNode, GeomVertexData, NodePath, RenderState

from game.level.spec import Batch
from game.render.shading.geoms import indexed
from game.render.shading.material_states import MaterialStates, is_blended, is_glass, shader_state
from game.render.shading.scenery import vertex_tables

_BACK = RenderState.make(CullFaceAttrib.make_reverse()).compose(shader_state(None, side=-1.0))


class MovingMeshes:
    def __init__(self, sunny: bool) -> None:
        self._sunny = sunny
        self._meshes: list[tuple[GeomNode, Sequence[Batch], list[GeomVertexData]]] = []
        self._states: MaterialStates | None = None

    def add(self, batches: Sequence[Batch]) -> NodePath:
        self._meshes.append((GeomNode("mesh"), batches, vertex_tables(batches)))
        self._fill(*self._meshes[-1])
        return NodePath(self._meshes[-1][0])

    def apply_quality(self, states: MaterialStates) -> None:
        self._states = states
        for mesh in self._meshes:
            self._fill(*mesh)

    def _fill(self, node: GeomNode, batches: Sequence[Batch], tables: list[GeomVertexData]) -> None:
        assert self._states
        node.remove_all_geoms()
        for batch, vertices in zip(batches, tables, strict=True):
            material = batch.material
            state, clear = (
                self._states.surface(batch, self._sunny, moving=True),
                is_blended(material) or is_glass(material),
            )
            if clear:
                state = state.compose(shader_state(None, casts=0.0))
            node.add_geom(indexed(vertices, batch.triangles), state)
            if material.two_sided and not clear:
                node.add_geom(indexed(vertices, batch.triangles), state.compose(_BACK))
