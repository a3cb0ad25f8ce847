"""The real mix, which OpenAL Soft writes to a file. It reads its settings once, so each run is a process."""

import os
import subprocess
import sys

import numpy as np
import pytest
import soundfile

from game.assets import ROOT

pytestmark = pytest.mark.skipif(
    sys.platform == "darwin", reason="Panda uses Apple's OpenAL, which cannot record"
)

SET_UP = """
import time
from pyglm.glm import vec3
from game.level.level_builder import LevelBuilder
from game.sim.events import Event, EventKind
from game.sound.mixer import Mixer, Volumes
from tests.support.moments import moment, pair, pose

builder = LevelBuilder()
builder.room((-5, -5, 0), (5, 5, 4))
level = builder.level()
portals = pair(pose((4, 0, 1.65), (-1, 0, 0)), pose((-200, 0, 1.65)))
door = Event(EventKind.TURNED_ON, vec3(-200, 1, 1.65), "door")
mixer = Mixer(Volumes(music=0))
mixer.load(level)

def play(seconds, now, events=()):
    captions = mixer.update(now, events)
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        time.sleep(0.01)
        mixer.update(now, ())
    return captions
"""


def run(tmp_path, scene, file="mix.wav"):
    settings = tmp_path / "alsoft.conf"
    # OpenAL's own limiter is off, so that it is our headroom which is tested.
    general = "drivers=wave\nchannels=stereo\nsample-type=float32\nfrequency=44100\noutput-limiter=false"
    settings.write_text(f"[general]\n{general}\n[wave]\nfile={tmp_path / file}\n", encoding="utf-8")
    environment = {**os.environ, "ALSOFT_CONF": str(settings), "ALSOFT_DRIVERS": "wave"}
    command = [sys.executable, "-c", f"{SET_UP}\n{scene}\nmixer.close()"]
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def record(tmp_path, scene):
    run(tmp_path, scene)
    return soundfile.read(tmp_path / "mix.wav")[0]


def test_with_no_device_it_is_quiet_and_still_gives_captions(tmp_path):
    scene = "print(play(0, moment(portals=portals), [door]), play(0, moment(), [door])); mixer.click('move')"
    assert run(tmp_path, scene, file="no such folder/mix.wav").strip() == "['Door opens'] []"


def test_a_door_far_to_the_left_is_heard_from_the_portal_on_the_right(tmp_path):
    mix = record(tmp_path, "play(0.6, moment(portals=portals), [door])")
    left, right = mix.std(axis=0)
    assert np.abs(mix).max() > 0.15
    assert right > 2 * left


def test_everything_at_once_does_not_clip(tmp_path):
    scene = """
kinds = ("door", "laser", "bridge", "button", "field")
din = [Event(EventKind.TURNED_OFF, vec3(2, 0, 1.65), kind) for kind in kinds]
for _ in range(6):
    play(0, moment(speed=35), din)
play(0.6, moment(speed=35))
"""
    assert 0.15 < np.abs(record(tmp_path, scene)).max() < 1


def test_hums_start_loop_pause_and_stop_without_a_click(tmp_path):
    scene = """
near = moment(eye=(3, 0, 1.65), portals=portals)
play(3.3, near)
mixer.set_paused(True); play(0.3, near); mixer.set_paused(False)
play(0.3, near); play(0.9, moment()); play(0.3, near)
"""
    mix = record(tmp_path, scene)[:, 1]
    # A hum has nothing above 10 kHz, and a click has.
    treble = np.abs(np.diff(mix, 6)) / 64
    assert np.abs(mix).max() > 0.05
    assert treble.max() < 0.002 * np.abs(mix).max()
    assert np.abs(mix[-200:]).max() < 1e-4


def test_the_title_has_music(tmp_path):
    scene = "mixer.set_volumes(Volumes()); mixer.load(None); play(1.5, moment())"
    assert np.abs(record(tmp_path, scene)).max() > 0.02
