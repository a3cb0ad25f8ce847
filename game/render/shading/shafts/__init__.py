"""Draws the shafts of sunlight that the simulation lists. With none, it draws nothing and opens nothing."""
