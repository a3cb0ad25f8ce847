"""The widgets that several screens use."""

from collections.abc import Callable

from game.ui import theme
from game.ui.canvas import CENTRE, Canvas, Rect
from game.ui.menu import Action, Widget
from game.ui.theme import BRASS, IVORY, MIST, NIGHT, faded


def highlight(canvas: Canvas, rect: Rect) -> None:
    canvas.fill(rect, faded(BRASS, 0.2), fade=(1, 0))
    canvas.fill(rect._replace(width=2), BRASS)


class Item(Widget):
    """A line in a column of choices, with an optional note beside it."""

    def __init__(self, label: str, action: Action, note: str = "") -> None:
        super().__init__(label, action)
        self.note = note

    def draw(self, canvas: Canvas, focused: bool) -> None:
        rect, middle = self.rect, self.rect.centre[1]
        if focused:
            canvas.fill(rect, faded(BRASS, 0.2), fade=(1, 0))
            canvas.shape(Rect.around(rect.x + 20, middle, 11, 19), BRASS, stroke=1.8)
        x = rect.x + 40
        x += canvas.text(x, middle, self.label, theme.ITEM, IVORY if focused else MIST) + 16
        canvas.text(x, middle + 2, self.note, theme.SMALL, BRASS, room=rect.right - x)


class Button(Widget):
    def draw(self, canvas: Canvas, focused: bool) -> None:
        canvas.shape(self.rect, BRASS if focused else faded(BRASS, 0.55), stroke=0 if focused else 1)
        canvas.text(*self.rect.centre, self.label, theme.LABEL, NIGHT if focused else IVORY, CENTRE)


class Tab(Widget):
    def __init__(self, label: str, action: Action, chosen: Callable[[], bool]) -> None:
        super().__init__(label, action)
        self.chosen = chosen

    def draw(self, canvas: Canvas, focused: bool) -> None:
        rect, chosen = self.rect, self.chosen()
        if focused:
            canvas.fill(rect, faded(BRASS, 0.16))
        canvas.text(*rect.centre, self.label, theme.LABEL, IVORY if chosen or focused else MIST, CENTRE)
        if chosen:
            canvas.fill(Rect(rect.x, rect.bottom - 2, rect.width, 3), BRASS)
