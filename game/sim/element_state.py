"""All that changes about an element. Its fields are what is saved, checked on load, and shown."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, ClassVar, Self, get_type_hints

from msgspec import Meta, Struct
from pyglm.glm import vec3

from game.sim.stored import from_data, to_data

# Marks for a field's Annotated type.
BLENDED = "blended"  # It is interpolated between ticks for the picture.
DERIVED = "derived"  # It is shown but not saved, so `Element.restored` must work it out again.

Fraction = Annotated[float, Meta(ge=0, le=1), BLENDED]


@dataclass(frozen=True, slots=True)
class Threat:
    """Harm that is on its way to the player."""

    way: vec3  # From them toward it, or toward the portal that it comes through.
    progress: float  # It arrives at 1.


class State(Struct, kw_only=True):
    """Give every field a default, which is how a level starts, and a type with limits.

    Copies share their fields' values, so replace a value and never change one in place.
    """

    renamed: ClassVar[dict[str, str]] = {}  # From a field's name in older saves to its name now.

    active: bool = False  # Pressed, lit, open, running or taken.

    @property
    def shift(self) -> vec3:
        """How far it is from where the level put it. An element that moves makes this a field."""
        return vec3()

    @property
    def blocks_view(self) -> bool:
        """Whether nothing can be seen through the doorway that it stands in."""
        return False

    @property
    def threat(self) -> Threat | None:
        """What the HUD should warn of."""
        return None

    def blended(self, before: Self, alpha: float) -> Self:
        """A copy, as it was `alpha` of the way through the tick that began with `before`."""
        shown = copy(self)
        for name in fields_marked(type(self), BLENDED):
            now = getattr(self, name)
            setattr(shown, name, now + (getattr(before, name) - now) * (1 - alpha))
        return shown

    def to_data(self) -> dict[str, Any]:
        derived = fields_marked(type(self), DERIVED)
        return {name: to_data(getattr(self, name)) for name in self.__struct_fields__ if name not in derived}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> Self:
        """Raises ValueError for a wrong value. A field that the save predates keeps its default."""
        return from_data({cls.renamed.get(name, name): value for name, value in data.items()}, cls)


@cache
def fields_marked(kind: type, mark: str) -> tuple[str, ...]:
    hints = get_type_hints(kind, include_extras=True)
    return tuple(name for name, hint in hints.items() if mark in getattr(hint, "__metadata__", ()))
