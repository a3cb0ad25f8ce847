"""Elsewall, a first-person portal puzzle game."""

__version__ = "0.2.0"
