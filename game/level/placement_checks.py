"""Checks on where things are: bodies that start in a solid, and faces that are inside out."""

from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from game.geometry.polygons import area_vectors
from game.level.assembly import Assembly
from game.level.faces import dots, unit
from game.level.faults import Unplayable
from game.level.limits import MAX_PROP_OVERLAPS
from game.level.materials import Surface
from game.level.rays import Triangles, scatter
from game.level.registry import PROP_TYPES, Table, types_with
from game.level.spawn_finder import HEIGHT, RADIUS
from game.level.spec import ElementSpec, Finding, Solids

# An element's own check on where it is. It is given the solid faces, an index of the same rows,
# and all of the level's elements.
SITE_CHECKS: Table[
    str, Callable[[ElementSpec, Solids, Triangles, Sequence[ElementSpec]], Iterable[Finding]]
] = Table("checks", "SITE_CHECKS")

_SIGHT = scatter(96)
_SIGHT_METRES = 60.0
_STEP = 0.36  # The player steps up out of anything no higher than this.
_CORE_SHARE = 0.7  # Of a body's radius. The physics resolves an overlap that stays outside this.
_PROP_CORE = 0.24  # Just under the radius of the smallest kind of prop, so that touching is no overlap.
_MOST_BODIES = 100
_MOST_VIEWPOINTS = 4
_PIECES = types_with("puzzle_piece", "goal", "prop")


def check_placing(assembly: Assembly, solids: Triangles, elements: Sequence[ElementSpec]) -> list[Finding]:
    """`solids` are the assembly's solid faces, in the same order."""
    checker = _Checker(assembly, solids, elements)
    spawn = next((element for element in elements if element.has("start")), None)
    findings: list[Finding] = []
    if spawn:
        findings += checker.check_spawn(spawn)
    for prop in [element for element in elements if element.type in PROP_TYPES][:_MOST_BODIES]:
        findings += checker.check_prop(prop)
    if spawn and not any(finding.severity == "error" for finding in findings):
        goals = [element for element in elements if element.has("goal") or element.has("viewpoint")]
        for element in [spawn, *goals][:_MOST_VIEWPOINTS]:
            findings += checker.check_faces(np.array(element.box.centre))
    return findings


def check_sites(elements: Sequence[ElementSpec], solids: Solids, triangles: Triangles) -> list[Finding]:
    checked = [element for element in elements if element.type in SITE_CHECKS][:_MOST_BODIES]
    return [
        finding for each in checked for finding in SITE_CHECKS[each.type](each, solids, triangles, elements)
    ]


def refuse_heaps(elements: Sequence[ElementSpec]) -> None:
    sources = [element for element in elements if element.has("prop") or element.has("makes_props")]
    centres = np.array([source.pose.position for source in sources])
    radii = np.array([source.number("size") for source in sources]) * _PROP_CORE
    pairs = 0
    for index, source in enumerate(sources):
        apart = np.linalg.norm(centres[:index] - centres[index], axis=1)
        pairs += int(np.count_nonzero(apart < radii[:index] + radii[index]))
        if pairs > MAX_PROP_OVERLAPS:
            problem = f"More than {MAX_PROP_OVERLAPS:,} pairs of props start inside each other."
            raise Unplayable(problem, "Move them apart, or delete the copies.", source.name)


class _Checker:
    def __init__(self, assembly: Assembly, solids: Triangles, elements: Sequence[ElementSpec]) -> None:
        self._assembly = assembly
        self._solids = solids
        self._rows = np.flatnonzero(assembly.faces.solid)
        self._views: dict[bytes, tuple[NDArray, NDArray]] = {}
        pieces = [element for element in elements if element.type in _PIECES]
        self._spots = np.array([element.box.centre for element in pieces]).reshape(-1, 3)

    def check_spawn(self, spawn: ElementSpec) -> Iterator[Finding]:
        feet = np.array(spawn.pose.position, np.float64)
        radius = RADIUS * _CORE_SHARE
        heights = np.linspace(_STEP + radius, HEIGHT - RADIUS, 4)
        culprit = self._overlapping(feet + np.outer(heights, (0, 0, 1)), radius)
        if culprit is None:
            culprit = self._enclosing(np.array(spawn.box.centre))
        if culprit is not None:
            yield Finding(
                "error",
                spawn.name,
                f'The player would start inside the solid "{culprit}".',
                f"Move it to open floor: it marks the feet, and needs {HEIGHT:g} m of headroom.",
            )

    def check_prop(self, prop: ElementSpec) -> Iterator[Finding]:
        culprit = self._overlapping(np.array([prop.box.centre], np.float64), prop.box.half.z * _CORE_SHARE)
        if culprit is not None:
            fix = f"Its origin is its centre: keep that {prop.box.half.z:.2g} m clear of floors and walls."
            yield Finding("warning", prop.name, f'It starts partly inside "{culprit}".', fix)

    def check_faces(self, eye: NDArray) -> Iterator[Finding]:
        """Finds objects whose back faces are visible from a place where the player will stand."""
        rows, from_behind = self._look(eye)
        faces = self._assembly.faces
        two_sided = np.array([material.two_sided for material in self._assembly.materials], bool)
        sheets = two_sided[faces.material[rows]] & (faces.surface[rows] >= Surface.GLASS)
        owners = faces.owner[rows]
        for owner in np.unique(owners[from_behind & ~sheets]):
            backs = rows[from_behind & (owners == owner)]
            # One sheet that is drawn on both sides is a partition, and has no wrong side.
            normals = unit(area_vectors(faces.corners[backs]))
            partition = two_sided[faces.material[backs[0]]] and (normals @ normals[0] > 0.99).all()
            if len(backs) > 1 and not (partition and normals[0, 2] > -0.7):
                yield Finding(
                    "warning",
                    self._assembly.names[owner],
                    "Some of its faces are inverted: the player sees their backs.",
                    "In Edit Mode, select them and use Mesh > Normals > Flip. A room's faces point inward.",
                )

    def _look(self, eye: NDArray) -> tuple[NDArray, NDArray]:
        """The faces that rays from the eye hit, and whether each is seen from behind."""
        key = eye.tobytes()
        if key not in self._views:
            hits = self._solids.cast(eye, _SIGHT, _SIGHT_METRES)[1]
            directions, hits = _SIGHT[hits >= 0], hits[hits >= 0]
            self._views[key] = (
                self._rows[hits],
                dots(area_vectors(self._solids.corners[hits]), directions) > 0,
            )
        return self._views[key]

    def _enclosing(self, point: NDArray) -> str | None:
        """The solid that encloses the point. A room with inverted faces does not count."""
        rows, from_behind = self._look(point)
        if len(rows) < len(_SIGHT) or from_behind.mean() < 1 / 3:  # Floors and walls may cut through a block.
            return None
        faces = self._assembly.faces
        backs = rows[from_behind]
        normals = unit(area_vectors(faces.corners[backs]))
        if np.linalg.svd(normals, compute_uv=False)[1] < 0.5:  # All parallel: sheets shut nothing in.
            return None
        walls = faces.corners[backs].reshape(-1, 3)
        low, high = walls.min(axis=0) - 0.01, walls.max(axis=0) + 0.01
        # A solid has other geometry outside it, and no puzzle elements inside it.
        if ((low <= self._spots) & (self._spots <= high)).all(axis=1).any():
            return None
        if self._solids.lie_within(low, high):
            return None
        return self._assembly.names[np.bincount(faces.owner[backs]).argmax()]

    def _overlapping(self, centres: NDArray, radius: float) -> str | None:
        rows = self._solids.near(centres.min(axis=0) - radius, centres.max(axis=0) + radius)
        for centre in centres:
            touching = rows[_distances(self._solids.corners[rows] - centre) < radius]
            if len(touching):
                return self._assembly.names[self._assembly.faces.owner[self._rows[touching[0]]]]
        return None


def _distances(corners: NDArray) -> NDArray:
    """From the origin to each triangle."""
    ahead = np.roll(corners, -1, axis=1)
    edges, normals = ahead - corners, unit(area_vectors(corners))
    along = np.clip(-dots(corners, edges) / dots(edges, edges), 0, 1)
    to_edges = np.linalg.norm(corners + edges * along[..., None], axis=2).min(axis=1)
    over_face = (dots(np.cross(corners, ahead), normals[:, None]) >= 0).all(axis=1)
    return np.where(over_face, np.abs(dots(corners[:, 0], normals)), to_edges)
