"""Where a panel is at each point of its way."""

import math

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import FORWARD, RIGHT, UP, Pose
from game.level.spec import ElementSpec

WAYS = {"forward": FORWARD, "back": -FORWARD, "left": -RIGHT, "right": RIGHT, "up": UP, "down": -UP}
EDGES = {"top": UP, "bottom": -UP, "left": -RIGHT, "right": RIGHT}


class Route:
    """Its poses have their origin on the axle, so that those between two ticks are on the arc too."""

    def __init__(self, spec: ElementSpec) -> None:
        box, motion, edge = spec.box, spec.text("motion"), EDGES[spec.text("hinge")]
        self.axis = glm.cross(FORWARD, edge)  # In its own space. A positive turn swings the free edge out.
        self.radians = {"tilt": math.radians(spec.number("angle")), "flip": math.pi}.get(motion, 0.0)
        self.way = WAYS[spec.text("direction")] * (spec.number("distance") if motion == "slide" else 0.0)
        # From the middle of the box. A hinge is on the face, which then meets a flush floor with no lip.
        self.pivot = (edge + FORWARD) * box.half if motion == "tilt" else vec3()
        self.home = Pose(box.centre + box.rotation * self.pivot, box.rotation)
        arm = glm.length((glm.abs(self.pivot) + box.half) * (1 - glm.abs(self.axis)))
        self.length = glm.length(self.way) + abs(self.radians) * arm  # That its fastest edge travels.

    def pose(self, progress: float) -> Pose:
        home = self.home
        return Pose(
            home.point(self.way * progress), home.rotation * glm.angleAxis(self.radians * progress, self.axis)
        )

    def box_pose(self, progress: float) -> Pose:
        """Of the middle of its box."""
        return self.pose(progress) @ Pose(-self.pivot)
