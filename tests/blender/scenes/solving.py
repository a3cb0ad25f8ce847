"""The Solver panel, with the game itself and then against a stand-in for it."""

import json
import os
import shutil
import sys
import time
from pathlib import Path

import bpy
from installed import MODULE, addon, refusal
from layouts import drawn

ours = bpy.ops.elsewall


def solving():
    return sys.modules[f"{MODULE}.ui.solving"]


def until(holds):
    """Blender runs no timers without a window, so this calls ours."""
    for _ in range(3000):
        solving().follow()
        if holds():
            return
        time.sleep(0.02)
    raise AssertionError(panel())


def search():
    return solving().search_of(bpy.context.scene)


def panel():
    layout = drawn("ELSEWALL_PT_solver")
    buttons = [operator.idname().removeprefix("ELSEWALL_OT_") for operator, _, _ in layout.buttons]
    return {
        "text": " ".join(filter(None, layout.labels)),
        "buttons": buttons,
        "bar": getattr(layout, "factor", None),
    }


def lines():
    return [[each.colour, list(map(tuple, each.ends))] for each in solving().lines_in(bpy.context.scene)]


def read(name):
    return json.loads(Path(name).read_bytes())


def solver_is_alive():
    try:
        os.kill(read("solved.json")[0], 0)
    except ProcessLookupError:
        return False
    return True


def start(name):
    bpy.context.scene.name = name
    ours.solve()
    assert bpy.app.timers.is_registered(solving().follow)
    until(lambda: search().routes or not search().running)


def real_search(report):
    bpy.context.scene.name = "Real"
    bpy.context.window_manager.elsewall_seconds = 50
    ours.solve()
    until(lambda: search().routes or not search().running)
    ours.stop_solving()
    report["real lines"] = lines()
    ours.export(filepath="real.glb")
    ours.save_solution(route="Route 1")
    bpy.ops.wm.read_homefile(use_empty=True)


def whole_search(report):
    bpy.context.scene.name = "Whole"
    ours.export(filepath="before.glb")
    Path("before.solution").write_text("wait 1", encoding="utf-8")
    bpy.context.window_manager.elsewall_seconds, bpy.context.window_manager.elsewall_without = 12, "cube"
    objects = len(bpy.data.objects)
    start("Whole")
    report["running"], report["arguments"] = panel(), read("solved.json")[1:]
    level = Path(report["arguments"][1])
    report["solved as exported"] = level.read_bytes().count(b"@exit") == 1
    report["solution beside"] = level.with_suffix(".solution").read_text(encoding="utf-8")
    Path("Whole.go").touch()
    until(lambda: not search().running)
    report["done"], report["lines"] = panel(), lines()
    report["report"] = drawn("ELSEWALL_PT_solver_report").labels
    ours.show_route(route="Route 2")
    report["lines with one hidden"] = lines()
    ours.watch_route(route="Route 1")
    until(Path("watched.json").exists)
    watched, flag, script = read("watched.json")
    report["watched"] = [watched == str(level), flag, Path(script).read_text(encoding="utf-8")]
    ours.export(filepath="after.glb")
    ours.save_solution(route="Route 1")
    report["new objects"] = len(bpy.data.objects) - objects
    report["mistakes"] = {
        "dead end": refusal(ours.save_solution, route="Dead end 1"),
        "folder": refusal(ours.save_solution, route="Route 1", filepath="no/such/folder"),
        "route": refusal(ours.watch_route, route="Route 9"),
    }
    searched, bpy.context.window.scene = bpy.context.scene, bpy.data.scenes.new("Other")
    report["other scene"] = [panel(), lines()]
    bpy.context.window.scene = searched
    ours.clear_routes()
    report["cleared"] = [panel(), lines()]


def endings(report):
    start("Stopped")
    alive = [solver_is_alive()]
    ours.stop_solving()
    report["Stopped"], report["alive"] = panel(), [*alive, solver_is_alive()]
    for name in ("Sealed", "Bad", "Old", "Garbled"):
        start(name)
        until(lambda: not search().running)
        report[name] = panel()
    start("Left")
    bpy.ops.wm.read_homefile(use_empty=True)
    report["alive"].append(solver_is_alive())
    ours.new_chamber()
    start("Disabled")


with addon() as report:
    ours.new_chamber()
    real_search(report)
    program = Path(shutil.copy(Path(__file__).with_name("stand_in_game.py"), "stand_in.py")).absolute()
    Path("elsewall").write_text(f'#!/bin/sh\nexec "{sys.executable}" "{program}" "$@"\n', encoding="utf-8")
    Path("elsewall").chmod(0o755)
    bpy.context.preferences.addons[MODULE].preferences.game = str(Path("elsewall").absolute())
    ours.new_chamber()
    whole_search(report)
    endings(report)
assert not solver_is_alive(), "disabling the add-on left the solver running"
