"""A gun portal's outline through walls. It shows only where a straight line really leads to the portal."""

from collections.abc import Iterable

from panda3d.core import DepthTestAttrib, LVecBase4f, NodePath, OmniBoundingVolume, PTA_LVecBase4f
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import PORTAL_CORNER, PORTAL_HEIGHT, PORTAL_WIDTH, Opening
from game.level.cells import cell_at
from game.level.spec import OUTSIDE, LevelSpec
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, Uniform, set_effect
from game.render.nodes import set_shown
from game.render.view_masks import PORTAL_VIEWS
from game.sim.moment import Moment, Portal

HALF_WIDTH = 0.14  # Of the band that it is drawn on.
MOST_HOLES = 4  # Open portals and gates in front of it that are cut out of it.
INTO_ROOM = 0.3  # A portal's cell is looked up this far in front of it.


class Regions:
    """Sets of cells that are joined by doorways. Where only gates join two, neither lies beside the other."""

    def __init__(self, level: LevelSpec) -> None:
        self._level = level
        self._region = list(range(len(level.cells))) if level.with_trait("opening") else []
        for doorway in level.doorways if self._region else ():
            if OUTSIDE not in doorway.cells:
                kept, merged = (self._region[cell] for cell in doorway.cells)
                self._region = [kept if region == merged else region for region in self._region]

    def apart(self, one: vec3, other: vec3) -> bool:
        if not self._region:
            return False
        here, there = cell_at(self._level, one), cell_at(self._level, other)
        return OUTSIDE not in (here, there) and self._region[here] != self._region[there]


class Outline:
    def __init__(self, parent: NodePath, defines: Iterable[str], level: LevelSpec | None) -> None:
        shape = meshes.outline(PORTAL_WIDTH / 2, PORTAL_HEIGHT / 2, PORTAL_CORNER, PORTAL_CORNER)
        band = meshes.band(*shape, HALF_WIDTH, HALF_WIDTH)
        self._node = node = set_effect(band, "outline", Layer.AIR, defines=(*defines, f"HOLES {MOST_HOLES}"))
        node.reparent_to(parent)
        node.set_attrib(DepthTestAttrib.make(DepthTestAttrib.M_greater))
        node.hide(PORTAL_VIEWS)
        # A view's far plane stops at the last cell that it can see, and the portal may be beyond that.
        node.node().set_bounds(OmniBoundingVolume())
        node.node().set_final(True)
        self._strength = Uniform(node, "strength")
        self._holes = PTA_LVecBase4f.empty_array(3 * MOST_HOLES)
        node.set_shader_input("holes", self._holes)
        self._regions = Regions(level) if level else None

    def update(self, moment: Moment, portal: Portal, strength: float) -> None:
        eye, opening = moment.eye.position, portal.opening
        shown = strength > 0 and not (self._regions and self._regions.apart(eye, opening.at(0, 0, INTO_ROOM)))
        set_shown(self._node, shown)
        if not shown:
            return
        self._strength.set(strength)
        others = (each.opening for each in moment.portals if each.exit and each.name != portal.name)
        holes = _in_the_way(others, eye, opening)[:MOST_HOLES]
        planes = [plane for hole in holes for plane in _planes(hole, opening)]
        for index in range(3 * MOST_HOLES):
            self._holes[index] = planes[index] if index < len(planes) else LVecBase4f(0)


def _in_the_way(holes: Iterable[Opening], eye: vec3, portal: Opening) -> list[Opening]:
    """Those that may be between the eye and the portal, the nearest to the line of sight first."""
    centre, missed_by = portal.centre, []
    for hole in holes:
        before, after = hole.distance(eye), hole.distance(centre)
        if before > 0 and after < 2 * portal.half_height:
            across, _, up = glm.abs(hole.offset(glm.mix(eye, centre, before / (before - min(after, 0)))))
            missed_by.append((max(across - hole.half_width, up - hole.half_height), hole))
    return [hole for _, hole in sorted(missed_by, key=lambda pair: pair[0])]


def _planes(hole: Opening, portal: Opening) -> list[LVecBase4f]:
    """In the portal's own axes: how far across the hole, from -1 to 1; metres in front; and how far up."""
    back, origin = glm.conjugate(portal.pose.rotation), portal.centre - hole.centre
    axes = (hole.right / hole.half_width, hole.normal, hole.up / hole.half_height)
    size = portal.pose.scale
    return [LVecBase4f(*(back * axis * size).to_tuple(), glm.dot(axis, origin)) for axis in axes]
