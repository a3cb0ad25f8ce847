"""The rules of the elements, a file each. `Machinery` runs those of one level."""

from game.sim.elements.machinery import Machinery

__all__ = ["Machinery"]
