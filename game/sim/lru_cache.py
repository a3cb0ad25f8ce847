"""A cache that one object owns and takes with it, which `functools.lru_cache` on a function is not."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

Value = TypeVar("Value")


class LruCache:
    def __init__(self, size: int) -> None:
        self._size = size
        self._values: dict[Hashable, Any] = {}  # The least recently used comes first.

    def get(self, key: Hashable, make: Callable[[], Value]) -> Value:
        """`key` must hold everything that `make` depends on."""
        values = self._values
        value = values[key] = values.pop(key) if key in values else make()
        if len(values) > self._size:
            del values[next(iter(values))]
        return value
