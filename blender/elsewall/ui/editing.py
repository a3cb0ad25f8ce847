"""Operators on what is selected."""

# Blender declares properties as calls in annotations.
# mypy: disable-error-code="valid-type"

import bpy
from bpy.props import EnumProperty, StringProperty

from .. import wiring
from ..contract import STANDARD
from ..elements import parse_name
from ..marking import mark
from ..pieces import select_only
from .action import Action, leave_edit_mode


class Mark(Action):
    """Give this material to the selected faces, or in Object Mode to the selected objects"""

    bl_idname, bl_label = "elsewall.mark", "Mark Faces"
    material: EnumProperty(
        name="Material",
        items=[(name, name.replace("_", " ").title(), each.help) for name, each in STANDARD.items()],
    )

    def act(self, context: bpy.types.Context) -> None:
        chosen = context.objects_in_mode if context.mode == "EDIT_MESH" else context.selected_objects
        meshes = [each for each in chosen if each.type == "MESH" and not parse_name(each.name)]
        if not sum(mark(each, self.material) for each in meshes):
            raise ValueError("Select a mesh, or some of its faces in Edit Mode.")


class Wire(Action):
    """Make the selected controls work the selected machines or logic, or pair two selected gates"""

    bl_idname, bl_label = "elsewall.wire", "Wire Selected"

    def act(self, context: bpy.types.Context) -> None:
        wiring.wire(context.selected_objects, context.active_object)


class Select(Action):
    """Select this object, and turn the view to it"""

    bl_idname, bl_label = "elsewall.select", "Select"
    name: StringProperty(options={"HIDDEN"})

    def act(self, context: bpy.types.Context) -> None:
        thing = context.view_layer.objects.get(self.name) or _object_with_material(self.name, context)
        if thing is None:
            raise ValueError(f"There is no longer an object '{self.name}'. Export again.")
        leave_edit_mode(context)
        select_only(thing)
        if context.area and context.area.type == "VIEW_3D":
            context.area.spaces.active.region_3d.view_location = thing.matrix_world.translation


def _object_with_material(material: str, context: bpy.types.Context) -> bpy.types.Object | None:
    """A finding may name a material."""
    return next((each for each in context.view_layer.objects if material in each.material_slots), None)


CLASSES = (Mark, Wire, Select)
