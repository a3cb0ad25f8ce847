"""Ambient light at any place, so that moving things match the bake around them.

A probe is a matrix that turns (normal, 1) into a colour. Probes sit on a grid, are worked out from
the lightmap when something first comes near, and are blended in between.
"""

import math

import numpy as np
from pyglm import glm
from pyglm.glm import mat4, vec3, vec4

from game.render.shading.lights import Lighting

_SPACING = 1.5
_REACH = 7.0  # Faces further away than this along X count only where there are no others.
_MOST_SAMPLES = 1200
_AXES = np.array([[1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, 0, 0], [0, -1, 0], [0, 0, -1]], np.float32)

# With no bake, light is brighter and cooler from above. surface.vert then tells the walls apart.
_TILT = (vec3(-0.1, -0.09, -0.07), vec3(-0.12, -0.09, -0.05), vec3(0.3, 0.34, 0.4))


def even_probe(colour: vec3) -> mat4:
    return mat4(*(vec4(colour * tilt, 0) for tilt in _TILT), vec4(colour, 0))


class Probes:
    def __init__(self, lighting: Lighting) -> None:
        self._unbaked = None if lighting.baked else even_probe(lighting.ambient)
        samples = lighting.samples
        order = np.argsort(samples.positions[:, 0], kind="stable")
        self._positions = samples.positions[order]
        self._along_x = self._positions[:, 0].copy()
        self._normals = samples.normals[order]
        self._light = samples.light[order].astype(np.float32)
        self._facing = np.square(np.maximum(self._normals @ _AXES.T, 0))
        self._cache: dict[tuple[int, int, int], mat4] = {}

    def at(self, position: vec3) -> mat4:
        if self._unbaked is not None:
            return self._unbaked
        grid = position / _SPACING
        x, y, z = (math.floor(value) for value in grid)
        u, v, w = glm.fract(grid)
        blend = mat4(0)
        for i, across in ((x, 1 - u), (x + 1, u)):
            for j, along in ((y, across * (1 - v)), (y + 1, across * v)):
                blend += self._corner(i, j, z) * (along * (1 - w)) + self._corner(i, j, z + 1) * (along * w)
        return blend

    def _corner(self, x: int, y: int, z: int) -> mat4:
        if (probe := self._cache.get((x, y, z))) is None:
            probe = self._cache[x, y, z] = self._gather(np.array((x, y, z), np.float32) * _SPACING)
        return probe

    def _gather(self, place: np.ndarray) -> mat4:
        """Builds a probe. Each of its six directions averages the nearby faces that point the same way."""
        first, last = np.searchsorted(self._along_x, (place[0] - _REACH, place[0] + _REACH))
        if first == last:
            first, last = 0, len(self._along_x)
        near = slice(first, last, 1 + (last - first) // _MOST_SAMPLES)
        apart = place - self._positions[near]
        squared = np.einsum("nv,nv->n", apart, apart)
        # Faces that point away from the probe are usually in another room.
        in_front = np.einsum("nv,nv->n", apart, self._normals[near]) > -0.1
        weights = (in_front + 1e-3) / np.square(squared + 1.0)
        mean = weights @ self._light[near] / weights.sum()
        by_side = self._facing[near] * weights[:, None]
        prior = 0.02 * weights.sum()  # A side with no such faces near falls back on the mean.
        sides = (by_side.T @ self._light[near] + prior * mean) / (by_side.sum(axis=0) + prior)[:, None]
        level = vec3(*(sides.mean(axis=0) + mean) / 2)
        tilts = (vec4(*tilt, 0) for tilt in (sides[:3] - sides[3:]) / 2)
        return mat4(*tilts, vec4(level, 0)) * 0.7 + even_probe(level) * 0.4
