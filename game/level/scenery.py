"""A level's batches as clean glTF, so that panda3d-gltf never reads an untrusted file."""

from collections.abc import Sequence
from typing import Any

from game.level.gltf.writer import Writer
from game.level.spec import Batch


def scenery_document(batches: Sequence[Batch]) -> dict[str, Any]:
    """A document for `gltf`'s Converter, with one node a batch, named by the batch's index.

    Z is already up, so pass `skip_axis_conversion`. The tangents are named ALONG and the UVs are UV and
    LIGHTUV: under glTF's own names the converter would visit every vertex in Python.
    """
    writer = Writer()
    blank = writer.add("materials", {"name": "batch"})  # The converter prints a warning if there is none.
    for index, batch in enumerate(batches):
        attributes = {
            "POSITION": batch.positions,
            "NORMAL": batch.normals,
            "ALONG": batch.tangents,
            "UV": batch.uvs,
        }
        if batch.lightmap_uvs is not None:
            attributes["LIGHTUV"] = batch.lightmap_uvs
        mesh = writer.mesh(str(index), attributes, batch.triangles, blank)
        writer.root_node({"name": str(index), "mesh": mesh})
    for buffer in writer.json.get("buffers", ()):
        buffer.update(uri="_glb_bin", _glb_bin=bytes(writer.binary))  # How its own parser passes a .glb's.
    return writer.json
