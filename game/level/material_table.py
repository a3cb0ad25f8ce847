"""A file's materials: what each looks like, and what it does to bodies and shots."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from game.level.faults import within
from game.level.gltf.document import Document
from game.level.gltf.fields import Fields
from game.level.gltf.pictures import Pictures
from game.level.limits import MAX_MATERIALS
from game.level.materials import STANDARD, Colour, Surface, surface_of
from game.level.spec import Finding, Material
from game.level.values import SURFACE_PROPERTIES, misspelt, plain_name, read_properties

_GLASS_ALPHA = 0.2
_BLENDS: dict[str, Literal["mask", "blend"]] = {"MASK": "mask", "BLEND": "blend"}
_UNPAINTED = ((1.0, 1.0, 1.0), (0.8, 0.8, 0.8))  # What glTF and Blender give a new material.


@dataclass(frozen=True, eq=False)
class Finish:
    material: Material
    solid: bool = True
    uv_set: int = 0
    uv_transform: NDArray[np.float32] | None = None  # (3, 2), for rows of (u, v, 1).


class MaterialTable:
    def __init__(self, document: Document, pictures: Pictures, findings: list[Finding]) -> None:
        within(len(document.root.array("materials")), MAX_MATERIALS, "materials")
        self._root = document.root
        self._pictures = pictures
        self._findings = findings
        self._finishes: dict[int, Finish] = {}
        self._shared: dict[tuple, Material] = {}

    def finish(self, index: int | None, takes_portals: bool = True) -> Finish:
        """Faces with no material are seen from both sides, as in Blender, and show if they take portals."""
        if index is None:
            name = "plaster" if takes_portals else "metal"
            return Finish(self._standard(name, surface_of(name), two_sided=True))
        if index not in self._finishes:
            self._finishes[index] = self._read(self._root.item("materials", index))
        return self._finishes[index]

    def uv_set(self, index: int | None) -> int:
        return self.finish(index).uv_set

    def _standard(self, name: str, surface: Surface, two_sided: bool) -> Material:
        """Copies of a standard material are merged, so that they share batches."""
        key = (name, surface, two_sided)
        if key not in self._shared:
            look = STANDARD[name]
            material = Material(name, surface, name, look.colour, look.roughness, look.metallic, look.glow)
            if name == "glass":
                material = replace(material, alpha=_GLASS_ALPHA, blend="blend")
            elif name == "grate":
                material = replace(material, blend="mask")
            self._shared[key] = replace(material, two_sided=two_sided or material.blend != "opaque")
        return self._shared[key]

    def _read(self, fields: Fields) -> Finish:
        flags = read_properties(SURFACE_PROPERTIES, fields.extras, fields.name, self._findings)
        self._findings += misspelt(SURFACE_PROPERTIES, fields.extras, fields.name)
        surface = surface_of(fields.name)
        if surface == Surface.PLASTER and not flags["portal"]:
            surface = Surface.METAL
        pbr = fields.child("pbrMetallicRoughness")
        slots = (
            pbr.child("baseColorTexture"),
            fields.child("normalTexture"),
            fields.child("emissiveTexture"),
        )
        colour_map, normal_map, glow_map = (self._pictures.of_texture(slot) for slot in slots)
        *colour, alpha = pbr.numbers("baseColorFactor", (1, 1, 1, 1))
        strength = fields.extension("KHR_materials_emissive_strength").number("emissiveStrength", 1)
        own = Material(
            fields.name,
            surface,
            None,
            _colour(colour),
            _unit(pbr.number("roughnessFactor", 1)),
            # With a map, the factor is only its multiplier; and glTF's default of 1 is seldom meant.
            0.0 if "metallicRoughnessTexture" in pbr else _unit(pbr.number("metallicFactor", 0)),
            _colour(list(fields.numbers("emissiveFactor", (0, 0, 0))), min(max(strength, 0), 1000)),
            _unit(alpha),
            _BLENDS.get(fields.text("alphaMode", "OPAQUE"), "opaque"),
            bool(fields.data.get("doubleSided")),
            colour_map,
            normal_map,
            glow_map,
        )
        if standard := _standard_for(own):
            return Finish(self._standard(standard, surface, own.two_sided), bool(flags["solid"]))
        if surface == Surface.GLASS and own.blend == "opaque":
            own = replace(own, alpha=_GLASS_ALPHA, blend="blend")
        slot = next((slot for slot in slots if "index" in slot), slots[0])
        transform = slot.extension("KHR_texture_transform")
        uv_set = transform.whole("texCoord", slot.whole("texCoord", 0))
        return Finish(own, bool(flags["solid"]), uv_set, _uv_matrix(transform) if transform.data else None)


def _standard_for(own: Material) -> str | None:
    """The standard look that the author would expect, unless they have given the material one of its own."""
    if own.colour_map or own.normal_map or own.glow_map:
        return None
    if plain_name(own.name) in STANDARD:
        return plain_name(own.name)
    if own.surface == Surface.GRATE:  # Drawn as a plain sheet, it would hide that shots pass through.
        return "grate"
    unpainted = tuple(round(channel, 2) for channel in own.colour) in _UNPAINTED
    if unpainted and max(own.glow) == 0 and (own.blend == "opaque" or own.surface == Surface.GLASS):
        return own.surface.name.lower()
    return None


def _uv_matrix(transform: Fields) -> NDArray[np.float32]:
    angle = transform.number("rotation", 0)
    cos, sin = math.cos(angle), math.sin(angle)
    x, y = transform.numbers("scale", (1, 1))
    return np.array(
        [(x * cos, -x * sin), (y * sin, y * cos), transform.numbers("offset", (0, 0))], np.float32
    )


def _unit(value: float) -> float:
    return min(max(value, 0.0), 1.0)


def _colour(channels: list[float], times: float = 1.0) -> Colour:
    red, green, blue = (_unit(channel) * times for channel in channels)
    return red, green, blue
