"""Files as people really export them play the same as clean ones."""

import base64
import copy
import io
import json
import math
import struct
import unicodedata
from urllib.parse import quote

import numpy as np
import pytest
from PIL import Image
from pyglm.glm import vec3

from game.geometry.polygons import area_vectors
from game.level.faces import dots, unit
from game.level.gltf.writer import Writer
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.level.materials import Surface
from tests.support.levels import chamber, drawn, png, save_separate, triangle_set

SQUARE = np.array([(0, 0, 0), (2, 0, 0), (2, 0, -2), (0, 0, -2)], np.float32)  # A floor, in glTF's axes.
FLOOR = triangle_set(np.array([[(0, 0, 0), (2, 0, 0), (2, 2, 0)], [(0, 0, 0), (2, 2, 0), (0, 2, 0)]], float))


def floor(material=None, **attributes):
    writer = Writer()
    index = None if material is None else writer.add("materials", material)
    mesh = writer.mesh("floor", {"POSITION": SQUARE, **attributes}, np.array([0, 1, 2, 0, 2, 3]), index)
    writer.root_node({"name": "Floor", "mesh": mesh})
    return writer


def primitive(writer):
    return writer.json["meshes"][0]["primitives"][0]


@pytest.fixture
def load(tmp_path):
    return lambda writer: load_level(writer.save(tmp_path / "level.glb"))


@pytest.mark.parametrize(
    ("name", "uri"),
    [
        ("a b.bin", "a%20b.bin"),
        ("a b.bin", "a b.bin"),
        ("100%.bin", "100%.bin"),
        ("50%20.bin", "50%20.bin"),
        ("50%20.bin", "50%2520.bin"),
        ("部屋 ❤.bin", quote("部屋 ❤.bin")),
        (unicodedata.normalize("NFD", "é.bin"), "é.bin"),
        ("data/a.bin", "data\\a.bin"),
    ],
)
def test_separate_buffers_of_any_name(tmp_path, name, uri):
    path = save_separate(chamber().writer(), tmp_path / "Üñí 100% ❤.GLTF", name, uri)
    assert load_level(path).digest == chamber().level().digest


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_embedded_text_with_any_byte_order_mark(tmp_path, encoding):
    path = chamber().save(tmp_path / "a.gltf")
    path.write_bytes(path.read_text("utf-8").encode(encoding))
    assert load_level(path).digest == chamber().level().digest


def test_a_binary_file_with_the_wrong_suffix_and_nul_padding(tmp_path):
    writer = floor()
    data = writer.save(tmp_path / "a.glb").read_bytes()
    end = 20 + struct.unpack_from("<I", data, 12)[0]
    (tmp_path / "a.gltf").write_bytes(
        data[:20] + data[20:end].replace(b": ", b":").ljust(end - 20, b"\0") + data[end:]
    )
    assert triangle_set(drawn(load_level(tmp_path / "a.gltf"))) == FLOOR


@pytest.mark.parametrize(("mode", "indices"), [(5, [1, 2, 0, 3]), (6, [0, 1, 2, 3]), (6, None)])
@pytest.mark.parametrize("kind", [np.uint8, np.uint16])
def test_strips_and_fans(load, mode, indices, kind):
    writer = floor()
    primitive(writer).update(mode=mode, indices=indices and writer.accessor(np.array(indices, kind)[:, None]))
    assert triangle_set(drawn(load(writer))) == FLOOR


def test_points_lines_and_faces_of_no_area_are_left_out(load):
    writer = floor()
    parts = writer.json["meshes"][0]["primitives"]
    parts += [parts[0] | {"mode": 0}, parts[0] | {"mode": 1}]
    parts.append(parts[0] | {"indices": writer.accessor(np.array([[0], [1], [1]], np.uint8))})
    assert triangle_set(drawn(load(writer))) == FLOOR


@pytest.mark.parametrize("over_a_base", [False, True])
def test_sparse_accessors(load, over_a_base):
    writer = floor()
    sparse = {
        "count": 3,
        "indices": {"bufferView": writer.view(bytes([1, 2, 3])), "componentType": 5121},
        "values": {"bufferView": writer.view(SQUARE[1:].tobytes())},
    }
    base = writer.view((SQUARE * 7).tobytes()) if over_a_base else None
    writer.json["accessors"][0].update(sparse=sparse, bufferView=base)
    assert triangle_set(drawn(load(writer))) == FLOOR


def test_quantised_and_interleaved_positions(load):
    writer = floor()
    view = writer.view(
        np.pad(SQUARE / 2 * 32767, ((0, 0), (1, 2)), constant_values=9).astype("<i2").tobytes()
    )
    writer.json["bufferViews"][view]["byteStride"] = 12
    writer.json["accessors"][0].update(bufferView=view, byteOffset=2, componentType=5122, normalized=True)
    writer.json["nodes"][0]["scale"] = [2, 2, 2]
    writer.json["extensionsRequired"] = ["KHR_mesh_quantization"]
    assert triangle_set(drawn(load(writer))) == FLOOR


def test_primitives_that_share_vertices_count_them_once(load):
    writer = floor(POSITION=np.pad(SQUARE, ((0, 10_000), (0, 0))))
    writer.json["meshes"][0]["primitives"] *= 1_000
    assert triangle_set(drawn(load(writer))) == sorted(FLOOR * 1_000)


def test_shape_keys_are_applied_at_their_weights(load):
    writer = floor()
    primitive(writer)["targets"] = [{"POSITION": writer.accessor(np.full((4, 3), (0, 4, 0), np.float32))}]
    writer.json["meshes"][0]["weights"] = [0.25]
    assert (drawn(load(writer))[..., 2] == 1).all()


@pytest.mark.parametrize(
    "scenes",
    [
        {"scene": 1, "scenes": [{"nodes": [1]}, {"nodes": [0]}, {}]},
        {"scene": None, "scenes": [{}, {"nodes": [0]}, {"nodes": [1]}]},
    ],
)
def test_one_scene_is_played(load, scenes):
    writer = floor()
    writer.add("nodes", {"mesh": 0, "translation": [9, 9, 9]})
    writer.json.update(scenes)
    assert triangle_set(drawn(load(writer))) == FLOOR


def test_with_no_scenes_every_root_is_played(load):
    writer = floor()
    writer.add("nodes", {"children": [0]})
    del writer.json["scenes"], writer.json["scene"]
    assert triangle_set(drawn(load(writer))) == FLOOR


def test_gpu_instances_match_ordinary_ones(load):
    places, turns = [[0, 0, 0], [5, 1, 0]], [[0, 0, 0, 1], [0, 0.6, 0, 0.8]]
    plain, instanced = floor(), floor()
    children = [
        plain.add("nodes", {"mesh": 0, "translation": t, "rotation": r})
        for t, r in zip(places, turns, strict=True)
    ]
    plain.json["nodes"][0] = {"children": children, "scale": [1, 2, 3]}
    attributes = {
        "TRANSLATION": instanced.accessor(np.array(places, np.float32)),
        "ROTATION": instanced.accessor(np.array(turns, np.float32)),
    }
    instanced.json["nodes"][0].update(
        scale=[1, 2, 3], extensions={"EXT_mesh_gpu_instancing": {"attributes": attributes}}
    )
    assert len(drawn(load(instanced))) == 4
    assert triangle_set(drawn(load(instanced))) == triangle_set(drawn(load(plain)))


@pytest.mark.parametrize("scale", [(-1, 1, 1), (-2, 3, -1), (1, 5, -0.5), (-1, -1, -1)])
def test_mirrored_and_stretched_parents_keep_fronts_and_normals(load, scale):
    writer = floor(NORMAL=np.full((4, 3), (0, 1, 0)))
    writer.json["nodes"][0]["rotation"] = [0.1, 0.2, 0.15, 0.96]
    writer.json["scenes"][0]["nodes"] = [writer.add("nodes", {"children": [0], "scale": list(scale)})]
    (batch,) = load(writer).batches
    fronts = unit(area_vectors(batch.positions[batch.triangles]))
    assert np.sign(fronts[:, 2]).tolist() == [np.sign(scale[1])] * 2
    assert batch.normals == pytest.approx(np.tile(fronts[0], (len(batch.normals), 1)), abs=1e-5)


@pytest.mark.parametrize("normals", [None, 0.0, np.nan])
def test_missing_normals_are_made(load, normals):
    (batch,) = load(floor(**({} if normals is None else {"NORMAL": np.full((4, 3), normals)}))).batches
    assert batch.normals.tolist() == [[0, 0, 1]] * 4


def test_projected_uvs_are_upright_to_scale_and_agree_with_the_tangents():
    builder = LevelBuilder().room((0, 0, 0), (4, 6, 3)).quad((0, 0, 0), (2, 1, 0), (1, 3, 2), (-1, 2, 2))
    (batch,) = builder.level().batches
    corners, uvs = batch.positions[batch.triangles], batch.uvs[batch.triangles]
    first = batch.triangles[:, 0]
    along = batch.tangents[first, :3]
    up = np.cross(batch.normals[first], along) * batch.tangents[first, 3:]
    assert (up[:, 2] > -1e-6).all()
    for corner in (1, 2):
        edge, step = corners[:, corner] - corners[:, 0], uvs[:, corner] - uvs[:, 0]
        assert step * 2 == pytest.approx(np.stack([dots(edge, along), -dots(edge, up)], axis=1), abs=1e-4)


@pytest.mark.parametrize(("extras", "span"), [({}, 1), ({"elsewall_uvs": True}, 14)])
def test_a_standard_material_keeps_only_uvs_that_the_add_on_laid_out(load, extras, span):
    writer = floor({"name": "plaster"}, TEXCOORD_0=SQUARE[:, [0, 2]] * 7)
    writer.json["scenes"][0]["extras"] = extras
    assert np.ptp(load(writer).batches[0].uvs[:, 0]) == span


def textured(slot, data, texture=None, **attributes):
    writer = floor(
        {"name": "plaster", "pbrMetallicRoughness": {"baseColorTexture": {"index": 0} | slot}}, **attributes
    )
    writer.add("images", {"uri": "data:image/png;base64," + base64.b64encode(data).decode()})
    writer.add("textures", texture or {"source": 0})
    return writer


def test_texture_transform_and_uv_set(load):
    transform = {"offset": [0.5, 0.25], "scale": [2, 3], "rotation": math.pi / 2}
    slot = {"texCoord": 1, "extensions": {"KHR_texture_transform": transform}}
    writer = textured(slot, png(), TEXCOORD_0=np.zeros((4, 2)), TEXCOORD_1=np.full((4, 2), (1, 10)))
    (batch,) = load(writer).batches
    assert batch.material.standard is None
    assert batch.uvs[0] == pytest.approx([30.5, -1.75])
    assert np.linalg.norm(batch.tangents[:, :3], axis=1) == pytest.approx(1)


def test_webp(load):
    Image.new("RGB", (4, 4)).save(data := io.BytesIO(), "WEBP")
    writer = textured({}, data.getvalue(), {"extensions": {"EXT_texture_webp": {"source": 0}}})
    writer.json["extensionsRequired"] = ["EXT_texture_webp"]
    assert load(writer).batches[0].material.colour_map.data == data.getvalue()


def test_lightmap(load):
    writer = floor(TEXCOORD_1=np.full((4, 2), 0.25))
    image = writer.add("images", {"bufferView": writer.view(png())})
    writer.json["scenes"][0]["extras"] = {"lightmap": {"image": image, "scale": 3}}
    level = load(writer)
    assert (level.lightmap.picture.data, level.lightmap.scale) == (png(), 3)
    assert (level.batches[0].lightmap_uvs == 0.25).all()


RED = {"pbrMetallicRoughness": {"baseColorFactor": [0.8, 0, 0, 1]}}
GREY = {"pbrMetallicRoughness": {"baseColorFactor": [0.800000011920929] * 3 + [1]}}


@pytest.mark.parametrize(
    ("material", "standard", "surface"),
    [
        (None, "plaster", Surface.PLASTER),
        ({"name": "Material"} | GREY, "plaster", Surface.PLASTER),
        ({"name": "Material"} | RED, None, Surface.PLASTER),
        ({"name": " METAL_Brass.002"} | RED, "metal_brass", Surface.METAL),
        ({"name": "Metal wall"} | GREY, "metal", Surface.METAL),
        ({"name": "Metal wall"} | RED, None, Surface.METAL),
        ({"name": "Glass pane"}, "glass", Surface.GLASS),
        ({"name": "Glass pane"} | RED, None, Surface.GLASS),
        ({"name": "grate2"} | RED, "grate", Surface.GRATE),
        ({"name": "Sheet metal"} | RED, None, Surface.PLASTER),
        ({"name": "Rock", "extras": {"Portal": "False"}} | RED, None, Surface.METAL),
    ],
)
def test_each_material_gets_its_look_and_surface(load, material, standard, surface):
    level = load(floor(copy.deepcopy(material)))
    assert level.batches[0].material.standard == standard
    assert (level.batches[0].material.blend == "opaque") == (surface < Surface.GLASS)
    assert level.solids.surfaces.tolist() == [surface] * 2


@pytest.mark.parametrize("no", [False, 0, 0.0, "0", "false", " FALSE ", "No", "off"])
def test_every_spelling_of_false(no):
    builder = LevelBuilder().room((0, 0, 0), (4, 4, 4), PORTAL=no).box((1, 1, 1), (2, 2, 2), solid=no)
    level = builder.level()
    assert level.solids.surfaces.tolist() == [Surface.METAL] * 12
    assert (len(drawn(level)), level.findings) == (24, ())


def test_lights_come_back_as_they_were_given():
    builder = (
        chamber().light("sun", direction=(3, 0, -4), colour=(2, 1, 0.5)).light("spot", (1, 2, 3), (0, 1, 0))
    )
    sun, spot = builder.level().lights
    assert (sun.kind, *sun.direction, *sun.colour) == pytest.approx(
        ("sun", 0.6, 0, -0.8, 2, 1, 0.5), abs=1e-5
    )
    assert (spot.position, spot.outer_cone) == (vec3(1, 2, 3), math.pi / 4)


def test_the_digest_follows_play_and_not_wording(tmp_path):
    digest = chamber().element("@sign", text="One").level().digest
    assert (
        chamber().element("@sign", text="Two").light("sun").element("@chamber", hint="Up").level().digest
        == digest
    )
    assert chamber().element("@sign", (0, 0, 1)).level().digest != digest
    assert chamber().element("@sign").box((3, 3, 0), (4, 4, 1)).level().digest != digest
    path = chamber().element("@sign").save(tmp_path / "a.gltf")
    document = json.loads(path.read_text("utf-8"))
    document["scenes"][0]["nodes"][2:] = document["scenes"][0]["nodes"][:1:-1]
    path.write_text(json.dumps(document), "utf-8")
    assert load_level(path).digest == digest


def test_progress_rises_to_one(tmp_path):
    steps = []
    load_level(chamber().save(tmp_path / "a.glb"), steps.append)
    assert steps == sorted(steps) and len(steps) > 2 and steps[-1] == 1


@pytest.mark.parametrize(
    ("on_mesh", "on_object", "child", "surface"),
    [
        ({"portal": False}, {}, None, Surface.METAL),
        ({"portal": False}, {"portal": True}, None, Surface.PLASTER),
        ({}, {"portal": False}, {}, Surface.METAL),
        ({}, {"portal": False}, {"name": "Panel"}, Surface.PLASTER),
    ],
)
def test_a_property_reaches_the_faces_from_wherever_the_file_keeps_it(
    tmp_path, on_mesh, on_object, child, surface
):
    writer = LevelBuilder().room((0, 0, 0), (4, 4, 4), **on_object).writer()
    writer.json["meshes"][0]["extras"] = on_mesh
    if child is not None:
        node = writer.json["nodes"][0]
        node["children"] = [writer.add("nodes", child | {"mesh": node.pop("mesh")})]
    assert set(load_level(writer.save(tmp_path / "room.glb")).solids.surfaces) == {surface}
