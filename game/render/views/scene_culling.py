"""A level and its scene, as the views use them: which of its nodes each one draws."""

from collections import defaultdict

from panda3d.core import BitMask32, NodePath, PandaNode

from game.geometry.projection import Screen
from game.level.skies import SKIES
from game.level.spec import OUTSIDE, Batch, LevelSpec
from game.render.options import RenderOptions
from game.render.palette import from_linear
from game.render.scene import Scene
from game.render.view_masks import (
    FILLED_MAIN_VIEW,
    MAIN_VIEW,
    NARROW_VIEWS,
    OPEN_MAIN_VIEW,
    PORTAL_VIEWS,
    WIDE_VIEWS,
)
from game.render.views.cells import CellMap
from game.render.views.frustum_culling import (
    Spread,
    entry_box_planes,
    fills,
    frustum_planes,
    spread_from,
    thinned,
)
from game.render.views.linked_portals import LinkedPortal, LinkedPortals
from game.render.views.plan import View

_FRUSTUMS_KEPT = 48


class SceneCuller:
    def __init__(self, level: LevelSpec, scene: Scene, cull_triangles: bool) -> None:
        self.scene = scene
        self.cells = CellMap(level)
        self.faces = LinkedPortals(level, self.cells)
        # Without a parent, Panda would extend the root's NodePaths up into the first view to share it.
        scene.root.reparent_to(NodePath("top"))
        scene.static.hide(MAIN_VIEW | PORTAL_VIEWS)  # Each view takes only the cells that it can see.
        scene.sky.hide(FILLED_MAIN_VIEW)
        self.sky_colour = from_linear(SKIES[level.about.sky].horizon)
        self._roots = {group: root.node() for group, root in scene.cell_roots.items()}

        self._cull_triangles = cull_triangles
        # Culled batches by cell group, least recently used first.
        self._frustums: dict[tuple[LinkedPortal, Spread | None], dict[int, PandaNode]] = {}
        self._may_build = True
        self._batches: dict[int, list[tuple[Batch, NodePath]]] = defaultdict(list)
        for batch, path in zip(level.batches, scene.batch_nodes, strict=True):
            path.hide(NARROW_VIEWS | FILLED_MAIN_VIEW)
            self._batches[batch.cell].append((batch, path))

    def begin_frame(self) -> None:
        self._may_build = True  # One frustum a frame, so that a shot does not stall the game.

    def forget_frustums(self) -> None:
        """Call when the scene has rebuilt its batches."""
        self._frustums.clear()

    def contents(
        self, view: View, screen: Screen, options: RenderOptions
    ) -> tuple[list[PandaNode], BitMask32]:
        """The static nodes for a view, and its camera's mask."""
        groups = [group for group in self.cells.groups(view.cells) if group in self._roots]
        nodes = [self._roots[group] for group in groups]
        if OUTSIDE in view.cells:
            nodes.append(self.scene.sky.node())
        thinning = self._cull_triangles and options.culling and options.clipping and options.cropping
        if view.face is None:
            for face in (window.face for window in view.windows if thinning):
                if fills(face.entry.opening, view, screen) and (
                    culled := self._culled_batches(face, None, groups)
                ):
                    return nodes + culled, FILLED_MAIN_VIEW
            return nodes, OPEN_MAIN_VIEW
        if thinning:
            spread = spread_from(view.eye.position, view.face.exit.opening, 1 / screen.focal)
            if spread and (culled := self._culled_batches(view.face, spread, groups)):
                return nodes + culled, NARROW_VIEWS
        return nodes, WIDE_VIEWS

    def _culled_batches(
        self, face: LinkedPortal, spread: Spread | None, groups: list[int]
    ) -> list[PandaNode] | None:
        """The batches culled to the frustum behind the exit, or with no spread, to the entry's box."""
        if face.mounted:  # They would have to be culled again on every frame.
            return None
        culled = self._frustums[face, spread] = self._frustums.pop((face, spread), {})
        if len(self._frustums) > _FRUSTUMS_KEPT:
            del self._frustums[next(iter(self._frustums))]
        if missing := [group for group in groups if group not in culled]:
            if not self._may_build:
                return None
            self._may_build = False
            planes = frustum_planes(face.exit.opening, spread) if spread else entry_box_planes(face.entry)
            culled.update({group: thinned(self._batches[group], planes) for group in missing})
        return [culled[group] for group in groups]
