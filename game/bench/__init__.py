"""The benchmark: each measurement beside its target."""
