"""What the add-on remembers: in the preferences, in the .blend, and for the session."""

# Blender declares properties as calls in annotations.
# mypy: disable-error-code="valid-type"

import bpy
from bpy.props import CollectionProperty, EnumProperty, IntProperty, StringProperty

from ..contract import ELEMENT_TYPES
from ..launch import Game, GameError, find_game

ADDON = __package__.rpartition(".")[0]
NOTHING = "NOTHING"


class Preferences(bpy.types.AddonPreferences):
    bl_idname = ADDON

    game: StringProperty(
        name="Game",
        subtype="FILE_PATH",
        description="The elsewall program, Elsewall.app, or a checkout's folder. Leave empty to look for it",
    )

    def draw(self, _context: bpy.types.Context) -> None:
        self.layout.prop(self, "game")
        try:
            self.layout.label(text=f"Using {the_game().command[0]}", icon="CHECKMARK")
        except GameError as error:
            self.layout.label(text=str(error), icon="ERROR")


class Finding(bpy.types.PropertyGroup):
    severity: StringProperty()
    object: StringProperty()
    problem: StringProperty()
    fix: StringProperty()


def the_game() -> Game:
    return find_game(bpy.path.abspath(bpy.context.preferences.addons[ADDON].preferences.game))


def scene_settings() -> dict[str, object]:
    return {
        "elsewall_path": StringProperty(name="File", subtype="FILE_PATH", description="Where Export writes")
    }


def session_settings() -> dict[str, object]:
    return {
        "elsewall_findings": CollectionProperty(type=Finding),
        "elsewall_status": StringProperty(),
        "elsewall_seconds": IntProperty(
            name="Seconds", default=120, min=1, max=86_400, description="The longest that the solver searches"
        ),
        "elsewall_without": EnumProperty(
            name="Without",
            items=_types_by_group(),
            default=NOTHING,
            description="Look only for routes that need no element of this type",
        ),
    }


def _types_by_group() -> list[tuple[str, str, str]]:
    """An item with no identifier heads a column. A route makes no use of the groups that are left out."""
    groups = dict.fromkeys(
        kind.group for kind in ELEMENT_TYPES.values() if kind.group not in ("Level", "Logic")
    )
    items = [("", "Default", ""), (NOTHING, "Nothing", "A route may use any element")]
    for group in groups:
        items.append(("", group, ""))
        items += [(kind.name, kind.label, "") for kind in ELEMENT_TYPES.values() if kind.group == group]
    return items


CLASSES = (Preferences, Finding)
