"""The materials that take portals: all pale, broad and quiet."""

import numpy as np

from tools.textures.noise import look_up, noise, ramp
from tools.textures.sheet import BRASS, Sheet, X, Y, off_grid, within

_WARM = (0.8, 1.0, 1.35)  # Lime darkens toward ochre.


def _lime(sheet: Sheet, seed: int, slab: np.ndarray) -> None:
    """Trowelled lime plaster. Each numbered slab is a different piece of it."""
    u, v = X / 2 + slab * 0.37, Y / 2 + slab * 0.23
    warp = noise(seed, 2, 8) * 0.014
    strokes = look_up(noise(seed + 1, 5, 40, 1.3, 0.45), u + warp, v + warp.T)
    ridges = ramp(strokes, 0.25, 0.42) + ramp(strokes, -0.7, -0.55) - 0.55 * strokes
    grain = noise(seed + 2, 60, 420, 0.5)
    pits = ramp(noise(seed + 3, 70, 200, 0.3) + 0.45 * noise(seed + 4, 3, 12), 3.1, 3.9)
    sheet.shade(0.017 * look_up(noise(seed + 5, 2, 60, 1.1), u, v) + 0.016 * ridges, _WARM)
    sheet.shade(0.017 * grain - 0.2 * pits + 0.018 * np.cos(slab * 2.4), _WARM)
    sheet.height += 0.00016 * ridges + 0.00009 * grain - 0.0007 * pits + 0.0002 * strokes
    sheet.roughness -= 0.16 + 0.06 * ridges


def _weathered_joint(sheet: Sheet, distance: np.ndarray, seed: int) -> None:
    chips = 0.0016 * np.maximum(noise(seed, 15, 120) - 0.6, 0)
    sheet.shade(-0.06 * ramp(distance, 0.09, 0) * (1 + 0.4 * noise(seed + 1, 4, 40)), _WARM)
    sheet.joint(distance - chips, 0.0028, 0.008, 0.3)


def plaster(sheet: Sheet) -> None:
    """Great blocks in a running bond, pinned with brass."""
    course = np.floor(Y)
    _lime(sheet, 10, course)
    across = off_grid(X + course, 2)
    _weathered_joint(sheet, np.minimum(across, off_grid(Y, 1)), 18)
    sheet.studs(np.hypot(across - 0.085, off_grid(Y, 1) - 0.085), 0.011)


def plaster_warm(sheet: Sheet) -> None:
    """Sandstone courses."""
    course = np.floor(Y * 2)
    along = X + course % 2 / 2
    _lime(sheet, 20, course * 2 + np.floor(along) % 2)
    sheet.shade(0.014 * noise(27, 8, 120, 0.7, 0.1), _WARM)
    _weathered_joint(sheet, np.minimum(off_grid(along, 1), off_grid(Y, 0.5)), 28)


def plaster_cool(sheet: Sheet) -> None:
    """Tall panels, each with a line incised round it."""
    _lime(sheet, 30, np.floor(X))
    across, down = off_grid(X, 1), off_grid(Y, 2)
    edge = np.minimum(across, down)
    _weathered_joint(sheet, edge, 38)
    border = np.minimum(edge - 0.08, np.hypot(across - 0.08, down - 0.08) - 0.07)
    sheet.joint(np.abs(border), 0.001, 0.005, 0.08)
    sheet.shade(0.035 * within(border, 0))
    sheet.studs(np.hypot(across - 0.08, down - 0.08), 0.011)


def plaster_floor(sheet: Sheet) -> None:
    """Polished limestone flags, with a slate lozenge ringed in brass where four meet."""
    column, row = np.floor(X), np.floor(Y)
    flag = column + 2 * row
    turned = (column + row) % 2 == 1
    u, v = np.where(turned, Y, X) / 2 + flag * 0.31, np.where(turned, X, Y) / 2 + flag * 0.17
    clouds = look_up(noise(40, 2, 90, 1.15, 0.5), u, v)
    veins = ramp(np.abs(look_up(noise(41, 1.5, 70, 1.9, 0.5), u + v / 2, v)), 0.05, 0)
    flecks = noise(42, 70, 300, 0.3)
    sheet.shade(0.028 * clouds - 0.085 * veins * ramp(clouds, 1.2, -1) + np.where(turned, -0.05, 0.05), _WARM)
    sheet.shade(0.016 * flecks - 0.16 * ramp(flecks, 2.4, 3.2) + 0.1 * ramp(flecks, -2.2, -3), _WARM)
    sheet.roughness += 0.035 * noise(43, 3, 90) + 0.1 * veins - 0.06
    sheet.height += 0.00012 * noise(44, 2, 10)

    across, down = off_grid(X, 1), off_grid(Y, 1)
    lozenge = (across + down) * 0.7071 - 0.062
    sheet.joint(np.where(lozenge < 0, 1, np.minimum(across, down)), 0.002, 0.004, 0.42)
    sheet.paint(within(lozenge, 0), np.multiply((0.25, 0.29, 0.30), 1 + 0.1 * clouds[..., None]), 0.3)
    sheet.paint(within(np.abs(lozenge), 0.004), BRASS, 0.25)
