"""Checks on a level's signals, gate pairs and required elements."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from game.level.gates import gates_by_word, linkable, shape
from game.level.limits import MAX_GATE_RATIO
from game.level.registry import ELEMENT_TYPES, Table, types_with
from game.level.spec import About, ElementSpec, Finding
from game.level.values import nearest

# An element's own check is given that element, and all of the level's.
CHECKS: Table[str, Callable[[ElementSpec, Sequence[ElementSpec]], Iterable[Finding]]] = Table(
    "checks", "CHECKS"
)

_SHAPE_TOLERANCE = 0.01
_MOST_GUESSES = 20  # A guess compares a word with every other, so there are none if faults are many.


def check_elements(elements: Sequence[ElementSpec], about: About) -> list[Finding]:
    """`elements` are those that the file itself has."""
    own = [
        finding for each in elements if each.type in CHECKS for finding in CHECKS[each.type](each, elements)
    ]
    return [*_essentials(elements, about), *own, *_signals(elements), *_gates(elements)]


def _essentials(elements: Sequence[ElementSpec], about: About) -> Iterator[Finding]:
    if not about.sandbox and not any(element.has("goal") for element in elements):
        yield Finding(
            "warning",
            "",
            "The level has no exit, so it cannot be finished.",
            'Add an object named "@exit"; or, for free play, an "@chamber" with its sandbox property on.',
        )
    if elements and not any(element.has("start") for element in elements):
        yield Finding(
            "warning",
            "",
            "The level has no spawn, so the game chooses where to start.",
            'Add an object named "@spawn".',
        )
    for kind in types_with("start", "settings"):
        duplicates = [element for element in elements if element.type == kind]
        for element in duplicates[1:]:
            problem = f'A level has one {kind}, and "{duplicates[0].name}" is the one used.'
            yield Finding("warning", element.name, problem, "Delete one of them.")


def _heard_by(element: ElementSpec) -> list[str]:
    kind = ELEMENT_TYPES[element.type]
    listed = [word for wanted in kind.properties if wanted.hears for word in element.signals(wanted.name)]
    return [element.word, *listed] if kind.word == "hears" and element.word else listed


def _signals(elements: Sequence[ElementSpec]) -> Iterator[Finding]:
    senders = [(element, word) for element in elements for word in element.signals_sent()]
    sent = {word for _, word in senders}
    heard = {word for element in elements for word in _heard_by(element)}
    if any(element.has("hears_unnamed") and not element.word for element in elements):
        heard.add("")
    guessing = len(sent ^ heard) <= _MOST_GUESSES

    for element in elements:
        if unsent := next((word for word in _heard_by(element) if word not in sent), None):
            guess = guessing and nearest(unsent, sorted(sent))
            fix = f'Did you mean "{guess}"?' if guess else f'Add a source, such as "@button {unsent}".'
            yield Finding("error", element.name, f'Nothing sends its signal "{unsent}".', fix)
    for element, word in senders:
        if word not in heard and (word or not element.has("signal_optional")):
            guess = guessing and nearest(word, sorted(heard - sent))
            door = f"@door {word}".strip()
            fix = f'Did you mean "{guess}"?' if guess else f'Add a listener, such as "{door}".'
            signal = f'signal "{word}"' if word else "signal"
            yield Finding("warning", element.name, f"Nothing listens to its {signal}.", fix)


def _gates(elements: Sequence[ElementSpec]) -> Iterator[Finding]:
    for word, gates in gates_by_word(elements).items():
        name = f"@gate {word}".strip()
        if len(gates) == 1:
            yield Finding("error", gates[0].name, "This gate has no partner.", f'Add a second "{name}".')
            continue
        for gate in gates[2:]:
            problem = f'{len(gates)} gates are named "{name}", and only two can be a pair.'
            yield Finding("error", gate.name, problem, "Give each pair a word of its own.")
        one, other = gates[:2]
        if not linkable(one, other):
            problem = f'Its height and that of "{one.name}" differ by more than {MAX_GATE_RATIO:g} times.'
            yield Finding("error", other.name, problem, "Scale them nearer to each other.")
        elif abs(shape(one) / shape(other) - 1) > _SHAPE_TOLERANCE:
            yield Finding(
                "warning",
                other.name,
                f'Its shape differs from that of "{one.name}", so the wider is narrowed.',
                f"Set its X scale to {shape(one) * other.scale.z:.4g}.",
            )
        if one.flag("exit_only") and other.flag("exit_only"):
            problem = "Neither gate of this pair can be entered."
            yield Finding("warning", other.name, problem, 'Turn off "exit_only" on one of them.')
