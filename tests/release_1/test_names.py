"""Release 1's functions, classes, arguments and flags still answer."""

import importlib
import json
from functools import reduce
from pathlib import Path

from tools.record_release import command_line, parameters


def recorded(name):
    return json.loads(Path(__file__).with_name(name).read_text("utf-8"))


def fault(path, released):
    module, _, names = path.partition(":")
    try:
        now = parameters(reduce(getattr, names.split("."), importlib.import_module(module)))
    except (ImportError, AttributeError):
        return "is gone"
    if [parameter.name for parameter in now[: len(released)]] != released:
        return f"no longer begins with {released}"
    optional = (
        p.default is not p.empty or p.kind in (p.VAR_POSITIONAL, p.VAR_KEYWORD) for p in now[len(released) :]
    )
    return None if all(optional) else "needs more arguments"


def test_every_name_answers_and_takes_the_arguments_that_it_took():
    assert {path: why for path, took in recorded("names.json").items() if (why := fault(path, took))} == {}


def test_a_broken_name_is_noticed():
    assert fault("game.sim.world:World.rest", []) == "is gone"
    assert fault("game.sim.world:World.step", ["self", "order"]) == "no longer begins with ['self', 'order']"
    assert fault("game.sim.world:World.step", ["self"]) == "needs more arguments"


def test_every_command_keeps_its_flags_and_arguments():
    now = command_line()
    missing = {name: set(words) - set(now[name]) for name, words in recorded("command_line.json").items()}
    assert not any(missing.values()), missing
