"""Objects named `@moving`: an author's own meshes, which an element moves in place of its model."""

from collections.abc import Callable

import numpy as np

from game.level.assembly import Assembly
from game.level.batching import make_batches
from game.level.faults import within
from game.level.gltf.nodes import Node
from game.level.limits import MAX_MOVING_MESHES, MAX_MOVING_TRIANGLES
from game.level.markup import is_marked, is_moving, type_and_word
from game.level.registry import types_with
from game.level.spec import OUTSIDE, Finding, MovingMesh, Solids

MANY_SOLID_TRIANGLES = 5_000


def split_off(
    nodes: list[Node], assemble: Callable[[list[Node]], Assembly], findings: list[Finding]
) -> tuple[list[Node], dict[Node, tuple[MovingMesh, ...]]]:
    """The nodes that stay where they are, and the moving meshes of each element's node."""
    roots: dict[Node, Node] = {}  # For each node that moves, the outermost `@moving` that it is in.
    groups: dict[Node, list[Node]] = {}
    for node in nodes:
        if node.parent in roots and not is_marked(node):
            roots[node] = roots[node.parent]
        elif is_moving(node) and _has_mover(node, findings):
            roots[node] = node
        else:
            continue
        groups.setdefault(roots[node], []).append(node)
    within(len(groups), MAX_MOVING_MESHES, "moving meshes")
    meshes: dict[Node, tuple[MovingMesh, ...]] = {}
    triangles = 0
    for root in sorted(groups, key=lambda node: node.name):
        assembly = assemble(groups[root])
        triangles += len(assembly.faces)
        within(triangles, MAX_MOVING_TRIANGLES, "triangles that move")
        if (mesh := _mesh(root.name, assembly, findings)) and (element := _element_above(root)):
            meshes[element] = (*meshes.get(element, ()), mesh)
    return [node for node in nodes if node not in roots], meshes


def _element_above(node: Node) -> Node | None:
    parent = node.parent
    while parent and not is_marked(parent):
        parent = parent.parent
    return parent


def _has_mover(node: Node, findings: list[Finding]) -> bool:
    element, movers = _element_above(node), types_with("moves_meshes")
    if element and type_and_word(element.name)[0] in movers:
        return True
    whose = f'"{element.name}" cannot move a mesh' if element else "It is not the child of an element"
    fix = f"Parent it to one of {', '.join(f'@{name}' for name in movers)}, or rename it."
    findings.append(Finding("error", node.name, f"{whose}, so it will stay where it is.", fix))
    return False


def _mesh(name: str, assembly: Assembly, findings: list[Finding]) -> MovingMesh | None:
    faces = assembly.faces
    if not len(faces):
        fix = "Give that name to a mesh, or parent some meshes to it."
        findings.append(Finding("error", name, "It has no faces to move.", fix))
        return None
    if (count := int(faces.solid.sum())) > MANY_SOLID_TRIANGLES:
        problem = f"It has {count:,} solid triangles, which may slow the game as it moves."
        fix = "Make the detail a child of it, with the property solid = false."
        findings.append(Finding("warning", name, problem, fix))
    batches = make_batches(faces, assembly.materials, OUTSIDE, np.arange(len(faces)))
    return MovingMesh(tuple(batches), Solids(faces.corners[faces.solid], faces.surface[faces.solid]))
