"""Elsewall, a first-person portal puzzle game."""

from game import compat

__version__ = "0.2.0"

compat.install()
