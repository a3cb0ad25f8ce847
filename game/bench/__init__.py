"""The benchmark: each figure beside its target."""
