"""Parses input scripts. A script can give only the commands that a player could."""

from __future__ import annotations

import difflib
import math
from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path

from game.errors import ScriptError
from game.geometry.opening import PORTAL_SIZES
from game.sim.instructions import (
    CONDITIONS,
    KEYS,
    Comment,
    Funnelling,
    Goto,
    Hold,
    Instruction,
    Look,
    Press,
    Script,
    Size,
    Tick,
    Turn,
    Until,
    Wait,
    Walk,
)
from game.sim.playback import commands
from game.text import encoding_of

__all__ = ["Script", "commands", "load_script", "parse_script"]

VERSION = 1
MOST_BYTES = 64 << 20  # Hours of recorded play.
MOST_SECONDS = 86_400.0
FURTHEST = 1e6
DEFAULT_TIMEOUT = 20.0

# The words of `tick` and the fields of Command that they set.
PRESSES = {
    "jump": "jump",
    "use": "use",
    "a": "fire_a",
    "b": "fire_b",
    "throw": "throw_ball",
    "recall": "recall_ball",
    "larger": "larger",
    "smaller": "smaller",
}

USAGE = {
    "look": "look X Y Z",
    "fire": "fire a, or fire b",
    "jump": "jump",
    "use": "use",
    "goto": "goto X Y",
    "hold": "hold KEYS SECONDS",
    "wait": "wait SECONDS",
    "walk": "walk X Y",
    "turn": "turn LEFT [UP]",
    "until": "until CONDITION [KEYS] [SECONDS]",
    "throw": "throw",
    "recall": "recall",
    "size": "size 0.5, size 1 or size 2",
    "funnelling": "funnelling on, or funnelling off",
    "tick": "tick COUNT INPUTS [LEFT UP]",
    "version": "version 1",
}


class _LineError(Exception):
    """What is wrong with one line."""


def load_script(path: Path) -> Script:
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise ScriptError(f"{path}: cannot be read ({error.strerror}). Check the path.") from None
    if len(data) > MOST_BYTES:
        raise ScriptError(f"{path}: is over {MOST_BYTES >> 20} MB, too large for a script. Check the path.")
    return parse_script(data.decode(encoding_of(data), errors="replace"), str(path))


def parse_script(text: str, name: str = "script") -> Script:
    instructions = []
    lines = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    for number, line in enumerate(lines, 1):
        words = line.partition("#")[0].casefold().split()
        try:
            if words and (instruction := _instruction(number, words[0], words[1:])):
                instructions.append(instruction)
        except _LineError as error:
            raise ScriptError(f"{name}, line {number}: {error}") from None
    return Script(name, tuple(instructions), tuple(_comments(lines)))


def _comments(lines: list[str]) -> Iterator[Comment]:
    for alone, group in groupby(enumerate(lines, 1), lambda row: row[1].lstrip().startswith("#")):
        found = [
            Comment(number, text) for number, line in group if (text := line.partition("#")[2].strip("# \t"))
        ]
        if alone and found:
            yield Comment(found[-1].line, " ".join(comment.text for comment in found))
        else:
            yield from found


def _instruction(line: int, verb: str, words: list[str]) -> Instruction | None:
    if verb not in USAGE:
        like = difflib.get_close_matches(verb[:20], USAGE, n=1)
        fix = f"Did you mean {like[0]}?" if like else f"The commands are {', '.join(USAGE)}."
        raise _LineError(f"{_quoted(verb)} is not a command. {fix}")
    match [verb, *words]:
        case ["look", x, y, z]:
            return Look(line, _number(x), _number(y), _number(z))
        case ["fire", "a" | "b" as word] | ["jump" | "use" | "throw" | "recall" as word]:
            return Press(line, PRESSES[word])
        case ["size", size]:
            return Size(line, _checked(size, PORTAL_SIZES.__contains__, "0.5, 1 or 2"))
        case ["goto" | "walk", x, y]:
            return (Goto if verb == "goto" else Walk)(line, _number(x), _number(y))
        case ["hold", *keys, seconds] if keys:
            return Hold(line, _inputs("".join(keys), KEYS), _seconds(seconds))
        case ["wait", seconds]:
            return Wait(line, _seconds(seconds))
        case ["turn", left, *up] if len(up) < 2:
            return Turn(line, _number(left), _number(up[0]) if up else 0.0)
        case ["until", condition, *rest] if len(rest) < 3:
            return _until(line, condition, rest)
        case ["funnelling", "on" | "off" as word]:
            return Funnelling(line, word == "on")
        case ["tick", count, inputs, *turn] if len(turn) in (0, 2):
            ticks = _checked(count, lambda n: n.is_integer() and 0 < n <= 1e7, "a whole number of ticks")
            held = () if inputs == "-" else _inputs(inputs, (*KEYS, *PRESSES))
            return Tick(
                line, int(ticks), tuple(PRESSES.get(word, word) for word in held), *map(_number, turn)
            )
        case ["version", number]:
            if _number(number) != VERSION:
                raise _LineError(f"this game reads scripts of version {VERSION}. Update the game.")
            return None
    raise _LineError(f"{_quoted(' '.join([verb, *words]))} is not in the right form. Write: {USAGE[verb]}")


def _until(line: int, condition: str, rest: list[str]) -> Until:
    if condition not in CONDITIONS:
        raise _LineError(f"{_quoted(condition)} is not a condition. Use one of {', '.join(CONDITIONS)}.")
    keys = _inputs(rest.pop(0), KEYS) if len(rest) == 2 or (rest and rest[0][0].isalpha()) else ()
    return Until(line, condition, keys, _seconds(rest[0]) if rest else DEFAULT_TIMEOUT)


def _inputs(text: str, known: tuple[str, ...]) -> tuple[str, ...]:
    words = tuple(text.replace("\N{MINUS SIGN}", "-").split("+"))
    for word in words:
        key, part_way, amount = word.partition("=")
        if key not in (KEYS if part_way else known):
            raise _LineError(f"{_quoted(word)} is not a key. Use {', '.join(known)}, joined by +.")
        if part_way:
            _checked(amount, lambda value: 0 <= value <= 1, "a fraction from 0 to 1")
    return words


def _number(word: str) -> float:
    return _checked(word, lambda value: abs(value) <= FURTHEST, "a number such as -2.5, up to a million")


def _seconds(word: str) -> float:
    return _checked(
        word, lambda value: 0 <= value <= MOST_SECONDS, f"a time from 0 to {MOST_SECONDS:.0f} seconds"
    )


def _checked(word: str, allowed: Callable[[float], bool], wanted: str) -> float:
    try:
        value = float(word.replace("\N{MINUS SIGN}", "-"))
    except ValueError:
        value = math.nan
    if not allowed(value):
        raise _LineError(f"{_quoted(word)} should be {wanted}.")
    return value


def _quoted(text: str) -> str:
    """Safe to print: `repr` escapes whatever a terminal would act on."""
    return repr(text if len(text) <= 40 else text[:40] + "...")
