"""The warning that something is about to harm the player: an iris that closes on the crosshair."""

import math
from collections.abc import Sequence

from pyglm import glm

from game.geometry.pose import Pose
from game.sim.element_state import Threat
from game.ui.canvas import Canvas, Rect
from game.ui.theme import NIGHT, Ink, faded

ROSE: Ink = (1.0, 0.3, 0.56, 1.0)
BLADES = 6
WIDEST, NARROWEST = 190.0, 58.0
POINTER = 226.0  # From the crosshair to the pointer's tip.
AHEAD = 0.93  # The cosine within which a threat is in plain view, and needs no pointer.


def draw(canvas: Canvas, eye: Pose, threats: Sequence[Threat]) -> None:
    x, y = canvas.screen.centre
    progress = max(threat.progress for threat in threats)
    radius = WIDEST + (NARROWEST - WIDEST) * progress
    ring, shade = Rect.around(x, y, 2 * radius, 2 * radius), faded(NIGHT, 0.6)
    canvas.fill(canvas.screen, faded(ROSE, 0.14 * progress**3))
    with canvas.fading(min(0.5 + 4 * progress, 1.0)):
        for blade in range(BLADES):
            # The gaps between the blades close as the time runs out.
            arc, stroke = ((blade + progress) / BLADES, (0.3 + 0.7 * progress) / BLADES), 4 + 3 * progress
            canvas.shape(ring.grown(1.5), shade, stroke=stroke + 3, arc=arc)
            canvas.shape(ring, ROSE, stroke=stroke, arc=arc)
        for threat in threats:
            right, ahead, _ = glm.conjugate(eye.rotation) * threat.way
            if ahead < AHEAD:
                _pointer(canvas, math.atan2(right, ahead), shade)


def _pointer(canvas: Canvas, bearing: float, shade: Ink) -> None:
    """Up is ahead of the player, and down is behind."""
    x, y = canvas.screen.centre

    def at(radius: float, turn: float) -> tuple[float, float]:
        return x + radius * math.sin(bearing + turn), y - radius * math.cos(bearing + turn)

    for ink, stroke in ((shade, 10), (ROSE, 6)):
        for side in (-1, 1):
            canvas.line(at(POINTER, 0), at(POINTER - 20, side * 0.1), ink, stroke)
