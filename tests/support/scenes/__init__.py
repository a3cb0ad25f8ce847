"""Scenes that are saved and restored all along. Each module's SCENES give a level and a script to play."""

import pkgutil
from importlib import import_module

SCENES = [
    scene
    for module in pkgutil.iter_modules(__path__, f"{__name__}.")
    for scene in import_module(module.name).SCENES
]
