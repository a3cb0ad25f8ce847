"""The rows of lamps that show what is wired to what."""

from collections import defaultdict

from panda3d.core import LMatrix4, PTA_LMatrix4f
from pyglm.glm import vec3

from game.geometry.opening import PORTAL_CORNER, PORTAL_HEIGHT, PORTAL_WIDTH
from game.level.spec import ElementSpec
from game.render.convert import panda_matrix
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, Uniform, set_effect
from game.render.effects.element_effect import ElementEffect
from game.render.shading.geoms import CORNERS
from game.sim.element_state import State
from game.sim.moment import Moment

_LAMP_SPACING = 0.18
_LIFT = 0.003
_PORTAL = f"PORTAL vec3({PORTAL_WIDTH / 2}, {PORTAL_HEIGHT / 2}, {PORTAL_CORNER})"
_NO_HOLE = LMatrix4.scale_mat(0) * LMatrix4.translate_mat(0, 1, 0)  # Puts every point a metre clear.


class TrailLamps(ElementEffect):
    """All the trails of one signal are one draw call."""

    def setup(self) -> None:
        by_signal = defaultdict(list)
        for trail in self.specs:
            by_signal[trail.word].append(trail)
        self._holes = PTA_LMatrix4f.empty_array(2)
        self._lit = {}
        for trails in by_signal.values():
            node = meshes.quads([vertex for trail in trails for vertex in _strip(trail)])
            set_effect(node, "trail", Layer.DECAL, defines=[_PORTAL]).reparent_to(self.parent)
            node.set_shader_input("holes", self._holes)
            self._lit[trails[0].key] = Uniform(node, "lit")

    def update(self, moment: Moment) -> None:
        portals = {portal.name: portal for portal in moment.portals}
        for key, lit in self._lit.items():
            lit.set(moment.state(key, State).active)
        for index, portal in enumerate(map(portals.get, "ab")):
            self._holes[index] = panda_matrix(portal.opening.pose.inverse().matrix()) if portal else _NO_HOLE


def _strip(trail: ElementSpec) -> list[meshes.Vertex]:
    box = trail.box
    lamps = max(round(box.half.y * 2 / _LAMP_SPACING), 1)
    vertices: list[meshes.Vertex] = []
    for i, j in CORNERS:
        x, y, z = box.centre + box.rotation * (box.half * vec3(i, j, -1) + vec3(0, 0, _LIFT))
        vertices.append((x, y, z, i * 0.5, (j + 1) / 2 * lamps, (j + 1) * box.half.y, 0))
    return vertices


EFFECTS = {"trail": TrailLamps}
