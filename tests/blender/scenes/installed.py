"""The add-on, installed from its zip as an author would."""

import json
import os
from contextlib import contextmanager
from pathlib import Path

import bpy

MODULE = "bl_ext.user_default.elsewall"


@contextmanager
def addon():
    """Yields a dictionary, which becomes report.json."""
    report = {}
    bpy.ops.extensions.package_install_files(
        filepath=os.environ["ADDON_ZIP"], repo="user_default", enable_on_install=True
    )
    bpy.context.preferences.addons[MODULE].preferences.game = os.environ["GAME"]
    try:
        yield report
    finally:
        bpy.ops.preferences.addon_disable(module=MODULE)  # Blender would hang at exit.
    Path("report.json").write_text(json.dumps(report), encoding="utf-8")


def select(*things):
    """The last is the active one."""
    for each in bpy.context.view_layer.objects:
        each.select_set(each in things)
    bpy.context.view_layer.objects.active = things[-1]


def select_faces(thing, wanted):
    """Leaves it in Edit Mode."""
    import bmesh  # It exists only once bpy is imported.

    select(thing)
    bpy.ops.object.mode_set(mode="EDIT")
    bpy.ops.mesh.select_mode(type="FACE")
    bpy.ops.mesh.select_all(action="DESELECT")
    for face in bmesh.from_edit_mesh(thing.data).faces:
        if wanted(thing.matrix_world @ face.calc_center_median()):
            face.select_set(True)


def add(type, *at):
    bpy.context.scene.cursor.location = at
    bpy.ops.elsewall.add_element(type=type)
    return bpy.context.object


def findings():
    rows = bpy.context.window_manager.elsewall_findings
    return [[each.severity, each.object, each.problem] for each in rows]


def refusal(operator, **options):
    """The message with which an operator declines."""
    try:
        operator(**options)
    except RuntimeError as error:
        return str(error)
    return None
