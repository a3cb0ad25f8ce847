"""The buttons that can be bound, and the default bindings.

Keys are named for their place on a US keyboard, so that the defaults suit every layout.
"""

import string

Bindings = dict[str, tuple[str, ...]]

DEFAULT_BINDINGS: Bindings = {
    "forward": ("w", "arrow_up"),
    "back": ("s", "arrow_down"),
    "left": ("a", "arrow_left"),
    "right": ("d", "arrow_right"),
    "jump": ("space",),
    "use": ("f",),
    "fire_a": ("mouse1", "q"),
    "fire_b": ("mouse3", "e"),
    "larger": ("wheel_up", "c"),
    "smaller": ("wheel_down", "x"),
    "throw_ball": ("t",),
    "recall_ball": ("r",),
    "save": ("f5",),
    "load": ("f9",),
    "lab": ("f3",),
}

KEYS_PER_ACTION = 2

MOUSE_BUTTONS = ("mouse1", "mouse2", "mouse3", "mouse4", "mouse5", "wheel_up", "wheel_down")

# By the name of the main key that prints the same.
KEYPAD = {key: f"keypad_{key}" for key in (*string.digits, *"/*-+.")}

# Escape is missing on purpose: it always pauses.
BUTTONS = frozenset((
    *string.ascii_lowercase, *string.digits, *"`-=[]\\;',./<*+", *MOUSE_BUTTONS, *KEYPAD.values(),
    *(f"f{number}" for number in range(1, 17)),
    "arrow_up", "arrow_down", "arrow_left", "arrow_right", "space", "tab", "enter", "backspace",
    "insert", "delete", "home", "end", "page_up", "page_down", "caps_lock", "menu", "pause",
    "lshift", "rshift", "lcontrol", "rcontrol", "lalt", "ralt", "lmeta", "rmeta",
))  # fmt: skip
