"""The chamber list: the campaign act by act, free play, and the player's own levels."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path

from panda3d.core import ATS_none, SamplerState, Texture
from PIL import Image, ImageOps

from game.messages import _, ngettext
from game.storage.progress import Score
from game.ui import ornaments, theme
from game.ui.canvas import CENTRE, RIGHT, Canvas, Rect
from game.ui.chamber import Chamber, clock, portal_count
from game.ui.menu import Action, Widget
from game.ui.screens.tabbed_screen import TabbedScreen
from game.ui.theme import BRASS, IVORY, MIST, faded
from game.ui.widgets import Button

_COLUMNS = 3
_PER_PAGE = 6
_GAP = 24
_MOST_PIXELS = 4096 * 4096


@dataclass(frozen=True)
class ChamberPage:
    name: str
    chambers: Sequence[Chamber]
    note: str


@lru_cache(maxsize=2 * _PER_PAGE)
def _thumbnail(path: Path, size: tuple[int, int]) -> Texture | None:
    try:
        with Image.open(path, formats=["JPEG"]) as image:
            if image.width * image.height > _MOST_PIXELS:
                return None
            image.draft("RGB", size)
            picture = ImageOps.flip(ImageOps.fit(image.convert("RGB"), size, Image.Resampling.LANCZOS))
    except (OSError, ValueError, Image.DecompressionBombError):
        return None
    texture = Texture("thumbnail")
    texture.set_auto_texture_scale(ATS_none)
    texture.setup_2d_texture(*size, Texture.T_unsigned_byte, Texture.F_rgb8)
    texture.set_ram_image(picture.tobytes("raw", "BGR"))
    texture.minfilter = texture.magfilter = SamplerState.FT_nearest
    return texture


class _Tile(Widget):
    def __init__(self, chamber: Chamber, best: Score | None, action: Action) -> None:
        super().__init__(chamber.title, action)
        self.chamber, self.best = chamber, best

    def draw(self, canvas: Canvas, focused: bool) -> None:
        rect = self.rect
        frame = rect._replace(height=rect.height - 44)
        if focused:
            canvas.shape(rect.grown(2), faded(BRASS, 0.4), 3, stroke=2, halo=14)
        canvas.fill(rect, theme.SLATE)
        size = (max(round(frame.width * canvas.scale), 1), max(round(frame.height * canvas.scale), 1))
        if picture := _thumbnail(self.chamber.path.with_suffix(".jpg"), size):
            canvas.picture(frame, picture, theme.WHITE if focused else (0.72, 0.75, 0.82, 1.0))
        else:
            canvas.fill(frame, faded(theme.NIGHT, 0.6))
            ornaments.rings(canvas, *frame.centre, 60, (faded(MIST, 0.5), faded(BRASS, 0.6)))
        if self.best:
            self._draw_best(canvas, frame, self.best)
        x, y = rect.x + 14, rect.bottom - 22
        if self.chamber.number:
            x += canvas.text(x, y, f"{self.chamber.number:02}", theme.BODY, BRASS) + 12
        canvas.text(x, y, self.label, theme.BODY, IVORY if focused else MIST, room=rect.right - x - 10)
        if focused:
            canvas.shape(rect.grown(2), BRASS, 3, stroke=2)

    def _draw_best(self, canvas: Canvas, frame: Rect, best: Score) -> None:
        text = f"{clock(best.seconds)}  ·  {portal_count(best.portals)}"
        width = canvas.measure(text, theme.SMALL) + 46
        badge = Rect(frame.right - width - 8, frame.bottom - 34, width, 26)
        x, y = badge.x + 16, badge.centre[1]
        canvas.shape(badge, theme.PANEL)
        canvas.line((x - 4, y), (x - 1, y + 4), BRASS, 2)
        canvas.line((x - 1, y + 4), (x + 6, y - 4), BRASS, 2)
        canvas.text(badge.right - 13, y, text, theme.SMALL, IVORY, RIGHT)


class ChamberList(TabbedScreen):
    def __init__(
        self,
        pages: Sequence[ChamberPage],
        best: Mapping[str, Score],
        current: str,
        enter: Callable[[Chamber], None],
        back: Action,
    ) -> None:
        super().__init__(_("Chambers"), [page.name for page in pages], back, widest=1000)
        self._pages, self._best, self._enter = pages, best, enter
        self._first = 0  # Index of the first chamber shown, on a page that has more than fit.
        holding = (i for i, page in enumerate(pages) if any(c.key == current for c in page.chambers))
        self.open_page(next(holding, 0))
        tiles = (tile for tile in self.content if isinstance(tile, _Tile) and tile.chamber.key == current)
        self.focus = next(tiles, self.focus)

    def open_page(self, page: int, first: int = 0) -> None:
        self._first = first
        super().open_page(page)

    def make_content(self) -> list[Widget]:
        chambers = self._pages[self.page].chambers
        room = _PER_PAGE if len(chambers) <= _PER_PAGE else _PER_PAGE - 1
        last = min(self._first + room, len(chambers))
        content: list[Widget] = [
            _Tile(chamber, self._best.get(chamber.key), partial(self._enter, chamber))
            for chamber in chambers[self._first : last]
        ]
        if len(chambers) > room:
            left = len(chambers) - last
            more = ngettext("{count} more", "{count} more", left).format(count=left)
            label = more if left else _("To the first")
            content.append(Button(label, partial(self._show_from, last % len(chambers))))
        return content

    def draw_content(self, canvas: Canvas, area: Rect) -> None:
        width, height = (area.width - (_COLUMNS - 1) * _GAP) / _COLUMNS, (area.height - _GAP - 8) / 2
        for index, widget in enumerate(self.content):
            row, column = divmod(index, _COLUMNS)
            cell = Rect(area.x + column * (width + _GAP), area.y + row * (height + _GAP), width, height)
            self.place(
                canvas, widget, cell if isinstance(widget, _Tile) else Rect.around(*cell.centre, 180, 38)
            )
        if not self.content:
            x, y = area.centre
            ornaments.rings(canvas, x, y - 40, 76, (faded(MIST, 0.5), faded(BRASS, 0.6)))
            canvas.text(x, y + 44, _("Nothing here yet"), theme.HEADING, MIST, CENTRE)

    def help(self) -> str:
        return self._pages[self.page].note

    def _show_from(self, first: int) -> None:
        self.open_page(self.page, first)
        self.focus = self.content[-1]
