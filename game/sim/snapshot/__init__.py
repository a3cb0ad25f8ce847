"""The whole state of a world as plain data, and a fresh world made from that."""

from game.sim.snapshot.exact import SnapshotError, restore, take
from game.sim.snapshot.migration import carry_over, migrate
from game.sim.snapshot.records import VERSION

__all__ = ["VERSION", "SnapshotError", "carry_over", "migrate", "restore", "take"]
