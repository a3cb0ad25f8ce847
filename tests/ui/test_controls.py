from dataclasses import replace
from types import SimpleNamespace

import pytest
from panda3d.core import WindowProperties

from game.sim.command import Command
from game.storage.keys import DEFAULT_BINDINGS
from game.storage.settings import Settings
from game.ui.bindings import ACTION_LABELS, key_names, rebound
from game.ui.controls import Controls
from game.ui.keypad import Keypad
from game.ui.pointer import Pointer


def test_presses_between_ticks_each_reach_one_tick_in_order():
    controls = Controls(Settings())
    for action in ("use", "fire_a", "fire_a", "forward"):
        controls.press(action)
    expected = [Command(use=True), Command(fire_a=True), Command(fire_a=True), Command(forward=1), Command()]
    assert [controls.command() for _ in expected] == expected


def test_held_keys_move_until_released_and_opposites_cancel():
    controls = Controls(Settings())
    controls.held |= {"w", "arrow_up", "a", "d", "space"}
    assert [controls.command(), controls.command()] == [Command(forward=1)] * 2


@pytest.mark.parametrize(("invert", "pitch"), [(False, -4), (True, 4)])
def test_a_turn_is_given_once(invert, pitch):
    controls = Controls(replace(Settings(), sensitivity=2.0, invert=invert))
    controls.turn(30, 20)
    controls.turn(20, 0)
    assert [controls.command(), controls.command()] == [Command(yaw=-10, pitch=pitch), Command()]


def test_rebinding_takes_the_button_from_its_old_action():
    bindings = rebound(DEFAULT_BINDINGS, "use", 0, "e")
    assert (bindings["use"], bindings["fire_b"]) == (("e",), ("mouse3",))
    assert rebound(DEFAULT_BINDINGS, "fire_a", 0, "q")["fire_a"] == ("q", "mouse1")
    assert key_names(rebound(DEFAULT_BINDINGS, "jump", 0, None), {})["jump"] == "(no key)"


def test_keys_are_named_as_the_players_keyboard_prints_them():
    names = key_names(DEFAULT_BINDINGS, {"w": "z", "a": "q"})
    assert [names[action] for action in ("forward", "left", "fire_a", "save")] == [
        "Z",
        "Q",
        "Left click",
        "F5",
    ]
    assert names.keys() == ACTION_LABELS.keys()


class Desktop:
    """A window system that may refuse relative mode or ignore warps, and grants requests a frame late."""

    def __init__(self, relative, warps):
        self.relative, self.warps = relative, warps
        self.x, self.y = 700, 20
        self.granted = WindowProperties(size=(800, 600), mouse_mode=WindowProperties.M_absolute)
        self.requested = None

    def frame(self):
        mode, self.requested = self.requested, None
        if mode == WindowProperties.M_relative and self.relative:
            self.granted.mouse_mode, self.x, self.y = mode, 0, 0
        elif mode not in (None, WindowProperties.M_relative):
            self.granted.mouse_mode = mode

    def move_pointer(self, device, x, y):
        if self.warps:
            self.x, self.y = x, y

    def request_properties(self, properties):
        self.requested = properties.mouse_mode

    def get_pointer(self, device):
        return SimpleNamespace(x=self.x, y=self.y, in_window=True)

    def get_properties(self):
        return self.granted

    def get_x_size(self):
        return 800

    def get_y_size(self):
        return 600


@pytest.mark.parametrize("warps", [True, False])
@pytest.mark.parametrize("relative", [True, False])
def test_a_still_mouse_turns_nothing_and_a_moving_one_turns_by_its_travel(relative, warps):
    desktop = Desktop(relative, warps)
    pointer = Pointer(desktop)

    def frame(right=0):
        desktop.frame()
        desktop.x += right
        return pointer.motion()

    pointer.capture(True)
    assert [frame() for _ in range(6)] == [(0, 0)] * 6
    assert desktop.granted.mouse_mode == (
        WindowProperties.M_relative if relative else WindowProperties.M_confined
    )
    assert [frame(right) for right in (150, 150, -3, 0, 0)] == [(150, 0), (150, 0), (-3, 0), (0, 0), (0, 0)]
    pointer.capture(False)
    assert frame(50) == (0, 0)
    assert desktop.granted.mouse_mode == WindowProperties.M_absolute


class Cocoa(Desktop):
    """Grants relative mode, and adds a warp's length to the next motion.

    Panda adds up the motion only while the cursor, which no longer moves, is in the window.
    """

    def __init__(self, cursor):
        super().__init__(relative=True, warps=True)
        self.x, self.y = self.cursor = cursor
        self.owed = (0, 0)

    @property
    def inside(self):
        return 0 <= self.cursor[0] < 800 and 0 <= self.cursor[1] < 600

    def frame(self):
        if self.requested is not None:
            self.granted.mouse_mode, self.requested = self.requested, None

    def move_pointer(self, device, x, y):
        self.owed = (self.owed[0] + x - self.cursor[0], self.owed[1] + y - self.cursor[1])
        self.x, self.y = self.cursor = (x, y)
        return True

    def move_mouse(self, right):
        if right and self.inside:
            self.x, self.y, self.owed = self.x + right + self.owed[0], self.y + self.owed[1], (0, 0)

    def get_pointer(self, device):
        return SimpleNamespace(x=self.x, y=self.y, in_window=self.inside)


@pytest.mark.parametrize(("cursor", "first"), [((120, 400), 5), ((-300, 900), 0), ((799, 300), 0)])
def test_the_view_does_not_jump_on_resuming_under_cocoa(cursor, first):
    cocoa = Cocoa(cursor)
    pointer = Pointer(cocoa)
    pointer.capture(True)
    turns = []
    for right in (0, 0, 0, 0, 5, 7, -2):
        cocoa.frame()
        cocoa.move_mouse(right)
        turns.append(pointer.motion())
    assert turns == [(0, 0)] * 4 + [(first, 0), (7, 0), (-2, 0)]


def test_a_keypad_key_acts_as_the_main_key_until_it_has_an_action_of_its_own():
    keypad = Keypad(lambda key: True)
    assert keypad.press("8", DEFAULT_BINDINGS | {"jump": ("8",)}, rebinding=False) == "8"
    assert keypad.release("8") == {"8"}
    assert keypad.press("8", DEFAULT_BINDINGS | {"jump": ("keypad_8",)}, rebinding=False) == "keypad_8"
    assert keypad.release("8") == {"keypad_8"}
    assert [keypad.press(key, DEFAULT_BINDINGS, rebinding=True) for key in "8w"] == ["keypad_8", "w"]
