"""The tutorial in docs/authoring.md, step by step."""

import shutil
from pathlib import Path

import bpy
from installed import add, addon, findings, select, select_faces

ours = bpy.ops.elsewall

with addon() as report:
    # 1. A room
    ours.new_chamber()
    cursor = bpy.context.scene.cursor
    ours.export(filepath="first.glb")
    shutil.copy("first.glb", "new.glb")
    report["new"] = findings()

    # 2. A ledge, and a room beyond it
    cursor.location = (0, 6, 0)
    ours.add_ledge(size=(12, 4, 4))
    cursor.location = (0, 13, 4)
    ours.add_room(size=(8, 8, 6))
    cursor.location = (0, 8, 5)
    ours.add_doorway()
    cursor.location = (-6, -4, 5.5)
    ours.add_window()
    cursor.location = (-6, 0, 5.5)
    ours.add_window()
    bpy.data.objects["@exit"].location = (0, 14, 4)

    # 3. Where portals go
    select_faces(
        bpy.data.objects["Room"], lambda middle: middle.z < 4 and abs(middle.x) > 5.9 and middle.y > -4
    )
    ours.mark(material="metal")
    bpy.ops.object.mode_set(mode="OBJECT")

    # 4. A door and its button
    door = add("door", 0, 8.5, 4)
    button = add("button", -3, 6, 4)
    add("cube", 2, -3, 0)
    button.elsewall_word = "vault"
    ours.export()
    report["unwired"] = findings()
    ours.select(name=report["unwired"][0][1])
    report["selected"] = [each.name for each in bpy.context.selected_objects]
    select(button, door)
    ours.wire()
    report["door"] = door.name

    # 5. A title, and light
    settings = bpy.data.objects["@chamber"]
    settings.elsewall_chamber_title = "My First Chamber"
    settings.elsewall_chamber_sky = "dawn"
    ours.bake(draft=True)
    ours.export()
    report["finished"] = findings()
    bpy.ops.wm.save_as_mainfile(filepath=str(Path("first.blend").absolute()))

    # The bake outlasts saving, but not a change of shape.
    bpy.ops.wm.open_mainfile(filepath=str(Path("first.blend").absolute()))
    ours.export(filepath="reopened.glb")
    bpy.data.objects["Ledge"].location.z -= 1
    bpy.context.view_layer.update()
    ours.export(filepath="changed.glb")
    report["changed"] = bpy.context.window_manager.elsewall_status
