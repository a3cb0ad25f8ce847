"""Portals A and B: shooting them, and the level's placing and closing of them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Literal

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import PORTAL_HEIGHT, PORTAL_SIZES, Opening, portal_opening
from game.geometry.pose import Box, Pose, facing
from game.level.materials import Surface
from game.sim.collision.joints import cast_closed, coplanar
from game.sim.collision.physics import Hit
from game.sim.collision.rays import Path
from game.sim.collision.solids import MovingPart, part_struck
from game.sim.collision.space import Space
from game.sim.events import Event, EventKind
from game.sim.gun.barriers import barriers_among
from game.sim.gun.fitting import lies_across, lies_on_bare_metal
from game.sim.gun.preview import FitPreview
from game.sim.gun.shots import ShotRays
from game.sim.gun.site import Site, poses
from game.sim.misfit import Misfit
from game.sim.portal_coating import PortalCoating
from game.sim.portals import PortalFace

Colour = Literal["a", "b"]
COLOURS: tuple[Colour, Colour] = ("a", "b")

MISS_STREAK = 60.0
EASY_SILL, HIGHEST_LOWERED_SILL = 0.2, 0.75  # A sill between these heights is lowered to the first.
SIZED_SILL = 0.05  # Takes the place of EASY_SILL where portals resize: the smallest player can climb it.
PLACING_DEPTH = 0.5
BESIDE = 0.05


class Gun:
    def __init__(
        self,
        space: Space,
        gives: str,
        emit: Callable[[Event], None],
        changed: Callable[[], None],
        sized: bool = False,
    ) -> None:
        self.space = space
        self.gives = gives  # "none", "a" or "both".
        self.sized = sized  # Whether the player can choose `size`.
        self.size = 1.0  # Of the next shots: one of PORTAL_SIZES.
        self.misfit: Misfit | None = None
        self.last_shot = ""
        self.portals_shot = 0
        self.placed: set[str] = set()  # The portals that the level put where they are.
        self._coating: PortalCoating | None = None
        self._emit = emit
        self._changed = changed
        self._shots = ShotRays(space)
        self._preview = FitPreview()
        self._checked: tuple[list[PortalFace], list[Box]] | None = None

    def face(self, colour: str) -> PortalFace | None:
        return self.space.portals.faces.get(colour)

    @property
    def uses_sizes(self) -> bool:
        """Whether sizes can be chosen, or the level has placed a portal that is not of the usual size."""
        for colour in self.placed:
            if (face := self.face(colour)) and face.opening.pose.scale != 1:
                return True
        return self.sized

    def change_size(self, steps: int, at: vec3) -> None:
        """It stops at the smallest and the largest, so that spinning the wheel is a sure way to either."""
        index = PORTAL_SIZES.index(self.size) + steps
        if self.sized and self.gives != "none" and steps and 0 <= index < len(PORTAL_SIZES):
            self.size = PORTAL_SIZES[index]
            self._emit(Event(EventKind.SIZE_CHOSEN, at, strength=self.size))

    def takes_portal(self, eye: Pose, heading: vec3 | None = None) -> bool:
        return next(self.would_open(eye, eye.forward if heading is None else heading), None) is not None

    def would_open(self, eye: Pose, heading: vec3) -> Iterator[Colour]:
        """The portals that a shot would open now. They differ where one is in the other's way."""
        path = self._shots.path(eye)
        heading = _through_portals(heading, path)
        for colour in COLOURS[:1] if self.gives == "a" else COLOURS:
            if any(
                self._preview.fits(self._site(hit, colour, self.size), hit, heading)
                for hit in self._plaster_at_end(path)
            ):
                yield colour

    def fire(self, colour: Colour, eye: Pose, heading: vec3, time: float) -> None:
        if self.gives not in ("both", colour):
            return
        self.last_shot = colour
        path = self._shots.path(eye)
        *legs, (start, end) = path.segments()
        end = end if path.hit else start + glm.normalize(end - start) * MISS_STREAK
        self._emit(Event(EventKind.SHOT, eye.position, colour, self.size, legs=(*legs, (start, end))))
        if path.hit is None:
            return
        for hit in self._plaster_at_end(path):
            if opening := self.fitted(colour, hit, _through_portals(heading, path), size=self.size):
                self.portals_shot += 1
                self.open(colour, opening, time, part_struck(hit))
                return
        self._emit(Event(EventKind.SHOT_REFUSED, path.hit.point, colour, normal=path.hit.normal))

    def holds_portals(self, hit: Hit) -> bool:
        """Whether it is on plaster, or on coated metal."""
        if hit.surface is Surface.METAL and self._coating and (hit.part is None or part_struck(hit)):
            return self._coating.at(hit.point, hit.normal)
        return hit.surface is Surface.PLASTER

    def set_coating(self, coating: PortalCoating, shrunk: bool) -> None:
        self._coating = coating
        for colour in COLOURS if shrunk else ():
            if (face := self.face(colour)) and colour not in self.placed:
                mesh = (
                    self.space.parts[face.mount.name].mesh_in(self.space.mesh)
                    if face.mount
                    else self.space.mesh
                )
                if lies_on_bare_metal(face.opening, mesh, coating):
                    self.close(colour)

    def fitted(
        self, colour: str, hit: Hit, heading: vec3, settle: bool = True, size: float = 1.0
    ) -> Opening | None:
        if not self.holds_portals(hit):
            return None
        site = self._site(hit, colour, size)
        tried = poses(site.mesh, hit, heading, size)
        fits = (site.fit(at, self._lowering(at, size) if settle else 0.0) for at in tried)
        return next(filter(None, fits), None)

    def cast(self, start: vec3, end: vec3) -> Hit | None:
        return self._shots.cast(start, end)

    def open(self, colour: Colour, opening: Opening, time: float, on: MovingPart | None = None) -> None:
        portals = self.space.portals
        portals.add(PortalFace(colour, colour, opening, opened_at=time, mount=on))
        if all(map(self.face, COLOURS)):
            portals.link(*COLOURS)
        self.placed.discard(colour)
        self._emit(Event(EventKind.PORTAL_OPENED, opening.centre, colour, opening.pose.scale, opening.normal))
        self._changed()

    def close(self, colour: str) -> None:
        if face := self.face(colour):
            self.space.portals.remove(colour)
            self.placed.discard(colour)
            self._emit(
                Event(EventKind.PORTAL_CLOSED, face.centre, colour, face.opening.pose.scale, face.normal)
            )
            self._changed()

    def place(self, colour: Colour, pose: Pose, time: float) -> None:
        opening = self._opening_behind(pose)
        other = self.face("b" if colour == "a" else "a")
        if other and (_overlap(opening, other.opening) or _overlap(other.opening, opening)):
            self.close(other.name)
        self.open(colour, opening, time)
        self.placed.add(colour)

    def unplace(self, colour: str, pose: Pose) -> None:
        face = self.face(colour)
        if (
            face
            and colour in self.placed
            and glm.distance(face.centre, self._opening_behind(pose).centre) < 0.01
        ):
            self.close(colour)

    def clear(self) -> bool:
        shot = [colour for colour in COLOURS if self.face(colour) and colour not in self.placed]
        for colour in shot:
            self.close(colour)
        return bool(shot)

    def close_across_barriers(self) -> None:
        """Call after the elements' step: a shot portal closes if a barrier has come to lie across it."""
        if not self.space.barriers:
            self._checked = None
            return
        faces = [face for colour in COLOURS if colour not in self.placed and (face := self.face(colour))]
        barriers = [solid.box for solid in self.space.barriers]
        if (faces, barriers) == self._checked and not any(face.in_motion for face in faces):
            return
        self._checked = faces, barriers
        for face in faces:
            near = barriers_among(self.space.solids_near(face.centre, 2 * face.opening.half_height))
            if any(lies_across(face.opening, barrier) for barrier in near):
                self.close(face.name)

    def _site(self, hit: Hit, colour: str, size: float) -> Site:
        return Site.around(self.space, hit.point, colour, size, part_struck(hit), self._coating)

    def _plaster_at_end(self, path: Path) -> Iterator[Hit]:
        """The hit, then another plane right beside it: it may have been the bevel between two panels."""
        hit, ray = path.hit, path.legs[-1][0]
        if hit is None or not self.holds_portals(hit):
            return
        yield hit
        for x, z in ((1, 1), (-1, -1), (1, -1), (-1, 1)):
            aim = hit.point + ray.direction(vec3(x, 0, z)) * BESIDE
            other = self.cast(ray.position, aim + ray.forward * 2 * BESIDE)
            if other and glm.distance(other.point, hit.point) < 4 * BESIDE and not coplanar(other, hit):
                if self.holds_portals(other):
                    yield other
                return

    def _lowering(self, at: Pose, size: float) -> float:
        """How far to lower a wall portal so that it can be walked into."""
        if abs(at.forward.z) > 0.5:
            return 0.0
        start = at.position + at.forward * 0.3
        sill = at.point(vec3(0, 0, -PORTAL_HEIGHT / 2 * size)).z
        floor = self.space.physics.ray(start, vec3(start.x, start.y, sill - HIGHEST_LOWERED_SILL * size))
        easy = SIZED_SILL if self.sized else EASY_SILL
        return max(sill - floor.point.z - easy, 0.0) if floor and floor.normal.z > 0.7 else 0.0

    def _opening_behind(self, pose: Pose) -> Opening:
        forward = pose.forward
        start, end = pose.position + forward * 0.2, pose.position - forward * PLACING_DEPTH
        hit = cast_closed(self._shots.caster.cast, start, end)
        return portal_opening(Pose(hit.point, facing(hit.normal, pose.up), pose.scale) if hit else pose)


def _through_portals(direction: vec3, path: Path) -> vec3:
    for face in path.faces:
        direction = face.through.direction(direction)
    return direction


def _overlap(one: Opening, other: Opening) -> bool:
    if glm.dot(one.normal, other.normal) < 0.99 or abs(one.distance(other.centre)) > 0.1:
        return False
    steps = (-0.95, -0.5, 0.0, 0.5, 0.95)
    return any(
        one.covers(other.at(x * other.half_width, z * other.half_height)) for x in steps for z in steps
    )
