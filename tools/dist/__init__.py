"""Distributables: freeze, furnish, archive, then prove that the result runs."""
