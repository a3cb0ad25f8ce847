"""What buttons and actions are called on screen, and how a binding changes."""

from collections.abc import Mapping

from game.storage.keys import DEFAULT_BINDINGS, KEYS_PER_ACTION, Bindings

ACTION_LABELS = {
    "forward": "Forward",
    "back": "Back",
    "left": "Left",
    "right": "Right",
    "jump": "Jump",
    "use": "Use, pick up, drop",
    "fire_a": "Portal A",
    "fire_b": "Portal B",
    "throw_ball": "Throw practice ball",
    "recall_ball": "Recall practice ball",
    "save": "Save",
    "load": "Load",
    "lab": "Lab overlay",
}

_BUTTON_NAMES = {
    "mouse1": "Left click", "mouse2": "Middle click", "mouse3": "Right click",
    "mouse4": "Mouse 4", "mouse5": "Mouse 5",
    "arrow_up": "Up arrow", "arrow_down": "Down arrow",
    "arrow_left": "Left arrow", "arrow_right": "Right arrow",
    "lshift": "Left Shift", "rshift": "Right Shift", "lcontrol": "Left Ctrl", "rcontrol": "Right Ctrl",
    "lalt": "Left Alt", "ralt": "Right Alt", "lmeta": "Left Meta", "rmeta": "Right Meta",
}  # fmt: skip


def button_name(button: str, layout: Mapping[str, str]) -> str:
    """`layout` says what the player's keyboard prints on each character key."""
    if label := layout.get(button):
        return label.upper() if len(label.upper()) == 1 else label  # The capital of ß is SS.
    return _BUTTON_NAMES.get(button) or button.replace("_", " ").capitalize()


def key_names(bindings: Bindings, layout: Mapping[str, str]) -> dict[str, str]:
    """What signs and prompts print for each {action}."""
    return {
        action: button_name(buttons[0], layout) if buttons else "(no key)"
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
