"""Where a sentry can look, directly and through portals. What stands in the way is left to a ray."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Pose, facing
from game.level.spec import ElementSpec

LENS = Pose(vec3(0, 0, 0.36))  # From the sentry's centre.
CHEST = 0.45  # Above the player's centre. It looks for this point, which a carried cube covers.
STEEPEST = 60.0  # Degrees that it sees above and below its level.
UPRIGHT = math.cos(math.radians(35))
MOST_PORTALS = 4
MOST_VIEWS = 64
INSIDE_RIM = 0.95

Link = tuple[Opening, Pose]  # A face that can be entered, and its transform.


@dataclass(frozen=True, slots=True)
class View:
    """What a sentry sees by way of some portals, or of none."""

    lens: Pose  # Carried through them, so it is behind the last exit.
    route: tuple[Link, ...] = ()


@dataclass(frozen=True, slots=True)
class SightLine:
    start: Pose  # At the real lens, and pointing along the line.
    length: float  # Before any portal resizes it.
    route: tuple[Link, ...]


class Sight:
    def __init__(self, spec: ElementSpec, body: Pose, links: Sequence[Link]) -> None:
        self.lens = body @ LENS
        self._reach, self._half_angle = spec.number("reach"), math.radians(spec.number("angle") / 2)
        self._views = [View(self.lens)]
        for view in self._views:  # The list grows, with the shortest routes first.
            if len(view.route) < MOST_PORTALS and len(self._views) < MOST_VIEWS:
                self._views.extend(self._beyond(view, links))

    def lines_to(self, point: vec3) -> Iterator[SightLine]:
        """Each way in which the point is in its field of view."""
        for view in self._views:
            local = view.lens.local(point)
            if not self._covers(local):
                continue
            start = Pose(self.lens.position, facing(self.lens.direction(local)), self.lens.scale)
            if legs_of(view.route, start.position, self.lens.point(local)):
                yield SightLine(start, glm.length(local) * start.scale, view.route)

    def rims(self) -> Iterator[tuple[Opening, Pose]]:
        """For each portal in its field of view, rays that pass just inside its two sides."""
        lens = self.lens
        for opening in (view.route[0][0] for view in self._views if len(view.route) == 1):
            straight = opening.half_height - max(opening.corner, 0.1 * opening.half_height)
            height = glm.clamp(opening.offset(lens.position).z, -straight, straight)
            for side in (-1, 1):
                point = opening.at(side * INSIDE_RIM * opening.half_width, height)
                if self._covers(lens.local(point)):
                    yield opening, Pose(lens.position, facing(point - lens.position), lens.scale)

    def _covers(self, local: vec3) -> bool:
        x, y, z = local
        level = math.hypot(x, y)
        in_reach = 0 < glm.length(local) <= self._reach
        within = abs(math.atan2(x, y)) <= self._half_angle
        return in_reach and within and math.degrees(math.atan2(abs(z), level)) <= STEEPEST

    def _beyond(self, view: View, links: Iterable[Link]) -> Iterator[View]:
        """The views through each face that may be in this one. It errs toward too many."""
        lens = view.lens
        for opening, through in links:
            bound = math.hypot(opening.half_width, opening.half_height)
            apart = glm.distance(lens.position, opening.centre)
            if opening.distance(lens.position) <= 0 or apart - bound > self._reach * lens.scale:
                continue
            if _may_show(view, opening):
                yield View(through @ lens, (*view.route, (opening, through)))


def is_upright(body: Pose) -> bool:
    return body.up.z >= UPRIGHT


def _may_show(view: View, opening: Opening) -> bool:
    """Whether any of the opening is ahead of the lens, beyond the view's last exit and within that."""
    corners = opening.corners()
    if not view.route:
        return any(view.lens.local(corner).y > 0 for corner in corners)
    entry, through = view.route[-1]
    eye, *points = (entry.offset(through.local(point)) for point in (view.lens.position, *corners))
    if all(point.y > -1e-3 for point in points):
        return False
    # The planes from the eye through the entry's four sides.
    sides = ((0, entry.half_width), (2, entry.half_height))
    return not any(
        all(sign * (p[axis] - eye[axis]) * eye.y > (half - sign * eye[axis]) * (eye.y - p.y) for p in points)
        for axis, half in sides
        for sign in (1, -1)
    )


def legs_of(route: Iterable[Link], start: vec3, end: vec3) -> list[tuple[vec3, vec3]]:
    """The pieces of a straight line that the route's portals make. Empty if it misses one of them."""
    legs = []
    for opening, through in route:
        share = opening.entered(start, end)
        if share is None:
            return []
        legs.append((start, glm.mix(start, end, share)))
        start, end = through.point(legs[-1][1]), through.point(end)
    return [*legs, (start, end)]
