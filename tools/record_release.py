"""Records what a release offers and stores, for the tests that hold later releases to it.

Run this file from the release's own checkout: `PYTHONPATH=. python PATH/record_release.py FOLDER`.
"""

import argparse
import importlib
import inspect
import json
import pkgutil
import struct
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import game
from game import assets
from game.cli import arguments
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.sim import snapshot
from game.sim.recording import Recorder
from game.sim.script import commands, load_script, parse_script
from game.sim.world import World
from game.storage.progress import Progress, Score
from game.storage.saves import Save, Slot
from game.storage.settings import OPTIONS, Settings
from game.storage.settings_file import SettingsFile

WHOLE_LEVEL = "17_heavy"  # The others keep only what play depends on, which is a twentieth of their size.
SAMPLE_TICKS = 15

_PORTALS = "look 0 12 1.3; fire a; look 12 0 1.3; fire b"
_CUBE = "walk 2 0; look 2 1.5 0.3; use; look 2 9 2; wait 0.5"
MOVES = {
    "walking": "hold forward 1; hold back+left 0.7; turn 30; hold right 0.5; wait 0.3; goto 3 -2; walk 0 0",
    "steps and slopes": "walk -4 0; goto -4 8; until grounded; wait 0.5",
    "air control": "jump; hold forward 0.3; hold left 0.4; hold forward 0.5; jump; hold back 0.7",
    "a throw": f"{_CUBE}; fire a; wait 0.6",
    "a running throw": f"{_CUBE}; hold forward 0.6; tick 1 forward+jump; tick 20 forward; fire a; wait 0.6",
    "a crossing": f"{_PORTALS}; goto 0 13; hold forward 0.5",
    "a fling": "look 0 3 12; fire b; look 0 2 0; fire a; goto 0 2; wait 2; look 12 0 8; fire b; wait 2",
    "floor to floor": "look 6 -6 0; fire b; look 0 2 0; fire a; goto 0 2; funnelling off; wait 2",
    "a scale gate": "walk 0 -3; goto 0 -7; hold forward 0.4; jump; wait 1",
    "the practice ball": "turn 20 20; throw; wait 0.6; recall; until settled 1",
}


def playground() -> LevelBuilder:
    level = LevelBuilder().room((-12, -12, 0), (12, 12, 12)).element("@spawn").element("@cube", (2, 1.5, 0.3))
    level.box((-5, 1, 0), (-3, 3, 0.3)).quad((-5, 3, 0.3), (-3, 3, 0.3), (-3, 6, 2.3), (-5, 6, 2.3))
    level.element("@gate g", (0, -5, 1.25)).element("@gate g", (8, -9, 2.5), scale=(2, 1, 2))
    return level.element("@chamber", sandbox=True)


def names() -> Iterator[tuple[str, Any]]:
    for found in pkgutil.walk_packages(game.__path__, "game."):
        if found.name.endswith("__main__"):
            continue
        for name, thing in vars(importlib.import_module(found.name)).items():
            if name[0] != "_" and callable(thing) and getattr(thing, "__module__", "") == found.name:
                yield f"{found.name}:{name}", thing
                for member, part in vars(thing).items() if inspect.isclass(thing) else ():
                    method = inspect.isfunction(part) or isinstance(
                        part, property | staticmethod | classmethod
                    )
                    if member[0] != "_" and method:
                        yield f"{found.name}:{name}.{member}", getattr(thing, member)


def parameters(thing: Any) -> list[inspect.Parameter]:
    try:
        return list(inspect.signature(thing).parameters.values())
    except (TypeError, ValueError):
        return []


def command_line() -> dict[str, list[str]]:
    """Each command's flags and their choices, and its other arguments."""
    parsers = {"": arguments._play()}
    for name, (_, define) in arguments._COMMANDS.items():
        define(parsers.setdefault(name, argparse.ArgumentParser()))
    return {
        name: [
            f"{flag} {choice}".strip()
            for action in parser._actions
            for flag in action.option_strings or [str(action.metavar)]
            for choice in action.choices or [""]
        ]
        for name, parser in parsers.items()
    }


def geometry_only(glb: bytes) -> bytes:
    """The same level with no light map, normals or texture coordinates."""
    length = struct.unpack_from("<I", glb, 12)[0]
    document, binary = json.loads(glb[20 : 20 + length]), glb[28 + length :]
    accessors: list[dict] = []
    views: list[dict] = []
    kept = bytearray()

    def keep(index: int) -> int:
        view = document["bufferViews"][document["accessors"][index]["bufferView"]]
        views.append(view | {"byteOffset": len(kept)})
        accessors.append(document["accessors"][index] | {"bufferView": len(views) - 1})
        kept.extend(
            binary[view.get("byteOffset", 0) :][: view["byteLength"]] + bytes(-view["byteLength"] % 4)
        )
        return len(accessors) - 1

    for primitive in (primitive for mesh in document["meshes"] for primitive in mesh["primitives"]):
        primitive["attributes"] = {"POSITION": keep(primitive["attributes"]["POSITION"])}
        primitive["indices"] = keep(primitive["indices"])
    del document["images"], document["scenes"][0]["extras"]["lightmap"]
    document |= {"accessors": accessors, "bufferViews": views, "buffers": [{"byteLength": len(kept)}]}
    text = json.dumps(document).encode()
    text += b" " * (-len(text) % 4)
    body = struct.pack("<I4s", len(text), b"JSON") + text + struct.pack("<I4s", len(kept), b"BIN") + kept
    return glb[:8] + struct.pack("<I", 12 + len(body)) + body


def record_level(path: Path, folder: Path) -> None:
    """Its file and solution; a recording of that; and saves from along it, with the states that they hold."""
    name, solution = path.stem, path.with_suffix(".solution")
    data = path.read_bytes()
    (folder / path.name).write_bytes(data if name == WHOLE_LEVEL else geometry_only(data))
    script = load_script(solution) if solution.exists() else parse_script("throw\nhold forward 3")
    world, recorder, moments = World(load_level(path)), Recorder(), []
    for command in commands(script, world):
        recorder.add(command)
        world.step(command)
        moments.append((snapshot.take(world), world.state()))
    if solution.exists():
        (folder / solution.name).write_bytes(solution.read_bytes())
        (folder / f"{name}.recording").write_text(recorder.text(), "utf-8")
        Progress(folder / "progress.json", print).record(
            name, Score(round(world.time, 3), world.portals_shot)
        )
    for part in (1, 2, 3):
        saved, state = moments[len(moments) * part // 4]
        Slot(folder / f"{name}.{part}.save", print).write(Save(name, name, world.level.digest, saved))
        (folder / f"{name}.{part}.state").write_text(json.dumps(state), "utf-8")


def record_moves(folder: Path) -> None:
    level = load_level(playground().save(folder / "playground.gltf"))
    traces = {}
    for name, lines in MOVES.items():
        world, script = World(level), lines.replace("; ", "\n")
        states = []
        for command in commands(parse_script(script), world):
            world.step(command)
            states.append(world.state())
        traces[name] = {"script": script, "every": SAMPLE_TICKS, "states": states[::SAMPLE_TICKS]}
    (folder / "moves.json").write_text(json.dumps(traces), "utf-8")


def record_settings(folder: Path) -> None:
    """Every setting away from its default."""
    values: dict[str, Any] = {"keys": {"jump": ["lshift", "mouse2"], "use": ["8"]}}
    for name, option in OPTIONS.items():
        default = getattr(Settings, name)
        others = [type(default)(end) for end in option.limits[:2]] if option.limits else option.choices
        values[name] = next((other for other in others if other != default), not default)
    SettingsFile(folder / "settings.toml", print).store(values)
    (folder / "settings.json").write_text(json.dumps(values), "utf-8")


def main(out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    offered = {path: [parameter.name for parameter in parameters(thing)] for path, thing in names()}
    for name, table in (("names", offered), ("command_line", command_line())):
        rows = ",\n".join(f"{json.dumps(key)}: {json.dumps(value)}" for key, value in table.items())
        (out / f"{name}.json").write_text(f"{{\n{rows}\n}}\n", "utf-8")
    with tempfile.TemporaryDirectory() as scratch, tarfile.open(out / "files.tar.xz", "w:xz") as archive:
        for path in sorted(assets.LEVELS.glob("*.glb")):
            record_level(path, Path(scratch))
        record_moves(Path(scratch))
        record_settings(Path(scratch))
        for path in sorted(Path(scratch).iterdir()):
            archive.add(path, path.name)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
