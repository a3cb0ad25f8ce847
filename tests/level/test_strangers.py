"""Levels are untrusted: a bad file gets a message, quickly and cheaply, and reads nothing else."""

import copy
import random
import struct
import tracemalloc
import zlib

import numpy as np
import pytest

from game.errors import LevelError
from game.level import limits
from game.level.catalogue import read_about
from game.level.checks import check_level
from game.level.load import load_level
from tests.support.levels import chamber, png, row_of_rooms, save_separate


def refusal(path):
    """The message, which must name the file and come without much memory being taken."""
    tracemalloc.start()
    try:
        with pytest.raises(LevelError) as caught:
            load_level(path)
        assert tracemalloc.get_traced_memory()[1] < 40 * 2**20
    finally:
        tracemalloc.stop()
    assert path.name in str(caught.value)
    (finding,) = check_level(path)
    assert finding.severity == "error" and finding.fix
    return str(caught.value)


def cycle(writer):
    writer.json["nodes"][0]["children"] = [1]
    writer.json["nodes"][1]["children"] = [0]


def deep(writer):
    for _ in range(limits.MAX_NESTING):
        scene = writer.json["scenes"][0]
        scene["nodes"] = [writer.add("nodes", {"children": scene["nodes"]})]


def doubling(writer):
    index = 0
    for _ in range(60):
        index = writer.add("nodes", {"children": [index, index]})
    writer.json["scenes"][0]["nodes"] = [index]


def countless_copies(writer):
    places = writer.add("accessors", {"type": "VEC3", "componentType": 5126, "count": 300_000})
    writer.json["nodes"][0]["extensions"] = {
        "EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": places}}
    }


def many_instances(writer):
    writer.json["meshes"][0]["primitives"][0]["indices"] = writer.accessor(np.zeros((30_000, 1), np.uint8))
    for _ in range(400):
        writer.root_node({"mesh": 0})


def nan_vertex(writer):
    writer.binary[:4] = struct.pack("<f", np.nan)


def stray_index(writer):
    writer.json["meshes"][0]["primitives"][0]["indices"] = writer.accessor(
        np.array([[0], [1], [99]], np.uint8)
    )


def with_picture(writer, data):
    writer.add("textures", {"source": writer.add("images", {"bufferView": writer.view(data)})})
    writer.json["materials"][0]["pbrMetallicRoughness"] = {"baseColorTexture": {"index": 0}}


def claiming_size(side):
    header = b"IHDR" + struct.pack(">II", side, side) + png()[24:29]
    return png()[:12] + header + struct.pack(">I", zlib.crc32(header)) + png()[33:]


def draco(writer):
    writer.json["meshes"][0]["primitives"][0]["extensions"] = {"KHR_draco_mesh_compression": {}}
    del writer.json["accessors"][0]["bufferView"]


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (cycle, "its own ancestor"),
        (deep, "256 levels of parenting"),
        (doubling, "two parents"),
        (countless_copies, "200,000 objects"),
        (many_instances, "3,000,000 triangles"),
        (nan_vertex, '"plaster": Its mesh has a vertex at NaN'),
        (stray_index, "a vertex that it does not have"),
        (draco, 'turn off "Compression"'),
        (lambda w: w.json["nodes"][2].update(translation=[np.nan, 0, 0]), '"@spawn": nodes[2].translation'),
        (lambda w: w.json["nodes"][2].update(translation=[1e9, 0, 0]), "from the origin"),
        (lambda w: w.json["accessors"][0].update(count=10**12), "more than its data holds"),
        (lambda w: w.json["accessors"][0].update(count=10**12, bufferView=None), "9,000,000 vertices"),
        (lambda w: w.json["bufferViews"][0].update(byteLength=10**12), "past the end"),
        (lambda w: w.json["nodes"][0].update(mesh=7), "meshes[7]"),
        (lambda w: w.json["nodes"][0].update(mesh=-1), "nodes[0].mesh"),
        (lambda w: w.json["scenes"][0].update(extras={"elsewall_format": 2}), "newer version"),
        (lambda w: w.json.update(scenes=[{}]), "nothing to stand on"),
        (lambda w: w.json.update(asset={"version": "1.0"}), "not glTF 2.0"),
        (
            lambda w: w.json.update(extensionsRequired=["KHR_draco_mesh_compression"]),
            'turn off "Compression"',
        ),
        (lambda w: w.json.update(extensionsRequired=["EXT_meshopt_compression"]), "Gltfpack"),
        (lambda w: w.json.update(extensionsRequired=["ACME_magic"]), "ACME_magic"),
        (lambda w: with_picture(w, claiming_size(9_000)), "8,192 pixels"),
        (lambda w: with_picture(w, claiming_size(60_000)), "8,192 pixels"),
        (lambda w: with_picture(w, b"%!PS-Adobe-3.0 EPSF-3.0"), "not PNG, JPEG or WebP"),
    ],
)
def test_bad_documents(tmp_path, spoil, words):
    writer = chamber().writer()
    spoil(writer)
    assert words in refusal(writer.save(tmp_path / "bad.glb"))


@pytest.mark.parametrize(
    "data", [b"", b"glTF", b"[]", b"{}", b"\xff\x00\xfe", b"[" * 100_000, b"1" * 9_000], ids=len
)
def test_files_that_are_not_levels(tmp_path, data):
    (tmp_path / "bad.glb").write_bytes(data)
    refusal(tmp_path / "bad.glb")


def test_a_missing_file_a_folder_and_a_huge_file(tmp_path):
    assert "no such file" in refusal(tmp_path / "none.glb")
    assert "no such file" in refusal(tmp_path)
    with (tmp_path / "huge.glb").open("wb") as file:
        file.truncate(limits.MAX_BYTES + 1)
    assert "bytes" in refusal(tmp_path / "huge.glb")


@pytest.mark.parametrize("name", ["cut.glb", "cut.gltf"])
def test_a_file_cut_anywhere(tmp_path, name):
    data = chamber().save(tmp_path / name).read_bytes()
    for length in range(5, len(data), 97):
        (tmp_path / name).write_bytes(data[:length])
        assert "cut short" in refusal(tmp_path / name)


@pytest.mark.parametrize(
    "uri",
    [
        "../a.bin",
        "%2e%2e/a.bin",
        "..\\a.bin",
        "x/../../a.bin",
        "{root}/a.bin",
        "file://{root}/a.bin",
        "x-test:a.bin",
    ],
)
def test_nothing_is_read_from_outside_the_levels_folder(tmp_path, uri):
    path = tmp_path / "level" / "a.gltf"
    save_separate(chamber().writer(), path, "../a.bin", uri.replace("{root}", tmp_path.as_posix()))
    assert "outside the level's folder" in refusal(path)


def test_links_may_not_lead_out_of_the_folder(tmp_path):
    path = save_separate(chamber().writer(), tmp_path / "level" / "a.gltf", "../a.bin", "link.bin")
    link = path.with_name("link.bin")
    link.symlink_to(tmp_path / "a.bin")
    assert "outside the level's folder" in refusal(path)
    link.unlink()
    link.symlink_to(link)
    assert "missing" in refusal(path)
    link.unlink()
    link.symlink_to((tmp_path / "a.bin").rename(path.with_name("a.bin")))
    assert load_level(path).findings == ()


@pytest.mark.parametrize("uri", ["gone.bin", "a\0.bin", "x" * 5000, "", "\ud800"], ids=len)
def test_a_missing_buffer(tmp_path, uri):
    assert "missing" in refusal(save_separate(chamber().writer(), tmp_path / "a.gltf", "a.bin", uri))


def test_control_characters_are_removed_from_text():
    nasty = "\x1b[2J\x01red\x01\u202e\ud800{0.__class__}"
    level = (
        chamber().element("@sign", text=nasty).element("@chamber", title=nasty).element(f"@{nasty}").level()
    )
    (finding,) = level.findings
    assert finding.problem.isprintable()
    for text in (level.of_type("sign")[0].text("text"), level.about.title, finding.object):
        assert text.isprintable() and "{0.__class__}" in text


def rich():
    """A document that uses every part of the reader."""
    builder = row_of_rooms(2).element("@door a", (0, 8.2, 0)).element("@button a", weight=9).light("spot")
    writer = builder.element("@gate g").element("@gate g").element("@cube", (1, 1, 1), size=2).writer()
    count = writer.json["accessors"][0]["count"]
    with_picture(writer, png())
    transform = {"KHR_texture_transform": {"offset": [0, 1], "scale": [2, 2], "rotation": 1}}
    writer.json["materials"][0]["pbrMetallicRoughness"]["baseColorTexture"]["extensions"] = transform
    writer.json["materials"][0].update(emissiveFactor=[1, 0, 0], alphaMode="OPAQUE", extras={"solid": True})
    part = writer.json["meshes"][0]["primitives"][0]
    uvs = writer.accessor(np.random.default_rng(0).random((count, 2), np.float32))
    part["attributes"].update(NORMAL=0, TEXCOORD_0=uvs, TEXCOORD_1=uvs)
    part["targets"], writer.json["meshes"][0]["weights"] = [{"POSITION": 0}], [0.001]
    where = {"bufferView": writer.view(b"\1"), "componentType": 5121}
    writer.json["accessors"][uvs]["sparse"] = {"count": 1, "indices": where, "values": {"bufferView": 0}}
    instances = {"attributes": {"TRANSLATION": writer.accessor(np.full((2, 3), 30, np.float32))}}
    child = writer.add("nodes", {"mesh": 0, "extensions": {"EXT_mesh_gpu_instancing": instances}})
    writer.root_node(
        {"name": "@liquid", "mesh": 0, "children": [child], "matrix": np.eye(4).ravel().tolist()}
    )
    writer.json["nodes"][child]["name"] = "Copies"
    writer.json["scenes"][0]["extras"] = {"elsewall_format": 1, "lightmap": {"image": 0, "scale": 2}}
    return writer


ODDITIES = [
    None,
    True,
    -1,
    0,
    1,
    2,
    3,
    0.5,
    1e-40,
    5e4,
    2**31,
    1e29,
    10**400,
    np.nan,
    np.inf,
    "",
    "@cell",
    [],
    [[]],
    {},
]


def slots(value):
    keys = value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ()
    for key in keys:
        yield value, key
        yield from slots(value[key])


def survives(path):
    """True if it loads, and then all of it must be sound."""
    try:
        read_about(path)
        level = load_level(path)
    except LevelError as error:
        assert path.name in str(error)
        return False
    numbers = [level.solids.triangles, level.low, level.high]
    for batch in level.batches:
        numbers += [batch.positions, batch.normals, batch.tangents, batch.uvs, batch.lightmap_uvs]
        assert batch.triangles.max() < len(batch.positions)
    for element in level.elements:
        numbers += [element.pose.position, element.pose.forward, element.scale, element.box.corners()]
    numbers += [[light.position, light.direction, light.colour] for light in level.lights]
    numbers += [doorway.corners for doorway in level.doorways]
    assert all(np.isfinite(np.array(each)).all() for each in numbers if each is not None)
    return True


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(4))
def test_mutated_json(tmp_path, seed):
    chance, writer, outcomes = random.Random(seed), rich(), set()
    original = writer.json
    assert survives(writer.save(tmp_path / "mutant.glb"))
    for _ in range(100):
        writer.json = copy.deepcopy(original)
        for holder, key in chance.sample(list(slots(writer.json)), chance.choice([1, 1, 3])):
            holder[key] = copy.deepcopy(chance.choice(ODDITIES))
        outcomes.add(survives(writer.save(tmp_path / "mutant.glb")))
    assert outcomes == {True, False}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", ["mutant.glb", "mutant.gltf"])
def test_mutated_bytes(tmp_path, name):
    chance, path, outcomes = random.Random(name), tmp_path / name, set()
    original = rich().save(path).read_bytes()
    for _ in range(120):
        data = bytearray(original)
        for _ in range(chance.choice([1, 2, 8])):
            data[chance.randrange(chance.choice([24, len(data), len(data), len(data)]))] = chance.randrange(
                256
            )
        path.write_bytes(data)
        outcomes.add(survives(path))
    assert outcomes == {True, False}


@pytest.mark.parametrize("kind", ["cube", "dispenser"])
def test_a_heap_of_props_in_one_spot_is_refused_but_a_tight_stack_is_not(tmp_path, kind):
    heap, stack = chamber(), chamber()
    for place in np.ndindex(5, 5, 4):
        heap.element(f"@{kind}", (2, -2, 1))
        stack.element(f"@{kind}", np.array(place) * 0.6 + (1, -4, 0.3))
    assert "inside each other" in refusal(heap.save(tmp_path / "heap.glb"))
    assert len(stack.level().of_type(kind)) == 100
