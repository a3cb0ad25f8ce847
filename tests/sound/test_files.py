import io

import numpy as np
import pytest
import soundfile
from panda3d.core import Filename, MovieAudio

from game.assets import SOUNDS
from game.sound.voice import decay
from tools.sounds.make import FILES, make


def test_the_folder_holds_what_the_tool_makes_and_is_small():
    paths = [path for path in SOUNDS.iterdir() if not path.name.startswith(".")]
    assert {path.name for path in paths} == set(FILES)
    assert sum(path.stat().st_size for path in paths) < 8e6


@pytest.mark.parametrize("name", ["open_a.ogg", "step_grate_2.ogg", "hum_liquid.wav"])
def test_making_repeats_exactly_and_gives_what_is_shipped(name):
    made = make(name)
    assert made == make(name)
    assert np.allclose(soundfile.read(io.BytesIO(made))[0], soundfile.read(SOUNDS / name)[0], atol=0.05)


def test_no_file_clips_clicks_or_needs_ffmpeg():
    for name in FILES:
        wave, _ = soundfile.read(SOUNDS / name)
        assert 0.6 < np.abs(wave).max() < 0.87, name
        assert abs(wave.mean()) < 0.003, name
        if name.endswith(".wav"):
            # A seam would be a sharper bend than any within the loop.
            seam = np.diff(np.concatenate([wave[-2:], wave[:2]]), 2)
            assert np.abs(seam).max() <= np.abs(np.diff(wave, 2)).max(), name
        else:
            assert np.abs(wave[[0, -1]]).max() < 0.01, name
        if name.endswith(".ogg") and not name.startswith("music"):
            for tenth in range(10):  # The mixer's headroom counts on this.
                assert np.abs(wave[len(wave) * tenth // 10 :]).max() < 0.87 * decay(tenth / 10), name
        audio = MovieAudio.get(Filename.from_os_specific(str(SOUNDS / name)))
        assert audio.get_type().name in ("VorbisAudio", "WavAudio"), name
        assert audio.open().length() == pytest.approx(len(wave) / 32000, abs=1e-3), name
