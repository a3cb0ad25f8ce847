"""The lens on the held gun: one ring for half size, two for the usual and three for double."""

from panda3d.core import NodePath

from game.geometry.opening import PORTAL_SIZES
from game.render.models.easing import chase, clamp
from game.render.nodes import set_shown
from game.render.shading.model_shading import ModelShading

RINGS = (("half", 0.185), ("usual", 0.22), ("double", 0.255))  # Each with its place along the barrel.
OPENING_SECONDS = 0.06


class GunLens:
    def __init__(self, shading: ModelShading, gun: NodePath) -> None:
        self._shading, self._gun = shading, gun
        self._rings: list[NodePath] = []
        self._open = 0.0  # How many of them.

    def update(self, size: float | None, elapsed: float | None) -> None:
        """`size` is None while the gun has no lens."""
        if size and not self._rings:  # Loaded late, since most levels never show it.
            model = self._shading.model("gun_lens")
            model.reparent_to(self._gun)
            self._rings = [model.find(f"**/{name}") for name, _ in RINGS]
        self._open = chase(self._open, PORTAL_SIZES.index(size) + 1 if size else 0, elapsed, OPENING_SECONDS)
        for index, (ring, (_, along)) in enumerate(zip(self._rings, RINGS, strict=False)):
            # Each unscrews from the one behind it.
            folded = 1 - clamp(self._open - index)
            set_shown(ring, folded < 0.95)
            scale = 1 - 0.3 * folded
            ring.set_pos_hpr_scale(
                (0, along - 0.035 * folded, 0), (0, 0, 60 * index - 90 * folded), (scale, 1, scale)
            )
