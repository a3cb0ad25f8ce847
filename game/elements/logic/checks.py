"""What `check` says of logic."""

from collections.abc import Iterator, Sequence

from game.elements.logic import TYPES
from game.level.spec import ElementSpec, Finding


def _has_inputs(element: ElementSpec, _: Sequence[ElementSpec]) -> Iterator[Finding]:
    if not element.signals("inputs"):
        fix = 'List signals in its "inputs" property, and export with Custom Properties on.'
        yield Finding("warning", element.name, "It has no inputs.", fix)


CHECKS = {kind.name: _has_inputs for kind in TYPES}
