"""Elsewall, a first-person portal puzzle game."""

__version__ = "0.1.0"
