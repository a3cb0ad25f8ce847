"""Opening the window, and keeping it as the settings say."""

import os
import sys

from direct.showbase.ShowBase import ShowBase
from panda3d.core import (
    ButtonThrower,
    ConfigVariableBool,
    GraphicsPipeSelection,
    GraphicsWindow,
    ModifierButtons,
    WindowProperties,
)

from game.errors import DisplayError
from game.render.graphics import NO_OPENGL
from game.storage.settings import Settings, parse_size
from game.ui.theme import NIGHT

_NO_DISPLAY = (
    "There is no display to play on: start the game from a desktop, or set DISPLAY to a running X server. "
    "`elsewall shot` and `elsewall run` need none."
)


def open_window(base: ShowBase, settings: Settings) -> GraphicsWindow:
    """Replaces the one that is open, if any: drivers take vertical sync only with a new context."""
    x11 = sys.platform == "linux"
    if x11 and not os.environ.get("DISPLAY"):  # Panda would try :0, which may be someone else's.
        raise DisplayError(_NO_DISPLAY)
    if base.pipe is None:
        base.pipe = GraphicsPipeSelection.get_global_ptr().make_module_pipe("pandagl")
    if base.pipe is None or not base.pipe.is_valid():
        raise DisplayError(_NO_DISPLAY if x11 and base.pipe is not None else NO_OPENGL)
    ConfigVariableBool("sync-video").value = settings.vsync
    properties = shape(base, settings)
    properties.title = "Elsewall"
    opened = base.open_main_window(
        type="onscreen", props=properties, makeCamera=False, requireWindow=False, unexposedDraw=True
    )
    window = base.win
    if not opened or (window.gsg.driver_shader_version_major, window.gsg.driver_shader_version_minor) < (
        1,
        50,
    ):
        raise DisplayError(NO_OPENGL)
    # ShowBase's own 2-D layers draw with the fixed function, which a core profile lacks.
    for region in window.active_display_regions:
        region.active = False
    window.clear_color = NIGHT
    _throw_buttons(base.buttonThrowers[0].node())
    return window


def shape(base: ShowBase, settings: Settings) -> WindowProperties:
    display = (base.pipe.display_width, base.pipe.display_height)
    size = parse_size(settings.window_size) or display
    if all(display):
        size = display if settings.fullscreen else (min(size[0], display[0]), min(size[1], display[1]))
    centred = (0, 0) if settings.fullscreen else (-2, -2)
    return WindowProperties(size=size, origin=centred, fullscreen=settings.fullscreen)


def keyboard_layout(window: GraphicsWindow) -> dict[str, str]:
    """What the player's keyboard prints on each character key, by the key's place."""
    keys = window.get_keyboard_map()
    labels = {
        keys.get_raw_button(index).name: keys.get_mapped_button_label(index)
        or keys.get_mapped_button(index).name
        for index in range(keys.get_num_buttons())
    }
    return {place: label for place, label in labels.items() if len(place) == 1 and len(label) == 1}


def _throw_buttons(thrower: ButtonThrower) -> None:
    """One event for every button, whatever modifiers are down."""
    thrower.specific_flag = False
    thrower.raw_button_down_event, thrower.raw_button_up_event = "key-down", "key-up"
    thrower.button_down_event, thrower.button_up_event = "button-down", "button-up"
    thrower.button_repeat_event = "button-repeat"
    thrower.modifier_buttons = ModifierButtons()
