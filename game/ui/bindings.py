"""What buttons and actions are called on screen, and how a binding changes."""

from collections.abc import Mapping

from game.messages import N_, _
from game.storage.keys import DEFAULT_BINDINGS, KEYS_PER_ACTION, Bindings

ACTION_LABELS = {
    "forward": N_("Forward"),
    "back": N_("Back"),
    "left": N_("Left"),
    "right": N_("Right"),
    "jump": N_("Jump"),
    "use": N_("Use, pick up, drop"),
    "fire_a": N_("Portal A"),
    "fire_b": N_("Portal B"),
    "larger": N_("Larger portals"),
    "smaller": N_("Smaller portals"),
    "throw_ball": N_("Throw practice ball"),
    "recall_ball": N_("Recall practice ball"),
    "save": N_("Save"),
    "load": N_("Load"),
    "lab": N_("Lab overlay"),
}

_BUTTON_NAMES = {
    "mouse1": N_("Left click"), "mouse2": N_("Middle click"), "mouse3": N_("Right click"),
    "mouse4": N_("Mouse 4"), "mouse5": N_("Mouse 5"), "arrow_up": N_("Up arrow"),
    "arrow_down": N_("Down arrow"), "arrow_left": N_("Left arrow"), "arrow_right": N_("Right arrow"),
    "lshift": N_("Left Shift"), "rshift": N_("Right Shift"), "lcontrol": N_("Left Ctrl"),
    "rcontrol": N_("Right Ctrl"), "lalt": N_("Left Alt"), "ralt": N_("Right Alt"), "lmeta": N_("Left Meta"),
    "rmeta": N_("Right Meta"), "wheel_up": N_("Wheel up"), "wheel_down": N_("Wheel down"),
    "space": N_("Space"), "tab": N_("Tab"), "enter": N_("Enter"), "backspace": N_("Backspace"),
    "insert": N_("Insert"), "delete": N_("Delete"), "home": N_("Home"), "end": N_("End"),
    "page_up": N_("Page up"), "page_down": N_("Page down"), "caps_lock": N_("Caps lock"),
    "menu": N_("Menu"), "pause": N_("Pause"),
}  # fmt: skip


def button_name(button: str, layout: Mapping[str, str]) -> str:
    """`layout` says what the player's keyboard prints on each character key."""
    if label := layout.get(button):
        return label.upper() if len(label.upper()) == 1 else label  # The capital of ß is SS.
    if button in _BUTTON_NAMES:
        return _(_BUTTON_NAMES[button])
    if button.startswith("keypad_"):
        return _("Keypad {key}").format(key=button.removeprefix("keypad_"))
    return button.capitalize()  # A character or a function key, the same in any language.


def key_names(bindings: Bindings, layout: Mapping[str, str]) -> dict[str, str]:
    """What signs and prompts print for each {action}."""
    return {
        action: button_name(buttons[0], layout) if buttons else _("(no key)")
        for action, buttons in bindings.items()
    }


def default_key_names() -> dict[str, str]:
    return key_names(DEFAULT_BINDINGS, {})


def rebound(bindings: Bindings, action: str, slot: int, button: str | None) -> Bindings:
    """With `button`, or nothing, in that slot. No other action keeps it, so one press is one action."""
    own = [*bindings[action], *[None] * KEYS_PER_ACTION][:KEYS_PER_ACTION]
    own = [own[slot] if button and other == button else other for other in own]
    own[slot] = button
    others = {name: tuple(b for b in buttons if b != button) for name, buttons in bindings.items()}
    return others | {action: tuple(dict.fromkeys(b for b in own if b))}
