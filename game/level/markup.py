"""Objects named `@TYPE WORD`, as elements."""

from collections import Counter
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from pyglm import glm
from pyglm.glm import dvec3, quat, vec3

from game.geometry.polygons import box_round
from game.geometry.pose import FORWARD, UP, Box, Pose, facing
from game.level.faults import Unplayable, label, within
from game.level.gltf.meshes import Meshes
from game.level.gltf.nodes import TO_Y_UP, Node
from game.level.limits import MAX_ELEMENTS, MAX_METRES
from game.level.registry import ELEMENT_TYPES, types_with
from game.level.schema import MOVING, ElementType, Value
from game.level.spec import About, ElementSpec, Finding, MovingMesh
from game.level.values import misspelt, nearest, plain_name, read_properties

_THINNEST = 0.01  # Metres. A flat stand-in keeps the schema's thickness.
_SMALLEST_SCALE = 1e-3


def is_marked(node: Node) -> bool:
    """Whether it is an element."""
    return node.name.lstrip().startswith("@") and not is_moving(node)


def is_moving(node: Node) -> bool:
    return node.name.lstrip().startswith("@") and type_and_word(node.name)[0] == MOVING


def type_and_word(name: str) -> tuple[str, str]:
    """A word of several parts is joined with underscores, as spaces separate signals in a list."""
    kind, *words = plain_name(name).removeprefix("@").replace(",", " ").split() or [""]
    return kind, "_".join(words)


def read_elements(
    nodes: list[Node],
    meshes: Meshes,
    findings: list[Finding],
    moving: Mapping[Node, tuple[MovingMesh, ...]] | None = None,
) -> list[ElementSpec]:
    marked = [node for node in nodes if is_marked(node)]
    within(len(marked), MAX_ELEMENTS, "elements")
    elements = []
    seen: Counter[str] = Counter()
    # By name, so that the order of objects in the file changes nothing.
    for node in sorted(marked, key=lambda node: (plain_name(node.name), node.name)):
        name, word = type_and_word(node.name)
        if name not in ELEMENT_TYPES:
            findings.append(_unknown_type(node.name, name, word))
            continue
        kind = ELEMENT_TYPES[name]
        stem = f"{name} {word}".strip()
        seen[stem] += 1
        properties = read_properties(kind.properties, node.extras, node.name, findings)
        pose, scale, signs = _place(node, findings)
        stand_in = meshes.bounds(node.fields) if kind.sizing == "mesh" else None
        box = _box(kind, pose, scale, properties, _own_bounds(stand_in, signs, node.name))
        if own := moving.get(node, ()) if moving else ():
            box = box_round(np.concatenate([mesh.points() for mesh in own]), pose.rotation)
        key = f"{stem.replace(' ', ':')}.{seen[stem]}"
        elements.append(ElementSpec(key, node.name, name, word, pose, scale, box, properties, own))
        findings += misspelt(kind.properties, node.extras, node.name)
    return elements


def make_element(name: str, pose: Pose) -> ElementSpec:
    """An element that the file does not have, with its defaults."""
    kind = ELEMENT_TYPES[name]
    box = _box(kind, pose, vec3(1), {}, None)
    defaults = {wanted.name: wanted.default for wanted in kind.properties}
    return ElementSpec(f"{name}.1", f"@{name}", name, "", pose, vec3(1), box, defaults)


def about(path: Path, nodes: list[Node]) -> About:
    marked = [node for node in nodes if is_marked(node)]
    (settings,) = types_with("settings")
    chambers = [node for node in marked if type_and_word(node.name)[0] == settings]
    given = min(chambers, key=lambda node: node.name).extras if chambers else {}
    values = read_properties(ELEMENT_TYPES[settings].properties, given, "", [])
    sandbox = bool(values["sandbox"]) or not marked
    title = label(str(values["title"]) or _title_from(path))
    ball = bool(values["practice_ball"]) or sandbox
    sized = bool(values["sized_portals"])
    return About(title, str(values["hint"]), str(values["sky"]), str(values["gun"]), ball, sandbox, sized)


def _title_from(path: Path) -> str:
    number, _, rest = path.stem.partition("_")
    words = (rest if number.isdigit() and rest else path.stem).replace("_", " ")
    return words[:1].upper() + words[1:]


def _place(node: Node, findings: list[Finding]) -> tuple[Pose, vec3, vec3]:
    """The pose, the scale, and the signs that mirror the object's mesh into that pose.

    Forward and up are kept as Blender shows them, so a mirror only swaps left and right.
    """
    matrix = node.matrix * TO_Y_UP
    right, forward, up, position = (matrix[column].xyz for column in range(4))
    lengths = [glm.length(axis) for axis in (right, forward, up)]
    if min(lengths) < _SMALLEST_SCALE:
        findings.append(Finding("error", node.name, "Its scale is zero on an axis.", "Give it a scale."))
    scale = vec3([length if length >= _SMALLEST_SCALE else 1.0 for length in lengths])
    rotation: quat = facing(_unit(forward, FORWARD), _unit(up, UP))
    mirrored = glm.dot(glm.cross(right, forward), up) < 0
    return Pose(vec3(position), rotation), scale, vec3(-1 if mirrored else 1, 1, 1)


def _unit(axis: dvec3, otherwise: vec3) -> vec3:
    return vec3(glm.normalize(axis)) if glm.length(axis) > 1e-12 else otherwise


def _own_bounds(ends: NDArray | None, signs: vec3, name: str) -> tuple[vec3, vec3] | None:
    """From glTF's axes to the element's."""
    if ends is None:
        return None
    if not np.abs(ends).max() < MAX_METRES:
        raise Unplayable("Its mesh has a vertex at NaN, or impossibly far away.", "Delete that vertex.", name)
    points = ends[:, [0, 2, 1]] * (signs.x, -1, 1)
    return vec3(points.min(0).tolist()), vec3(points.max(0).tolist())


def _box(
    kind: ElementType, pose: Pose, scale: vec3, properties: dict[str, Value], mesh: tuple[vec3, vec3] | None
) -> Box:
    low, high = vec3(kind.box[0]), vec3(kind.box[1])
    if kind.sizing != "fixed":
        low, high = low * scale, high * scale
    elif "prop" in kind.traits:
        low, high = (corner * float(properties.get("size", 1)) for corner in (low, high))
    if mesh:
        for axis in range(3):
            start, end = mesh[0][axis] * scale[axis], mesh[1][axis] * scale[axis]
            if end - start < _THINNEST:
                start, end = start + kind.box[0][axis], end + kind.box[1][axis]
            low[axis], high[axis] = start, end
    return Box(pose.point((low + high) / 2), pose.rotation, (high - low) / 2)


def _unknown_type(name: str, kind: str, word: str) -> Finding:
    # "@door_west" is more likely a missing space than a misspelling.
    first, _, rest = kind.replace("-", "_").replace(".", "_").partition("_")
    guess = nearest(kind, [*ELEMENT_TYPES, MOVING], 0.85)
    guess = guess or (f"{first} {rest}" if first in ELEMENT_TYPES else nearest(kind, ELEMENT_TYPES))
    if guess:
        fix = f'Rename it to "{f"@{guess} {word}".strip()}".'
    else:
        fix = f"Take the @ out of its name, or use one of: {', '.join(ELEMENT_TYPES)}."
    return Finding("error", name, f'There is no element "@{kind}".', fix)
