"""Where the shipped levels, models, shaders, sounds and textures are."""

import sys
from pathlib import Path


def _root() -> Path:
    if getattr(sys, "frozen", False):  # Frozen modules have no __file__.
        beside = Path(sys.executable).resolve().parent
        return beside.parent / "Resources" if beside.name == "MacOS" else beside
    package = Path(__file__).resolve().parent
    in_wheel = package / "data"
    return in_wheel if in_wheel.is_dir() else package.parent


ROOT = _root()
LEVELS = ROOT / "levels"
MODELS = ROOT / "models"
SHADERS = ROOT / "shaders"
SOUNDS = ROOT / "sounds"
TEXTURES = ROOT / "textures"


def own_command() -> list[str]:
    """What starts another copy of the game."""
    return [sys.executable] if getattr(sys, "frozen", False) else [sys.executable, "-m", "game"]
