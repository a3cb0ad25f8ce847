"""Masters a wave and encodes it, to the same bytes every time."""

import io
import zlib

import numpy as np
import soundfile

from tools.sounds.synth import RATE, Wave

PEAK = 0.8  # Leaves room for what the codec and the resampler overshoot.

_MIRRORED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


def as_loop(wave: Wave) -> bytes:
    """WAV, because a lossy codec would not join the end to the start exactly."""
    wave = wave - wave.mean()
    file = io.BytesIO()
    soundfile.write(file, wave * PEAK / np.abs(wave).max(), RATE, format="WAV", subtype="PCM_16")
    return file.getvalue()


def as_once(wave: Wave) -> bytes:
    """Ogg Vorbis that starts and ends in silence, with no inaudible tail."""
    wave = wave.reshape(len(wave), -1) * PEAK / np.abs(wave).max()
    wave = wave[: np.flatnonzero(np.abs(wave).max(axis=1) > 5e-4)[-1]]
    fade = np.minimum(np.arange(len(wave))[::-1] / (0.02 * RATE), 1)
    # The codec smears an attack a little way back in time, so it needs silence to do that in.
    wave = np.pad(wave * fade[:, None], ((256, 128), (0, 0)))
    file = io.BytesIO()
    with soundfile.SoundFile(
        file, "w", RATE, wave.shape[1], "VORBIS", format="OGG", compression_level=0.5
    ) as ogg:
        for start in range(0, len(wave), RATE):  # The encoder overflows its stack on one long write.
            ogg.write(wave[start : start + RATE])
    return _without_serial(file.getvalue())


def _without_serial(ogg: bytes) -> bytes:
    """Zeroes the serial number, which the encoder draws at random, and fixes each page's checksum."""
    pages = bytearray(ogg)
    start = 0
    while start < len(pages):
        body = start + 27 + pages[start + 26]
        end = body + sum(pages[start + 27 : body])
        pages[start + 14 : start + 18] = pages[start + 22 : start + 26] = bytes(4)
        # Ogg's CRC is zlib's with the bits of every byte in the other order.
        checksum = zlib.crc32(pages[start:end].translate(_MIRRORED), 0xFFFFFFFF) ^ 0xFFFFFFFF
        pages[start + 22 : start + 26] = checksum.to_bytes(4, "big").translate(_MIRRORED)
        start = end
    return bytes(pages)
