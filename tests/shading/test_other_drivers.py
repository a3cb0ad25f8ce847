"""Each kind of thing looks the same on other implementations of OpenGL as on the usual one."""

import os
import subprocess
import sys

import numpy as np
import pytest

from game.assets import ROOT
from tests.support import specimens
from tests.support.pictures import strangers

DRIVERS = {
    # It shares no rasteriser or shader back end with llvmpipe. It cannot multisample.
    "softpipe": {"GALLIUM_DRIVER": "softpipe"},
    # It goes through SPIR-V and Vulkan, as a graphics card may.
    "zink": {"GALLIUM_DRIVER": "zink", "MESA_LOADER_DRIVER_OVERRIDE": "zink"},
}


def drawn_by(driver, settings, folder):
    if sys.platform != "linux":
        pytest.skip("needs Mesa")
    environment = os.environ | DRIVERS[driver] | {"LIBGL_ALWAYS_SOFTWARE": "1"}
    command = [sys.executable, "-m", specimens.__name__, folder / "pictures.npz", settings]
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert done.returncode == 0 and "(error)" not in done.stderr, done.stderr
    with np.load(folder / "pictures.npz") as file:
        pictures = dict(file)
    assert driver in str(pictures.pop("driver")), "zink needs lavapipe: apt install mesa-vulkan-drivers"
    return {name.partition(": ")[2]: picture.astype(int) for name, picture in pictures.items()}


# softpipe has more stray pixels because it gives shadows hard edges, as OpenGL allows.
@pytest.mark.parametrize(
    ("driver", "settings", "most_strays"), [("softpipe", "medium-software", 100), ("zink", "high-gpu", 10)]
)
def test_every_specimen_matches(driver, settings, most_strays, tmp_path):
    theirs = drawn_by(driver, settings, tmp_path)
    unlike = {}
    for name, ours in specimens.pictures(settings):
        ours = ours.astype(int)
        mean = np.abs(theirs[name] - ours).mean()
        stray = strangers(theirs[name], ours, 24) + strangers(ours, theirs[name], 24)
        if mean > 1.5 or stray > most_strays:
            unlike[name] = (round(mean, 2), stray)
    assert unlike == {}
