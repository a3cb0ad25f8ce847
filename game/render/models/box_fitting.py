"""Fits a model to a box of any size, without stretching its mouldings and ornaments.

The model is scaled evenly as far as the box allows. The rest is made up by lengthening it at the planes
a quarter of the way in from each end, which the models cross only with straight runs.
"""

from typing import cast

import numpy as np
from panda3d.core import GeomNode, GeomVertexData, NodePath
from pyglm import glm
from pyglm.glm import vec3

from game.level.registry import ELEMENT_TYPES
from game.level.spec import ElementSpec, Floats
from game.render.convert import bytes_of


class BoxFitting:
    """`face` names the two axes that set the scale. The fitted model's origin is the centre of the box."""

    def __init__(self, element: ElementSpec, face: str, largest: float) -> None:
        low, high = (vec3(corner) for corner in ELEMENT_TYPES[element.type].box)
        self._centre, self._half = (low + high) / 2, (high - low) / 2
        self._wanted = element.box.half
        self.scale: float = min(*getattr(self._wanted / self._half, face), largest)

    def apply(self, part: NodePath, axes: str = "xyz") -> None:
        """Fills the box along `axes`, and keeps the model's proportions along any other."""
        wanted = vec3(self._half * self.scale)
        for axis in axes:
            setattr(wanted, axis, getattr(self._wanted, axis))
        scale = glm.min(wanted / self._half, self.scale)
        slack = np.array(wanted - self._half * scale)
        for found in part.find_all_matches("**/+GeomNode"):
            for geom in cast(GeomNode, found.node()).modify_geoms():
                points = positions_of(geom.modify_vertex_data())
                points -= np.array(self._centre)
                outer = np.sign(points) * (np.abs(points) > np.array(self._half / 2))
                points[:] = points * np.array(scale) + outer * slack


def positions_of(data: GeomVertexData) -> Floats:
    """A writable view of the vertices."""
    layout = data.get_format()
    index = layout.get_array_with("vertex")
    start, stride = layout.get_column("vertex").get_start(), layout.get_array(index).get_stride()
    raw = bytes_of(data.modify_array(index))
    return np.ndarray((data.get_num_rows(), 3), np.float32, raw, start, (stride, 4))
