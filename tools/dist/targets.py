"""The platforms that Elsewall is built for, and where each build's parts go."""

import platform
import sys
from dataclasses import dataclass
from pathlib import Path

from game import __version__
from game.assets import ROOT

BUILD = ROOT / "build"
DIST = ROOT / "dist"
HOST_SYSTEM = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")


class BuildError(Exception):
    """Says why a step failed."""


@dataclass(frozen=True)
class Target:
    system: str
    machine: str
    wheel_tag: str

    @property
    def name(self) -> str:
        return f"elsewall-{__version__}-{self.system}-{self.machine}"

    @property
    def native(self) -> bool:
        machine = platform.machine().lower().replace("amd64", "x86_64")
        return (self.system, self.machine) == (HOST_SYSTEM, machine)

    @property
    def folder(self) -> Path:
        """What Panda's freezer writes, and the archive holds."""
        return BUILD / self.wheel_tag

    @property
    def wheels(self) -> list[Path]:
        return sorted((BUILD / "__whl_cache__").glob(f"{self.wheel_tag}_*/*.whl"))

    @property
    def executable(self) -> str:
        names = {"windows": "elsewall.exe", "macos": "Elsewall.app/Contents/MacOS/elsewall"}
        return names.get(self.system, "elsewall")

    @property
    def assets(self) -> Path:
        return self.folder / "Elsewall.app/Contents/Resources" if self.system == "macos" else self.folder

    @property
    def archive(self) -> Path:
        return DIST / (self.name + {"linux": ".tar.xz", "windows": ".zip", "macos": ".app.zip"}[self.system])


TARGETS = (
    Target("linux", "x86_64", "manylinux2014_x86_64"),
    Target("windows", "x86_64", "win_amd64"),
    Target("macos", "arm64", "macosx_11_0_arm64"),
    Target("macos", "x86_64", "macosx_10_15_x86_64"),
)
