"""The collision boxes of the gates' frames."""

from pyglm.glm import vec3

from game.geometry.pose import Box
from game.level.gates import gate_openings
from game.level.spec import LevelSpec

FRAME_WIDTH = 0.17  # Both for a gate of a gun portal's height.
FRAME_DEPTH = 0.16


def frame_bars(level: LevelSpec) -> list[Box]:
    """The two posts and the lintel of every framed gate."""
    framed = {gate.key for gate in level.with_trait("opening") if gate.flag("framed")}
    bars = []
    for gate in gate_openings(level):
        if gate.name in framed:
            opening, pose = gate.opening, gate.opening.pose
            width, depth = FRAME_WIDTH * pose.scale / 2, FRAME_DEPTH * pose.scale / 2
            across, up = opening.half_width + width, opening.half_height
            post, lintel = vec3(width, depth, up), vec3(across + width, depth, width)
            bars += [Box(opening.at(side * across, 0), pose.rotation, post) for side in (-1, 1)]
            bars.append(Box(opening.at(0, up + width), pose.rotation, lintel))
    return bars
