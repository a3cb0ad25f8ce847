"""Where, and at what size, a player who has died comes back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.polygons import area_vectors
from game.geometry.pose import UP, Pose
from game.level.rays import Triangles
from game.sim.collision.physics import BODIES, LEVEL
from game.sim.collision.space import Space
from game.sim.player import depenetration
from game.sim.player.body import PlayerBody
from game.sim.player.sliding import STEP_HEIGHT
from game.sim.player.surroundings import RADIUS, SPINE, Surroundings, shape_of
from game.sim.units import EVERY_WAY, SMALLEST, horizontal

OFF_FLOOR = 0.02
FAR_STEPS = range(4, 31)  # Metres from the spawn. Any room is better than a change of size.


def respawn_pose(player: PlayerBody, checkpoint: Pose, spawn: Pose) -> Pose:
    """The feet's pose in free space: at the checkpoint if it has room, and otherwise at the spawn."""
    searches = [
        *(_free_poses(player, replace(checkpoint, scale=s)) for s in (checkpoint.scale, player.scale, 1.0)),
        *(_free_poses(player, replace(spawn, scale=s), FAR_STEPS) for s in (1.0, 0.5, SMALLEST)),
    ]
    return next(chain(*searches), spawn)


def _free_poses(player: PlayerBody, feet: Pose, further: Sequence[float] = ()) -> Iterator[Pose]:
    """Nearest first. All are in the room that the feet are in, though the body may be taller than it."""
    space, scale = player.space, feet.scale
    to_centre = UP * (RADIUS + SPINE) * scale
    start, origin = feet.position + to_centre, _above_floor(space, feet.position, to_centre.z)

    def has_floor(point: vec3) -> bool:
        return space.physics.ray(point, vec3(point.xy, origin.z - STEP_HEIGHT * scale)) is not None

    on_floor = has_floor(origin)
    far = (start + feet.direction(way) * step for step in further for way in EVERY_WAY if not way.z)
    for spot in chain(depenetration.spots_near(start, UP, scale), far):
        place = depenetration.settled(space, spot, scale, None)
        if place is None or not _is_free(player, place, scale):
            continue
        aside = glm.length(horizontal(place - start)) > RADIUS * scale
        if aside and on_floor and not has_floor(place):
            continue
        # Straight up they may pass a solid, to stand on it, but never sideways: it may be a door.
        if space.physics.ray(origin, place, BODIES if aside else LEVEL) is None:
            yield feet if place == start else replace(feet, position=place - to_centre)


def _is_free(player: PlayerBody, centre: vec3, scale: float) -> bool:
    around = Surroundings(player.space, (), centre, scale, None, 0.0)
    low, high = centre - around.spine, centre + around.spine
    shapes = (shape_of(prop, Pose(prop.position, prop.rotation)) for prop in player.props)
    contacts = [*around.contacts(centre), *(shape.touch(low, high, around.radius, 0.0) for shape in shapes)]
    return all(contact is None or contact.gap > -depenetration.EMBEDDED for contact in contacts)


def _above_floor(space: Space, feet: vec3, reach: float) -> vec3:
    """A point in the open at the feet, which an author may have left up to `reach` under the floor."""
    point = feet + UP * OFF_FLOOR
    corners = space.mesh.triangles[space.mesh.within(point - OFF_FLOOR, point + UP * reach + OFF_FLOOR)]
    (distance,), (row,) = Triangles(corners).cast(np.array(point, np.float64), np.array([UP]), reach)
    under_floor = row >= 0 and area_vectors(corners)[row, 2] > 0
    return point + UP * (float(distance) + OFF_FLOOR) if under_floor else point
