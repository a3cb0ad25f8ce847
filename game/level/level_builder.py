"""Levels made in code, for tests and the benchmark. They go through the same loader as any other."""

from __future__ import annotations

import copy
import tempfile
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pyglm.glm import quat, vec3

from game.geometry.pose import facing, turned
from game.level.gltf.writer import Writer
from game.level.lights import LUMENS_PER_UNIT
from game.level.load import load_level
from game.level.spec import LevelSpec

Point: TypeAlias = Sequence[float] | vec3


class LevelBuilder:
    """Metres, Z up. Every method that adds something returns the builder.

    Faces are seen from their front only, and from both sides if the material is None.
    """

    def __init__(self) -> None:
        self._faces: dict[tuple[str | None, tuple], list[NDArray]] = defaultdict(list)
        self._nodes: list[dict[str, Any]] = []
        self._children: dict[int, list[tuple[str, LevelBuilder]]] = defaultdict(
            list
        )  # By the parent's place.
        self._lights: list[dict[str, Any]] = []

    def triangles(
        self, corners: ArrayLike, material: str | None = "plaster", **properties: Any
    ) -> LevelBuilder:
        """`corners` is (n, 3, 3). The properties are the object's, such as `solid` or `portal`."""
        self._faces[material, tuple(properties.items())].append(np.reshape(corners, (-1, 3, 3)))
        return self

    def quad(
        self, a: Point, b: Point, c: Point, d: Point, material: str | None = "plaster", **properties: Any
    ) -> LevelBuilder:
        """The corners run anticlockwise, seen from the front."""
        return self.triangles([tuple(corner) for corner in (a, b, c, a, c, d)], material, **properties)

    def room(
        self,
        low: Point,
        high: Point,
        material: str | None = "plaster",
        omit: Collection[str] = (),
        tiles: int = 1,
        **properties: Any,
    ) -> LevelBuilder:
        """Faces that look inward, each of `tiles` by `tiles` quads. Omit any of "-x", "+x" ... "+z"."""
        return self.triangles(_box_faces(low, high, omit, tiles)[:, ::-1], material, **properties)

    def box(
        self,
        low: Point,
        high: Point,
        material: str | None = "plaster",
        omit: Collection[str] = (),
        tiles: int = 1,
        **properties: Any,
    ) -> LevelBuilder:
        """The same as a room, with its faces looking outward."""
        return self.triangles(_box_faces(low, high, omit, tiles), material, **properties)

    def element(
        self,
        name: str,
        at: Point = (0, 0, 0),
        yaw: float = 0,
        pitch: float = 0,
        scale: Point = (1, 1, 1),
        roll: float = 0,
        **properties: Any,
    ) -> LevelBuilder:
        x, y, z = scale
        node = _node(name, at, turned(yaw, pitch, roll))
        self._nodes.append(node | {"scale": [float(x), float(z), float(y)], "extras": properties})
        return self

    def child(self, name: str, shape: LevelBuilder) -> LevelBuilder:
        """The faces of `shape`, as an object below the last element. They are in that element's space."""
        self._children[len(self._nodes) - 1].append((name, shape))
        return self

    def cell(self, name: str, low: Point, high: Point) -> LevelBuilder:
        low, high = vec3(*low), vec3(*high)
        return self.element(f"@cell {name}", (low + high) / 2, scale=(high - low) / 2)

    def light(
        self, kind: str, at: Point = (0, 0, 0), direction: Point = (0, 0, -1), colour: Point = (1, 1, 1)
    ) -> LevelBuilder:
        """`kind` is "sun", "point" or "spot", and `colour` is as `Light` has it."""
        peak = float(max(*colour, 1e-9))
        light = {
            "type": "directional" if kind == "sun" else kind,
            "color": [float(channel) / peak for channel in colour],
            "intensity": peak * LUMENS_PER_UNIT,
        }
        reference = {"KHR_lights_punctual": {"light": len(self._lights)}}
        self._lights.append(light | ({"spot": {}} if kind == "spot" else {}))
        self._nodes.append(_node(kind, at, facing(vec3(*direction))) | {"extensions": reference})
        return self

    def writer(self) -> Writer:
        """The document, which the caller may alter before saving it."""
        writer = Writer()
        for node in self._mesh_nodes(writer):
            writer.root_node(node)
        for place, node in enumerate(copy.deepcopy(self._nodes)):
            for name, shape in self._children.get(place, ()):
                child, *more = shape._mesh_nodes(writer)
                below = {"children": [writer.add("nodes", each) for each in more]} if more else {}
                node.setdefault("children", []).append(writer.add("nodes", child | below | {"name": name}))
            writer.root_node(node)
        if self._lights:
            writer.json["extensionsUsed"] = ["KHR_lights_punctual"]
            writer.json["extensions"] = {"KHR_lights_punctual": {"lights": copy.deepcopy(self._lights)}}
        return writer

    def _mesh_nodes(self, writer: Writer) -> Iterator[dict[str, Any]]:
        for (material, properties), faces in self._faces.items():
            corners = np.concatenate(faces).reshape(-1, 3)[:, [0, 2, 1]] * (1, 1, -1)  # glTF has Y up.
            index = None if material is None else writer.add("materials", {"name": material})
            name = material or "faces"
            mesh = writer.mesh(name, {"POSITION": corners}, np.arange(len(corners)), index)
            yield {"name": name, "mesh": mesh, "extras": dict(properties)}

    def save(self, path: Path) -> Path:
        return self.writer().save(Path(path))

    def level(self) -> LevelSpec:
        with tempfile.TemporaryDirectory() as folder:
            return load_level(self.save(Path(folder) / "sketch.glb"))


def _node(name: str, at: Point, rotation: quat) -> dict[str, Any]:
    x, y, z = map(float, at)
    return {
        "name": name,
        "translation": [x, z, -y],
        "rotation": [rotation.x, rotation.z, -rotation.y, rotation.w],
    }


def _box_faces(low: Point, high: Point, omit: Collection[str], tiles: int) -> NDArray:
    ticks = np.linspace(tuple(low), tuple(high), tiles + 1)
    faces = [np.zeros((0, 3, 3))]
    for axis, letter in enumerate("xyz"):
        across, up = (axis + 1) % 3, (axis + 2) % 3
        for sign, end in (("-", 0), ("+", -1)):
            if sign + letter in omit:
                continue
            grid = np.empty((tiles + 1, tiles + 1, 3))
            grid[..., axis] = ticks[end, axis]
            grid[..., across], grid[..., up] = ticks[:, None, across], ticks[None, :, up]
            a, b, c, d = grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]
            triangles = np.stack([a, b, c, a, c, d], axis=2).reshape(-1, 3, 3)
            faces.append(triangles if sign == "+" else triangles[:, ::-1])
    return np.concatenate(faces)
