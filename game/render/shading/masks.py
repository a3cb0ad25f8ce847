"""The masks of the sun's cameras."""

from panda3d.core import BitMask32

SHADOW = BitMask32.bit(2)  # `node.hide(SHADOW)` stops a node casting.
PLAYER_SHADOW = BitMask32.bit(3)
