"""The player's Bullet body, for props to hit. Bullet may move it, but that never moves the player."""

from panda3d import bullet, core
from pyglm.glm import vec3

from game.geometry.pose import UNTURNED, Pose
from game.sim.collision.physics import PLAYER, Collider, Role, make_collider
from game.sim.player.player import Player
from game.sim.player.surroundings import SPINE, shape_of
from game.sim.props.prop import Prop

SLIMMER = 0.92  # Of the radius, so that it does not push what the player stands on or leans against.


class PlayerProxy:
    def __init__(self, player: Player) -> None:
        self.player = player
        self._scale = player.scale
        self.part = self._make()

    def follow(self) -> None:
        player, physics = self.player, self.player.space.physics
        if self._scale != player.scale:
            physics.detach(self.part)
            self._scale, self.part = player.scale, self._make()
        part = self.part
        if part.centre != player.position or part.node.get_transform() != part.transform:
            part.place(player.position, UNTURNED)
        if not part.attached or player.passed or part.mouth is not player.mouth:
            part.mouth = player.mouth
            physics.attach(part)
            part.node.gravity = core.Vec3(0)
        part.node.linear_velocity = core.Vec3(
            *(player.ground_velocity if player.grounded else player.velocity)
        )
        for prop in player.props:
            if prop.passes_player and not prop.held and not self._overlaps(prop):
                prop.passes_player = False
                prop.enter()

    def _overlaps(self, prop: Prop) -> bool:
        player = self.player
        spine = vec3(0, 0, SPINE * player.scale)
        shape = shape_of(prop, Pose(prop.position, prop.rotation))
        low, high = player.position - spine, player.position + spine
        return shape.touch(low, high, player.radius * SLIMMER, 0.0) is not None

    def _make(self) -> Collider:
        player = self.player
        shape = bullet.BulletCapsuleShape(player.radius * SLIMMER, 2 * SPINE * player.scale, bullet.ZUp)
        part = make_collider(Role.PLAYER, shape, PLAYER, player)
        part.node.mass, part.node.angular_factor = player.mass, core.Vec3(0)
        part.node.friction = part.node.restitution = 0.1
        return part
