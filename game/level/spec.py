"""A level as plain, checked data: world space, metres, Z up. Nothing here changes during play."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from pyglm.glm import vec3

from game.geometry.polygons import box_round
from game.geometry.pose import Box, Pose
from game.level.cell_voxels import CellVoxels
from game.level.materials import Colour, Surface
from game.level.registry import ELEMENT_TYPES, types_with
from game.level.schema import Trait, Value

Floats = NDArray[np.float32]

OUTSIDE = -1  # The cell of everything that no `@cell` reaches.


@dataclass(frozen=True)
class ElementSpec:
    key: str  # Unique in the level, and the same on every load.
    name: str  # The object's name, for messages.
    type: str
    word: str  # Case-folded; empty if the name has none.
    pose: Pose  # Never mirrored, and of scale 1.
    scale: vec3  # The object's own, always positive.
    box: Box  # The schema's box, sized and placed.
    properties: dict[str, Value]  # Every property of the schema, typed, with defaults filled in.
    meshes: tuple[MovingMesh, ...] = ()  # The author's own, for it to move. `box` is then their bounds.

    def has(self, trait: Trait) -> bool:
        return trait in ELEMENT_TYPES[self.type].traits

    def moving_solids(self) -> Solids:
        """Those of all its meshes together."""
        each = [mesh.solids for mesh in self.meshes]
        return Solids(np.concatenate([s.triangles for s in each]), np.concatenate([s.surfaces for s in each]))

    def number(self, name: str) -> float:
        return float(self.properties[name])

    def flag(self, name: str) -> bool:
        return bool(self.properties[name])

    def text(self, name: str) -> str:
        return str(self.properties[name])

    def signals(self, name: str) -> list[str]:
        return self.text(name).casefold().replace(",", " ").split()

    def signals_sent(self) -> list[str]:
        """Its word, even an empty one, if it is a sender; and the signals in the properties that it sends."""
        kind = ELEMENT_TYPES[self.type]
        listed = [word for option in kind.properties if option.sends for word in self.signals(option.name)]
        return [self.word, *listed] if kind.word == "sends" else list(dict.fromkeys(listed))


@dataclass(frozen=True, eq=False)
class Picture:
    """A PNG, JPEG or WebP file whose size has been checked."""

    name: str
    data: bytes


@dataclass(frozen=True, eq=False)
class Material:
    name: str
    surface: Surface
    standard: str | None  # The standard material whose textures it uses, if it is not the author's own.
    colour: Colour  # Linear. It multiplies the colour map; standard materials ignore it.
    roughness: float = 0.8
    metallic: float = 0.0
    glow: Colour = (0.0, 0.0, 0.0)
    alpha: float = 1.0
    blend: Literal["opaque", "mask", "blend"] = "opaque"
    two_sided: bool = False
    colour_map: Picture | None = None
    normal_map: Picture | None = None
    glow_map: Picture | None = None


@dataclass(frozen=True, eq=False)
class Batch:
    """Static triangles that share a material and a cell, or a region of space if there are no cells."""

    material: Material
    cell: int  # A cell's index, OUTSIDE, or a higher number for what several cells see: see `Cell.shared`.
    positions: Floats  # (n, 3)
    normals: Floats  # (n, 3)
    tangents: Floats  # (n, 4), as glTF has them.
    uvs: Floats  # (n, 2), as glTF has them: v grows downward.
    lightmap_uvs: Floats | None  # (n, 2), likewise.
    triangles: NDArray[np.uint32]  # (m, 3), anticlockwise from the front.


@dataclass(frozen=True, eq=False)
class Solids:
    """Every static triangle that stops a body, from either side."""

    triangles: Floats  # (n, 3, 3), anticlockwise from the front.
    surfaces: NDArray[np.uint8]  # (n,) of Surface.


@dataclass(frozen=True, eq=False)
class MovingMesh:
    """An object named `@moving` and all below it, where the author put them."""

    batches: tuple[Batch, ...]
    solids: Solids

    def points(self) -> Floats:
        return np.concatenate([batch.positions for batch in self.batches])

    def bounds(self, like: Box) -> Box:
        return box_round(self.points(), like.rotation)


@dataclass(frozen=True)
class Light:
    kind: Literal["sun", "point", "spot"]
    position: vec3
    direction: vec3  # The way that the light travels.
    colour: vec3  # What a white matte face shows, square on and 1 m away (any distance, for a sun).
    inner_cone: float = 0.0  # Radians from the axis.
    outer_cone: float = 0.0


@dataclass(frozen=True, eq=False)
class Lightmap:
    """All diffuse light but the sun's direct rays: multiply albedo by sRGB-decoded texel times `scale`."""

    picture: Picture
    scale: float


@dataclass(frozen=True)
class Cell:
    name: str
    box: Box  # Round its space and its own triangles.
    reach: CellVoxels  # The space that belongs to it, which its walls bound.
    shared: tuple[int, ...] = ()  # Whenever it is drawn, so are the batches that have these for their `cell`.


@dataclass(frozen=True)
class Doorway:
    """A rectangle that bounds a gap through which the first cell sees the second, or the outside.

    The way back is another doorway. There are none from OUTSIDE, which sees every cell.
    """

    cells: tuple[int, int]
    corners: tuple[vec3, ...]
    normal: vec3  # From the first cell toward the second.
    door: str | None = None  # The key of a door that fills it when shut.


@dataclass(frozen=True)
class About:
    """What `@chamber` says."""

    title: str
    hint: str = ""
    sky: str = "day"
    gun: str = "both"
    practice_ball: bool = False
    sandbox: bool = False
    sized_portals: bool = False


@dataclass(frozen=True)
class Finding:
    severity: Literal["error", "warning"]
    object: str  # The name of the object at fault; empty for the level as a whole.
    problem: str
    fix: str


@dataclass(frozen=True, eq=False)
class LevelSpec:
    path: Path
    digest: str  # Of everything that affects play, so that a save can tell that the level changed.
    about: About
    elements: tuple[ElementSpec, ...]  # Always with a spawn, which is found if the file has none.
    solids: Solids
    batches: tuple[Batch, ...]
    lights: tuple[Light, ...]
    lightmap: Lightmap | None
    cells: tuple[Cell, ...]
    doorways: tuple[Doorway, ...]
    low: vec3  # The bounds of everything in it.
    high: vec3
    findings: tuple[Finding, ...] = ()

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def spawn(self) -> ElementSpec:
        return self.with_trait("start")[0]

    def with_trait(self, *traits: Trait) -> list[ElementSpec]:
        return self.of_type(*types_with(*traits))

    def of_type(self, *types: str) -> list[ElementSpec]:
        return [element for element in self.elements if element.type in types]
