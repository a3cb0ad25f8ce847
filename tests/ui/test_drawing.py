from dataclasses import replace

import numpy as np
import pytest
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Pose
from game.render import graphics
from game.sim.events import Event, EventKind
from game.sim.moment import Body, Hands, Moment, Portal
from game.ui import theme, typeset
from game.ui.canvas import Canvas, Rect
from game.ui.chamber import clock
from game.ui.hud import Hud

STILL = Moment(10.0, Pose(), Body(0, "player", Pose()))
FACE = typeset.FontFace("Regular", 20, 0)


@pytest.fixture
def output():
    output = graphics.open_offscreen((960, 720))
    output.set_clear_color_active(True)
    output.clear_color = (0, 0, 0, 1)
    yield output
    graphics.close(output)


def pixels(output):
    graphics.render_frame()
    return np.asarray(graphics.read_picture(output)).astype(int)


def test_the_crosshair_shows_each_portal_and_whether_the_surface_takes_one(output):
    hud = Hud(output)

    def light(moment, can_place=True, events=()):
        hud.update(moment, events, can_place)
        picture = pixels(output)
        return picture[:, :472].sum(), picture[:, 488:].sum()

    a, b = light(STILL)
    with_a = light(replace(STILL, portals=(Portal("a", "a", Opening(Pose())),)))
    assert with_a[0] > 2 * a > 0 and with_a[1] == b
    assert light(STILL, can_place=False)[0] < 0.7 * a
    only_b = light(STILL, can_place={"b"})
    assert only_b[0] < 0.5 * a and only_b[1] == b
    assert light(replace(STILL, hands=Hands(gun="a"))) == (a, 0)
    assert light(replace(STILL, hands=Hands(gun="none"))) == (0, 0)
    assert light(STILL, events=[Event(EventKind.SHOT_REFUSED, vec3(), "b")])[1] != b
    assert light(replace(STILL, time=11.0)) == (a, b)
    hud.hide()
    assert not pixels(output).any()


def test_a_prompt_shows_the_players_own_key(output):
    hud, pictures = Hud(output), []
    for text, names in (
        ("Press {use}", {"use": "F"}),
        ("Press {use}", {"use": "G"}),
        ("Press {jump}", {"jump": "G"}),
    ):
        hud.options = replace(hud.options, key_names=names)
        hud.update(replace(STILL, prompt=text), (), True)
        pictures.append(pixels(output))
    assert (pictures[0] != pictures[1]).any() and (pictures[1] == pictures[2]).all()


@pytest.mark.parametrize("size", [(800, 600), (1366, 768), (3840, 2160)])
def test_type_and_rules_land_on_whole_pixels_at_any_size(output, size):
    output.set_size(*size)
    canvas = Canvas(output, 80)
    with canvas.frame():
        canvas.text(100.3, 100.7, "Sharp", theme.BODY, theme.WHITE)
        canvas.fill(Rect(10.4, 300.4, 200, 1), theme.WHITE)
    picture = pixels(output)[:, :, 0]
    split = round(200 * canvas.scale)
    line = typeset.line("Sharp", typeset.FontFace("Regular", round(theme.BODY.size * canvas.scale), 0))
    coverage = np.frombuffer(bytes(line.texture.get_ram_image()), np.uint8)
    assert picture[:split][picture[:split] > 0].tolist() == coverage[coverage > 0].tolist()
    assert set(np.unique(picture[split:])) == {0, 255}


@pytest.mark.parametrize(
    "text",
    ["\x01red\x01x\x02\x1b[2J\0", "\udcff", "日本語" * 400, "e" + "\u0301" * 5000, "{0} %s\n" * 900],
    ids=range(5),
)
def test_any_text_is_only_text_and_fits_its_room(text):
    lines = typeset.wrapped(text, FACE, 300, 4)
    assert len(lines) <= 4
    for line in (*lines, typeset.shortened(text, FACE, 300)):
        assert line.isprintable() and typeset.line(line, FACE).texture.get_x_size() < 320


def test_lines_break_between_words():
    text = "speed that goes into one portal comes out of the other"
    lines = typeset.wrapped(text, FACE, 200, 8)
    assert len(lines) == 3 and " ".join(lines) == text


def test_the_clock_never_shows_sixty_seconds():
    assert [clock(seconds) for seconds in (0, 9.94, 59.96, 3601)] == ["0:00.0", "0:09.9", "1:00.0", "60:01.0"]
