"""Copies the rest of the download beside a frozen program: assets, fonts, licences and a note."""

import re
import shutil
import zipfile
from pathlib import Path, PurePosixPath
from typing import get_args

from game import __version__, assets
from game.level.registry import FROZEN_LIST, PACKAGES
from game.render.fonts import Weight, font_path
from tools.dist.targets import BUILD, BuildError, Target

_LICENCE_NAME = re.compile(r"licen[sc]e|copying|notice", re.IGNORECASE)

_NOTE = """Elsewall {version}: a first-person portal puzzle game.

To play, {start}.
WASD moves, Space jumps, the mouse buttons shoot portals, F uses, and Esc pauses.
It needs OpenGL 3.2. From a terminal, `{executable} --help` lists what else it can do.

Elsewall is free software (LICENSE.txt). The licences of what it bundles are in licences/.
"""
_START = {
    "linux": "run ./elsewall",
    "windows": "double-click elsewall.exe",
    "macos": "open Elsewall.app. It is not notarised, so the first time allow it under\n"
    "System Settings > Privacy & Security > Open Anyway",
}


def furnish(target: Target) -> None:
    for folder in (assets.LEVELS, assets.MODELS, assets.SHADERS, assets.SOUNDS, assets.TEXTURES):
        shutil.copytree(folder, target.assets / folder.name, ignore=shutil.ignore_patterns(".*", "*.blend*"))
    (target.assets / FROZEN_LIST).write_text("\n".join(PACKAGES), encoding="utf-8")
    (target.assets / "fonts").mkdir()
    for weight in get_args(Weight):
        shutil.copy(font_path(weight), target.assets / "fonts")
    if target.system == "linux":
        shutil.copy(BUILD / "icons/256.png", target.folder / "elsewall.png")
    note = _NOTE.format(version=__version__, start=_START[target.system], executable=target.executable)
    (target.folder / "README.txt").write_text(note, encoding="utf-8")
    shutil.copy(assets.ROOT / "LICENSE", target.folder / "LICENSE.txt")
    shutil.copytree(Path(__file__).with_name("licences"), target.folder / "licences")
    for wheel in target.wheels:
        _copy_licences(wheel, target.folder / "licences" / wheel.name.split("-")[0].lower())


def _copy_licences(wheel: Path, folder: Path) -> None:
    with zipfile.ZipFile(wheel) as archive:
        paths = [PurePosixPath(entry.filename) for entry in archive.infolist() if not entry.is_dir()]
        licences = [path for path in paths if _LICENCE_NAME.match(path.name) and path.suffix != ".py"]
        if not licences:
            raise BuildError(f"{wheel.name} carries no licence file, so it cannot be bundled.")
        folder.mkdir()
        for path in licences:
            name = path.name if path.parts[0].endswith(".dist-info") else "-".join(path.parts[1:])
            (folder / name).write_bytes(archive.read(str(path)))
