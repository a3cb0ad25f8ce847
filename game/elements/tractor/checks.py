"""What `check` says of a tractor beam."""

from collections.abc import Iterator, Sequence

from game.level.spec import ElementSpec, Finding


def _can_run_both_ways(tractor: ElementSpec, _: Sequence[ElementSpec]) -> Iterator[Finding]:
    if tractor.word in tractor.signals("reverse") and not tractor.flag("invert"):
        problem = f'"{tractor.word}" both powers and reverses it, so it only ever runs reversed.'
        yield Finding("warning", tractor.name, problem, 'Name it "@tractor" alone, to keep it always on.')


CHECKS = {"tractor": _can_run_both_ways}
