"""The HUD's part in portals of different sizes: which is chosen, and why a body does not fit."""

from game.geometry.opening import PORTAL_SIZES
from game.level.registry import ELEMENT_TYPES
from game.messages import N_, _
from game.sim.misfit import Misfit, Reason
from game.ui import ornaments, theme
from game.ui.canvas import CENTRE, Canvas, Rect
from game.ui.theme import CORAL, IVORY, NIGHT, faded

SIZE_NAMES = dict(zip(PORTAL_SIZES, (N_("Half size"), N_("Usual size"), N_("Double size")), strict=True))

_PLAYER_REASONS: dict[Reason, str] = {
    "too_large": N_("You are too large for this portal."),
    "at_smallest": N_("This pair would shrink you, and you cannot be that small."),
    "at_largest": N_("This pair would enlarge you, and you cannot be that large."),
    "no_room": N_("There is no room for you on the other side."),
}
_PROP_REASONS: dict[Reason, str] = {
    "too_large": N_("The {prop} is too large for this portal."),
    "at_smallest": N_("This pair would shrink the {prop}, and it cannot be that small."),
    "at_largest": N_("This pair would enlarge the {prop}, and it cannot be that large."),
}

_MARKS = ((-15, 6, 9), (-3, 8, 13), (12, 12, 18))  # Each size's offset, width and height.


def draw_choice(canvas: Canvas, x: float, bottom: float, size: float, named: float) -> None:
    """Three small portals in a row, with the chosen one filled. `named` is the opacity of its name."""
    canvas.shape(Rect(x - 25, bottom - 22, 50, 26), faded(NIGHT, 0.62), 8)
    for each, (offset, width, height) in zip(PORTAL_SIZES, _MARKS, strict=True):
        mark = Rect(x + offset - width / 2, bottom - height, width, height)
        canvas.shape(mark, faded(IVORY, 1.0 if each == size else 0.5), stroke=0 if each == size else 1)
    if named:
        with canvas.fading(named):
            name = _(SIZE_NAMES[size])
            rect = Rect.around(x, bottom + 22, canvas.measure(name, theme.SMALL) + 20, 24)
            canvas.shape(rect, theme.PANEL, 8)
            canvas.text(*rect.centre, name, theme.SMALL, IVORY, CENTRE)


def explanation(misfit: Misfit) -> str:
    if misfit.body not in ELEMENT_TYPES or misfit.reason not in _PROP_REASONS:
        return _(_PLAYER_REASONS[misfit.reason])
    return _(_PROP_REASONS[misfit.reason]).format(prop=_(ELEMENT_TYPES[misfit.body].label).lower())


def draw_misfit(canvas: Canvas, x: float, y: float, misfit: Misfit) -> None:
    text = explanation(misfit)
    with canvas.fading(misfit.opacity):
        rect = Rect.around(x, y, canvas.measure(text, room=820) + 68, 40)
        ornaments.pill(canvas, rect)
        sign = Rect.around(rect.x + 25, y, 14, 22)  # A portal, struck through.
        canvas.shape(sign, CORAL, stroke=2)
        canvas.line((sign.x - 2, sign.bottom - 2), (sign.right + 2, sign.y + 2), CORAL, 2)
        canvas.text(rect.x + 46, y, text, room=820)
