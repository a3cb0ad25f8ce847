"""The materials that refuse portals: dark, finely patterned and picked out in brass."""

import numpy as np

from tools.textures.noise import Field, noise, ramp
from tools.textures.sheet import BRASS, Sheet, X, Y, off_grid, within

_STEEL = (0.26, 0.28, 0.30)
_OLD_BRASS = (0.40, 0.28, 0.11)


def _patina(sheet: Sheet, seed: int, strength: float = 1.0) -> None:
    clouds, grain = noise(seed, 2, 80, 1.1), noise(seed + 1, 50, 400, 0.4)
    sheet.shade(strength * (0.05 * clouds + 0.035 * grain), (0.85, 1, 1.1))
    sheet.roughness += strength * (0.035 * noise(seed + 2, 3, 120) + 0.012 * grain)
    sheet.height += strength * (0.00003 * grain + 0.00015 * noise(seed + 3, 3, 16))


def _worn(sheet: Sheet, edges: Field, seed: int) -> None:
    """Rubs the edges through to bright steel, in patches."""
    sheet.paint(edges * 0.7 * ramp(noise(seed, 4, 200, 0.8), -1.2, 1.6), _STEEL, 0.3)


def metal(sheet: Sheet) -> None:
    """Upright ribs between riveted straps."""
    _patina(sheet, 100)
    sheet.shade(0.035 * noise(104, 20, 300, 0.5, 25))
    rib, strap = off_grid(X, 1 / 6, 1 / 12), off_grid(Y, 2)
    raised = np.hypot(rib, np.maximum(0.19 - strap, 0))  # Each rib has a round end.
    profile = ramp(raised, 0.066, 0.03)
    sheet.height += 0.017 * profile
    sheet.shade(0.42 * (profile - 0.6) + 0.04 * np.cos(np.floor(X * 6) * 2.4) * profile)
    _worn(sheet, ramp(np.abs(raised - 0.034), 0.006, 0) * 0.6, 105)
    band = ramp(strap, 0.082, 0.072)
    sheet.height += 0.007 * band
    sheet.shade(0.3 * band)
    sheet.paint(within(np.abs(strap - 0.064), 0.004), _OLD_BRASS, 0.3)
    sheet.joint(off_grid(X, 2), 0.002, 0.004, 0.6)
    sheet.studs(np.hypot(rib, strap), 0.017, _OLD_BRASS)


def metal_floor(sheet: Sheet) -> None:
    """Bolted plates with a woven tread."""
    _patina(sheet, 110)
    across, down = off_grid(X, 1), off_grid(Y, 1)
    edge = np.minimum(across, down)
    pitch = 0.1
    u, v = X % pitch - pitch / 2, Y % pitch - pitch / 2
    u = np.where((np.floor(X / pitch) + np.floor(Y / pitch)) % 2 == 0, u, -u)
    lens = np.abs(u - v) * 0.7071 + 5.5 * (u + v) ** 2 / 2
    tread = ramp(lens, 0.015, 0.007) * (edge > pitch)
    sheet.height += 0.003 * tread + 0.003 * ramp(edge, 0.088, 0.078)
    sheet.shade(0.22 * tread + 0.16 * ramp(edge, 0.088, 0.078))
    sheet.shade(np.where((np.floor(X) + np.floor(Y)) % 2 == 0, 0.06, -0.06))
    _worn(sheet, 0.55 * ramp(lens, 0.009, 0.004) * tread + ramp(edge, 0.016, 0.008), 115)
    sheet.joint(edge, 0.003, 0.005, 0.7)
    sheet.studs(np.hypot(across - 0.045, down - 0.045), 0.015, _OLD_BRASS)


def metal_plain(sheet: Sheet) -> None:
    """Hammered iron."""
    _patina(sheet, 120)
    dents = np.abs(noise(124, 22, 36, 0))
    sheet.height -= 0.00035 * dents
    sheet.shade(-0.03 * dents)


def metal_green(sheet: Sheet) -> None:
    """Copper scales, each weathered to its own green."""
    pitch = 0.25
    row = np.floor(Y / pitch)
    rim = np.hypot(off_grid(X + row * pitch, 2 * pitch), Y % pitch) - pitch
    row = np.where(rim < 0, row, row + 1)  # Outside a scale's round end is the scale below it.
    column = np.rint((X + row * pitch) / (2 * pitch) - row // 2)
    tones = np.random.default_rng(130).standard_normal((8, 4))
    _patina(sheet, 131)
    sheet.shade(0.09 * tones[row.astype(int) % 8, column.astype(int) % 4], (0.6, 1, 1))
    bloom = ramp(noise(135, 8, 200, 0.9, 5) + 1.3 * ramp(rim, 0.07, 0) * (rim > 0), 0.2, 2.6)
    sheet.paint(0.55 * bloom, (0.17, 0.36, 0.31), 0.8)
    sheet.height += 0.007 * ramp(rim, 0.003, -0.004) * ramp(rim, -0.2, 0)
    sheet.shade(-0.45 * ramp(rim, 0.035, 0) * ramp(rim, -0.002, 0.002))
    copper = ramp(np.abs(rim + 0.008), 0.009, 0.002) * ramp(noise(136, 5, 150), -1.5, 1.2)
    sheet.paint(0.8 * copper, (0.33, 0.19, 0.09), 0.35)


def metal_red(sheet: Sheet) -> None:
    """Fielded enamel panels with a brass line."""
    _patina(sheet, 140, 0.7)
    across, down = off_grid(X, 1), off_grid(Y, 1)
    edge = np.minimum(across, down)
    field = np.minimum(edge - 0.13, np.hypot(across - 0.11, down - 0.11) - 0.11)
    reeds = np.cos(X * 2 * np.pi * 16) * ramp(field, 0.03, 0.05)
    sheet.height += 0.009 * ramp(edge, 0.09, 0.065) + 0.005 * ramp(field, 0.005, 0.03) + 0.0016 * reeds
    sheet.shade(0.06 * reeds - 0.22 * ramp(edge, 0.09, 0.07))
    sheet.paint(within(np.abs(field), 0.004), _OLD_BRASS, 0.3)
    sheet.joint(edge, 0.002, 0.005, 0.6)
    sheet.studs(np.hypot(across - 0.135, down - 0.135), 0.017, _OLD_BRASS)


def metal_stars(sheet: Sheet) -> None:
    """Invented constellations, over the rings of a chart."""
    _patina(sheet, 150, 0.7)
    sheet.shade(0.09 * noise(154, 1, 40, 1.4), (1.3, 1.2, 0.8))
    radius = np.hypot(X - 1, Y - 1)
    ticks = within(off_grid(np.arctan2(Y - 1, X - 1), np.pi / 36) * radius, 0.002) * (
        np.abs(radius - 0.93) < 0.02
    )
    rings = sum(within(np.abs(radius - size), 0.0018) for size in (0.45, 0.91, 0.95))
    gold = 0.4 * np.minimum(ticks + rings + within(np.minimum(off_grid(X, 2), off_grid(Y, 2)), 0.002), 1)
    random = np.random.default_rng(155)
    for start in ((0.3, 0.35), (1.3, 0.3), (0.8, 1.05), (1.65, 1.2), (0.25, 1.5), (1.15, 1.7)):
        place, heading = np.array(start), random.uniform(0, 2 * np.pi)
        for link in range(5):
            heading += random.choice((-1, 1)) * random.uniform(0.5, 1.5)
            step = np.array([np.cos(heading), np.sin(heading)]) * random.uniform(0.13, 0.22)
            x, y = _from(place)
            gold = np.maximum(gold, _star(x, y, random.uniform(0.03, 0.065)))
            if link < 4:
                along = np.clip((x * step[0] + y * step[1]) / (step @ step), 0.2, 0.8)
                gold = np.maximum(
                    gold, 0.6 * within(np.hypot(x - along * step[0], y - along * step[1]), 0.002)
                )
            place = place + step
    for place in random.uniform(0, 2, (90, 2)):
        gold = np.maximum(gold, within(np.hypot(*_from(place)), random.uniform(0.002, 0.006)))
    sheet.paint(gold, BRASS, 0.25)
    sheet.height += 0.0006 * gold


def _from(place: np.ndarray) -> tuple[Field, Field]:
    """The shortest way from a place to each pixel, in a tile that wraps."""
    return (X - float(place[0]) + 1) % 2 - 1, (Y - float(place[1]) + 1) % 2 - 1


def _star(x: Field, y: Field, size: float) -> Field:
    return ramp(np.abs(x / size) ** 0.55 + np.abs(y / size) ** 0.55, 1.04, 0.94)


def metal_brass(sheet: Sheet) -> None:
    brushed = noise(160, 30, 450, 0.3, 0.05)
    tarnish = ramp(noise(161, 3, 120, 1.1), 0.2, 2.8)
    sheet.shade(0.025 * brushed - 0.22 * tarnish, (1, 1, 0.8))
    sheet.roughness += 0.02 * brushed + 0.13 * tarnish
    sheet.height += 0.00001 * brushed + 0.0003 * noise(162, 3, 12)


def metal_lamp(sheet: Sheet) -> None:
    """Reeded opal glass."""
    sheet.shade(0.1 * np.cos(X * 2 * np.pi * 20) + 0.02 * noise(170, 4, 30), (0.6, 1, 1.5))


def grate(sheet: Sheet) -> None:
    """Interlaced rings, bold enough to show in a shadow."""
    pitch = 0.4
    across, down = off_grid(X, pitch), off_grid(Y, pitch)
    corner, middle = np.hypot(across, down), np.hypot(pitch / 2 - across, pitch / 2 - down)
    bar = np.minimum(np.abs(corner - pitch / 2), np.abs(middle - pitch / 2))
    _patina(sheet, 180, 0.3)
    sheet.height += 0.007 * ramp(bar, 0.02, 0.002)
    sheet.paint(0.5 * ramp(bar, 0.007, 0.002), _OLD_BRASS, 0.3)
    boss = np.minimum(np.hypot(across - pitch / 2, down), np.hypot(across, down - pitch / 2))
    sheet.studs(boss, 0.024, _OLD_BRASS)
    sheet.alpha = np.maximum(within(bar, 0.017), within(boss, 0.036))
    sheet.albedo[sheet.alpha == 0] = sheet.albedo[sheet.alpha == 1].mean(axis=0)
