"""What the first chambers share."""

from blender.elsewall import kit
from blender.elsewall.materials import plain
from blender.elsewall.mesh import Pair, Point


def smoked_glass() -> str:
    """For a pane that the goal is seen through, which the usual pale glass would haze."""
    name = "glass_smoked"
    plain(name, (0.3, 0.4, 0.48), 0.05, alpha=0.1).use_backface_culling = False
    return name


def prompt(
    chamber: kit.Chamber, text: str, at: Point, size: Pair, signal: str = "", invert: bool = False
) -> None:
    """Shown to a player who stands on this patch of floor, while the signal is on."""
    chamber.element(f"prompt {signal}", at, box=(*size, 1.5), text=text, invert=invert)
