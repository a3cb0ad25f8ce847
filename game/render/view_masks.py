"""Camera masks. Bits 2 to 7 are left for cameras that are not views, such as the sun's."""

from panda3d.core import BitMask32

OPEN_MAIN_VIEW = BitMask32.bit(0)
FILLED_MAIN_VIEW = BitMask32.bit(9)  # A portal fills it, so it draws only what stands in front of that.
MAIN_VIEW = OPEN_MAIN_VIEW | FILLED_MAIN_VIEW
WIDE_VIEWS = BitMask32.bit(1)
NARROW_VIEWS = BitMask32.bit(8)  # Those that draw culled copies of the level's batches.
PORTAL_VIEWS = WIDE_VIEWS | NARROW_VIEWS
