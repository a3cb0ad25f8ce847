"""Camera masks."""

from panda3d.core import BitMask32

SHADOW = BitMask32.bit(2)  # The sun's cameras: `node.hide(SHADOW)` stops a node casting.
