"""The settings in force: the player's own, under the command line's."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from game.app.calibration import Calibration
from game.app.launch import Launch
from game.render.options import RenderOptions
from game.render.palette import from_linear
from game.sound.mixer import Volumes
from game.storage.settings import PORTAL_COLOURS
from game.storage.settings_file import SettingsFile
from game.ui.bindings import key_names
from game.ui.overlays import Overlays
from game.ui.theme import Ink

_QUIET_SECONDS = 0.4  # A dragged slider is written once, when it stops.


class Preferences:
    def __init__(self, path: Path, launch: Launch, overlays: Overlays) -> None:
        self._file = SettingsFile(path, overlays.warn)
        self._overlays = overlays
        self._hud = launch.hud
        self.settings = replace(self._file.load(), **launch.overrides())
        self.layout: Mapping[str, str] = {}
        self._unwritten: dict[str, Any] = {}
        self._quiet = 0.0
        self._calibration = Calibration()
        self._size_is_passing = launch.size is not None

    def change(self, **values: Any) -> None:
        """Only what passes through here is ever written, which keeps the command line out of the file."""
        before, self.settings = self.settings, replace(self.settings, **values)
        if keys := values.get("keys"):
            rebound = {action: buttons for action, buttons in keys.items() if buttons != before.keys[action]}
            values["keys"] = self._unwritten.get("keys", {}) | rebound
        self._unwritten |= values
        self._quiet = 0.0

    def advance(self, seconds: float, representative: bool) -> None:
        """`representative`: the frame that took these seconds showed a chamber, at full speed."""
        if self.settings.quality != "auto":
            self._calibration = Calibration()
        elif representative:
            self._calibrate(seconds)
        self._quiet += seconds
        if self._quiet > _QUIET_SECONDS:
            self.flush()

    def flush(self) -> None:
        if self._unwritten:
            self._file.store(self._unwritten)
            self._unwritten = {}

    def picture(self) -> dict[str, Any]:
        """The fields of RenderOptions that the player decides. The lab overlay has the others."""
        settings, usual = replace(self.settings, **self._on_trial()), RenderOptions()
        colour_a, colour_b = PORTAL_COLOURS[settings.portal_colours] or (usual.colour_a, usual.colour_b)
        return {
            "quality": settings.quality,
            "depth": settings.portal_depth,
            "fov": settings.fov,
            "render_scale": settings.render_scale,
            "colour_a": colour_a,
            "colour_b": colour_b,
            "head_bob": settings.head_bob,
            "show_gun": self._hud,
            "key_names": key_names(settings.keys, self.layout),
        }

    def inks(self) -> tuple[Ink, Ink]:
        picture = self.picture()
        return from_linear(picture["colour_a"]), from_linear(picture["colour_b"])

    def volumes(self) -> Volumes:
        return Volumes(self.settings.master_volume, self.settings.effects_volume, self.settings.music_volume)

    def _on_trial(self) -> dict[str, Any]:
        """The settings that stand in for "auto"."""
        if self.settings.quality != "auto":
            return {}
        trial: dict[str, Any] = {"quality": self._calibration.quality}
        if self.settings.render_scale == 1:  # Any other is the player's own choice.
            trial["render_scale"] = self._calibration.render_scale
        return trial

    def _calibrate(self, seconds: float) -> None:
        self._calibration.add(seconds)
        if not self._calibration.finished:
            return
        found = self._on_trial()
        if self._size_is_passing:  # What suits the command line's size may not suit the player's.
            self.settings = replace(self.settings, **found)
        else:
            self.change(**found)
            scale = self.settings.render_scale
            chosen = f"{self.settings.quality} quality" + (f" at {scale:.0%}" if scale < 1 else "")
            self._overlays.tell(f"Picked {chosen} for this machine. Settings can change it.")
