"""Operators that add things, at the 3D cursor."""

# Blender declares properties as calls in annotations.
# mypy: disable-error-code="valid-type"

import bpy
from bpy.props import BoolProperty, EnumProperty, FloatProperty, FloatVectorProperty
from mathutils import Matrix

from .. import cutting, pieces
from ..contract import ELEMENT_TYPES
from ..kit.openings import DOOR
from ..mesh import placement
from ..stand_ins import add_stand_in
from .action import Action, leave_edit_mode


def _size(*default: float) -> object:
    return FloatVectorProperty(
        name="Size", size=len(default), default=default, min=0.1, max=200, subtype="XYZ_LENGTH"
    )


class Add(Action):
    location: FloatVectorProperty(name="Location", subtype="TRANSLATION", options={"SKIP_SAVE"})

    def act(self, context: bpy.types.Context) -> None:
        leave_edit_mode(context)
        if not self.properties.is_property_set("location"):
            self.location = context.scene.cursor.location
        self.add()

    def add(self) -> None:
        raise NotImplementedError


class AddTurned(Add):
    yaw: FloatProperty(name="Turn", description="Degrees to the left of +Y", step=1500, options={"SKIP_SAVE"})

    @property
    def matrix(self) -> Matrix:
        return placement(self.location, self.yaw)


class AddRoom(AddTurned):
    """A lit room of 2 m tiles that face inward, with the middle of its floor at the cursor"""

    bl_idname, bl_label = "elsewall.add_room", "Room"
    size: _size(8, 8, 6)
    plaster: BoolProperty(name="Plaster", default=True, description="Walls and floor take portals")
    skylight: BoolProperty(name="Skylight", default=True, description="Without one it has a lamp")

    def add(self) -> None:
        pieces.add_room(self.matrix, tuple(self.size), self.plaster, self.skylight)


class AddLedge(AddTurned):
    """A metal block that stands at the cursor"""

    bl_idname, bl_label = "elsewall.add_ledge", "Ledge"
    size: _size(4, 4, 2)

    def add(self) -> None:
        pieces.add_ledge(self.matrix, tuple(self.size))


class AddStairs(AddTurned):
    """A flight that climbs from the cursor"""

    bl_idname, bl_label = "elsewall.add_stairs", "Stairs"
    size: _size(2, 3, 2)
    ramp: BoolProperty(name="Ramp", description="A slope in place of steps")

    def add(self) -> None:
        pieces.add_stairs(self.matrix, tuple(self.size), self.ramp)


class AddDoorway(Add):
    """Cut a passage through the wall at the cursor, into the room behind it"""

    bl_idname, bl_label = "elsewall.add_doorway", "Doorway"
    size: _size(*DOOR)

    def add(self) -> None:
        if not cutting.add_doorway(self.location, tuple(self.size)):
            self.report({"WARNING"}, "No room is behind that wall, so this is a niche. Add the room first.")


class AddWindow(Add):
    """Cut a glazed window in the wall at the cursor"""

    bl_idname, bl_label = "elsewall.add_window", "Window"
    size: _size(2, 3)

    def add(self) -> None:
        cutting.add_window(self.location, tuple(self.size))


class AddPart(AddTurned):
    """Add a fitting or an ornament at the cursor"""

    bl_idname, bl_label = "elsewall.add_part", "Part"
    part: EnumProperty(name="Part", items=[(name, name, "") for name in pieces.PARTS])

    def add(self) -> None:
        pieces.add_part(self.matrix, self.part)


class AddElement(AddTurned):
    bl_idname, bl_label = "elsewall.add_element", "Element"
    type: EnumProperty(
        name="Type", items=[(each.name, each.label, each.help) for each in ELEMENT_TYPES.values()]
    )

    @classmethod
    def description(cls, _context: bpy.types.Context, properties: bpy.types.OperatorProperties) -> str:
        return ELEMENT_TYPES[properties.type].help

    def add(self) -> None:
        kind = ELEMENT_TYPES[self.type]
        added = add_stand_in(kind, "", self.matrix)
        if kind.group == "Props":  # So that it stands on the floor at the cursor, and not half in it.
            added.location.z -= kind.box[0][2]
        pieces.select_only(added)


CLASSES = (AddRoom, AddLedge, AddStairs, AddDoorway, AddWindow, AddPart, AddElement)
