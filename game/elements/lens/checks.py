"""What `check` says of a lens."""

from collections.abc import Iterator, Sequence

from game.level.spec import ElementSpec, Finding


def _is_of_use(lens: ElementSpec, elements: Sequence[ElementSpec]) -> Iterator[Finding]:
    for chamber in [each for each in elements if each.has("settings")][:1]:
        if chamber.flag("sized_portals"):
            fix = f'Delete it, or turn off "sized_portals" in {chamber.name}.'
            yield Finding("warning", lens.name, "The player can already choose sizes without it.", fix)
        if chamber.text("gun") == "none" and not any(each.type == "gun" for each in elements):
            fix = f'Add a @gun, or change "gun" in {chamber.name}.'
            yield Finding("warning", lens.name, "The player never has a gun to put it on.", fix)


CHECKS = {"lens": _is_of_use}
