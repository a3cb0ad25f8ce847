"""The sidebar's fields, made from the schema.

Each reads and writes a plain custom property, since Blender's exporter turns a typed one's choices into
numbers and leaves out its defaults.
"""

from typing import Any

import bpy
from bpy.props import BoolProperty, EnumProperty, FloatProperty, StringProperty

from .. import wiring
from ..contract import ELEMENT_TYPES, schema
from ..elements import word_of
from ..stand_ins import show_size

SURFACE = (
    schema.Property("solid", True, "Bodies and shots collide with it."),
    schema.Property("portal", True, "It takes portals, unless it is metal, glass or a grate."),
)


def field_name(owner: str, wanted: schema.Property) -> str:
    return f"elsewall_{owner}_{wanted.name}"


def object_fields() -> dict[str, object]:
    word = StringProperty(
        description="The word after the type in the object's name",
        get=lambda thing: word_of(thing),
        set=lambda thing, value: wiring.set_word(thing, value),
        search=lambda _thing, _context, _text: wiring.signals(),
    )
    fields = {field_name("surface", each): _field(each, None) for each in SURFACE}
    for kind in ELEMENT_TYPES.values():
        fields |= {field_name(kind.name, each): _field(each, kind) for each in kind.properties}
    return fields | {"elsewall_word": word}


def _field(wanted: schema.Property, kind: schema.ElementType | None) -> object:
    def get(thing: bpy.types.Object) -> schema.Value:
        return _read(thing.get(wanted.name, wanted.default), wanted)

    def put(thing: bpy.types.Object, value: Any) -> None:
        thing[wanted.name] = wanted.choices[value] if wanted.choices else value
        if kind:
            show_size(thing, kind)

    label = wanted.name.replace("_", " ").title()
    shared = {"name": label, "description": wanted.help.removesuffix("."), "get": get, "set": put}
    if wanted.choices:
        return EnumProperty(items=[(each, each.title(), "") for each in wanted.choices], **shared)
    if isinstance(wanted.default, bool):
        return BoolProperty(default=wanted.default, **shared)
    if isinstance(wanted.default, str):
        suggest = {"search": lambda _thing, _context, _text: wiring.signals()} if wanted.hears else {}
        return StringProperty(**shared, **suggest)
    limits = dict(zip(("min", "max"), wanted.limits or (), strict=False))
    return FloatProperty(default=wanted.default, **shared, **limits)


def _read(value: object, wanted: schema.Property) -> schema.Value:
    """A custom property may have been typed by hand. What makes no sense shows as the default."""
    text = str(value).strip().casefold()
    if wanted.choices:
        return wanted.choices.index(text if text in wanted.choices else str(wanted.default))
    if isinstance(wanted.default, bool):
        return text in ("true", "yes", "on", "1", "1.0")
    if isinstance(wanted.default, str):
        return str(value)
    try:
        return float(text)
    except ValueError:
        return wanted.default
