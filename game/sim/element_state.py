"""All that changes about an element. Its fields are what is saved, checked on load, and shown."""

from typing import Annotated, ClassVar

from msgspec import Meta, Struct

Fraction = Annotated[float, Meta(ge=0, le=1)]


class State(Struct, kw_only=True):
    """Give every field a default, which is how a level starts, and a type with limits."""

    renamed: ClassVar[dict[str, str]] = {}  # From a field's name in older saves to its name now.

    active: bool = False  # Pressed, lit, open, running or taken.
