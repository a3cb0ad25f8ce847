"""Thousands of flights at once through a heightfield, with the player's air steering."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from game.sim.player.locomotion import AIR_ACCELERATION, WALK_SPEED
from game.sim.units import GRAVITY, TOP_SPEED
from game.solver.heightfield import Heightfield, Indices, Numbers

LONGEST_STEP, MOST_STEPS = 0.07, 240
LIP = 0.4  # Of the radius: a capsule's round foot lands on a ledge that is this far above it.


@dataclass(frozen=True)
class Steering:
    """Each row holds one direction on the map from the start of a flight, for a time."""

    wishes: Numbers  # (n, 2), of length 1 or 0.
    seconds: Numbers

    @classmethod
    def fan(cls, directions: int, seconds: tuple[float, ...]) -> Steering:
        """The first row is no steering at all."""
        angles = np.tile(np.arange(directions) * 2 * np.pi / directions, len(seconds))
        wishes = np.vstack([(0, 0), np.column_stack([np.cos(angles), np.sin(angles)])])
        return cls(wishes, np.r_[0, np.repeat(seconds, directions)])

    @classmethod
    def none(cls, count: int) -> Steering:
        return cls(np.zeros((count, 2)), np.zeros(count))

    def __len__(self) -> int:
        return len(self.seconds)

    def for_each(self, velocities: Numbers) -> Steering:
        """All of it once for each velocity, turned so that its second row follows that velocity."""
        angles = np.arctan2(velocities[:, 1], velocities[:, 0])
        turned = np.exp(1j * angles)[:, None] * (self.wishes[:, 0] + 1j * self.wishes[:, 1])
        wishes = np.column_stack([turned.real.ravel(), turned.imag.ravel()])
        return Steering(wishes, np.tile(self.seconds, len(velocities)))


@dataclass(frozen=True)
class Landings:
    gaps: Indices
    feet: Numbers
    velocities: Numbers
    seconds: Numbers
    first_wall: Numbers  # Where the feet were, and the velocity: (n, 6). NaN if it met no wall.


def fly(field: Heightfield, feet: Numbers, velocities: Numbers, steering: Steering, scale: float) -> Landings:
    """A wall takes the speed that goes into it, and the flight goes on along it."""
    count, grid, lip = len(feet), field.grid, LIP * field.radius
    ended, gaps = np.zeros((9 + 1, count)), np.zeros(count, np.intp)
    first_wall = np.full((count, 6), np.nan)
    ids, gap = np.arange(count), field.under(feet, lip)
    state = np.vstack([feet.T, velocities.T, steering.wishes.T, steering.seconds, np.zeros(count)])
    for step in range(MOST_STEPS):
        x, y, z, vx, vy, vz, wish_x, wish_y, hold, time = state
        speed = np.hypot(vx, vy)
        dt = np.minimum(1.5 * field.radius / (speed + 1e-6), LONGEST_STEP)  # Less than a body's width.

        walk = WALK_SPEED * scale
        gain = np.clip(hold - time, 0, dt) * (AIR_ACCELERATION * scale)
        gain = np.maximum(np.minimum(gain, walk - vx * wish_x - vy * wish_y), 0)
        new_x, new_y = vx + wish_x * gain, vy + wish_y * gain
        limit = np.minimum(np.maximum(speed, walk) / (np.hypot(new_x, new_y) + 1e-9), 1)
        to_x, to_y = x + (vx + new_x * limit) * dt / 2, y + (vy + new_y * limit) * dt / 2
        vx[:], vy[:] = new_x * limit, new_y * limit

        ahead = field.below(grid.columns(to_x, to_y), z + lip)
        if len(stopped := np.flatnonzero(z > field.top[ahead])):
            fresh = stopped[np.isnan(first_wall[ids[stopped], 0])]
            first_wall[ids[fresh]] = state[:6, fresh].T
            at_x, at_y, height = x[stopped], y[stopped], z[stopped]
            by_x = field.below(grid.columns(to_x[stopped], at_y), height + lip)
            by_y = field.below(grid.columns(at_x, to_y[stopped]), height + lip)
            along_x = height <= field.top[by_x]
            along_y = ~along_x & (height <= field.top[by_y])
            ahead[stopped] = np.where(along_x, by_x, np.where(along_y, by_y, gap[stopped]))
            to_x[stopped], to_y[stopped] = (
                np.where(along_x, to_x[stopped], at_x),
                np.where(along_y, to_y[stopped], at_y),
            )
            vx[stopped] *= along_x
            vy[stopped] *= along_y
        x[:], y[:], gap = to_x, to_y, ahead

        z += (vz - GRAVITY * dt / 2) * dt
        vz[:] = np.maximum(vz - GRAVITY * dt, -TOP_SPEED)
        time += dt
        floor, top = field.floor[gap], field.top[gap]
        vz[z > top] = np.minimum(vz[z > top], 0)
        np.minimum(z, top, out=z)
        down = ((z <= floor) & (vz < 0)) | (step == MOST_STEPS - 1)
        if down.any():
            vz[down] = -np.sqrt(np.maximum(vz[down] ** 2 - 2 * GRAVITY * (floor - z)[down], 0))
            z[down] = floor[down]
            ended[:, ids[down]], gaps[ids[down]] = state[:, down], gap[down]
            state, ids, gap = state[:, ~down], ids[~down], gap[~down]
        if not len(ids):
            break
    return Landings(gaps, ended[:3].T, ended[3:6].T, ended[9], first_wall)


def cleared(field: Heightfield, feet: Numbers, ways: Numbers) -> Numbers:
    """Each point, moved its way until it is free. A cylinder on a grid is bulkier than the real body."""
    feet = feet.copy()
    for _ in range(8):
        stuck = ~field.is_free(feet, LIP * field.radius)
        feet[stuck] += ways[stuck] * (field.radius / 2)
    return feet


def fall_seconds(upward: float, drop: float) -> float:
    """Until a body that rises at that speed is `drop` lower. 0 if it never gets that high."""
    squared = upward * upward + 2 * GRAVITY * drop
    return max((upward + squared**0.5) / GRAVITY, 0.0) if squared >= 0 else 0.0
