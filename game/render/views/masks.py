"""Camera masks. Bits 2 to 7 are left for cameras that are not views, such as the sun's."""

from panda3d.core import BitMask32

MAIN_VIEW = BitMask32.bit(0)
PORTAL_VIEWS = BitMask32.bit(1)
