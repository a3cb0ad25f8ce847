"""The rays that elements follow through the portals, once or on every tick."""

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.sim.collision.joints import Cast
from game.sim.collision.physics import PLAYER, PROPS, Collider, Hit, Role, next_stamp
from game.sim.collision.rays import follow
from game.sim.collision.space import BoxSolid, Space
from game.sim.command import TICK
from game.sim.elements.element_context import Stops, Trace
from game.sim.moment import Portal
from game.sim.size_limits import limited_widths
from game.sim.units import TOP_SPEED

BESIDE = 0.15  # A ray that keeps this close to an earlier one counts as part of it, as side rays do.
LAG = 2 * TOP_SPEED * TICK  # How far from its `centre` Bullet may have a body. A prop's is read back.

_ALSO_MEETS = {
    Stops.LASERS: PROPS | PLAYER,
    Stops.BODIES: PROPS | PLAYER,
    Stops.SIGHT: PROPS | int(Stops.LASERS),
}

Segment = tuple[vec3, vec3]


class Tracer:
    def __init__(self, space: Space, start: Pose, ray: Stops, past: Collider | None, length: float) -> None:
        """The first leg passes through `past`."""
        self._space, self._start, self._past, self._length = space, start, past, length
        self._mask = int(ray) | _ALSO_MEETS.get(ray, 0)

    def trace(self) -> Trace:
        ray, mask, hidden = self._space.physics.ray, self._mask, [self._past]
        return self._follow(lambda start, end: ray(start, end, mask, hidden.pop() if hidden else None))

    def _follow(self, cast: Cast) -> Trace:
        path = follow(self._start, self._length, self._space.portals.open, cast)
        hit, portals = path.hit, tuple([face.linked_portal for face in path.faces])
        owner = hit.part.owner if hit and hit.part else None
        body, key = (None, owner.key) if isinstance(owner, BoxSolid) else (owner, None)
        legs = limited_widths(path.legs, path.faces)
        return Trace(legs, body, key, hit is not None, hit.normal if hit else None, portals)


class CachingTracer(Tracer):
    """Its trace holds until a portal changes, or a collider that one of its rays hit or could now hit."""

    def __init__(self, space: Space, start: Pose, ray: Stops, past: Collider | None, length: float) -> None:
        super().__init__(space, start, ray, past, length)
        self._trace: Trace | None = None
        self._rays: list[Segment] = []  # Each as far as it got.
        self._outline: list[Segment] = []  # Of those, once it is needed.
        self._struck: set[Collider] = set()
        self._portals: list[Portal] = []
        self._checked_at = 0

    def trace(self) -> Trace:
        portals = [face.linked_portal for face in self._space.portals.open]
        if self._trace is None or portals != self._portals or self._colliders_have_changed():
            self._rays, self._outline, self._struck = [], [], set()
            self._trace = self._follow(self._cast)
        self._portals, self._checked_at = portals, next_stamp()
        return self._trace

    def _cast(self, start: vec3, end: vec3) -> Hit | None:
        hit = self._space.physics.ray(start, end, self._mask, None if self._rays else self._past)
        self._rays.append((start, hit.point if hit else end))
        if hit and hit.part:
            self._struck.add(hit.part)
        return hit

    def _colliders_have_changed(self) -> bool:
        since, mask = self._checked_at, self._mask
        for collider in self._struck:
            if collider.changed_at > since:
                return True
        for collider in self._space.physics.colliders:
            if collider.changed_at > since and collider.mask & mask and self._passes_near(collider):
                return True
        return False

    def _passes_near(self, collider: Collider) -> bool:
        self._outline = self._outline or _outline_of(self._rays)
        reach = collider.bound + BESIDE + (0.0 if collider.role is Role.PROP else LAG)
        centre = collider.centre
        for segment in self._outline:  # noqa: SIM110  A generator would double the cost.
            if _distance(centre, segment) < reach:
                return True
        return False


def _outline_of(rays: list[Segment]) -> list[Segment]:
    """A few of the rays, such that all the others are within BESIDE of those."""
    kept: list[Segment] = []
    for start, end in rays:
        if not any(_distance(start, each) < BESIDE and _distance(end, each) < BESIDE for each in kept):
            kept.append((start, end))
    return kept


def _distance(point: vec3, segment: Segment) -> float:
    start, end = segment
    way = end - start
    share = glm.clamp(glm.dot(point - start, way) / (glm.length2(way) + 1e-12), 0.0, 1.0)
    return glm.distance(point, start + way * share)
