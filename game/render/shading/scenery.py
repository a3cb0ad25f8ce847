"""The level's static triangles as a scene graph, by way of panda3d-gltf."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from gltf._converter import GltfSettings
from numpy.typing import NDArray
from panda3d.core import (
    BoundingVolume,
    CullFaceAttrib,
    DepthOffsetAttrib,
    Geom,
    GeomNode,
    GeomVertexData,
    NodePath,
    RenderState,
)
from pyglm.glm import vec3

from game.geometry import polygons
from game.level.scenery import scenery_document
from game.level.spec import Batch, LevelSpec
from game.render.convert import panda_matrix
from game.render.shading import draw_order
from game.render.shading.geoms import indexed
from game.render.shading.lights import Lighting
from game.render.shading.material_states import (
    MaterialStates,
    has_holes,
    is_blended,
    is_glass,
    is_lamp,
    opaque_caster,
    shader_state,
)
from game.render.shading.model_loader import QuickConverter
from game.render.shading.probes import Probes
from game.render.shading.quality import Budget
from game.render.shading.samples import face_normals
from game.render.shading.shadows import SunShadows
from game.render.shading.shafts.casters import Casters, CutOut
from game.render.shading.shafts.receivers import Receiver, Receivers

# Where two rooms share a wall, the front of one face beats the back of the other.
_BACK = RenderState.make(CullFaceAttrib.make_reverse(), DepthOffsetAttrib.make(-2), draw_order.BACKS)
_TRIM_AREA = 0.4  # Square metres, of a batch's mean triangle. Trim stands in front of walls.


class Scenery:
    def __init__(self, level: LevelSpec, lighting: Lighting, probes: Probes, parent: NodePath) -> None:
        self._level, self._lighting, self._probes = level, lighting, probes
        cells = sorted({batch.cell for batch in level.batches} | set(range(len(level.cells))))
        self.cell_roots = {cell: parent.attach_new_node(f"cell {cell}") for cell in cells}
        self.batch_nodes = [
            self.cell_roots[batch.cell].attach_new_node(GeomNode("batch")) for batch in level.batches
        ]
        self._vertices = vertex_tables(level.batches)

    def casters(self, material_states: MaterialStates) -> NodePath:
        """The static shadow casters."""
        node = GeomNode("casters")
        for batch, vertices in zip(self._level.batches, self._vertices, strict=True):
            if (state := material_states.caster(batch.material)) is not None:
                node.add_geom(indexed(vertices, batch.triangles), state)
        return NodePath(node)

    def apply_quality(self, material_states: MaterialStates, budget: Budget, shadows: SunShadows) -> None:
        """Rebuilds every batch's geoms and states for a quality setting."""
        for batch, vertices, path in zip(self._level.batches, self._vertices, self.batch_nodes, strict=True):
            node = path.node()
            node.remove_all_geoms()
            node.bounds_type = BoundingVolume.BT_box
            for triangles, state in self._parts(batch, material_states, shadows):
                if len(triangles):
                    node.add_geom(indexed(vertices, triangles), state)
            low, high = batch.positions.min(axis=0), batch.positions.max(axis=0)
            inputs: dict[str, Any] = {"lamps": self._lighting.lamps_for(low, high, budget.lamps)}
            if is_glass(batch.material) or batch.lightmap_uvs is None:
                inputs["probe"] = panda_matrix(self._probes.at(vec3(*(low + high) / 2)))
            node.state = shader_state(None, **inputs)

    def shaft_casters(self, material_states: MaterialStates) -> Casters:
        opaque, cut_outs = [], []
        for batch, vertices in zip(self._level.batches, self._vertices, strict=True):
            if (state := material_states.caster(batch.material)) is None:
                continue
            if has_holes(batch.material):
                cut_outs.append(CutOut(indexed(vertices, batch.triangles), state))
            else:
                opaque.append(batch.positions[batch.triangles])
        return Casters(polygons.joined(opaque), opaque_caster(), cut_outs)

    def receivers(self, material_states: MaterialStates) -> Receivers:
        """The opaque faces, as they are drawn in sunlight."""
        found = []
        for batch, vertices, path in zip(self._level.batches, self._vertices, self.batch_nodes, strict=True):
            if is_blended(batch.material) or is_glass(batch.material) or is_lamp(batch.material):
                continue
            front = path.get_state().compose(material_states.surface(batch, True))
            found.append(Receiver(vertices, batch.triangles, batch.positions[batch.triangles], front))
            if len(backs := self._back_faces(batch)):
                back = front.compose(_BACK).compose(shader_state(None, side=-1.0))
                found.append(Receiver(vertices, backs, batch.positions[backs], back, from_behind=True))
        return Receivers(found)

    def _parts(
        self, batch: Batch, material_states: MaterialStates, shadows: SunShadows
    ) -> list[tuple[NDArray, RenderState]]:
        """Splits a batch into sunlit, shaded and back faces. Most are shaded, and skip the shadow lookup."""
        sunny = self._lighting.sunny
        if is_blended(batch.material) or is_glass(batch.material):
            return [(batch.triangles, material_states.surface(batch, sunny))]
        in_sun = np.zeros(len(batch.triangles), bool)
        if sunny and not is_lamp(batch.material):
            in_sun = shadows.may_be_sunlit(batch.positions[batch.triangles], batch.normals[batch.triangles])
        small = np.linalg.norm(face_normals(batch), axis=1).mean() / 2 < _TRIM_AREA
        layer = draw_order.TRIM if small else draw_order.WALLS
        shaded = material_states.surface(batch, False).add_attrib(layer)
        return [
            (batch.triangles[in_sun], material_states.surface(batch, True).add_attrib(layer)),
            (batch.triangles[~in_sun], shaded),
            (self._back_faces(batch), shaded.compose(_BACK).compose(shader_state(None, side=-1.0))),
        ]

    def _back_faces(self, batch: Batch) -> NDArray:
        """A wall stops a body from both sides, so it is drawn from both, whatever its material says.

        The exceptions are a baked level, where only the fronts are lit, and a level's outermost faces.
        """
        if batch.material.two_sided:
            return batch.triangles
        if self._lighting.baked:
            return batch.triangles[:0]
        normals = face_normals(batch)
        hindmost = np.where(normals > 0, np.array(self._level.low), np.array(self._level.high))
        room_behind = np.einsum("nv,nv->n", batch.positions[batch.triangles[:, 0]] - hindmost, normals)
        return batch.triangles[room_behind > 0.01 * np.linalg.norm(normals, axis=1)]


def vertex_tables(batches: Sequence[Batch]) -> list[GeomVertexData]:
    converter = QuickConverter("level", GltfSettings(skip_axis_conversion=True))
    converter.update(scenery_document(batches))
    tables = [converter.meshes[index].modify_geom(0).modify_vertex_data() for index in range(len(batches))]
    for table in tables:
        table.usage_hint = Geom.UH_static
    return tables
