"""Sets the shaders and lighting of models: everything but the level's static triangles."""

import numpy as np
from panda3d.core import NodePath, PTA_LVecBase4f
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.level.materials import Colour
from game.render.convert import panda_matrix
from game.render.shading.glsl import load_shader
from game.render.shading.lights import Lighting
from game.render.shading.model_loader import load_model
from game.render.shading.moving_meshes import MovingMeshes
from game.render.shading.probes import Probes
from game.render.shading.quality import MOST_LAMPS, Budget

_UNCUT = (0.0, 0.0, 0.0, 1.0)
_NOTHING = (0.0, 0.0, 0.0, 0.0)
_HIGHLIGHTS = 3  # How many lamps give a model specular highlights in a baked level.
_PLAIN_LAMPS, _PLAIN_TAPS = 4, 4
_OVERLAP = 0.01  # The two halves of a crossing body overlap by this much, so that no seam opens.


class ModelShading:
    """The methods set shader inputs, which a node's children inherit."""

    def __init__(self, lighting: Lighting, probes: Probes) -> None:
        self._lighting, self._probes = lighting, probes
        self._plain_taps = 1
        self._lamps: dict[tuple[int, ...], PTA_LVecBase4f] = {}
        self.meshes = MovingMeshes(lighting.sunny)

    def set_root_shader(self, root: NodePath, budget: Budget, in_hand: bool) -> None:
        """Gives a root the shader that models under it inherit, and a default for each input."""
        self._plain_taps = min(budget.shadow_taps, _PLAIN_TAPS)
        baked = self._lighting.baked
        defines = self._lighting.defines(baked, _HIGHLIGHTS if baked else budget.lamps)
        defines += [f"SHADOW_TAPS {budget.shadow_taps}", "GLOSS", *budget.model_shading]
        if in_hand and "PER_VERTEX" in defines:
            root.set_shader(load_shader("model.vert", "viewmodel.frag", [*defines, "VIEWMODEL"]))
        else:
            root.set_shader(load_shader("model.vert", "model.frag", defines))
        root.set_shader_inputs(cut_plane=_UNCUT, hide_near=_NOTHING, lit_glow=_NOTHING, casts=1.0)
        self.light(root, vec3(*self._lighting.samples.positions[0]))

    def plain_defines(self) -> list[str]:
        """For a shader of one's own that includes lighting.glsl and sunlight.glsl."""
        baked, taps = self._lighting.baked, f"SHADOW_TAPS {self._plain_taps}"
        return [*self._lighting.defines(baked, 0 if baked else _PLAIN_LAMPS), taps, "GLOSS"]

    def model(self, name: str) -> NodePath:
        """A fresh copy of models/<name>.glb."""
        return load_model(name).copy_to(NodePath())

    def light(self, node: NodePath, position: vec3) -> None:
        """Sets the light probe and the nearest lamps for a position. The shader looks up the sun itself."""
        metre = (round(position.x), round(position.y), round(position.z))
        if (lamps := self._lamps.get(metre)) is None:
            place = np.array(metre, np.float32)
            lamps = self._lamps[metre] = self._lighting.lamps_for(place, place, MOST_LAMPS)
        node.set_shader_inputs(probe=panda_matrix(self._probes.at(position)), lamps=lamps)

    def cut(self, node: NodePath, opening: Opening | None) -> None:
        """Clips what is behind the opening's plane, from the picture and from the shadows."""
        plane = _UNCUT
        if opening is not None:
            normal = opening.normal
            plane = (normal.x, normal.y, normal.z, _OVERLAP - glm.dot(normal, opening.centre))
        node.set_shader_input("cut_plane", plane)

    def glow(self, node: NodePath, colour: Colour) -> None:
        """Sets the emission of the materials that are named `glow*`."""
        node.set_shader_input("lit_glow", (*colour, 1.0))

    def hide_near(self, node: NodePath, eye_position: vec3 | None, radius: float) -> None:
        """Hides the node from any camera within `radius` of `eye_position`. It still casts a shadow."""
        node.set_shader_input("hide_near", _NOTHING if eye_position is None else (*eye_position, radius))
