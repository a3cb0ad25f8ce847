"""Opening the window, and keeping it as the settings say."""

import os
import sys
import time
from typing import Any, cast

from direct.showbase.ShowBase import ShowBase
from panda3d.core import (
    ButtonThrower,
    ConfigVariableBool,
    GraphicsPipeSelection,
    GraphicsWindow,
    ModifierButtons,
    WindowProperties,
)

from game.app import desktop
from game.errors import DisplayError
from game.render.graphics import NO_OPENGL
from game.storage.settings import Settings, parse_size
from game.ui.theme import NIGHT

_NO_DISPLAY = (
    "There is no display to play on: start the game from a desktop, or set DISPLAY to a running X server. "
    "`elsewall shot` and `elsewall run` need none."
)

_LONGEST_WAIT = 2.0
_TITLE_BAR = 32  # Room to leave for it, in the desktop's units.
_FIRST_MISSING_SCRIPT = 0x530  # The font has Latin, Greek and Cyrillic letters, which come before this.


def open_window(base: ShowBase, settings: Settings, in_pixels: bool = False) -> GraphicsWindow:
    """Replaces the one that is open, if any."""
    x11 = sys.platform == "linux"
    if x11 and not os.environ.get("DISPLAY"):  # Panda would try :0, which may be someone else's.
        raise DisplayError(_NO_DISPLAY)
    if base.pipe is None:
        base.pipe = GraphicsPipeSelection.get_global_ptr().make_module_pipe("pandagl")
    if base.pipe is None or not base.pipe.is_valid():
        raise DisplayError(_NO_DISPLAY if x11 and base.pipe is not None else NO_OPENGL)
    ConfigVariableBool("sync-video").value = settings.vsync
    properties = shape(base, settings, in_pixels)
    properties.title = "Elsewall"
    opened = base.open_main_window(
        type="onscreen", props=properties, makeCamera=False, requireWindow=False, unexposedDraw=True
    )
    window = window_of(base)
    if not opened or (window.gsg.driver_shader_version_major, window.gsg.driver_shader_version_minor) < (
        1,
        50,
    ):
        raise DisplayError(NO_OPENGL)
    # ShowBase's own 2-D layers draw with the fixed function, which a core profile lacks.
    for region in window.active_display_regions:
        region.active = False
    window.set_clear_color(NIGHT)
    _throw_buttons(cast(Any, base.buttonThrowers)[0].node())
    _wait_until_drawable(window)
    desktop.current().attach(window)
    desktop.current().set_vsync(settings.vsync)
    return window


def window_of(base: ShowBase) -> GraphicsWindow:
    """A ShowBase may draw into a buffer instead, but ours never does."""
    return cast(GraphicsWindow, base.win)


def reshape(base: ShowBase, settings: Settings, in_pixels: bool) -> None:
    window_of(base).request_properties(shape(base, settings, in_pixels))
    _wait_until_drawable(window_of(base))


def shape(base: ShowBase, settings: Settings, in_pixels: bool = False) -> WindowProperties:
    """In the middle of one monitor. Unless `in_pixels`, the size grows with the desktop's scaling."""
    display = (base.pipe.display_width, base.pipe.display_height)
    if settings.fullscreen and all(display):
        return WindowProperties(size=display, origin=(0, 0), fullscreen=True)  # Panda picks the monitor.
    zoom = 1 if in_pixels else base.pipe.display_zoom
    width, height = (round(side * zoom) for side in parse_size(settings.window_size) or display)
    monitor = desktop.current().monitor(base.pipe, window_of(base))
    if not monitor.width or not monitor.height:
        return WindowProperties(size=(width, height), fullscreen=settings.fullscreen)
    # On Windows the origin is that of the picture, and nothing keeps the title bar above it on the screen.
    top = round(_TITLE_BAR * base.pipe.display_zoom) if sys.platform == "win32" else 0
    width, height = min(width, monitor.width), min(height, monitor.height - top)
    origin = (monitor.x + (monitor.width - width) // 2, monitor.y + (monitor.height + top - height) // 2)
    return WindowProperties(size=(width, height), origin=origin, fullscreen=False)


def describe_display(window: GraphicsWindow) -> str:
    """Changes whenever the speed of drawing may."""
    monitor = desktop.current().monitor(window.pipe, window)
    return (
        f"{window.gsg.driver_renderer}, {window.get_x_size()}x{window.get_y_size()} "
        f"on {monitor.width}x{monitor.height}{monitor.x:+}{monitor.y:+}"
    )


def keyboard_layout(window: GraphicsWindow) -> dict[str, str]:
    """What the player's keyboard prints on each character key, by the key's place."""
    labels = desktop.current().key_labels(window)
    return {place: label for place, label in labels.items() if len(place) == 1 and _can_show(label)}


def _wait_until_drawable(window: GraphicsWindow) -> None:
    """Until X11 answers a new size or place, Panda draws nothing, and a shadow map made then would fail."""
    deadline = time.monotonic() + _LONGEST_WAIT
    corner = window.make_display_region(0, 1 / window.get_x_size(), 0, 1 / window.get_y_size())
    corner.active = False
    window.engine.render_frame()  # Sends the request.
    while corner.get_screenshot() is None and time.monotonic() < deadline:
        window.engine.render_frame()
    window.remove_display_region(corner)


def _can_show(label: str) -> bool:
    if len(label) != 1 or not label.isprintable() or label.isspace():
        return False
    return ord(label) < _FIRST_MISSING_SCRIPT


def _throw_buttons(thrower: ButtonThrower) -> None:
    """One event for every button, whatever modifiers are down."""
    thrower.specific_flag = False
    thrower.raw_button_down_event, thrower.raw_button_up_event = "key-down", "key-up"
    thrower.button_down_event, thrower.button_up_event = "button-down", "button-up"
    thrower.button_repeat_event = "button-repeat"
    thrower.modifier_buttons = ModifierButtons()
