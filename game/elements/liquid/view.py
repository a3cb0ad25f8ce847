"""The surface of the liquid."""

from game.geometry.pose import Pose
from game.level.skies import SKIES
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, attach_at, set_effect
from game.render.effects.element_effect import ElementEffect
from game.render.shading.geoms import CORNERS


class LiquidSurfaces(ElementEffect):
    def setup(self) -> None:
        for box in (spec.box for spec in self.specs):
            x, y, z = box.half
            node = meshes.quads([(i * x, j * y, z, i * x, j * y, x, y) for i, j in CORNERS])
            node.set_shader_input("sky", SKIES[self.level.about.sky].horizon)
            node.set_two_sided(True)
            attach_at(set_effect(node, "liquid", Layer.SOLID), Pose(box.centre, box.rotation), self.parent)


EFFECTS = {"liquid": LiquidSurfaces}
