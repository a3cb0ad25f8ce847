"""Operators that run the solver and act on its routes. There is one search at a time."""

# Blender declares properties as calls in annotations.
# mypy: disable-error-code="valid-type"

import shutil
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import ClassVar

import bpy
from bpy.props import BoolProperty, StringProperty

from .. import route_drawing
from ..export import export_level
from ..search import Route, Search
from .action import Action, in_object_mode
from .settings import NOTHING, the_game

POLL_SECONDS = 0.25


@dataclass
class _State:
    search: Search | None = None
    scene: int = 0  # The `session_uid` of the scene that was searched.
    lines: list[route_drawing.Lines] = field(default_factory=list)
    draw_handler: object = None


_state = _State()


def search_of(scene: bpy.types.Scene) -> Search | None:
    return _state.search if scene.session_uid == _state.scene else None


def lines_in(scene: bpy.types.Scene) -> list[route_drawing.Lines]:
    return _state.lines if search_of(scene) else []


class Solve(Action):
    """Look for ways to finish the chamber, and for dead ends. You can work on meanwhile"""

    bl_idname, bl_label = "elsewall.solve", "Solve"
    bl_options: ClassVar = set()

    def act(self, context: bpy.types.Context) -> None:
        game, scene, session = the_game(), context.scene, context.window_manager
        without = [] if session.elsewall_without == NOTHING else [session.elsewall_without]
        clear()
        try:
            # Blender deletes its own temporary folder on quitting. A game may be watching a route until then.
            level = Path(tempfile.mkdtemp(dir=bpy.app.tempdir)) / f"{bpy.path.clean_name(scene.name)}.glb"
            with in_object_mode(context):
                export_level(level)
            if (solution := _solution_path(scene)) and solution.is_file():
                shutil.copyfile(solution, level.with_suffix(".solution"))  # To learn what a route skips.
            _state.search = Search(game, level, session.elsewall_seconds, without)
        except OSError as error:
            place = error.filename or bpy.app.tempdir
            raise ValueError(f"Cannot use {place}: {error.strerror}. Check it, and solve again.") from None
        _state.scene = scene.session_uid
        bpy.app.timers.register(follow, first_interval=POLL_SECONDS)


class StopSolving(Action):
    """Stop the solver, and keep what it has found"""

    bl_idname, bl_label = "elsewall.stop_solving", "Stop"
    bl_options: ClassVar = set()

    def act(self, context: bpy.types.Context) -> None:
        if _state.search:
            _state.search.stop()
        _refresh()


class ClearRoutes(Action):
    """Take the routes out of the list and the view"""

    bl_idname, bl_label = "elsewall.clear_routes", "Clear"
    bl_options: ClassVar = set()

    def act(self, context: bpy.types.Context) -> None:
        clear()


class ShowRoute(Action):
    """Show or hide it in the view"""

    bl_idname, bl_label = "elsewall.show_route", "Show"
    bl_options: ClassVar = {"INTERNAL"}
    route: StringProperty()

    def act(self, context: bpy.types.Context) -> None:
        _, route = _named(context, self.route)
        route.shown = not route.shown
        _refresh()


class WatchRoute(Action):
    """See it played in the game, in the chamber as it was when you clicked Solve"""

    bl_idname, bl_label = "elsewall.watch_route", "Watch"
    bl_options: ClassVar = {"INTERNAL"}
    route: StringProperty()

    def act(self, context: bpy.types.Context) -> None:
        search, route = _named(context, self.route)
        script = search.level.with_name(f"{route.name}.txt")
        _write_script(script, route)
        the_game().watch(search.level, script)


class SaveSolution(Action):
    """Write its script. Beside the exported level and with its name, it is that level's solution"""

    bl_idname, bl_label = "elsewall.save_solution", "Save as Solution"
    bl_options: ClassVar = {"INTERNAL"}
    route: StringProperty(options={"HIDDEN"})
    filepath: StringProperty(subtype="FILE_PATH", options={"SKIP_SAVE"})
    filter_glob: StringProperty(default="*.solution", options={"HIDDEN"})
    check_existing: BoolProperty(default=True, options={"HIDDEN"})

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        unsaved = f"{Path(bpy.data.filepath).stem or 'chamber'}.solution"
        self.filepath = str(_solution_path(context.scene) or unsaved)
        context.window_manager.fileselect_add(self)
        return {"RUNNING_MODAL"}

    def act(self, context: bpy.types.Context) -> None:
        _, route = _named(context, self.route)
        if route.dead_end:
            raise ValueError("A dead end does not finish the chamber. Choose a route.")
        chosen = bpy.path.abspath(self.filepath)
        path = Path(bpy.path.ensure_ext(chosen, ".solution")) if chosen else _solution_path(context.scene)
        if path is None:
            raise ValueError("The chamber has no file yet. Export it first.")
        _write_script(path, route)
        self.report({"INFO"}, f"Saved {path.name}.")


def follow() -> float | None:
    """A timer: returns the seconds until its next call."""
    if search := _state.search:
        search.poll()
        _refresh()
    return POLL_SECONDS if search and search.running else None


@bpy.app.handlers.persistent
def clear(*_arguments: object) -> None:
    if _state.search:
        _state.search.stop()
    if bpy.app.timers.is_registered(follow):
        bpy.app.timers.unregister(follow)
    _state.search = None
    _refresh()


def register() -> None:
    bpy.app.handlers.load_pre.append(clear)
    _state.draw_handler = bpy.types.SpaceView3D.draw_handler_add(_draw, (), "WINDOW", "POST_VIEW")


def unregister() -> None:
    clear()
    bpy.types.SpaceView3D.draw_handler_remove(_state.draw_handler, "WINDOW")
    bpy.app.handlers.load_pre.remove(clear)


def _draw() -> None:
    context = bpy.context
    if (lines := lines_in(context.scene)) and context.space_data.overlay.show_overlays:
        route_drawing.draw(lines, context.preferences.system.ui_scale)


def _refresh() -> None:
    routes = _state.search.routes.values() if _state.search else ()
    _state.lines = [lines for route in routes if route.shown for lines in route_drawing.lines_of(route)]
    for window in bpy.context.window_manager.windows:
        for area in window.screen.areas:
            if area.type == "VIEW_3D":
                area.tag_redraw()


def _named(context: bpy.types.Context, name: str) -> tuple[Search, Route]:
    search = search_of(context.scene)
    if not search or name not in search.routes:
        raise ValueError(f"{name or 'That route'} is not in the list. Click Solve first.")
    return search, search.routes[name]


def _solution_path(scene: bpy.types.Scene) -> Path | None:
    chosen = bpy.path.abspath(scene.elsewall_path)
    return Path(bpy.path.ensure_ext(chosen, ".glb")).with_suffix(".solution") if chosen else None


def _write_script(path: Path, route: Route) -> None:
    try:
        path.write_text(route.script, encoding="utf-8", newline="\n")
    except OSError as error:
        raise ValueError(f"Cannot write {path}: {error.strerror}. Choose another file.") from None


CLASSES = (Solve, StopSolving, ClearRoutes, ShowRoute, WatchRoute, SaveSolution)
