"""Transforms every object's mesh into world space.

Python touches each object once, to list it. All the arithmetic is done for many objects at a time.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from game.geometry.polygons import area_vectors
from game.level.faces import Faces, dots, runs, unit
from game.level.faults import Unplayable, within
from game.level.gltf.meshes import Meshes, Primitive
from game.level.gltf.nodes import Node
from game.level.limits import MAX_METRES, MAX_NODES, MAX_TRIANGLES, MAX_VERTICES
from game.level.markup import is_marked, is_moving, type_and_word
from game.level.material_table import Finish, MaterialTable
from game.level.materials import TILE_METRES, Surface
from game.level.registry import types_with
from game.level.schema import MOVING
from game.level.spec import Finding, Floats, Material
from game.level.values import SURFACE_PROPERTIES, misspelt, read_properties

_LEAST_AREA = 1e-10
_MOST_UV = 1e6


@dataclass(frozen=True, eq=False)
class Assembly:
    faces: Faces
    materials: list[Material]
    names: list[str]


@dataclass(frozen=True, slots=True)
class _Placement:
    node: Node
    part: Primitive
    finish: Finish
    surface: Surface
    solid: bool


class _Sources(NamedTuple):
    positions: Floats
    normals: Floats | None
    uvs: Floats | None
    uv_transform: Floats | None
    lightmap_uvs: Floats | None


def assemble(
    nodes: list[Node],
    meshes: Meshes,
    palette: MaterialTable,
    laid_out: bool,
    baked: bool,
    findings: list[Finding],
) -> Assembly:
    """`laid_out`: the UVs of standard materials are to scale. `baked`: there is a lightmap."""
    placements = _list_placements(nodes, meshes, palette, findings)
    materials = list(dict.fromkeys(placement.finish.material for placement in placements))
    faces = _place(placements, materials, laid_out, baked) if placements else Faces.blank(0, 2)
    return Assembly(faces, materials, [placement.node.name for placement in placements])


def _list_placements(
    nodes: list[Node], meshes: Meshes, palette: MaterialTable, findings: list[Finding]
) -> list[_Placement]:
    placements: list[_Placement] = []
    triangles = 0
    for node in nodes:
        if "mesh" not in node.fields or is_marked(node) or _is_stand_in(node, findings):
            continue
        # Blender has a Custom Properties panel for the mesh data too, and optimisers move an object's
        # mesh to a nameless child.
        owner = node.parent if node.parent and not node.name else node
        extras = meshes.extras(node.fields) | owner.extras | node.extras
        flags = read_properties(SURFACE_PROPERTIES, extras, owner.name, findings)
        findings += misspelt(SURFACE_PROPERTIES, extras, owner.name)
        for part in meshes.of(node.fields):
            finish = palette.finish(part.material, bool(flags["portal"]))
            surface = finish.material.surface
            if surface == Surface.PLASTER and not flags["portal"]:
                surface = Surface.METAL
            placements.append(_Placement(node, part, finish, surface, finish.solid and bool(flags["solid"])))
            triangles += len(part.triangles)
        within(triangles, MAX_TRIANGLES, "triangles")
        within(len(placements), 2 * MAX_NODES, "mesh parts")
    return placements


def _is_stand_in(node: Node, findings: list[Finding]) -> bool:
    """Whether to leave out an element's child mesh, as it would block the prop or player there."""
    if node.parent is None or not is_marked(node.parent) or is_moving(node):
        return False
    if not node.name:  # Optimisers move an object's mesh to a nameless child.
        return True
    kind = type_and_word(node.parent.name)[0]
    dropped = kind in types_with("prop", "start")
    if dropped:
        problem = f'It cannot move with its parent "{node.parent.name}", and is left out of the level.'
        findings.append(Finding("warning", node.name, problem, "Clear its parent, or delete it."))
    elif kind in types_with("moves_meshes") and kind not in types_with("shuts_rooms"):  # A door has a frame.
        problem = f'It does not move with its parent "{node.parent.name}", and will stay where it is.'
        fix = f'Rename it to "@{MOVING}" to make it the moving part, or clear its parent.'
        findings.append(Finding("warning", node.name, problem, fix))
    return dropped


def _place(placements: list[_Placement], materials: list[Material], laid_out: bool, baked: bool) -> Faces:
    vertices, triangles, first_triangle = _pool(placements, laid_out, baked)
    counts = np.array([len(placement.part.triangles) for placement in placements])
    owners = np.repeat(np.arange(len(placements), dtype=np.int32), counts)
    to_pool = first_triangle - (np.cumsum(counts) - counts)

    # glm stores columns first, so these are the transposes, which multiply rows of points.
    matrices = np.frombuffer(b"".join(p.node.matrix.to_bytes() for p in placements)).reshape(-1, 4, 4)
    linear, shift = matrices[:, :3, :3], matrices[:, 3:, :3]
    cofactors = np.cross(linear[:, [1, 2, 0]], linear[:, [2, 0, 1]])
    mirrored = dots(cofactors[:, 0], linear[:, 0]) < 0
    cofactors[mirrored] *= -1

    numbers = {material: number for number, material in enumerate(materials)}
    material = np.array([numbers[placement.finish.material] for placement in placements], np.int32)
    surface = np.array([placement.surface for placement in placements], np.uint8)
    solid = np.array([placement.solid for placement in placements])

    faces, filled = Faces.blank(len(owners), vertices.shape[1] - 6), 0
    for run in runs(len(owners)):
        owner = owners[run]
        indices = triangles[np.arange(run.start, run.stop) + to_pool[owner]]
        indices[mirrored[owner]] = indices[mirrored[owner], ::-1]
        values = vertices.take(indices, axis=0)
        corners = values[..., :3].astype(np.float64) @ linear[owner] + shift[owner]
        if not (in_range := np.abs(corners) < MAX_METRES).all():
            raise Unplayable(
                f"Its mesh has a vertex at NaN, or over {MAX_METRES:,.0f} m from the origin.",
                "Delete that vertex.",
                placements[owner[np.argwhere(~in_range)[0, 0]]].node.name,
            )
        corners = corners.astype(np.float32)
        areas = area_vectors(corners.astype(np.float64))
        flat = unit(areas)
        normals = _repair_normals(values[..., 3:6].astype(np.float64) @ cofactors[owner], flat)
        uvs = _repair_uvs(values[..., 6:], corners, flat)
        done = Faces(corners, normals, uvs, material[owner], owner, surface[owner], solid[owner])
        real = dots(areas, areas) > _LEAST_AREA**2
        done = done if real.all() else done[real]
        faces[filled : filled + len(done)] = done
        filled += len(done)
    return faces[:filled]


def _pool(placements: list[_Placement], laid_out: bool, baked: bool) -> tuple[Floats, NDArray, NDArray]:
    """Each distinct primitive once: rows of vertices, triangles of those rows, and each placement's first.

    A vertex is a position, a normal and UVs. What the file does not give is NaN.
    """
    distinct = {placement.part: placement for placement in placements}
    sources = [_sources(part, placement.finish, laid_out) for part, placement in distinct.items()]
    # Some exporters give all the primitives of a mesh the same vertices.
    keys = [tuple(map(id, arrays)) for arrays in sources]
    blocks = dict(zip(keys, sources, strict=True))
    total = sum(len(arrays.positions) for arrays in blocks.values())
    within(total, MAX_VERTICES, "vertices")
    vertices = np.full((total, 10 if baked else 8), np.nan, np.float32)
    start_of, start = {}, 0
    for key, (positions, normals, uvs, change, lightmap_uvs) in blocks.items():
        rows = vertices[start : start + len(positions)]
        start_of[key], start = start, start + len(positions)
        rows[:, :3] = positions
        if normals is not None:
            rows[:, 3:6] = normals
        if uvs is not None:
            rows[:, 6:8] = uvs if change is None else uvs @ change[:2] + change[2]
        if baked and lightmap_uvs is not None:
            rows[:, 8:] = lightmap_uvs

    sizes = np.array([len(part.positions) for part in distinct])
    counts = np.array([len(part.triangles) for part in distinct])
    firsts = np.cumsum(counts) - counts
    triangles = np.concatenate([part.triangles for part in distinct], dtype=np.uint32, casting="unsafe")
    if (stray := np.maximum.reduceat(triangles.ravel(), 3 * firsts) >= sizes).any():
        culprit = list(distinct.values())[stray.argmax()].node.name
        raise Unplayable("Its mesh uses a vertex that it does not have.", culprit=culprit)
    triangles += np.repeat(np.array([start_of[key] for key in keys], np.uint32), counts)[:, None]
    first_of = dict(zip(distinct, firsts.tolist(), strict=True))
    return vertices, triangles, np.array([first_of[placement.part] for placement in placements])


def _sources(part: Primitive, finish: Finish, laid_out: bool) -> _Sources:
    uvs = part.uvs if laid_out or not finish.material.standard else None
    return _Sources(part.positions, part.normals, uvs, finish.uv_transform, part.second_uvs)


def _repair_normals(normals: NDArray, flat: NDArray) -> NDArray:
    normals = unit(normals)
    return np.where((dots(normals, normals) > 0.5)[..., None], normals, flat[:, None])


def _repair_uvs(uvs: Floats, corners: Floats, flat: NDArray) -> Floats:
    """Faces with no usable UVs are projected square on, upright on walls, so that neighbours line up."""
    usable = np.abs(uvs) < _MOST_UV
    if usable.all():
        return uvs
    missing = ~usable[..., :2].all(axis=(1, 2))
    normal = flat[missing]
    across = np.stack([-normal[:, 1], normal[:, 0], np.zeros(len(normal))], axis=1)
    across[np.abs(normal[:, 2]) > 0.999] = (1, 0, 0)
    across = unit(across)
    uvs = np.where(usable, uvs, np.float32(0))
    uvs[missing, :, :2] = (
        corners[missing] @ np.stack([across, np.cross(across, normal)], axis=2) / TILE_METRES
    )
    return uvs
