"""Everything that glows, flows or flashes. It runs on the moment's time alone, so pictures repeat."""

from game.render.effects.effects import Effects

__all__ = ["Effects"]
