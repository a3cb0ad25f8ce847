"""What `check` says of logic."""

from collections.abc import Iterator, Sequence

from game.elements.logic import INPUTS, TYPES
from game.level.registry import ELEMENT_TYPES
from game.level.spec import ElementSpec, Finding


def _has_inputs(element: ElementSpec, _: Sequence[ElementSpec]) -> Iterator[Finding]:
    if not element.signals("inputs"):
        fix = 'List signals in its "inputs" property, and export with Custom Properties on.'
        yield Finding("warning", element.name, "It has no inputs.", fix)


def _has_several_senders(element: ElementSpec, elements: Sequence[ElementSpec]) -> Iterator[Finding]:
    senders = [
        each for each in elements if ELEMENT_TYPES[each.type].word == "sends" and each.word == element.word
    ]
    if len(senders) < 2:
        problem = f'Fewer than two elements send "{element.word}", so it changes nothing.'
        yield Finding("warning", element.name, problem, "Give it the word that the senders share.")


CHECKS = {kind.name: _has_inputs if INPUTS in kind.properties else _has_several_senders for kind in TYPES}
