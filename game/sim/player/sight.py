"""The eye crosses a portal at another moment than the body's centre, so it has a crossing of its own."""

from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.pose import ZERO, Pose, facing
from game.sim.player.player import Player
from game.sim.portals import PortalFace

OFF_PLANE = 2e-4  # The picture tells which side of a portal the eye is on by the sign of its distance.
OFF_RIM = 0.04
OFF_WALL = 0.08


def sight(player: Player, eye: vec3, rotation: quat) -> tuple[Pose, list[PortalFace]]:
    """Carries an eye position from the body's side through any portals. Also returns the faces crossed."""
    pose = Pose(eye, rotation, player.scale)
    face = player.mouth or (player.passed[-1].exit if player.passed else None)
    if face and face.is_open and face.distance(eye) < 0 and face.opening.covers(eye, player.radius):
        x, behind, z = face.opening.offset(eye)
        if player.view.sway != ZERO:  # It may be cutting a corner.
            wide, tall = face.opening.half_width - OFF_RIM, face.opening.half_height - OFF_RIM
            eye = face.opening.at(glm.clamp(x, -wide, wide), glm.clamp(z, -tall, tall), behind)
        return _off_plane(face.through @ Pose(eye, rotation, player.scale), face.exit), [face]
    # The head can be in one portal while the body is in the mouth of another.
    if glm.length(player.view.sway) > player.radius / 4 or player.space.portals.crossed(
        player, player.position, eye
    ):
        return _traced(player, pose)
    return (_off_plane(pose, face) if face and face.distance(eye) >= 0 else pose), []


def _traced(player: Player, eye: Pose) -> tuple[Pose, list[PortalFace]]:
    """An eye that lags far behind may be outside the body, so it could be in a wall or another room."""
    length, margin = glm.distance(player.position, eye.position), OFF_WALL * player.scale
    if length < margin:
        return eye, []
    start = Pose(player.position, facing(eye.position - player.position), player.scale)
    path = player.space.trace(start, length)
    for face in path.faces:
        eye = face.through @ eye
    if path.hit:
        eye = Pose(path.hit.point + path.hit.normal * margin / 2, eye.rotation, eye.scale)
    return (_off_plane(eye, path.faces[-1].exit) if path.faces else eye), path.faces


def _off_plane(eye: Pose, face: PortalFace) -> Pose:
    short = OFF_PLANE - face.distance(eye.position)
    return Pose(eye.position + face.normal * short, eye.rotation, eye.scale) if short > 0 else eye
