"""The beams that show where a sentry watches, and whom. They are cast by the ray that it sees by."""

from collections.abc import Iterator

from game.geometry.pose import Pose, turned
from game.sim.elements.element_context import Trace
from game.sim.moment import Beam

RAYS = 7
FAINTEST = 0.25  # A ray's strength at the end of its reach.


def fan(lens: Pose, degrees: float) -> Iterator[tuple[str, Pose]]:
    """The type and the start of each ray."""
    for index in range(RAYS):
        kind = "gaze_edge" if index in (0, RAYS - 1) else "gaze"
        yield kind, lens @ Pose(rotation=turned(degrees * (index / (RAYS - 1) - 0.5)))


def beams_along(trace: Trace, kind: str, reach: float, first: float, last: float) -> Iterator[Beam]:
    """Their strength goes from `first` to `last` over `reach`, which is in the lens's own metres."""
    strength = first
    for pose, length in trace.legs:
        before, strength = strength, strength + (last - first) * length / pose.scale / reach
        yield Beam(kind, pose, length, strength=(before, strength))
