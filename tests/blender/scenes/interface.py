"""Every menu entry and sidebar field, the wiring, an author's own material, and mistakes."""

import os
from pathlib import Path

import bpy
from installed import MODULE, add, addon, refusal, select
from layouts import drawn

ours = bpy.ops.elsewall


def change(thing, field):
    if field.type == "ENUM":
        value = field.enum_items[-1].identifier
    elif field.type == "BOOLEAN":
        value = not getattr(thing, field.identifier)
    else:
        value = "west" if field.type == "STRING" else max(2.0, field.hard_min)
    setattr(thing, field.identifier, value)
    assert getattr(thing, field.identifier) == value


def every_entry():
    ours.new_chamber()
    for operator, options, _ in drawn("ELSEWALL_MT_add").buttons:
        cuts = operator.idname() in ("ELSEWALL_OT_add_doorway", "ELSEWALL_OT_add_window")
        bpy.context.scene.cursor.location = (
            (-6, 0, 2 if "doorway" in operator.idname() else 5) if cuts else (40, 0, 0)
        )
        assert operator(**vars(options)) == {"FINISHED"}
        if bpy.types.ELSEWALL_PT_element.poll(bpy.context):
            for field in drawn("ELSEWALL_PT_element").fields:
                change(bpy.context.object, field)
        else:
            drawn("ELSEWALL_PT_surface")
    ours.export(filepath="every.glb")
    drawn("ELSEWALL_PT_chamber")


def wiring(report):
    ours.new_chamber()
    first, second, both, door, gate, other = (
        add(kind, index * 2 - 5, 0, 1.5)
        for index, kind in enumerate(("button", "switch", "and", "door", "gate", "gate"))
    )
    for chosen in ((first, second, both), (door, both), (gate, other), (first, gate)):
        select(*chosen)
        ours.wire()
    select(both)
    report["links"] = sorted(text for _, _, text in drawn("ELSEWALL_PT_element").buttons if text)
    ours.export(filepath="wired.glb")


def own_work(report):
    ours.new_chamber()
    bpy.ops.mesh.primitive_cube_add(location=(3, 0, 1))
    cube, material = bpy.context.object, bpy.data.materials.new("Tartan")
    material.use_nodes = True
    texture = material.node_tree.nodes.new("ShaderNodeTexImage")
    texture.image = bpy.data.images.new("Tartan", 8, 8)
    material.node_tree.links.new(texture.outputs[0], material.node_tree.nodes["Principled BSDF"].inputs[0])
    cube.data.materials.append(material)
    bpy.ops.mesh.primitive_cube_add(location=(-3, 0, 1))
    block = bpy.context.object
    block.scale = (-1, 3, 1)
    block.modifiers.new("Array", "ARRAY")
    ours.mark(material="metal_red")
    bpy.ops.mesh.primitive_cube_add(location=(0, 0, 50))
    bpy.context.object.hide_render = True
    select(block)
    bpy.ops.object.mode_set(mode="EDIT")
    ours.export(filepath="own.glb")
    report["after export"] = [block.mode, len(block.data.polygons), block.modifiers[0].show_viewport]


def play():
    """Against a stand-in for the frozen game, which notes how it was started."""
    program = Path("Elsewall.app/Contents/MacOS/elsewall").absolute()
    program.parent.mkdir(parents=True)
    log = Path("started.txt").absolute()
    program.write_text(f'#!/bin/sh\n[ "$1" = check ] && echo [] && exit\necho "$@" >> "{log}"\nsleep 4\n')
    program.chmod(0o755)
    bpy.context.preferences.addons[MODULE].preferences.game = "Elsewall.app"
    bpy.context.scene.elsewall_path = "played"
    ours.play()
    ours.play()


def mistakes():
    Path("broken.glb").write_bytes(b"glTF nonsense")
    ours.new_chamber()
    scenes = len(bpy.data.scenes)
    add("cube", 0, 0, 0)
    found = {
        "wire": refusal(ours.wire),
        "mark": refusal(ours.mark),
        "doorway": refusal(ours.add_doorway, location=(0, 0, 2)),
        "open": refusal(ours.open_chamber, filepath="broken.glb"),
        "export": refusal(ours.export, filepath="no/such/folder.glb"),
    }
    assert len(bpy.data.scenes) == scenes
    bpy.context.preferences.addons[MODULE].preferences.game = "nowhere"
    return found | {"play": refusal(ours.play)}


with addon() as report:
    every_entry()
    wiring(report)
    own_work(report)
    if os.name == "posix":
        play()
    report["mistakes"] = mistakes()
