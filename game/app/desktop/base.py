"""The default implementation, which uses only Panda3D. macOS uses it as it is."""

from typing import NamedTuple

from panda3d.core import GraphicsPipe, GraphicsWindow

# By the PC keyboard's scan code, which Windows and Linux share for these keys.
KEYPAD_SCAN_CODES = dict(zip(range(71, 84), "789-456+1230.", strict=True)) | {55: "*"}


class Monitor(NamedTuple):
    """The part of a monitor that windows may use, in the desktop's pixels."""

    x: int
    y: int
    width: int
    height: int


class Desktop:
    def attach(self, window: GraphicsWindow) -> None:
        """Call for each new window."""

    def poll(self) -> None:
        """Call once a frame."""

    def monitor(self, pipe: GraphicsPipe, window: GraphicsWindow | None) -> Monitor:
        """The one that the window is on, or with no window the main one."""
        return Monitor(0, 0, pipe.display_width, pipe.display_height)

    def key_labels(self, window: GraphicsWindow) -> dict[str, str]:
        """What the layout in use prints on each key, by the key's place."""
        keys = window.get_keyboard_map()
        return {
            keys.get_raw_button(index).name: keys.get_mapped_button_label(index)
            or keys.get_mapped_button(index).name
            for index in range(keys.get_num_buttons())
        }

    def from_keypad(self, key: str) -> bool:
        """Whether the last press of `key` was on the keypad. Panda gives both keys one name."""
        return False

    def raw_motion(self) -> tuple[float, float] | None:
        """Raw mouse counts since the last call, or None to use the pointer's movement instead."""
        return None

    def set_vsync(self, on: bool) -> bool:
        """For the current context. False if that takes a new window."""
        return False
