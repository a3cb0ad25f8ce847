"""Elements as Blender objects: their names, their properties and their sizes."""

from difflib import get_close_matches
from typing import Any

import bpy

from .contract import ELEMENT_TYPES, schema
from .materials import without_suffix


def parse_name(name: str) -> tuple[str, str] | None:
    """The type and word in `@TYPE WORD`; None if the name is not an element's."""
    name = without_suffix(name)
    if not name.startswith("@"):
        return None
    kind, *words = name[1:].casefold().replace(",", " ").split() or [""]
    return None if kind == schema.MOVING else (kind, "_".join(words))


def is_moving(thing: bpy.types.Object) -> bool:
    """Whether it is named `@moving`, or is below an object that is, under an element that moves meshes."""
    named, above = False, thing
    while above and not parse_name(above.name):
        named, above = named or without_suffix(above.name).startswith("@"), above.parent
    kind = type_of(above)
    return named and kind is not None and "moves_meshes" in kind.traits


def type_of(thing: bpy.types.Object | None) -> schema.ElementType | None:
    parsed = parse_name(thing.name) if thing else None
    return ELEMENT_TYPES.get(parsed[0]) if parsed else None


def word_of(thing: bpy.types.Object) -> str:
    parsed = parse_name(thing.name)
    return parsed[1] if parsed else ""


def element_name(kind: str, word: str = "") -> str:
    return f"@{kind} {word.strip()}".strip()


def element_type(kind: str) -> schema.ElementType:
    if kind not in ELEMENT_TYPES:
        near = get_close_matches(kind, ELEMENT_TYPES) or ELEMENT_TYPES
        raise ValueError(f"There is no element '{kind}'. Use one of: {', '.join(near)}.")
    return ELEMENT_TYPES[kind]


def set_properties(thing: bpy.types.Object, kind: schema.ElementType, values: dict[str, Any]) -> None:
    """As plain custom properties of the schema's types, which is how they reach the game."""
    declared = {each.name: each for each in kind.properties}
    for name, value in values.items():
        if name not in declared:
            raise ValueError(
                f"@{kind.name} has no property '{name}'. It has: {', '.join(declared) or 'none'}."
            )
        thing[name] = type(declared[name].default)(value)
