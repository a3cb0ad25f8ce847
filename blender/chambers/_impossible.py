"""Parts that the chambers of impossible space share."""

from typing import Any

from blender.elsewall import kit
from blender.elsewall.mesh import Pair

WELL = (1.9, 2.8)  # Little more than a portal, so that its walls line a fall up with one on its floor.
WELL_FOOT = 2.8  # The height of the way out at the bottom.


def wall_gate(
    wall: kit.Wall, word: str, along: float, foot: float = 0, size: Pair = (1.5, 2.5), **properties: Any
) -> None:
    """Over a shallow recess, so that no skirting runs across its threshold."""
    wall.recess(along, foot, size, 0.05, "metal_plain")
    wall.mount(f"gate {word}", along, foot + size[1] / 2, box=(size[0], 0.1, size[1]), **properties)


def endless_fall(
    chamber: kit.Chamber, word: str, shaft: kit.Space, bottom: float, top: float, **properties: Any
) -> None:
    """Invisible gates across a shaft: what falls past `bottom` carries on from `top`."""
    box = (shaft.high[0] - shaft.low[0], 0.1, shaft.high[1] - shaft.low[1])
    for z, yaw, pitch in ((bottom, 0, 90), (top, 180, -90)):
        chamber.element(f"gate {word}", (*shaft.middle, z), yaw, pitch, box=box, framed=False, **properties)


def well(chamber: kit.Chamber, at: Pair, bottom: float, top: float) -> kit.Space:
    """A shaft with a plaster floor. Place a second `@gate well` as the way out for those who land on it."""
    (x, y), half_x, half_y = at, WELL[0] / 2, WELL[1] / 2
    low, high = (x - half_x, y - half_y, bottom), (x + half_x, y + half_y, top)
    shaft = chamber.room(low, high, "metal_stars", "plaster_floor", trim=False)
    foot = chamber.room((x + half_x, y - 1, bottom), (x + 3, y + 1, bottom + WELL_FOOT), "metal_red")
    wall_gate(foot.east, "well", y, bottom)
    chamber.light((x + 0.6, y, bottom + 2), 3)
    return shaft
