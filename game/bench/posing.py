"""Moments that are posed rather than played, so that a camera can stand exactly where it is wanted."""

from collections.abc import Sequence
from typing import Any, Literal

from pyglm.glm import vec3

from game.geometry.opening import Opening, crossing
from game.geometry.pose import Pose, facing, turned
from game.level.level_builder import Point
from game.sim.moment import Body, Moment, Portal

_EYE_OVER_CENTRE = 0.75


def looking(position: Point, at: Point, scale: float = 1.0) -> Pose:
    return Pose(vec3(*position), facing(vec3(*at) - vec3(*position)), scale)


def upright(centre: Point, yaw: float) -> Opening:
    """The size of a gun portal."""
    return Opening(Pose(vec3(*centre), turned(yaw)))


def pair(one: Opening, other: Opening, gate: str = "") -> tuple[Portal, Portal]:
    """The gun's two portals; or, if it is given a name, a gate with no frame."""

    def end(name: Literal["a", "b"], exit_name: str, entry: Opening, exit_: Opening) -> Portal:
        return Portal(
            gate + name, "gate" if gate else name, entry, exit_, crossing(entry, exit_), gate + exit_name
        )

    return end("a", "b", one, other), end("b", "a", other, one)


def posed(eye: Pose, portals: Sequence[Portal] = (), time: float = 10.0, **more: Any) -> Moment:
    """The player stands upright under the eye."""
    heading = facing(vec3(eye.forward.xy, 0) + vec3(0, 1e-6, 0))
    body = Pose(eye.position - vec3(0, 0, _EYE_OVER_CENTRE * eye.scale), heading, eye.scale)
    return Moment(time, eye, **{"player": Body(0, "player", body), "portals": tuple(portals), **more})
