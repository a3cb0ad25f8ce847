"""Tells the keypad's keys from the main keys that print the same."""

from collections.abc import Callable

from game.storage.keys import KEYPAD, Bindings


class Keypad:
    def __init__(self, from_keypad: Callable[[str], bool]) -> None:
        """`from_keypad` says whether a key's last press was on the keypad."""
        self._from_keypad = from_keypad
        self._held: dict[str, set[str]] = {}

    def press(self, key: str, bindings: Bindings, rebinding: bool) -> str:
        """The button's name. A keypad key with no action of its own acts as the main key."""
        own = KEYPAD.get(key)
        distinct = own and (rebinding or any(own in buttons for buttons in bindings.values()))
        button = own if own and distinct and self._from_keypad(key) else key
        self._held.setdefault(key, set()).add(button)
        return button

    def release(self, key: str) -> set[str]:
        """The buttons that are now up. A release does not say which of the two keys it is."""
        return self._held.pop(key, {key})
