"""Distributables: freeze, add the assets, archive, then check that the result runs."""
