"""What the plan needs to know about each linked portal, worked out once and kept until the portal changes."""

from collections.abc import Collection
from dataclasses import dataclass, field

from pyglm.glm import vec3, vec4

from game.geometry.opening import Opening
from game.geometry.pose import Pose
from game.geometry.projection import plane_through
from game.level.spec import LevelSpec
from game.render.views.cells import CellMap
from game.render.views.wall_fit import Fit, Walls
from game.sim.moment import Portal


@dataclass(frozen=True, slots=True)
class Mouth:
    """An opening, in its place in the level."""

    opening: Opening
    plane: vec4
    corners: tuple[vec4, ...]
    cells: frozenset[int]  # Those that its front looks into.
    fit: Fit


@dataclass(frozen=True, slots=True, eq=False)
class LinkedPortal:
    """Replaced whenever either end moves."""

    portal: Portal
    entry: Mouth
    exit: Mouth
    through: Pose
    mounted: bool = False  # Either end is on a moving part.
    # The same until either end is shot again, so a picture taken through the same pairing is still valid.
    pairing: object = field(default_factory=object)


class LinkedPortals:
    def __init__(self, level: LevelSpec, cells: CellMap) -> None:
        self._cells, self._walls = cells, Walls(level)
        self._linked: dict[str, LinkedPortal] = {}
        self._mouths: dict[str, Mouth] = {}

    def linked(self, portals: Collection[Portal]) -> list[LinkedPortal]:
        faces, mounted = [], {portal.name for portal in portals if portal.mounted}
        for portal in portals:
            if portal.exit is None or portal.through is None:
                continue
            face = self._linked.get(portal.name)
            if face is None or (face.portal is not portal and face.portal != portal):
                moves = portal.mounted or portal.exit_name in mounted
                shots = tuple(
                    each.opened_at for each in portals if each.name in (portal.name, portal.exit_name)
                )
                face = self._linked[portal.name] = LinkedPortal(
                    portal,
                    self._mouth(portal.name, portal.opening, portal.mounted),
                    self._mouth(portal.exit_name, portal.exit, portal.exit_name in mounted),
                    portal.through,
                    moves,
                    (portal.name, shots) if moves else object(),
                )
            faces.append(face)
        return faces

    def _mouth(self, name: str, opening: Opening, mounted: bool) -> Mouth:
        mouth = self._mouths.get(name)
        if mouth is None or mouth.opening != opening:
            mouth = self._mouths[name] = Mouth(
                opening,
                plane_through(opening.centre, opening.normal),
                tuple(vec4(corner, 1) for corner in opening.corners()),
                self._cells.all_holding(_just_in_front(opening)),
                Fit(clearance=0.0)
                if mounted
                else self._walls.fit(opening),  # A part may be drawn from behind.
            )
        return mouth


def _just_in_front(opening: Opening) -> list[vec3]:
    """Points all over the opening, for a wide one may look into several cells."""
    shares = (-0.98, -0.5, 0.0, 0.5, 0.98)
    return [opening.at(x * opening.half_width, z * opening.half_height, 0.05) for x in shares for z in shares]
