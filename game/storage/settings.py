"""Every setting, declared once. settings.toml and the settings screen both derive from this."""

from __future__ import annotations

import re
import sys
from dataclasses import dataclass, field, fields
from typing import Any

from game.messages import N_
from game.storage.keys import DEFAULT_BINDINGS, Bindings

WINDOW_SIZES = (
    "800x600",
    "1024x768",
    "1280x720",
    "1366x768",
    "1600x900",
    "1920x1080",
    "2560x1440",
    "3840x2160",
)

# Linear colours of portals A and B. None means the renderer's defaults.
PORTAL_COLOURS = {
    N_("azure and amber"): None,
    N_("blue and yellow"): ((0.03, 0.16, 1.0), (1.0, 0.85, 0.04)),
    N_("cyan and red"): ((0.02, 0.85, 0.9), (1.0, 0.05, 0.04)),
    N_("violet and lime"): ((0.45, 0.1, 1.0), (0.5, 1.0, 0.04)),
}

# On macOS Panda draws one pixel for each point, and the system stretches the picture.
_FULL_SCREEN_HELP = (
    N_("Fill the display. A Retina display is drawn at half its resolution.")
    if sys.platform == "darwin"
    else N_("Fill the display, at its own resolution.")
)


@dataclass(frozen=True)
class Option:
    """Its text is in English, and is translated where it is shown."""

    page: str
    label: str
    help: str
    limits: tuple[float, float, float] | None = None  # Lowest, highest, and the menu's step.
    unit: str = ""  # "%" shows a fraction as a percentage.
    choices: tuple[str, ...] = ()


def _option(default: Any, *args: Any, **kwargs: Any) -> Any:
    return field(default=default, metadata={"option": Option(*args, **kwargs)})


# fmt: off
@dataclass(frozen=True)
class Settings:
    sensitivity: float = _option(
        1.0, "Game", N_("Mouse sensitivity"), N_("How far the view turns for a move of the mouse."),
        (0.05, 5, 0.05))
    invert: bool = _option(False, "Game", N_("Invert mouse"), N_("Push the mouse forward to look down."))
    fov: float = _option(
        70.0, "Game", N_("Field of view"), N_("Vertical. A wider view can ease motion sickness."),
        (45, 110, 1), "°")
    head_bob: float = _option(
        0.0, "Game", N_("Head bob"), N_("How the view sways as you walk."), (0, 1, 0.1), "%")
    righting_speed: float = _option(
        1.0, "Game", N_("Righting speed"), N_("How fast the view levels after a portal."),
        (0.25, 4, 0.25), "%")
    funnelling: bool = _option(
        True, "Game", N_("Portal funnelling"),
        N_("Steer a fall gently into the floor portal that you look at."))
    portal_colours: str = _option(
        "azure and amber", "Game", N_("Portal colours"), N_("Choose the pair that you tell apart best."),
        choices=tuple(PORTAL_COLOURS))

    fullscreen: bool = _option(False, "Picture", N_("Full screen"), _FULL_SCREEN_HELP)
    window_size: str = _option(
        "1280x720", "Picture", N_("Window size"),
        N_("Grows with the desktop's scaling. Dragging sets it too."), choices=WINDOW_SIZES)
    vsync: bool = _option(
        True, "Picture", N_("Vertical sync"), N_("Wait for the display, so that nothing tears."))
    quality: str = _option(
        "auto", "Picture", N_("Quality"),
        N_("Auto picks a quality and render scale for each display and size."),
        choices=("auto", N_("low"), N_("medium"), N_("high")))
    render_scale: float = _option(
        1.0, "Picture", N_("Render scale"), N_("Lower is faster. Text stays sharp."), (0.25, 1, 0.05), "%")
    portal_depth: int = _option(
        8, "Picture", N_("Portal depth"), N_("How many portals deep you can see. 0 draws them closed."),
        (0, 32, 1))

    master_volume: float = _option(
        0.8, "Sound", N_("Master volume"), N_("All that you hear."), (0, 1, 0.05), "%")
    effects_volume: float = _option(
        1.0, "Sound", N_("Effects"), N_("Steps, portals, machines."), (0, 1, 0.05), "%")
    music_volume: float = _option(0.7, "Sound", N_("Music"), N_("The ambient score."), (0, 1, 0.05), "%")
    captions: bool = _option(False, "Sound", N_("Captions"), N_("Name each sound on screen as it happens."))

    keys: Bindings = field(default_factory=DEFAULT_BINDINGS.copy)
# fmt: on


OPTIONS: dict[str, Option] = {f.name: f.metadata["option"] for f in fields(Settings) if f.metadata}


def parse_size(text: str) -> tuple[int, int] | None:
    match = re.fullmatch(r"(\d{2,5}) *[x\u00d7] *(\d{2,5})", text)
    if match and all(16 <= int(side) <= 8192 for side in match.groups()):
        return int(match[1]), int(match[2])
    return None


def allowed(name: str) -> str:
    """What a setting may be, in English, for the comments in a new settings.toml."""
    option, default = OPTIONS[name], getattr(Settings, name)
    if name == "window_size":
        return 'a size such as "1280x720"'
    if option.limits:
        kind = "a whole number" if isinstance(default, int) else "a number"
        return f"{kind} from {option.limits[0]:g} to {option.limits[1]:g}"
    return " or ".join(f'"{choice}"' for choice in option.choices) or "true or false"


def checked(name: str, value: object) -> object | None:
    """`value` as that setting's own type, or None if it is not allowed."""
    option, default = OPTIONS[name], getattr(Settings, name)
    if isinstance(default, bool):
        return value if isinstance(value, bool) else None
    if option.limits:
        if isinstance(value, bool) or not isinstance(value, int | float):
            return None
        fits = option.limits[0] <= value <= option.limits[1] and type(default)(value) == value
        return type(default)(value) if fits else None
    text = value.strip().casefold() if isinstance(value, str) else ""
    return text if text in option.choices or (name == "window_size" and parse_size(text)) else None
