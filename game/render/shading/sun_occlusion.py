"""Knows, roughly, where the level keeps the sun out, so that no work is spent on shadows there."""

import numpy as np
from numpy.typing import NDArray

from game.geometry.polygons import least, most
from game.render.shading.sun_depth import shows_a_back
from game.render.shading.sun_frame import DEEPEST, Rectangle

_BLOCK = 4
_FINEST = 3 * _BLOCK  # Texels: a piece of a triangle that is no wider is not halved again.
_HALVINGS = 4


class SunOcclusion:
    """It errs only one way: what it calls sunless surely is.

    Places are as SunFrame has them.
    """

    def __init__(self, depth: NDArray) -> None:
        """`depth` is the level's own, by rows."""
        self._deepest_sunlit = _pooled(depth * ~shows_a_back(depth), _BLOCK)
        self._deepest = [_pooled(depth, _BLOCK)]
        while self._deepest[-1].size > 1:
            self._deepest.append(_pooled(self._deepest[-1], 2))

    def catches_shadow(self, patch: Rectangle, depth: float) -> bool:
        """Whether anything sunlit lies beyond that depth. The outside of a paper wall is never sunlit."""
        left, bottom, right, top = (edge // _BLOCK for edge in patch)
        return self._deepest_sunlit[bottom : top + 1, left : right + 1].max() >= min(max(depth, 1), DEEPEST)

    def hides_triangles(self, corners: NDArray, reach: float) -> NDArray[np.bool_]:
        """With all that is within `reach` texels of them.

        A long triangle's box holds much that it does not, so one in doubt is halved, and its halves tested.
        """
        owners, slack = np.arange(len(corners)), np.array([reach, reach, 1], np.float32)
        hidden = np.ones(len(corners), bool)
        for halving in range(_HALVINGS + 1):
            if halving:
                corners, owners = _halves(corners), np.tile(owners, 2)
            low, high = least(corners), most(corners)
            in_doubt = ~self.hides_each(low - slack, high + slack)
            small = np.maximum(*(high - low).T[:2]) <= _FINEST
            hidden[owners[in_doubt & small]] = False
            corners, owners = corners[in_doubt & ~small], owners[in_doubt & ~small]
            if not len(owners):
                break
        hidden[owners] = False
        return hidden

    def hides_each(self, low: NDArray, high: NDArray) -> NDArray[np.bool_]:
        """For many boxes at once. Each is tested where it spans at most four blocks a side."""
        first, last = (np.maximum(corner[:, :2], 0).astype(np.int64) // _BLOCK for corner in (low, high))
        tiers = np.ceil(np.log2(np.maximum((last - first).max(axis=1) / 3, 1))).astype(int)
        deepest = np.full(len(low), np.inf)
        for tier, blocks in enumerate(self._deepest):
            chosen = tiers == tier
            start, end = (
                first[chosen] >> tier,
                np.minimum(last[chosen] >> tier, np.array(blocks.shape[::-1]) - 1),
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
