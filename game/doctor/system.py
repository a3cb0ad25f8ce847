"""The machine, the installation and the player's folders."""

import locale
import os
import platform
import sys
from pathlib import Path

from game import __version__, assets
from game.doctor.report import Report

# What decides the display, the driver and the audio device.
_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "XDG_CURRENT_DESKTOP")
_PREFIXES = ("LIBGL_", "MESA_", "GALLIUM_", "DRI_", "__GL", "__NV_", "ALSOFT_", "ELSEWALL_")


def examine(report: Report) -> None:
    kind = "distributable" if getattr(sys, "frozen", False) else "run by Python"
    report.fact("Elsewall", f"{__version__}, {kind}")
    report.fact("System", f"{_system()}, {platform.machine()}, {os.cpu_count()} processors")
    report.fact("Python", f"{platform.python_version()}, text in {locale.getpreferredencoding(False)}")
    for name, value in sorted(os.environ.items()):
        if name in _VARIABLES or name.startswith(_PREFIXES):
            report.fact("Environment", f"{name}={value}")
    with report.attempt("Libraries"):
        report.fact("Libraries", _libraries())
    folders = (assets.LEVELS, assets.MODELS, assets.SHADERS, assets.SOUNDS, assets.TEXTURES)
    missing = (folder for folder in folders if not any(folder.glob("*")))
    report.check("The game's files", *(f"nothing is in {each}: install the game again" for each in missing))
    _examine_home(report)


def _system() -> str:
    if sys.platform == "darwin":
        return f"macOS {platform.mac_ver()[0]}"
    if sys.platform == "win32":
        return f"Windows {platform.version()}"
    try:
        name = platform.freedesktop_os_release()["PRETTY_NAME"]
    except OSError:
        name = platform.system()
    return f"{name}, kernel {platform.release()}"


def _libraries() -> str:
    import numpy
    import PIL
    from panda3d.core import PandaSystem

    return f"Panda3D {PandaSystem.get_version_string()}, numpy {numpy.__version__}, Pillow {PIL.__version__}"


def _examine_home(report: Report) -> None:
    from game.storage.home import Home

    home = Home.find()
    report.fact("Settings", home.settings)
    locked = sorted({folder for folder in (home.settings.parent, home.saves) if not _can_write(folder)})
    report.check(
        "Saving", *(f"cannot write in {each}: set ELSEWALL_HOME to another folder" for each in locked)
    )
    logs = [log for log in sorted(home.logs.glob("crash-*.log")) if log.stat().st_size]
    report.fact("Last crash log", logs[-1] if logs else "none")


def _can_write(folder: Path) -> bool:
    """Whether the folder is writable or could be created. This writes nothing."""
    nearest = next(each for each in (folder, *folder.parents) if each.exists())
    return nearest.is_dir() and os.access(nearest, os.W_OK)
