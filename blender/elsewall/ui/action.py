"""What every operator of ours shares."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import ClassVar

import bpy

from ..launch import GameError


class Action(bpy.types.Operator):
    """Subclasses give `act`. A fault that the author can fix is shown as a message, with no traceback."""

    bl_options: ClassVar = {"REGISTER", "UNDO"}

    def act(self, context: bpy.types.Context) -> None:
        raise NotImplementedError

    def execute(self, context: bpy.types.Context) -> set[str]:
        try:
            self.act(context)
        except (ValueError, GameError) as error:
            self.report({"ERROR"}, str(error))
            return {"CANCELLED"}
        return {"FINISHED"}


def leave_edit_mode(context: bpy.types.Context) -> None:
    if context.mode != "OBJECT":
        bpy.ops.object.mode_set(mode="OBJECT")


@contextmanager
def in_object_mode(context: bpy.types.Context) -> Iterator[None]:
    """Edits reach a mesh only on leaving Edit Mode, to which the author is then returned."""
    mode = context.object.mode if context.object else "OBJECT"
    leave_edit_mode(context)
    try:
        yield
    finally:
        if mode != "OBJECT":
            bpy.ops.object.mode_set(mode=mode)
