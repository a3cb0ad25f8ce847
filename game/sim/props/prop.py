"""One prop: its rigid body, and the state that the rest of the simulation reads."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

from panda3d import bullet, core
from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.pose import UP, Pose
from game.level.registry import Table
from game.sim.collision.physics import (
    CONTACT_GAP,
    PROPS,
    Collider,
    Physics,
    Role,
    box_shape,
    make_collider,
)
from game.sim.command import TICK
from game.sim.flow import Flow
from game.sim.portals import PortalFace
from game.sim.size_limits import within_limits
from game.sim.units import FALL, capped, resized

ROUNDING, FOOT, PROUD = 0.17, 0.25, 0.003  # Of a cube's half width.
CORE = 0.85  # Of the radius: the sphere that is swept to keep a fast prop out of walls.
SLEEP_SPEED, SLEEP_SPIN = 0.06, 0.25
SHOVE_SPEED = 2.4
SHOVE_FORCE = 2600.0
SHOVE_ACCELERATION = 30.0
FALLING_TICKS = 3  # After this long with no support, a prop cannot be stood on.
POISED_TICKS = 12
STEADIED_TICKS = 45  # A tall prop that is shoved stays upright for as long as it could slide.
STANDING = 0.95  # The least z of its up axis.
RIDING_SPIN_KEPT = 0.98  # Each tick, in a flow.

# Bullet adds a whole tick's gravity and then moves, so the velocity that it holds is this much behind.
HALF_TICK_FALL = FALL * (TICK / 2)


@dataclass(frozen=True)
class PropKind:
    radius: float
    mass: float
    round: bool
    friction: float
    bounce: float
    spin_damping: float
    aimed: bool = False  # It is held with its front away from the player, so that they can point it.
    height: float = 0.0  # Of a box that is taller than it is wide. It should be `aimed`, to be held upright.

    @property
    def half(self) -> vec3:
        return vec3(self.radius, self.radius, self.height / 2 or self.radius)


KINDS: Table[str, PropKind] = Table("rules", "PROPS")


class Prop:
    def __init__(self, physics: Physics, id: int, type: str, home: Pose | None) -> None:
        self.physics = physics
        self.id = id
        self.type = type
        self.kind = KINDS[type]
        self.home = home  # The practice ball has none.
        self.returns = True  # To its home, when it is dissolved or lost.
        self.away_ticks = 0  # Until it respawns.
        self.twin: Collider | None = None
        self.reset(home or Pose())

    def reset(self, pose: Pose) -> None:
        """Call while it is out of the world."""
        self.position = self.was_at = pose.position
        self.rotation = self.rotation_was = pose.rotation
        self.velocity, self.spin = vec3(), vec3()
        self.mouth: PortalFace | None = None
        self.passed: list[PortalFace] = []  # The faces that it went in by this tick.
        self.coat = ""
        self.held = False
        self.jammed = False  # Held against a wall, so that the player cannot walk into it.
        self.passes_player = True  # Until the two are seen to be apart.
        self.falling_ticks = 0  # Since it last rested on something.
        self.touched = False  # By anything, in this tick's step.
        self.poised_ticks = 0  # Just set down, it may not turn until it has landed.
        self.stuck_checks = 0
        self.sliding_to: vec3 | None = None  # The free place that it is moving to, if it was stuck.
        self.skimming = False  # So fast that near contacts are ignored, or it would catch on seams.
        self.awake = True
        self.resize(pose.scale)

    def resize(self, scale: float) -> None:
        """Makes a new body, which is not yet in the world."""
        self.scale = scale
        self.radius, self.half = self.kind.radius * scale, self.kind.half * scale
        self.bound = self.radius * (1.0 if self.kind.round else 3**0.5)
        if self.kind.height:
            self.bound = glm.length(self.half)
        self.mass = self.kind.mass * scale**3
        self.core = bullet.BulletSphereShape(self.radius * CORE)
        self.part = self.make_body(Role.PROP, scale)
        self.node = self.part.node

    def make_body(self, role: Role, scale: float) -> Collider:
        kind, radius = self.kind, self.kind.radius * scale
        if kind.round:
            part = make_collider(role, bullet.BulletSphereShape(radius), PROPS, self)
        else:
            # Bullet finds one contact a tick between a box and a triangle, so a plain box rocks and trips.
            # A ball in each corner, just outside the faces, gives it four at once.
            taller = UP * (kind.half.z - kind.radius) * scale if kind.height else vec3()
            box = box_shape(vec3(radius * (1 - PROUD)) + taller, ROUNDING * radius)
            part = make_collider(role, box, PROPS, self)
            foot = bullet.BulletSphereShape(FOOT * radius)
            for corner in product((-1, 1), repeat=3):
                place = core.Vec3(*corner) * radius * (1 - FOOT) + core.Vec3(*taller) * corner[2]
                part.node.add_shape(foot, core.TransformState.make_pos(place))
        node = part.node
        node.mass = kind.mass * scale**3
        node.friction, node.restitution, node.angular_damping = kind.friction, kind.bounce, kind.spin_damping
        node.linear_sleep_threshold, node.angular_sleep_threshold = SLEEP_SPEED * min(scale, 1.0), SLEEP_SPIN
        return part

    @property
    def steady(self) -> bool:
        return not self.held and self.falling_ticks < FALLING_TICKS and glm.length2(self.velocity) < 100

    @property
    def half_height(self) -> float:
        return self.extent(UP) if self.kind.height else self.radius

    def extent(self, direction: vec3) -> float:
        if self.kind.round:
            return self.radius
        return glm.dot(glm.abs(glm.conjugate(self.rotation) * direction), self.half)

    def fits(self, face: PortalFace) -> bool:
        room = min(face.exit.opening.half_width, face.exit.opening.half_height)
        ratio = face.through.scale
        narrow = self.kind.radius * max(resized(self.scale, ratio), self.scale * ratio) <= room
        return narrow and within_limits(self.scale, face)

    def enter(self) -> None:
        """Writes its state to Bullet and attaches it again, which refilters its collisions."""
        self.part.mouth = self.mouth
        self.part.place(self.position, self.rotation)
        self.node.contact_processing_threshold = 0.0 if self.skimming else CONTACT_GAP
        self.physics.attach(self.part)
        self.node.gravity = core.Vec3(*(vec3() if self.held else FALL))
        self.node.angular_factor = core.Vec3(0 if self.poised_ticks else 1)
        self.set_motion(self.velocity, self.spin)

    def leave(self) -> None:
        self.physics.detach(self.part)
        self.drop_twin()

    def drop_twin(self) -> None:
        if self.twin:
            self.physics.detach(self.twin)
            self.twin = None

    def read(self) -> None:
        """Takes its state from Bullet."""
        node = self.node
        transform = node.get_transform()
        self.position = self.part.centre = vec3(*transform.get_pos())
        self.rotation = quat(*transform.get_quat())
        self.velocity, self.spin = vec3(*node.linear_velocity), vec3(*node.angular_velocity)

    def wake(self) -> None:
        self.node.set_active(True, True)
        self.awake = True

    def sleep(self) -> None:
        self.node.set_active(False, True)
        self.awake = False

    def set_motion(self, velocity: vec3, spin: vec3) -> None:
        self.velocity, self.spin = capped(velocity), spin
        self.node.linear_velocity = core.Vec3(*self.velocity)
        self.node.angular_velocity = core.Vec3(*spin)
        self.wake()

    def set_spin(self, spin: vec3) -> None:
        self._poise(0)
        self.set_motion(self.velocity, spin)

    def launch(self, velocity: vec3) -> None:
        self.set_motion(velocity - HALF_TICK_FALL, vec3())

    def accelerate(self, acceleration: vec3) -> None:
        if not self.held:
            self.set_motion(self.velocity + acceleration * TICK, self.spin)

    def ride(self, flow: Flow) -> None:
        if not self.held:
            velocity = flow.eased(self.velocity, flow.velocity)
            self.set_motion(velocity - FALL * TICK, self.spin * RIDING_SPIN_KEPT)

    def set_grip(self, grip: float) -> None:
        self.node.friction = self.kind.friction * grip

    def shove(self, way: vec3, wish: vec3, strength: float) -> None:
        """A player of scale `strength` walks into it. It slides ahead of them; it is never kicked."""
        effort = glm.dot(way, wish)
        if self.held or effort <= 0:
            return
        way = glm.normalize(way)
        most = min(SHOVE_ACCELERATION * max(strength, 1.0), SHOVE_FORCE * strength**3 / self.mass) * TICK
        gain = min(SHOVE_SPEED * strength * effort - glm.dot(self.velocity, way), most)
        if self.kind.height and (self.rotation * UP).z > STANDING and self.steady:
            self._poise(STEADIED_TICKS)
            self.set_motion(self.velocity, vec3())
        if gain > 0:
            self.set_motion(self.velocity + way * gain, self.spin)

    def _poise(self, ticks: int) -> None:
        self.poised_ticks = ticks
        self.node.angular_factor = core.Vec3(0 if ticks else 1)

    def grab(self) -> None:
        self.held = self.passes_player = True
        self.poised_ticks = 0
        self.drop_twin()
        self.enter()

    def let_go(self, velocity: vec3, gently: bool) -> None:
        self.held = self.jammed = False
        self.falling_ticks = FALLING_TICKS
        upright = max(glm.abs(glm.conjugate(self.rotation) * vec3(0, 0, 1))) > 0.999
        self.poised_ticks = POISED_TICKS if gently and upright and not self.kind.round else 0
        self.velocity, self.spin = velocity, vec3()
        self.enter()
