"""What the settings and the chamber list share: a heading, tabs, and a footer with a Back button."""

from collections.abc import Sequence
from functools import partial

from game.messages import _, pgettext
from game.ui import ornaments, theme
from game.ui.canvas import Canvas, Rect
from game.ui.menu import Action, Screen, Widget
from game.ui.theme import BRASS, MIST, faded
from game.ui.widgets import Button, Tab


class TabbedScreen(Screen):
    def __init__(self, title: str, pages: Sequence[str], back: Action, widest: float) -> None:
        super().__init__(back)
        self._title, self._widest = title, widest
        self.page = 0
        self.content: list[Widget] = []
        self._tabs = [
            Tab(name, partial(self.open_page, index), partial(self._is_open, index))
            for index, name in enumerate(pages)
        ]
        self._back = Button(pgettext("menu", "Back"), back)

    def make_content(self) -> list[Widget]:
        """The widgets of the page that is open."""
        raise NotImplementedError

    def draw_content(self, canvas: Canvas, area: Rect) -> None:
        raise NotImplementedError

    def help(self) -> str:
        """A line about the widget in focus."""
        return ""

    def open_page(self, page: int) -> None:
        self.page = page
        self.content = self.make_content()
        self.focus = None
        self.offer([*self.content, self._tabs[page], *self._tabs[:page], *self._tabs[page + 1 :], self._back])

    def turn_page(self, step: int) -> None:
        self.open_page((self.page + step) % len(self._tabs))

    def backdrop(self, canvas: Canvas) -> None:
        """The scene stays in sight at the sides, so that a setting can be seen to act."""
        column = self._frame(canvas).grown(48)._replace(y=0, height=canvas.height)
        canvas.fill(canvas.screen, faded(theme.NIGHT, 0.35))
        canvas.fill(column, theme.PANEL)
        for x in (column.x - 1, column.right):
            canvas.fill(column._replace(x=x, width=1), faded(BRASS, 0.5))

    def draw(self, canvas: Canvas) -> None:
        frame = self._frame(canvas)
        canvas.text(frame.x, frame.y + 24, self._title, theme.TITLE)
        canvas.fill(Rect(frame.x, frame.y + 104, frame.width, 1), faded(BRASS, 0.4))
        x = frame.x
        for tab in self._tabs:
            width = canvas.measure(tab.label, theme.LABEL) + 36
            self.place(canvas, tab, Rect(x, frame.y + 64, width, 40))
            x += width
        key = _("Tab")
        ornaments.key_cap(canvas, frame.right - ornaments.key_width(canvas, key), frame.y + 83, key)
        self.draw_content(canvas, Rect(frame.x, frame.y + 126, frame.width, 442))
        canvas.fill(Rect(frame.x, frame.bottom - 58, frame.width, 1), faded(BRASS, 0.4))
        self.place(canvas, self._back, Rect(frame.right - 130, frame.bottom - 40, 130, 38))
        lines = canvas.wrap(self.help(), theme.NOTE, frame.width - 160, most=2)
        canvas.lines(
            frame.x, frame.bottom - 21 - len(lines) * theme.NOTE.leading / 2, lines, theme.NOTE, MIST
        )

    def _frame(self, canvas: Canvas) -> Rect:
        return Rect.around(*canvas.screen.centre, min(self._widest, canvas.width - 96), 640)

    def _is_open(self, page: int) -> bool:
        return page == self.page
