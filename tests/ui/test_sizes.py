"""The wheel, and what the HUD and the gun show of sizes."""

from dataclasses import replace
from typing import get_args

import numpy as np

from game.bench.posing import looking
from game.level.registry import PROP_TYPES
from game.sim.misfit import Misfit, Reason
from game.sim.moment import Hands
from game.ui.hud import Hud
from game.ui.sizes import explanation
from tests.support.pictures import PLAIN, Studio, unlike
from tests.support.play import room
from tests.ui.test_drawing import STILL, output, pixels  # noqa: F401


def shown(hud, buffer, **hands):
    hud.update(replace(STILL, hands=Hands(**hands)), (), True)
    return pixels(buffer).sum(axis=2)


def test_the_crosshair_grows_with_the_size_and_marks_the_choice(output):  # noqa: F811
    hud = Hud(output)
    plain, *sized = (shown(hud, output, size=size) for size in (None, 0.5, 1.0, 2.0))
    half, usual, double = (np.ptp(np.nonzero(each[:404])[1]) for each in sized)
    assert half < 0.75 * usual and double > 1.4 * usual
    assert (plain[:404] == sized[1][:404]).all() and not plain[404:].any()
    filled = [np.nonzero(each[404:] > 650)[1].mean() for each in sized]
    assert filled[0] + 8 < filled[1] < filled[2] - 8


def test_a_misfit_is_shown_even_while_carrying_and_fades(output):  # noqa: F811
    hud = Hud(output)
    fresh, old, none = (
        shown(hud, output, carrying=True, misfit=misfit)[450:].sum()
        for misfit in (Misfit("too_large", "cube", "a"), Misfit("too_large", "cube", "a", 10), None)
    )
    assert fresh > 3 * old > none == 0


def test_each_body_and_reason_has_words_of_its_own():
    cases = [(reason, body) for reason in get_args(Reason) for body in ("player", *PROP_TYPES)]
    texts = {
        case: explanation(Misfit(*case, "a")) for case in cases if case[0] != "no_room" or case[1] == "player"
    }
    assert len(set(texts.values())) == len(texts)
    assert texts["too_large", "cube"] == "The cube is too large for this portal."


def test_the_gun_opens_one_more_ring_for_each_size():
    with Studio(room().level(), options=replace(PLAIN, show_gun=True)) as studio:
        eye, pictures = looking((0, 0, 1.6), (0, 6, 1.6)), []
        for size in (None, 0.5, 1.0, 2.0, None):
            studio.see(eye, time=20.0, hands=Hands(size=size))
            pictures.append(studio.see(eye, hands=Hands(size=size)))
    half, usual, double, again = (unlike(each, pictures[0]).sum() for each in pictures[1:])
    assert again == 0 < half < usual - 30 < double - 60
