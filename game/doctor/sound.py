"""The audio device, and whether the game's sounds decode. Nothing is played."""

import re

from panda3d.core import MovieAudio, Notify, StringStream, load_prc_file_data, unload_prc_file

from game.doctor.report import Report
from game.sound.device import Device, takes


def examine(report: Report) -> None:
    device, log = _open_device("warning")
    if device.present:
        # Panda names the device only in its debugging log, which crashes on Windows if there is no device.
        device.close()
        device, log = _open_device("debug")
        said = dict(re.findall(r"(ALC?_\w+):(.*)", log))
        # The first list is of outputs. The specifier may name only the library.
        outputs = re.findall(r":   (.+) \[(?:default|selected)]", log)
        report.fact("Device", outputs[0] if outputs else said.get("ALC_DEVICE_SPECIFIER", "unnamed"))
        report.fact("OpenAL", said.get("AL_VERSION", "unknown"))
        device.close()
    elif "OpenALAudioManager" in log:
        report.fact("Device", "none, so the game is silent")
    else:
        report.check("Device", "Panda3D's OpenAL library did not load: install the game again")
    files = [file for each in takes().values() for file in each]
    damaged = [file.get_basename() for file in files if not _decodes(MovieAudio.get(file))]
    faults = [f"{name} cannot be read: install the game again" for name in damaged]
    report.check("Sounds", *(faults if files else ["there are none: install the game again"]))


def _open_device(log_level: str) -> tuple[Device, str]:
    page = load_prc_file_data("doctor", f"notify-level-audio {log_level}")
    notify, log = Notify.ptr(), StringStream()
    usual = notify.get_ostream_ptr()
    notify.set_ostream_ptr(log, False)
    try:
        return Device(), log.data.decode(errors="replace")
    finally:
        notify.set_ostream_ptr(usual, False)
        unload_prc_file(page)


def _decodes(audio: MovieAudio) -> bool:
    cursor = audio.open()
    return cursor is not None and cursor.length() > 0
