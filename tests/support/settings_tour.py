"""Runs the real game with time stopped, takes each setting to each value and back, and watches the screen.

python -m tests.support.settings_tour FOLDER software|gpu [the game's own arguments]
"""

import json
import sys
from dataclasses import fields
from pathlib import Path

import numpy as np
from PIL import Image, ImageGrab

from game.app import desktop, window
from game.app.application import Application
from game.app.desktop.base import Monitor
from game.app.director import Director
from game.app.session import LONGEST_FRAME, Session
from game.app.title_scene import TitleScene
from game.cli import main
from game.sim.script import commands, parse_script
from game.storage.settings import OPTIONS, Settings
from game.ui.menu import Menus
from tests.support.specimens import machine

CHAMBER = "03_gap"

_BOTH_PORTALS = "look 7 6 1.3\nfire a\nwait 0.3\nlook 5 19.6 1.4\nfire b\nlook 7 9 1.5\nwait 1"
_MOST_FRAMES = 100


def other_values(name, current):
    """A slider's two ends, and every value of any other setting."""
    if name == "keys":
        return [current | {"jump": ("j",)}]
    option = OPTIONS[name]
    if option.limits:
        values = map(type(current), option.limits[:2])
    else:
        values = (False, True) if isinstance(current, bool) else option.choices
        assert values, f"Say here what values {name} can have."
    return [value for value in values if value != current]


def steady_picture(application, last=None):
    """Lets frames pass until the window has its size and X11 shows `last` in it, or the same twice."""
    for _ in range(2):  # One to draw, and one to put that on the screen.
        yield
    for _ in range(_MOST_FRAMES):
        director, properties = application.director, application.win.get_properties()
        (left, top), (width, height) = properties.origin, properties.size
        picture = np.asarray(ImageGrab.grab((left, top, left + width, top + height)), int)
        wanted = window.shape(application, director.preferences.settings)
        if np.array_equal(picture, last) and properties.size == wanted.size:
            return picture
        last = picture
        yield
    raise AssertionError(f"The picture never settled with {director.preferences.settings}")


def tour(application, folder):
    director = application.director
    while director.flow.activity is None or director.flow.transitions.veil.opacity:
        yield
    if session := director.flow.session:
        session.world.gun.gives = "both"
        for command in commands(parse_script(_BOTH_PORTALS), session.world):
            session.world.step(command)
    else:
        director.flow.activity.advance(1.0)  # For its portals to clear.
    TitleScene.advance = Session.advance = lambda *_: []
    first = yield from steady_picture(application)
    Image.fromarray(first.astype(np.uint8)).save(folder / "first.png")
    rows = []
    for name in (field.name for field in fields(Settings)):
        usual = getattr(director.preferences.settings, name)
        for value in other_values(name, usual):
            director.preferences.change(**{name: value})
            changed = yield from steady_picture(application, first)
            director.preferences.change(**{name: usual})
            back = yield from steady_picture(application, first)
            if differing := int((back != first).any(axis=2).sum()):
                Image.fromarray(back.astype(np.uint8)).save(folder / f"{len(rows)}-{name}.png")
            rows.append({
                "name": name,
                "value": str(value),
                "shows": not np.array_equal(changed, first),
                "brightness": changed.mean() / first.mean(),
                "differing": differing,
            })  # fmt: skip
    (folder / "tour.json").write_text(json.dumps(rows), encoding="utf-8")
    director.quit()
    yield


def install(folder):
    frame, direct, steps = Application._frame, Director.frame, {}

    def toured(application, task):
        if application not in steps:
            steps[application] = tour(application, folder)
        next(steps[application], None)
        return frame(application, task)

    def hurried(director, _):
        director.overlays.advance(1000)  # Notices are gone at once, and fades are over in a few frames.
        direct(director, LONGEST_FRAME)

    Application._frame, Director.frame = toured, hurried
    # With no window manager, a window that is opened or moved loses the focus or slides under the pointer.
    Director.set_focus = Director.turn = Menus.point = lambda *_: None
    # No window is larger than its monitor, and large ones are slow to draw. Full screen is still whole.
    type(desktop.current()).monitor = lambda *_: Monitor(0, 0, 400, 300)


if __name__ == "__main__":
    install(Path(sys.argv[1]))
    if sys.argv[2] == "gpu":  # As with a driver that takes vertical sync only with a new context.
        type(desktop.current()).set_vsync = lambda *_: False
    with machine(sys.argv[2]):
        sys.exit(main(sys.argv[3:]))
