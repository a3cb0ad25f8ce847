"""The scene graph, flattened into world space with Z up."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from pyglm import glm
from pyglm.glm import dmat4, dquat, dvec3

from game.level.faults import Unplayable, within
from game.level.gltf.accessors import Accessors
from game.level.gltf.document import Document
from game.level.gltf.fields import Fields
from game.level.limits import MAX_METRES, MAX_NESTING, MAX_NODES

# From glTF's axes to Blender's. The exporter converts each object's own axes as well as the world's.
TO_Z_UP = dmat4(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1)
TO_Y_UP = glm.transpose(TO_Z_UP)

_IDENTITY = (1.0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)


@dataclass(frozen=True, slots=True, eq=False)
class Node:
    name: str
    fields: Fields
    extras: dict[str, Any]
    parent: Node | None
    matrix: dmat4  # From the node's own glTF axes to the Z-up world.


def flatten(document: Document, accessors: Accessors) -> list[Node]:
    """Parents come before their children. A node with GPU instances appears once for each."""
    within(len(document.root.array("nodes")), MAX_NODES, "objects")
    nodes: list[Node] = []
    visited: set[int] = set()
    stack: list[tuple[int, Node | None, int]]
    stack = [(index, None, 1) for index in reversed(dict.fromkeys(document.scene.wholes("nodes")))]
    while stack:
        index, parent, depth = stack.pop()
        fields = document.root.item("nodes", index)
        if index in visited:
            raise Unplayable(f"{fields.place} is its own ancestor, or has two parents.", culprit=fields.name)
        visited.add(index)
        within(depth, MAX_NESTING, "levels of parenting")
        matrix = (parent.matrix if parent else TO_Z_UP) * _local_matrix(fields)
        node = Node(fields.name, fields, fields.extras, parent, _checked(matrix, fields))
        instances = _instances(fields, accessors, len(nodes)) if "extensions" in fields else []
        nodes += [replace(node, matrix=_checked(matrix * each, fields)) for each in instances] or [node]
        stack += [(child, node, depth + 1) for child in reversed(fields.wholes("children"))]
    return nodes


def _checked(matrix: dmat4, fields: Fields) -> dmat4:
    reach = glm.length(matrix[0]) + glm.length(matrix[1]) + glm.length(matrix[2])
    if not (reach < 1e3 * MAX_METRES and glm.length(matrix[3].xyz) < MAX_METRES):  # NaN fails this too.
        raise Unplayable(
            f"{fields.place} is impossibly large, or over {MAX_METRES:,.0f} m from the origin.",
            "Reset its location and scale.",
            fields.name,
        )
    return matrix


def _local_matrix(node: Fields) -> dmat4:
    if "matrix" in node:
        values = node.numbers("matrix", _IDENTITY)
        return dmat4(*values[:3], 0, *values[4:7], 0, *values[8:11], 0, *values[12:15], 1)
    return _compose(
        node.numbers("translation", (0, 0, 0)),
        node.numbers("rotation", (0, 0, 0, 1)),
        node.numbers("scale", (1, 1, 1)),
    )


def _compose(translation: tuple[float, ...], rotation: tuple[float, ...], scale: tuple[float, ...]) -> dmat4:
    x, y, z, w = rotation
    turn = glm.mat4_cast(glm.normalize(dquat(w, x, y, z)))
    return glm.translate(dmat4(), dvec3(translation)) * glm.scale(turn, dvec3(scale))


def _instances(node: Fields, accessors: Accessors, so_far: int) -> list[dmat4]:
    given = node.extension("EXT_mesh_gpu_instancing").child("attributes")
    defaults = {"TRANSLATION": (0, 0, 0), "ROTATION": (0, 0, 0, 1), "SCALE": (1, 1, 1)}
    arrays = {key: accessors.floats(given.whole(key), len(defaults[key])) for key in defaults if key in given}
    counts = {len(array) for array in arrays.values()}
    if len(counts) > 1:
        raise Unplayable(f"{given.place} are of different lengths.", culprit=node.name)
    count = max(counts, default=0)
    within(so_far + count, MAX_NODES, "objects")
    columns = [
        np.broadcast_to(arrays.get(key, usual), (count, len(usual))) for key, usual in defaults.items()
    ]
    return [_compose(*parts) for parts in zip(*(column.tolist() for column in columns), strict=True)]
