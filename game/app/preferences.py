"""The settings in force: the player's own, overridden by the command line's."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from game.app.auto_quality import AutoQuality
from game.app.launch import Launch
from game.messages import _
from game.render.fonts import colour_names
from game.render.options import RenderOptions
from game.render.palette import from_linear
from game.sound.mixer import Volumes
from game.storage.settings import PORTAL_COLOURS
from game.storage.settings_file import SettingsFile
from game.ui.bindings import key_names
from game.ui.overlays import Overlays
from game.ui.theme import Ink

_WRITE_DELAY = 0.4  # A dragged slider is written once, when it stops.


class Preferences:
    def __init__(self, path: Path, launch: Launch, overlays: Overlays) -> None:
        self._file = SettingsFile(path, overlays.warn)
        self._overlays = overlays
        self._hud = launch.hud
        self.settings = replace(self._file.load(), **launch.overrides())
        self.layout: Mapping[str, str] = {}
        self._unwritten: dict[str, Any] = {}
        self._since_change = 0.0
        self.size_in_pixels = launch.size is not None  # The setting's own size is in the desktop's units.
        self.display = ""  # Names the graphics card, the monitor and the picture's size.
        self._auto = AutoQuality(path.with_name("auto-quality.json"))
        self._announced = ""

    def change(self, **values: Any) -> None:
        """Only what passes through here is ever written, which keeps the command line out of the file."""
        before, self.settings = self.settings, replace(self.settings, **values)
        if keys := values.get("keys"):
            rebound = {action: buttons for action, buttons in keys.items() if buttons != before.keys[action]}
            values["keys"] = self._unwritten.get("keys", {}) | rebound
        if "window_size" in values:
            self.size_in_pixels = False
        if values.get("quality") == "auto":  # Choosing it again is how a player asks for a new measurement.
            self._auto.forget()
        self._unwritten |= values
        self._since_change = 0.0

    def advance(self, seconds: float, representative: bool) -> None:
        """`representative`: the frame that took these seconds showed a chamber, at full speed."""
        if self.settings.quality == "auto":
            self._auto.set_conditions(f"{self.display}, scale {self.settings.render_scale:g}")
            if representative and self._auto.add(seconds):
                self._announce()
        self._since_change += seconds
        if self._since_change > _WRITE_DELAY:
            self.flush()

    def flush(self) -> None:
        if self._unwritten:
            self._file.store(self._unwritten)
            self._unwritten = {}

    def picture(self) -> dict[str, Any]:
        """The fields of RenderOptions that the player decides. The lab overlay has the others."""
        settings, usual = replace(self.settings, **self._automatic()), RenderOptions()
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
            "key_names": key_names(settings.keys, self.layout) | colour_names(settings.portal_colours),
        }

    def inks(self) -> tuple[Ink, Ink]:
        picture = self.picture()
        return from_linear(picture["colour_a"]), from_linear(picture["colour_b"])

    def volumes(self) -> Volumes:
        return Volumes(self.settings.master_volume, self.settings.effects_volume, self.settings.music_volume)

    def quality_in_use(self) -> str:
        """In words, such as "low at 70%"."""
        settings = replace(self.settings, **self._automatic())
        if settings.render_scale < 1:
            return _("{quality} at {scale:.0%}").format(
                quality=_(settings.quality), scale=settings.render_scale
            )
        return _(settings.quality)

    def _automatic(self) -> dict[str, Any]:
        """The settings that stand in for "auto"."""
        if self.settings.quality != "auto":
            return {}
        quality, scale = self._auto.choice
        own_scale = self.settings.render_scale  # Any but 1 is the player's own choice.
        return {"quality": quality, "render_scale": scale if own_scale == 1 else own_scale}

    def _announce(self) -> None:
        before, self._announced = self._announced, self.quality_in_use()
        if self._announced != before and not self.size_in_pixels:
            settings = replace(self.settings, **self._automatic())
            if settings.render_scale < 1:
                message = _("Quality is {quality} at {scale:.0%} on this display. Settings can change it.")
            else:
                message = _("Quality is {quality} on this display. Settings can change it.")
            self._overlays.tell(message.format(quality=_(settings.quality), scale=settings.render_scale))
