"""Opens each level for editing, and exports it again under the same name."""

import sys
from pathlib import Path

import bpy
from installed import MODULE, addon

with addon():
    # With no game to check each export, this takes half the time.
    bpy.context.preferences.addons[MODULE].preferences.game = "nowhere"
    for level in map(Path, sys.argv[1:]):
        bpy.ops.elsewall.open_chamber(filepath=str(level))
        assert all(each.type != "EMPTY" for each in bpy.context.scene.objects), "an element has no stand-in"
        bpy.ops.elsewall.export(filepath=level.name)
