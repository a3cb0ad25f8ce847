"""What the add-on remembers: in the preferences, in the .blend, and for the session."""

# Blender declares properties as calls in annotations.
# mypy: disable-error-code="valid-type"

import bpy
from bpy.props import CollectionProperty, StringProperty

from ..launch import Game, GameError, find_game

ADDON = __package__.rpartition(".")[0]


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
    return {"elsewall_findings": CollectionProperty(type=Finding), "elsewall_status": StringProperty()}


CLASSES = (Preferences, Finding)
