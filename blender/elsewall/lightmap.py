"""A bake, kept in the .blend as one packed picture until the next export."""

from dataclasses import dataclass

import bpy
import numpy as np

IMAGE = "Elsewall lightmap"
VERSION = 1


@dataclass(frozen=True)
class Lightmap:
    png: bytes
    scale: float
    uvs: np.ndarray  # Of every loop of the static meshes, in their order.
    fingerprint: str  # Of the scene that it fits.

    def store(self) -> None:
        forget()
        image = bpy.data.images.new(IMAGE, 1, 1)
        image.pack(data=self.png, data_len=len(self.png))
        image.source, image.use_fake_user = "FILE", True
        image["version"], image["scale"], image["fingerprint"] = VERSION, self.scale, self.fingerprint
        image["scene"] = bpy.context.scene
        image["uvs"] = self.uvs.ravel().tolist()


def stored() -> Lightmap | None:
    image = _image()
    if image is None or image.get("version") != VERSION or not image.packed_file:
        return None
    uvs = np.array(image["uvs"], np.float32).reshape(-1, 2)
    return Lightmap(image.packed_file.data, image["scale"], uvs, image["fingerprint"])


def forget() -> None:
    if image := _image():
        bpy.data.images.remove(image)


def _image() -> bpy.types.Image | None:
    return next((each for each in bpy.data.images if each.get("scene") == bpy.context.scene), None)
