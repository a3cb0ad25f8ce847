"""Writes the element reference from the declarations: `python -m game.level.reference docs/elements.md`."""

import sys
from pathlib import Path

from game.level.materials import STANDARD, Surface, surface_of
from game.level.registry import ELEMENT_TYPES
from game.level.schema import ElementType, Property
from game.level.values import SURFACE_PROPERTIES, describe

_INTRODUCTION = """\
# Elements

<!-- Generated from game/elements/ by: python -m game.level.reference docs/elements.md -->

An object named `@TYPE` or `@TYPE WORD` is an element. Its forward is its local +Y, and its custom properties
refine it. Sizes are width, depth and height, in metres. [Level format](level-format.md) has the rules for
names, signals and values."""

_WORDS = {
    "sends": "`WORD` is the signal that it sends.",
    "hears": "`WORD` is the signal that it listens to.",
    "pairs": "The two with the same `WORD` are a pair.",
    "names": "",
}
_SIZINGS = {
    "fixed": "Size {}, whatever the object's scale.",
    "scale": "Size {}, times the object's scale.",
    "mesh": "It fills the bounds of the object's mesh; with no mesh, {} times the object's scale.",
}


def reference() -> str:
    groups: dict[str, list[ElementType]] = {}
    for kind in ELEMENT_TYPES.values():
        groups.setdefault(kind.group, []).append(kind)
    index = [
        (group, ", ".join(f"[`@{k.name}`](#{k.name})" for k in kinds)) for group, kinds in groups.items()
    ]
    parts = [_INTRODUCTION, _table(("Group", "Elements"), index)]
    for group, kinds in groups.items():
        parts += [f"## {group}", *(part for kind in kinds for part in _entry(kind))]
    looks = [
        (f"`{name}`", look.help, "yes" if surface_of(name) == Surface.PLASTER else "no")
        for name, look in STANDARD.items()
    ]
    parts += ["## Properties of any other mesh or material", _properties(SURFACE_PROPERTIES)]
    parts += ["## Standard materials", _table(("Name", "Look", "Takes portals"), looks)]
    return "\n\n".join(parts) + "\n"


def _entry(kind: ElementType) -> list[str]:
    size = " x ".join(f"{high - low:g}" for low, high in zip(*kind.box, strict=True))
    has_body = "bodiless" not in kind.traits
    facts = f"{_WORDS[kind.word]} {_SIZINGS[kind.sizing].format(size) if has_body else ''}".strip()
    parts = [f"### @{kind.name}", f"**{kind.label}.** {kind.help} {facts}".strip()]
    return [*parts, _properties(kind.properties)] if kind.properties else parts


def _properties(properties: tuple[Property, ...]) -> str:
    rows = [(f"`{each.name}`", describe(each), _default(each), each.help) for each in properties]
    return _table(("Property", "Values", "Default", "Meaning"), rows)


def _default(wanted: Property) -> str:
    value = wanted.default
    return f"{value:g}" if isinstance(value, float) else str(value).lower() or "empty"


def _table(headings: tuple[str, ...], rows: list) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, ("---",) * len(headings), *rows))


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(reference(), "utf-8", newline="\n")
