"""What `check` says of launchers and cradles."""

from collections.abc import Iterator, Sequence

from game.level.spec import ElementSpec, Finding


def _can_be_filled(cradle: ElementSpec, elements: Sequence[ElementSpec]) -> Iterator[Finding]:
    launchers = [element for element in elements if element.type == "comet"]
    signals = list(dict.fromkeys(element.word for element in elements if element.type == "cradle"))
    if not launchers:
        yield Finding("warning", cradle.name, "Nothing launches a comet for it.", 'Add a "@comet".')
    elif signals.index(cradle.word) >= len(launchers) and not any(each.flag("refill") for each in launchers):
        problem = "There are too few comets for the cradles: a launcher stops once its comet is caught."
        yield Finding("warning", cradle.name, problem, 'Add a "@comet", or turn on "refill" on one.')


CHECKS = {"cradle": _can_be_filled}
