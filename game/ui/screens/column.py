"""The title, pause and hint screens: a column of choices, with the scene showing beside it."""

from collections.abc import Callable, Sequence

from game import __version__
from game.messages import _
from game.ui import ornaments, theme
from game.ui.canvas import Canvas, Rect
from game.ui.menu import Action, Screen, Widget
from game.ui.theme import BRASS, IVORY, MIST, NIGHT, Ink, faded

_MARGIN = 88
_WIDTH = 400
_ROW = 46


class Column(Screen):
    shaded = 0.26  # The share of the screen's width that is dark before it starts to fade.

    def __init__(self, items: Sequence[Widget], back: Action | None) -> None:
        super().__init__(back)
        self.offer(list(items))

    def backdrop(self, canvas: Canvas) -> None:
        solid = canvas.whole(min(canvas.width * self.shaded, 360))
        canvas.fill(Rect(0, 0, solid, canvas.height), theme.PANEL)
        canvas.fill(Rect(solid, 0, min(canvas.width * 0.36, 460), canvas.height), theme.PANEL, fade=(1, 0))

    def draw_items(self, canvas: Canvas, top: float) -> None:
        for index, item in enumerate(self.widgets):
            self.place(canvas, item, Rect(_MARGIN - 40, top + index * _ROW, _WIDTH, _ROW))


class Title(Column):
    shaded = 0.18

    def __init__(self, items: Sequence[Widget], inks: Callable[[], tuple[Ink, Ink]]) -> None:
        super().__init__(items, None)
        self._inks = inks

    def draw(self, canvas: Canvas) -> None:
        top = canvas.height / 2 - 232
        ornaments.rings(canvas, _MARGIN + 36, top, 76, self._inks())
        width = canvas.text(_MARGIN - 5, top + 100, _("Elsewall"), theme.LOGO)
        canvas.fill(Rect(_MARGIN, top + 146, width + 40, 1), BRASS, fade=(1, 0))
        canvas.text(_MARGIN, top + 170, _("Every wall is a way"), theme.LABEL, BRASS)
        self.draw_items(canvas, top + 228)
        version = _("Version {version}").format(version=__version__)
        canvas.text(_MARGIN, canvas.height - 44, version, theme.SMALL, faded(MIST, 0.6))


class Pause(Column):
    """A heading, some prose if there is any, and the choices."""

    def __init__(self, label: str, title: str, prose: str, items: Sequence[Widget], back: Action) -> None:
        super().__init__(items, back)
        self._label, self._title, self._prose = label, title, prose

    def backdrop(self, canvas: Canvas) -> None:
        canvas.fill(canvas.screen, faded(NIGHT, 0.25))
        super().backdrop(canvas)

    def draw(self, canvas: Canvas) -> None:
        lines = canvas.wrap(self._prose, theme.BODY, _WIDTH, most=12)
        prose_height = len(lines) * theme.BODY.leading + (26 if lines else 0)
        top = (canvas.height - 110 - prose_height - len(self.widgets) * _ROW) / 2
        canvas.text(_MARGIN, top, self._label, theme.LABEL, BRASS)
        canvas.text(_MARGIN - 2, top + 42, self._title, theme.TITLE, room=canvas.width - 2 * _MARGIN)
        canvas.fill(Rect(_MARGIN, top + 78, _WIDTH, 1), BRASS, fade=(1, 0))
        canvas.lines(_MARGIN, top + 104, lines, theme.BODY, IVORY)
        self.draw_items(canvas, top + 104 + prose_height)
