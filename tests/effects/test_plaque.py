import numpy as np
import pytest

from game.elements.sign.plaque import GOLD, IVORY, draw_plaque
from game.render.fonts import fill_keys

KEYS = {"jump": "Space", "use": "{jump}"}


def inked(picture, colour=IVORY):
    return (np.abs(np.asarray(picture).astype(int) - colour) < 12).all(axis=2)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("Press {jump}.", "Press Space."),
        ("{use}", "{jump}"),
        ("{nothing} {0} {jump.__class__} {jump!r} %s {", "{nothing} {0} {jump.__class__} {jump!r} %s {"),
    ],
)
def test_only_known_marks_are_replaced_and_only_once(text, shown):
    assert fill_keys(text, KEYS) == shown


@pytest.mark.parametrize("text", ["Go", "Carry the cube to the button. " * 6, "W" * 40, "One\nTwo\nThree"])
@pytest.mark.parametrize("size", [(1.6, 0.8), (1.2, 2.0), (6.0, 0.8)])
def test_text_stays_inside_the_border_and_fills_it(text, size):
    ink = inked(draw_plaque(text, KEYS, *size))
    rows, columns = np.nonzero(ink)
    height, width = ink.shape
    assert min(rows.min(), height - rows.max(), columns.min(), width - columns.max()) > 0.04 * min(ink.shape)
    assert np.ptp(columns) > 0.6 * width or np.ptp(rows) > 0.28 * height


def test_keys_alone_are_gold():
    assert inked(draw_plaque("Press {jump}", KEYS, 1.6, 0.8), GOLD).sum() > 500
    assert not inked(draw_plaque("Press Space", KEYS, 1.6, 0.8), GOLD).any()


@pytest.mark.parametrize(
    "text", ["", "\x00\x01red\x02 \x1b[31m \ud800", "星" * 100_000, "\n" * 5000, "a " * 9000]
)
@pytest.mark.parametrize("size", [(1.6, 0.8), (1e-4, 900.0)])
def test_any_text_and_size_give_a_picture_of_bounded_size(text, size):
    assert max(draw_plaque(text, KEYS, *size).size) <= 1024
