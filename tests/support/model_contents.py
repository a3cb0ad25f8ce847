"""What a model's .glb holds, in a form that compares across machines and exporter runs."""

import json
import struct

import numpy as np

from game.level.gltf.accessors import COMPONENTS

WIDTHS = {"SCALAR": 1, "VEC2": 2, "VEC3": 3, "VEC4": 4, "MAT4": 16}
TOLERANCE = 1e-4  # A tenth of a millimetre, for positions.
# The exporter rounds normals, and one ambient occlusion ray that grazes an edge moves a colour by 0.0125.
LOOSER = {"NORMAL": 2e-3, "COLOR_0": 0.04}


def document_of(data):
    return json.loads(data[20 : 20 + _json_length(data)])


def accessor_view(data, document, index):
    """Writable, if `data` is a bytearray."""
    accessor = document["accessors"][index]
    view, kind = document["bufferViews"][accessor["bufferView"]], COMPONENTS[accessor["componentType"]]
    width = WIDTHS[accessor["type"]]
    offset = 28 + _json_length(data) + view.get("byteOffset", 0) + accessor.get("byteOffset", 0)
    strides = view.get("byteStride", width * kind.itemsize), kind.itemsize
    return np.ndarray((accessor["count"], width), kind, data, offset, strides)


def contents(data):
    """Names and arrays of numbers, each under a path such as ("part", "pan", "brass", "POSITION")."""
    document = document_of(data)
    nodes, found = document["nodes"], {}

    def read(index):
        values = accessor_view(data, document, index)
        normalized = document["accessors"][index].get("normalized")
        return values / np.iinfo(values.dtype).max if normalized else values

    def names(indices):
        return " ".join(nodes[index]["name"] for index in indices)

    for node in nodes:
        part = "part", node["name"]
        found[*part, "children"] = names(node.get("children", ()))
        for name, default in (("translation", (0, 0, 0)), ("rotation", (0, 0, 0, 1)), ("scale", (1, 1, 1))):
            found[*part, name] = node.get(name, default)
        for primitive in document["meshes"][node["mesh"]]["primitives"] if "mesh" in node else ():
            material = document["materials"][primitive["material"]]["name"]
            # By triangle corner, since rounding can change which vertices the exporter shares.
            corners = read(primitive["indices"]).ravel()
            for name, index in primitive["attributes"].items():
                found[*part, material, name] = read(index)[corners]
        if "skin" in node:
            skin = document["skins"][node["skin"]]
            found[*part, "joints"] = names(skin["joints"])
            found[*part, "bind pose"] = read(skin["inverseBindMatrices"])
    for material in document["materials"]:
        found |= _flattened(("material", material["name"]), material)
    for clip in document.get("animations", ()):
        for channel in clip["channels"]:
            sampler, target = clip["samplers"][channel["sampler"]], channel["target"]
            track = "clip", clip["name"], nodes[target["node"]]["name"], target["path"]
            found[*track, "interpolation"] = sampler.get("interpolation", "LINEAR")
            found[*track, "times"] = read(sampler["input"])
            found[*track, "values"] = read(sampler["output"])
    return found


def differences(one, other):
    """The paths at which two .glb files differ by more than rounding."""
    one, other = contents(one), contents(other)
    changed = {path for path in one.keys() & other.keys() if not _same(one[path], other[path], path[-1])}
    return sorted(changed | (one.keys() ^ other.keys()))


def _json_length(data):
    return struct.unpack_from("<I", data, 12)[0]


def _flattened(path, value):
    if not isinstance(value, dict):
        return {path: value}
    return {at: leaf for key, child in value.items() for at, leaf in _flattened((*path, key), child).items()}


def _same(one, other, name):
    if isinstance(one, str):
        return one == other
    one, other = np.asarray(one, float), np.asarray(other, float)
    return one.shape == other.shape and np.allclose(one, other, rtol=0, atol=LOOSER.get(name, TOLERANCE))
