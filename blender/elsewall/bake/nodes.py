"""What the bake's temporary scenes share."""

from collections.abc import Iterator
from contextlib import contextmanager

import bpy
import numpy as np


@contextmanager
def scratch_scene() -> Iterator[bpy.types.Scene]:
    """A scene that is removed afterwards, with everything else that was made meanwhile."""
    data = bpy.data
    kinds = [data.scenes, data.objects, data.collections, data.meshes, data.materials, data.images]
    kinds += [data.worlds, data.node_groups]
    before = {each for kind in kinds for each in kind}
    try:
        scene = data.scenes.new("Elsewall bake")
        with bpy.context.temp_override(scene=scene, view_layer=scene.view_layers[0]):
            yield scene
    finally:
        data.batch_remove([each for kind in kinds for each in kind if each not in before])


def node(tree: bpy.types.NodeTree, kind: str, *inputs: object, **settings: object) -> bpy.types.Node:
    """Each input is a socket to link, a value, or None to leave it."""
    added = tree.nodes.new(kind)
    for name, value in settings.items():
        setattr(added, name, value)
    for socket, value in zip(added.inputs, inputs, strict=False):
        if isinstance(value, bpy.types.NodeSocket):
            tree.links.new(value, socket)
        elif value is not None:
            socket.default_value = value
    return added


def empty_tree(owner: bpy.types.ID) -> bpy.types.NodeTree:
    owner.use_nodes = True
    owner.node_tree.nodes.clear()
    return owner.node_tree


def image_of(colours: np.ndarray, floats: bool = True) -> bpy.types.Image:
    height, width, _ = colours.shape
    image = bpy.data.images.new("Elsewall bake", width, height, float_buffer=floats)
    image.pixels.foreach_set(np.dstack([colours, np.ones((height, width))]).astype(np.float32).ravel())
    return image


def colours_of(image: bpy.types.Image) -> np.ndarray:
    width, height = image.size
    pixels = np.empty(width * height * 4, np.float32)
    image.pixels.foreach_get(pixels)
    return pixels.reshape(height, width, 4)[..., :3]
