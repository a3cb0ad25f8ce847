"""Panels and menus, drawn with no window."""

from types import SimpleNamespace

import bpy


class Layout:
    """Notes what is drawn, and fails as Blender would on a name that does not exist."""

    def __init__(self):
        self.fields, self.buttons, self.labels = [], [], []

    def row(self, **_):
        return self

    column = box = separator = row

    def label(self, text, icon="NONE"):
        assert icon in bpy.types.UILayout.bl_rna.functions["label"].parameters["icon"].enum_items
        self.labels.append(text)

    def progress(self, factor):
        self.factor = factor

    def template_node_socket(self, color):
        assert len(color) == 4

    def prop(self, owner, name, text=""):
        self.fields.append(owner.bl_rna.properties[name])

    def operator(self, name, text="", icon="NONE"):
        self.label(text, icon)
        operator, options = getattr(bpy.ops.elsewall, name.removeprefix("elsewall.")), SimpleNamespace()
        operator.get_rna_type()
        self.buttons.append((operator, options, text))
        return options

    def operator_menu_enum(self, name, _property, text):
        self.operator(name, text)

    def menu(self, name, text="", icon="NONE"):
        self.label(text, icon)
        drawn(name, self)


def drawn(name, layout=None):
    layout = layout or Layout()
    getattr(bpy.types, name).draw(SimpleNamespace(layout=layout), bpy.context)
    return layout
