"""A package for each element, and the only place that names it. game/level/registry.py finds them."""
