"""The card at the end of a chamber, the ending, and the credits."""

from collections.abc import Sequence
from dataclasses import dataclass

from game.messages import N_, _
from game.storage.progress import Score
from game.ui import ornaments, theme
from game.ui.canvas import CENTRE, RIGHT, Canvas, Rect
from game.ui.chamber import Chamber, clock
from game.ui.menu import Action, Screen, Widget
from game.ui.theme import BRASS, IVORY, MIST, NIGHT, Ink, ease, faded
from game.ui.widgets import Button

_ENDING = (
    N_("The last wall opens, and there is only sky."),
    N_("The observatory was never built to study the stars."),
    N_("It was built to show how near they are."),
)
_SECONDS_A_LINE = 1.8

_CREDITS = (
    (N_("Engine"), N_("Panda3D and panda3d-gltf")),
    (N_("Physics"), N_("Bullet")),
    (N_("Sound"), N_("OpenAL Soft")),
    (N_("Language"), N_("Python")),
    (N_("Mathematics"), N_("NumPy and PyGLM")),
    (N_("Pictures and text"), N_("Pillow and FreeType")),
    (N_("Files"), N_("TOML Kit and platformdirs")),
    (N_("Chambers and models"), N_("Made with Blender")),
    (N_("Typeface"), N_("Source Sans Pro, by Adobe")),
)


@dataclass(frozen=True)
class Result:
    chamber: Chamber
    score: Score
    before: Score | None  # The best until now.


def draw_score(canvas: Canvas, x: float, top: float, result: Result, apart: float) -> None:
    """Time and portals side by side, each over its record."""
    score, before = result.score, result.before
    best = score.best_with(before)
    columns = (
        (
            _("Time"),
            clock(score.seconds),
            _("Best {time}").format(time=clock(best.seconds)),
            before and score.seconds < before.seconds,
        ),
        (
            _("Portals"),
            str(score.portals),
            _("Fewest {count}").format(count=best.portals),
            before and score.portals < before.portals,
        ),
    )
    for side, (name, value, record, beaten) in zip((-0.5, 0.5), columns, strict=True):
        middle = x + side * apart
        canvas.text(middle, top + 8, name, theme.LABEL, MIST, CENTRE)
        canvas.text(middle, top + 42, value, theme.FIGURE, IVORY, CENTRE)
        canvas.text(
            middle,
            top + 74,
            _("New best") if beaten else record,
            theme.SMALL,
            BRASS if beaten else MIST,
            CENTRE,
        )
    canvas.fill(Rect(x, top, 1, 84), faded(BRASS, 0.35))


class Card(Screen):
    deaf_seconds = 0.6

    def __init__(self, result: Result, buttons: Sequence[Widget], inks: tuple[Ink, Ink]) -> None:
        super().__init__(None)
        self._result, self._inks = result, inks
        self.offer(list(buttons))

    def draw(self, canvas: Canvas) -> None:
        x, y = canvas.screen.centre
        card, chamber = Rect.around(x, y, 660, 430), self._result.chamber
        with canvas.fading(ease(self.age / self.deaf_seconds)):
            canvas.fill(canvas.screen, faded(NIGHT, 0.35))
            ornaments.panel(canvas, card)
            ornaments.rings(canvas, x, card.y + 62, 54, self._inks)
            done = _("Chamber {number} complete") if chamber.number else _("Chamber complete")
            canvas.text(x, card.y + 122, done.format(number=chamber.number), theme.LABEL, BRASS, CENTRE)
            canvas.text(x, card.y + 162, chamber.title, theme.TITLE, IVORY, CENTRE, room=card.width - 60)
            ornaments.rule(canvas, x, card.y + 198, 480)
            draw_score(canvas, x, card.y + 226, self._result, 220)
            for index, button in enumerate(self.widgets):
                across = (index - (len(self.widgets) - 1) / 2) * 196
                self.place(canvas, button, Rect.around(x + across, card.bottom - 56, 182, 40))


class Ending(Screen):
    deaf_seconds = 2.0

    def __init__(self, summary: str, inks: tuple[Ink, Ink], onward: Action) -> None:
        super().__init__(onward)
        self._summary, self._inks = summary, inks
        self.offer([Button(_("Credits"), onward)])

    def backdrop(self, canvas: Canvas) -> None:
        canvas.fill(canvas.screen, faded(theme.PANEL, ease(self.age / self.deaf_seconds)))

    def draw(self, canvas: Canvas) -> None:
        x, y = canvas.screen.centre
        with canvas.fading(self._opacity(0)):
            ornaments.rings(canvas, x, y - 190, 110, self._inks)
        for index, line in enumerate(_ENDING):
            with canvas.fading(self._opacity(index + 1)):
                canvas.text(x, y - 66 + index * 52, _(line), theme.VERSE, IVORY, CENTRE)
        with canvas.fading(self._opacity(len(_ENDING) + 1)):
            ornaments.rule(canvas, x, y + 100, 480)
            canvas.text(x, y + 134, self._summary, theme.LABEL, BRASS, CENTRE)
            self.place(canvas, self.widgets[0], Rect.around(x, y + 210, 182, 40))

    def intercept(self, button: str) -> bool:
        """The first press shows the rest at once, so that the ending is not skipped by accident."""
        whole = (len(_ENDING) + 2) * _SECONDS_A_LINE
        unfinished, self.age = self.age < whole, max(self.age, whole)
        return unfinished

    def _opacity(self, order: int) -> float:
        return ease(self.age / _SECONDS_A_LINE - order)


class Credits(Screen):
    def __init__(self, inks: tuple[Ink, Ink], back: Action) -> None:
        super().__init__(back)
        self._inks = inks
        self.offer([Button(_("Done"), back)])

    def backdrop(self, canvas: Canvas) -> None:
        canvas.fill(canvas.screen, theme.PANEL)

    def draw(self, canvas: Canvas) -> None:
        x, y = canvas.screen.centre
        ornaments.rings(canvas, x, y - 278, 54, self._inks)
        canvas.text(x, y - 210, _("Elsewall"), theme.TITLE, IVORY, CENTRE)
        canvas.text(
            x,
            y - 172,
            _("Free software, which stands on the work of these projects"),
            theme.NOTE,
            MIST,
            CENTRE,
        )
        ornaments.rule(canvas, x, y - 144, 560)
        for index, (part, makers) in enumerate(_CREDITS):
            row = y - 110 + index * 35
            canvas.text(x - 18, row, _(part), theme.LABEL, BRASS, RIGHT)
            canvas.text(x + 18, row, _(makers))
        ornaments.rule(canvas, x, y + 204, 560)
        canvas.text(x, y + 236, _("Thank you for playing."), theme.BODY, IVORY, CENTRE)
        self.place(canvas, self.widgets[0], Rect.around(x, y + 292, 182, 40))
