"""Parts that the chambers of beams and bridges share."""

from blender.elsewall import kit
from blender.elsewall.mesh import Pair, Point

# Barely larger than a portal: wherever a shot lands on it, the portal is nudged into line with the beam.
TARGET = (1.6, 2.56)
BEAM = 0.4  # A laser's height above a floor or a target's foot, where a redirecting cube can meet it.
SHEET = 0.2  # A bridge's, which leaves headroom to walk through a portal on it.
POOL_LEVEL, POOL_BED = -0.9, -2.4


def target(wall: kit.Wall, along: float, z: float) -> None:
    """Plaster that lines a portal up, under a cool lamp that marks it out. `z` is its foot."""
    wall.panel(along, z, *TARGET)
    kit.light_strip(wall, along, z + TARGET[1] + 0.2, 1.2, 0.1, cool=True)


def pool(chamber: kit.Chamber, low: Pair, high: Pair) -> None:
    """Hazard liquid, sunk into a floor at height 0."""
    basin = chamber.room((*low, POOL_BED), (*high, 0), "metal_green")
    size = (high[0] - low[0], high[1] - low[1], POOL_LEVEL - POOL_BED)
    chamber.element("liquid", (*basin.middle, POOL_LEVEL), box=size)


def prompt(chamber: kit.Chamber, at: Point, size: Pair, text: str) -> None:
    chamber.element("prompt", at, box=(*size, 2.5), text=text)
