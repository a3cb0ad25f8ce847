"""A max-depth pyramid of the static shadow map, used to skip shadow work where the sun cannot reach."""

import numpy as np
from numpy.typing import NDArray

from game.geometry.polygons import least, most
from game.render.shading.sun_depth import shows_a_back
from game.render.shading.sun_frame import DEEPEST, Rectangle

_BLOCK = 4
_FINEST = 3 * _BLOCK  # Texels: a piece of a triangle that is no wider is not halved again.
_HALVINGS = 4


class SunOcclusion:
    """Conservative: whatever it reports as hidden from the sun really is.

    Positions are in SunFrame's map coordinates.
    """

    def __init__(self, depth: NDArray) -> None:
        """`depth` is the result of `level_depth`."""
        self._deepest_sunlit = _pooled(depth * ~shows_a_back(depth), _BLOCK)
        self._deepest = [_pooled(depth, _BLOCK)]
        while self._deepest[-1].size > 1:
            self._deepest.append(_pooled(self._deepest[-1], 2))

    def catches_shadow(self, patch: Rectangle, depth: float) -> bool:
        """Whether anything sunlit lies beyond that depth. The back of a face is never sunlit."""
        left, bottom, right, top = (edge // _BLOCK for edge in patch)
        return self._deepest_sunlit[bottom : top + 1, left : right + 1].max() >= min(max(depth, 1), DEEPEST)

    def hides_triangles(self, corners: NDArray, reach: float) -> NDArray[np.bool_]:
        """Which triangles are wholly in shadow, with a margin of `reach` texels.

        A long triangle's bounding box is a loose fit, so one that fails is split and tested again.
        """
        owners, slack = np.arange(len(corners)), np.array([reach, reach, 1], np.float32)
        hidden = np.ones(len(corners), bool)
        for halving in range(_HALVINGS + 1):
            if halving:
                corners, owners = _halves(corners), np.tile(owners, 2)
            low, high = least(corners), most(corners)
            maybe_lit = ~self.hides_each(low - slack, high + slack)
            small = np.maximum(*(high - low).T[:2]) <= _FINEST
            hidden[owners[maybe_lit & small]] = False
            corners, owners = corners[maybe_lit & ~small], owners[maybe_lit & ~small]
            if not len(owners):
                break
        hidden[owners] = False
        return hidden

    def hides_each(self, low: NDArray, high: NDArray) -> NDArray[np.bool_]:
        """Which boxes are wholly in shadow. Each uses the mip level where it spans at most 4 by 4 blocks."""
        first, last = (np.maximum(corner[:, :2], 0).astype(np.int64) // _BLOCK for corner in (low, high))
        mips = np.ceil(np.log2(np.maximum((last - first).max(axis=1) / 3, 1))).astype(int)
        deepest = np.full(len(low), np.inf)
        for mip, blocks in enumerate(self._deepest):
            chosen = mips == mip
            start, end = (
                first[chosen] >> mip,
                np.minimum(last[chosen] >> mip, np.array(blocks.shape[::-1]) - 1),
            )
            x, y = (np.minimum(start[:, axis] + np.arange(4)[:, None], end[:, axis]) for axis in (0, 1))
            deepest[chosen] = blocks[y[:, None], x].max(axis=(0, 1))
        return deepest < np.minimum(low[:, 2], DEEPEST)


def _halves(corners: NDArray) -> NDArray:
    """Cuts each triangle across the side that is longest on the map."""
    sides = np.square(corners - np.roll(corners, -1, axis=1))
    longest, each = (sides[..., 0] + sides[..., 1]).argmax(axis=1), np.arange(len(corners))
    start, end, apex = (corners[each, (longest + step) % 3] for step in range(3))
    middle = (start + end) / 2
    return np.concatenate([np.stack((middle, apex, other), axis=1) for other in (start, end)])


def _pooled(values: NDArray, side: int) -> NDArray:
    """The largest value in each square."""
    for _ in range(2):
        largest = values[::side].copy()
        for offset in range(1, side):
            rows = values[offset::side]
            np.maximum(largest[: len(rows)], rows, out=largest[: len(rows)])
        values = largest.T
    return values
