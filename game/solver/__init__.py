"""Finds routes through a level: it plans on a model of the level, and confirms in the simulation."""
