"""One script a shipped level, named as the level is. Each has `build() -> Chamber`."""
