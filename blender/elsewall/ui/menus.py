"""Add > Elsewall, and the entries under File."""

import bpy

from ..contract import ELEMENT_TYPES
from ..pieces import PARTS

GROUPS = tuple(dict.fromkeys(kind.group for kind in ELEMENT_TYPES.values()))


def _group_menu(group: str) -> type:
    def draw(self: bpy.types.Menu, _context: bpy.types.Context) -> None:
        for kind in ELEMENT_TYPES.values():
            if kind.group == group:
                self.layout.operator("elsewall.add_element", text=kind.label).type = kind.name

    members = {"bl_idname": f"ELSEWALL_MT_{group.lower()}", "bl_label": group, "draw": draw}
    return type(f"{group}Menu", (bpy.types.Menu,), members)


class PartsMenu(bpy.types.Menu):
    bl_idname, bl_label = "ELSEWALL_MT_parts", "Parts"

    def draw(self, _context: bpy.types.Context) -> None:
        for name in PARTS:
            self.layout.operator("elsewall.add_part", text=name).part = name


class AddMenu(bpy.types.Menu):
    bl_idname, bl_label = "ELSEWALL_MT_add", "Elsewall"

    def draw(self, _context: bpy.types.Context) -> None:
        for name in ("room", "doorway", "window", "ledge", "stairs"):
            self.layout.operator(f"elsewall.add_{name}")
        self.layout.menu(PartsMenu.bl_idname)
        self.layout.separator()
        for group in GROUPS:
            self.layout.menu(f"ELSEWALL_MT_{group.lower()}")


def _add_entry(self: bpy.types.Menu, _context: bpy.types.Context) -> None:
    self.layout.menu(AddMenu.bl_idname, icon="HOME")


def _import_entry(self: bpy.types.Menu, _context: bpy.types.Context) -> None:
    self.layout.operator("elsewall.open_chamber", text="Elsewall Chamber (.glb)")


def _export_entry(self: bpy.types.Menu, _context: bpy.types.Context) -> None:
    self.layout.operator("elsewall.export", text="Elsewall Chamber (.glb)").ask = True


CLASSES = (*map(_group_menu, GROUPS), PartsMenu, AddMenu)
ENTRIES = (
    (bpy.types.VIEW3D_MT_add, _add_entry),
    (bpy.types.TOPBAR_MT_file_import, _import_entry),
    (bpy.types.TOPBAR_MT_file_export, _export_entry),
)
