"""What `check` says of a sentry."""

from collections.abc import Iterator, Sequence

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.elements.sentry.sight import CHEST, Link, Sight, is_upright, legs_of
from game.geometry.opening import crossing
from game.geometry.pose import UP, Pose
from game.level.gates import gate_faces
from game.level.materials import Surface
from game.level.rays import Triangles
from game.level.spawn_finder import HEIGHT
from game.level.spec import ElementSpec, Finding, Solids

OFF_WALL = 0.03  # A gate may lie in a wall, which a ray must not meet.


def _watches_respawns(
    sentry: ElementSpec, solids: Solids, _: Triangles, elements: Sequence[ElementSpec]
) -> Iterator[Finding]:
    """Doors, bridges and props do not count as cover, since they may not be there."""
    if sentry.flag("harmless") or not is_upright(sentry.pose):
        return
    opaque = Triangles(solids.triangles[~np.isin(solids.surfaces, (Surface.GLASS, Surface.GRATE))])
    sight = Sight(sentry, _standing(sentry, opaque), _gate_links(elements))
    for place in (each for each in elements if each.has("start") or each.type == "checkpoint"):
        for line in sight.lines_to(place.pose.position + UP * (HEIGHT / 2 + CHEST)):
            start = line.start.position
            legs = legs_of(line.route, start, start + line.start.forward * line.length)
            if all(_is_clear(opaque, *leg) for leg in legs):
                way = " through a gate" if line.route else ""
                problem = f'It sees "{place.name}"{way}, and must spare a player who comes back there.'
                fix = 'Turn it away, put a wall between them, or lessen its "reach" or "angle".'
                yield Finding("warning", sentry.name, problem, fix)
                break


def _standing(sentry: ElementSpec, opaque: Triangles) -> Pose:
    """Its pose once it has been lifted out of the floor, or has dropped to it."""
    start, half = sentry.pose.position + UP * 0.02, sentry.box.half.z
    (drop,), (row,) = opaque.cast(np.array(start, np.float64), np.array([-UP]), 4 * half)
    position = start + UP * (half - float(drop)) if row >= 0 else sentry.pose.position
    return Pose(position, sentry.pose.rotation, sentry.number("size"))


def _gate_links(elements: Sequence[ElementSpec]) -> list[Link]:
    faces = {face.name: face for face in gate_faces(elements)}
    entered = (face for face in faces.values() if face.enterable and face.exit_name)
    return [(face.opening, crossing(face.opening, faces[face.exit_name].opening)) for face in entered]


def _is_clear(opaque: Triangles, start: vec3, end: vec3) -> bool:
    length = glm.distance(start, end) - 2 * OFF_WALL
    if length <= 0:
        return True
    way = glm.normalize(end - start)
    _, (row,) = opaque.cast(np.array(start + way * OFF_WALL, np.float64), np.array([way]), length)
    return bool(row < 0)


SITE_CHECKS = {"sentry": _watches_respawns}
