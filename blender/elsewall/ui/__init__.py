"""What the add-on adds to Blender: operators, menus, the sidebar and its preferences."""

import bpy

from . import adding, editing, fields, files, menus, panels, settings, solving

CLASSES = (
    *settings.CLASSES,
    *adding.CLASSES,
    *editing.CLASSES,
    *files.CLASSES,
    *solving.CLASSES,
    *menus.CLASSES,
    *panels.CLASSES,
)


def _properties() -> dict[type, dict[str, object]]:
    return {
        bpy.types.Object: fields.object_fields(),
        bpy.types.Scene: settings.scene_settings(),
        bpy.types.WindowManager: settings.session_settings(),
    }


def register() -> None:
    for each in CLASSES:
        bpy.utils.register_class(each)
    for owner, properties in _properties().items():
        for name, definition in properties.items():
            setattr(owner, name, definition)
    for menu, draw in menus.ENTRIES:
        menu.append(draw)
    solving.register()


def unregister() -> None:
    solving.unregister()
    for menu, draw in menus.ENTRIES:
        menu.remove(draw)
    for owner, properties in _properties().items():
        for name in properties:
            delattr(owner, name)
    for each in reversed(CLASSES):
        bpy.utils.unregister_class(each)
