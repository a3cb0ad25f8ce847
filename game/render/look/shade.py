"""Knows, roughly, where the level keeps the sun out, so that no work is spent on shadows there."""

import numpy as np
from numpy.typing import NDArray

from game.render.look.sun_frame import DEEPEST

_BLOCK = 8


class Shade:
    """It errs only one way: what it calls sunless surely is.

    Places are as SunFrame has them.
    """

    def __init__(self, depth: NDArray) -> None:
        """`depth` is the level's own, by rows."""
        self._deepest = [_pooled(depth, _BLOCK)]
        while self._deepest[-1].size > 1:
            self._deepest.append(_pooled(self._deepest[-1], 2))

    def hides(self, left: int, bottom: int, right: int, top: int, depth: float) -> bool:
        blocks = self._deepest[0][bottom // _BLOCK : top // _BLOCK + 1, left // _BLOCK : right // _BLOCK + 1]
        return blocks.max() < min(depth, DEEPEST)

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


def _pooled(values: NDArray, side: int) -> NDArray:
    """The largest value in each square."""
    for _ in range(2):
        largest = values[::side].copy()
        for offset in range(1, side):
            rows = values[offset::side]
            np.maximum(largest[: len(rows)], rows, out=largest[: len(rows)])
        values = largest.T
    return values
