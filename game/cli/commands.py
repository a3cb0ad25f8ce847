"""What each command does. Each imports what it needs late, to keep start-up quick."""

import json
import os
from argparse import Namespace
from contextlib import ExitStack
from dataclasses import asdict
from typing import TYPE_CHECKING

from game.errors import LevelError, writing
from game.render.options import RenderOptions
from game.text import printable

if TYPE_CHECKING:
    from game.level.spec import LevelSpec
    from game.sim.script import Script

DEFAULT_SIZE = (1280, 720)
DOCTOR_PARTS = ("system", "picture", "sound")


def play(arguments: Namespace) -> int:
    if not arguments.level and (arguments.watch or arguments.record):
        arguments.usage_error("--watch and --record need a LEVEL")
    if not arguments.level and arguments.play:
        arguments.usage_error("--play needs a LEVEL")
    if os.environ.get("ELSEWALL_TIME_START"):
        from game.bench.start import report_milestones

        report_milestones()
        return 0
    from game import app
    from game.level.catalogue import find_level

    return app.play(
        find_level(arguments.level) if arguments.level else None,
        watch=arguments.watch,
        record=arguments.record,
        size=arguments.size,
        quality=arguments.quality,
        depth=arguments.depth,
        hud=arguments.hud,
        script=arguments.play,
    )


def check(arguments: Namespace) -> int:
    from game.level.catalogue import find_level
    from game.level.checks import check_level
    from game.level.spec import Finding

    rows = []
    for name in arguments.levels:
        try:
            findings = check_level(find_level(name))
        except LevelError as error:
            findings = [Finding("error", "", str(error), "")]
        rows += [{"level": name, **asdict(finding)} for finding in findings]
        if not arguments.json:
            for finding in findings:
                place = ": ".join(filter(None, (name, finding.severity, finding.object)))
                print(printable(f"{place}: {finding.problem} {finding.fix}".strip(), escape=True))
            if not findings:
                print(f"{name}: ok")
    if arguments.json:
        print(json.dumps(rows, indent=1))
    return int(any(row["severity"] == "error" for row in rows))


def run(arguments: Namespace) -> int:
    from game.sim.script import commands
    from game.sim.world import World

    level, script = _read(arguments)
    assert script is not None
    world = World(level)
    with ExitStack() as stack:
        film = trace = None
        if arguments.frames:
            from game.capture import Camera, Film

            camera = stack.enter_context(Camera(world, arguments.size or DEFAULT_SIZE, _options(arguments)))
            film = Film(camera, arguments.frames, arguments.fps)
        if arguments.trace:
            stack.enter_context(writing(arguments.trace))
            trace = stack.enter_context(arguments.trace.open("w", encoding="utf-8", newline="\n"))
        for command in commands(script, world):
            events = world.step(command)
            if trace:
                trace.write(json.dumps(world.state()) + "\n")
            if film:
                film.follow(events)
    print(json.dumps(world.state()))
    return 0


def shot(arguments: Namespace) -> int:
    from game.capture import Camera, outside_view, save_picture
    from game.sim.script import parse_script
    from game.sim.world import World

    level, script = _read(arguments)
    world = World(level)
    with Camera(world, arguments.size or DEFAULT_SIZE, _options(arguments)) as camera:
        camera.play(script or parse_script("tick 1 -"))  # Beams and placed portals come with the first tick.
        eye = outside_view(world, arguments.eye, arguments.look) if arguments.eye else None
        save_picture(camera.picture(eye=eye), arguments.out)
    return 0


def solve(arguments: Namespace) -> int:
    from game.cli.solve import search_and_report
    from game.level.catalogue import find_level
    from game.solver.workers import serve

    if arguments.worker:
        serve(find_level(arguments.level))
        return 0
    return search_and_report(find_level(arguments.level), arguments)


def bench(arguments: Namespace) -> int:
    from game.bench import table

    size, options = arguments.size or DEFAULT_SIZE, _options(arguments)
    if arguments.level:
        figures = table.time_view(*_read(arguments), size, options, arguments.hud)
        lines = (f"{name}: {value}" for name, value in figures.items())
        print(json.dumps(figures) if arguments.json else "\n".join(lines))
        return 0
    if not set(arguments.only) <= set(table.SECTIONS):
        arguments.usage_error(f"--only takes one of: {', '.join(table.SECTIONS)}")
    rows = table.run(size, options.quality, options.depth, arguments.only)
    print(table.as_json(rows) if arguments.json else table.as_text(rows))
    return 0


def soak(arguments: Namespace) -> int:
    from game.bench.soak import soak

    report = soak(arguments.ticks, arguments.seed)
    print(report)
    return int(bool(report.violations))


def doctor(arguments: Namespace) -> int:
    from game.doctor import examine, examine_part

    if arguments.only:
        return int(not examine_part(arguments.only, arguments.out))
    return int(not examine(DOCTOR_PARTS, arguments.out))


def _read(arguments: Namespace) -> "tuple[LevelSpec, Script | None]":
    from game.level.catalogue import find_level
    from game.level.load import load_level
    from game.sim.script import load_script

    level = load_level(find_level(arguments.level), inspect=False)
    return level, load_script(arguments.script) if arguments.script else None


def _options(arguments: Namespace) -> RenderOptions:
    chosen = {name: getattr(arguments, name) for name in ("quality", "depth")}
    return RenderOptions(show_gun=arguments.hud, **{k: v for k, v in chosen.items() if v is not None})
