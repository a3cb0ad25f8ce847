"""Parses names and custom properties, tolerating the usual variations in typing."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from game.level.faults import label, printable
from game.level.gltf.fields import is_number
from game.level.limits import MAX_TEXT
from game.level.schema import Property, Value
from game.level.spec import Finding

SURFACE_PROPERTIES = (
    Property("solid", True, "Bodies and shots collide with it."),
    Property("portal", True, "It takes portals, unless it is metal, glass or a grate."),
)

_COPY_SUFFIX = re.compile(r"(\.\d{3,})+$")
_FLAGS = {"true": True, "yes": True, "on": True, "1": True, "1.0": True}
_FLAGS |= {"false": False, "no": False, "off": False, "0": False, "0.0": False}


def plain_name(name: str) -> str:
    """Without case, spare spaces or Blender's .001."""
    return " ".join(_COPY_SUFFIX.sub("", unicodedata.normalize("NFC", name).strip()).casefold().split())


def nearest(word: str, known: Iterable[str], likeness: float = 0.6) -> str | None:
    return next(iter(difflib.get_close_matches(word[:200], list(known), 1, likeness)), None)


def read_properties(
    declared: Iterable[Property], given: dict[str, Any], owner: str, findings: list[Finding]
) -> dict[str, Value]:
    """Every declared property. A wrong value is reported, and replaced by the default or the limit."""
    values: dict[str, Value] = {}
    for wanted in declared:
        values[wanted.name] = wanted.default
        if (raw := given.get(wanted.name)) is None:
            continue
        value = _convert(raw, wanted)
        legal = value
        if wanted.limits and isinstance(value, float):
            legal = min(max(value, wanted.limits[0]), wanted.limits[1])
        if value is None or legal != value:
            shown = label(repr(raw))[:40] if isinstance(raw, str | int | float) else "a list or a group"
            problem = f'Its property "{wanted.name}" cannot be {shown}.'
            findings.append(Finding("error", owner, problem, f"Set it to {describe(wanted)}."))
        if legal is not None:
            values[wanted.name] = legal
    return values


def misspelt(declared: Iterable[Property], given: Iterable[str], owner: str) -> list[Finding]:
    """Other add-ons keep properties on objects too, so only a near miss of one of ours is reported."""
    known = tuple(wanted.name for wanted in declared)
    return [
        Finding("error", owner, f'It has no property "{label(name)}".', f'Rename the property to "{guess}".')
        for name in given
        if name not in known and (guess := _intended_name(name, known))
    ]


@lru_cache(maxsize=1024)  # An add-on puts the same properties on thousands of objects.
def _intended_name(name: str, known: tuple[str, ...]) -> str | None:
    return nearest(name, (each for each in known if abs(len(each) - len(name)) <= 1), 0.75)


def describe(wanted: Property) -> str:
    """The values that a property takes."""
    if wanted.choices:
        return ", ".join(wanted.choices[:-1]) + " or " + wanted.choices[-1]
    if wanted.limits:
        return f"a number from {wanted.limits[0]:g} to {wanted.limits[1]:g}"
    if isinstance(wanted.default, bool):
        return "true or false"
    if wanted.hears:
        return "signal names"
    return "text" if isinstance(wanted.default, str) else "a number"


def _convert(raw: object, wanted: Property) -> Value | None:
    if not (isinstance(raw, str) or is_number(raw)):
        return None
    text = unicodedata.normalize("NFC", printable(str(raw)[:MAX_TEXT])).strip()
    if isinstance(wanted.default, bool):
        return _FLAGS.get(text.casefold())
    if wanted.choices:
        return text.casefold() if text.casefold() in wanted.choices else None
    if isinstance(wanted.default, str):
        return text
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return None
    return number if is_number(number) else None
