"""The render state that coats and drops share."""

from collections.abc import Iterable

from panda3d.core import NodePath

from game.render.shading.glsl import load_shader
from game.render.shading.masks import PLAYER_SHADOW, SHADOW
from game.render.shading.model_shading import ModelShading


def set_coat_shader(node: NodePath, name: str, shading: ModelShading, defines: Iterable[str] = ()) -> None:
    node.set_shader(load_shader(f"{name}.vert", f"{name}.frag", [*shading.plain_defines(), *defines]))
    node.hide(SHADOW | PLAYER_SHADOW)
