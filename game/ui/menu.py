"""Screens of widgets, worked by mouse or keyboard alike."""

from __future__ import annotations

import math
from collections.abc import Callable

from game.ui.canvas import Canvas, Point, Rect
from game.ui.theme import ease

Action = Callable[[], object]

_FADE_SECONDS = 0.18
_DIRECTIONS = {
    "arrow_left": (-1, 0), "arrow_right": (1, 0), "arrow_up": (0, -1), "arrow_down": (0, 1),
    "a": (-1, 0), "d": (1, 0), "w": (0, -1), "s": (0, 1),
}  # fmt: skip
_PAGE_TURNS = {"tab": 1, "page_down": 1, "wheel_down": 1, "page_up": -1, "wheel_up": -1}


class Widget:
    def __init__(self, label: str, action: Action) -> None:
        self.label, self.action = label, action
        self.rect = Rect(0, 0, 0, 0)  # Set by its screen when drawn.

    def draw(self, canvas: Canvas, focused: bool) -> None:
        raise NotImplementedError

    def click(self, point: Point) -> None:
        self.action()

    def drag(self, point: Point) -> None:
        """The mouse has moved since a click on it, with the button still down."""

    def adjust(self, step: int) -> bool:
        """Left or right. False passes the focus on instead."""
        return False


class Screen:
    deaf_seconds = 0.0  # Input is ignored this long, as keys may still be pressed when play is interrupted.

    def __init__(self, back: Action | None) -> None:
        self.back = back
        self.widgets: list[Widget] = []
        self.focus: Widget | None = None
        self.age = 0.0
        self.shortcuts: dict[str, Action] = {}  # By button. Menu navigation keys take priority.

    @property
    def modal(self) -> bool:
        """It is waiting for one press, and the focus must stay where it is."""
        return False

    def backdrop(self, canvas: Canvas) -> None:
        """What dims the scene. It does not fade in, so that nothing flashes between two screens."""

    def draw(self, canvas: Canvas) -> None:
        raise NotImplementedError

    def intercept(self, button: str) -> bool:
        """True takes the press away from the usual handling."""
        return False

    def turn_page(self, step: int) -> None:
        """Tab, Page Up and Down, or the wheel."""

    def offer(self, widgets: list[Widget]) -> None:
        self.widgets = widgets
        if self.focus not in widgets:
            self.focus = widgets[0]

    def place(self, canvas: Canvas, widget: Widget, rect: Rect) -> None:
        widget.rect = rect
        widget.draw(canvas, widget is self.focus)

    def neighbour(self, across: int, down: int) -> Widget | None:
        """The nearest widget that way from the focus. Up and down wrap round."""
        assert self.focus is not None
        here = self.focus.rect

        def cost(widget: Widget) -> float:
            there = widget.rect
            ahead = (there.centre[0] - here.centre[0]) * across + (there.centre[1] - here.centre[1]) * down
            if across:
                return ahead if ahead > 1 and abs(there.centre[1] - here.centre[1]) < 1 else math.inf
            aside = max(there.x - here.right, here.x - there.right, 0) + abs(there.x - here.x) / 100
            return (ahead if ahead > 1 else 1e5 + ahead) * 10 + aside if abs(ahead) > 1 else math.inf

        nearest = min(self.widgets, key=cost)
        return nearest if cost(nearest) < math.inf else None


class Menus:
    """A stack of screens, of which the top one is shown."""

    def __init__(self, sound: Callable[[str], None]) -> None:
        self._sound = sound
        self._stack: list[Screen] = []
        self._point: Point | None = None
        self._dragged: Widget | None = None
        self._queued: list[str] = []  # Presses for a screen that has yet to be laid out.
        self._laid_out: list[Widget] | None = None

    @property
    def top(self) -> Screen | None:
        return self._stack[-1] if self._stack else None

    def push(self, screen: Screen) -> None:
        self._stack.append(screen)

    def pop(self) -> None:
        self._stack.pop()

    def replace(self, screen: Screen | None = None) -> None:
        self._stack = [screen] if screen else []

    def point(self, point: Point | None) -> None:
        """Only movement takes the focus, so that a resting mouse does not fight the keyboard."""
        moved, self._point = self._point not in (None, point), point
        if not (moved and point and self.top) or self.top.modal:
            return
        if self._dragged:
            self._dragged.drag(point)
        else:
            self._focus(self._under_pointer())

    def press(self, button: str) -> None:
        screen = self.top
        if screen is None or screen.age < screen.deaf_seconds:
            return
        if self._queued or self._laid_out is not screen.widgets:  # Queued presses stay in order.
            self._queued.append(button)
        elif screen.intercept(button):
            self._sound("select")
        elif button in _DIRECTIONS:
            self._move(screen, *_DIRECTIONS[button])
        elif button in _PAGE_TURNS:
            screen.turn_page(_PAGE_TURNS[button])
        elif button in ("escape", "mouse3") and screen.back:
            self._sound("back")
            screen.back()
        elif button in ("enter", "space") and screen.focus:
            self._sound("select")
            screen.focus.action()
        elif button == "mouse1" and self._point and (widget := self._under_pointer()):
            self._sound("select")
            screen.focus = self._dragged = widget
            widget.click(self._point)
        elif shortcut := screen.shortcuts.get(button):
            self._sound("select")
            shortcut()

    def repeat(self, button: str) -> None:
        """A held key's auto-repeat, which moves the focus but never activates a widget."""
        if button.startswith("arrow_"):
            self.press(button)

    def release(self, button: str) -> None:
        if button == "mouse1":
            self._dragged = None

    def advance(self, seconds: float) -> None:
        if self.top:
            self.top.age += seconds
        queued, self._queued = self._queued, []
        for button in queued:
            self.press(button)

    def draw(self, canvas: Canvas) -> None:
        if screen := self.top:
            screen.backdrop(canvas)
            with canvas.fading(ease(screen.age / _FADE_SECONDS)):
                screen.draw(canvas)
            self._laid_out = screen.widgets

    def _under_pointer(self) -> Widget | None:
        widgets = self.top.widgets if self.top else []
        return next((w for w in widgets if self._point and w.rect.contains(self._point)), None)

    def _move(self, screen: Screen, across: int, down: int) -> None:
        if across and screen.focus and screen.focus.adjust(across):
            self._sound("move")
        else:
            self._focus(screen.neighbour(across, down))

    def _focus(self, widget: Widget | None) -> None:
        if widget and self.top and widget is not self.top.focus:
            self.top.focus = widget
            self._sound("move")
