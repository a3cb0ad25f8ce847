"""What the command line asked for."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from game.sim.instructions import Script


@dataclass(frozen=True)
class Launch:
    level: Path | None = None
    watch: bool = False
    record: Path | None = None
    size: tuple[int, int] | None = None
    quality: str | None = None
    depth: int | None = None
    hud: bool = True
    script: "Script | None" = None  # Shown before the player's turn.

    def overrides(self) -> dict[str, Any]:
        """Settings that hold for this run alone."""
        wanted: dict[str, Any] = {"quality": self.quality, "portal_depth": self.depth}
        if self.size:
            wanted |= {"window_size": f"{self.size[0]}x{self.size[1]}", "fullscreen": False}
        return {name: value for name, value in wanted.items() if value is not None}
