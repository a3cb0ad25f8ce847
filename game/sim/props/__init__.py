"""Cubes and balls: Bullet rigid bodies that pass through portals."""
