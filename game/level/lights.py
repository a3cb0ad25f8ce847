"""A file's lamps and its baked light."""

import math
from typing import Literal

from pyglm import glm
from pyglm.glm import vec3

from game.level.faults import within
from game.level.gltf.document import Document
from game.level.gltf.fields import Fields
from game.level.gltf.nodes import Node
from game.level.gltf.pictures import Pictures
from game.level.limits import MAX_LIGHTS
from game.level.spec import Light, Lightmap

LUMENS_PER_UNIT = 683 * math.pi  # Blender writes 683 lumens to the watt, and a matte face shows 1/pi.

_BRIGHTEST = 1e6
_KINDS: dict[str, Literal["sun", "point", "spot"]] = {"directional": "sun", "point": "point", "spot": "spot"}


def read_lights(document: Document, nodes: list[Node]) -> tuple[Light, ...]:
    definitions = document.root.extension("KHR_lights_punctual")
    lights = []
    for node in nodes:
        if "extensions" in node.fields and "light" in (lamp := node.fields.extension("KHR_lights_punctual")):
            light = _light(definitions.item("lights", lamp.whole("light")), node)
            lights += [light] if light else []
    within(len(lights), MAX_LIGHTS, "lights")
    return tuple(lights)


def read_lightmap(document: Document, pictures: Pictures) -> Lightmap | None:
    given = document.scene.extras.get("lightmap")
    if not isinstance(given, dict) or "image" not in given:  # Other tools use the same name.
        return None
    fields = Fields(given, "The scene's lightmap")
    scale = min(max(fields.number("scale", 1), 0), _BRIGHTEST)
    return Lightmap(pictures.image(fields.whole("image")), scale)


def _light(lamp: Fields, node: Node) -> Light | None:
    kind = _KINDS.get(lamp.text("type"))
    strength = lamp.number("intensity", 1) / LUMENS_PER_UNIT
    colour = vec3(
        [min(max(channel * strength, 0), _BRIGHTEST) for channel in lamp.numbers("color", (1, 1, 1))]
    )
    if kind is None or max(colour) == 0:
        return None
    backward = node.matrix[2].xyz  # A glTF light shines along its -Z.
    direction = vec3(-glm.normalize(backward)) if glm.length(backward) > 1e-9 else vec3(0, 0, -1)
    inner = outer = 0.0
    if kind == "spot":
        outer = min(max(lamp.child("spot").number("outerConeAngle", math.pi / 4), 0.01), math.pi / 2)
        inner = min(max(lamp.child("spot").number("innerConeAngle", 0), 0), outer - 0.005)
    return Light(kind, vec3(node.matrix[3].xyz), direction, colour, inner, outer)
