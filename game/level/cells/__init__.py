"""Visibility between `@cell` boxes, worked out at load. Every approximation errs toward drawing more."""

from game.level.cells.finding import cell_at, groups_shown

__all__ = ["cell_at", "groups_shown"]
