"""The Bullet world, and its collision filter."""

from __future__ import annotations

import gc
import weakref
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, auto
from functools import cache
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from panda3d import bullet, core
from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.polygons import Triangles
from game.geometry.pose import UNTURNED, Box
from game.level.materials import Surface
from game.sim.command import TICK
from game.sim.elements.element_context import Stops
from game.sim.portals import PortalFace, in_front
from game.sim.units import FALL

# Ray mask bits, besides the bits of `Stops`.
BODIES = int(Stops.BODIES)
PROPS, PLAYER, _CHOSEN, LEVEL = 1 << 8, 1 << 9, 1 << 10, 1 << 11

STATIC_FRICTION = 1.0  # Bullet multiplies these by the prop's own.
STATIC_BOUNCE = 0.5
CONTACT_GAP = 0.0005  # Contacts this far apart count, or a prop at rest trembles.
COLLECT_STEPS = 32

# Bullet takes its options from Panda's configuration alone.
core.load_prc_file_data("simulation", "bullet-filter-algorithm callback\nbullet-split-impulse true")

next_stamp = count(1).__next__  # Later than every stamp so far.

_bits = cache(core.BitMask32)
_UNIT_SCALE = core.Vec3(1)


class Role(IntEnum):
    LEVEL = auto()
    COLLAR = auto()
    SOLID = auto()
    TWIN = auto()  # The part of a prop that is out of the other portal.
    PROP = auto()
    PLAYER = auto()


@dataclass(eq=False, slots=True)
class Collider:
    """A Bullet body, with its collision filter's inputs. After changing those, call `Physics.attach`."""

    node: Any
    role: Role
    owner: Any = None
    centre: vec3 = field(default_factory=vec3)
    box: Box | None = None  # Only for Role.SOLID.
    mouth: PortalFace | None = None
    collar: Collider | None = None  # What a prop in a mouth collides with instead of the level.
    attached: bool = False
    pieces: Sequence[Collider] = ()  # The bodies of a collar that moves. Each has this one for its `collar`.
    surface: Surface = Surface.METAL
    mask: int = 0  # The rays that it stops.
    changed_at: int = 0  # The stamp of when it last came, went or may have moved.
    transform: Any = None  # That `place` last gave it. Bullet may have moved it since.
    _bound: float | None = None

    @property
    def bound(self) -> float:
        """The radius of a sphere about `centre` that holds it."""
        if self._bound is None:
            sphere = self.node.get_shape_bounds()
            self._bound = sphere.center.length() + sphere.radius
        return self._bound

    def place(self, position: vec3, rotation: quat) -> None:
        self.centre, self.changed_at = position, next_stamp()
        self.transform = _transform(position, rotation)
        self.node.set_transform(self.transform)

    def place_like(self, other: Collider) -> None:
        self.centre, self.changed_at = other.centre, next_stamp()
        self.node.set_transform(other.node.get_transform())


class Hit(NamedTuple):
    fraction: float
    point: vec3
    normal: vec3  # Toward the ray's start.
    part: Collider | None = None
    surface: Surface = Surface.METAL


class Overlap(NamedTuple):
    part: Collider
    other: Collider
    depth: float
    way_out: vec3  # For `part`.


def make_collider(role: Role, shape: Any, mask: int, owner: Any = None) -> Collider:
    node = bullet.BulletRigidBodyNode(role.name)
    node.add_shape(shape)
    node.set_into_collide_mask(core.BitMask32(mask))
    node.friction, node.restitution = STATIC_FRICTION, STATIC_BOUNCE
    node.contact_processing_threshold = CONTACT_GAP
    return Collider(node, role, owner, mask=int(mask))


def mesh_shape(triangles: Triangles) -> Any:
    points, indices = core.PTA_LVecBase3f(), core.PTA_int()
    points.set_data(triangles.tobytes())
    indices.set_data(np.arange(len(triangles) * 3, dtype=np.int32).tobytes())
    mesh = bullet.BulletTriangleMesh()
    mesh.add_array(points, indices)
    return bullet.BulletTriangleMeshShape(mesh, dynamic=False, compress=False)


def box_shape(half: vec3, rounding: float) -> Any:
    shape = bullet.BulletBoxShape(core.Vec3(*half))
    shape.margin = min(rounding, min(half) / 2)
    return shape


def box_in_front(mouth: PortalFace | None, box: Box) -> bool:
    return mouth is None or mouth.distance(box.centre) + box_extent(box, mouth.normal) > 0.02


def solid_in_front(mouth: PortalFace | None, solid: Any) -> bool:
    """The part that a portal is on does not count, since it is in the portal's collar."""
    return mouth is None or (mouth.mount is not solid and box_in_front(mouth, solid.box))


def box_extent(box: Box, direction: vec3) -> float:
    """How far the box reaches from its centre that way."""
    return glm.dot(glm.abs(glm.conjugate(box.rotation) * direction), box.half)


def meet(a: Collider, b: Collider) -> bool:
    if a.role > b.role:
        a, b = b, a
    if a.role is Role.LEVEL:
        return b.role is Role.PROP and b.collar is None
    if a.role is Role.COLLAR:
        return b.role is Role.PROP and b.collar is (a.collar or a)
    if a.role is Role.SOLID:
        is_prop = b.role in (Role.TWIN, Role.PROP)
        return is_prop and a.box is not None and a.owner.stops_bodies and solid_in_front(b.mouth, a.owner)
    if b.role is Role.TWIN or a.owner is b.owner or (b.role is Role.PLAYER and a.owner.passes_player):
        return False
    # Two props in the two ends of one portal would otherwise collide twice, once on each side.
    if a.role is Role.TWIN and b.role is Role.PROP and a.mouth is b.mouth and a.owner.id > b.owner.id:
        return False
    return in_front(a.mouth, b.centre) and (a.role is Role.TWIN or in_front(b.mouth, a.centre))


class Physics:
    def __init__(self) -> None:
        self._world = bullet.BulletWorld()
        self._world.set_gravity(*FALL)
        self._world.force_update_all_aabbs = False
        self._colliders: dict[int, Collider] = {}
        self._movable: set[Collider] = set()
        self._steps = 0
        # Python cannot collect a cycle that runs through C++.
        physics = weakref.proxy(self)

        def filter_pair(pair: Any) -> None:
            colliders = physics._colliders
            pair.set_collide(meet(colliders[pair.get_node_0().this], colliders[pair.get_node_1().this]))

        self._world.set_filter_callback(core.PythonCallbackObject(filter_pair))

    @property
    def colliders(self) -> Iterable[Collider]:
        return self._colliders.values()

    def attach(self, part: Collider) -> None:
        """Adds the collider. If it is already there, adds it again so that Bullet refilters its pairs."""
        self.detach(part)
        self._colliders[part.node.this] = part
        _without_gc(self._world.attach, part.node)
        part.attached, part.changed_at = True, next_stamp()
        if part.node.kinematic or not part.node.static:
            self._movable.add(part)

    def attach_kinematic(self, part: Collider, position: vec3, rotation: quat) -> None:
        """Adds it there, at rest. Bullet takes its velocity from how far it is placed on before each step."""
        self.detach(part)
        part.node.kinematic = False  # Only then does a place take effect at once.
        part.place(position, rotation)
        part.node.kinematic, part.node.deactivation_enabled = True, False
        self.attach(part)

    def detach(self, part: Collider) -> None:
        if part.attached:
            self._world.remove(part.node)
            del self._colliders[part.node.this]
            self._movable.discard(part)
            part.attached, part.changed_at = False, next_stamp()

    def step(self) -> None:
        _without_gc(self._world.do_physics, TICK, 0)
        self._steps += 1
        if self._steps % COLLECT_STEPS == 1:  # With no ShowBase nothing else does, and memory would grow.
            core.TransformState.garbage_collect()
        stamp = next_stamp()
        for part in self._movable:
            if part.node.is_active():
                part.changed_at = stamp

    def ray(
        self, start: vec3, end: vec3, mask: int = BODIES, past_prop: Collider | None = None
    ) -> Hit | None:
        if past_prop:
            past_prop.node.set_into_collide_mask(_bits(0))
        result = self._world.ray_test_closest(core.Point3(*start), core.Point3(*end), _bits(mask))
        if past_prop:
            past_prop.node.set_into_collide_mask(_bits(PROPS))
        return self._hit(result, start, end) if result.has_hit() else None

    def sweep(self, ball: Any, start: vec3, end: vec3, collar: Collider | None) -> Hit | None:
        """The first static thing that a sphere shape meets. The hit's point is where its centre stops."""
        chosen = [each.node for each in (collar, *collar.pieces) if each.node] if collar else []
        for node in chosen:
            node.set_into_collide_mask(core.BitMask32(_CHOSEN))
        mask = core.BitMask32(_CHOSEN if collar else BODIES)
        result = self._world.sweep_test_closest(
            ball, _transform(start, quat()), _transform(end, quat()), mask
        )
        for node in chosen:
            node.set_into_collide_mask(core.BitMask32(0))
        return self._hit(result, start, end) if result.has_hit() else None

    def overlaps(self, gap: float = 0.0) -> Iterator[Overlap]:
        """The last step's contacts that are closer than `gap`. Each comes twice, once for each collider.

        Panda's contact tests cannot tell this: all the contacts of a result report the same point.
        """
        manifold: Any  # The stubs lack a node's `this`, which is its address.
        for manifold in self._world.get_manifolds():
            for point in manifold.get_manifold_points():
                if point.distance < gap:
                    one, other = self._colliders[manifold.node0.this], self._colliders[manifold.node1.this]
                    way_out = vec3(*point.normal_world_on_b)
                    yield Overlap(one, other, -point.distance, way_out)
                    yield Overlap(other, one, -point.distance, -way_out)

    def _hit(self, result: Any, start: vec3, end: vec3) -> Hit:
        fraction, normal = result.hit_fraction, result.hit_normal
        point = glm.mix(start, end, fraction)
        collider = self._colliders[result.node.this]
        return Hit(fraction, point, vec3(normal[0], normal[1], normal[2]), collider, collider.surface)


def _transform(position: vec3, rotation: quat) -> Any:
    if rotation is UNTURNED:
        return core.TransformState.make_pos(core.Vec3(*position))
    return core.TransformState.make_pos_quat_scale(core.Vec3(*position), core.Quat(*rotation), _UNIT_SCALE)


def _without_gc(call: Callable[..., Any], *arguments: Any) -> None:
    """Turns the GC off for a call that can run our filter, under Panda's global Bullet lock.

    If the garbage collector freed an old world in there, the process would wait on that lock for ever.
    """
    collecting = gc.isenabled()
    gc.disable()
    try:
        call(*arguments)
    finally:
        if collecting:
            gc.enable()
