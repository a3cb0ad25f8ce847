"""Every portal face in the level, the gun's and the gates' alike, and what crossing one does."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, Literal, Protocol

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening, crossing
from game.geometry.pose import Box, Pose
from game.sim.command import TICK
from game.sim.grid import Grid
from game.sim.moment import Portal
from game.sim.units import FALL, capped


class CrossingBody(Protocol):
    """A body that can pass through portals."""

    position: vec3
    velocity: vec3
    mouth: PortalFace | None

    @property
    def radius(self) -> float: ...

    def extent(self, direction: vec3) -> float:
        """How far it reaches from its centre that way."""

    def fits(self, face: PortalFace) -> bool: ...


class Mount(Protocol):
    """A moving part that a portal can be on."""

    name: str
    mesh: Any  # A collision Mesh, in the space of `pose`.
    pose: Pose
    pose_was: Pose  # A tick earlier. At rest, it is `pose` itself.
    spin: vec3
    box: Box  # Its bounds now.

    def velocity_at(self, point: vec3) -> vec3: ...


def pose_between_ticks(mount: Mount, alpha: float) -> Pose:
    pose, was = mount.pose, mount.pose_was
    if alpha == 1 or was is pose:
        return pose
    return Pose(glm.mix(was.position, pose.position, alpha), glm.slerp(was.rotation, pose.rotation, alpha))


class PortalFace:
    """One side of an opening. It is a hole only while it has an exit."""

    def __init__(
        self,
        name: str,
        style: Literal["a", "b", "gate"],
        opening: Opening,
        enterable: bool = True,
        opened_at: float = -1e9,
        mount: Mount | None = None,
    ) -> None:
        self.name = name
        self.style = style
        self.enterable = enterable
        self.opened_at = opened_at
        self._set_opening(opening)
        self.bound = glm.length(self.sheet.half)
        self.mount = mount
        # The opening, in the mount's own space.
        self.seat = replace(opening, pose=mount.pose.inverse() @ opening.pose) if mount else opening
        self.link(None)

    def move_to(self, opening: Opening) -> None:
        self._set_opening(opening)
        other = self.exit if self.is_open else None
        self.link(other)
        if other:
            other.link(self)

    def between_ticks(self, alpha: float) -> Opening:
        """Where its mount has it, `alpha` of the way through the mount's last move."""
        if self.mount is None:
            return self.opening
        return replace(self.seat, pose=pose_between_ticks(self.mount, alpha) @ self.seat.pose)

    @property
    def in_motion(self) -> bool:
        return self.mount is not None and self.mount.pose_was is not self.mount.pose

    @property
    def can_move(self) -> bool:
        """Whether either end is on a moving part."""
        return self.mount is not None or self.exit.mount is not None

    @property
    def spin(self) -> vec3:
        return self.mount.spin if self.mount else vec3()

    def velocity_at(self, point: vec3) -> vec3:
        return self.mount.velocity_at(point) if self.mount else vec3()

    def carry_velocity(self, position: vec3, velocity: vec3) -> vec3:
        """A body's velocity relative to the exit is its velocity relative to the entry."""
        if not self.can_move:
            return self.through.direction(velocity)
        relative = self.through.direction(velocity - self.velocity_at(position))
        return relative + self.exit.velocity_at(self.through.point(position))

    def carry_spin(self, spin: vec3) -> vec3:
        if not self.can_move:
            return self.through.direction(spin)
        return self.through.direction(spin - self.spin) + self.exit.spin

    def link(self, other: PortalFace | None) -> None:
        self.is_open = other is not None
        self.exit = other or self
        self.through = crossing(self.opening, other.opening) if other else Pose()
        name, style, opening, mounted = self.name, self.style, self.opening, self.mount is not None
        plain = Portal(name, style, opening, opened_at=self.opened_at, mounted=mounted)
        # Linked even if not enterable: a body leaving a one-way gate is drawn on both sides too.
        self.linked_portal = (
            Portal(name, style, opening, other.opening, self.through, other.name, self.opened_at, mounted)
            if other
            else plain
        )
        self.portal = self.linked_portal if self.enterable else plain

    def distance(self, point: vec3) -> float:
        return glm.dot(point - self.centre, self.normal)

    def may_be_near(self, point: vec3, reach: float) -> bool:
        return self.mount is not None or self.sheet.contains(point, reach)

    def keep_in_front(self, point: vec3) -> vec3:
        """The point, or if it is not clearly in front of the plane, the nearest that is."""
        rounding = 2e-5 + 3e-7 * glm.length(self.centre)
        return point + self.normal * max(rounding - self.distance(point), 0.0)

    def carry(self, position: vec3, velocity: vec3, falling: bool) -> tuple[vec3, vec3]:
        """The place and velocity, at the exit, of a centre that has just passed this plane.

        Since it passed, gravity should have been pulling it the exit's way. Putting that right is
        what keeps a body's energy the same over any number of crossings.
        """
        since = self._time_since_passing(position, velocity) if falling else 0.0
        gained = FALL * since
        velocity = self.carry_velocity(position, velocity - gained) + gained
        position = self.through.point(position - gained * (since / 2)) + gained * (since / 2)
        if self.style != "gate" and self.through.scale != 1:
            # Speed is not resized, so nor is the way gone since the plane. Each bounce would gain height.
            gone = (velocity - gained - self.exit.velocity_at(position)) * since
            position = position + gone * (1 - self.through.scale)
        return self.exit.keep_in_front(position), capped(velocity)

    def _set_opening(self, opening: Opening) -> None:
        self.opening, self.centre, self.normal = opening, opening.centre, opening.normal
        self.sheet = Box(self.centre, opening.pose.rotation, vec3(opening.half_width, 0, opening.half_height))

    def _time_since_passing(self, position: vec3, velocity: vec3) -> float:
        depth, speed = -self.distance(position), -glm.dot(velocity, self.normal)
        then_squared = speed * speed + 2 * glm.dot(FALL, self.normal) * depth
        if speed <= 0 or then_squared < 0:
            return 0.0
        return min(2 * depth / (speed + math.sqrt(then_squared)), TICK)


def shortest(route: Iterable[PortalFace]) -> list[PortalFace]:
    """The same route, without any crossing that the next one undoes."""
    kept: list[PortalFace] = []
    for face in route:
        if kept and kept[-1].exit is face:
            kept.pop()
        else:
            kept.append(face)
    return kept


def in_front(mouth: PortalFace | None, point: vec3) -> bool:
    """A body in a portal's mouth is not really behind the plane, so it collides with nothing that is."""
    return mouth is None or mouth.distance(point) > 0


class Portals:
    def __init__(self) -> None:
        self.faces: dict[str, PortalFace] = {}
        self.open: list[PortalFace] = []
        self._grid = Grid(PortalFace.may_be_near)

    def add(self, face: PortalFace) -> None:
        self.remove(face.name)
        self.faces[face.name] = face

    def remove(self, name: str) -> None:
        if name in self.faces:
            self.unlink(name)
            del self.faces[name]

    def link(self, name: str, other: str) -> None:
        self.faces[name].link(self.faces[other])
        self.faces[other].link(self.faces[name])
        self._changed()

    def unlink(self, name: str) -> None:
        face = self.faces[name]
        face.exit.link(None)
        face.link(None)
        self._changed()

    def on(self, mount: Mount) -> list[PortalFace]:
        return [face for face in self.faces.values() if face.mount is mount]

    @contextmanager
    def between_ticks(self, alpha: float) -> Iterator[None]:
        """For the picture: inside this block, the moving faces are where they were at that instant."""
        moving = [face for face in self.faces.values() if face.in_motion] if alpha != 1 else []
        openings = [face.opening for face in moving]
        for face in moving:
            face.move_to(face.between_ticks(alpha))
        try:
            yield
        finally:
            for face, opening in zip(moving, openings, strict=True):
                face.move_to(opening)

    def near(self, point: vec3, reach: float = math.inf) -> list[PortalFace]:
        """The open faces within reach of the point, and maybe some more."""
        return self._grid.near(point, reach)

    def mouth(self, body: CrossingBody, move: vec3, reach: float) -> PortalFace | None:
        """The face that the body is in or about to enter, of those within `reach` of its centre."""
        best, deepest = None, math.inf
        position, own_move = body.position, move
        for face in self.near(position, reach + glm.length(move)):
            move = own_move - face.velocity_at(position) * TICK if face.mount else own_move
            height = glm.dot(position - face.centre, face.normal)
            if height < 0 or (height > reach and height > reach - glm.dot(move, face.normal)):
                continue
            if glm.distance(position, face.centre) > face.bound + height + body.radius + glm.length(move):
                continue
            gap, covers = height - body.extent(face.normal), face.opening.covers
            if face is body.mouth and gap < 0:
                admitted = covers(position, body.radius)
            else:
                admitted = (
                    face.enterable and (covers(position) or covers(position + move)) and body.fits(face)
                )
            gap += glm.dot(move, face.normal)
            if admitted and gap < deepest:
                best, deepest = face, gap
        return best

    def crossed(self, body: CrossingBody, start: vec3, end: vec3) -> tuple[PortalFace, float] | None:
        """The first face that the body's centre enters between two points, and how far along that is."""
        first = None
        for face in self.near(start, glm.distance(start, end)):
            if (fraction := entered(face, start, end)) is None:
                continue
            admitted = face is body.mouth or (face.enterable and body.fits(face))
            if admitted and (first is None or fraction < first[1]):
                first = face, fraction
        return first

    def _changed(self) -> None:
        self.open = sorted((face for face in self.faces.values() if face.is_open), key=lambda face: face.name)
        self._grid.fill(self.open)


def entered(face: PortalFace, start: vec3, end: vec3) -> float | None:
    """As `Opening.entered`, but rounding exactly as `PortalFace.distance` does, so that the two agree."""
    centre, normal = face.centre, face.normal
    if not (before := glm.dot(start - centre, normal)) >= 0 > (after := glm.dot(end - centre, normal)):
        return None
    fraction = before / (before - after)
    return fraction if face.opening.covers(glm.mix(start, end, fraction)) else None
