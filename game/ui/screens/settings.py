"""The settings screen. Its rows come from the settings' own declarations, and act at once."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Protocol

from game.messages import N_, _
from game.storage.keys import BUTTONS, DEFAULT_BINDINGS, KEYS_PER_ACTION
from game.storage.settings import OPTIONS, Settings, parse_size
from game.ui import theme
from game.ui.bindings import ACTION_LABELS, button_name, rebound
from game.ui.canvas import CENTRE, RIGHT, Canvas, Point, Rect
from game.ui.menu import Action, Widget
from game.ui.screens.tabbed_screen import TabbedScreen
from game.ui.theme import BRASS, IVORY, MIST, NIGHT, faded
from game.ui.widgets import Button, highlight

_PAGES = (N_("Game"), N_("Keys"), N_("Picture"), N_("Sound"))
_CONTROL_WIDTH = 300


class Editable(Protocol):
    settings: Settings
    layout: Mapping[str, str]

    def change(self, **values: Any) -> None: ...

    def quality_in_use(self) -> str: ...


class _Row(Widget):
    def __init__(self, name: str, owner: Editable) -> None:
        self.name, self.option, self.owner = name, OPTIONS[name], owner
        super().__init__(_(self.option.label), partial(self.adjust, 1))

    @property
    def value(self) -> Any:
        return getattr(self.owner.settings, self.name)

    @property
    def control(self) -> Rect:
        return self.rect._replace(x=self.rect.right - _CONTROL_WIDTH - 20, width=_CONTROL_WIDTH)

    def set(self, value: object) -> None:
        self.owner.change(**{self.name: value})

    def draw(self, canvas: Canvas, focused: bool) -> None:
        if focused:
            highlight(canvas, self.rect)
        canvas.text(self.rect.x + 18, self.rect.centre[1], self.label, theme.BODY, IVORY if focused else MIST)


class _Switch(_Row):
    def adjust(self, step: int) -> bool:
        self.set(not self.value)
        return True

    def draw(self, canvas: Canvas, focused: bool) -> None:
        super().draw(canvas, focused)
        control = self.control
        track = Rect.around(control.x + 24, control.centre[1], 48, 24)
        canvas.shape(track, BRASS if self.value else faded(MIST, 0.6), stroke=0 if self.value else 1)
        knob = Rect.around(track.centre[0] + (12 if self.value else -12), track.centre[1], 16, 16)
        canvas.shape(knob, NIGHT if self.value else MIST)
        canvas.text(control.right, control.centre[1], _("On") if self.value else _("Off"), align=RIGHT)


class _Choice(_Row):
    @property
    def choices(self) -> Sequence[str]:
        return self.option.choices

    @property
    def shown(self) -> str:
        text = _(self.value)
        return text[:1].upper() + text[1:]

    def adjust(self, step: int) -> bool:
        choices = self.choices
        index = choices.index(self.value) + step if self.value in choices else 0
        self.set(choices[index % len(choices)])
        return True

    def click(self, point: Point) -> None:
        self.adjust(-1 if self.control.x - 20 < point[0] < self.control.centre[0] else 1)

    def draw(self, canvas: Canvas, focused: bool) -> None:
        super().draw(canvas, focused)
        control, y = self.control, self.control.centre[1]
        canvas.text(*control.centre, self.shown, align=CENTRE)
        for tip, tail in ((control.x + 2, 6), (control.right - 2, -6)):
            for side in (-6, 6):
                canvas.line((tip, y), (tip + tail, y + side), BRASS, 1.6)


class _WindowSize(_Choice):
    @property
    def choices(self) -> Sequence[str]:
        """The presets and the current size, which may come from dragging the window, in order."""
        return sorted({*self.option.choices, self.value}, key=lambda size: parse_size(size) or (0, 0))

    @property
    def shown(self) -> str:
        return self.value


class _Quality(_Choice):
    @property
    def shown(self) -> str:
        if self.value == "auto":
            return _("Auto ({quality})").format(quality=self.owner.quality_in_use())
        return super().shown


class _Slider(_Row):
    def __init__(self, name: str, owner: Editable) -> None:
        super().__init__(name, owner)
        assert self.option.limits
        self.low, self.high, self.step = self.option.limits
        self._held = False

    @property
    def track(self) -> Rect:
        return self.control._replace(width=_CONTROL_WIDTH - 76)

    def set_nearest(self, value: float) -> None:
        value = min(max(round(value / self.step) * self.step, self.low), self.high)
        self.set(type(self.value)(round(value, 4)))

    def adjust(self, step: int) -> bool:
        self.set_nearest(self.value + step * self.step)
        return True

    def click(self, point: Point) -> None:
        self._held = self.track.grown(12).contains(point)
        self.drag(point)

    def drag(self, point: Point) -> None:
        if self._held:
            self.set_nearest(self.low + (self.high - self.low) * (point[0] - self.track.x) / self.track.width)

    def draw(self, canvas: Canvas, focused: bool) -> None:
        super().draw(canvas, focused)
        track, y, unit = self.track, self.track.centre[1], self.option.unit
        filled = track.width * (self.value - self.low) / (self.high - self.low)
        canvas.fill(Rect(track.x, y - 1, track.width, 2), faded(MIST, 0.3))
        canvas.fill(Rect(track.x, y - 1, filled, 2), BRASS)
        canvas.shape(Rect.around(track.x + filled, y, 12, 20), NIGHT)
        canvas.shape(Rect.around(track.x + filled, y, 12, 20), IVORY if focused else BRASS, stroke=2)
        shown = f"{self.value:.0%}" if unit == "%" else f"{self.value:.3g}{unit}"
        canvas.text(self.control.right, y, shown, align=RIGHT)


class _Key(Widget):
    """One of an action's buttons. Once chosen, it listens for the new one."""

    def __init__(self, binding: str, slot: int, owner: Editable) -> None:
        super().__init__(f"{_(ACTION_LABELS[binding])} {slot + 1}", self._listen)
        self.binding, self.slot, self.owner = binding, slot, owner
        self.listening = False

    def _listen(self) -> None:
        self.listening = True

    def draw(self, canvas: Canvas, focused: bool) -> None:
        buttons = self.owner.settings.keys[self.binding]
        name = button_name(buttons[self.slot], self.owner.layout) if self.slot < len(buttons) else ""
        cap = self.rect.grown(-2.5)
        canvas.shape(cap, BRASS if self.listening else faded(BRASS, 0.25) if focused else faded(MIST, 0.1), 5)
        if focused:
            canvas.shape(cap, BRASS, 5, stroke=1)
        text, ink = (_("Press a key"), NIGHT) if self.listening else (name, IVORY)
        canvas.text(*cap.centre, text, theme.KEY, ink, CENTRE, room=cap.width - 8)


def _row(name: str, owner: Editable) -> _Row:
    option = OPTIONS[name]
    usual = _Slider if option.limits else _Choice if option.choices else _Switch
    return {"window_size": _WindowSize, "quality": _Quality}.get(name, usual)(name, owner)


class SettingsScreen(TabbedScreen):
    def __init__(self, owner: Editable, back: Action) -> None:
        super().__init__(_("Settings"), [_(page) for page in _PAGES], back, widest=820)
        self._owner = owner
        self._taken: tuple[Widget | None, str] = (None, "")
        self.open_page(0)

    def make_content(self) -> list[Widget]:
        if _PAGES[self.page] == "Keys":
            keys = [
                _Key(name, slot, self._owner) for name in ACTION_LABELS for slot in range(KEYS_PER_ACTION)
            ]
            return [*keys, Button(_("Reset keys"), partial(self._owner.change, keys=DEFAULT_BINDINGS))]
        return [
            _row(name, self._owner) for name, option in OPTIONS.items() if option.page == _PAGES[self.page]
        ]

    def draw_content(self, canvas: Canvas, area: Rect) -> None:
        if _PAGES[self.page] != "Keys":
            for index, row in enumerate(self.content):
                self.place(canvas, row, Rect(area.x, area.y + index * 58, area.width, 52))
            return
        *keys, reset = self.content
        height = area.height / len(ACTION_LABELS)
        for index, label in enumerate(ACTION_LABELS.values()):
            line = Rect(area.x, area.y + index * height, area.width - 170, height)
            cells = keys[index * KEYS_PER_ACTION : (index + 1) * KEYS_PER_ACTION]
            if self.focus in cells:
                highlight(canvas, line)
            canvas.text(
                line.x + 18, line.centre[1], _(label), theme.NOTE, IVORY if self.focus in cells else MIST
            )
            for slot, cell in enumerate(cells):
                self.place(canvas, cell, line._replace(x=line.right - (len(cells) - slot) * 170, width=170))
        self.place(canvas, reset, Rect(area.right - 150, area.bottom - height, 150, height).grown(-2))

    def help(self) -> str:
        if isinstance(self.focus, _Key):
            if self.focus.listening:
                return _("Press a key or a mouse button. Esc cancels.")
            taken = self._taken[1] if self._taken[0] is self.focus else ""
            return taken or _("Choose a slot to change its button. Delete clears it.")
        return _(self.focus.option.help) if isinstance(self.focus, _Row) else ""

    def intercept(self, button: str) -> bool:
        key = self.focus
        if not isinstance(key, _Key):
            return False
        if key.listening:
            if button in BUTTONS:
                self._bind(key, button)
            key.listening = button not in BUTTONS and button != "escape"
            return True
        if button in ("delete", "backspace"):
            self._bind(key, None)
            return True
        return False

    @property
    def modal(self) -> bool:
        return isinstance(self.focus, _Key) and self.focus.listening

    def _bind(self, key: _Key, button: str | None) -> None:
        bindings = self._owner.settings.keys
        previous_action = next(
            (name for name in bindings if button in bindings[name] and name != key.binding), None
        )
        taken = _("That button was taken from “{action}”.")
        note = taken.format(action=_(ACTION_LABELS[previous_action])) if previous_action else ""
        self._taken = (key, note)
        self._owner.change(keys=rebound(bindings, key.binding, key.slot, button))
