"""A coat that makes the level's metal take portals."""

from typing import Protocol

import numpy as np
from numpy.typing import NDArray
from pyglm.glm import vec3


class PortalCoating(Protocol):
    """The gun caches by its identity, so give it a new one after each change. Points are (n, 3)."""

    def at(self, point: vec3, normal: vec3) -> bool:
        """Whether it is at a point of a surface, on the side that `normal` points to."""

    def covers(self, points: NDArray[np.float64], normal: vec3) -> NDArray[np.bool_]:
        """As `at`, for points of one plane."""

    def outline(self, point: vec3, normal: vec3, reach: float) -> NDArray[np.float64]:
        """Points just outside its edges in that plane, no more than 10 cm apart."""
