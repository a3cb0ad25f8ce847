"""Where a shot goes: through grates and gates, to the first thing that stops it."""

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.sim.collision.joints import cast_closed
from game.sim.collision.physics import Hit
from game.sim.collision.rays import Path, follow
from game.sim.collision.space import Space
from game.sim.elements.element_context import Stops
from game.sim.gun.caster import Caster

RANGE = 1000.0
SHORT_OF = 1e-3  # A box that only touches the back of a gate or a wall is not in a shot's way.

_ANYTHING, _OPAQUE = int(Stops.BODIES | Stops.SHOTS), int(Stops.LASERS | Stops.SHOTS)


class ShotRays:
    def __init__(self, space: Space) -> None:
        self._space = space
        self.caster = space.derived.get(Caster, lambda: Caster(space.mesh))

    def cast(self, start: vec3, end: vec3) -> Hit | None:
        """A straight ray that ignores gates."""
        return cast_closed(self._exact, start, end, self._quick)

    def path(self, eye: Pose) -> Path:
        gates = [face for face in self._space.portals.open if face.style == "gate"]
        path = follow(eye, RANGE, gates, self._exact, self._quick)
        # A ray misses a box that it starts in, and one in the sliver that it skips on each side of a gate.
        struck = path.hit.part.owner if path.hit and path.hit.part else None
        solids = [solid for solid in self._space.solids if solid.stops & Stops.SHOTS and solid.fills_box]
        boxes = [solid.box for solid in solids if solid is not struck]
        for number, (pose, length) in enumerate(path.legs):
            way = pose.forward
            start, end = pose.position + way * SHORT_OF, pose.position + way * (length - SHORT_OF)
            entries = [entry for box in boxes if (entry := box.entered(start, end)) is not None]
            if entries and length > 2 * SHORT_OF:
                hit = Hit(min(entries), glm.mix(start, end, min(entries)), -way)
                leg = pose, glm.distance(pose.position, hit.point)
                return Path([*path.legs[:number], leg], path.faces[:number], hit)
        return path

    def _exact(self, start: vec3, end: vec3) -> Hit | None:
        hit = self.caster.cast(start, end)
        return self._space.physics.ray(start, hit.point if hit else end, Stops.SHOTS) or hit

    def _quick(self, start: vec3, end: vec3) -> Hit | None:
        """Bullet's rays take a tenth of the time, but cannot tell glass from a grate."""
        physics = self._space.physics
        first = physics.ray(start, end, _ANYTHING)
        opaque = first and physics.ray(start, end, _OPAQUE)
        if first is None or (opaque and opaque.part is first.part):
            return first
        return self._exact(start, end)
