"""Operators on the chamber as a whole: new, open, export, play and bake."""

# Blender declares properties as calls in annotations.
# mypy: disable-error-code="valid-type"

import subprocess
from pathlib import Path
from typing import ClassVar

import bpy
from bpy.props import BoolProperty, FloatProperty, StringProperty

from .. import bake, lightmap, pieces
from ..contract import ELEMENT_TYPES
from ..export import export_level
from ..launch import GameError
from ..lights import add_sun
from ..mesh import placement
from ..reopen import import_level
from ..stand_ins import add_stand_in
from .action import Action, in_object_mode, leave_edit_mode
from .settings import the_game

_playing: dict[Path, subprocess.Popen[bytes]] = {}


class NewChamber(Action):
    """Start a new scene with a sunlit room, a spawn and a trophy"""

    bl_idname, bl_label = "elsewall.new_chamber", "New Chamber"

    def act(self, context: bpy.types.Context) -> None:
        _switch_to_new_scene(context, "Chamber")
        add_sun("day", 220)
        for name, at in (("chamber", (0, 0, -1)), ("spawn", (0, -6, 0)), ("exit", (0, 2, 0))):
            add_stand_in(ELEMENT_TYPES[name], "", placement(at))
        pieces.add_room(placement(), (12, 16, 8), plaster=True, skylight=True)


class OpenChamber(Action):
    """Open an exported level, such as one of the game's, in a new scene"""

    bl_idname, bl_label = "elsewall.open_chamber", "Open Chamber"
    filepath: StringProperty(subtype="FILE_PATH")
    filter_glob: StringProperty(default="*.glb;*.gltf", options={"HIDDEN"})

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        context.window_manager.fileselect_add(self)
        return {"RUNNING_MODAL"}

    def act(self, context: bpy.types.Context) -> None:
        path, before = Path(bpy.path.abspath(self.filepath)), context.scene
        scene = _switch_to_new_scene(context, path.stem)
        try:
            import_level(path)
        except RuntimeError as error:
            context.window.scene = before
            bpy.data.scenes.remove(scene)
            reason = str(error).strip().splitlines()[0].removeprefix("Error: ")
            raise ValueError(f"Cannot open {path}: {reason}. Choose a .glb or .gltf level.") from None


class Export(Action):
    """Write the level, and show what the game's check finds in it"""

    bl_idname, bl_label = "elsewall.export", "Export"
    bl_options: ClassVar = set()
    filepath: StringProperty(subtype="FILE_PATH", options={"SKIP_SAVE"})
    filter_glob: StringProperty(default="*.glb", options={"HIDDEN"})
    check_existing: BoolProperty(default=True, options={"HIDDEN"})
    ask: BoolProperty(options={"HIDDEN", "SKIP_SAVE"})

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        if context.scene.elsewall_path and not self.ask:
            return self.execute(context)
        self.filepath = context.scene.elsewall_path or f"{Path(bpy.data.filepath).stem or 'chamber'}.glb"
        context.window_manager.fileselect_add(self)
        return {"RUNNING_MODAL"}

    def act(self, context: bpy.types.Context) -> None:
        if self.filepath:
            context.scene.elsewall_path = bpy.path.ensure_ext(self.filepath, ".glb")
        _export(self, context)


class Play(Action):
    """Export, and start the game. If it is already running, it reloads and keeps your place"""

    bl_idname, bl_label = "elsewall.play", "Play"
    bl_options: ClassVar = set()

    def act(self, context: bpy.types.Context) -> None:
        game, path = the_game(), _export(self, context)
        if path not in _playing or _playing[path].poll() is not None:
            _playing[path] = game.play(path)


class Bake(Action):
    """Work out bounced light with Cycles, for the next export. Blender waits while it does"""

    bl_idname, bl_label = "elsewall.bake", "Bake"
    bl_options: ClassVar = {"UNDO"}
    draft: BoolProperty(name="Draft", description="Coarse and quick", options={"SKIP_SAVE"})
    fill: FloatProperty(
        name="Fill", default=1, min=0, max=10, description="Light that keeps dark rooms readable"
    )

    def act(self, context: bpy.types.Context) -> None:
        with in_object_mode(context):
            bake.bake(bake.DRAFT if self.draft else bake.FINAL, self.fill)
        context.window_manager.elsewall_status = "Baked. Export or Play to see it."


def _switch_to_new_scene(context: bpy.types.Context, name: str) -> bpy.types.Scene:
    """The author's other work stays as it is, in its own scene."""
    leave_edit_mode(context)
    context.window.scene = scene = bpy.data.scenes.new(name)
    context.window_manager.elsewall_findings.clear()
    context.window_manager.elsewall_status = ""
    for area in context.window.screen.areas:
        if area.type == "VIEW_3D":  # Look into rooms through their near walls.
            area.spaces.active.shading.show_backface_culling = True
            area.spaces.active.region_3d.view_distance = 35
    return scene


def _export(operator: Action, context: bpy.types.Context) -> Path:
    chosen = bpy.path.abspath(context.scene.elsewall_path)
    unsaved = Path(bpy.app.tempdir) / bpy.path.clean_name(context.scene.name)
    path = Path(bpy.path.ensure_ext(chosen or str(unsaved), ".glb")).absolute()
    try:
        with in_object_mode(context):
            baked = export_level(path)
    except OSError as error:
        raise ValueError(f"Cannot write {path}: {error.strerror}. Choose another file.") from None
    findings = context.window_manager.elsewall_findings
    findings.clear()
    try:
        for row in the_game().check(path):
            finding = findings.add()
            for name in ("severity", "object", "problem", "fix"):
                setattr(finding, name, row[name])
        notes = [f"The check has {len(findings)} to report."] if findings else []
    except GameError as error:
        notes = [f"It was not checked. {error}"]
    if not baked and lightmap.stored():
        notes.append("Shapes or lights have changed since the bake, so it was left out. Bake again.")
    status = " ".join([f"Exported {path.name}.", *(notes or ["No faults."])])
    context.window_manager.elsewall_status = status
    operator.report({"WARNING" if notes else "INFO"}, status)
    return path


CLASSES = (NewChamber, OpenChamber, Export, Play, Bake)
