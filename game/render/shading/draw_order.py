"""The order in which the world is drawn. Whatever hides most goes first, so hidden pixels are not shaded."""

from typing import Any

from panda3d.core import CullBinAttrib, CullBinManager


def _bin(name: str, kind: Any, sort: int) -> CullBinAttrib:
    CullBinManager.get_global_ptr().add_bin(name, kind, sort)
    return CullBinAttrib.make(name, 0)


PORTALS = CullBinAttrib.make("background", 0)

# Between Panda's "opaque" (20), which has the models, and its "transparent" (30).
TRIM = _bin("trim", CullBinManager.BT_front_to_back, 21)
WALLS = _bin("walls", CullBinManager.BT_front_to_back, 22)
BACKS = _bin("backs", CullBinManager.BT_state_sorted, 23)
SMALL_PORTALS = _bin("small portals", CullBinManager.BT_unsorted, 24)
COATS = _bin(
    "coats", CullBinManager.BT_unsorted, 24
)  # Blended onto walls, and then lit and shaded with them.
SKY = _bin("sky", CullBinManager.BT_unsorted, 25)
SHAFT_PATCHES = _bin("shaft patches", CullBinManager.BT_unsorted, 25)
CONTACTS = _bin("contact shadows", CullBinManager.BT_unsorted, 26)
HAZE = _bin("haze", CullBinManager.BT_unsorted, 35)  # After glass.
