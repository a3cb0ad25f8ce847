"""Finds the packages in game/elements/. It is the only way from the lower layers to an element's parts.

build.py and Blender import it, so it needs the standard library alone.
"""

import pkgutil
import sys
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, cached_property
from importlib import import_module
from importlib.util import find_spec
from typing import Generic, TypeVar

from game import assets
from game.level.schema import GROUPS, ElementType, Property, Trait

Key = TypeVar("Key")
Part = TypeVar("Part")

ROOT_PACKAGE = "game.elements"
FROZEN_LIST = (
    "elements.txt"  # A frozen program cannot list its modules, so the build writes their names here.
)


def _find_packages() -> list[str]:
    if getattr(sys, "frozen", False):
        return (assets.ROOT / FROZEN_LIST).read_text(encoding="utf-8").split()
    found = pkgutil.iter_modules(import_module(ROOT_PACKAGE).__path__, f"{ROOT_PACKAGE}.")
    return sorted(module.name for module in found if module.ispkg)


def _find_types() -> dict[str, ElementType]:
    declared = [kind for package in PACKAGES for kind in import_module(package).TYPES]
    declared.sort(key=lambda kind: GROUPS.index(kind.group))

    def completed(option: Property) -> Property:
        allowed = [kind for kind in declared if option.choices_without not in kind.traits]
        choices = [kind.name for kind in allowed if option.choices_with in kind.traits]
        choices.sort(key=lambda name: name != option.default)
        return replace(option, choices=(*option.choices, *choices)) if choices else option

    types = {kind.name: replace(kind, properties=tuple(map(completed, kind.properties))) for kind in declared}
    assert len(types) == len(declared), "two packages declare an element of one name"
    return types


@cache
def types_with(*traits: Trait) -> tuple[str, ...]:
    """The names of the element types that have any of these traits."""
    return tuple(
        name for name, kind in ELEMENT_TYPES.items() if any(trait in kind.traits for trait in traits)
    )


class Table(Mapping[Key, Part], Generic[Key, Part]):
    """The dicts of one name in one module of every package, as one, on top of a layer's own `base`.

    It is read on first use, since those modules import the layer that holds the table.
    """

    def __init__(self, module: str, name: str, base: Mapping[Key, Part] | None = None) -> None:
        self._module, self._name, self._base = module, name, base or {}

    @cached_property
    def _entries(self) -> dict[Key, Part]:
        entries = dict(self._base)
        for module in (f"{package}.{self._module}" for package in PACKAGES):
            found = getattr(import_module(module), self._name, {}) if find_spec(module) else {}
            assert not entries.keys() & found.keys(), f"{module}.{self._name} repeats another package's key"
            entries |= found
        return entries

    def __getitem__(self, key: Key) -> Part:
        return self._entries[key]

    def __contains__(self, key: object) -> bool:
        return key in self._entries

    def __iter__(self) -> Iterator[Key]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


PACKAGES = _find_packages()
ELEMENT_TYPES = _find_types()
PROP_TYPES = types_with("prop")
