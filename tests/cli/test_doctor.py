"""`elsewall doctor` passes a sound machine, and names what is wrong with a broken one."""

import os
import shutil
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image

from game import __version__, assets, doctor
from game.doctor import views

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it picks drivers as Linux does")


def run(*arguments, before="", **variables):
    """`before` is Python that breaks something first. It does not reach the processes of a whole report."""
    program = f"import sys\n{before}\nfrom game.cli import main\nsys.exit(main())"
    environment = {name: value for name, value in os.environ.items() if name != "DISPLAY"} | variables
    command = [sys.executable, "-c", program, "doctor", *arguments]
    done = subprocess.run(command, cwd=assets.ROOT, env=environment, capture_output=True, text=True)
    assert "Traceback" not in done.stdout + done.stderr
    return done.returncode, done.stdout


def faults(report):
    return {line.partition("FAILED: ")[2] for line in report.splitlines() if "FAILED: " in line}


def test_with_no_display_it_reports_the_machine_and_saves_the_views(tmp_path, private_home):
    status, report = run("--out", tmp_path / "views.png", ALSOFT_DRIVERS="null", HOME=str(tmp_path))
    assert (status, faults(report)) == (0, set()) and report.endswith("All is well.\n")
    assert all(word in report for word in (__version__, "Panda3D 1.10", "llvmpipe", "egl", "No Output"))
    assert "~/views.png" in report and not any(private_home.iterdir())
    with Image.open(tmp_path / "views.png") as sheet:
        assert sheet.getcolors(5000) is None


def test_with_a_display_it_uses_the_driver_that_a_window_gets(xvfb):
    status, report = run("--only", "picture", DISPLAY=xvfb)
    assert status == 0 and "glxGraphicsPipe" in report and "1280x800" in report


def test_a_display_that_does_not_open_is_a_fault_and_the_views_are_still_drawn():
    status, report = run("--only", "picture", DISPLAY="not a display")
    [fault] = faults(report)
    assert status == 1 and "no window" in fault and "Baked light           ok" in report


def test_the_views_are_right_with_a_graphics_cards_settings_on_a_driver_that_cannot_multisample():
    as_a_card = (
        "from game.render import graphics; graphics.is_software = lambda _: False\n"
        "from game.doctor import picture; picture.QUALITIES = ['medium']"
    )
    status, report = run("--only", "picture", before=as_a_card, GALLIUM_DRIVER="softpipe")
    assert (status, faults(report)) == (0, set()) and "1x anti-aliasing" in report


def test_with_no_opengl_and_no_audio_device_it_still_reports_the_rest(tmp_path):
    status, report = run(LIBGL_DRIVERS_PATH=str(tmp_path), ALSOFT_DRIVERS="none")
    [fault] = faults(report)
    assert status == 1 and "OpenGL 3.2 is not available" in fault
    assert "the game is silent" in report and report.endswith("Something is wrong with: picture.\n")


@pytest.mark.parametrize("grey", [0, 128, 255])
def test_no_view_passes_when_blank_and_no_check_passes_on_black(grey):
    blank = np.full((*views.SIZE[::-1], 3), float(grey))
    for view in views.known_views():
        held = [bool(check.holds(blank)) for check in view.checks]
        assert not (all(held) if grey else any(held)), view.name


@pytest.fixture
def copied(tmp_path):
    """Copies a folder of assets, and gives the line that has the game use the copy."""

    def copy(name):
        folder = shutil.copytree(getattr(assets, name), tmp_path / name)
        return folder, f"import pathlib, game.assets; game.assets.{name} = pathlib.Path({str(folder)!r})\n"

    return copy


def test_it_names_subtle_faults_of_the_picture_and_no_others(copied):
    shaders, before = copied("SHADERS")
    (shaders / "sunlight.glsl").write_text("float sun_visibility(vec3 at, vec2 radius) { return 1.0; }")
    (shaders / "effect_rim.frag").write_text("not GLSL")
    before += (
        "import functools\n"
        "from game.doctor import picture\n"
        "from game.render import options, renderer\n"
        "renderer.budget_for = lambda *_: picture.budget_for('low', True)\n"  # It has no samples.
        "picture.RenderOptions = functools.partial(options.RenderOptions, clipping=False)\n"
        "picture.QUALITIES = ['high']"
    )
    status, report = run("--only", "picture", before=before)
    assert status == 1 and faults(report) == {
        "on high, the level casts no shadow",
        "on high, a cube casts no shadow",
        "on high, a portal does not show what is beyond it",
        "on high, a portal has no rim",
        "on high, edges are jagged",
        "the driver refused effect_rim.frag",
    }


def test_it_notices_black_textures():
    before = "import game.render.shading.textures as m; m._texels = lambda p: bytes(4 * p.width * p.height)"
    _, report = run("--only", "picture", before=before)
    assert {"on low, the sky is not blue", "on medium, plaster is not pale"} <= faults(report)


def test_it_names_a_damaged_sound_a_missing_library_and_a_home_that_is_a_file(copied, tmp_path):
    sounds, before = copied("SOUNDS")
    damaged = [next(sounds.glob(pattern)) for pattern in ("*.wav", "*.ogg")]
    for path in damaged:
        path.write_bytes(b"noise")
    _, report = run("--only", "sound", before=before)
    assert {fault.split()[0] for fault in faults(report)} == {path.name for path in damaged}

    status, report = run(
        "--only", "system", before="sys.modules['numpy'] = None", ELSEWALL_HOME=str(damaged[0])
    )
    assert status == 1 and "numpy" in " ".join(faults(report)) and "cannot write in" in report


@pytest.mark.parametrize(
    ("ending", "said"), [("kill -SEGV $$", "it crashed"), ("exec sleep 60", "not finished")]
)
def test_a_driver_that_crashes_or_hangs_loses_only_its_own_part(ending, said, tmp_path, monkeypatch, capsys):
    program = tmp_path / "elsewall"
    lines = ["#!/bin/sh", "echo began $3", "[ $3 = picture ] || exit 0", "echo last words >&2", ending]
    program.write_text("\n".join(lines))
    program.chmod(0o755)
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "executable", str(program))
    monkeypatch.setattr(doctor, "_TIMEOUT_SECONDS", 3)
    assert not doctor.examine(["picture", "sound"])
    report = capsys.readouterr().out
    assert all(words in report for words in ("began picture", said, "last words", "began sound"))
    assert report.endswith("Something is wrong with: picture.\n")
