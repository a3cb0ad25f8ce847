"""Draws one view into one output: a camera, the cells that it can see, and its portals' surfaces."""

from panda3d.core import (
    BoundingHexahedron,
    BoundingVolume,
    Camera,
    GraphicsOutput,
    MatrixLens,
    NodePath,
    OmniBoundingVolume,
    PandaNode,
)
from pyglm import glm
from pyglm.glm import mat4

from game.geometry.projection import Screen
from game.level.spec import OUTSIDE
from game.render.convert import panda_matrix
from game.render.graphics import camera_state
from game.render.options import RenderOptions
from game.render.scene import Scene
from game.render.views.cells import CellMap
from game.render.views.plan import View
from game.render.views.portal_surface import PortalSurface
from game.render.views.scene_culling import SceneCuller

_OPEN_AIR_METRES = 20_000.0


class ViewPass:
    """Each has its own small graph that shares the scene's nodes, so views never disturb each other."""

    def __init__(self, output: GraphicsOutput) -> None:
        self._output = output
        self._root = NodePath("view")
        self._cells = self._root.attach_new_node("cells").node()
        for node in (self._root.node(), self._cells):
            node.set_bounds(OmniBoundingVolume())
        self._lens = MatrixLens()
        self._camera = Camera("eye", self._lens)
        self._camera.initial_state = camera_state(output)
        self._region = output.make_display_region()
        self._region.camera = self._root.attach_new_node(self._camera)
        self._region.active = False
        output.set_clear_depth_active(True)
        output.set_clear_stencil_active(True)  # They share their bytes, so clearing both is quicker.
        self._scene: Scene | None = None
        self._shown: list[PandaNode] = []
        self._surfaces: list[PortalSurface] = []

    def aim(self, culler: SceneCuller, view: View, screen: Screen, options: RenderOptions) -> mat4:
        """Draws into the bottom left of the output. Returns the projection."""
        scene = culler.scene
        if scene is not self._scene:
            self.leave()
            self._scene = scene
            self._root.node().add_child(scene.root.node())
            self._region.active = True
            self._output.set_clear_color(culler.sky_colour)
        # The sky covers what nothing else does. Indoors there is none, but a crack must show something.
        self._output.set_clear_color_active(OUTSIDE not in view.cells)
        self._cells.state = scene.static.get_net_state()
        nodes, self._camera.camera_mask = culler.contents(view, screen, options)
        if nodes != self._shown:
            self._shown = nodes
            self._cells.remove_all_children()
            for node in nodes:
                self._cells.add_child(node)

        projection = screen.projection(view.rect, view.clip)
        self._lens.user_mat = panda_matrix(projection)
        self._region.camera.set_mat(panda_matrix(glm.affineInverse(view.matrix)))
        self._camera.cull_bounds = (
            _frustum(view, screen, culler.cells) if options.culling else OmniBoundingVolume()
        )
        width, height = self._output.size
        self._region.set_dimensions(0, view.rect.width / width, 0, view.rect.height / height)
        return projection

    def surfaces(self, number: int) -> list[PortalSurface]:
        while len(self._surfaces) < number:
            self._surfaces.append(PortalSurface(self._root))
        for spare in self._surfaces[number:]:
            spare.hide()
        return self._surfaces[:number]

    def leave(self) -> None:
        """Lets go of the scene, and draws nothing."""
        if self._scene:
            self._root.node().remove_child(self._scene.root.node())
        self._cells.remove_all_children()
        self._cells.clear_state()
        self._scene, self._shown = None, []
        self._region.active = False

    def destroy(self) -> None:
        self.leave()
        self._output.remove_display_region(self._region)


def _frustum(view: View, screen: Screen, cells: CellMap) -> BoundingVolume:
    """An ordinary frustum, because an oblique projection's far plane is useless for culling."""
    left, bottom, right, top = screen.slopes(view.rect)
    near = -view.clip.w / screen.steepest(view.rect, view.clip)
    far = cells.farthest(view.cells, view.eye.position, view.eye.forward)
    far = max(_OPEN_AIR_METRES if far is None else far, near) + 1
    corners = ((left, bottom), (right, bottom), (right, top), (left, top))
    return BoundingHexahedron(*((x * ahead, ahead, z * ahead) for ahead in (far, near) for x, z in corners))
