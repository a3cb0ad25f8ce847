"""Typed access to JSON that may hold anything."""

from __future__ import annotations

from typing import Any

from game.level.faults import Unplayable, label

_HUGE = 1e30  # Comparing with this also refuses NaN, and integers that no float can hold.


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and -_HUGE < value < _HUGE


class Fields:
    """A JSON object that knows where in the file it is. A field that is null counts as absent."""

    __slots__ = ("data", "place")

    def __init__(self, data: object, place: str) -> None:
        if not isinstance(data, dict):
            raise Unplayable(f"{place or 'The file'} is not a JSON object.")
        self.data: dict[str, Any] = data
        self.place = place

    def __contains__(self, key: str) -> bool:
        return self.data.get(key) is not None

    @property
    def name(self) -> str:
        name = self.data.get("name")
        return label(name) if isinstance(name, str) else ""

    @property
    def extras(self) -> dict[str, Any]:
        """Custom properties, by case-folded name."""
        extras = self.data.get("extras")
        if not isinstance(extras, dict):
            return {}
        return {key.strip().casefold(): value for key, value in extras.items()}

    def wrong(self, key: str, wanted: str) -> Unplayable:
        return Unplayable(f"{self._path(key)} should be {wanted}.", culprit=self.name)

    def whole(self, key: str, default: int | None = None) -> int:
        return self._whole(self._get(key, default), key)

    def wholes(self, key: str) -> list[int]:
        return [self._whole(value, key) for value in self.array(key)]

    def number(self, key: str, default: float) -> float:
        value = self._get(key, default)
        if not is_number(value):
            raise self.wrong(key, "a finite number")
        return float(value)

    def numbers(self, key: str, default: tuple[float, ...]) -> tuple[float, ...]:
        """As many as the default has."""
        values = self.data.get(key)
        if values is None:
            return default
        if not isinstance(values, list) or len(values) != len(default) or not all(map(is_number, values)):
            raise self.wrong(key, f"{len(default)} finite numbers")
        return tuple(map(float, values))

    def text(self, key: str, default: str | None = None) -> str:
        value = self._get(key, default)
        if not isinstance(value, str):
            raise self.wrong(key, "text")
        return value

    def array(self, key: str) -> list[Any]:
        values = self._get(key, [])
        if not isinstance(values, list):
            raise self.wrong(key, "a list")
        return values

    def child(self, key: str) -> Fields:
        return Fields(self._get(key, {}), self._path(key))

    def extension(self, name: str) -> Fields:
        return self.child("extensions").child(name)

    def item(self, key: str, index: int) -> Fields:
        values = self.array(key)
        if index >= len(values):
            raise Unplayable(f"The file refers to {self._path(key)}[{index}], which it does not have.")
        return Fields(values[index], f"{self._path(key)}[{index}]")

    def items(self, key: str) -> list[Fields]:
        return [self.item(key, index) for index in range(len(self.array(key)))]

    def _get(self, key: str, default: object) -> Any:
        value = self.data.get(key)
        return default if value is None else value

    def _whole(self, value: Any, key: str) -> int:
        if type(value) is int and 0 <= value < _HUGE:
            return value
        if type(value) is float and 0 <= value < _HUGE and value.is_integer():
            return int(value)
        raise self.wrong(key, "a whole number, 0 or more")

    def _path(self, key: str) -> str:
        return f"{self.place}.{key}" if self.place else key
