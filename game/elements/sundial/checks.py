"""What `check` says of a sundial."""

from collections.abc import Iterator, Sequence

from game.elements.sundial.hours import hours_of, parse_hour
from game.level.spec import ElementSpec, Finding


def _has_hours(dial: ElementSpec, elements: Sequence[ElementSpec]) -> Iterator[Finding]:
    fix = 'In its "hours" property, list hours from 7 to 17, such as "12 14:30 9".'
    if wrong := [word for word in dial.signals("hours") if parse_hour(word) is None]:
        yield Finding("warning", dial.name, f'"{wrong[0]}" is not an hour of daylight, and is left out.', fix)
    elif len({hour for each in elements if each.type == dial.type for hour in hours_of(each)}) < 2:
        yield Finding("warning", dial.name, "It has only one hour, so the sun will never move.", fix)


CHECKS = {"sundial": _has_hours}
