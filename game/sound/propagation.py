"""Which way a sound comes from, and how loud it is: by the shortest path, straight or through a portal."""

from collections.abc import Iterable
from dataclasses import dataclass

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Pose
from game.sim.moment import Portal

EARSHOT = 14.0  # A sound has died away at this many times its reach.
_PORTALS_HEARD = 4  # The nearest ones. It bounds the work in a level with many gates.


@dataclass(frozen=True, slots=True)
class Arrival:
    direction: vec3  # A unit vector in the listener's own space.
    distance: float  # Along the path, in the listener's own metres.


def loudness(distance: float, reach: float) -> float:
    """1 within `reach`, then inverse with distance, and tapered so as to be 0 out of earshot."""
    ratio = max(distance / reach, 1.0)
    return max(0.0, (EARSHOT - ratio) / (EARSHOT - 1)) / ratio


class Listener:
    """The listener at one moment."""

    def __init__(self, eye: Pose, portals: Iterable[Portal]) -> None:
        self._eye = eye
        facing = [
            (portal.opening, portal.through)
            for portal in portals
            if portal.through is not None and portal.opening.distance(eye.position) >= 0
        ]
        facing.sort(key=lambda pair: glm.distance(pair[0].centre, eye.position))
        self._windows = facing[:_PORTALS_HEARD]

    def hear(self, source: vec3) -> Arrival:
        ear = self._eye.position
        toward, shortest = source - ear, glm.distance(source, ear)
        for opening, through in self._windows:
            image = through.local(source)  # Where it seems to be, behind the opening.
            if glm.distance(image, ear) >= shortest or opening.distance(image) >= 0:
                continue
            bend = _bend(opening, ear, image)
            near, far = glm.distance(ear, bend), glm.distance(bend, image)
            if near + far < shortest:
                # With the ear in the opening itself, the direction to the bend is unreliable.
                toward, shortest = (bend if near > 0.05 else image) - ear, near + far
        length = glm.length(toward)
        direction = glm.conjugate(self._eye.rotation) * toward / length if length > 1e-6 else vec3(0, 1, 0)
        return Arrival(direction, shortest / self._eye.scale)


def _bend(opening: Opening, ear: vec3, image: vec3) -> vec3:
    """Where the straight line meets the opening, or the point of its edge that the sound goes round."""
    front, back = opening.offset(ear), opening.offset(image)
    met = glm.mix(front, back, front.y / (front.y - back.y))
    across = glm.clamp(met.x, -opening.half_width, opening.half_width)
    return opening.at(across, glm.clamp(met.z, -opening.half_height, opening.half_height))
