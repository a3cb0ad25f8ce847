"""A flow that holds a body against gravity and carries it along."""

from dataclasses import dataclass

from pyglm import glm
from pyglm.glm import vec3

from game.sim.command import TICK

RATE = 8.0  # Per second: how fast a small difference from the flow's velocity dies away.
BRAKING = 0.2  # Metres in which a large difference falls by a factor of e, so that any fall is caught.


@dataclass(frozen=True, slots=True)
class Flow:
    axis: vec3  # A unit vector.
    speed: float  # Along the axis.
    drift: vec3  # A velocity across it.
    scale: float = 1.0  # A narrower flow brakes in a shorter way.

    @property
    def velocity(self) -> vec3:
        return self.axis * self.speed + self.drift

    def eased(self, velocity: vec3, target: vec3) -> vec3:
        """A body's velocity after a tick of being drawn toward `target`."""
        slip = velocity - target
        return target + slip / (1 + TICK * (RATE + glm.length(slip) / (BRAKING * self.scale)))
