"""Which way the leaves of a door slide, when they are its author's own meshes."""

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import RIGHT, UP
from game.level.spec import ElementSpec

WAYS = {"left": -RIGHT, "right": RIGHT, "up": UP, "down": -UP}
OFF_CENTRE = 0.1  # Of the door's half size. A leaf that is nearer to its middle belongs to no side.


def slides(spec: ElementSpec) -> list[vec3]:
    """For each mesh, from shut to open: just far enough to clear the door's box."""
    door, moves = spec.box, []
    for mesh in spec.meshes:
        leaf = mesh.bounds(door)
        offset = door.local(leaf.centre)
        opens = spec.text("opens")
        way = _outward(offset / door.half) if opens == "apart" else WAYS[opens]
        length = glm.dot(door.half + leaf.half, glm.abs(way)) - glm.dot(offset, way)
        moves.append(door.rotation * way * length)
    return moves


def _outward(offset: vec3) -> vec3:
    if abs(offset.x) > OFF_CENTRE:
        return RIGHT * glm.sign(offset.x)
    return -UP if offset.z < -OFF_CENTRE else UP
