"""Follows the sun through portals and off mirrors. It does no work until it is asked."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, product

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Pose, facing
from game.level.spec import LevelSpec
from game.level.sun import NOON, sun_at, sun_of
from game.sim.collision.space import Space
from game.sim.moment import Portal
from game.sim.props.prop import Prop
from game.sim.sun_shaft import CLEARANCE, Shaft
from game.sim.sunlight.occlusion import (
    MIRROR_RADIUS,
    MIRRORS,
    blocked_by_level,
    blocked_by_mirror,
    blocked_by_movers,
)

MOST_SHAFTS = 12
MOST_TURNS = 6
GRAZING = 0.05  # The cosine below which light no longer counts as falling on a front.
HEADROOM = 12.0  # Metres beyond the level's bounds in which a flung body still casts a shadow.
SAMPLE_SPACING = 0.25  # Of the points that are tried, to learn whether any light reaches a portal.
MOST_SAMPLES = 12  # Along each side.

Mirror = tuple[int, Pose]  # A prop's id, and where it is.


class Sunlight:
    def __init__(self, level: LevelSpec, space: Space, props: Sequence[Prop]) -> None:
        self._level, self._space, self._props = level, space, props
        self._noon, colour = sun_of(level)
        self._shines = max(colour) > 0
        self._reach = glm.distance(level.low, level.high) + HEADROOM
        self.hour = NOON
        self.next_hour = NOON  # Where the sun is bound. All that turn it share this.
        self._aim = NOON, self._noon  # An hour, and the way to the sun then.
        self._traced_for: tuple[vec3, list[Portal]] | None = None
        self._through_portals: list[Shaft] = []
        self._beyond_mirrors: dict[int | None, tuple[Shaft, list[Shaft]]] = {}

    @property
    def to_sun(self) -> vec3:
        if self._aim[0] != self.hour:
            self._aim = self.hour, sun_at(self._noon, self.hour)
        return self._aim[1]

    def shafts(self, mirrors: Sequence[Mirror] = ()) -> tuple[Shaft, ...]:
        """Each comes after its source. One may be listed while bodies shade all of it."""
        if not self._shines:
            return ()
        portals = [face.portal for face in self._space.portals.open if face.enterable]
        if self._traced_for != (self.to_sun, portals):
            self._traced_for = (self.to_sun, portals)
            self._through_portals = self._onward(None, portals)
            self._beyond_mirrors.clear()
        shafts, idle = list(self._through_portals), list(mirrors)
        while idle and len(shafts) < MOST_SHAFTS and (shaft := self._reflection(idle, shafts)):
            idle = [mirror for mirror in idle if mirror[0] != shaft.body]
            known = self._beyond_mirrors.get(shaft.body)
            if known is None or known[0] != shaft:
                known = self._beyond_mirrors[shaft.body] = shaft, self._onward(shaft, portals)
            shafts += [known[0], *known[1]]
        return tuple(shafts[:MOST_SHAFTS])

    def strength_on(self, points: Sequence[vec3], normal: vec3, shafts: Sequence[Shaft]) -> float:
        """Of the strongest light on any of these points of a surface. Plain sunlight is 1, and shade is 0."""
        for source in _strongest_first(shafts) if self._shines else ():
            if glm.dot(self._direction(source), normal) < -GRAZING and any(
                self._lights(source, point) for point in points
            ):
                return _strength(source)
        return 0.0

    def _direction(self, source: Shaft | None) -> vec3:
        return source.direction if source else -self.to_sun

    def _lights(
        self, source: Shaft | None, point: vec3, movers: bool = True, mirror: int | None = None
    ) -> bool:
        """Follows the light back from a point to the sun. `mirror` is the one that the point lies on."""
        legs = []
        while source:
            if (start := source.start_of(point)) is None:
                return False
            clear = CLEARANCE / glm.dot(source.direction, source.opening.normal)
            if glm.distance(point, start) > clear + 1e-4:
                legs.append((point, start + source.direction * clear, (mirror, source.body)))
            if source.body is None:  # The inlet's front is the outlet's back.
                start = start - source.opening.normal * (CLEARANCE / source.to_inlet.scale)
            point, mirror, source = source.to_inlet.point(start), source.body, source.source
        legs.append((point, point + self.to_sun * self._reach, (mirror, None)))
        for near, far, _ in legs:
            if blocked_by_level(self._level, self._space, near, far):
                return False
        return not (movers and any(self._shaded_by_movers(*leg) for leg in legs))

    def _shaded_by_movers(self, point: vec3, light: vec3, ends: tuple[int | None, int | None]) -> bool:
        """`ends` are the ids of the mirrors that the light goes between."""
        mirrors = (prop for prop in self._props if prop.type in MIRRORS and prop.id not in ends)
        return blocked_by_movers(self._space, point, light) or any(
            blocked_by_mirror(mirror, point, light) for mirror in mirrors
        )

    def _onward(self, first: Shaft | None, portals: list[Portal]) -> list[Shaft]:
        """The shafts that portals make of a source, and of those shafts in turn."""
        sources = [first]
        for source in sources:
            if source and source.turns == MOST_TURNS:
                break
            for portal in portals:
                if len(sources) <= MOST_SHAFTS and self._strikes(source, portal.opening):
                    sources.append(self._through(source, portal))
        return [shaft for shaft in sources[1:] if shaft]

    def _strikes(self, source: Shaft | None, opening: Opening) -> bool:
        closing = -glm.dot(self._direction(source), opening.normal)
        if closing < GRAZING:
            return False
        points: Iterable[vec3] = _samples(opening)
        if source:
            if not source.may_touch(opening.centre, math.hypot(opening.half_width, opening.half_height)):
                return False
            # A narrow shaft could pass between the opening's samples, so its own are tried instead.
            landings = (
                start + source.direction * (opening.distance(start) / closing)
                for start in _samples(source.opening)
            )
            narrow = source.opening.half_width < opening.half_width / 2
            points = chain(filter(opening.covers, landings), () if narrow else points)
        lift = opening.normal * CLEARANCE
        return any(self._lights(source, point + lift, movers=False) for point in points)

    def _through(self, source: Shaft | None, portal: Portal) -> Shaft:
        opening, through = portal.exit, portal.through
        assert opening and through
        direction = through.direction(self._direction(source))
        strength = _strength(source) / through.scale**2
        return Shaft(
            opening, direction, self._length(opening, direction), strength, through.inverse(), source
        )

    def _reflection(self, mirrors: list[Mirror], shafts: list[Shaft]) -> Shaft | None:
        """Of the strongest light on any of the mirrors. Its disc turns to send that forward."""
        for source, (body, pose) in product(_strongest_first(shafts), mirrors):
            radius, forward = MIRROR_RADIUS * pose.scale, pose.forward
            halfway = forward - self._direction(source)
            if glm.length(halfway) < 2 * GRAZING or (
                source and (source.turns == MOST_TURNS or not source.may_touch(pose.position, radius))
            ):
                continue
            disc = Opening(Pose(pose.position, facing(halfway, pose.up), pose.scale), radius, radius, radius)
            if any(self._lights(source, point, mirror=body) for point in spot(disc.pose, 0.7 * radius)):
                return Shaft(
                    disc, forward, self._length(disc, forward), _strength(source), Pose(), source, body
                )
        return None

    def _length(self, opening: Opening, direction: vec3) -> float:
        size = math.hypot(opening.half_width, opening.half_height)
        low, high = self._level.low - size, self._level.high + size
        high = vec3(high.xy, high.z + HEADROOM)
        to_bounds = (
            ((high if pace > 0 else low)[axis] - opening.centre[axis]) / pace
            for axis, pace in enumerate(direction)
            if abs(pace) > 1e-6
        )
        return max(min(to_bounds), 0.0) + size


def spot(pose: Pose, radius: float) -> list[vec3]:
    """The centre of a disc that faces forward, and four points of its edge."""
    across, up = pose.right * radius, pose.up * radius
    return [pose.position + offset for offset in (vec3(), across, -across, up, -up)]


def _strength(source: Shaft | None) -> float:
    return source.strength if source else 1.0


def _strongest_first(shafts: Sequence[Shaft]) -> list[Shaft | None]:
    """With the sun, which comes after the shafts that are as strong."""
    return sorted([*shafts, None], key=lambda source: -round(_strength(source), 3))


def _samples(opening: Opening) -> Iterator[vec3]:
    def steps(half: float) -> list[float]:
        count = min(max(math.ceil(2 * half / SAMPLE_SPACING), 4), MOST_SAMPLES)
        return sorted((0.98 * half * (2 * step / count - 1) for step in range(count + 1)), key=abs)

    places = product(steps(opening.half_width), steps(opening.half_height))
    return filter(opening.covers, (opening.at(across, up) for across, up in places))
