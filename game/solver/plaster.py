"""The places where a portal can go: the level's plaster, sampled, and fitted by the gun's own rule."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry import polygons
from game.geometry.opening import Opening, portal_opening
from game.geometry.pose import FORWARD, UP, Pose, facing
from game.level.materials import Surface
from game.level.spec import LevelSpec
from game.sim.collision.physics import Hit
from game.sim.collision.space import Space
from game.sim.gun.gun import Gun
from game.solver.heightfield import Numbers

SPACING = 1.4  # Between samples, unless there would be too many.
MOST_SAMPLES = 900
INSET = 0.3
SAME_PLACE = 0.5
MOST_AIMS = 4
UNLISTED = -1


@dataclass(frozen=True)
class Site:
    centre: vec3
    normal: vec3
    size: float = 1.0
    patch: int = UNLISTED  # Sites that adjoin in one plane share a patch.
    top: vec3 | None = None  # Which way the portal's top points, if it lies flat and that matters.
    aims: tuple[vec3, ...] = field(default=(), compare=False)  # Shots that end here, besides the centre.

    @cached_property
    def opening(self) -> Opening:
        return portal_opening(Pose(self.centre, facing(self.normal, self.top or UP), self.size))

    @property
    def is_floor(self) -> bool:
        return self.normal.z > 0.9

    def holds(self, opening: Opening, within: float = SAME_PLACE) -> bool:
        """Whether a portal is here, near enough."""
        return (
            glm.dot(self.normal, opening.normal) > 0.99
            and abs(opening.pose.scale - self.size) < 1e-3
            and glm.distance(self.centre, opening.centre) < within * self.size
        )

    def overlaps(self, other: Site) -> bool:
        if glm.distance(self.centre, other.centre) > 2 * (self.size + other.size):
            return False
        x, y, z = glm.abs(self.opening.offset(other.centre)) / ((self.size + other.size) / 2)
        width = 2.5 if abs(self.normal.z) > 0.9 else 1.5  # On a floor, it may lie either way.
        return glm.dot(self.normal, other.normal) > 0.99 and y < 0.1 and x < width and z < 2.5


class PlasterMap:
    def __init__(self, level: LevelSpec) -> None:
        sized = level.about.sized_portals
        self._gun = Gun(Space(level), "both", lambda event: None, lambda: None, sized)
        solids = level.solids
        plaster = solids.triangles[(solids.surfaces == Surface.PLASTER) & polygons.has_area(solids.triangles)]
        area = float(np.linalg.norm(polygons.area_vectors(plaster), axis=1).sum()) / 2
        self.spacing = max(SPACING, (area / MOST_SAMPLES) ** 0.5)
        self._samples = [each for plane in _planes(plaster) for each in _sampled(*plane, self.spacing)]
        self._points = np.array([tuple(point) for point, _ in self._samples]).reshape(-1, 3)
        self._normals = np.array([tuple(normal) for _, normal in self._samples]).reshape(-1, 3)
        self._patches = self._find_patches()
        self._sites: dict[float, list[Site]] = {}

    def sites(self, size: float) -> list[Site]:
        if size not in self._sites:
            found: dict[int, list[Site]] = defaultdict(list)
            for (point, normal), patch in zip(self._samples, self._patches, strict=True):
                if site := self.fitted(point, normal, size):
                    twin = next((each for each in found[patch] if each.holds(site.opening)), None)
                    if twin is None:
                        found[patch].append(site)
                    elif len(twin.aims) < MOST_AIMS:
                        found[patch][found[patch].index(twin)] = replace(twin, aims=(*twin.aims, point))
            self._sites[size] = [site for sites in found.values() for site in sites]
        return self._sites[size]

    def fitted(self, point: vec3, normal: vec3, size: float = 1.0) -> Site | None:
        """Where a shot at that point would put a portal, with no element in the way."""
        opening = self._gun.fitted("a", Hit(0.0, point, normal, None, Surface.PLASTER), FORWARD, size=size)
        if opening is None:
            return None
        aims = (point,) if glm.distance(point, opening.centre) > INSET else ()
        return Site(opening.centre, opening.normal, size, self.patch_at(point, normal), aims=aims)

    def site_of(self, opening: Opening) -> Site:
        patch, top = self.patch_at(opening.centre, opening.normal), opening.up
        return Site(
            opening.centre, opening.normal, opening.pose.scale, patch, top if abs(top.z) < 0.3 else None
        )

    def patch_at(self, point: vec3, normal: vec3) -> int:
        near = self._adjoining(point, normal)
        distances = np.linalg.norm(self._points[near] - tuple(point), axis=1)
        return self._patches[near[distances.argmin()]] if len(near) else UNLISTED

    def middle_of(self, patch: int) -> tuple[vec3, vec3]:
        """A patch's middle and normal."""
        chosen = np.array(self._patches) == patch
        return vec3(*self._points[chosen].mean(axis=0)), vec3(*self._normals[chosen][0])

    def _adjoining(self, point: vec3, normal: vec3) -> list[int]:
        offsets = self._points - tuple(point)
        flush = (self._normals @ tuple(normal) > 0.99) & (np.abs(offsets @ tuple(normal)) < 0.05)
        return np.flatnonzero(flush & (np.linalg.norm(offsets, axis=1) < 1.5 * self.spacing)).tolist()

    def _find_patches(self) -> list[int]:
        patches = [UNLISTED] * len(self._samples)
        for seed in range(len(patches)):
            waiting = [seed]
            while waiting:
                if patches[sample := waiting.pop()] == UNLISTED:
                    patches[sample] = seed
                    waiting += self._adjoining(*self._samples[sample])
        return patches


def thinned(sites: Sequence[Site], most: int, apart: float, lowest: bool = False) -> list[Site]:
    """Up to `most` of each patch, as far from one another as can be, beginning with its highest or lowest."""
    patches: dict[int, list[Site]] = defaultdict(list)
    for site in sites:
        patches[site.patch].append(site)
    kept = []
    for patch, members in patches.items():
        if patch == UNLISTED:
            kept += members
            continue
        centres = np.array([tuple(site.centre) for site in members])
        off_middle = np.linalg.norm(centres - centres.mean(axis=0), axis=1)
        chosen, gaps = (
            int((centres[:, 2] * (-1 if lowest else 1) - 0.1 * off_middle).argmax()),
            np.full(len(members), np.inf),
        )
        for _ in range(most):
            kept.append(members[chosen])
            gaps = np.minimum(gaps, np.linalg.norm(centres - centres[chosen], axis=1))
            if gaps[chosen := int(gaps.argmax())] < apart:
                break
    return kept


def _planes(triangles: polygons.Triangles) -> Iterator[tuple[Numbers, vec3]]:
    normals = polygons.area_vectors(triangles).astype(np.float64)
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    offsets = (normals * triangles[:, 0]).sum(axis=1)
    groups: dict[tuple[float, ...], list[int]] = defaultdict(list)
    for index, plane in enumerate(np.round(np.column_stack([normals, offsets]) + 0.0013, 2).tolist()):
        groups[tuple(plane)].append(index)
    for members in groups.values():
        yield triangles[members].astype(np.float64), vec3(*normals[members[0]])


def _sampled(triangles: Numbers, normal: vec3, spacing: float) -> Iterator[tuple[vec3, vec3]]:
    """A lattice that reaches the plane's edges, and the middle of each panel that the lattice misses."""
    plane = Pose(vec3(*triangles[0, 0]), facing(normal))
    flat = (triangles - triangles[0, 0]) @ np.array([tuple(plane.right), tuple(plane.up)]).T
    low, high = flat.min(axis=(0, 1)) + INSET, flat.max(axis=(0, 1)) - INSET
    if (high <= low).any():
        return
    counts = np.minimum(np.ceil((high - low) / spacing).astype(int) + 1, 200)
    lattice = np.stack(np.meshgrid(*map(np.linspace, low, high, counts)), axis=-1).reshape(-1, 2)
    covered = np.zeros(len(lattice), bool)
    for corners in flat:
        edges, offsets = np.roll(corners, -1, axis=0) - corners, lattice[:, None] - corners
        sides = edges[:, 0] * offsets[:, :, 1] - edges[:, 1] * offsets[:, :, 0]
        covered |= (sides >= 0).all(axis=1) | (sides <= 0).all(axis=1)
    points = lattice[covered]
    for middle in flat.mean(axis=1)[np.ptp(flat, axis=1).min(axis=1) > 2 * INSET]:
        if not len(points) or np.linalg.norm(points - middle, axis=1).min() > 0.75 * spacing:
            points = np.vstack([points, middle])
    for across, up in points.tolist():
        yield plane.point(vec3(across, 0, up)), normal
