"""The player: a capsule that walks, a view that turns, and hands."""
