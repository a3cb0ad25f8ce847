"""Holding a prop. It stays a rigid body, steered to a spot before the eye by way of any portals between."""

from __future__ import annotations

import math
from itertools import pairwise

from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.pose import FORWARD, RIGHT, UP, Pose, facing, turned
from game.sim.collision.physics import BODIES, PROPS
from game.sim.collision.rays import Path
from game.sim.command import TICK
from game.sim.player.player import COYOTE_TICKS, Player
from game.sim.player.sight import sight
from game.sim.portals import PortalFace, entered, shortest
from game.sim.props.prop import Prop
from game.sim.units import FALL, capped, horizontal

REACH = 2.6  # From the eye.
REACH_CONE = (
    (0, 0),
    *((r * math.cos(k * math.pi / 4), r * math.sin(k * math.pi / 4)) for r in (4, 9) for k in range(8)),
)
LARGEST_CARRIED = 2.05  # Times the player's scale.

HOLD_GAP = 1.15  # From the eye to the prop's near side, looking level.
HOLD_DIP = 14.0  # Degrees below the crosshair, so that the player can see over it.
PLACING_PITCH = 35.0  # By this far down it is at full reach and right on the crosshair, to be set down there.
STEEPEST = 60.0
HOVER = 0.04
UNDERSIDE = ((0, 0), (1, 1), (1, -1), (-1, 1), (-1, -1))  # Where a tall prop feels for what is below it.

PULL = 22.0  # Per second.
PULL_SPEED = 14.0
PULL_ACCELERATION = 160.0
TWIST = 18.0
TWIST_SPEED = 14.0

DIVE_SPEED = 8.0
DIVE_SECONDS = (0.0, 0.2, 0.4, 0.6)  # Times at which the fall is sampled, to predict a portal entry.

SNAG_DISTANCE = 1.0
DETOUR_TICKS, SNAG_TICKS = 30, 90
BREAK_DISTANCE = 7.0  # More than a half turn at full reach.
MOST_PORTALS = 3

THROW_SPEED = 7.0


def reach_for(player: Player) -> Path | None:
    """What Use would act on: a prop or an element under the crosshair, or failing that a prop beside it."""
    eye, faces = sight(player, player.eye, player.view.rotation)
    first = None
    for yaw, pitch in REACH_CONE:
        start = Pose(eye.position, eye.rotation * turned(yaw, pitch), eye.scale)
        path = player.space.trace(start, REACH * eye.scale, BODIES | PROPS)
        owner = path.hit.part.owner if path.hit and path.hit.part else None
        if owner is not None:
            path = Path(path.legs, faces + path.faces, path.hit)
            if isinstance(owner, Prop):
                return path
            first = first or path
    return first


class Hold:
    def __init__(self, player: Player, prop: Prop, between: list[PortalFace]) -> None:
        self.player = player
        self.prop = prop
        self.between = shortest(between)  # The faces to enter, from the player to the prop.
        self.snagged_ticks = 0
        # An aimed prop faces away from its holder. Any other keeps the side that is nearest to that.
        relative = glm.conjugate(self._to_prop_side(player.view.heading)) * prop.rotation
        self.grip = quat() if prop.kind.aimed else _axis_aligned(relative)

    @property
    def too_large(self) -> bool:
        return self.prop.scale > LARGEST_CARRIED * self.player.scale * self._ratio

    @property
    def _ratio(self) -> float:
        return math.prod(face.through.scale for face in self.between)

    def player_crossed(self, face: PortalFace) -> None:
        self.between = shortest([face.exit, *self.between])

    def prop_crossed(self, face: PortalFace) -> None:
        self.between = shortest([*self.between, face])

    def steer(self) -> bool:
        """Sets the prop's velocity for this tick. False if it can no longer be held."""
        prop, player = self.prop, self.player
        if len(self.between) > MOST_PORTALS or self.too_large or not all(f.is_open for f in self.between):
            return False
        radius = prop.radius / self._ratio
        target, faces, against_wall = (
            _trailing_spot(player, radius) if self._diving() else hold_spot(player, radius)
        )
        if prop.kind.height and not self._diving():
            target = self._lowered(target, math.prod(face.through.scale for face in faces) / self._ratio)
        route = shortest([*(face.exit for face in reversed(self.between)), *faces])
        for face in reversed(route):
            target = face.exit.through.point(target)
        lag = glm.distance(target, prop.position) / (player.scale * self._ratio)
        prop.jammed = against_wall and lag < (SNAG_DISTANCE if prop.jammed else 0.2) and not route
        if route:
            target = self._waypoint(route[0], target)
        hidden = not route and player.space.physics.ray(prop.position, target) is not None
        self.snagged_ticks = self.snagged_ticks + 1 if hidden or lag > SNAG_DISTANCE else 0
        if self.snagged_ticks > SNAG_TICKS or lag > BREAK_DISTANCE:
            return False
        if not route and not self.between and (hidden or self.snagged_ticks > DETOUR_TICKS):
            # Something is in the way, such as the lip of a ledge.
            target = self._detour(target)
        own = vec3() if against_wall else self._player_velocity()
        offset = target - prop.position - own * TICK
        size = max(player.scale * self._ratio, 1.0)
        # No faster than it could stop from.
        speed = min(PULL_SPEED * size, math.sqrt(PULL_ACCELERATION * size * glm.length(offset)))
        wanted = capped(offset * PULL, speed) + own
        velocity = prop.velocity + capped(wanted - prop.velocity, PULL_ACCELERATION * size * TICK)
        prop.set_motion(velocity, self._angular_velocity())
        return True

    def release_velocity(self, thrown: bool) -> vec3:
        own = self._player_velocity()
        if not thrown:
            # It falls from where it hangs, and keeps up only with a moving floor or a player in flight.
            flying = not self.player.grounded and self.player.air_ticks >= COYOTE_TICKS
            return own if flying else self._velocity_at_prop(self.player.ground_velocity)
        aim = self._to_prop_side(self.player.view.rotation) * FORWARD
        size_ratio = max(self.prop.scale / (self.player.scale * self._ratio), 1.0)
        return own + aim * (THROW_SPEED * math.sqrt(self.player.scale) / size_ratio)

    def _lowered(self, spot: vec3, ratio: float) -> vec3:
        """Where a tall prop hangs: its top is where a cube's would be, unless it must clear what is below."""
        prop = self.prop
        half, hover = prop.half * ratio, HOVER * prop.scale * ratio
        drop, ray = UP * (2 * half.z + hover), self.player.space.physics.ray
        top = spot + UP * half.x
        starts = (top + vec3(x, y, 0) * half.x for x, y in UNDERSIDE)
        hits = (ray(start, start - drop, BODIES | PROPS, prop.part) for start in starts)
        return top - drop * min((hit.fraction for hit in hits if hit), default=1.0) + UP * (half.z + hover)

    def _detour(self, target: vec3) -> vec3:
        """Up to eye level until the prop is past the player, and only then on to its place."""
        prop, eye = self.prop, self.player.eye
        if glm.dot(horizontal(prop.position - eye), horizontal(target - eye)) > 0:
            return target
        beside = eye + horizontal(prop.position - eye) * 0.8
        return beside if prop.position.z < eye.z - 2 * prop.radius else vec3(target.xy, eye.z - prop.radius)

    def _diving(self) -> bool:
        """Whether the player is flying into a portal too steeply or too fast for a prop held out ahead."""
        player = self.player
        if player.grounded or glm.length(player.velocity) < 0.1:
            return False
        if player.came_by and self.between and self.between[0].exit.name == player.came_by:
            return True  # Through already, with the prop still to follow.
        fast = glm.length(horizontal(player.velocity)) > DIVE_SPEED * player.scale
        arc = [player.position + player.velocity * t + FALL * (t * t / 2) for t in DIVE_SECONDS]
        faces = (f for f in player.space.portals.open if f.enterable and (fast or abs(f.normal.z) > 0.3))
        return any(entered(face, *leg) is not None for face in faces for leg in pairwise(arc))

    def _player_velocity(self) -> vec3:
        return self._velocity_at_prop(self.player.velocity + self.player.ground_velocity)

    def _velocity_at_prop(self, velocity: vec3) -> vec3:
        if not any(face.can_move for face in self.between):
            return self._to_prop_side(quat()) * velocity
        for face in self.between:
            velocity = face.carry_velocity(face.centre, velocity)
        return velocity

    def _to_prop_side(self, rotation: quat) -> quat:
        for face in self.between:
            rotation = face.through.rotation * rotation
        return rotation

    def _waypoint(self, face: PortalFace, target: vec3) -> vec3:
        """A waypoint that takes the prop through the opening and not into the wall beside it."""
        opening, prop = face.opening, self.prop
        room = glm.max(face.sheet.half - prop.radius * 1.5 - UP * (prop.half.z - prop.half.x), 0)
        here, there = opening.offset(prop.position), opening.offset(target)
        if here.y <= 0 or there.y >= 0:
            return target
        passing = glm.mix(here, there, here.y / (here.y - there.y))
        x, _, z = glm.clamp(passing, -room, room)
        if abs(x - passing.x) + abs(z - passing.z) < 1e-3:
            return target
        lined_up = abs(here.x) <= room.x + 0.05 and abs(here.z) <= room.z + 0.05
        return opening.at(x, z, there.y if lined_up else min(here.y, prop.bound))

    def _angular_velocity(self) -> vec3:
        heading = self._to_prop_side(self.player.view.heading)
        if len(self.between) and abs((heading * UP).z) < 0.999 and self.prop.kind.aimed:
            ahead = horizontal(heading * FORWARD)
            heading = facing(ahead) if glm.length(ahead) > 0.1 else heading
        turn = heading * self.grip * glm.conjugate(self.prop.rotation)
        return capped(vec3(turn.x, turn.y, turn.z) * math.copysign(2 * TWIST, turn.w), TWIST_SPEED)


def hold_spot(player: Player, radius: float) -> tuple[vec3, list[PortalFace], bool]:
    """Where a held prop belongs, the faces on the way there, and whether a wall keeps it short."""
    view = player.view
    placing = glm.clamp(-view.pitch / PLACING_PITCH, 0.0, 1.0)
    pitch = glm.clamp(view.pitch - HOLD_DIP * (1 - placing), -STEEPEST, STEEPEST)
    eye, faces = sight(player, player.eye, turned(view.yaw, pitch))
    radius *= eye.scale / player.scale
    length = glm.mix(HOLD_GAP * eye.scale + radius, REACH * eye.scale, placing)
    path = player.space.trace(eye, length + 2 * radius)
    if path.hit:
        end, hit = path.end, path.hit
        radius *= end.scale / eye.scale
        gone = sum(leg / pose.scale for pose, leg in path.legs) * eye.scale
        if gone <= length or len(path.legs) == 1:
            spot = hit.point - end.forward * max(gone - length, 0.0)
            short = radius + HOVER * end.scale - glm.dot(spot - hit.point, hit.normal)
            return spot + hit.normal * max(short, 0.0), faces + path.faces, short > 0 and hit.normal.z < 0.5
    elif not path.faces:
        return eye.position + eye.forward * length, faces, False
    path = player.space.trace(eye, length)
    return path.end.position, faces + path.faces, False


def _trailing_spot(player: Player, radius: float) -> tuple[vec3, list[PortalFace], bool]:
    """The hold spot right behind an airborne player, from where the prop can follow their path."""
    back = -glm.normalize(player.velocity)
    behind = player.extent(back) + 2 * radius
    path = player.space.trace(Pose(player.position, facing(back)), behind)
    end = path.end
    return end.position + (path.hit.normal * radius * end.scale if path.hit else vec3()), path.faces, False


def _axis_aligned(rotation: quat) -> quat:
    """The nearest rotation that keeps a cube's faces square to the axes."""
    axes = [axis * sign for axis in (RIGHT, FORWARD, UP) for sign in (1, -1)]
    top = max(axes, key=lambda axis: (rotation * axis).z)
    front = max((axis for axis in axes if not glm.dot(axis, top)), key=lambda axis: (rotation * axis).y)
    return glm.conjugate(facing(front, top))
