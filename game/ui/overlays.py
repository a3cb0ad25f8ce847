"""Overlays that take no input: notices, captions, chamber titles and the loading screen."""

import math
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from game.messages import _
from game.text import printable
from game.ui import ornaments, theme
from game.ui.canvas import CENTRE, Canvas, Rect
from game.ui.chamber import Chamber
from game.ui.screens.finish import Result, draw_score
from game.ui.theme import BRASS, CORAL, IVORY, MIST, NIGHT, Ink, ease, faded

_MOST_NOTICES = 3
_MOST_CAPTIONS = 4
_FADE_SECONDS = 0.35


@dataclass
class _Toast:
    """Something that fades in, stays a while, and fades out."""

    seconds: float
    text: str = ""
    ink: Ink = BRASS
    draw: Callable[[Canvas], None] | None = None
    age: float = 0.0

    @property
    def opacity(self) -> float:
        return ease(min(self.age, self.seconds - self.age) / _FADE_SECONDS)


class Overlays:
    def __init__(self) -> None:
        self.notices: list[_Toast] = []
        self.captions: list[_Toast] = []
        self.cards: list[_Toast] = []

    def tell(self, text: str) -> None:
        self._notice(_Toast(2.2 + len(text) / 20, text))

    def warn(self, text: str, until_withdrawn: bool = False) -> None:
        """It goes to the terminal too, where it stays and can be copied."""
        print(f"elsewall: {printable(text)}", file=sys.stderr)
        self._notice(_Toast(math.inf if until_withdrawn else 5 + len(text) / 20, text, CORAL))

    def withdraw(self, text: str) -> None:
        self.notices = [notice for notice in self.notices if notice.text != text]

    def caption(self, texts: Iterable[str]) -> None:
        """Takes untranslated messages, as the sound cues hold them."""
        for text in texts:
            if shown := next((caption for caption in self.captions if caption.text == text), None):
                shown.age = min(shown.age, _FADE_SECONDS)
            else:
                self.captions = [*self.captions, _Toast(2.5, text, age=0.2)][-_MOST_CAPTIONS:]

    def announce(self, chamber: Chamber, finished: Result | None) -> None:
        """Shows the title of the chamber just entered, and the result of one just left by its exit gate."""
        self.cards = [_Toast(4.5, draw=partial(_draw_title, chamber), age=-0.3)]
        if finished:
            self.cards.append(_Toast(6.0, draw=partial(_draw_result, finished)))

    def clear_play(self) -> None:
        self.cards, self.captions = [], []

    def advance(self, seconds: float) -> None:
        for toast in (*self.notices[:_MOST_NOTICES], *self.captions, *self.cards):
            toast.age += seconds
        for group in (self.notices, self.captions, self.cards):
            group[:] = [toast for toast in group if toast.age < toast.seconds]

    def draw_play(self, canvas: Canvas) -> None:
        for card in self.cards:
            with canvas.fading(card.opacity):
                assert card.draw
                card.draw(canvas)
        for index, caption in enumerate(reversed(self.captions)):
            text = _(caption.text)
            width = canvas.measure(text, theme.NOTE) + 28
            rect = Rect(canvas.width - 28 - width, canvas.height - 60 - index * 36, width, 32)
            with canvas.fading(caption.opacity):
                canvas.shape(rect, theme.PANEL, 6)
                canvas.text(*rect.centre, text, theme.NOTE, IVORY, CENTRE)

    def draw_notices(self, canvas: Canvas) -> None:
        top = 24.0
        for notice in self.notices[:_MOST_NOTICES]:
            lines = canvas.wrap(notice.text, theme.NOTE, 420)
            width = max((canvas.measure(line, theme.NOTE) for line in lines), default=0) + 40
            rect = Rect(canvas.width - 24 - width, top, width, len(lines) * theme.NOTE.leading + 22)
            with canvas.fading(notice.opacity):
                canvas.fill(rect, faded(NIGHT, 0.95))
                canvas.fill(rect._replace(width=3), notice.ink)
                canvas.lines(rect.x + 21, rect.y + 11, lines, theme.NOTE)
            top = rect.bottom + 10

    def _notice(self, notice: _Toast) -> None:
        self.withdraw(notice.text)
        self.notices.append(notice)


def _draw_title(chamber: Chamber, canvas: Canvas) -> None:
    room, top = canvas.width - 480, 44
    width = max(canvas.measure(chamber.title, theme.TITLE, room), canvas.measure(chamber.label, theme.LABEL))
    solid = canvas.whole(width + 40)
    band = Rect(0, top, solid, 104 if chamber.label else 76)
    canvas.fill(band, theme.PANEL)
    canvas.fill(band._replace(x=solid, width=190), theme.PANEL, fade=(1, 0))
    canvas.fill(Rect(0, band.bottom - 1, solid + 190, 1.5), BRASS, fade=(1, 0))
    canvas.text(58, top + 28, chamber.label, theme.LABEL, BRASS)
    canvas.text(56, band.bottom - 38, chamber.title, theme.TITLE, room=room)


def _draw_result(result: Result, canvas: Canvas) -> None:
    card = Rect(44, 168, 290, 184)
    x = card.centre[0]
    ornaments.panel(canvas, card)
    done = _("Chamber {number} complete").format(number=result.chamber.number)
    canvas.text(x, card.y + 26, done, theme.LABEL, BRASS, CENTRE)
    canvas.text(x, card.y + 54, result.chamber.title, theme.ITEM, IVORY, CENTRE, room=card.width - 30)
    draw_score(canvas, x, card.y + 84, result, 140)


class LoadingScreen:
    """Hides the change from one world to another: dark for a load, a soft flash for an exit gate."""

    _FLASH: Ink = (0.93, 0.86, 0.72, 1.0)

    def __init__(self) -> None:
        self.opacity = 1.0
        self.closing = True
        self.flash = False
        self.title = ""
        self.progress = 0.0
        self._closed_seconds = 0.0

    def close(self, title: str = "", flash: bool = False) -> None:
        self.closing, self.title, self.flash, self.progress = True, title, flash, 0.0

    def advance(self, seconds: float) -> None:
        change = seconds / 0.2 if self.closing else -seconds / (0.9 if self.flash else 0.45)
        self.opacity = min(max(self.opacity + change, 0.0), 1.0)
        self._closed_seconds = self._closed_seconds + seconds if self.closing else 0.0

    def draw(self, canvas: Canvas) -> None:
        canvas.fill(canvas.screen, faded(self._FLASH if self.flash else NIGHT, ease(self.opacity)))
        if not (self.closing and self.title):
            return
        x, y = canvas.screen.centre
        # A flash should feel like one step, so it shows progress only if loading is slow.
        with canvas.fading(ease((self._closed_seconds - (1.5 if self.flash else 0.0)) / 0.2)):
            ring = Rect.around(x, y - 40, 66, 110)
            canvas.shape(ring, faded(MIST, 0.3), stroke=1.5)
            canvas.shape(ring.grown(1), BRASS, stroke=3.5, arc=(self.progress / 2, self.progress))
            ink = NIGHT if self.flash else IVORY
            canvas.text(x, y + 60, self.title, theme.HEADING, ink, CENTRE, room=canvas.width - 100)
