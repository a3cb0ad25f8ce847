"""Reads models through panda3d-gltf, and bakes their materials into their vertices."""

from functools import cache
from typing import Any, cast

import numpy as np
from gltf._converter import Converter
from gltf.parseutils import parse_gltf_file
from panda3d.core import (
    Filename,
    Geom,
    GeomNode,
    GeomVertexArrayFormat,
    GeomVertexData,
    GeomVertexFormat,
    MaterialAttrib,
    NodePath,
    RenderState,
    SceneGraphReducer,
)

from game.assets import MODELS
from game.level.materials import STANDARD, Standard, Surface, surface_of
from game.level.values import plain_name
from game.render.shading.material_states import glass_state


class QuickConverter(Converter):
    def calculate_tangents(self, geom: Geom) -> None:
        """Skipped: it loops over every vertex in Python. Models need no tangents, and levels have them."""


def _array_format(**columns: int) -> GeomVertexArrayFormat:
    array = GeomVertexArrayFormat()
    for name, width in columns.items():
        array.add_column(name, width, Geom.NT_float32, Geom.C_other)
    return array


@cache
def load_model(name: str) -> NodePath:
    """The cached model. Copy it before use."""
    path = Filename.from_os_specific(str(MODELS / f"{name}.glb"))
    document = parse_gltf_file(path)
    converter = QuickConverter(path)
    converter.update(document)
    materials = {material["name"]: _read_material(material) for material in document.get("materials", ())}
    for node in converter.meshes.values():
        _bake_materials(node, materials)
    return converter.active_scene


def _read_material(material: dict[str, Any]) -> Standard:
    if (standard := STANDARD.get(plain_name(material["name"]))) is not None:
        return standard
    pbr = material.get("pbrMetallicRoughness", {})
    strength = material.get("extensions", {}).get("KHR_materials_emissive_strength", {})
    red, green, blue = material.get("emissiveFactor", (0, 0, 0))
    times = strength.get("emissiveStrength", 1)
    return Standard(
        material["name"],
        tuple(pbr.get("baseColorFactor", (1, 1, 1))[:3]),
        pbr.get("roughnessFactor", 1),
        pbr.get("metallicFactor", 1),
        (red * times, green * times, blue * times),
    )


def _bake_materials(node: GeomNode, materials: dict[str, Standard]) -> None:
    for index in range(node.get_num_geoms()):
        name = cast(MaterialAttrib, node.get_geom_state(index).get_attrib(MaterialAttrib)).material.name
        material, geom = materials[name], node.modify_geom(index)
        geom.set_vertex_data(
            _with_material_columns(geom.get_vertex_data(), material, name.startswith("glow"))
        )
        glass = surface_of(name) == Surface.GLASS
        node.set_geom_state(index, glass_state(material.colour) if glass else RenderState.make_empty())
    SceneGraphReducer().collect_vertex_data(node, 0)
    node.unify(1 << 30, False)


def _with_material_columns(plain: GeomVertexData, material: Standard, switchable: bool) -> GeomVertexData:
    """Adds the columns that model.vert reads."""
    layout = GeomVertexFormat(plain.format)
    added = layout.add_array(_array_format(albedo_roughness=4, emission_metal=4, occlusion_glow=2))
    row = (*material.colour, material.roughness, *material.glow, material.metallic, 1, switchable)
    rows = np.tile(np.array(row, np.float32), (plain.get_num_rows(), 1))
    rows[:, 8] = _occlusion(plain)
    baked = GeomVertexData(plain.convert_to(GeomVertexFormat.register_format(layout)))
    baked.modify_array(added).modify_handle().copy_data_from(rows.ravel())
    baked.usage_hint = Geom.UH_static
    return baked


def _occlusion(vertices: GeomVertexData) -> np.ndarray | float:
    """The red of the vertex colours, in which a model carries its baked ambient occlusion."""
    if not vertices.has_column("color"):
        return 1.0
    column = vertices.format.get_column("color")
    array = vertices.get_array(vertices.format.get_array_with("color"))
    kind = np.dtype({1: np.uint8, 2: np.uint16, 4: np.float32}[column.get_component_bytes()])
    data = array.get_handle().get_data()
    reds = np.ndarray(array.get_num_rows(), kind, data, column.get_start(), array.array_format.stride)
    return reds if kind == np.float32 else reds / (256**kind.itemsize - 1)
