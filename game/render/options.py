"""What the player, the command line or the lab overlay can change about the picture."""

from dataclasses import dataclass, field
from typing import Literal

from game.level.materials import Colour

Quality = Literal["low", "medium", "high"]

QUALITIES: tuple[Quality, ...] = ("low", "medium", "high")
MAX_DEPTH = 32


@dataclass(frozen=True)
class RenderOptions:
    quality: Quality = "medium"
    depth: int = 8  # 0 draws portals closed.
    fov: float = 70.0  # Vertical, in degrees.
    render_scale: float = 1.0
    colour_a: Colour = (0.03, 0.42, 1.0)  # Linear.
    colour_b: Colour = (1.0, 0.42, 0.03)
    head_bob: float = 0.0  # 0 to 1.
    show_gun: bool = True  # Also the outlines of portals through walls.
    key_names: dict[str, str] = field(default_factory=dict)  # What signs print for {jump} and the like.
    # Switches for the lab overlay, the benchmark and the tests.
    clipping: bool = True
    clones: bool = True
    endless_tail: bool = True
    cropping: bool = True
    culling: bool = True
