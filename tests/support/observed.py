"""Runs the real game, and after each frame writes what a test may wait for.

python -m tests.support.observed REPORT LEVELS_FOLDER [the game's own arguments]
"""

import json
import os
import signal
import sys
from pathlib import Path

from game import assets
from game.app.application import Application
from game.cli import main


def describe(director):
    flow, screen, scale = director.flow, director.menus.top, director.stage.canvas.scale
    session = flow.session
    return {
        "screen": type(screen).__name__ if screen else None,
        "focus": screen.focus.label if screen else None,
        "widgets": {w.label: [round(c * scale) for c in w.rect.centre] for w in screen.widgets}
        if screen
        else {},
        "busy": flow.transitions.busy,
        "activity": type(flow.activity).__name__,
        "chamber": session and session.chamber.key,
        "world": session and session.world.state(),
        "shots": session and session.world.portals_shot,
        "forward": session and list(session.moment().eye.forward),
        "key_names": director.preferences.picture()["key_names"],
        "held": sorted(director.controls.held),
        "notices": [notice.text for notice in director.overlays.notices],
    }


def observe(report):
    frame = Application._frame

    def observed(application, task):
        status = frame(application, task)
        properties = application.win.get_properties()
        state = describe(application.director) | {
            "frame": task.frame,
            "captured": properties.cursor_hidden,
            "window": application.win.get_window_handle().get_int_handle(),
            "size": list(properties.size),
        }
        draft = report.with_suffix(".part")
        draft.write_text(json.dumps(state), encoding="utf-8")
        draft.replace(report)
        return status

    Application._frame = observed


def die_while_saving(order):
    """Once the file `order` exists, the next write is cut short by SIGKILL, with half of it on the disk."""
    fsync = os.fsync

    def fatal(descriptor):
        if order.exists():
            order.unlink()
            os.ftruncate(descriptor, os.fstat(descriptor).st_size // 2)
            os.kill(os.getpid(), signal.SIGKILL)
        fsync(descriptor)

    os.fsync = fatal


if __name__ == "__main__":
    observe(Path(sys.argv[1]))
    die_while_saving(Path(sys.argv[1]).with_suffix(".kill"))
    assets.LEVELS = Path(sys.argv[2])
    sys.exit(main(sys.argv[3:]))
