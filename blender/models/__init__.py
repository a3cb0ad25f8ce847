"""The game's models. `MODELS[name](path)` makes one in an empty file and exports it."""

import pkgutil
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path

from blender.elsewall.gltf import clear_file, write_glb
from blender.elsewall.materials import plain
from blender.models import controls, elements, frames, goals, gun, machines, player, props
from blender.models.finishes import IRON

_BUILDERS = (
    *(props.cube, props.ball, props.prism),
    *(goals.trophy, goals.exit_gate, goals.checkpoint, goals.gun_stand),
    *(controls.button, controls.heavy_button, controls.massive_button, controls.switch),
    *(machines.dispenser, machines.pad, machines.laser, machines.receiver, machines.bridge),
    *(frames.door, frames.platform, frames.field, frames.gate, frames.portal_mount),
    *(gun.gun, gun.hand, player.player),
    *(
        build
        for module in pkgutil.iter_modules(elements.__path__, f"{elements.__name__}.")
        for build in import_module(module.name).BUILDERS
    ),
)


# These ship with a greyer iron than the trim's. To match the trim, delete this and rebuild them.
_GREY = (0.06, 0.07, 0.085)
_WITH_GREY_IRON = (
    *(props.cube, props.prism, goals.trophy, goals.exit_gate, goals.gun_stand, gun.gun),
    *(controls.button, controls.heavy_button, controls.massive_button, controls.switch),
    *(machines.dispenser, machines.laser, machines.receiver, machines.bridge),
    *(frames.door, frames.platform, frames.field, frames.gate, frames.portal_mount),
)


def _export(build: Callable[[], None], path: Path) -> None:
    clear_file()
    if build in _WITH_GREY_IRON:
        plain(IRON.name, _GREY, IRON.roughness, IRON.metallic)  # `part` reuses a material of that name.
    build()
    write_glb(path, export_texcoords=False, export_vertex_color="ACTIVE", export_all_vertex_colors=False)


MODELS: dict[str, Callable[[Path], None]] = {build.__name__: partial(_export, build) for build in _BUILDERS}
